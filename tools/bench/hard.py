"""Whole-process ratios to the paper's solvers on hard graphs."""
import dataclasses
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from bench import markdown
from bench.inputs import LARGER_MATCHINGS, Inputs
from bench.machine import cpu_levels
from bench.process import Refused, Run, in_turns, require_same_output, run
from bench.settings import Settings


@dataclasses.dataclass(frozen=True)
class Work:
    name: str
    path: Path
    pattern: str
    yardstick_graphs: int = 0  # `tailored` on one of these OV graphs is set beside the dense set


def work(inputs: Inputs) -> Iterator[Work]:
    for data in inputs.users_sets():
        yield from (Work(data.name, data.paths[0], pattern) for pattern in inputs.patterns())
    if inputs.settings.files:
        return
    data = inputs.data_set("hog-hard")
    for pattern in inputs.patterns():
        yield Work(data.name, data.paths[0], pattern)
    for file in ("stride/dense.tsv.zst", "stride/graphs.tsv.zst"):
        if stride := inputs.published(file):
            yield from (Work(file.partition(".")[0], stride, pattern)
                        for pattern in inputs.patterns())
    count = inputs.settings.effort.sample
    order = inputs.scaled(130)
    if "M3" in inputs.patterns():
        whole = inputs.unpacked(inputs.ov_file("M3", "no"))
        graphs = whole.read_bytes().count(b"\n")
        yield Work(f"OV no-instances ({graphs})", whole, "M3", yardstick_graphs=graphs)
        yield Work(f"OV no-instances, other seed ({count})", inputs.ov("M3", "no", count, seed=2),
                   "M3")
        yield Work(f"G({order}, 1/4) ({count})", inputs.random("-P1/4", [order], count), "M3")
    if "M4" in inputs.patterns("M4"):
        yield Work(f"OV no-instances ({count})", inputs.ov("M4", "no", count), "M4")


def run_paper(settings: Settings, item: Work) -> dict[str, Run]:
    """The likely winner goes first, so that the other can be stopped once it has lost."""
    matching = re.fullmatch(r"M\d+", item.pattern, re.IGNORECASE)
    runs: dict[str, Run] = {}
    for solver in ("tailored", "proto") if matching else ("proto", "tailored"):
        cap = min([settings.effort.cap, *(each.seconds for each in runs.values())])
        try:
            runs[solver] = run(settings.dompat("--solver", solver, "-p", item.pattern, item.path),
                               cap=cap)
        except Refused:
            if solver == "proto":
                raise
    return runs


def run_levels(settings: Settings, *arguments: object) -> list[Run]:
    """Release 1.1.0, and then this build on each CPU level, the best first."""
    name = " ".join(map(str, arguments))
    command, cap = settings.dompat(*arguments), settings.effort.cap
    runs = in_turns([partial(run, [settings.baseline, *command[1:]], cap=cap),
                     *(partial(run, command, cap=cap, cpu=level)
                       for level in cpu_levels(settings.build))], settings.effort.repeat_for, name)
    require_same_output(runs, name)
    return runs


def against(ours: Run, seconds: float, at_least: bool) -> str:
    if ours.capped:
        return f"{markdown.duration(ours.seconds, True)}, stopped"
    return f"{markdown.duration(ours.seconds)}, {markdown.ratio(seconds / ours.seconds, at_least)}"


def dense_table(settings: Settings, inputs: Inputs, yardstick: Run, graphs: int) -> list[str]:
    data = inputs.data_set("dimacs")
    one_graph = yardstick.seconds / graphs
    rows = [[f"{data.name}, {pattern}",
             *(against(each, one_graph, yardstick.capped) for each in
               run_levels(settings, "-p", pattern, data.paths[0]))]
            for pattern in inputs.patterns(*LARGER_MATCHINGS)]
    return [f"`tailored` takes {markdown.duration(one_graph, yardstick.capped)} for one OV "
            "no-instance of M3. These ratios set a whole file of dense graphs beside that:",
            markdown.table(["Work", "1.1", *cpu_levels(settings.build)], rows)]


def report(settings: Settings, inputs: Inputs) -> str:
    rows = []
    dense: list[str] = []
    for item in work(inputs):
        name = f"{item.name}, {item.pattern}"
        paper = run_paper(settings, item)
        ours = run_levels(settings, "-p", item.pattern, item.path)
        require_same_output([*paper.values(), *ours], name)
        solver, best = min(paper.items(), key=lambda entry: (entry[1].capped, entry[1].seconds))
        rows.append([name, "–" if ours[1].capped else len(ours[1].output.splitlines()),
                     f"{markdown.duration(best.seconds, best.capped)}, "
                     f"{'stopped' if best.capped else solver}",
                     *(against(each, best.seconds, best.capped) for each in ours)])
        if item.yardstick_graphs:
            dense = dense_table(settings, inputs, paper["tailored"], item.yardstick_graphs)
    return markdown.section(
        "Hard graphs",
        "Whole processes on one thread. Paper is the faster of `proto` and `tailored`. A run is "
        f"stopped after {settings.effort.cap:g} s, and ≥ marks a lower bound that comes from that. "
        "Brackets give the number of graphs.",
        markdown.table(["Work", "Selected", "Paper", "1.1", *cpu_levels(settings.build)], rows),
        *dense)
