"""Runs the console blocks of the manual: "$ command" lines, each followed by its standard output.

A command goes on in the next line after a backslash or a pipe, and to the end of a here-document.
"""
import os
import re

import harness
from harness import BUILD, ROOT

COMMAND = re.compile(r"^\$ (.*<<'(\w+)'\n(?:.*\n)*?\2\n|(?:.*[\\|]\n)*.*\n)((?:(?!\$ ).*\n)*)",
                     re.MULTILINE)


def examples(page):
    blocks = re.findall(r"^```console\n(.*?)^```$", page.read_text(), re.MULTILINE | re.DOTALL)
    return [(command, output) for block in blocks for command, _, output in COMMAND.findall(block)]


class ManualTest(harness.TestCase):
    def setUp(self):
        """Makes the scratch folder look like a checkout whose build is the one under test."""
        super().setUp()
        (self.folder / "examples").symlink_to(ROOT / "examples")
        (self.folder / "build").symlink_to(BUILD)
        (self.folder / "tools").mkdir()
        (self.folder / "tools/run.sh").symlink_to(harness.DOMPAT)

    def check_page(self, name, at_least):
        found = examples(ROOT / name)
        self.assertGreaterEqual(len(found), at_least)
        for command, output in found:
            with self.subTest(command):
                result = harness.run("bash", "-o", "pipefail", "-c", command, cwd=self.folder,
                                     env={"PATH": f"{BUILD}:{os.environ['PATH']}"})
                # 141 is a pipe that `head` closed.
                self.assertIn(result.returncode, (0, 141), result.stderr)
                self.assertEqual(result.stdout.decode(), output)

    def test_readme(self):
        self.check_page("README.md", 1)

    def test_recipes(self):
        self.check_page("docs/recipes.md", 10)

    def test_clusters(self):
        self.check_page("docs/clusters.md", 3)

    def test_example_database_comes_from_its_script(self):
        made = self.folder / "made.zst"
        harness.run(ROOT / "examples/make-database.sh", made).check_returncode()
        self.assertEqual(harness.run("zstd", "-dc", made).stdout,
                         harness.run("zstd", "-dc", ROOT / "examples/sample.g6.zst").stdout)


if __name__ == "__main__":
    harness.main()
