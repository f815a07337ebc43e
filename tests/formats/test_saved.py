"""Files as people and programs really save them, with their right readings."""
import csv
import pathlib

import harness
import reading
from reading import canonical


@harness.needs_data
class Saved(reading.TestCase):
    FOLDER = harness.DATA / "saved"

    def setUp(self):
        super().setUp()
        with (self.FOLDER / "expected.tsv").open() as file:
            self.rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
        self.assertTrue(self.rows)

    def check(self, row, result, may_refuse):
        if row["reading"] == "refuse":
            self.assert_refuses(result, row["graphs"].strip("-"))
        elif not (result.errors and may_refuse):
            self.assertEqual(result.errors, [])
            self.assertEqual(canonical(result.graphs), canonical(row["graphs"].split()))

    def test_every_row_holds_and_all_advice_is_safe(self):
        paths = [self.FOLDER / row["file"] for row in self.rows]
        for row, path, result in zip(self.rows, paths, self.read_files(*paths)):
            with self.subTest(row["file"]):
                self.check(row, result, row["reading"] == "either")
                for error in result.errors:
                    self.assertRegex(error, rf"{row['file']}\S*: line \d+: ")
                for name in result.advised_formats():
                    self.check(row, self.read_files("--format", name, path)[0], True)

    def test_no_file_is_misread_without_its_extension(self):
        contents = [(self.FOLDER / row["file"]).read_bytes() for row in self.rows]
        for row, result in zip(self.rows, self.read_each(contents, "--piece", 5)):
            with self.subTest(row["file"]):
                self.check(row, result, pathlib.Path(row["file"]).suffix in (".edges", ".graph")
                           or row["reading"] == "either")


class MoreSaved(Saved):
    FOLDER = harness.DATA / "more-saved"


if __name__ == "__main__":
    harness.main()
