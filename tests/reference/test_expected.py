"""The paper's solvers, inside the pipeline, against the expected lists of the reference data."""
import gzip

import harness


@harness.needs_data
class ExpectedLists(harness.TestCase):
    def check(self, solver, pattern, count, max_order):
        """On `count` Rome graphs of each answer, with at most `max_order` vertices."""
        records = gzip.decompress((harness.DATA / "rome.s6.gz").read_bytes()).splitlines()
        listed = set((harness.DATA / "expected" / f"rome.{pattern}.ids").read_text().split())
        yes, no = ([record + b"\n" for i, record in enumerate(records, 1)
                    if record[1] - 63 <= max_order and (str(i) in listed) == answer][:count]
                   for answer in (True, False))
        self.assertTrue(yes and no)
        result = harness.run(harness.DOMPAT, "--solver", solver, "-p", pattern, "-g",
                             stdin=b"".join(no + yes))
        if b"not part of this build" in result.stderr:
            self.skipTest(result.stderr.decode())
        self.assertEqual((result.returncode, result.stdout), (0, b"".join(yes)))

    def test_the_searches(self):
        for solver in ("proto", "tailored", "enumerate"):
            for pattern in ("M3", "C5", "P5"):
                with self.subTest(solver=solver, pattern=pattern):
                    self.check(solver, pattern, 3000, 62)

    def test_the_models(self):
        for solver, count, max_order in (("sat", 15, 15), ("sat-ladder", 15, 15), ("ilp", 2, 10)):
            with self.subTest(solver=solver):
                self.check(solver, "P5", count, max_order)


if __name__ == "__main__":
    harness.main()
