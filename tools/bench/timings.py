"""Times for single graphs, from the compiled driver."""
import collections
import dataclasses
import sys
from pathlib import Path

from bench.inputs import DataSet
from bench.process import BenchmarkError, Refused, run
from bench.settings import BASELINES, Settings

GraphKey = tuple[Path, int]  # a file and a position in it


@dataclasses.dataclass(frozen=True)
class Timing:
    order: int
    answer: str
    seconds: float

    @property
    def timed_out(self) -> bool:
        return self.answer == "undecided"


@dataclasses.dataclass
class Case:
    """One pattern on one data set."""
    data: DataSet
    pattern: str
    graph_count: int = 0
    timings: dict[str, dict[GraphKey, Timing]] = dataclasses.field(default_factory=dict)

    @property
    def name(self) -> str:
        return f"{self.data.name}, {self.pattern}"

    def compared_count(self) -> int:
        """The graphs that two or more solvers decided."""
        deciders = collections.Counter(graph for timings in self.timings.values()
                                       for graph, each in timings.items() if not each.timed_out)
        return sum(count > 1 for count in deciders.values())

    def settled(self) -> dict[GraphKey, Timing]:
        """For each graph, a timing that has its answer if any does. Compares the solvers."""
        first: dict[GraphKey, tuple[str, Timing]] = {}
        for solver, timings in self.timings.items():
            for graph, timing in timings.items():
                other, known = first.setdefault(graph, (solver, timing))
                if known.timed_out:
                    first[graph] = (solver, timing)
                elif not timing.timed_out and timing.answer != known.answer:
                    raise BenchmarkError(
                        f"{graph[0]}, graph {graph[1]}, {self.pattern}: {other} says "
                        f"{known.answer} and {solver} says {timing.answer}")
        return {graph: timing for graph, (_, timing) in first.items()}


def time_solver(settings: Settings, case: Case, solver: str) -> None:
    effort = settings.effort
    limit, budget = ((effort.baseline_limit, effort.baseline_budget) if solver in BASELINES
                     else (effort.limit, effort.budget))
    timings = {}
    graph_count = 0
    for path in case.data.paths:
        command = settings.driver("solver", "--file", path, "-p", case.pattern, "--solver", solver,
                                  "--limit", limit, "--budget", budget)
        count, *lines = run(command).output.decode().splitlines()
        graph_count += int(count)
        for position, order, answer, seconds in map(str.split, lines):
            timings[path, int(position)] = Timing(int(order), answer, float(seconds))
    if not timings:
        raise BenchmarkError(f"{case.data.name} holds no graphs")
    case.graph_count = graph_count
    case.timings[solver] = timings


def measure(settings: Settings, data: DataSet, pattern: str) -> Case:
    case = Case(data, pattern)
    for solver in settings.solvers:
        try:
            time_solver(settings, case, solver)
        except Refused as refusal:
            print(f"benchmark: {case.name} goes without {solver}: {refusal}", file=sys.stderr)
    if not case.timings:
        raise BenchmarkError(f"no solver takes the pattern {pattern}")
    case.settled()
    return case
