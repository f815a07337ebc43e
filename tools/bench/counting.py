"""Counting and listing dominating sets, checked against published counts."""
import csv
import dataclasses
import itertools
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from bench import markdown
from bench.inputs import Inputs
from bench.process import BenchmarkError, run, with_peak_memory
from bench.settings import Settings

# The options for each sort of count in published-more.tsv.
OPTIONS = {"count: dominating sets": "-p any:1..",
           "count: minimum dominating sets": "-p any:1.. --smallest",
           "count: minimal dominating sets": "-p any:1.. --minimal",
           "count: connected dominating sets": "-p connected:1.."}
MOVES: dict[str, Callable[[int, int], bool]] = {
    "grid": lambda down, across: down + across == 1,
    "king": lambda down, across: max(down, across) == 1,
    "queen": lambda down, across: down == across or 0 in (down, across)}
LIMITS = {"full": 20.0, "quick": 2.0, "smoke": 0.1}  # seconds for one graph


@dataclasses.dataclass(frozen=True)
class PublishedCount:
    sort: str
    family: str
    side: int
    value: int


def published_counts(path: Path) -> list[PublishedCount]:
    with path.open(encoding="utf-8", newline="") as file:
        return [PublishedCount(row["value of"], row["graph"], int(row["n"]), int(row["value"]))
                for row in csv.DictReader(file, delimiter="\t") if row["value of"] in OPTIONS]


def dimacs(order: int, edges: Iterable[tuple[int, int]]) -> bytes:
    lines = [f"e {u + 1} {v + 1}\n" for u, v in edges]
    return f"p edge {order} {len(lines)}\n{''.join(lines)}".encode()


def family_graph(family: str, side: int) -> bytes:
    """A square board, or a generalised Petersen graph."""
    if petersen := re.search(r"GP\(n,(\d)\)", family):
        return dimacs(2 * side, (edge for v in range(side) for edge in (
            (v, (v + 1) % side), (v, side + v), (side + v, side + (v + int(petersen[1])) % side))))
    is_move = MOVES[family.split()[0]]
    return dimacs(side * side, ((u, v) for u, v in itertools.combinations(range(side * side), 2)
                                if is_move(v // side - u // side, abs(v % side - u % side))))


def total_of(output: bytes) -> int:
    """The sum over the lines of `--copies count`."""
    return sum(int(line.split()[-1]) for line in output.splitlines())


def saved(settings: Settings, name: str, content: bytes) -> Path:
    settings.cache.mkdir(parents=True, exist_ok=True)
    (settings.cache / name).write_bytes(content)
    return settings.cache / name


def number(value: int) -> str:
    digits = str(value)
    return f"{value:,}" if value < 10**15 else f"{digits[0]}.{digits[1:3]}e{len(digits) - 1}"


def single_rows(settings: Settings, inputs: Inputs) -> Iterator[list[str]]:
    def row(name: str, options: str, path: Path, copies: str = "count") -> list[str]:
        result, peak = with_peak_memory(settings.dompat(*options.split(), "--copies", copies, path))
        sets = total_of(result.output) if copies == "count" else result.output.count(b"\n")
        return [name, f"`{options} --copies {copies}`", number(sets),
                markdown.duration(result.seconds), f"{markdown.figure(peak)} MB"]

    if tree := inputs.published("reports/all-minimum-sets.s6"):
        for copies in ("count", "list"):
            yield row("tree on 255 vertices", "-p any:1.. --smallest", tree, copies)
    cycles = saved(settings, "20C5.col",
                   dimacs(100, ((v, v - v % 5 + (v + 1) % 5) for v in range(100))))
    for options in ("-p any:1.. --smallest", "-p any:1.."):
        yield row("twenty disjoint C5", options, cycles)
    for side, options, copies in ((8, "-p any:1..", "count"), (11, "-p any:1..", "count"),
                                  (8, "-p connected:1..", "count"),
                                  (6, "-p any:1.. --minimal", "list")):
        side = inputs.scaled(side)
        yield row(f"{side}×{side} grid", options,
                  saved(settings, "grid.col", family_graph("grid", side)), copies)
    order = inputs.scaled(50)
    yield row(f"G({order}, 1/2)", "-p any:1..", inputs.random("-P1/2", [order], 1))
    order = 2 * inputs.scaled(25)
    yield row(f"cubic, {order} vertices", "-p any:1..", inputs.random("-r3", [order], 1))


def list_rows(settings: Settings, inputs: Inputs) -> Iterator[list[str]]:
    order = settings.effort.geng_order - 1
    sample = settings.effort.sample
    lists = {f"all graphs on {order} vertices":
             inputs.made(f"geng{order}.g6", ["nauty-geng", "-q", order]),
             "cubic, 20 vertices": inputs.random("-r3", [20], 30 * sample),
             "cubic, 30 vertices": inputs.random("-r3", [30], sample)}
    for name, path in lists.items():
        graphs = path.read_bytes().count(b"\n")
        runs = (run(settings.dompat(*options.split(), "--copies", "count", path))
                for options in OPTIONS.values())
        yield [name, *(markdown.duration(each.seconds / graphs) for each in runs)]


def published_rows(settings: Settings, path: Path) -> Iterator[list[object]]:
    """Stops each family at the first graph that takes too long."""
    for (sort, family), group in itertools.groupby(published_counts(path),
                                                   lambda count: (count.sort, count.family)):
        counts = list(group)
        confirmed: list[tuple[int, str]] = []
        for count in counts:
            graph = saved(settings, "published.col", family_graph(family, count.side))
            result = run(settings.dompat(*OPTIONS[sort].split(), "--copies", "count", graph),
                         cap=LIMITS[settings.mode])
            if result.capped:
                break
            if total_of(result.output) != count.value:
                raise BenchmarkError(f"the answers differ for {sort}, {family}, n = {count.side}")
            confirmed.append((count.side, markdown.duration(result.seconds)))
        yield [sort.removeprefix("count: "), family, f"{len(confirmed)} of {len(counts)}",
               *(confirmed[-1] if confirmed else "––")]


def report(settings: Settings, inputs: Inputs) -> str:
    blocks = ["Whole processes on one thread. Sets are summed over all sizes.",
              markdown.table(["Graph", "Options", "Sets", "Time", "Peak memory"],
                             single_rows(settings, inputs)),
              "Counting the dominating sets in lists of graphs, for each graph:",
              markdown.table(["Graphs", "All", "Minimum", "Minimal", "Connected"],
                             list_rows(settings, inputs))]
    if published := inputs.published("published-more.tsv"):
        blocks += [f"Published counts, with {LIMITS[settings.mode]:g} s for each:",
                   markdown.table(["Sets", "Graphs", "Confirmed", "Largest n", "Its time"],
                                  published_rows(settings, published))]
    return markdown.section("Counting and listing", *blocks)
