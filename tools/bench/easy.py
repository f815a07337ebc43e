"""Millions of easy graphs: dompat beside nauty's tools."""
import subprocess
from functools import partial
from pathlib import Path

from bench import markdown
from bench.hard import against
from bench.inputs import PAPER_PATTERNS, Inputs
from bench.machine import cpu_levels
from bench.process import in_turns, require_same_output, run
from bench.settings import Settings


def report(settings: Settings, inputs: Inputs) -> str:
    effort = settings.effort
    rows: list[list[str]] = []

    def compare(name: str, tool: list[object], options: str, path: Path) -> None:
        # nauty's output is dropped, since countg's holds its own time. So are long tables.
        stdout = subprocess.PIPE if "-c" in options.split() else subprocess.DEVNULL
        work = f"{name}, `{options}`"
        command = settings.dompat(*options.split(), path)
        theirs, *ours = in_turns(
            [partial(run, tool, stdout=subprocess.DEVNULL),
             partial(run, [settings.baseline, *command[1:]], stdout=stdout),
             *(partial(run, command, cpu=level, stdout=stdout)
               for level in cpu_levels(settings.build))], 2 * effort.repeat_for, work)
        require_same_output(ours, work)
        rows.append([work, f"{markdown.duration(theirs.seconds)}, `{tool[0]}`",
                     *(against(each, theirs.seconds, at_least=False) for each in ours)])

    geng = f"geng {effort.geng_order}"
    mixed = inputs.data_set("hog")
    for name, path in ((geng, inputs.geng()), (mixed.name, inputs.unpacked(mixed.paths[0]))):
        for pattern in PAPER_PATTERNS:
            compare(name, ["nauty-countg", "-q", path], f"-c -p {pattern}", path)
    for options in ("--free P5", "--print table -p any:1.."):
        compare(geng, ["nauty-geng", "-q", effort.geng_order], options, inputs.geng())
    return markdown.section(
        "Easy graphs",
        "Whole processes on one thread, from an uncompressed file. The ratio is nauty's time over "
        "dompat's: `countg` only reads the file, and `geng` generates it.",
        markdown.table(["Work", "nauty", "1.1", *cpu_levels(settings.build)], rows))
