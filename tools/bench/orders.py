"""Small graphs of more than 12 vertices, and the cost of all graphs of one order."""
import dataclasses
import subprocess
import tempfile
from functools import partial
from pathlib import Path

from bench import markdown
from bench.hard import against
from bench.inputs import PAPER_PATTERNS, Inputs
from bench.machine import cpu_levels
from bench.process import in_turns, require_same_output, run
from bench.settings import Settings

GRAPH_COUNTS = {11: 1_018_997_864, 12: 165_091_172_592, 13: 50_502_031_367_952}  # OEIS A000088
MODULI = {11: 1009, 12: 100_003, 13: 6_000_011}  # an average part has some million graphs
SHARES = {"full": 1.0, "quick": 0.05, "smoke": 0.0005}  # of the graphs in a full run
# Of all patterns on up to 6 vertices, about the slowest in G(13, 1/2) and in cubic graphs.
SLOW_PATTERNS = ["g6:E?zo", "P3+K2+K1"]


@dataclasses.dataclass(frozen=True)
class RandomKind:
    name: str
    model: str  # nauty-genrang's option
    order: int
    count: int


RANDOM_KINDS = [
    RandomKind("G(13, 1/2)", "-P1/2", 13, 300_000),
    RandomKind("G(16, 2/5)", "-P2/5", 16, 200_000),
    RandomKind("random cubic, 18 vertices", "-r3", 18, 200_000),
    RandomKind("G(22, 1/2)", "-P1/2", 22, 100_000),
    RandomKind("G(30, 1/2)", "-P1/2", 30, 60_000),
    RandomKind("G(60, 1/2)", "-P1/2", 60, 20_000),
]


def share_of(settings: Settings, count: int) -> int:
    return round(count * SHARES[settings.mode])


def geng_parts(settings: Settings, order: int, length: int, *options: str) -> list[list[object]]:
    """Commands for evenly spread parts, each cut off after `length` graphs."""
    count, modulus = settings.effort.cost_samples, MODULI[order]
    return [["sh", "-c", f'nauty-geng -q "$@" | head -n {length}', "sh", *options, order,
             f"{(2 * index + 1) * modulus // (2 * count)}/{modulus}"] for index in range(count)]


def geng_13(settings: Settings, inputs: Inputs, *options: str) -> Path:
    length = share_of(settings, 200_000)
    parts = geng_parts(settings, 13, length, *options)
    return inputs.made(f"geng{''.join(options)}-13-{len(parts)}-{length}.g6", *parts)


def report(settings: Settings, inputs: Inputs) -> str:
    levels = cpu_levels(settings.build)
    duration = settings.effort.repeat_for * SHARES[settings.mode] / 2

    def compare(name: str, path: Path, options: str, beside_countg: bool) -> list[str]:
        work = f"{name}, `{options}`"
        ours = settings.dompat(*options.split(), path)
        # Long tables are dropped, and so is countg's output, which holds its own time.
        stdout = subprocess.PIPE if "-c" in options.split() else subprocess.DEVNULL
        countg, old, *new = in_turns(
            [partial(run, ["nauty-countg", "-q", path], stdout=subprocess.DEVNULL),
             partial(run, [settings.baseline, *ours[1:]], stdout=stdout),
             *(partial(run, ours, cpu=level, stdout=stdout) for level in levels)], duration, work)
        require_same_output([old, *new], work)
        yardstick = (countg if beside_countg else old).seconds
        return [work, markdown.duration(countg.seconds),
                *(against(each, yardstick, at_least=False) for each in (old, *new))]

    files = [("parts of geng 13", geng_13(settings, inputs))]
    files += [(kind.name, inputs.random(kind.model, [kind.order], share_of(settings, kind.count)))
              for kind in RANDOM_KINDS]
    patterns = PAPER_PATTERNS + SLOW_PATTERNS if settings.mode == "full" else PAPER_PATTERNS[:1]
    connected = geng_13(settings, inputs, "-c")
    header = ["Work", "`countg`", "1.1", *levels]
    return markdown.section(
        "Orders 13 to 64",
        "Whole processes on one thread, from an uncompressed file. The ratio is the time that "
        "`countg` takes to read the file over dompat's.",
        markdown.table(header, (compare(name, path, f"-c -p {pattern}", True)
                                for name, path in files for pattern in patterns)),
        "Here the ratio is the time of release 1.1 over this build's:",
        markdown.table(header, (compare("parts of geng -c 13", connected, options, False)
                                for options in ("-c --free P5", "--print table -p any:1.."))))


def core_hours_row(settings: Settings, order: int) -> list[object]:
    # Every part walks the top of geng's tree, which a run in few parts does few times.
    no_part = run(["nauty-geng", "-qu", order, "1999999999/2000000000"]).cpu_seconds
    cpu_seconds = dict.fromkeys(["geng", *PAPER_PATTERNS], 0.0)
    graphs = 0
    longest = share_of(settings, 30_000_000)
    for generate in geng_parts(settings, order, longest):
        with tempfile.NamedTemporaryFile() as part:
            seconds = run(generate, stdout=part).cpu_seconds
            length = int(run(["wc", "-l", part.name]).output.split()[0])
            graphs += length
            cpu_seconds["geng"] += seconds if length == longest else max(0.0, seconds - no_part)
            for pattern in PAPER_PATTERNS:
                command = settings.dompat("-c", "-p", pattern, part.name)
                cpu_seconds[pattern] += run(command).cpu_seconds
    hours = GRAPH_COUNTS[order] / graphs / 3600
    return [order, f"{GRAPH_COUNTS[order]:,}", f"{graphs:,}",
            *(markdown.figure(seconds * hours) for seconds in cpu_seconds.values())]


def report_core_hours(settings: Settings, _: Inputs) -> str:
    return markdown.section(
        "All graphs of one order",
        f"Core-hours, scaled up from {settings.effort.cost_samples} evenly spread parts of `geng "
        "N RES/MOD` for each order, with MOD "
        f"{', '.join(map(str, MODULI.values()))}. dompat reads each part from a file.",
        markdown.table(
            ["Order", "Graphs", "Measured", "`geng`", *(f"`-c -p {p}`" for p in PAPER_PATTERNS)],
            (core_hours_row(settings, order) for order in GRAPH_COUNTS)))
