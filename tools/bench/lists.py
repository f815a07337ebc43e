"""Lists of graphs on 13 to 62 vertices, beside a plain depth-first search for each kind."""
import dataclasses
import itertools
import statistics
from collections.abc import Iterator
from pathlib import Path

from bench import markdown
from bench.inputs import Inputs
from bench.machine import cpu_levels
from bench.process import BenchmarkError, Run, run
from bench.settings import Settings

# Of the plain search in one cell. Ours is then long enough for the start-up not to matter much.
CELL_SECONDS = {"full": 0.4, "quick": 0.05, "smoke": 0.0}
GRAPHS = {"full": 20_000, "quick": 2000, "smoke": 3}
HOG_GRAPHS = {"full": 1000, "quick": 100, "smoke": 3}
PILOT_GRAPHS = 20
PILOT_SECONDS = 0.02  # well above the start-up


@dataclasses.dataclass(frozen=True)
class Question:
    options: str  # dompat's
    plain: str = ""  # the plain search's arguments, if it can answer

    @property
    def name(self) -> str:
        return "`" + self.options.removeprefix("--print table ").replace("-p ", "") + "`"


SMALLEST = [Question(f"--print table -p {pattern}", pattern.rstrip(":123."))
            for pattern in ("any:1..", "I1..", "total:2..", "M1..", "connected:1..", "tree:1..",
                            "P1..", "C3..")]
EXISTENCE = [*(Question(f"-p {pattern}", pattern.rstrip(":13.") + " exists")
               for pattern in ("M1..", "P1..", "C3..", "tree:1..")),
             *(Question(f"-p {kind}{size}", f"{kind} {size}")
               for size in (12, 20) for kind in "PC")]
RELATIVES = [*(Question(f"--print table {options}") for options in (
    "-p paired:2..", "-p paired:2../4", "-p I1../2", "-p P1../3", "--non-induced -p P1..",
    "--non-induced -p C3..")), Question("--free hole"), Question("--free odd-hole")]

RANDOM_LISTS = [("G(14, 1/4)", "-P1/4", 14), ("G(24, 1/5)", "-P1/5", 24),
                ("G(50, 1/8)", "-P1/8", 50), ("G(40, 1/3)", "-P1/3", 40),
                ("G(62, 1/2)", "-P1/2", 62), ("trees, 20", "-t", 20), ("trees, 60", "-t", 60),
                *((f"cubic, {order}", "-r3", order) for order in (14, 20, 30, 44, 60)),
                *((f"quartic, {order}", "-r4", order) for order in (24, 40))]


# Around the orders at which the bitset search takes a second word, and at which it ends.
BORDER_ORDERS = [58, 62, 64, 66, 70, 126, 130]
BORDER_QUESTIONS = [("G(n, 1/2)", "-P1/2", "--print table -p connected:1.."),
                    ("G(n, 1/4)", "-P1/4", "--print table -p any:1.."),
                    ("G(n, 1/4)", "-P1/4", "--print table -p P1.."),
                    ("G(n, 1/4)", "-P1/4", "-p tree:7"), ("G(n, 1/4)", "-P1/4", "-p M1.."),
                    ("G(n, 1/4)", "-P1/4", "-p C3.."), ("cubic", "-r3", "--print table -p I1.."),
                    ("cubic", "-r3", "--print table -p connected:1.."),
                    ("cubic", "-r3", "-p P1..")]


def lists_of(settings: Settings, inputs: Inputs) -> Iterator[tuple[str, list[bytes], bool]]:
    """Each with whether its graphs are alike, so that a few stand for all."""
    count = GRAPHS[settings.mode]
    for name, model, order in RANDOM_LISTS:
        if settings.mode != "smoke" or order < 20:
            yield name, inputs.random(model, [order], count).read_bytes().split(), True
    cubic = inputs.random("-r3", [30], 5 * count)
    if girth_5 := run(["nauty-pickg", "-q", "-g5:", cubic]).output.split():
        yield "cubic, 30, girth 5", girth_5, True
    if hog := inputs.published("hog.g6.zst"):
        records = [record for record in run(["zstd", "-dc", hog]).output.split()
                   if 13 <= record[0] - 63 <= 62]
        yield "hog", records[::len(records) // HOG_GRAPHS[settings.mode]], False


class Contest:
    def __init__(self, settings: Settings, plain: Path | None) -> None:
        self.settings = settings
        self.plain = plain
        self.path = settings.cache / "list.g6"
        self.cpu = cpu_levels(settings.build)[-2:][0]  # AVX2, if the processor has it

    def write(self, records: list[bytes], count: int) -> None:
        self.path.write_bytes(b"\n".join(itertools.islice(itertools.cycle(records), count)) + b"\n")

    def ours(self, question: Question) -> Run:
        return run(self.settings.dompat(*question.options.split(), self.path), cpu=self.cpu)

    def theirs(self, question: Question) -> Run:
        with self.path.open("rb") as graphs:
            return run([self.plain, *question.plain.split()], stdin=graphs,
                       cap=self.settings.effort.cap)

    def fill(self, records: list[bytes], are_alike: bool, question: Question) -> int:
        """Writes as many graphs as take the cell's time, and returns their number."""
        pace = self.theirs if self.plain and question.plain else self.ours
        target = CELL_SECONDS[self.settings.mode] / (1 if pace == self.theirs else 4)
        unit = 1 if are_alike else len(records)
        count = min(PILOT_GRAPHS, len(records)) if are_alike else unit
        while True:
            self.write(records, count)
            seconds = pace(question).cpu_seconds
            if seconds < target / 4:  # One slow start would leave the cell with too few graphs.
                seconds = min(seconds, pace(question).cpu_seconds)
            if seconds >= min(target / 4, PILOT_SECONDS):
                break
            count *= 10
        count = max(count, round(count * target / max(seconds, 1e-3) / unit) * unit)
        self.write(records, count)
        return count

    def cell(self, records: list[bytes], are_alike: bool,
             question: Question) -> tuple[float, float | None]:
        """Our seconds for each graph, and how many times as long the plain search takes."""
        count = self.fill(records, are_alike, question)
        ours = self.ours(question)
        if not (self.plain and question.plain):
            return ours.cpu_seconds / count, None
        theirs = self.theirs(question)
        if not theirs.capped and answers_of(ours, question, count) != theirs.output.split():
            raise BenchmarkError(f"the answers differ for {question.name} in {self.path}")
        return ours.cpu_seconds / count, theirs.cpu_seconds / max(ours.cpu_seconds, 1e-4)


def answers_of(ours: Run, question: Question, count: int) -> list[bytes]:
    """In the plain search's words."""
    if question in SMALLEST:
        return [row.split(b"\t")[3] for row in ours.output.splitlines()[1:]]
    selected = set(map(int, ours.output.split()))
    return [b"yes" if position in selected else b"no" for position in range(1, count + 1)]


def build_plain(settings: Settings) -> Path | None:
    source = settings.data.resolve().parent / "plain.cpp" if settings.data else None
    if not source or not source.is_file():
        return None
    program = settings.cache / "plain"
    run(["c++", "-std=c++20", "-O3", "-march=native", "-o", program, source])
    return program


def border_rows(settings: Settings, inputs: Inputs, contest: Contest) -> Iterator[list[str]]:
    for name, model, options in BORDER_QUESTIONS:
        lists = (inputs.random(model, [order], min(GRAPHS[settings.mode], 1000))
                 for order in BORDER_ORDERS)
        cells = (contest.cell(path.read_bytes().split(), True, Question(options)) for path in lists)
        smallest = "smallest " if "table" in options else ""
        yield [f"{name}, {smallest}{Question(options).name}",
               *(markdown.figure(seconds * 1e6) for seconds, _ in cells)]


def report(settings: Settings, inputs: Inputs) -> str:
    settings.cache.mkdir(parents=True, exist_ok=True)
    contest = Contest(settings, build_plain(settings))
    groups = {"The smallest size:": SMALLEST, "Whether there is a match:": EXISTENCE,
              "Questions that the plain search does not know:": RELATIVES}
    rows: dict[str, list[list[str]]] = {title: [] for title in groups}
    ratios: list[float] = []
    for name, records, are_alike in lists_of(settings, inputs):
        for title, questions in groups.items():
            cells = [contest.cell(records, are_alike, question) for question in questions]
            ratios += [ratio for _, ratio in cells if ratio]
            rows[title].append([name, *(
                markdown.figure(seconds * 1e6) + (f", {markdown.ratio(ratio)}" if ratio else "")
                for seconds, ratio in cells)])
    return markdown.section(
        "Lists of graphs on 13 to 62 vertices",
        f"Microseconds of CPU time for each graph, in whole processes on one thread and the "
        f"{contest.cpu} path. The ratio is the time of `plain.cpp` over dompat's.",
        f"The geometric mean of the {len(ratios)} ratios is "
        f"{markdown.ratio(statistics.geometric_mean(ratios))}, and the least is "
        f"{markdown.ratio(min(ratios))}." if ratios else "There is no `plain.cpp` beside `--data`.",
        *itertools.chain.from_iterable(
            (title, markdown.table(["Graphs", *(each.name for each in groups[title])], rows[title]))
            for title in groups),
        "Where the route changes:",
        markdown.table(["Vertices", *map(str, BORDER_ORDERS)],
                       border_rows(settings, inputs, contest)))
