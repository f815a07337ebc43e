"""The module's ways of asking about a range agree with the range's single sizes."""
import dompat
import pytest

import ways


@pytest.mark.parametrize("trial", list(ways.trials(seed=2))[::2], ids=lambda trial: trial.pattern)
def test_every_way_agrees_with_the_single_sizes(trial):
    mode = {"induced": trial.induced, "dominating": trial.dominating}
    matching = [[single for single in trial.singles if dompat.find_match(single, host, **mode)]
                for host in trial.hosts]
    first = [singles[0] if singles else None for singles in matching]
    assert [dompat.find_match(trial.pattern, host, **mode).pattern for host in trial.hosts] == first
    for host, singles in zip(trial.hosts, matching):
        assert dompat.find_match(trial.pattern, host, any_size=True, **mode).pattern in (
            singles or [None])

    selected = [position for position, member in enumerate(first, 1) if member]
    assert [hit.pattern for hit in dompat.screen(trial.hosts, trial.pattern, **mode)] == [
        member for member in first if member]
    assert [hit.position for hit in dompat.screen(trial.hosts, trial.pattern, witness=False,
                                                  **mode)] == selected
    if trial.induced and trial.dominating:
        assert [dompat.evaluate(f"size({trial.pattern})", host) for host in trial.hosts] == [
            member and trial.vertices * int(member.removeprefix(trial.kind)) for member in first]
