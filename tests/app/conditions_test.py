"""--where and --tally on files."""
import collections
import json
from fractions import Fraction

import harness
from running import C5, I3, K3, K4, P3, TestCase, hard_graph

SIZES = {"gamma": "any:1..", "gamma_i": "I1..", "gamma_t": "total:2..",
         "gamma_c": "connected:1..", "gamma_pr": "paired:2.."}
SAMPLE = K3 + P3 + K4 + C5 + I3


class Conditions(TestCase):
    def rows(self, *arguments, **options):
        return [line.split("\t") for line in self.lines(*arguments, **options)]

    def test_a_tally_of_the_sizes_is_that_of_the_table(self):
        graphs = harness.nauty("geng", "-q", 7)
        patterns = [word for pattern in [*SIZES.values(), "M1.."] for word in ("-p", pattern)]
        groups = collections.defaultdict(list)
        for name, _, _, *cells in self.rows("--print", "table", *patterns, stdin=graphs)[1:]:
            sizes = [99 if cell == "no" else int(cell) for cell in cells]
            groups[(*sizes[:-1], min(99, 2 * sizes[-1]))].append(name)
        expected = [[*("none" if size == 99 else str(size) for size in sizes), str(len(names)),
                     names[0]] for sizes, names in sorted(groups.items())]
        for threads in (1, 3):
            self.assertEqual(
                self.rows("--tally", ",".join(SIZES), "--tally", " size(M1..)", "-j", threads,
                          stdin=graphs), [[*SIZES, "size(M1..)", "count", "example"], *expected])

    def test_measures_agree_with_pickg(self):
        graphs = harness.nauty("geng", "-q", 7)
        sparse = harness.nauty("copyg", "-qs", stdin=graphs)
        for condition, flags in (("m == 9 and n = 7", "-e9"), ("mindeg >= 2", "-d2:"),
                                 ("maxdeg = 3 && components = 2", "-D3 -cc2")):
            for stdin in (graphs, sparse):
                self.assertEqual(self.dompat("-g", "--where", condition, stdin=stdin).stdout,
                                 harness.nauty("pickg", "-q", *flags.split(), stdin=stdin))

    def test_conditions_are_filters(self):
        self.assertEqual(self.lines("--where", "m > 2", "--where", "n < 5", stdin=SAMPLE),
                         ["1", "3"])
        result = self.dompat("--where", "m > 2", "-vp", "K1", stdin=SAMPLE)
        self.assertEqual(result.stdout, b"4\n")
        self.assertIn(b"5 graphs read, 3 considered, 1 selected", result.stderr)
        self.assertEqual(self.lines("--where", "n = 4", "-p", "K2", stdin=SAMPLE), ["3"])
        for condition in ("gamma_t > 0", "not gamma_t < 0", "n/m > 0"):
            self.assertEqual(self.lines("--where", condition, "-c", stdin=SAMPLE), ["4"])

    def test_fractions_truths_and_none_are_in_order(self):
        rows = self.rows("--tally", "(3-n)/m,gamma_t = 2", "--positions", stdin=SAMPLE + b"?\n")
        self.assertEqual(rows[1:],
                         [["4", "-2/5", "false", "1", "4"], ["3", "-1/6", "true", "1", "3"],
                          ["1", "0", "true", "2", "1"], ["6", "none", "false", "1", "6"],
                          ["5", "none", "none", "1", "5"]])
        values = [row[0] for row in self.rows("--tally", "m/n-2", "-p", "K1..",
                                              stdin=harness.nauty("geng", "-q", 6))[1:]]
        self.assertEqual(values, sorted(set(values), key=Fraction))
        self.assertEqual(self.rows("--tally", "n"), [["n", "count", "example"]])
        self.assertEqual(self.rows("--tally", "gamma,mindeg,components", stdin=b"?\n")[1],
                         ["0", "none", "0", "1", "1"])

    def test_the_size_of_a_file_is_that_of_its_smallest_match(self):
        self.write("patterns.g6", C5 + P3 + b"A_\n")
        self.assertEqual(self.rows("--tally", "size(@patterns.g6),size(K1,2)", stdin=C5)[1][:2],
                         ["3", "3"])

    def test_users_text_stays_text(self):
        self.write("in.tsv", b"id\tgraph6\n=1+1\tBw\n")
        self.assertEqual(self.lines("--tally=-n\t+1", "in.tsv"),
                         ["'-n\\t+1\tcount\texample", "-2\t1\t'=1+1"])

    def test_time_matters_only_where_the_outcome_depends_on_it(self):
        self.write("in.g6", K3 + hard_graph())
        hurry = ("--timeout", 0.05, "in.g6")
        self.assertEqual(self.lines("--where", "size(I15) = 15 or n > 3", *hurry), ["2"])
        self.assertEqual(self.lines("--where", "gamma > 2", "in.g6"), ["2"])
        self.assertEqual(self.lines("--where", "size(I15) = 15 or gamma < 400", "--timeout", 8,
                                    "in.g6"), ["1", "2"])
        self.assertEqual(self.lines("--tally", "gamma", "--where", "n < 9", "in.g6")[1:],
                         ["1\t1\t1"])
        self.assertEqual(self.lines("--where", "size(I15) = 15", *hurry, status=3), [])
        result = self.dompat("--tally", "gamma", *hurry, status=3)
        self.assertEqual(result.stdout, b"gamma\tcount\texample\n1\t1\t1\n")
        self.assertIn(b"graph 2 is undecided", result.stderr)

    def test_mistakes(self):
        message = self.dompat("--where", "5*gama > n", status=2).stderr.decode().splitlines()
        self.assertIn("column 3", message[0])
        self.assertEqual(message[1].index("gama"), message[2].index("^"))
        for more in ("-c", "-g", "-w", "--copies=count", "--print=table", "--tally=n,"):
            self.dompat("--tally", "n", "-p", "K1", more, status=2)
        result = self.dompat("--tally", f"n*{2**62}", stdin=b"@\nBw\n", status=1)
        self.assertEqual(result.stdout, b"")
        self.assertIn(b"graph 2: arithmetic overflow", result.stderr)

    def test_a_tally_resumes(self):
        arguments = ("--tally", "m/n,gamma_t", "--where", "n > 1", "-o", "out", "--resume")
        process = self.start(*arguments)
        process.stdin.write(SAMPLE)
        path = self.folder / "out.checkpoint"
        self.await_condition(
            lambda: path.exists() and json.loads(path.read_text())["totals"]["read"] == 5)
        process.kill()
        process.wait()
        self.dompat(*arguments, "--where", "n > 2", stdin=SAMPLE * 2, status=2)
        self.assertIn(b"resuming after 5", self.dompat(*arguments, stdin=SAMPLE * 2).stderr)
        self.assertEqual((self.folder / "out").read_bytes(),
                         self.dompat(*arguments[:4], stdin=SAMPLE * 2).stdout)


if __name__ == "__main__":
    harness.main()
