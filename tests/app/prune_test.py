"""--prune against the unpruned run, and beside shards, checkpoints and summaries."""
import json
import shlex
import unittest

import harness
from running import TestCase

SEARCH = ("--geng", "-c 5..8", "-v", "-p", "any:1..2")

# One for each rule, kind and way of ruling a match out.
QUESTIONS = [*(f"-v -p {pattern}" for pattern in (
    "any:1..2", "any:3", "I1..2", "I2..3", "connected:1..3", "total:2..3", "paired:2", "paired:4",
    "tree:1..3", "P1..", "C3..", "M1..", "P3", "K1.. -p P3", "I1..3/2", "claw")),
    "-v --non-induced -p P1..3", "-v --non-induced -p M1..2", "-v --non-induced -p C3..",
    "-v --non-dominating -p P4", "-v --non-dominating --non-induced -p C4",
    *(f"--where '{condition}'" for condition in (
        "gamma > n/3", "gamma_i >= 3 and m < 12", "gamma_t > 3", "2*gamma_c >= n", "gamma_pr > 2",
        "size(P1..) > 3", "gamma = 3", "not gamma < 3 and planar", "gamma >= 3 or gamma = 1"))]
CLASSES = ["-c", "-C -d3", "-d1 -D3", "-t", "-cf", "-b", "-ck", "-T", "-cl", "-m", "-F", "-cS"]


@unittest.skipIf(harness.run(harness.DOMPAT, "--geng", 1).returncode != 0, "built without geng")
class Pruning(TestCase):
    def summary(self, *arguments):
        self.dompat(*arguments, "--summary", "summary")
        return json.loads((self.folder / "summary").read_text())

    def compare(self, graphs, question):
        arguments = ("-q", "--geng", graphs, *shlex.split(question))
        expected = self.dompat(*arguments).stdout
        self.assertEqual(self.dompat(*arguments, "--prune").stdout, expected, arguments)
        return bool(expected)

    def test_each_rule_leaves_the_results_alone(self):
        for question in QUESTIONS:
            self.assertTrue(self.compare("1..8", question), question)

    def test_with_the_options_of_geng_up_to_9_vertices(self):
        for turn, question in enumerate(QUESTIONS):
            self.compare(f"{CLASSES[turn % len(CLASSES)]} 1..9", question)
        self.assertTrue(self.compare("-c 2..9 8:11", "--free K4 --where 'gamma > n/3'"))

    @harness.slow
    def test_each_rule_with_each_option_up_to_9_vertices(self):
        for flags in ("", *CLASSES):
            for question in QUESTIONS:
                self.compare(f"{flags} 1..9", question)

    def test_only_the_totals_change(self):
        self.assertEqual(self.lines(*SEARCH, "--prune"), self.lines(*SEARCH))
        whole, pruned = self.summary(*SEARCH), self.summary(*SEARCH, "--prune")
        self.assertEqual((whole["options"]["prune"], pruned["options"]["prune"]), (None, True))
        self.assertGreater(pruned["totals"]["selected"], 0)
        self.assertLess(pruned["totals"]["read"], whole["totals"]["read"])

    def test_shards_add_up(self):
        shards = [self.lines(*SEARCH, "--prune", "--shard", f"{part}/3") for part in range(3)]
        self.assertCountEqual(sum(shards, []), self.lines(*SEARCH))

    def test_a_run_resumes_only_as_it_began(self):
        search = ("--geng", "-c 12", *SEARCH[2:], "--positions", "--resume", "-o")
        process = self.start(*search, "out", "--prune", "-j", 1)
        partial = self.folder / "out.partial"
        self.await_condition(lambda: partial.exists() and partial.stat().st_size > 0)
        process.terminate()
        process.wait()
        self.assertIn(b"prune", self.dompat(*search, "out", status=2).stderr)

        # The whole search is far too long, so it gets an end a little further on.
        checkpoint = json.loads((self.folder / "out.checkpoint").read_text())
        end = checkpoint["options"]["max_count"] = checkpoint["totals"]["selected"] + 1000
        self.write("out.checkpoint", json.dumps(checkpoint).encode())
        self.assertIn(b"resuming after", self.dompat(*search, "out", "--prune", "-m", end).stderr)
        self.dompat(*search, "whole", "--prune", "-m", end)
        self.assertEqual(*((self.folder / name).read_bytes() for name in ("out", "whole")))

    def test_usage_and_warning(self):
        self.assertIn(b"--geng", self.dompat("-p", "K1", "--prune", status=2).stderr)
        result = self.dompat("-qc", "--geng", 4, "-p", "K1", "--prune")
        self.assertEqual((result.stdout, result.stderr.count(b"warning: ")), (b"4\n", 1))
        self.assertEqual(self.dompat("-q", *SEARCH, "--prune").stderr, b"")


if __name__ == "__main__":
    harness.main()
