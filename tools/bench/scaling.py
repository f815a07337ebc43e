"""How time and memory change with threads and with the size of the input."""
import math
import subprocess
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from bench import markdown
from bench.inputs import PAPER_PATTERNS, Inputs
from bench.process import BenchmarkError, in_turns, require_same_output, run, with_peak_memory
from bench.settings import Settings

START_UP_PATTERNS = ["C5", "M4", "P8", "g6:GCpdbg"]  # the last has 8 vertices
START_UP_GRAPH = "IsP@OkWHG"  # Petersen's
HUBS = 5
COPIES = 4  # of a batch, so that start-up is a small part of it


def long_search(settings: Settings, inputs: Inputs) -> tuple[int, Path]:
    """The first OV no-instance of M3, of growing set sizes, that takes long enough."""
    size = inputs.scaled(30)
    while True:
        path = inputs.ov("M3", "no", 1, sizes=str(size))
        if run(settings.dompat("-p", "M3", path)).seconds >= settings.effort.long_search:
            return size, path
        size = math.ceil(size * 1.15)


def report_threads(settings: Settings, inputs: Inputs) -> str:
    size, single = long_search(settings, inputs)
    rows = []
    geng = f"geng {settings.effort.geng_order}"
    for name, pattern, paths in (
            (f"many easy graphs: {geng}, {COPIES} times", "P5", [inputs.geng()] * COPIES),
            (f"many hard graphs: OV no-instances, {COPIES} times", "M3",
             [inputs.ov_file("M3", "no")] * COPIES),
            (f"one hard graph: OV with sets of {size}", "M3", [single])):
        one, two = in_turns(
            [partial(run, settings.dompat("-c", "-p", pattern, *paths, threads=threads))
             for threads in (1, 2)], 8 * settings.effort.repeat_for, name)
        require_same_output([one, two], name)
        rows.append([f"{name}, {pattern}", markdown.duration(one.seconds),
                     markdown.duration(two.seconds), markdown.ratio(one.seconds / two.seconds)])
    return markdown.section(
        "Threads", markdown.table(["Work", "1 thread", "2 threads", "Ratio"], rows))


def report_start_up(settings: Settings, inputs: Inputs) -> str:
    path = inputs.made("petersen.g6", ["echo", START_UP_GRAPH])
    rows = []
    for pattern in START_UP_PATTERNS:
        countg, *ours = in_turns(
            [partial(run, ["nauty-countg", "-q", path], stdout=subprocess.DEVNULL),
             *(partial(run, [program, "-q", "-p", pattern, path])
               for program in (settings.baseline, settings.build / "dompat"))],
            2 * settings.effort.repeat_for, pattern)
        require_same_output(ours, pattern)
        cells = [f"{markdown.duration(each.seconds)}, "
                 f"{markdown.ratio(each.seconds / countg.seconds)}" for each in ours]
        rows.append([f"`{pattern}`", markdown.duration(countg.seconds), *cells])
    return markdown.section(
        "Start-up",
        "A whole process on the Petersen graph, with the default threads, and its multiple of the "
        "time of `countg`.", markdown.table(["Pattern", "`countg -q`", "1.1", "dompat"], rows))


def long_pipe_row(settings: Settings, inputs: Inputs) -> list[str]:
    path = inputs.geng()
    graphs = path.read_bytes().count(b"\n")
    copies = math.ceil(settings.effort.piped_graphs / graphs)
    with subprocess.Popen(["cat", *[str(path)] * copies], stdout=subprocess.PIPE) as producer:
        assert producer.stdout is not None
        result, peak = with_peak_memory(settings.dompat("-c", "-p", "C5", threads=2),
                                        producer.stdout)
    if int(result.output) != copies * int(run(settings.dompat("-c", "-p", "C5", path)).output):
        raise BenchmarkError("the answers differ between a pipe and a file")
    return [f"{copies * graphs:,} small graphs through a pipe, 2 threads, `C5`",
            markdown.duration(result.seconds), f"{markdown.figure(peak)} MB"]


def sparse_rows(settings: Settings, inputs: Inputs) -> Iterator[list[str]]:
    largest = settings.effort.sparse_order
    for hubs in (0, HUBS):
        for order in (largest // 10, largest):
            path = inputs.made(f"sparse-{order}-{hubs}.s6",
                               settings.driver("sparse", "--order", order, "--hubs", hubs))
            runs = [with_peak_memory(settings.dompat("-c", "-p", pattern, path))
                    for pattern in PAPER_PATTERNS]
            yield [f"{order:,} vertices, {3 * order:,} edges, {hubs or 'no'} hubs",
                   markdown.duration(max(result.seconds for result, _ in runs)),
                   f"{markdown.figure(max(peak for _, peak in runs))} MB"]


def report_limits(settings: Settings, inputs: Inputs) -> str:
    rows = [long_pipe_row(settings, inputs), *sparse_rows(settings, inputs)]
    return markdown.section(
        "Memory and large graphs",
        "The large graphs are random and in sparse6, and their rows give the worst of M3, C5 and "
        "P5 on one thread. The hubs induce a cycle and share out all other vertices.",
        markdown.table(["Work", "Time", "Peak memory"], rows))
