"""--geng, --where and --tally, beside a pipe from geng into dompat."""
import shlex
import statistics
from collections.abc import Iterator
from functools import partial

from bench import markdown
from bench.inputs import Inputs
from bench.process import (BenchmarkError, Refused, Run, in_turns, require_same_output, run,
                           with_peak_memory)
from bench.settings import Settings

# The order of the bushy searches, and that of the cubic graphs.
ORDERS = {"full": (10, 16), "quick": (9, 14), "smoke": (6, 8)}
P5_FREE_COUNTS = {6: 93, 7: 515, 8: 3701, 9: 32714, 10: 359289, 11: 4847830, 12: 80064871}
COUNTEREXAMPLE_SEARCHES = [
    ("-c", "--where 'gamma >= 4'"), ("-c", "--where 'gamma >= n/2'"),
    ("-c -d2", "--where '3*gamma > n'"), ("-c", "--where 'gamma_i >= 5'"),
    ("-c", "--where 'gamma_t > n/2'"), ("-c -d2", "--where 'gamma_c >= 6'"),
    ("-c", "--where 'gamma_pr >= 6'"), ("-C -d3", "-v -p P1.."), ("-c", "-v -p tree:1.."),
    ("-C", "-v --non-induced -p C3..")]


def pipe(settings: Settings, geng: str, options: list[str], threads: int) -> Run:
    filtering = shlex.join(map(str, settings.dompat(*options, threads=threads)))
    return run(["bash", "-o", "pipefail", "-c", f"nauty-geng -q {geng} | {filtering}"])


def free_options(names: list[str]) -> list[str]:
    return [word for name in names for word in ("--free", name)]


def speed_rows(settings: Settings) -> Iterator[list[str]]:
    order, cubic = ORDERS[settings.mode]

    def compare(geng: str, options: list[str], threads: int = 1) -> list[str]:
        work = f"`--geng {shlex.join([geng, *options])}`"
        theirs, ours = in_turns(
            [partial(pipe, settings, geng, options, threads),
             partial(run, settings.dompat("--geng", geng, *options, threads=threads))],
            settings.effort.repeat_for, work)
        require_same_output([theirs, ours], work)
        return [work, str(threads), markdown.duration(theirs.seconds),
                markdown.duration(ours.seconds), markdown.ratio(theirs.seconds / ours.seconds)]

    connected = f"-c {order}"
    yield compare(connected, ["--free", "P5", "-c"])
    for names in (["P6"], ["2K2"], ["claw", "net"]):
        yield compare(connected, [*free_options(names), "-c"])
    yield compare(connected, ["--free", "odd-hole", "-c"])
    for name in ("P8", f"P{cubic - 3}"):
        yield compare(f"-c -d3 -D3 {cubic}", ["--free", name, "-c"])
    yield compare(str(order), ["-p", "C5", "-c"], threads=2)
    yield compare(f"-c -d2 {order}", ["--where", "3*gamma > n", "-c"], threads=2)


def pruning_blocks(settings: Settings) -> list[str]:
    order = ORDERS[settings.mode][0]
    rows, ratios = [], []
    for flags, question in COUNTEREXAMPLE_SEARCHES:
        options = ["--geng", f"{flags} {order}", *shlex.split(question)]
        work = f"`{shlex.join(options)}`"
        commands = [settings.dompat(*options), settings.dompat(*options, "--prune")]
        whole, pruned = in_turns([partial(run, command) for command in commands],
                                 settings.effort.repeat_for, work)
        require_same_output([whole, pruned], work)
        ratios.append(whole.seconds / pruned.seconds)
        rows.append([work, f"{len(whole.output.split()):,}", markdown.duration(whole.seconds),
                     markdown.duration(pruned.seconds), markdown.ratio(ratios[-1])])
    return [f"On one thread, `--prune` gains {markdown.ratio(statistics.geometric_mean(ratios))} "
            "in the geometric mean:",
            markdown.table(["Work", "Graphs", "Whole", "`--prune`", "Ratio"], rows)]


def size_rows(settings: Settings) -> Iterator[list[str]]:
    first = ORDERS[settings.mode][0]
    for order in range(first, first + (2 if settings.mode == "quick" else 3)):
        result, peak = with_peak_memory(settings.dompat("--geng", f"-c {order}", "--free", "P5",
                                                        "-c"))
        if int(result.output) != P5_FREE_COUNTS[order]:
            raise BenchmarkError(f"wrong number of P5-free graphs on {order} vertices")
        yield [str(order), f"{int(result.output):,}", markdown.duration(result.seconds),
               f"{markdown.figure(peak)} MB"]


def report(settings: Settings, _inputs: Inputs) -> str:
    title = "Conjectures"
    try:
        run(settings.dompat("--geng", 1))
    except Refused:
        return markdown.section(title, "This build has no `--geng`.")
    return markdown.section(
        title,
        "The pipe is `geng` into dompat with the same number of threads, so it has one core "
        "more. In the cubic graphs most of geng's search is dead ends, and the longer path prunes "
        "next to nothing.",
        markdown.table(["Work", "Threads", "Pipe", "`--geng`", "Ratio"],
                       speed_rows(settings)),
        *pruning_blocks(settings),
        "The connected P5-free graphs, on one thread:",
        markdown.table(["Vertices", "Graphs", "Time", "Peak memory"], size_rows(settings)))
