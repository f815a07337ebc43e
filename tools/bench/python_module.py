"""The Python module beside the command."""
import importlib
import statistics
import sys
import timeit
from collections.abc import Iterator
from functools import partial
from time import perf_counter
from typing import Any

from bench import markdown
from bench.inputs import PAPER_PATTERNS, Inputs
from bench.process import Run, in_turns, require_same_output, run
from bench.settings import Settings


def screen_rows(settings: Settings, inputs: Inputs, dompat: Any) -> Iterator[list[str]]:
    data = inputs.data_set("hog")

    def screen(pattern: str) -> Run:
        start = perf_counter()
        ids = [hit.id for hit in dompat.screen(data.paths[0], pattern)]
        return Run(perf_counter() - start, 0, "".join(f"{name}\n" for name in ids).encode())

    for pattern in PAPER_PATTERNS:
        command, module = in_turns(
            [partial(run, [settings.build / "dompat", "-q", "-p", pattern, data.paths[0]]),
             partial(screen, pattern)], 2 * settings.effort.repeat_for, pattern)
        require_same_output([command, module], f"screen, {pattern}")
        yield [f"`screen` on {data.name}, {pattern}", markdown.duration(module.seconds),
               markdown.duration(command.seconds), markdown.ratio(module.seconds / command.seconds)]


def call_rows(settings: Settings, inputs: Inputs, dompat: Any) -> Iterator[list[str]]:
    count = 20 if settings.mode == "smoke" else 10_000
    records = inputs.random("-P1/2", [10], count).read_text().split()
    for pattern in PAPER_PATTERNS:
        seconds = statistics.median(timeit.repeat(
            lambda: [dompat.find_match(pattern, record).answer for record in records],
            number=1, repeat=7))
        yield [f"`find_match` on graph6 of G(10, 1/2), {pattern}",
               markdown.duration(seconds / len(records)), "–", "–"]


def thread_row(settings: Settings, inputs: Inputs, dompat: Any) -> list[str]:
    """The module calls the library's Matcher, so this is that one's speed-up too."""
    order = 2 * inputs.scaled(48)
    record = inputs.random("-r3", [order], 1).read_text().strip()
    one, two = (min(timeit.repeat(partial(dompat.find_match, "P1..", record, threads=threads),
                                  number=1, repeat=2)) for threads in (1, 2))
    return [f"`find_match`, P1.. in a cubic graph on {order} vertices, two threads",
            markdown.duration(two), "–", f"{markdown.ratio(one / two)} as fast as one"]


def report(settings: Settings, inputs: Inputs) -> str:
    sys.path.insert(0, str(settings.build / "python"))
    try:
        importlib.import_module("dompat._core")  # An empty folder would pass for the package.
        dompat = importlib.import_module("dompat")
    except ImportError:
        return markdown.section("Python", "Not measured: the build has no module for this Python. "
                                          "Configure it with `-DDOMPAT_PYTHON=ON`.")
    return markdown.section(
        "Python",
        "A loop over `screen`, which makes an object with a witness for each hit, beside a whole "
        "process that prints IDs; both use all cores. Starting Python is not counted. The time of "
        "`find_match` is that of one call, over different graphs.",
        markdown.table(["Work", "Module", "Command", "Ratio"],
                       [*screen_rows(settings, inputs, dompat),
                        *call_rows(settings, inputs, dompat),
                        thread_row(settings, inputs, dompat)]))
