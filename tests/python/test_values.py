"""evaluate, and what a search that ran out of time still knows."""
import math
from fractions import Fraction

import networkx as nx
import pytest

import dompat
import harness
from conftest import graph6


def test_evaluate_gives_pythons_own_types():
    texts = ("gamma", "-gamma/n", "n/5", "gamma < 2", "m == n", "1/0", "size(K3) > 1")
    values = [dompat.evaluate(text, nx.cycle_graph("abcde")) for text in texts]
    assert values == [2, Fraction(-2, 5), 1, False, True, None, None]
    assert [type(value) for value in values[:5]] == [int, Fraction, int, bool, bool]


def test_evaluate_agrees_with_domination_number_and_the_program(atlas):
    graphs = [graph for graph in atlas if graph]
    table = harness.run(harness.DOMPAT, "--columns", "gamma_t",
                        stdin="\n".join(map(graph6, graphs)).encode()).stdout.decode()
    values = [dompat.evaluate("gamma_t", graph) for graph in graphs]
    assert values == [dompat.domination_number(graph, "total") for graph in graphs]
    assert [str(value).lower() for value in values] == table.split()[7::4]


@pytest.mark.parametrize("text, kind, value", [
    ("gamma", "plain", 0), ("gamma_i", "independent", 0), ("gamma_t", "total", 0),
    ("gamma_c", "connected", None), ("gamma_pr", "paired", 0)])
def test_the_domination_numbers_of_the_graph_without_vertices(text, kind, value):
    assert dompat.evaluate(text, nx.Graph()) == dompat.domination_number(nx.Graph(), kind) == value


def test_evaluate_knows_the_invariants():
    texts = ("girth", "planar", "gamma_roman")
    assert [dompat.evaluate(text, nx.path_graph(5)) for text in texts] == [math.inf, True, 4]
    with pytest.raises(TimeoutError, match="too large to search"):
        dompat.evaluate("gamma_upper", nx.circulant_graph(600, [1, 2]))


def test_evaluate_runs_out_of_time_and_goes_on(hard):
    with pytest.raises(TimeoutError, match="out of time"):
        dompat.evaluate("gamma", hard, timeout=0.05)
    assert dompat.evaluate("gamma", "Dhc", timeout=5) == 2
    assert dompat.evaluate("gamma > 2", hard, timeout=60) is True


@pytest.mark.parametrize("text, options", [
    ("gama", {}), ("", {}), ("n,m", {}), ("size(@file)", {}), ("n", {"solver": "abacus"}),
    ("n", {"timeout": -1})])
def test_evaluate_refuses(text, options):
    with pytest.raises(dompat.UsageError):
        dompat.evaluate(text, "Dhc", **options)


def test_bounds_without_a_best_match(hard):
    results = [dompat.find_match("I15", hard, timeout=0.02), dompat.find_match("M1..", "Bw"),
               dompat.find_match("I1..", "Dhc", any_size=True), dompat.find_match("K3", "Dhc")]
    assert [(result.best, result.at_least) for result in results] == [
        (None, 15), (None, 2), (None, 1), (None, None)]


def test_a_screen_may_search_for_subgraphs():
    graphs = [nx.path_graph(9), nx.complete_graph(3)]
    assert [hit.id for hit in dompat.screen(graphs, "P3", dominating=False)] == ["1"]


def test_a_screen_gives_the_files_own_names(tmp_path):
    path = tmp_path / "trees.csv"
    path.write_text("source,target\nash,oak\noak,Erdős\nErdős,fir\n", encoding="utf-8")
    hit, = dompat.screen(path, "P2", names=True)
    assert sorted(zip(hit.witness, hit.names)) == [(1, "oak"), (2, "Erdős")]
    assert next(dompat.screen(path, "P2")).names is None
