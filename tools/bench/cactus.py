"""Cactus plots: how much of its sample each solver decides within a given time for each graph."""
import importlib
import math
import sys
from pathlib import Path
from typing import Any

from bench.timings import Case

# Okabe and Ito's colours, which stay apart for colour-blind readers.
STYLES = {"auto": ("#000000", "o"), "proto": ("#0072B2", "s"), "tailored": ("#009E73", "^"),
          "enumerate": ("#E69F00", "v"), "sat": ("#D55E00", "D"), "sat-ladder": ("#CC79A7", "P"),
          "ilp": ("#56B4E9", "X")}
MAX_COLUMNS = 4


def draw_case(axes: Any, case: Case) -> None:
    for solver, timings in case.timings.items():
        times = sorted(each.seconds for each in timings.values() if not each.timed_out)
        shares = [100 * rank / len(timings) for rank in range(1, len(times) + 1)]
        colour, marker = STYLES[solver]
        axes.plot(shares, times, label=solver, color=colour, marker=marker, markersize=4,
                  linewidth=1.3, markevery=max(1, len(times) // 8))
    axes.set_title(case.name.replace("$", r"\$"), fontsize=11)
    axes.set(yscale="log", xlim=(0, 104))
    axes.grid(alpha=0.3)


def plot(cases: list[Case], path: Path) -> bool:
    """False where matplotlib is missing."""
    try:
        figure_type = importlib.import_module("matplotlib.figure").Figure
    except ImportError:
        print("benchmark: no plot without matplotlib (Debian: python3-matplotlib)", file=sys.stderr)
        return False
    columns = min(len(cases), MAX_COLUMNS)
    rows = math.ceil(len(cases) / columns)
    figure = figure_type(figsize=(max(3.2 * columns, 8), 2.7 * rows + 1), layout="constrained")
    legend = {}
    for index, case in enumerate(cases):
        axes = figure.add_subplot(rows, columns, index + 1)
        draw_case(axes, case)
        legend.update({line.get_label(): line for line in axes.get_lines()})
    figure.supxlabel("share of the solver's sample that it decided (%)")
    figure.supylabel("seconds for one graph")
    figure.legend(legend.values(), legend, loc="lower center", bbox_to_anchor=(0.5, 1),
                  ncol=len(legend), frameon=False)
    figure.savefig(path, dpi=100, bbox_inches="tight")
    return True
