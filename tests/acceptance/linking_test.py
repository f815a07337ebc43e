"""The program is linked as any other is, and its errors pass through the shared libraries."""
import shutil
import unittest

import harness


class Linking(harness.TestCase):
    def test_the_program_is_position_independent_and_names_its_libraries(self):
        if not shutil.which("readelf"):
            self.skipTest("no readelf")
        listing = harness.run("readelf", "--dynamic", harness.DOMPAT, env={"LC_ALL": "C"}).stdout
        self.assertRegex(listing, rb"FLAGS_1.* PIE")
        for library in (rb"libtbb", rb"lib(std)?c\+\+"):
            self.assertRegex(listing, rb"NEEDED.*\[" + library)


@unittest.skipIf(harness.SANITIZED, "the sanitizer needs more address space than these limits")
class Exhaustion(harness.TestCase):
    def test_running_out_of_memory_is_reported(self):
        self.write("in", b"Bw\n" + b"?" * 60_000_000)
        result = harness.run("bash", "-c", 'ulimit -v 50000; exec "$0" -p K1 -j 1 in',
                             harness.DOMPAT, cwd=self.folder)
        self.assertEqual((result.returncode, result.stdout), (1, b"1\n"))
        self.assertIn(b"out of memory", result.stderr)

    def test_an_exception_from_inside_tbb_reaches_the_program(self):
        self.write("in", b"Bw\n" * 3_000_000)
        result = harness.run("bash", "-c", 'ulimit -v 200000; exec "$0" -c -p K1 -j 300 in',
                             harness.DOMPAT, cwd=self.folder)
        self.assertEqual((result.returncode, result.stdout), (1, b""), result.stderr)
        self.assertIn(b"the run is incomplete", result.stderr)


if __name__ == "__main__":
    harness.main()
