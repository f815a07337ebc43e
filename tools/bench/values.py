"""The values of expressions on small, cubic and large graphs, beside nauty's countg."""
import math
from collections.abc import Iterator
from functools import partial

from bench import markdown
from bench.inputs import Inputs
from bench.process import BenchmarkError, Run, repeated, run, with_peak_memory
from bench.settings import Settings

# Each with its letter in countg, if it has one.
POLYNOMIAL = {"leaves": "", "bipartite": "", "girth": "g", "planar": "", "matching": "",
              "diameter": "Z", "radius": "z", "connectivity": ""}
NP_HARD = {"alpha": "h", "omega": "k", "gamma_roman": "", "gamma_k(2)": "", "gamma_d(2)": "",
           "gamma_upper": "", "count_smallest(any:1..)": "", "count(any:1..)": ""}


def group_sizes(result: Run, header_lines: int) -> list[int]:
    """Sorted, as countg has other names for infinity."""
    return sorted(int(line.split()[1]) for line in result.output.splitlines()[header_lines:])


def rows(settings: Settings, inputs: Inputs) -> Iterator[list[str]]:
    effort = settings.effort
    order, part = effort.geng_order, "0/50" if effort.scale == 1 else "0/1"
    small = inputs.made(f"geng-c{order}-{part}.g6", ["nauty-geng", "-qc", order, part])
    small_count = small.read_bytes().count(b"\n")
    cubic = inputs.random("-r3", [inputs.scaled(40)], effort.sample)
    side = math.isqrt(effort.sparse_order)
    grid = inputs.made(f"grid{side}.s6", ["nauty-genspecialg", "-qs", f"-G-{side},-{side}"])
    for name, letter in {**POLYNOMIAL, **NP_HARD}.items():
        tally = partial(settings.dompat, "--tally", name)
        ours = repeated(tally(small), effort.repeat_for)
        row = [f"`{name}`", markdown.duration(ours.seconds / small_count), "", "", ""]
        if letter:
            theirs = run(["nauty-countg", "-q1", f"--{letter}", small])
            if group_sizes(theirs, 0) != group_sizes(ours, 1):
                raise BenchmarkError(f"countg differs on {name}")
            row[2] = markdown.duration(theirs.seconds / small_count)
        if name in POLYNOMIAL:
            result, peak = with_peak_memory(tally(grid))
            row[4] = f"{markdown.duration(result.seconds)}, {markdown.figure(peak)} MB"
        else:
            row[3] = markdown.duration(run(tally(cubic)).seconds / effort.sample)
        yield row


def report(settings: Settings, inputs: Inputs) -> str:
    return markdown.section(
        "Values",
        "`--tally VALUE` on one thread, as the whole process's time for each graph. The small "
        "graphs are a sample of the connected ones, and the cubic graphs are random.",
        markdown.table(["Value", f"{settings.effort.geng_order} vertices", "`countg`",
                        f"Cubic, {inputs.scaled(40)} vertices",
                        f"Grid, {math.isqrt(settings.effort.sparse_order) ** 2:,} vertices"],
                       rows(settings, inputs)))
