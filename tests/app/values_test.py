"""The invariants and counts, against other programs and published values."""
import collections
import csv
import itertools
import math
import random
import re
import unittest

import harness
from running import C5, K4, TestCase, hard_graph

try:
    import networkx as nx
except ImportError:
    nx = None

PETERSEN = b"IsP@OkWHG\n"

# The published values that take little time: the expression, and the largest n of each family.
PUBLISHED = {
    "distance-2": ("gamma_d(2)", 6), "distance-3": ("gamma_d(3)", 7),
    "2-domination": ("gamma_k(2)", 28), "Roman": ("gamma_roman", 12),
    "upper domination": ("gamma_upper", 14), "count: dominating sets": ("count(any:1..)", 4),
    "count: minimum dominating sets": ("count_smallest(any:1..)", 6),
    "count: connected dominating sets": ("count(connected:1..)", 7)}


def board(side, attacks):
    squares = list(itertools.product(range(side), repeat=2))
    graph = nx.empty_graph(squares)
    graph.add_edges_from((a, b) for a, b in itertools.combinations(squares, 2)
                         if attacks(abs(a[0] - b[0]), abs(a[1] - b[1])))
    return graph


def generalised_petersen(n, k):
    return nx.Graph(edge for v in range(n) for edge in
                    ((v, (v + 1) % n), (v, n + v), (n + v, n + (v + k) % n)))


def published_graph(family, n):
    if found := re.search(r"GP\(n,(\d)\)", family):
        return generalised_petersen(n, int(found[1]))
    return {"hypercube": lambda: nx.hypercube_graph(n), "cycle": lambda: nx.cycle_graph(n),
            "path": lambda: nx.path_graph(n), "grid": lambda: nx.grid_2d_graph(n, n),
            "torus": lambda: nx.grid_2d_graph(n, n, periodic=True),
            "king": lambda: board(n, lambda x, y: max(x, y) == 1),
            "queen": lambda: board(n, lambda x, y: x == y or x * y == 0),
            "Moebius": lambda: nx.circulant_graph(2 * n, [1, n])}[family.split()[0]]()


def sparse6(graphs):
    return b"".join(nx.to_sparse6_bytes(nx.convert_node_labels_to_integers(graph), header=False)
                    for graph in graphs)


def published_rows():
    with open(harness.DATA / "published-more.tsv", encoding="utf-8") as table:
        return [(row["value of"], row["graph"], int(row["n"]), row["value"])
                for row in csv.DictReader(table, delimiter="\t")]


class Values(TestCase):
    def values(self, expressions, graphs, *options, **more):
        lines = self.lines("--columns", expressions, *options, stdin=graphs, **more)
        return [line.split("\t")[3:] for line in lines[1:]]

    def selected(self, condition, graphs):
        return self.dompat("-g", "--where", condition, stdin=graphs).stdout

    def test_the_petersen_graph(self):
        expected = {"girth": 5, "diameter": 2, "radius": 2, "alpha": 4, "omega": 2, "matching": 5,
                    "connectivity": 3, "leaves": 0, "bipartite": "false", "planar": "false",
                    "gamma_upper": 5, "gamma_roman": 6, "gamma_k(2)": 4, "gamma_d(2)": 1,
                    "count(connected:1..)": 383, "count_smallest(any:1..)": 10,
                    "count_smallest(K1..)": 0}
        self.assertEqual(self.values(",".join(expected), PETERSEN),
                         [[str(value) for value in expected.values()]])

    def test_the_graph_without_vertices(self):
        expected = {"0": "gamma gamma_i gamma_t gamma_pr size(any:0..) alpha omega "
                         "matching connectivity leaves gamma_upper gamma_roman gamma_k(2) "
                         "gamma_d(2) count(any:1..)",
                    "1": "count(any:0..)", "inf": "girth", "true": "planar bipartite",
                    "none": "gamma_c size(any:1..) mindeg diameter radius"}
        for value, names in expected.items():
            self.assertEqual(self.values(names.replace(" ", ","), b"?\n"),
                             [[value] * len(names.split())])
        self.assertEqual(self.lines("--where", "gamma_t == 0", stdin=b"@\n?\nA_\n?\n"), ["2", "4"])

    def test_a_tally_has_infinity_between_the_numbers_and_none(self):
        rows = self.lines("--tally", "diameter", stdin=b"?\nA?\n" + C5 + K4)[1:]
        self.assertEqual([row.split()[0] for row in rows], ["1", "2", "inf", "none"])

    def test_the_smallest_members_of_a_file_count_together(self):
        self.write("patterns.g6", b"Ch\nBg\nBG\n")  # P4, P3 and K2+K1
        self.assertEqual(self.values("count(@patterns.g6),count_smallest(@patterns.g6)", C5),
                         [["15", "10"]])
        self.dompat("--solver", "enumerate", "--tally", "count(K1)", stdin=C5, status=2)

    def test_planarity_agrees_with_planarg(self):
        graphs = harness.nauty("ranlabg", "-q", "-S1", stdin=harness.nauty("geng", "-q", 8))
        for order in (12, 20, 40, 70, 200):
            for edges in (order * 3 // 4, order, order + 6, order * 3 // 2):
                graphs += harness.nauty("genrang", "-q", "-S1", f"-e{edges}", order, 100)
        graphs = harness.nauty("copyg", "-qg", stdin=graphs)
        self.assertEqual(self.selected("planar", graphs),
                         harness.nauty("planarg", "-q", stdin=graphs))

    @unittest.skipUnless(nx, "needs NetworkX")
    def test_planarity_of_nearly_planar_graphs(self):
        generator = random.Random(1)
        graphs = []
        for _ in range(150):
            edges = list(nx.triangular_lattice_graph(generator.randint(2, 9), 14).edges)
            graph = nx.Graph(generator.sample(edges, len(edges) * generator.randint(6, 10) // 10))
            graph.add_edge(*generator.sample(list(graph), 2))
            graphs.append(graph)
        records = harness.nauty("copyg", "-qg", stdin=sparse6(graphs))
        planar = harness.nauty("planarg", "-q", stdin=records)
        self.assertTrue(10 < len(planar.split()) < 140)
        self.assertEqual(self.selected("planar", records), planar)

    def test_graphs_beyond_one_word_agree_with_pickg(self):
        graphs = b"".join(harness.nauty("genrang", "-qg", "-S1", kind, order, 12)
                          for order in (66, 90)
                          for kind in ("-t", "-r3", "-e100", "-P12", "-P3", "-P4/5"))
        for name, flag in (("girth", "g"), ("diameter", "Z"), ("radius", "z"), ("omega", "k")):
            lines = harness.nauty("countg", "-q1", f"--{flag}", stdin=graphs).decode().splitlines()
            # Its clique search prints its progress.
            theirs = {"inf" if int(value) < 1 else value: int(count)
                      for value, count in (line.split() for line in lines if "/" not in line)}
            ours = collections.Counter(row[0] for row in self.values(name, graphs))
            self.assertEqual(ours, theirs)

    def test_large_thin_graphs(self):
        n = 3001
        cycle, path = (harness.nauty("genspecialg", "-qs", f"-{kind}{n}") for kind in "cp")
        both = {"radius": n // 2, "matching": n // 2, "omega": 2, "planar": "true",
                "gamma_d(3)": math.ceil(n / 7), "gamma_k(2)": n // 2 + 1,
                "gamma_roman": math.ceil(2 * n / 3)}
        for graph, own in ((cycle, {"girth": n, "connectivity": 2, "alpha": n // 2,
                                    "gamma_upper": n // 2}),
                           (path, {"diameter": n - 1, "leaves": 2, "gamma_upper": n // 2 + 1})):
            expected = {**both, **own}
            self.assertEqual(self.values(",".join(expected), graph),
                             [[str(value) for value in expected.values()]])

    def test_a_hub_with_many_leaves(self):
        star = harness.nauty("genspecialg", "-qs", "-b1,5000")
        self.assertEqual(self.values("gamma_k(2),gamma_k(9),gamma_upper,gamma_roman", star),
                         [["5000", "5000", "5000", "2"]])

    def test_hard_values_obey_the_time_limit_and_give_bounds(self):
        for name in ("alpha", "gamma_upper", "gamma_roman", "gamma_k(2)"):
            result = self.dompat("--tally", name, "--timeout", 0.1, stdin=hard_graph(), status=3)
            self.assertRegex(result.stderr.decode(),
                             rf"out of time; {re.escape(name)} is between \d+ and \d+")
            self.assertEqual(self.lines("--where", f"3 < {name} < 490", stdin=hard_graph()), ["1"])
        self.assertEqual(self.lines("--where", "alpha == 61 and girth > 3", stdin=hard_graph()), [])

    def test_a_graph_beyond_the_methods_says_so(self):
        triangles = harness.nauty("genspecialg", "-qs", "-C600,1,2")
        result = self.dompat("--tally", "gamma_upper", stdin=triangles, status=3)
        self.assertIn(b"too large to search; gamma_upper is between 200 and 300", result.stderr)

    def test_one_planar_graph_of_diameter_2_needs_three_vertices(self):
        found = self.selected("planar and diameter == 2 and gamma >= 3",
                              harness.nauty("geng", "-qc", 9, "0:21"))
        self.assertEqual(harness.nauty("labelg", "-q", stdin=found),
                         harness.nauty("labelg", "-q", stdin=b"H?ovdX[\n"))

    @harness.needs_data
    @unittest.skipUnless(nx, "needs NetworkX")
    def test_published_values(self):
        for name, (expression, largest) in PUBLISHED.items():
            rows = [row for row in published_rows() if row[0] == name and row[2] <= largest]
            graphs = sparse6(published_graph(family, n) for _, family, n, _ in rows)
            self.assertGreater(len(rows), 4)
            self.assertEqual(self.values(expression, graphs), [[row[3]] for row in rows], name)

    def check_censuses(self, orders):
        for name, _, n, value in published_rows():
            if n not in orders or not name.startswith("census"):
                continue
            if "connected" in name:
                cubic = harness.nauty("geng", "-qc", "-d3", "-D3", n)
                found = max(int(row[0]) for row in self.values("count(connected:1..)", cubic))
            elif ">" in name:
                found = self.lines("-c", "--where", "gamma_upper > alpha",
                                   stdin=harness.nauty("geng", "-q", n))[0]
            else:
                rows = self.lines("--tally", "gamma_upper", stdin=harness.nauty("geng", "-q", n))
                found = ",".join(row.split()[1] for row in rows[1:])
            self.assertEqual(str(found), value, (name, n))

    @harness.needs_data
    def test_published_censuses(self):
        self.check_censuses(range(9))

    @harness.needs_data
    @harness.slow
    def test_large_published_censuses(self):
        self.check_censuses((9, 10, 12, 14, 16))


if __name__ == "__main__":
    harness.main()
