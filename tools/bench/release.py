"""A build of the last release, 1.1.0, to measure beside."""
import functools
import os
from pathlib import Path

from bench.process import run

COMMIT = "bc6b01e"


@functools.cache
def build_release(checkout: Path, folder: Path) -> Path:
    """Builds it from the checkout's history, unless `folder` already has it."""
    program = folder / "build/dompat"
    if not program.is_file():
        folder.mkdir(parents=True, exist_ok=True)
        archive = folder.resolve() / "source.tar"
        run(["git", "-C", checkout, "archive", "--output", archive, COMMIT])
        run(["tar", "-xf", archive, "-C", folder])
        run(["cmake", "-S", folder, "-B", folder / "build", "-DCMAKE_UNITY_BUILD=ON",
             "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0"])
        run(["cmake", "--build", folder / "build", "--target", "dompat",
             "--parallel", os.cpu_count()])
    return program
