"""The graphs to measure on: the published data sets, or generated ones."""
import dataclasses
import re
from pathlib import Path

from bench.process import BenchmarkError, Command, run
from bench.settings import Settings

PAPER_PATTERNS = ["M3", "C5", "P5"]
LARGER_MATCHINGS = ["M4", "M5"]

# M3 has the paper's sizes. The others keep `tailored` busy for a second or two.
OV_SIZES = {"M3": [45, 10], "C5": [30], "P5": [25], "M4": [16, 6], "M5": [7, 4]}


@dataclasses.dataclass(frozen=True)
class DataSet:
    name: str
    paths: tuple[Path, ...]


@dataclasses.dataclass(frozen=True)
class Kind:
    """A published data set, and the random graphs that stand in for it."""
    file: str
    stand_in: str
    model: str  # nauty-genrang's option
    orders: range
    count: int  # for each order


KINDS = {
    "rome": Kind("rome.s6.gz", "random trees", "-t", range(10, 111, 10), 100),
    "hog": Kind("hog.g6.zst", "random 4-regular", "-r4", range(10, 61, 10), 3000),
    "hog-hard": Kind("hog-hard.g6", "G(n, 1/4)", "-P1/4", range(20, 81, 10), 10),
    "dimacs": Kind("dimacs.g6", "G(n, 3/5)", "-P3/5", range(100, 301, 50), 4),
}


class Inputs:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings

    def made(self, name: str, *commands: Command) -> Path:
        """The joined output of `commands`, kept for later runs under a name that determines it."""
        path = self.settings.cache / re.sub(r"[^\w.,-]+", "_", name)
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            partial = path.with_name(path.name + ".partial")
            with partial.open("wb") as file:
                for command in commands:
                    run(command, stdout=file)
            partial.rename(path)
        return path

    def scaled(self, size: int) -> int:
        return max(2, round(size * self.settings.effort.scale))

    def published(self, file: str) -> Path | None:
        if self.settings.data is None:
            return None
        if not (self.settings.data / file).is_file():
            raise BenchmarkError(f"--data: {self.settings.data} lacks {file}")
        return self.settings.data / file

    def data_set(self, name: str) -> DataSet:
        kind = KINDS[name]
        if path := self.published(kind.file):
            return DataSet(name, (path,))
        orders = [max(10, self.scaled(order)) for order in kind.orders]
        count = round(kind.count * self.settings.effort.scale ** 3) or 1
        return DataSet(kind.stand_in, (self.random(kind.model, orders, count),))

    def random(self, model: str, orders: list[int], count: int) -> Path:
        return self.made(f"random{model}-{orders}-{count}.g6",
                         *(["nauty-genrang", "-gq", f"-S{seed}", model, order, count]
                           for seed, order in enumerate(orders, 1)))

    def ov(self, pattern: str, answer: str, count: int, *, seed: int = 1, sizes: str = "") -> Path:
        sizes = sizes or self.ov_sizes(pattern)
        return self.made(f"ov-{pattern}-{sizes}-{answer}-{count}-{seed}.g6",
                         [self.settings.build / "dompat-ov", "-p", pattern, "--sizes", sizes,
                          "--answer", answer, "--count", count, "--seed", seed])

    def ov_sizes(self, pattern: str) -> str:
        return ",".join(str(self.scaled(size)) for size in OV_SIZES[pattern])

    def ov_file(self, pattern: str, answer: str) -> Path:
        published = self.published(f"ov-M3-{answer}.g6.zst") if pattern == "M3" else None
        return published or self.ov(pattern, answer, self.settings.effort.sample)

    def geng(self) -> Path:
        order = self.settings.effort.geng_order
        return self.made(f"geng{order}.g6", ["nauty-geng", "-q", order])

    def compressed(self, path: Path, program: str) -> Path:
        return self.made(f"{path.name}.{program}", [program, "-c", path])

    def unpacked(self, path: Path) -> Path:
        """Made afresh, since the file may change."""
        if path.suffix != ".zst":
            return path
        plain = self.settings.cache / path.stem
        plain.parent.mkdir(parents=True, exist_ok=True)
        plain.write_bytes(run(["zstd", "-dc", path]).output)
        return plain

    def users_sets(self) -> list[DataSet]:
        names = [path.name for path in self.settings.files]
        return [DataSet(path.name if names.count(path.name) == 1 else str(path), (path,))
                for path in self.settings.files]

    def patterns(self, *extra: str) -> list[str]:
        return self.settings.patterns or [*PAPER_PATTERNS, *extra]
