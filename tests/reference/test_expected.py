"""The paper's solvers, inside the pipeline, against the expected lists of the reference data."""
import gzip

import harness


@harness.needs_data
class ExpectedLists(harness.TestCase):
    def check(self, solver, pattern, count):
        """On the first `count` of the Rome graphs."""
        records = gzip.decompress((harness.DATA / "rome.s6.gz").read_bytes()).splitlines(True)
        result = harness.run(harness.DOMPAT, "--solver", solver, "-p", pattern,
                             stdin=b"".join(records[:count]))
        if b"not part of this build" in result.stderr:
            self.skipTest(result.stderr.decode())
        listed = (harness.DATA / "expected" / f"rome.{pattern}.ids").read_bytes().split()
        expected = [word for word in listed if int(word) <= count]
        self.assertTrue(expected)
        self.assertEqual((result.returncode, result.stdout.split()), (0, expected))

    def test_the_searches(self):
        for solver in ("proto", "tailored", "enumerate"):
            for pattern in ("M3", "C5", "P5"):
                with self.subTest(solver=solver, pattern=pattern):
                    self.check(solver, pattern, 3000)

    def test_the_models(self):
        for solver in ("sat", "sat-ladder", "ilp"):
            with self.subTest(solver=solver):
                self.check(solver, "M3", 10)


if __name__ == "__main__":
    harness.main()
