"""--columns, --non-dominating and --stats."""
import itertools
import json

import harness
from running import C5, I3, I70, K3, K4, P3, TestCase, graph6, hard_graph

P7 = graph6(7, lambda u, v: v == u + 1)


class Columns(TestCase):
    def rows(self, *arguments, **options):
        return [line.split("\t") for line in self.lines(*arguments, **options)]

    def test_they_need_no_pattern_and_are_written_as_in_a_tally(self):
        self.assertEqual(
            self.rows("--columns", "gamma/n,max(n, m)", "--columns", "gamma_t > 2", stdin=C5 + I3),
            [["id", "n", "m", "gamma/n", "max(n, m)", "gamma_t > 2"],
             ["1", "5", "5", "2/5", "5", "true"], ["2", "3", "0", "1", "3", "none"]])

    def test_they_follow_the_patterns_for_every_considered_graph(self):
        self.assertEqual(
            self.rows("--columns=-n", "-p", "K1", "--where", "m > 0", "--positions",
                      stdin=I3 + K3 + C5),
            [["position", "id", "n", "m", "K1", "'-n"],
             ["2", "2", "3", "3", "yes", "-3"], ["3", "3", "5", "5", "no", "-5"]])

    def test_they_agree_with_the_cells_of_patterns(self):
        rows = self.rows("-p", "connected:1..", "--columns", "gamma_c", "--timeout", 600,
                         stdin=harness.nauty("geng", "-q", 6))[1:]
        self.assertEqual(len(rows), 156)
        self.assertEqual([row[3] for row in rows], [row[4].replace("none", "no") for row in rows])

    def test_a_hard_column_leaves_only_itself_unknown(self):
        result = self.dompat("--columns", "gamma,size(K1..2) + 1,n", "--timeout", 0.5,
                             stdin=hard_graph(), status=3)
        self.assertEqual(result.stdout.splitlines()[1].split(b"\t")[3:],
                         [b"unknown", b"none", b"500"])
        self.assertIn(b"graph 1 is undecided", result.stderr)

    def test_a_resumed_table_is_whole(self):
        arguments = ("--columns", "gamma", "-o", "out", "--resume", "--summary", "summary")
        self.dompat(*arguments, stdin=C5 + b"Dh\n", status=1)
        self.dompat("--columns", "gamma_t", *arguments[2:], stdin=C5 + K3, status=2)
        self.assertIn(b"resuming after 1", self.dompat(*arguments, stdin=C5 + K3).stderr)
        self.assertEqual((self.folder / "out").read_text(),
                         "id\tn\tm\tgamma\n1\t5\t5\t2\n2\t3\t3\t1\n")
        options = json.loads((self.folder / "summary").read_text())["options"]
        self.assertEqual([options[key] for key in ("print", "columns", "tally")],
                         ["table", ["gamma"], None])

    def test_usage(self):
        for more in (["-c"], ["-g"], ["--tally", "n"], ["--print", "jsonl"], ["-p", "K1", "-w"],
                     ["-p", "K1", "--copies", "count"]):
            self.dompat("--columns", "n", *more, status=2)
        self.assertIn(b"gama", self.dompat("--columns", "gama", status=2).stderr)


class NonDominating(TestCase):
    def test_it_selects_what_contains_does(self):
        graphs = harness.nauty("geng", "-q", 7)
        for pattern in ("claw", "C4..", "M2", "tree:5"):
            self.assertEqual(self.lines("-p", pattern, "--non-dominating", stdin=graphs),
                             self.lines("--contains", pattern, stdin=graphs))

    def test_witnesses_and_copies(self):
        search = ("--non-dominating", "-p")
        self.assertEqual(self.lines(*search, "P2..", "-w", stdin=P7)[0][:5], "1\tP2\t")
        self.assertEqual(self.lines(*search, "P2..4", "--copies", "count", stdin=P7),
                         ["1\tP2\t6", "1\tP3\t5", "1\tP4\t4"])
        copies = self.lines(*search, "P3", "--non-induced", "--copies", "list", stdin=K4)
        self.assertEqual(sorted(sorted(line.split()[2:]) for line in copies),
                         [list(triple) for triple in itertools.combinations("0123", 3)])

    def test_sizes_still_dominate(self):
        self.assertEqual(self.lines("--non-dominating", "-p", "any:1..", "--columns", "gamma",
                                    stdin=P7)[1], "1\t7\t6\t1\t3")

    def test_it_needs_a_pattern(self):
        self.dompat("--non-dominating", "--contains", "K2", status=2)


class Statistics(TestCase):
    def table(self, *arguments, **options):
        result = self.dompat("-q", "--stats", *arguments, **options)
        self.assertEqual(result.stdout, self.dompat(*arguments, **options).stdout)
        return [line[len("dompat: "):].rsplit(maxsplit=2)
                for line in result.stderr.decode().splitlines() if "critical path" not in line]

    def test_the_table_sums_over_threads(self):
        graphs = graph6(70, lambda u, v: v - u in (1, 9)) * 6 + I70
        tables = [self.table("-p", "any:1..", "-w", "-j", threads, stdin=graphs)
                  for threads in (1, 3)]
        for header, *rows in tables:
            self.assertEqual(header, ["method", "settled", "work"])
            self.assertGreaterEqual(sum(int(row[1]) for row in rows), 7)
            self.assertAlmostEqual(sum(float(row[2][:-1]) for row in rows), 100, delta=1)
        self.assertEqual(*([row[:2] for row in table] for table in tables))

    def test_another_solver_has_none(self):
        result = self.dompat("-q", "--stats", "-p", "K1", "--solver", "enumerate", stdin=P3)
        self.assertIn(b"only --solver auto", result.stderr)


if __name__ == "__main__":
    harness.main()
