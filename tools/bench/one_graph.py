"""One hard graph on two threads, and what its critical path allows for more."""
import re
import statistics
import subprocess
from collections.abc import Callable
from functools import partial
from pathlib import Path

from bench import markdown
from bench.inputs import Inputs
from bench.process import BenchmarkError, in_turns, require_same_output, run
from bench.ranges import Asker
from bench.settings import Settings

LEAST_SECONDS = {"full": 2.0, "quick": 0.2, "smoke": 0.0}  # on one thread
CAP_FACTOR = 8  # a graph that takes so many times as long is passed over
MAX_STEPS = 30

# A pattern, the degree of the random graphs, and an order at which they begin to be hard.
REGULAR = [("any:1..", 3, 196), ("P1..", 3, 94), ("C3..", 3, 100), ("I1..", 4, 142),
           ("total:2..", 5, 122)]


def first_hard(settings: Settings, pattern: str, make: Callable[[int], Path]) -> Path:
    """make(0), make(1) and so on grow harder."""
    least = LEAST_SECONDS[settings.mode]
    for step in range(MAX_STEPS):
        result = run(settings.dompat("-w", "-p", pattern, make(step)), cap=CAP_FACTOR * least)
        if result.seconds >= least and not result.capped:
            return make(step)
    raise BenchmarkError(f"no graph takes about {least:g} s for {pattern}")


def computed_speed_up(command: list[object]) -> str:
    errors = subprocess.run([*map(str, command), "--stats"], capture_output=True, text=True,
                            check=True).stderr
    found = re.search(r"work over critical path: (\S+)", errors)
    return markdown.ratio(float(found[1]) if found else 1)


def report(settings: Settings, inputs: Inputs) -> str:
    def regular(degree: int, first: int, step: int) -> Path:
        return inputs.random(f"-r{degree}", [2 * (inputs.scaled(first) // 2 + step)], 1)

    def grid(step: int) -> Path:
        side = inputs.scaled(11)
        return Asker(settings, inputs).grid(side + step // 4, side + step // 4 + step % 4)

    cases = [*((pattern, f"random, degree {degree}", partial(regular, degree, first))
               for pattern, degree, first in REGULAR), ("connected:1..", "grid", partial(grid))]
    rows, ratios = [], []
    for pattern, name, make in cases:
        path = first_hard(settings, pattern, make)
        commands = [settings.dompat("-w", "-p", pattern, path, threads=count) for count in (1, 2)]
        one, two = in_turns([partial(run, command) for command in commands],
                            8 * settings.effort.repeat_for, pattern)
        require_same_output([one, two], pattern)
        ratios.append(one.seconds / two.seconds)
        order = run(settings.dompat("--columns", "n", path)).output.split()[-1].decode()
        rows.append([f"`{pattern}`", name, order, markdown.duration(one.seconds),
                     markdown.ratio(ratios[-1]), computed_speed_up(commands[1])])
    return markdown.section(
        "One graph on several threads",
        f"A smallest match in the first graph of its sort that takes "
        f"{LEAST_SECONDS[settings.mode]:g} s. In the geometric mean, two threads are "
        f"{markdown.ratio(statistics.geometric_mean(ratios))} as fast as one. The figure for 64 "
        "cores is computed and not observed: it is the counted work over its critical path.",
        markdown.table(["Pattern", "Graph", "Vertices", "1 thread", "2 threads",
                        "64 cores, computed"], rows))
