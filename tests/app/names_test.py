"""--names: a vertex's name is data, in every output."""
import json
import re
import shutil
import xml.etree.ElementTree as ElementTree

import harness
from running import K3, P3, TestCase

PACE = b"p ds 6 5\n1 2\n2 3\n3 4\n4 5\n5 6\n"
TREES = b"source,target\nash,oak\noak,elm\nelm,fir\nfir,yew\nyew,box\n"

BARE = ["oak", "007", "a-b", "a=b", "x,y", "Erdős", "図", "back\\N", "<b>&amp;", "y" * 400]
QUOTED = ["two words", "a\tb", "a\nb", "no\u00a0break", '"]; evil -- x', "O'Hara", "=1+1", "@A1",
          "+1", "-5", "\x1b[2J"]


def star(names):
    """Its leaves are its only dominating independent set of their number."""
    return json.dumps({"directed": False, "nodes": [{"id": name} for name in [*names, "hub"]],
                       "links": [{"source": "hub", "target": name} for name in names]}).encode()


class Names(TestCase):
    def test_numbers_from_1_and_words(self):
        self.write("a.gr", PACE)
        self.write("b.csv", TREES)
        self.write("c.g6", P3)
        for more in (["-w"], ["--copies", "list", "--smallest"]):
            result = self.dompat("-qp", "any:1..", *more, "--names", "a.gr", "b.csv", "c.g6")
            self.assertEqual([line.split(b"\t")[2] for line in result.stdout.splitlines()],
                             [b"2 5", b"oak yew", b"1"])
            self.assertEqual(result.stderr, b"")

    def test_json_keeps_the_witness(self):
        arguments = ("-p", "I2", "--print", "jsonl", "--names")
        row = json.loads(self.lines(*arguments, stdin=PACE)[0])
        self.assertEqual(sorted(zip(row["witness"], row["names"])), [(1, "2"), (4, "5")])
        self.assertIsNone(json.loads(self.lines(*arguments, "-v", stdin=K3)[0])["names"])

    def test_awkward_names(self):
        graph, pattern = star(BARE + QUOTED), f"I{len(BARE + QUOTED)}"
        row = json.loads(self.lines("-p", pattern, "--print", "jsonl", "--names", stdin=graph)[0])
        self.assertCountEqual(row["names"], BARE + QUOTED)
        line, = self.lines("-p", pattern, "-w", "--names", stdin=graph)
        _, _, cell = line.split("\t")
        words = re.findall(r'"(?:[^"\\]|\\.)*"|\S+', cell)
        self.assertCountEqual([word for word in words if word[0] != '"'], BARE)
        self.assertCountEqual([json.loads(word) for word in words if word[0] == '"'], QUOTED)
        self.assertNotIn("\x1b", line)

    def test_pictures(self):
        if not shutil.which("dot"):
            self.skipTest("no Graphviz")
        names = [name for name in BARE + QUOTED if name.isprintable()]
        self.dompat("-p", "K1", "--draw", ".", "--names", stdin=star([*names, "\x01"]))
        picture = ElementTree.parse(self.folder / "1.svg")
        texts = [part.text for part in picture.findall(".//{*}text")]
        self.assertCountEqual(texts, [*names, "hub", "graph 1: dominating K1"])

    def hints(self, *arguments):
        return self.dompat("-p", "any:2", *arguments).stderr.count(b"--names")

    def test_one_hint_where_numbers_could_mislead(self):
        self.write("a.gr", PACE)
        self.write("b.csv", TREES)
        self.write("c.g6", P3)
        self.write("d.txt", b"0 1\n1 2\n2 3\n")
        for more in (["-w"], ["-wq"], ["--copies", "list"], ["--print", "jsonl"], ["--draw", "x"]):
            self.assertEqual(self.hints(*more, "c.g6", "a.gr", "b.csv"), 1)
            self.assertEqual(self.hints(*more, "c.g6", "d.txt"), 0)
        for more in ([], ["-c"], ["--copies", "count"], ["-w", "--where", "n > 9"]):
            self.assertEqual(self.hints(*more, "a.gr"), 0)

    def test_usage(self):
        for more in ([], ["-c"], ["--copies", "count"], ["--print", "table"]):
            self.assertIn(b"--names needs",
                          self.dompat("-p", "K1", "--names", *more, status=2).stderr)

    @harness.needs_data
    def test_reported_files(self):
        for name, names in (("vertex-numbers.gr", "2 5 8"), ("vertex-names.csv", "oak yew")):
            line, = self.lines("-p", "any:1..", "-w", "--names", harness.DATA / "reports" / name)
            self.assertEqual(line.split("\t")[2], names)


if __name__ == "__main__":
    harness.main()
