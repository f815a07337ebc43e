"""Long searches for one pattern, beside the last release."""
import dataclasses
from pathlib import Path

from bench import markdown
from bench.hard import against
from bench.inputs import Inputs
from bench.machine import cpu_levels
from bench.process import Run, require_same_output, run
from bench.settings import Settings

SCALES = {"full": 1.0, "quick": 0.6, "smoke": 0.1}  # of the generated graphs' orders
CAPS = {"full": 10.0, "quick": 0.5, "smoke": 0.5}  # seconds for one process
OV_SIZES = {"M3": [68], "P5": [120], "M4": [50, 10]}  # larger ones take minutes to generate
RANDOM_GRAPHS = [("M4", "1/4", 240), ("C7", "1/4", 280), ("M3", "9/25", 400)]
LARGE_PATTERNS = ["C7", "P7", "M4", "P8", "C9", "P10", "M5", "petersen", "C11", "P11"]
# Their lines in dimacs.g6, and the patterns that are slow in them.
OUTLIERS = {"san400_0.5_1": (46, ["C8", "P7", "P8", "petersen"]), "DSJR500.5": (4, ["M6"])}


@dataclasses.dataclass(frozen=True)
class Work:
    name: str
    path: Path
    patterns: list[str]  # each is a run of its own


def generated(settings: Settings, inputs: Inputs) -> list[Work]:
    def scaled(size: int) -> int:
        return max(2, round(size * SCALES[settings.mode]))

    works = []
    for pattern, sizes in OV_SIZES.items():
        listed = ",".join(str(scaled(size)) for size in sizes)
        works.append(Work(f"OV no-instance, sets of {listed}",
                          inputs.ov(pattern, "no", 1, sizes=listed), [pattern]))
    for pattern, density, order in RANDOM_GRAPHS:
        works.append(Work(f"G({scaled(order)}, {density})",
                          inputs.random(f"-P{density}", [scaled(order)], 1), [pattern]))
    return works


def databases(settings: Settings, inputs: Inputs) -> list[Work]:
    patterns = LARGE_PATTERNS if settings.mode == "full" else LARGE_PATTERNS[:1]
    hog_hard, dimacs = inputs.data_set("hog-hard"), inputs.data_set("dimacs")
    works = [Work(hog_hard.name, hog_hard.paths[0], patterns)]
    if settings.data is None:
        return [*works, Work(dimacs.name, dimacs.paths[0], patterns)]
    others = ";".join(f"{line}d" for line, _ in OUTLIERS.values())
    works.append(Work("dimacs without the next two",
                      inputs.made(f"dimacs-{others}.g6", ["sed", others, dimacs.paths[0]]),
                      patterns))
    for name, (line, slow_patterns) in OUTLIERS.items():
        path = inputs.made(f"dimacs-{line}.g6", ["sed", "-n", f"{line}p", dimacs.paths[0]])
        works += [Work(name, path, [pattern]) for pattern in slow_patterns]
    return works


def row(settings: Settings, work: Work, levels: list[str]) -> list[str]:
    name = f"{work.name}, {', '.join(work.patterns)}"
    cap = CAPS[settings.mode]
    rounds = []
    for pattern in work.patterns:
        command = settings.dompat("-c", "-p", pattern, work.path)
        rounds.append([run([settings.baseline, *command[1:]], cap=cap),
                       *(run(command, cap=cap, cpu=level) for level in levels)])
        require_same_output(rounds[-1], name)
    old, *new = (Run(sum(each.seconds for each in runs), 0, b"", any(each.capped for each in runs))
                 for runs in zip(*rounds))
    selected = ", ".join(runs[1].output.decode().strip() or "?" for runs in rounds)
    return [name, selected, markdown.duration(old.seconds, old.capped),
            *(against(each, old.seconds, at_least=old.capped) for each in new)]


def report(settings: Settings, inputs: Inputs) -> str:
    levels = cpu_levels(settings.build)
    works = generated(settings, inputs) + databases(settings, inputs)
    return markdown.section(
        "Long searches",
        "Whole processes on one thread, each run once; a row with several patterns adds up a run "
        "for each. The ratio is the time of release 1.1 over this build's. A "
        f"run is stopped after {CAPS[settings.mode]:g} s, and ≥ marks the bound that follows.",
        markdown.table(["Work", "Selected", "1.1", *levels],
                       (row(settings, work, levels) for work in works)))
