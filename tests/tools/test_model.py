"""The files of dompat-model, solved by the cadical and cbc commands."""
import re
import shutil
import unittest

import harness

MODEL = harness.BUILD / "dompat-model"

# Host, pattern, and the witnesses that exist.
QUESTIONS = [
    ("Ch", "K2", [[1, 2], [2, 1]]),  # the path 0-1-2-3
    ("Ch", "P4", [[0, 1, 2, 3], [3, 2, 1, 0]]),
    ("Ch", "K1", []),
    ("Ch", "2K2", []),
    ("Bw", "I2", []),  # K3: only a shared image would do
    ("Bw", "P3", []),
    ("Bw", "K4", []),
    ("Bw", "g6:?", []),
    ("?", "K1", []),
    ("?", "g6:?", [[]]),
    ("KhCGGC@?G?_@", "P10", [list(range(1, 11)), list(range(10, 0, -1))]),  # P12: rows wrap
]


def model(host, pattern, form):
    result = harness.run(MODEL, "-p", pattern, "--as", form, stdin=f"{host}\n".encode())
    result.check_returncode()
    return result.stdout


class Files(harness.TestCase):
    def check(self, form, solve):
        """`solve` gives the true variables, or None."""
        for host, pattern, witnesses in QUESTIONS:
            with self.subTest(host=host, pattern=pattern, form=form):
                true = solve(model(host, pattern, form))
                self.assertEqual(true is not None, bool(witnesses))
                if witnesses:
                    size, order = len(witnesses[0]), ord(host[0]) - 63
                    self.assertIn([v for p in range(size) for v in range(order)
                                   if v * size + p + 1 in true], witnesses)

    @unittest.skipUnless(shutil.which("cadical"), "no cadical command")
    def test_cnf(self):
        def solve(text):
            result = harness.run("cadical", "-q", "--strict", stdin=text)
            self.assertIn(result.returncode, (10, 20), result.stderr)
            if result.returncode == 10:
                return set(map(int, re.findall(rb" (\d+)", result.stdout)))
            return None
        self.check("cnf", solve)
        self.check("cnf-ladder", solve)

    @unittest.skipUnless(shutil.which("cbc"), "no cbc command")
    def test_lp(self):
        def solve(text):
            solution = self.folder / "solution"
            solution.unlink(missing_ok=True)
            harness.run("cbc", self.write("model.lp", text), "solve", "solution", solution)
            report = solution.read_text()
            self.assertRegex(report, "^(Optimal|Infeasible|Integer infeasible)")
            if report.startswith("Optimal"):
                return set(map(int, re.findall(r"x(\d+) +1 ", report)))
            return None
        self.check("lp", solve)

    def test_the_ladder_trades_clauses_for_variables(self):
        pairwise, ladder = (list(map(int, model("KhCGGC@?G?_@", "K2", form).split()[2:4]))
                            for form in ("cnf", "cnf-ladder"))
        self.assertEqual((pairwise[0], ladder[0]), (24, 24 + 2 * 11))
        self.assertEqual(pairwise[1] - ladder[1], 2 * (66 - 32))

    def test_choosing_a_graph(self):
        path = self.write("two.g6", b"Bw\nCh\n")
        self.assertEqual(harness.run(MODEL, "-p", "K2", "--graph", 2, path).stdout,
                         model("Ch", "K2", "cnf"))
        for arguments, status, message in (
                ([path], 2, "several graphs"), ([path, "--graph", 3], 1, "holds 2"),
                ([path, "--graph", 0], 2, "from 1"), ([], 1, "holds 0"),
                ([self.folder / "missing.g6"], 1, "missing.g6")):
            with self.subTest(message):
                result = harness.run(MODEL, "-p", "K2", *arguments)
                self.assertEqual((result.returncode, result.stdout), (status, b""))
                self.assertIn(message, result.stderr.decode())


if __name__ == "__main__":
    harness.main()
