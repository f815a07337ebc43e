#!/usr/bin/env python3
"""What worked with an earlier release still works, and what it stored still opens.

The files in release1/ are those of 1.0.0 (commit 250f775), and those in release1.1/ of 1.1.0
(commit bc6b01e). Never change their results by hand; to add a command, run

    DOMPAT_BUILD=ITS-BUILD PYTHONPATH=tests/support tests/acceptance/promises_test.py --record
"""
import json
import os
import pathlib
import re
import shutil
import signal
import subprocess
import sys
import time
import unittest

import harness
from harness import BUILD, ROOT

HERE = pathlib.Path(__file__).parent
GRAPHS = HERE / "release1/graphs.g6"
INPUTS = [GRAPHS, HERE / "release1/named.csv"]
HAS_GENG = b"built without" not in harness.run(harness.DOMPAT, "--geng", 1).stderr

# A witness may be another one, so only its length counts. A summary may gain members.
FILTERS = r"""
witness() { sed -E ':a; s/(\t[^\t]+\t[v ]*|"witness":\[[v,]*)[0-9]+([0-9 ]*$|[],])/\1v\2/; ta'; }
summary() { python3 -c 'import json, sys; s = json.load(sys.stdin)
print([s[k] for k in "format_version complete inputs shard totals dropped_edges output".split()],
      [s["options"][key] for key in "patterns contains free all invert print timeout".split()])'; }
"""

COPIES_BEFORE = 32  # of graphs.g6 before a checkpoint: enough for one whole frame and a little more

# What a later release uses only if its build finds it.
OPTIONAL = re.compile("clp|coinutils", re.IGNORECASE)


def shell(command, folder):
    result = harness.run("bash", "-o", "pipefail", "-c", FILTERS + command, cwd=folder,
                         env={"PATH": f"{BUILD}:{os.environ['PATH']}", "LC_ALL": "C"})
    return f"{result.stdout.decode()}[status {result.returncode}]\n"


def checked(*command, cwd, **options):
    result = harness.run(*command, cwd=cwd, **options)
    assert result.returncode == 0, (command, (result.stdout + result.stderr).decode("latin-1"))
    return result.stdout


def dependencies(build):
    """What configuring has looked for outside the toolchain, and what the client is linked with."""
    cache = re.findall(r"^(\w+):(?:FILE)?PATH=", (build / "CMakeCache.txt").read_text(),
                       re.MULTILINE)
    link = (build / "CMakeFiles/client.dir/link.txt").read_text()
    return {*(name for name in cache if not name.startswith("CMAKE_")),
            *re.findall(r"(?:/lib| -l)([\w+-]+)(?=\.a|\.so|\s)", link)}


def holds_results(checkpoint):
    """A tally's rows, or text in the partial file and, if that is compressed, after it too."""
    stored = json.loads(checkpoint.read_bytes())
    is_compressed = checkpoint.suffixes[0] in (".zst", ".gz")
    return stored.get("tally") or (stored["output"]["bytes"] > 0
                                   and (stored["output"]["pending"] or not is_compressed))


class Promises:
    """The tests of one release, and the recording of their files with that release."""
    STORED: pathlib.Path
    PLANS: dict[str, list[str]]
    INTERRUPTED: dict[str, list[str]]  # the arguments of the run that wrote each output

    def setUp(self):
        super().setUp()
        for path in INPUTS:
            shutil.copy(path, self.folder)

    def check(self, *command, **options):
        return checked(*command, cwd=self.folder, **options)

    def commands(self):
        return re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)",
                          (self.STORED / "commands.txt").read_text(), re.MULTILINE)

    def client(self):
        return json.loads((self.STORED / "client.json").read_text())

    def configure_client(self, *options):
        self.check("cmake", "-S", self.STORED / "client", "-B", "client", "-G", "Unix Makefiles",
                   *options)
        return dependencies(self.folder / "client")

    def installed_client(self):
        self.check("cmake", "--install", BUILD, "--prefix", "prefix")
        needs = self.configure_client(f"-DCMAKE_PREFIX_PATH={self.folder / 'prefix'}")
        self.check("cmake", "--build", "client")
        return needs, self.check(self.folder / "client/client").decode()

    def assert_needs_no_more(self, needs, stored):
        self.assertIn("tbb", needs)
        self.assertEqual([name for name in needs - set(stored) if not OPTIONAL.search(name)], [])

    def skip_without_geng(self, arguments, stored=None):
        """What a run has stored holds only for its release of nauty."""
        if "--geng" not in arguments:
            return
        if not HAS_GENG:
            self.skipTest("built without geng")
        if stored:
            summary = self.check(harness.DOMPAT, "--geng", 1, "-o", "one", "--summary", "-")
            if len({json.loads(text)["options"]["nauty"]
                    for text in (summary, stored.read_bytes())}) > 1:
                self.skipTest("built with another release of nauty")

    def test_commands(self):
        self.assertGreater(len(self.commands()), 30)
        for command, output in self.commands():
            with self.subTest(command):
                self.skip_without_geng(command)
                self.assertEqual(shell(command, self.folder), output)

    def test_checkpoints(self):
        shutil.copytree(self.STORED / "checkpoints", self.folder, dirs_exist_ok=True)
        graphs = GRAPHS.read_bytes() * 3 * COPIES_BEFORE
        for name, arguments in self.INTERRUPTED.items():
            with self.subTest(name):
                checkpoint = self.folder / f"{name}.checkpoint"
                self.skip_without_geng(arguments, checkpoint)
                self.assertTrue(holds_results(checkpoint))
                self.assertIn(b"resuming after", self.dompat(*arguments, "--resume", "-o", name,
                                                             stdin=graphs).stderr)
                unpack = {".zst": ["zstd", "-dc"], ".gz": ["gzip", "-dc"]}.get(
                    pathlib.Path(name).suffix, ["cat"])
                self.assertTrue(self.check(*unpack, name)
                                == self.dompat(*arguments, stdin=graphs).stdout)

    def test_cluster_plans_with_a_finished_part(self):
        for name, arguments in self.PLANS.items():
            with self.subTest(name):
                shutil.copytree(self.STORED / "plans" / name, self.folder / name)
                self.skip_without_geng(arguments, self.folder / name / "part-0.json")
                self.assertEqual(self.check(BUILD / "dompat-parts", "todo", name), b"1\n2\n")
                self.assertEqual(self.finish_plan(name),
                                 (self.STORED / f"plans/{name}.txt").read_bytes())

    def finish_plan(self, name):
        for part in (1, 2):
            self.check(BUILD / "dompat-parts", "run", name, part)
        return self.check(BUILD / "dompat-merge", name)

    @unittest.skipIf(harness.SANITIZED, "a sanitized build is not for installing")
    def test_a_client_of_the_installed_library(self):
        needs, output = self.installed_client()
        self.assertEqual(output, self.client()["output"])
        self.assert_needs_no_more(needs, self.client()["installed"])

    @unittest.skipIf(harness.SANITIZED, "it does not use this build")
    def test_a_subproject_needs_no_further_package(self):
        without_clp = "-DCMAKE_IGNORE_PATH=/usr/include/coin;/usr/include/coin-or"
        needs = self.configure_client(f"-DDOMPAT_SOURCE={ROOT}", without_clp)
        self.assert_needs_no_more(needs, self.client()["subproject"])
        self.assertEqual(needs & {"Clp", "CoinUtils"}, set())

    def record_checkpoint(self, name, arguments):
        """Interrupts the run ever later, until its checkpoint has results."""
        checkpoint = self.folder / f"{name}.checkpoint"
        for milliseconds in range(10, 2000, 5):
            with subprocess.Popen([harness.DOMPAT, "-q", *arguments, "--resume", "-o", name],
                                  cwd=self.folder, bufsize=0, stdin=subprocess.PIPE) as process:
                if "--geng" not in arguments:
                    process.stdin.write(GRAPHS.read_bytes() * COPIES_BEFORE)
                    while not checkpoint.exists():
                        time.sleep(0.1)
                time.sleep(milliseconds / 1000)
                process.send_signal(signal.SIGTERM)
                process.wait()
            if checkpoint.exists() and holds_results(checkpoint):
                break
        (self.STORED / "checkpoints").mkdir(exist_ok=True)
        for path in self.folder.glob(f"{name}.*"):  # a tally has no partial output
            shutil.copy(path, self.STORED / "checkpoints")

    def record_plan(self, name, arguments):
        self.check(BUILD / "dompat-parts", "plan", name, "--parts", 3, *arguments)
        plan = self.folder / name / "plan.json"
        plan.write_text(plan.read_text().replace(str(self.folder.resolve()), "."))  # for anywhere
        self.check(BUILD / "dompat-parts", "run", name, 0)
        shutil.copytree(self.folder / name, self.STORED / "plans" / name, dirs_exist_ok=True)
        (self.STORED / f"plans/{name}.txt").write_bytes(self.finish_plan(name))

    def record(self):
        (self.STORED / "commands.txt").write_text("".join(
            [f"$ {command}\n{shell(command, self.folder)}" for command, _ in self.commands()]))
        for name, arguments in self.INTERRUPTED.items():
            self.record_checkpoint(name, arguments)
        for name, arguments in self.PLANS.items():
            self.record_plan(name, arguments)
        installed, output = self.installed_client()
        shutil.rmtree(self.folder / "client")
        source = re.findall(r"dompat_SOURCE_DIR:STATIC=(.*)", harness.CACHE.read_text())[0]
        subproject = self.configure_client(f"-DDOMPAT_SOURCE={source}")
        (self.STORED / "client.json").write_text(json.dumps(
            {"output": output, "installed": sorted(installed), "subproject": sorted(subproject)},
            indent=1) + "\n")


class Release1(Promises, harness.TestCase):
    STORED = HERE / "release1"
    PLANS = {"files": ["--compress", "--", "-p", "C5", "graphs.g6"],
             "producer": ["--producer", "nauty-geng -q 7", "--", "-p", "K2", "-c"]}
    INTERRUPTED = {name: ["--free", "K30", "-g"] for name in ("out.zst", "out.gz")}


class Release11(Promises, harness.TestCase):
    STORED = HERE / "release1.1"
    PLANS = {"geng": ["--", "--geng", "-c 6..8", "--free", "claw", "--where", "gamma > 2"],
             "tally": ["--", "--tally", "gamma,gamma_c/gamma_t", "graphs.g6"]}
    INTERRUPTED = {
        "geng.out": ["--geng", "-c 8..9", "--free", "C4", "--where", "gamma > 3", "--positions"],
        "shard.tsv": ["--geng", "8..9", "--shard", "1/3", "--tally", "gamma,gamma_t > 3"],
        "tally.tsv": ["--tally", "gamma/n,gamma_c", "-p", "I2.."]}

    def python_client(self):
        return self.check(sys.executable, "-B", self.STORED / "client/client.py",
                          env={"PYTHONPATH": str(BUILD / "python")})

    @unittest.skipUnless((BUILD / "python/dompat/__init__.py").exists(), "no Python module")
    def test_a_client_of_the_python_module(self):
        self.assertEqual(self.python_client().decode(), (self.STORED / "python.txt").read_text())

    def record(self):
        super().record()
        (self.STORED / "python.txt").write_bytes(self.python_client())


if __name__ == "__main__":
    if sys.argv[1:] == ["--record"]:
        version = harness.run(harness.DOMPAT, "-V").stdout.split()[1]
        {b"1.0.0": Release1, b"1.1.0": Release11}[version]("record").debug()
    else:
        harness.main()
