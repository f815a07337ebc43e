"""The command's counts against published ones."""
import sys

import harness
from harness import DATA, needs_data, slow

sys.path.insert(0, str(harness.ROOT / "tools"))

from bench.counting import OPTIONS, family_graph, published_counts, total_of  # noqa: E402

TABLE = DATA / "published-more.tsv"


def is_quick(count):
    if "GP" in count.family:
        return True
    hard = "queen" in count.family or "minimal" in count.sort
    return count.side <= (6 if hard else 8)


def published_rows(sort):
    rows = (line.split("\t") for line in TABLE.read_text(encoding="utf-8").splitlines())
    return [(int(row[2]), row[3]) for row in rows if row[0].startswith(sort)]


@needs_data
class Published(harness.TestCase):
    def counts(self, options, graphs):
        return self.dompat(*options.split(), "--copies", "count", stdin=graphs).stdout

    def check(self, counts):
        self.assertGreater(len(counts), 5)
        for count in counts:
            output = self.counts(OPTIONS[count.sort], family_graph(count.family, count.side))
            self.assertEqual(total_of(output), count.value, count)

    def test_boards_and_prisms(self):
        self.check([count for count in published_counts(TABLE) if is_quick(count)])

    @slow
    def test_larger_boards(self):
        self.check([count for count in published_counts(TABLE) if not is_quick(count)])

    def test_domination_polynomials(self):
        for side, coefficients in published_rows("domination polynomial"):
            expected = "".join(f"1\tany:{size}\t{sets}\n"
                               for size, sets in enumerate(coefficients.split(",")) if sets != "0")
            self.assertEqual(self.counts("-p any:1..", family_graph("grid", side)).decode(),
                             expected)

    def test_the_cubic_graphs_with_most_connected_dominating_sets(self):
        for order, most in published_rows("census: most connected")[:6]:
            graphs = harness.nauty("geng", "-qc", "-d3", "-D3", order)
            totals = {}
            for line in self.counts("-p connected:1..", graphs).splitlines():
                graph, _, sets = line.split()
                totals[graph] = totals.get(graph, 0) + int(sets)
            self.assertEqual(max(totals.values()), int(most), order)

    def test_the_minimum_sets_of_a_tree_are_counted_and_listed(self):
        tree = (DATA / "reports/all-minimum-sets.s6").read_bytes()
        self.assertEqual(self.counts("-p any:1.. --smallest", tree), b"1\tany:73\t9\n")
        lines = self.dompat("-p", "any:1..", "--smallest", "--copies", "list",
                            stdin=tree).stdout.splitlines()
        sets = {frozenset(line.split(b"\t")[-1].split()) for line in lines}
        self.assertEqual((len(lines), [len(each) for each in sets]), (9, [73] * 9))


if __name__ == "__main__":
    harness.main()
