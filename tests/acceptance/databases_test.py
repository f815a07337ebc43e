"""Real databases against answers that were found by other programs."""
import random

import harness
from harness import DATA, DOMPAT, needs_data, run

DATABASES = {"dimacs": "dimacs.g6", "hog": "hog.g6.zst", "hog-hard": "hog-hard.g6",
             "rome": "rome.s6.gz"}


class DatabaseTest(harness.TestCase):
    def check_lists(self, cpu):
        env = {"DOMPAT_CPU": cpu}
        version = run(DOMPAT, "--version", env=env)
        if b"lacks" in version.stderr:
            self.skipTest(f"this processor lacks {cpu}")
        self.assertIn(cpu.encode(), version.stdout)
        lists = sorted((DATA / "expected").glob("*.C5.ids" if harness.SANITIZED else "*.ids"))
        self.assertGreaterEqual(len(lists), len(DATABASES))
        for path in lists:
            database, pattern = path.stem.split(".")
            for threads in (2,) if harness.SANITIZED else (1, 2):
                with self.subTest(path.name, threads=threads):
                    result = self.dompat("-p", pattern, "-j", threads, DATA / DATABASES[database],
                                         env=env)
                    self.assertEqual(result.stdout, path.read_bytes())

    @needs_data
    def test_expected_lists_portable(self):
        self.check_lists("portable")

    @needs_data
    def test_expected_lists_avx2(self):
        self.check_lists("avx2")

    @needs_data
    def test_expected_lists_avx512(self):
        self.check_lists("avx512")

    @needs_data
    def test_rome_counts(self):
        for pattern, count in (("M3", 539), ("C5", 26), ("P5", 213)):
            result = self.dompat("-c", "-p", pattern, DATA / "rome-named.tsv.zst")
            self.assertEqual(int(result.stdout), count)

    @needs_data
    def test_orthogonal_vectors(self):
        step = 10 if harness.SANITIZED else 1
        for answer in ("yes", "no"):
            table = self.dompat("-p", "M3", "--print", "table", "--shard", f"0/{step}",
                                DATA / f"ov-M3-{answer}.g6.zst").stdout.decode()
            self.assertEqual([row.split("\t")[3] for row in table.splitlines()[1:]],
                             [answer] * (100 // step))

    @needs_data
    def test_domination_numbers_of_house_of_graphs(self):
        table = self.dompat("-p", "any:1..10", "--print", "table", DATA / "hog.g6.zst").stdout
        ours = {row[0]: row[3] for row in map(str.split, table.decode().splitlines())}
        rows = list(map(str.split, (DATA / "hog-domination.tsv").read_text().splitlines()))[1:]
        self.assertEqual(len(rows), 16085)
        self.assertEqual([(position, number, ours[position]) for position, number in rows
                          if ours[position] != (number if 1 <= int(number) <= 10 else "no")], [])

    def test_long_patterns_are_decided(self):
        chance = random.Random(1)
        shapes = {"P30": [(v - 1, v) for v in range(1, 30)],
                  "C30": [(v, (v + 1) % 30) for v in range(30)],
                  "M15": [(v, v + 1) for v in range(0, 30, 2)]}
        edges = [(u, v) for v in range(20) for u in range(v) if chance.random() < 0.5]
        shapes["edges:" + ",".join(f"{u}-{v}" for u, v in edges)] = edges
        hosts = b"".join(harness.nauty("genrang", "-gq", "-S1", f"-P1/{odds}", 40, 2)
                         for odds in (2, 5, 15))
        for pattern, edges in shapes.items():
            size = max(map(max, edges)) + 1
            planted = edges + [(u, v) for v in range(size, 40) for u in chance.sample(range(v), 3)]
            planted += [(chance.randrange(size), v) for v in range(size, 40)]
            name = chance.sample(range(1, 41), 40)
            lines = {f"e {min(name[u], name[v])} {max(name[u], name[v])}\n" for u, v in planted}
            host = f"p edge 40 {len(lines)}\n" + "".join(sorted(lines))
            with self.subTest(pattern):
                options = ("-c", "-p", pattern, "--timeout", 60)
                self.assertEqual(self.dompat(*options, stdin=host.encode()).stdout, b"1\n")
                self.dompat(*options, stdin=hosts)


if __name__ == "__main__":
    harness.main()
