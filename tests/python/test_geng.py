"""geng as the source of a screen."""
import networkx as nx
import pytest

import dompat
import harness

pytestmark = pytest.mark.skipif(harness.run(harness.DOMPAT, "--geng", 1).returncode != 0,
                                reason="built without geng")


def test_the_source_can_be_iterated_again_and_again():
    source = dompat.geng("-c 4..6")
    assert list(source) == list(source) == harness.run(
        harness.DOMPAT, "--geng", "-c 4..6").stdout.decode().split()
    assert len(list(source)) == 6 + 21 + 112


@pytest.mark.parametrize("prune", [False, True])
def test_a_screen_finds_the_counterexamples_of_a_plain_loop(prune):
    expected = [record for record in dompat.geng("-c 5..7")
                if not dompat.find_match("P5", record, dominating=False)
                and not dompat.find_match("K1..", record)]
    assert expected

    def ids(**options):
        return [hit.id for hit in dompat.screen(dompat.geng("-c 5..7"), "K1..", free="P5",
                                                invert=True, prune=prune, **options)]
    assert ids() == expected
    assert sorted(ids(shard=(0, 2)) + ids(shard=(1, 2))) == sorted(expected)


def test_pruning_generates_less_or_warns():
    totals = []
    for prune in (False, True):
        hits = dompat.screen(dompat.geng("-c 8"), where="gamma >= 4", prune=prune)
        assert all(len(nx.from_graph6_bytes(hit.graph6.encode())) == 8 for hit in hits)
        totals.append(hits.totals)
    assert totals[0].selected == totals[1].selected == 6
    assert totals[0].read == 11117 > totals[1].read
    with pytest.warns(dompat.InputWarning, match="prun"):
        assert len(list(dompat.screen(dompat.geng("3"), "K1", prune=True))) == 2


def test_closing_stops_an_endless_generation(comes_to_rest):
    with dompat.screen(dompat.geng("-c 14"), "K1..") as hits:
        next(hits)
    assert comes_to_rest()


def test_usage(sample):
    for arguments in ("", "-u 5", "99"):
        with pytest.raises(dompat.UsageError):
            dompat.geng(arguments)
    for source in (sample, ["Bw"]):
        with pytest.raises(dompat.UsageError, match="prune"):
            dompat.screen(source, "K1", prune=True)
