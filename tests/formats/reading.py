"""Runs dump_graphs, on many files at a time since starting it costs more than reading them."""
import json
import re

import harness

DUMP = harness.BUILD / "tests" / "dump_graphs"


def canonical(graphs):
    """The graph6 records of isomorphic graphs come out the same."""
    text = "".join(f"{graph}\n" for graph in graphs).encode()
    return harness.nauty("labelg", "-qg", stdin=text).decode().split()


class Reading:
    """What one file held."""

    def __init__(self):
        self.graphs, self.labels, self.texts, self.errors, self.warnings = [], [], [], [], []
        self.records = []  # "graph6" or "label=graph6", or None for an error
        self.names = []  # for each graph; empty if they are its positions
        self.dropped = 0

    def add(self, kind, *fields):
        if kind == "graph":
            label, graph, text, dropped, *names = fields
            self.names.append(names)
            self.graphs.append(graph)
            self.labels.append(label)
            self.texts.append(text)
            self.records.append(f"{label}={graph}" if label else graph)
            self.dropped += int(dropped)
        elif kind == "warning":
            self.warnings += fields
        else:
            self.errors += fields
            self.records.append(None)

    def advised_formats(self):
        """The values of --format that its messages name."""
        found = re.findall(r"--format (\w+)(?: or (\w+))?", " ".join(self.errors + self.warnings))
        return sorted({name for names in found for name in names if name})


class TestCase(harness.TestCase):
    def read_files(self, *arguments, stdin=b""):
        result = harness.run(DUMP, *arguments, stdin=stdin, cwd=self.folder)
        self.assertEqual((result.returncode, result.stderr), (0, b""))
        readings = []
        for line in result.stdout.splitlines():
            fields = json.loads(line)
            if fields[0] == "file":
                readings.append(Reading())
            else:
                readings[-1].add(*fields)
        return readings

    def read_each(self, contents, *options, suffix=""):
        names = [self.write(f"f{number}{suffix}", content).name
                 for number, content in enumerate(contents)]
        readings = self.read_files(*options, *names)
        self.assertEqual(len(readings), len(names))
        return readings

    def read(self, content, *options, name="input"):
        return self.read_files(*options, self.write(name, content).name)[0]

    def assert_reads(self, reading, graphs):
        self.assertEqual(reading.errors, [])
        self.assertTrue(reading.graphs == graphs, (reading.graphs[:5], graphs[:5]))

    def assert_refuses(self, reading, *parts):
        self.assertTrue(reading.errors, reading.records[:5])
        for part in parts:
            self.assertIn(part, reading.errors[0])
