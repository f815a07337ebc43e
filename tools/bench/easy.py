"""Millions of easy graphs: dompat beside nauty's tools, its serial stages, and whole orders."""
import math
import statistics
import subprocess
import tempfile
from functools import partial
from pathlib import Path

from bench import markdown
from bench.hard import against
from bench.inputs import PAPER_PATTERNS, Inputs
from bench.machine import cpu_levels
from bench.process import in_turns, repeated, require_same_output, run
from bench.settings import Settings

GRAPH_COUNTS = {11: 1_018_997_864, 12: 165_091_172_592, 13: 50_502_031_367_952}  # OEIS A000088
SAMPLED_ORDER = 11


def report(settings: Settings, inputs: Inputs) -> str:
    effort = settings.effort
    rows: list[list[str]] = []

    def compare(name: str, tool: list[object], options: str, path: Path, goal: str) -> None:
        # nauty's output is dropped, since countg's holds its own time. So are long tables.
        stdout = subprocess.PIPE if "-c" in options.split() else subprocess.DEVNULL
        work = f"{name}, `{options}`"
        theirs, *ours = in_turns(
            [partial(run, tool, stdout=subprocess.DEVNULL),
             *(partial(run, settings.dompat(*options.split(), path), cpu=level, stdout=stdout)
               for level in cpu_levels(settings.build))], 2 * effort.repeat_for, work)
        require_same_output(ours, work)
        rows.append([work, f"{markdown.duration(theirs.seconds)}, `{tool[0]}`",
                     *(against(each, theirs.seconds, at_least=False) for each in ours), goal])

    geng = f"geng {effort.geng_order}"
    mixed = inputs.data_set("hog")
    for name, path, goal in ((geng, inputs.geng(), "3×"),
                             (mixed.name, inputs.unpacked(mixed.paths[0]), "0.67×")):
        for pattern in PAPER_PATTERNS:
            compare(name, ["nauty-countg", "-q", path], f"-c -p {pattern}", path, goal)
    for options in ("--free P5", "--print table -p any:1.."):
        compare(geng, ["nauty-geng", "-q", effort.geng_order], options, inputs.geng(), "1×")
    return markdown.section(
        "Easy graphs",
        "Whole processes on one thread, from an uncompressed file. The ratio is nauty's time over "
        "dompat's: `countg` only reads the file, and `geng` generates it.",
        markdown.table(["Work", "nauty", *cpu_levels(settings.build), "Goal"], rows))


def report_serial_stages(settings: Settings, inputs: Inputs) -> str:
    plain = inputs.geng()
    files = {"plain": plain, **{name: inputs.compressed(plain, name) for name in ("zstd", "gzip")}}
    rows = []
    for name, path in files.items():
        whole = repeated(settings.dompat("-c", "-p", "P5", path), settings.effort.repeat_for)
        serial = statistics.median(
            float(run(settings.driver("serial", "--file", path)).output) for _ in range(3))
        rows.append([name, markdown.duration(whole.seconds), markdown.duration(serial),
                     f"{serial / whole.seconds:.1%}", markdown.figure(whole.seconds / serial)])
    return markdown.section(
        "Serial stages",
        f"`-c -p P5` on `geng {settings.effort.geng_order}` from a file, which is about the least "
        "work for each byte. The serial stages read, decompress and cut the input. They saturate "
        "at the number of cores that is the whole run's time on one thread over theirs.",
        markdown.table(["Input", "Whole run", "Serial stages", "Share", "Saturate at (cores)"],
                       rows))


def report_core_hours(settings: Settings, _: Inputs) -> str:
    effort = settings.effort
    cpu_seconds = dict.fromkeys(["geng", *PAPER_PATTERNS], 0.0)
    graphs = 0
    for index in range(effort.cost_samples):
        residue = (2 * index + 1) * effort.cost_modulus // (2 * effort.cost_samples)
        with tempfile.NamedTemporaryFile() as part:
            generate = ["nauty-geng", "-q", SAMPLED_ORDER, f"{residue}/{effort.cost_modulus}"]
            cpu_seconds["geng"] += run(generate, stdout=part).cpu_seconds
            graphs += Path(part.name).read_bytes().count(b"\n")
            for pattern in PAPER_PATTERNS:
                command = settings.dompat("-c", "-p", pattern, part.name)
                cpu_seconds[pattern] += run(command).cpu_seconds

    def core_hours(name: str, order: int) -> str:
        size = {"geng": 0, "M3": 6}.get(name, 5)
        growth = math.comb(order, size) / math.comb(SAMPLED_ORDER, size)
        return markdown.figure(cpu_seconds[name] / graphs * growth * GRAPH_COUNTS[order] / 3600)

    return markdown.section(
        "All graphs of one order",
        f"Core-hours. Order {SAMPLED_ORDER} is scaled up from {graphs:,} graphs, in "
        f"{effort.cost_samples} of the parts of `geng {SAMPLED_ORDER} RES/{effort.cost_modulus}`. "
        "The larger orders are extrapolated: the cost of a graph stays the same for `geng`, and "
        "for dompat it grows with the number of vertex sets of the pattern's size.",
        markdown.table(["Order", "Graphs", "`geng`", *(f"`-c -p {p}`" for p in PAPER_PATTERNS)],
                       ([order, f"{count:,}", *(core_hours(name, order) for name in cpu_seconds)]
                        for order, count in GRAPH_COUNTS.items())))
