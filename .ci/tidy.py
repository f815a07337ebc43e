#!/usr/bin/env python3
"""tidy.py BUILD FILE... runs clang-tidy so that it sees every FILE.

Most of its time goes on library headers, so it takes the build's unity units. A file that none of
them includes is checked alone.
"""
import concurrent.futures
import json
import os
import re
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
INCLUDE_FOLDERS = [ROOT, ROOT / "lib", ROOT / "lib/include", ROOT / "tests/support"]


def reach(path: Path, reached: set[Path]) -> set[Path]:
    """Adds the file, and the project's files that it includes, to `reached`."""
    if path not in reached:
        reached.add(path)
        for name in re.findall(r'^#include ["<](.+)[">]', path.read_text(), re.MULTILINE):
            found = [folder / name for folder in [path.parent, *INCLUDE_FOLDERS]]
            for included in [candidate for candidate in found if candidate.is_file()][:1]:
                reach(included.resolve(), reached)
    return reached


def check(unit: Path, flags: list[str]) -> bool:
    began = time.monotonic()
    result = subprocess.run(["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy",
                             "--extra-arg=-Wno-unknown-warning-option", str(unit), *flags],
                            capture_output=True, text=True, check=False)
    report = result.stdout + result.stderr if result.returncode != 0 else ""
    print(f"{report}{time.monotonic() - began:4.0f} s {os.path.relpath(unit, ROOT)}", flush=True)
    return result.returncode == 0


def main() -> None:
    build = Path(sys.argv[1])
    commands = json.loads((build / "compile_commands.json").read_text())
    units = {Path(command["file"]).resolve(): ["-p", str(build)] for command in commands}
    reached: set[Path] = set()
    for unit in units:
        reach(unit, reached)
    for path in sorted((Path(name).resolve() for name in sys.argv[2:]), key=lambda p: p.suffix):
        if path not in reached:
            units[path] = ["--", "-xc++", "-std=c++20", "-Wno-pragma-once-outside-header",
                           *(f"-I{folder}" for folder in INCLUDE_FOLDERS)]
            reach(path, reached)

    largest_first = sorted(units, key=lambda unit: -len(reach(unit, set())))
    with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(lambda unit: check(unit, units[unit]), largest_first))
    sys.exit(0 if all(passed) else 1)


if __name__ == "__main__":
    main()
