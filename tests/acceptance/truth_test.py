"""Counts over all small graphs: from the OEIS, from theorems, and from an outside brute force."""
import collections
import functools

import harness
from harness import nauty, slow

# A332406, from 1 vertex on.
DOMINATING_EDGE = [0, 1, 2, 6, 19, 96, 670, 8191, 183149, 7888271]

# For each order, how many graphs have each minimum size, from the first of the range on.
MINIMUM_SIZES = {
    "any:1..": {7: [156, 708, 152, 21, 5, 1, 1],  # A263284
                8: [1044, 9384, 1724, 166, 21, 5, 1, 1],
                9: [12346, 221135, 38996, 1997, 166, 21, 5, 1, 1]},
    "I1..": {7: [156, 668, 188, 25, 5, 1, 1],  # A332402
             8: [1044, 8648, 2394, 228, 25, 5, 1, 1],
             9: [12346, 199990, 58578, 3493, 229, 25, 5, 1, 1]},
    "total:2..": {7: [670, 163, 51, 2, 2, 0],  # A332400
                  8: [8191, 2583, 495, 21, 11, 0, 1],
                  9: [183149, 70667, 8127, 314, 61, 2, 2, 0]},
}

# The triples below are for 7, 8 and 9 vertices.
GRAPHS_WITH = {"I3": (825, 11021, 261249), "K4": (271, 4438, 129130), "2K2": (482, 7997, 218754),
               "C5": (122, 3070, 122515), "P5": (331, 7160, 221026), "claw": (614, 9484, 243439),
               "K1..": (705, 9063, 216100), "C3..": (757, 10194, 247391)}

# Hypothesis, conclusion, and how many connected graphs meet the hypothesis.
THEOREMS = [("--free P5", "-p K1.. -p P3", (515, 3701, 32714)),
            ("--free P5 --free C5", "-p K1..", (461, 3086, 24429)),
            ("--free P4 --free C4", "-p K1", (48, 115, 286)),
            ("--free claw --free net", "-p P1..", (184, 811, 3932))]


@functools.cache
def geng(order, flags=""):
    return nauty("geng", f"-q{flags}", order)


class TruthTest(harness.TestCase):
    def count(self, options, graphs):
        return int(self.dompat("-c", *options.split(), stdin=graphs).stdout)

    def check_order(self, order):
        column = order - 7
        for pattern, counts in GRAPHS_WITH.items():
            self.assertEqual(self.count(f"-p {pattern}", geng(order)), counts[column], pattern)

        for pattern, counts in MINIMUM_SIZES.items():
            table = self.dompat("--print", "table", "-p", pattern, stdin=geng(order)).stdout
            cells = collections.Counter(row.split()[3] for row in table.decode().splitlines()[1:])
            sizes = range(int(pattern[-3]), order + 1)
            self.assertEqual([cells[str(size)] for size in sizes], counts[order], pattern)

        connected = geng(order, "c")
        for hypothesis, conclusion, counts in THEOREMS:
            for options, expected in ((hypothesis, counts[column]),
                                      (f"{hypothesis} {conclusion}", counts[column]),
                                      (f"{hypothesis} -v {conclusion}", 0)):
                self.assertEqual(self.count(options, connected), expected, options)
        self.assertEqual(self.count("--free P5 -v -p K1..", connected), (10, 40, 165)[column])

        # A connected chordal graph has a dominating clique exactly if its diameter is at most 3.
        near, far = (nauty("pickg", "-q", span, stdin=geng(order, "cT"))
                     for span in ("-Z:3", "-Z4:"))
        self.assertEqual([self.count(options, graphs) for graphs in (near, far)
                          for options in ("-p K1..", "-v -p K1..")],
                         [(220, 1225, 8648)[column], 0, 0, (52, 389, 3263)[column]])

    def test_order_7(self):
        self.check_order(7)

    def test_order_8(self):
        self.check_order(8)

    @slow
    def test_order_9(self):
        self.check_order(9)

    def test_dominating_edge_up_to_order_9(self):
        self.assertEqual([self.count("-p K2", geng(order)) for order in range(1, 10)],
                         DOMINATING_EDGE[:9])

    @slow
    def test_dominating_edge_at_order_10(self):
        self.assertEqual(self.count("-p K2", geng(10)), DOMINATING_EDGE[9])

    def test_plain_induced_search(self):
        self.assertEqual(self.count("--contains C5", geng(8, "c")), 3290)
        self.assertEqual(self.count("--free C5", geng(8, "c")), 11117 - 3290)

    def test_copies_are_vertex_sets(self):
        result = self.dompat("-p", "K3", "--copies", "count", stdin=b"C~\n")
        self.assertEqual(result.stdout, b"1\tK3\t4\n")


if __name__ == "__main__":
    harness.main()
