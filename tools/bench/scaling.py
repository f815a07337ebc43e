"""How time and memory change with threads and with the size of the input."""
import math
import subprocess
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from bench import markdown
from bench.inputs import PAPER_PATTERNS, Inputs
from bench.process import (BenchmarkError, in_turns, repeated, require_same_output, run,
                           with_peak_memory)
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
    for name, pattern, paths, goal in (
            (f"many easy graphs: {geng}, {COPIES} times", "P5", [inputs.geng()] * COPIES, 1.8),
            (f"many hard graphs: OV no-instances, {COPIES} times", "M3",
             [inputs.ov_file("M3", "no")] * COPIES, 1.8),
            (f"one hard graph: OV with sets of {size}", "M3", [single], 1.6)):
        one, two = in_turns(
            [partial(run, settings.dompat("-c", "-p", pattern, *paths, threads=threads))
             for threads in (1, 2)], 8 * settings.effort.repeat_for, name)
        require_same_output([one, two], name)
        rows.append([f"{name}, {pattern}", markdown.duration(one.seconds),
                     markdown.duration(two.seconds), markdown.ratio(one.seconds / two.seconds),
                     f"{goal}×"])
    return markdown.section(
        "Threads", markdown.table(["Work", "1 thread", "2 threads", "Ratio", "Goal"], rows))


def start_up_rows(settings: Settings, inputs: Inputs) -> Iterator[list[str]]:
    path = inputs.made("petersen.g6", ["echo", START_UP_GRAPH])
    yield ["start-up: `true`, for comparison",
           markdown.duration(repeated(["true"], settings.effort.repeat_for).seconds), "–", "–"]
    for pattern in START_UP_PATTERNS:
        result = repeated([settings.build / "dompat", "-q", "-p", pattern, path],
                          settings.effort.repeat_for)
        yield [f"start-up: the Petersen graph, default threads, `{pattern}`",
               markdown.duration(result.seconds), "–", "under 5 ms"]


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
            markdown.duration(result.seconds), f"{markdown.figure(peak)} MB", "under 64 MB"]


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
                   f"{markdown.figure(max(peak for _, peak in runs))} MB",
                   "seconds, under 1 GB" if order == largest else "about a tenth of the next row"]


def report_limits(settings: Settings, inputs: Inputs) -> str:
    rows = [*start_up_rows(settings, inputs), long_pipe_row(settings, inputs),
            *sparse_rows(settings, inputs)]
    return markdown.section(
        "Start-up, memory and large graphs",
        "The large graphs are random and in sparse6, and their rows give the worst of M3, C5 and "
        "P5 on one thread. The hubs induce a cycle and share out all other vertices.",
        markdown.table(["Work", "Time", "Peak memory", "Goal"], rows))
