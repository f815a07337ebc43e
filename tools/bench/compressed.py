"""Compressed input: the time on one thread and on two, and how many cores it can feed."""
import statistics
from functools import partial
from pathlib import Path

from bench import markdown
from bench.inputs import Inputs
from bench.process import Run, in_turns, require_same_output, run
from bench.settings import Settings

PARTS = {"full": 64, "quick": 64, "smoke": 3}
QUERY = ["-c", "-p", "P5"]


def in_parts(inputs: Inputs, plain: Path, program: str, *options: str) -> Path:
    """A folder of files that hold equal shares of the lines."""
    parts = PARTS[inputs.settings.mode]
    folder = inputs.settings.cache / f"{plain.name}.{program}-{parts}"
    if not folder.exists():
        draft = folder.with_name(folder.name + ".partial")
        draft.mkdir(exist_ok=True)
        run(["split", "-d", f"-nl/{parts}", f"--filter={program} {' '.join(options)} > \"$FILE\"",
             plain, draft / "part"])
        draft.rename(folder)
    return folder


def repacked(inputs: Inputs, plain: Path) -> Path:
    path = plain.with_name(plain.name + ".repacked.zst")
    if not path.exists():
        run(inputs.settings.dompat("--free", "K64", "-g", "-o", path, plain))
    return path


def forms(inputs: Inputs) -> dict[str, Path]:
    plain = inputs.geng()
    found = {"gzip": inputs.compressed(plain, "gzip"),
             "zstd, repacked with `-o`": repacked(inputs, plain)}
    if inputs.settings.mode == "quick":
        return found
    parts = PARTS[inputs.settings.mode]
    return {"plain": plain, "zstd": inputs.compressed(plain, "zstd"), **found,
            "pzstd": inputs.compressed(plain, "pzstd"),
            f"zstd, {parts} files": in_parts(inputs, plain, "zstd"),
            f"gzip, {parts} files": in_parts(inputs, plain, "gzip"),
            f"xz, {parts} files": in_parts(inputs, plain, "xz", "-0")}


def files_of(path: Path) -> list[Path]:
    return sorted(path.iterdir()) if path.is_dir() else [path]


def cores(settings: Settings, program: Path, whole: Run, paths: list[Path]) -> str:
    """The time of the whole run over that of its serial part, for inputs read one after another."""
    driver = program.with_name("dompat-measure")
    if not driver.exists():
        return "–"
    return markdown.figure(whole.seconds / statistics.median(
        sum(float(run([driver, "serial", "--file", path]).output) for path in paths)
        for _ in range(3 if settings.mode == "full" else 1)))


def row(settings: Settings, name: str, path: Path) -> list[str]:
    program = settings.build / "dompat"
    runs = in_turns([partial(run, [each, "-q", "-j", threads, *QUERY, *files_of(path)])
                     for threads in (1, 2) for each in (program, settings.baseline)],
                    2 * settings.effort.repeat_for, name)
    require_same_output(runs, name)
    return [name, *(f"{markdown.duration(new.seconds)}, {markdown.ratio(old.seconds / new.seconds)}"
                    for new, old in (runs[:2], runs[2:])),
            cores(settings, program, runs[0], [path]),
            cores(settings, settings.baseline, runs[1], files_of(path))]


def report(settings: Settings, inputs: Inputs) -> str:
    return markdown.section(
        "Compressed input",
        f"`{' '.join(QUERY)}` on `geng {settings.effort.geng_order}`, which is about the least "
        "work for each byte. A ratio is the time of 1.1 over dompat's. The cores at which a case "
        "saturates are computed, not observed: the time on one thread, over the part of the "
        "reading that cannot be done side by side. For several files that part is the slowest "
        "file, which holds as long as the files fit in the memory for reading ahead.",
        markdown.table(["Input", "1 thread", "2 threads", "Saturates at (cores)", "1.1 does at"],
                       (row(settings, name, path) for name, path in forms(inputs).items())))
