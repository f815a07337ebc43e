"""--help, the manual page, the completions and docs/command-line.md."""
import re
import shutil

import harness
from running import TestCase


def long_options(text):
    return set(re.findall(r"--[a-z][a-z-]+", text))


class Guide(TestCase):
    def test_help_starts_with_examples_and_is_short(self):
        lines = self.lines("--help")
        self.assertEqual(lines[0], "Examples:")
        self.assertLessEqual(len(lines), 42)
        self.assertLessEqual(max(map(len, lines)), 80)

    def test_version_names_the_code_path(self):
        self.assertIn("portable", self.lines("--version", env={"DOMPAT_CPU": "portable"})[0])
        self.dompat("--version", env={"DOMPAT_CPU": "abacus"}, status=2)

    def test_every_option_is_documented(self):
        options = long_options("\n".join(self.lines("--help")))
        self.assertIn("--max-record-bytes", options)
        for path in (harness.BUILD / "dompat.1", harness.BUILD / "_dompat",
                     harness.ROOT / "docs" / "command-line.md"):
            self.assertEqual(options - long_options(path.read_text().replace("\\-", "-")), set())

    def test_the_manual_page_formats_cleanly(self):
        if not shutil.which("groff"):
            self.skipTest("no groff")
        result = harness.run("groff", "-man", "-ww", "-Tascii", harness.BUILD / "dompat.1")
        self.assertEqual((result.returncode, result.stderr), (0, b""))

    def test_bash_completion(self):
        def offers(previous, current):
            script = 'source "$1"; _dompat dompat "$3" "$2"; printf "%s\\n" "${COMPREPLY[@]}"'
            result = harness.run("bash", "-c", script, "-", harness.BUILD / "dompat.bash",
                                 previous, current, cwd=self.folder)
            return result.stdout.decode().splitlines()
        self.write("my graphs.g6", b"")
        self.assertEqual(offers("dompat", "--wit"), ["--witness"])
        self.assertEqual(offers("--solver", "pro"), ["proto"])
        self.assertEqual(offers("--print", "j"), ["jsonl"])
        self.assertEqual(offers("-p", "pet"), ["petersen"])
        self.assertEqual(offers("-c", "my"), ["my graphs.g6"])


if __name__ == "__main__":
    harness.main()
