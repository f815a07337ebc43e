"""The benchmark's options, and how much time each mode spends."""
import argparse
import dataclasses
from pathlib import Path

from bench.release import build_release

ROOT = Path(__file__).resolve().parents[2]
SEARCH_SOLVERS = ["auto", "proto", "tailored"]
BASELINES = ["enumerate", "sat", "sat-ladder", "ilp"]


@dataclasses.dataclass(frozen=True)
class Effort:
    """Times are in seconds."""
    limit: float  # for one graph, with auto, proto or tailored
    budget: float  # after which such a solver starts no further graph of a file
    baseline_limit: float
    baseline_budget: float
    cap: float  # for one whole process on hard graphs
    repeat_for: float  # short runs are repeated for this long, and the median counts
    long_search: float  # what the single hard graph must take on one thread
    sample: int  # graphs in each generated file of uniformly hard ones
    scale: float  # of the orders and set sizes of generated hard graphs
    geng_order: int
    piped_graphs: int
    sparse_order: int
    cost_samples: int


EFFORTS = {
    "full": Effort(limit=6, budget=2, baseline_limit=1.5, baseline_budget=1, cap=90,
                   repeat_for=0.5, long_search=0.5, sample=30, scale=1, geng_order=10,
                   piped_graphs=10**8, sparse_order=10**6, cost_samples=8),
    "quick": Effort(limit=1, budget=0.4, baseline_limit=0.4, baseline_budget=0.2, cap=10,
                    repeat_for=0.2, long_search=0.2, sample=8, scale=1, geng_order=10,
                    piped_graphs=10**7, sparse_order=10**5, cost_samples=2),
    "smoke": Effort(limit=0.5, budget=0.005, baseline_limit=0.02, baseline_budget=0.005, cap=0.5,
                    repeat_for=0, long_search=0, sample=1, scale=0.2, geng_order=6,
                    piped_graphs=1000, sparse_order=1000, cost_samples=1),
}


@dataclasses.dataclass(frozen=True)
class Settings:
    effort: Effort
    sections: list[str]
    files: list[Path]
    data: Path | None
    patterns: list[str]
    solvers: list[str]
    build: Path
    out: Path
    cache: Path
    mode: str  # a key of EFFORTS
    given_baseline: Path | None

    @property
    def baseline(self) -> Path:
        """The dompat of release 1.1.0."""
        return self.given_baseline or build_release(ROOT, self.cache / "release-1.1")

    def dompat(self, *arguments: object, threads: int = 1) -> list[object]:
        return [self.build / "dompat", "-q", "-j", threads, *arguments]

    def driver(self, *arguments: object) -> list[object]:
        return [self.build / "dompat-measure", *arguments]


def positive(text: str) -> float:
    if not 0 < float(text) < 1e6:
        raise argparse.ArgumentTypeError(f"{text} is not between 0 and a million")
    return float(text)


TIME_OPTIONS = {
    "limit": "for one graph, with auto, proto or tailored",
    "budget": "for one file, with auto, proto or tailored",
    "baseline_limit": "for one graph, with the other solvers",
    "baseline_budget": "for one file, with the other solvers",
    "cap": "for one whole process in the section hard",
}


def make_parser(sections: list[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        description="Measures dompat, the paper's solvers and nauty's tools, and compares their "
                    "answers. Writes report.md, times.csv and cactus.png.")
    add = parser.add_argument
    add("files", nargs="*", type=Path, metavar="FILE",
        help="graphs for the sections solvers and hard, which are then the default")
    add("--data", type=Path, metavar="DIR",
        help="the published data sets; without them or FILEs, graphs are generated")
    add("--mode", choices=list(EFFORTS), default="full",
        help="full (default) takes about an hour; smoke only shows that everything runs")
    add("--quick", dest="mode", action="store_const", const="quick", help="about 6 minutes")
    add("--section", action="append", choices=sections, help="only this section; repeatable")
    add("-p", "--pattern", action="append", default=[],
        help="for the sections solvers and hard; repeatable (default: M3, C5 and P5)")
    add("--solver", action="append", choices=SEARCH_SOLVERS + BASELINES,
        help="for the section solvers; repeatable (default: all)")
    for name, purpose in TIME_OPTIONS.items():
        add("--" + name.replace("_", "-"), type=positive, metavar="S", help="seconds " + purpose)
    add("--build", type=Path, default=ROOT / "build", metavar="DIR", help="default: build")
    add("--baseline", type=Path, metavar="PROGRAM",
        help="the dompat of release 1.1.0 (default: built from this checkout's history)")
    add("--out", type=Path, metavar="DIR", help="for the results (default: BUILD/benchmark)")
    add("--cache", type=Path, metavar="DIR", help="for generated graphs (default: OUT/inputs)")
    return parser


def parse_settings(sections: list[str]) -> Settings:
    parser = make_parser(sections)
    options = parser.parse_intermixed_args()
    build = options.build.resolve()
    for program in ("dompat", "dompat-measure", "dompat-ov"):
        if not (build / program).is_file():
            parser.error(f"{build / program} is missing; build the project first")
    for path in options.files:
        if not path.is_file():
            parser.error(f"{path} is not a file")
    if options.data and not options.data.is_dir():
        parser.error(f"--data: {options.data} is not a folder")
    times = {name: getattr(options, name) for name in TIME_OPTIONS if getattr(options, name)}
    out = options.out or build / "benchmark"
    return Settings(
        effort=dataclasses.replace(EFFORTS[options.mode], **times),
        sections=options.section or (["solvers", "hard"] if options.files else sections),
        files=list(dict.fromkeys(options.files)), data=options.data,
        patterns=list(dict.fromkeys(options.pattern)),
        solvers=list(dict.fromkeys(options.solver or SEARCH_SOLVERS + BASELINES)),
        build=build, out=out, cache=options.cache or out / "inputs", mode=options.mode,
        # A smoke run measures nothing, so this build may stand in.
        given_baseline=options.baseline or (build / "dompat" if options.mode == "smoke" else None))
