"""What the tests of the built programs share."""
import os
import pathlib
import subprocess
import sys
import tempfile
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
BUILD = pathlib.Path(os.environ.get("DOMPAT_BUILD", ROOT / "build"))
DOMPAT = BUILD / "dompat"
DATA = pathlib.Path(os.environ.get("DOMPAT_DATA", ROOT.parent / "shared" / "data"))
CACHE = BUILD / "CMakeCache.txt"
SANITIZED = CACHE.exists() and "-fsanitize=" in CACHE.read_text()

needs_data = unittest.skipUnless(DATA.is_dir(), f"no reference data in {DATA}")
slow = unittest.skipUnless(os.environ.get("DOMPAT_SLOW_TESTS"), "slow; set DOMPAT_SLOW_TESTS=1")


def run(*command, stdin=b"", env=None, cwd=None):
    """Runs a command to its end and captures its output as bytes."""
    return subprocess.run([str(word) for word in command], input=stdin, capture_output=True,
                          env={**os.environ, **(env or {})}, cwd=cwd, timeout=600, check=False)


def nauty(tool, *arguments, stdin=b""):
    """The output of one of nauty's tools."""
    result = run(f"nauty-{tool}", *arguments, stdin=stdin)
    result.check_returncode()
    return result.stdout


class TestCase(unittest.TestCase):
    """Gives each test a scratch folder."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)

    def write(self, name, content):
        path = self.folder / name
        path.write_bytes(content)
        return path

    def dompat(self, *arguments, status=0, **options):
        """Runs dompat in the scratch folder and checks its exit status."""
        result = run(DOMPAT, *arguments, cwd=self.folder, **options)
        self.assertEqual(result.returncode, status, (arguments, result.stderr))
        return result


def main():
    result = unittest.main(exit=False, verbosity=2).result
    if not result.wasSuccessful() or result.testsRun + len(result.skipped) == 0:
        sys.exit(1)
    sys.exit(77 if len(result.skipped) >= result.testsRun else 0)
