"""The paper's solvers, inside the pipeline, against the expected lists of the reference data."""
import gzip

import harness


@harness.needs_data
class ExpectedLists(harness.TestCase):
    def check(self, solver, pattern, count, max_order):
        """On the first `count` of the Rome graphs that have at most `max_order` vertices."""
        records = gzip.decompress((harness.DATA / "rome.s6.gz").read_bytes()).splitlines()
        ids = [i for i, record in enumerate(records, 1) if record[1] - 63 <= max_order][:count]
        result = harness.run(harness.DOMPAT, "--solver", solver, "-p", pattern,
                             stdin=b"".join(records[i - 1] + b"\n" for i in ids))
        if b"not part of this build" in result.stderr:
            self.skipTest(result.stderr.decode())
        self.assertEqual(result.returncode, 0, result.stderr)
        listed = (harness.DATA / "expected" / f"rome.{pattern}.ids").read_bytes().split()
        expected = sorted(set(ids).intersection(map(int, listed)))
        self.assertTrue(0 < len(expected) < count)
        self.assertEqual([ids[int(word) - 1] for word in result.stdout.split()], expected)

    def test_the_searches(self):
        for solver in ("proto", "tailored", "enumerate"):
            for pattern in ("M3", "C5", "P5"):
                with self.subTest(solver=solver, pattern=pattern):
                    self.check(solver, pattern, 3000, 62)

    def test_the_models(self):
        for solver, count, max_order in (("sat", 30, 15), ("sat-ladder", 30, 15), ("ilp", 4, 10)):
            with self.subTest(solver=solver):
                self.check(solver, "P5", count, max_order)


if __name__ == "__main__":
    harness.main()
