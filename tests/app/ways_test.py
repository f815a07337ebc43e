"""Every way of asking the command about a range agrees with the range's single sizes."""
import collections

import harness
import running
import ways

MAX_COUNTED_ORDER = 24


class Ways(running.TestCase):
    def rows(self, *arguments):
        return [line.split("\t") for line in self.lines("-q", *arguments, "hosts.g6")]

    def ids(self, *arguments):
        return [int(row[0]) for row in self.rows(*arguments)]

    def check_outputs(self, trial, asked, sizes):
        """`sizes` has the numbers that match in each selected graph."""
        everyone = range(1, len(trial.hosts) + 1)
        first = {host: f"{trial.kind}{numbers[0]}" for host, numbers in sizes.items()}
        self.assertEqual(self.ids(*asked), list(sizes))
        self.assertEqual(self.ids(*asked, "-v"), [host for host in everyone if host not in sizes])
        self.assertEqual(self.rows(*asked, "-c"), [[str(len(sizes))]])
        self.assertEqual([row[3] for row in self.rows(*asked, "--print", "table")[1:]],
                         [str(sizes.get(host, ["no"])[0]) for host in everyone])
        self.assertEqual({int(row[0]): row[1] for row in self.rows(*asked, "-w")}, first)
        some = {int(row[0]): row[1] for row in self.rows(*asked, "-w", "--any-size")}
        self.assertEqual(list(some), list(sizes))
        for host, member in some.items():
            self.assertIn(int(member.removeprefix(trial.kind)), sizes[host])
        if ord(trial.hosts[0][0]) - 63 <= MAX_COUNTED_ORDER:
            counted = self.rows(*asked, "--copies", "count", "--smallest")
            self.assertEqual({int(row[0]): row[1] for row in counted}, first)

    def check_formulas(self, trial, sizes):
        size = f"size({trial.pattern})"
        sizes = {host: [trial.vertices * number for number in numbers]
                 for host, numbers in sizes.items()}
        self.assertEqual(self.ids("--where", f"{size} > 0"), list(sizes))
        for bound in {numbers[0] for numbers in list(sizes.values())[:2]}:
            self.assertEqual(self.ids("--where", f"{size} <= {bound}"),
                             [host for host, numbers in sizes.items() if numbers[0] <= bound])
            self.assertEqual(self.ids("--where", f"{size} >= {bound}"),
                             [host for host, numbers in sizes.items() if numbers[0] >= bound])
        tally = collections.Counter(str(sizes.get(host, ["none"])[0])
                                    for host in range(1, len(trial.hosts) + 1))
        self.assertEqual({row[0]: int(row[1]) for row in self.rows("--tally", size)[1:]}, tally)

    def test_every_way_agrees_with_the_single_sizes(self):
        answers = collections.Counter()
        for trial in ways.trials(seed=1):
            mode = ["--non-induced"] * (not trial.induced)
            mode += ["--non-dominating"] * (not trial.dominating)
            with self.subTest(pattern=trial.pattern, mode=mode):
                self.write("hosts.g6", "\n".join([*trial.hosts, ""]).encode())
                table = self.rows(*mode, "--print", "table",
                                  *(word for single in trial.singles for word in ("-p", single)))
                sizes = {int(row[0]): found for row in table[1:] if (found := [
                    number for number, cell in zip(trial.numbers, row[3:]) if cell != "no"])}
                answers.update(yes=len(sizes), no=len(trial.hosts) - len(sizes))
                self.check_outputs(trial, [*mode, "-p", trial.pattern], sizes)
                if not mode:
                    self.check_formulas(trial, sizes)
                if mode == ["--non-dominating"]:
                    self.assertEqual(self.ids("--contains", trial.pattern), list(sizes))
        self.assertGreater(min(answers["yes"], answers["no"]), 40)

    def test_a_matching_that_cannot_grow_leaves_the_smaller_sizes_open(self):
        fork = {(0, 1), (1, 2), (2, 3), (2, 4)}
        self.write("hosts.g6", running.graph6(130, lambda u, v: (u - v // 5 * 5, v % 5) in fork))
        self.assertEqual(self.ids("--non-induced", "-p", "M1../2"), [1])
        self.assertEqual(self.ids("--where", "size(paired:2../4) > 0"), [1])

    @harness.needs_data
    def test_the_reported_graph(self):
        path = harness.DATA / "reports/paired-in-steps.s6"
        self.assertEqual(self.lines("-c", "-p", "paired:2../10", path), ["1"])


if __name__ == "__main__":
    harness.main()
