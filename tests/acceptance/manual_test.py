"""Runs every command of every page of the manual, in the page's order.

A console block has "$ command" lines, each followed by its standard output. In an sh block, and in
an indented one that starts with a program, only the status counts: 0, unless a comment says
"exits N". install_test.py builds the C++ and CMake blocks.
"""
import os
import re
import shlex
import shutil
import sys

import harness
import pages
from harness import BUILD, ROOT

SYNOPSIS = re.compile(r"\]\.\.\.")
RUNS_THE_TESTS = re.compile(r"^(\w+=\S+ )*(tools/test\.sh|\.ci/run)\b")
INSTALLS = re.compile(r"\b(apt-get|cmake|cpack|pip)\b")
HAS_MODULE = (BUILD / "python/dompat/__init__.py").is_file()

STAND_INS = {
    "bin/python3": f'exec {shlex.quote(sys.executable)} "$@"',
    "bin/sudo": 'exec "$@"',
    "bin/apt-get": 'PATH=${PATH#*:} exec apt-get --simulate "$@"',
    # tests/tools/slurm.sh tests the real one.
    "bin/sbatch": r"""
        while [[ $1 == -* ]]; do [[ $1 != --array=* ]] || ranges=${1#*=}; shift; done
        for range in ${ranges//,/ }; do
          for task in $(seq "${range%-*}" "${range#*-}"); do SLURM_ARRAY_TASK_ID=$task "$@"; done
        done""",
    "tools/run.sh": 'exec dompat "$@"',
    # tests/tools/test_benchmark.py runs the other sections.
    "tools/benchmark.py": f'exec {shlex.quote(str(ROOT / "tools/benchmark.py"))} "$@" --mode smoke '
                          '--section start-up --build build --out results',
}


class Scratch(harness.TestCase):
    def setUp(self):
        """Makes the scratch folder look like a checkout whose build is the one under test."""
        super().setUp()
        for name, target in (("examples", ROOT / "examples"), ("build", BUILD)):
            (self.folder / name).symlink_to(target)
        for name in ("bin", "tools", "DIR"):
            (self.folder / name).mkdir()
        for name, script in STAND_INS.items():
            self.write(name, f"#!/bin/bash -e\n{script}\n".encode()).chmod(0o755)
        self.write("graphs.g6", harness.nauty("geng", "-q", 6))
        self.write("graph.g6", b"IsP@OkWHG\n")
        self.environment = {
            "PATH": f"{self.folder / 'bin'}:{BUILD}:{os.environ['PATH']}", "HOME": str(self.folder),
            "PYTHONPATH": str(BUILD / "python"), "PYTHONDONTWRITEBYTECODE": "1"}

    def check(self, *command, statuses=(0,), cwd=None, **variables):
        result = harness.run(*command, cwd=cwd or self.folder,
                             env={**self.environment, **variables})
        self.assertIn(result.returncode, statuses,
                      (result.stdout + result.stderr).decode("latin-1"))
        return result.stdout.decode()


class Manual(Scratch):
    def check_page(self, page):
        for block in pages.blocks(page):
            with self.subTest(block.text):
                if block.language in ("python", "pycon"):
                    self.check_python(block)
                elif block.language in ("console", "sh") or self.starts_with_program(block):
                    self.check_commands(block)
                elif block.language in ("cpp", "cmake"):
                    self.assertEqual(page.name, "library.md", "no test builds this block")
                else:
                    self.assertIn(block.language, ("", "text", "json"), "no test runs this block")

    def starts_with_program(self, block):
        word = re.sub(r"^(\w+=\S+ )*", "", block.text).split()[0]
        return not block.language and not SYNOPSIS.search(block.text) and (
            word in ("for", "cd", "{") or re.match(r"(\./|\.ci/|build/|tools/|tests/|dompat)", word)
            or shutil.which(word, path=self.environment["PATH"]))

    def check_python(self, block):
        if not HAS_MODULE:
            self.skipTest("the Python module is not built")
        path = self.write("block.txt", block.text.encode())
        self.check("python3", *(["-m", "doctest"] if block.language == "pycon" else []), path)

    def check_commands(self, block):
        commands = block.commands()
        self.assertTrue(commands)
        commands = [each for each in commands if not RUNS_THE_TESTS.match(each[0])]
        if INSTALLS.search(block.text):
            self.check_installation("".join(command for command, _ in commands))
            return
        if "import dompat" in block.text and not HAS_MODULE:
            self.skipTest("the Python module is not built")
        for command, output in commands:
            stated = re.search(r"# .*\bexits (?:with )?(\d+)\b(?! if)", command)
            # 141 is a pipe that `head` closed.
            printed = self.check("bash", "-o", "pipefail", "-c", command,
                                 statuses=[int(stated[1])] if stated else [0, 141])
            if output is not None:
                self.assertEqual(printed, output, command)

    def check_installation(self, script):
        """In the real checkout, where the build is already done. Nothing is installed for good."""
        if BUILD.resolve() != ROOT / "build" or not HAS_MODULE:
            self.skipTest("commands that build need the build folder of tools/test.sh")
        self.check("bash", "-e", "-o", "pipefail", "-c", script, cwd=ROOT, PYTHONPATH="",
                   DESTDIR=str(self.folder), PIP_NO_INDEX="1", DOMPAT_BUILD_DIR=str(BUILD),
                   CMAKE_ARGS=shlex.quote(f"-DPython3_EXECUTABLE={sys.executable}"))


for each_page in pages.PAGES:
    setattr(Manual, "test_" + re.sub(r"\W", "_", each_page.stem.lower()),
            lambda self, page=each_page: self.check_page(page))


class Sources(Scratch):
    def test_every_prompt_and_program_is_in_a_block_that_is_found(self):
        for page in pages.PAGES:
            shown = re.findall(r"^ *(?:\$ |>>> ).*|^    (?:dompat|nauty-|tools/).*",
                               page.read_text(encoding="utf-8"), re.MULTILINE)
            found = "".join(block.text for block in pages.blocks(page))
            self.assertEqual([line for line in shown if line.strip() not in found], [], page.name)

    def test_the_page_of_methods_names_each_switch(self):
        tuning = (ROOT / "lib/search/basis/tuning.hpp").read_text()
        source = (ROOT / "lib/methods/problem/switches.hpp").read_text() + tuning.split("};")[0]
        switches = set(re.findall(r"bool (\w+) = true", source))
        self.assertIn("gain_bound", switches)
        named = re.findall(r"`(\w+)`", (ROOT / "docs/methods.md").read_text(encoding="utf-8"))
        self.assertEqual(switches - set(named), set())

    def test_example_database_comes_from_its_script(self):
        self.check("examples/make-database.sh", "made.zst")
        self.assertEqual(self.check("zstd", "-dc", "made.zst"),
                         self.check("zstd", "-dc", "examples/sample.g6.zst"))


if __name__ == "__main__":
    harness.main()
