"""Tables and figures for the report."""
import math
import textwrap
from collections.abc import Iterable, Sequence


def figure(value: float) -> str:
    """Three significant digits, without an exponent."""
    if value == 0:
        return "0"
    decimals = 2 - math.floor(math.log10(float(f"{value:.3g}")))
    return f"{round(value, decimals):,.{max(decimals, 0)}f}"


def duration(seconds: float, at_least: bool = False) -> str:
    unit, scale = ("s", 1) if seconds >= 1 else ("ms", 10**3) if seconds >= 1e-3 else ("µs", 10**6)
    return f"{'≥ ' if at_least else ''}{figure(seconds * scale)} {unit}"


def ratio(value: float, at_least: bool = False) -> str:
    return f"{'≥ ' if at_least else ''}{figure(value)}×"


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    def line(cells: Sequence[object]) -> str:
        return "| " + " | ".join(str(cell).replace("|", r"\|") for cell in cells) + " |"
    return "\n".join([line(header), "|---" * len(header) + "|", *map(line, rows)])


def section(title: str, *blocks: str) -> str:
    """Tables stay as they are, and paragraphs are wrapped."""
    wrapped = [block if block.startswith("|")
               else textwrap.fill(block, 100, break_long_words=False, break_on_hyphens=False)
               for block in blocks]
    return "\n\n".join([f"### {title}", *wrapped])
