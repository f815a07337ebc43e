"""Ranges and smallest sizes in sparse graphs, beside release 1.1.0 and HiGHS."""
import csv
import dataclasses
import importlib
import json
import random
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from bench import highs, markdown
from bench.inputs import Inputs
from bench.process import BenchmarkError, run, with_peak_memory
from bench.settings import Settings

MINIMA = ["any:1..", "I1..", "total:2..", "connected:1..", "tree:1..", "M1..", "P1..", "C3.."]
GRIDS = {"any:1..": [16, 18, 20], "I1..": [16, 20], "total:2..": [16, 20],
         "connected:1..": [10, 12, 13, 14]}
THINNING = {"full": 1, "quick": 20, "smoke": 1}  # of the samples
PATIENCE = {"full": 1.0, "quick": 0.1, "smoke": 0.002}  # scales the time limits
SIZES = {"full": 1.0, "quick": 0.1, "smoke": 0.002}  # of the narrow graphs


@dataclasses.dataclass(frozen=True)
class Answers:
    cells: dict[str, str]  # by ID
    seconds: float

    @property
    def undecided(self) -> int:
        return list(self.cells.values()).count("unknown")

    def summary(self) -> str:
        return f"{self.undecided} of {len(self.cells):,}, {markdown.duration(self.seconds)}"

    def single(self) -> str:
        return "undecided" if self.undecided else markdown.duration(self.seconds)


class Asker:
    def __init__(self, settings: Settings, inputs: Inputs) -> None:
        self.settings = settings
        self.inputs = inputs

    def limit(self, seconds: float) -> float:
        return seconds * PATIENCE[self.settings.mode]

    def command(self, old: bool, seconds: float, every: int, *words: object) -> list[object]:
        every *= THINNING[self.settings.mode] if every > 0 else 1
        shard = ["--shard", f"{every - 1}/{every}"] if every > 1 else []
        ours = self.settings.dompat("--timeout", self.limit(seconds), *shard, *words)
        return [self.settings.baseline, *ours[1:]] if old else ours

    def table(self, pattern: str, paths: Sequence[Path], seconds: float, *, every: int = 0,
              old: bool = False) -> Answers:
        """`every` takes a sample, which the quick mode thins; 0 is always the whole input."""
        result = run(self.command(old, seconds, every, "--print", "table", "-p", pattern, *paths),
                     may_be_undecided=True)
        rows = [line.split("\t") for line in result.output.decode().splitlines()[1:]]
        return Answers({row[0]: row[3] for row in rows}, result.seconds)

    def graph(self, name: str, order: int, edges: Iterable[tuple[int, int]]) -> Path:
        """With its vertices in a random order, which gives no hint of its shape."""
        names = random.Random(1).sample(range(1, order + 1), order)
        lines = [f"e {names[u]} {names[v]}\n" for u, v in edges]
        path = self.settings.cache / f"{name}.col"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"p edge {order} {len(lines)}\n" + "".join(lines))
        return path

    def grid(self, rows: int, columns: int) -> Path:
        order = rows * columns
        return self.graph(f"grid{rows}x{columns}", order,
                          [*((v - 1, v) for v in range(order) if v % columns),
                           *((v - columns, v) for v in range(columns, order))])

    def tree(self, order: int) -> Path:
        chance = random.Random(2)
        edges = ((chance.randrange(v), v) for v in range(1, order))
        return self.graph(f"tree{order}", order, edges)


def require_agreement(ours: dict[str, str], theirs: dict[str, str], work: str) -> None:
    for name, cell in theirs.items():
        if "unknown" not in (cell, ours.get(name, "unknown")) and cell != ours[name]:
            raise BenchmarkError(f"the answers differ for {work}, graph {name}")


def rows_of(path: Path) -> list[list[str]]:
    with path.open(newline="") as file:
        return list(csv.reader(file, delimiter="\t"))[1:]


def existence_rows(asker: Asker) -> Iterator[list[object]]:
    for name, options in (("hog", "-p M1.."), ("hog", "-p P1.."), ("hog", "-p C3.."),
                          *((name, f"--non-induced -p {pattern}") for name in ("hog", "rome")
                            for pattern in ("P1..", "C3.."))):
        data = asker.inputs.data_set(name)
        cells: list[object] = []
        for old in (True, False):
            summary = asker.settings.out / "summary.json"
            result = run(asker.command(old, 120, 1, "-c", "--summary", summary,
                                       *options.split(), *data.paths), may_be_undecided=True)
            totals = json.loads(summary.read_text())["totals"]
            cells.append(f"{totals['undecided']} of {totals['read']:,}, "
                         f"{markdown.duration(result.seconds)}")
        yield [f"{data.name}, `{options}`", f"{totals['selected']:,}", *cells]


def minimum_rows(asker: Asker) -> Iterator[list[str]]:
    rome, hog = (asker.inputs.data_set(name).paths for name in ("rome", "hog"))
    for pattern in MINIMA:
        answers = [asker.table(pattern, rome, 10, every=20, old=True),
                   asker.table(pattern, rome, 10, every=1),
                   asker.table(pattern, hog, 1, every=40, old=True),
                   asker.table(pattern, hog, 1, every=40)]
        for old, new in (answers[:2], answers[2:]):
            require_agreement(new.cells, old.cells, pattern)
        yield [f"`{pattern}`", *(each.summary() for each in answers)]


def peer_paragraph(asker: Asker, hog: Path, known: Path) -> str:
    positions = {int(row[0]) for row in rows_of(known)}
    records = run(["zstd", "-dc", hog]).output.split()
    missing = [record for position, record in enumerate(records, 1)
               if position not in positions and record != b"?"]
    sample = missing[::len(missing) // 50 * THINNING[asker.settings.mode]][:50]
    path = asker.settings.cache / "missing.g6"
    path.write_bytes(b"\n".join(sample) + b"\n")
    old, new = (asker.table("any:1..", [path], 3, old=old) for old in (True, False))
    require_agreement(new.cells, old.cells, "the graphs without a domination number")
    text = (f"Of {len(sample)} graphs for which House of Graphs has no domination number, at "
            f"{asker.limit(3):g} s each, 1.1 decides {len(sample) - old.undecided} and this build "
            f"{len(sample) - new.undecided}.")
    try:
        read = importlib.import_module("networkx").from_graph6_bytes
        numbers = [highs.smallest(read(record), "any:1..", asker.limit(3))[0] for record in sample]
    except ImportError:
        return text + " HiGHS needs python3-scipy and python3-networkx."
    theirs = {str(name): number for name, number in enumerate(numbers, 1) if number != "unknown"}
    require_agreement(new.cells, theirs, "HiGHS")
    alone = sum(new.cells[name] == "unknown" for name in theirs)
    return f"{text} HiGHS decides {len(theirs)}, of which this build misses {alone}."


def single_rows(asker: Asker) -> Iterator[list[str]]:
    def row(name: str, pattern: str, path: Path, expected: str | None, both: bool) -> list[str]:
        new = asker.table(pattern, [path], 10)
        require_agreement(new.cells, dict.fromkeys(new.cells, expected or "unknown"), name)
        old = asker.table(pattern, [path], 10, old=True).single() if both else "–"
        return [f"{name}, `{pattern}`", *new.cells.values(), old, new.single()]

    if optima := asker.inputs.published("pace/optima.tsv"):
        for file, order, number in rows_of(optima):
            yield row(f"PACE, {order} vertices", "any:1..", optima.parent / file, number,
                      int(order) < 200)
    published = asker.inputs.published("published.tsv")
    values = {(kind, int(side), pattern): value
              for kind, side, pattern, value, _ in (rows_of(published) if published else [])}
    for pattern, sides in GRIDS.items():
        for side in sides:
            yield row(f"{side}×{side} grid", pattern, asker.grid(side, side),
                      values.get(("grid", side, pattern)), side == sides[0])


def narrow_rows(asker: Asker) -> Iterator[list[str]]:
    for name, order, make in (("random tree", 20_000, asker.tree),
                              ("grid of width 4", 2000, lambda n: asker.grid(4, n // 4))):
        for size in (round(order * factor * SIZES[asker.settings.mode]) for factor in (1, 10)):
            path = make(size)
            runs = [with_peak_memory(asker.settings.dompat("-w", "-p", pattern, path))
                    for pattern in MINIMA]
            yield [name, f"{size:,}", markdown.duration(runs[0][0].seconds),
                   markdown.duration(max(result.seconds for result, _ in runs)),
                   f"{markdown.figure(max(peak for _, peak in runs))} MB"]


def report(settings: Settings, inputs: Inputs) -> str:
    asker = Asker(settings, inputs)
    hog, known = (inputs.published(name) for name in ("hog.g6.zst", "hog-domination.tsv"))
    return markdown.section(
        "Ranges and smallest sizes",
        "Whether there is a match, on one thread: the undecided graphs, and the time.",
        markdown.table(["Work", "Selected", "1.1", "This build"], existence_rows(asker)),
        f"The same for smallest sizes. A graph of rome has {asker.limit(10):g} s, and one of hog "
        f"{asker.limit(1):g} s.",
        markdown.table(["Pattern", "rome, 1.1", "rome", "hog, 1.1", "hog"], minimum_rows(asker)),
        *([peer_paragraph(asker, hog, known)] if hog and known else []),
        f"Single graphs, with {asker.limit(10):g} s for each. 1.1 is run on the smallest of each "
        "sort.",
        markdown.table(["Work", "Size", "1.1", "Time"], single_rows(asker)),
        "Narrow graphs, with a witness for each of the eight patterns above:",
        markdown.table(["Graph", "Vertices", "`any:1..`", "Slowest", "Peak memory"],
                       narrow_rows(asker)))
