"""--prune beside shards, checkpoints and summaries. geng_test.py has its rules."""
import json
import unittest

import harness
from running import TestCase

SEARCH = ("--geng", "-c 5..8", "-v", "-p", "any:1..2")


@unittest.skipIf(harness.run(harness.DOMPAT, "--geng", 1).returncode != 0, "built without geng")
class Pruning(TestCase):
    def summary(self, *arguments):
        self.dompat(*arguments, "--summary", "summary")
        return json.loads((self.folder / "summary").read_text())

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
