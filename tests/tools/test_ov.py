"""dompat-ov against a direct solver for Orthogonal Vectors."""
import itertools
import statistics

import harness

OV = harness.BUILD / "dompat-ov"


def generate(*arguments):
    result = harness.run(OV, *arguments)
    result.check_returncode()
    return result.stdout


def neighbourhoods(records):
    """Each graph as a list of sets, decoded by nauty."""
    numbers = map(int, harness.nauty("showg", "-qe", stdin=records).split())
    for order in numbers:
        graph = [set() for _ in range(order)]
        for _ in range(next(numbers)):
            u, v = next(numbers), next(numbers)
            graph[u].add(v)
            graph[v].add(u)
        yield graph


def vector_sets(graph, sizes):
    """The vertices are the vectors, two guards for each set, and the dimensions."""
    dimensions = range(sum(sizes) + 2 * len(sizes), len(graph))
    vectors = ([int(d not in around) for d in dimensions] for around in graph)
    return [list(itertools.islice(vectors, size)) for size in sizes]


def has_orthogonal_choice(sets):
    return any(not any(map(all, zip(*choice))) for choice in itertools.product(*sets))


class Instances(harness.TestCase):
    def test_answers_agree_with_a_direct_solver_and_with_dompat(self):
        for pattern, sizes in (("K1", [9]), ("K2", [130, 70]), ("I3", [4, 3, 5]), ("P4", [3] * 4),
                               ("K2+K1", [1, 6, 4]), ("claw", [2, 5, 3, 2]), ("C5", [3] * 5),
                               ("M3", [4, 3] * 3), ("M4", [2] * 8)):
            options = ["-p", pattern, "--sizes", ",".join(map(str, sizes)), "--count", 4]
            no, yes = (generate(*options, "--answer", answer) for answer in ("no", "yes"))
            with self.subTest(pattern):
                self.assertEqual(self.dompat("-p", pattern, stdin=no + yes).stdout, b"5\n6\n7\n8\n")
                for hard, easy in zip(neighbourhoods(no), neighbourhoods(yes), strict=True):
                    self.assertFalse(has_orthogonal_choice(vector_sets(hard, sizes)))
                    self.assertTrue(has_orthogonal_choice(vector_sets(easy, sizes)))
                    self.assertEqual([around - {len(easy)} for around in hard[:-1]], easy)

    def test_the_papers_sizes_give_its_orders(self):
        graphs = neighbourhoods(generate("-p", "M3", "--sizes", "45,10", "--count", 5))
        orders = [len(graph) for graph in graphs]
        self.assertEqual(len(orders), 5)
        self.assertTrue(all(245 <= order <= 305 for order in orders), orders)

    def test_probability(self):
        for options, expected in (([], 0.75), (["--probability", 0.4], 0.4)):
            [graph] = neighbourhoods(generate("-p", "P3", "--sizes", 40, *options))
            entries = [x for vectors in vector_sets(graph, [40] * 3) for v in vectors for x in v]
            self.assertAlmostEqual(statistics.mean(entries), expected, delta=0.03)

    def test_seeds(self):
        first, again, longer, other = (
            generate("-p", "C4", "--sizes", 5, "--seed", seed, "--count", count).splitlines()
            for seed, count in ((7, 2), (7, 2), (7, 3), (8, 2)))
        self.assertEqual(first, again)
        self.assertEqual(first, longer[:2])
        self.assertEqual(len({*longer, *other}), 5)

    def test_bad_usage(self):
        for line, message in (
                ("-p C5", "--sizes is required"), ("--sizes 3", "--pattern is required"),
                ("-p C4.. --sizes 3", "range or family"), ("-p g6:? --sizes 3", "0 vertices"),
                ("-p K2 --sizes 1,2,3", "more entries"), ("-p K2 --sizes 3,", "whole number"),
                ("-p K2 --sizes 0", "at least one"), ("-p K2 --sizes 4294967297", "at most"),
                ("-p K2 --sizes 3 --count -1", "whole number"), ("-p K2 -p K3", "only once"),
                ("-p K2 --sizes 3 --probability 0", "above 0"), ("--sizes", "needs a value"),
                ("-p K2 --sizes 3 --probability nan", "not a number"), ("--colour", "unknown"),
                ("-p K2 --sizes 3 --probability 1e-9", "raise --probability"),
                ("-p K2 --sizes 3 --answer maybe", "no, yes"),
                ("-p K2 --sises 3", "did you mean --sizes?"), ("-p K2 --s 3", "unknown"),
                ("-p K2 --sizes= 3", "unexpected '3'"), ("-p K2 -- --sizes", "unexpected '--")):
            with self.subTest(line):
                result = harness.run(OV, *line.split())
                self.assertEqual((result.returncode, result.stdout), (2, b""))
                self.assertIn(message, result.stderr.decode())

    def test_every_spelling_of_the_options(self):
        results = [harness.run(OV, *line.split()) for line in (
            "-p K2 --sizes 3 --count 2", "--count=2 -pK2 --sizes=3 --", "--pa K2 --si=3 --c 2")]
        self.assertEqual({(result.returncode, result.stdout.count(b"\n")) for result in results},
                         {(0, 2)})
        self.assertEqual(len({result.stdout for result in results}), 1)

    def test_a_full_disk_is_an_error(self):
        result = harness.run("sh", "-c", '"$0" -p K2 --sizes 3 > /dev/full', OV)
        self.assertEqual(result.returncode, 1)
        self.assertIn(b"cannot write", result.stderr)


if __name__ == "__main__":
    harness.main()
