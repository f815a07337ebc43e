"""The benchmark runs and compares answers. Nothing here depends on a measured time."""
import csv
import pathlib
import sys

import harness

sys.path.insert(0, str(harness.ROOT / "tools"))

from bench import inputs, markdown, process, solvers, timings  # noqa: E402


def case_of(graph_count, **results):
    """Each solver has a list of (answer, seconds), for the first graphs of one file."""
    path = pathlib.Path("list.g6")
    return timings.Case(inputs.DataSet("list", (path,)), "C5", graph_count, {
        solver: {(path, position): timings.Timing(10, *result)
                 for position, result in enumerate(listed, 1)}
        for solver, listed in results.items()})


class Reports(harness.TestCase):
    def test_a_disagreement_names_the_graph(self):
        case = case_of(2, ilp=[("yes", 1), ("undecided", 1)], auto=[("yes", 1), ("no", 1)],
                       sat=[("yes", 1), ("yes", 1)])
        with self.assertRaisesRegex(process.BenchmarkError, "graph 2, C5: auto says no and sat"):
            case.settled()
        with self.assertRaises(process.BenchmarkError):
            process.require_same_output([process.Run(1, 1, b"1\n"), process.Run(1, 1, b"")], "")

    def test_samples_and_timeouts_are_marked(self):
        case = case_of(4, auto=[("yes", 0.001), ("no", 0.002), ("no", 0.004), ("no", 0.009)],
                       sat=[("yes", 0.5), ("undecided", 1)], ilp=[("undecided", 0.55)])
        self.assertEqual([row[1:] for row in solvers.spread_rows(case, ["auto", "sat", "ilp"])], [
            ["yes", "1", "10 [10, 10]", "1.00", "500", "TO"],
            ["no", "3", "10 [10, 10]", "4.00 [2.00, 9.00]", "TO (1)", "–"]])
        self.assertEqual(solvers.total(case, "auto"), "16.0 ms")
        self.assertEqual(solvers.total(case, "sat"), "≥ 3.00 s (2)")
        self.assertEqual(solvers.ranking(case), "auto < sat ≈ ilp")
        self.assertEqual(case.compared_count(), 1)

    def test_a_capped_run_is_marked_and_a_failed_one_is_not_timed(self):
        self.assertTrue(process.run(["sleep", 600], cap=0.01).capped)
        self.assertFalse(process.run(["true"], cap=600).capped)
        with self.assertRaises(process.BenchmarkError):
            process.run(["false"], cap=600)

    def test_figures(self):
        self.assertEqual([markdown.figure(x) for x in (0, 0.012345, 9.996, 99.96, 12345)],
                         ["0", "0.0123", "10.0", "100", "12,300"])


class Runs(harness.TestCase):
    def benchmark(self, *arguments, status=0):
        result = harness.run(harness.ROOT / "tools" / "benchmark.py", "--mode", "smoke",
                             "--build", harness.BUILD, "--out", self.folder, *arguments,
                             env={"PYTHONDONTWRITEBYTECODE": "1"})
        self.assertEqual(result.returncode, status, result.stderr)
        return result

    def test_every_section_runs_on_generated_graphs(self):
        result = self.benchmark("-p", "M3")
        report = (self.folder / "report.md").read_text(encoding="utf-8")
        self.assertEqual(report.count("\n### "), 19)
        self.assertIn("| OV, M3 | no |", report)
        if b"without matplotlib" not in result.stderr:
            self.assertEqual((self.folder / "cactus.png").read_bytes()[1:4], b"PNG")

    def test_a_users_file_and_a_pattern_that_one_solver_refuses(self):
        path = self.write("a|b.g6", harness.nauty("geng", "-q", 5))
        self.benchmark(path, "-p", "claw", "--budget", 600, "--solver", "proto",
                       "--solver", "tailored")
        with (self.folder / "times.csv").open(newline="") as file:
            rows = list(csv.DictReader(file))
        self.assertEqual([(row["solver"], int(row["position"])) for row in rows],
                         [("proto", position) for position in range(1, 35)])
        self.assertEqual([row["position"] for row in rows if row["answer"] == "yes"],
                         self.dompat("-p", "claw", path).stdout.decode().split())
        self.assertIn(r"| a\|b.g6, claw |", (self.folder / "report.md").read_text(encoding="utf-8"))

    def test_a_bad_file_stops_the_run(self):
        result = self.benchmark(self.write("bad.g6", b"Bw\nDh\n"), status=1)
        self.assertIn(b"bad.g6", result.stderr)


if __name__ == "__main__":
    harness.main()
