"""Every solver on every data set, in the form of the paper's tables."""
import csv
import functools
import itertools
import math
import statistics
from collections.abc import Iterator, Sequence
from pathlib import Path

from bench import cactus, markdown
from bench.inputs import LARGER_MATCHINGS, OV_SIZES, DataSet, Inputs
from bench.settings import Settings
from bench.timings import Case, Timing, measure

CLEAR_LEAD = 1.25


def work(inputs: Inputs) -> Iterator[tuple[DataSet, str]]:
    for data in inputs.users_sets():
        yield from ((data, pattern) for pattern in inputs.patterns())
    if inputs.settings.files:
        return
    for name in ("rome", "hog-hard", "dimacs"):
        extra = LARGER_MATCHINGS if name == "hog-hard" else []
        yield from ((inputs.data_set(name), pattern) for pattern in inputs.patterns(*extra))
    for pattern in inputs.patterns(*LARGER_MATCHINGS):
        if pattern in OV_SIZES:
            paths = (inputs.ov_file(pattern, "yes"), inputs.ov_file(pattern, "no"))
            yield DataSet("OV", paths), pattern


def write_csv(cases: list[Case], path: Path) -> None:
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["data", "file", "position", "n", "pattern", "solver", "answer", "seconds"])
        for case in cases:
            for solver, timings in case.timings.items():
                writer.writerows([case.data.name, source.name, position, timing.order, case.pattern,
                                  solver, timing.answer, f"{timing.seconds:.9f}"]
                                 for (source, position), timing in sorted(timings.items()))


def spread(timings: Sequence[Timing], out_of: int) -> str:
    """Median [minimum, maximum] in milliseconds, and the size of the sample if it is one."""
    if not timings:
        return "–"
    times = [math.inf if each.timed_out else each.seconds * 1000 for each in timings]
    middle, low, high = ("TO" if value == math.inf else markdown.figure(value)
                         for value in (statistics.median(times), min(times), max(times)))
    text = middle if low == high else f"{middle} [{low}, {high}]"
    return text if len(timings) == out_of else f"{text} ({len(timings):,})"


def spread_rows(case: Case, solvers: list[str]) -> Iterator[list[object]]:
    settled = case.settled()
    for answer in ("yes", "no", "undecided"):
        orders = {graph: each.order for graph, each in settled.items() if each.answer == answer}
        if not orders:
            continue
        cells = [spread([each for graph, each in case.timings.get(solver, {}).items()
                         if graph in orders], len(orders)) for solver in solvers]
        low, high = min(orders.values()), max(orders.values())
        yield [case.name, answer, f"{len(orders):,}",
               f"{statistics.median_low(orders.values())} [{low}, {high}]", *cells]


def total(case: Case, solver: str) -> str:
    timings = case.timings.get(solver, {}).values()
    if not timings:
        return "–"
    seconds = sum(each.seconds for each in timings) * case.graph_count / len(timings)
    text = markdown.duration(seconds, at_least=any(each.timed_out for each in timings))
    return text if len(timings) == case.graph_count else f"{text} ({len(timings):,})"


def time_ratio(case: Case, solver: str, other: str) -> float:
    """On the graphs that both ran. Where one timed out, neither counts as slower than that."""
    first, second = case.timings[solver], case.timings[other]
    sums = [0.0, 0.0]
    for graph in first.keys() & second.keys():
        pair = (first[graph], second[graph])
        ceiling = min((each.seconds for each in pair if each.timed_out), default=math.inf)
        for side, each in enumerate(pair):
            sums[side] += min(each.seconds, ceiling)
    return sums[0] / sums[1]


def ranking(case: Case) -> str:
    def compare(solver: str, other: str) -> int:
        value = time_ratio(case, solver, other)
        return (value > 1) - (value < 1)
    order = sorted(case.timings, key=functools.cmp_to_key(compare))
    return order[0] + "".join(
        f" {'<' if time_ratio(case, slower, faster) > CLEAR_LEAD else '≈'} {slower}"
        for faster, slower in itertools.pairwise(order))


def report(settings: Settings, inputs: Inputs) -> str:
    cases = [measure(settings, data, pattern) for data, pattern in work(inputs)]
    write_csv(cases, settings.out / "times.csv")
    plotted = cactus.plot(cases, settings.out / "cactus.png")
    solvers, effort = settings.solvers, settings.effort
    compared = sum(case.compared_count() for case in cases)
    return markdown.section(
        "Every solver",
        "Milliseconds for one graph on one thread: median [minimum, maximum]. TO is the time "
        f"limit: {effort.limit:g} s for `auto`, `proto` and `tailored`, and "
        f"{effort.baseline_limit:g} s for the others. They start no further graph of a file after "
        f"{effort.budget:g} s and {effort.baseline_budget:g} s; a number in brackets is the size "
        f"of that even sample. Two or more solvers decided {compared:,} questions, and agreed on "
        "all of them.",
        markdown.table(["Work", "Answer", "Graphs", "n", *solvers],
                       (row for case in cases for row in spread_rows(case, solvers))),
        "Totals for each data set. A total with a number in brackets is scaled up from a sample of "
        "that size, which may miss the few graphs that cost most; ≥ marks one that includes a "
        "timeout. The ranking, fastest first, compares solvers on the graphs that both ran; ≈ "
        f"means within {CLEAR_LEAD - 1:.0%}, or that the time limit hides the difference.",
        markdown.table(["Work", *solvers, "Ranking"],
                       ([case.name, *(total(case, solver) for solver in solvers), ranking(case)]
                        for case in cases)),
        *(["![Cactus plots](cactus.png)"] if plotted else []))
