"""What the benchmark runs on."""
import functools
import os
import platform
import re
from pathlib import Path

from bench.process import Refused, run
from bench.settings import Settings


@functools.cache
def cpu_levels(build: Path) -> list[str]:
    """The values of DOMPAT_CPU that this processor runs, the best first."""
    def runs_on(level: str) -> bool:
        try:
            run([build / "dompat", "-q", "-p", "K1"], cpu=level)
        except Refused:
            return False
        return True
    return [level for level in ("avx512", "avx2") if runs_on(level)] + ["portable"]


def describe(settings: Settings) -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text() if cpuinfo.exists() else "")
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    version = run([settings.build / "dompat", "--version"]).output.decode().splitlines()[0]
    return (f"Machine: {model[1] if model else platform.machine()}, "
            f"{len(os.sched_getaffinity(0))} CPUs, {memory:.0f} GiB. Program: {version}.")
