"""dompat-parts, dompat-parallel on the real GNU parallel, and dompat-merge."""
import gzip
import json
import os
import shutil
import signal
import subprocess
import time
import unittest

import harness
from harness import BUILD, nauty

needs_parallel = unittest.skipUnless(shutil.which("parallel"), "no GNU parallel")
needs_geng = unittest.skipIf(b"built without" in harness.run(harness.DOMPAT, "--geng", 1).stderr,
                             "built without geng")


class ClusterTest(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.write("graphs.g6", nauty("geng", "-q", 6))

    def tool(self, name, *arguments, status=0):
        result = harness.run(BUILD / f"dompat-{name}", *arguments, cwd=self.folder,
                             env={"PARALLEL_HOME": str(self.folder)})
        self.assertEqual(result.returncode, status, (arguments, result.stderr))
        return result

    def refused(self, cause, name, *arguments):
        result = self.tool(name, *arguments, status=1)
        self.assertIn(cause, result.stderr.decode())
        self.assertEqual(result.stdout, b"")

    def run_parts(self, folder, *plan):
        self.tool("parts", "plan", folder, "--parts", 2, *plan)
        for part in (0, 1):
            self.tool("parts", "run", folder, part)

    def shards(self, *arguments, suffix="", status=0):
        for residue in range(3):
            self.dompat(*arguments, "--shard", f"{residue}/3", "-o", f"{residue}.out{suffix}",
                        "--summary", f"{residue}.json", status=status)
        return ["2.json", "0.json", "1.json"]

    def read_json(self, name):
        return json.loads((self.folder / name).read_bytes())

    def producer(self, script):
        self.write("producer", b"#!/bin/sh\n" + script).chmod(0o755)
        return "--producer", "./producer"

    @needs_parallel
    def test_parallel_over_a_file(self):
        folder = "a run {1} 'here'"
        arguments = ("-w", "-p", "C4", "-p", "g6:D{}", "graphs.g6")
        self.tool("parts", "plan", folder, "--parts", 4, "--compress", "--", *arguments)
        self.tool("parts", "run", folder, 1)
        self.assertEqual(self.tool("parts", "todo", folder).stdout, b"0\n2\n3\n")
        self.tool("parallel", folder, "-j2")
        self.tool("merge", folder, "-o", "all.gz", "--summary", "merged.json")
        whole = self.dompat(*arguments, "--summary", "whole.json").stdout
        self.assertEqual(gzip.decompress((self.folder / "all.gz").read_bytes()), whole)
        for key in ("totals", "options", "inputs", "shard", "complete"):
            self.assertEqual(self.read_json("merged.json")[key], self.read_json("whole.json")[key])
        self.assertIn(b"every part is complete", self.tool("parallel", folder).stderr)

    @needs_parallel
    def test_parallel_over_geng(self):
        self.tool("parts", "plan", "run", "--parts", 3, "--producer", "nauty-geng -q 8", "--",
                  "-c", "-p", "K2")
        self.tool("parallel", "run")
        self.assertEqual(self.tool("merge", "run").stdout, b"8191\n")

    def test_every_output_merges_to_the_bytes_of_one_run(self):
        for options, suffix in (("", ""), ("-g", ".gz"), ("-c", ""), ("--print jsonl", ".zst"),
                                ("--print table -p any:1..", ""), ("--copies list", ""),
                                ("--copies count -p K2 graphs.g6", ""), ("-m 7 --copies list", ""),
                                ("-m 7 -c", ""), ("-m 999 --print table", ""),
                                ("--columns girth,gamma/n", ""), ("--stats --non-dominating", ""),
                                ("--print jsonl --names --best-found -m 7", ""),
                                ("--tally girth,diameter,radius-1,planar", ""),
                                ("--tally 1/gamma_t-m/7,gamma_c>2 --where mindeg<3", ".gz")):
            with self.subTest(options):
                arguments = ("-p", "P4", *options.split(), "graphs.g6")
                positions = () if "-c" in arguments else ("--positions",)
                summaries = self.shards(*arguments, *positions, suffix=suffix)
                self.assertEqual(self.tool("merge", *summaries).stdout,
                                 self.dompat(*arguments).stdout)

    def test_names_and_minimal_sets_merge(self):
        self.write("paths.dot", b'graph { a -- "b\tc" -- "-d" -- e }\n' * 4)
        arguments = ("-p", "any:1..", "--copies", "list", "--minimal", "--names", "paths.dot")
        merged = self.tool("merge", *self.shards(*arguments, "--positions")).stdout
        self.assertEqual((merged, merged.count(b"\n")), (self.dompat(*arguments).stdout, 16))

    def test_best_matches_of_undecided_graphs_are_not_cut_as_selected_ones(self):
        summaries = self.shards("-p", "any:1..", "-w", "--best-found", "-m", 7, "--positions",
                                "graphs.g6")
        summary = self.read_json("1.json")
        summary["totals"]["undecided"] = 1
        self.write("1.json", json.dumps(summary).encode())
        self.refused("cannot cut", "merge", *summaries)

    def test_an_expression_is_no_option(self):
        arguments = ("--columns", "-omega", "--where", "-count(K1) < 0", "graphs.g6")
        self.run_parts("run", "--", *arguments)
        self.assertEqual(self.tool("merge", "run").stdout, self.dompat(*arguments).stdout)

    @needs_geng
    def test_shards_of_geng_merge_to_the_bytes_of_one_run(self):
        for options in ("-w", "-m 2000 --copies count", "--print table", "--tally gamma,n -m 9999"):
            with self.subTest(options):
                arguments = ("--geng", "-c 1..8", "--free", "C5", "-p", "P3", *options.split())
                summaries = self.shards(*arguments, "--positions")
                self.assertEqual(self.tool("merge", *summaries).stdout,
                                 self.dompat(*arguments).stdout)
        self.refused("cannot cut", "merge",
                     *self.shards("--geng", 6, "--tally", "m", "-m", 7, "--positions"))

    @needs_geng
    def test_a_plan_with_geng(self):
        arguments = ("--geng", "-c -d2 4..8", "--where", "-5*gamma < -2*n")
        self.run_parts("run", "--", *arguments)
        merged = self.tool("merge", "run", "--summary", "merged.json").stdout
        self.assertEqual(merged, self.dompat(*arguments, "--summary", "whole.json").stdout)
        self.assertEqual(merged.count(b"\n"), 7)
        self.assertEqual(self.read_json("merged.json")["totals"],
                         self.read_json("whole.json")["totals"])
        self.refused("place of a producer", "parts", "plan", "other", "--parts", 2,
                     "--producer", "cat", "--", *arguments)

    def test_a_plan_with_a_folder(self):
        (self.folder / "all").mkdir()
        self.write("all/a.g6", b"A_\nA?\nA_\n")
        self.run_parts("run", "--", "-p", "K2", "all")
        self.assertEqual(self.tool("merge", "run").stdout, b"1\n3\n")
        self.refused("each other's results", "parts", "plan", "all/run", "--parts", 2, "--", "all")

    def test_ids_name_the_producers_part(self):
        producer = self.producer(b"echo A_; echo 'A?'\n")
        for form, expected in (
                ("ids", b"0/2:1\n1/2:1\n"), ("graphs", b"A_\nA_\n"),
                ("table", b"id\tn\tm\tK2\n0/2:1\t2\t1\tyes\n0/2:2\t2\t0\tno\n"
                          b"1/2:1\t2\t1\tyes\n1/2:2\t2\t0\tno\n")):
            self.run_parts(form, *producer, "--", "-p", "K2", "--print", form)
            self.assertEqual(self.tool("merge", form).stdout, expected)
        self.run_parts("tally", *producer, "--", "--tally", "m")
        self.assertEqual(self.tool("merge", "tally").stdout,
                         b"m\tcount\texample\n0\t2\t0/2:2\n1\t2\t0/2:1\n")
        self.run_parts("jsonl", *producer, "--", "-p", "K2", "--print", "jsonl")
        rows = map(json.loads, self.tool("merge", "jsonl").stdout.splitlines())
        self.assertEqual([row["id"] for row in rows], ["0/2:1", "1/2:1"])

    def test_a_limit_stops_an_endless_producer(self):
        self.run_parts("run", *self.producer(b"yes A_\n"), "--", "-p", "K2", "-m", 3)
        self.assertEqual(self.tool("merge", "run").stdout, b"0/2:1\n0/2:2\n0/2:3\n")

    def test_missing_repeated_incomplete_and_foreign_shards_are_refused(self):
        summaries = self.shards("-p", "P4", "--positions", "graphs.g6")
        self.refused("1 of 3 parts are missing or not complete: 1", "merge", *summaries[:2])
        self.refused("the same part", "merge", *summaries, "0.json")
        self.refused("not a summary", "merge", "graphs.g6")
        self.refused("belongs to one of the parts", "merge", *summaries, "-o", "1.out")
        good = self.read_json("1.json")
        for change, cause in (({"complete": False}, "not complete"),
                              ({"format_version": 2}, "later release"),
                              ({"output_bytes": 1}, "does not have the size")):
            self.write("1.json", json.dumps({**good, **change}).encode())
            self.refused(cause, "merge", *summaries)

        for cause, pattern, share in (("options", "C4", "1/3"), ("number of parts", "P4", "1/4"),
                                      ("input", "P4", "1/3")):
            if cause == "input":
                self.write("graphs.g6", (self.folder / "graphs.g6").read_bytes()[:-2] + b"?\n")
            self.dompat("-p", pattern, "--positions", "--shard", share, "-o", "1.out",
                        "--summary", "1.json", "graphs.g6")
            self.refused(f"differ in their {cause}", "merge", *summaries)
        self.refused("cannot cut", "merge", *self.shards("-p", "P4", "--positions", "-m", 7,
                                                         "--print", "table", "graphs.g6"))
        self.refused("--positions", "merge", *self.shards("-p", "P4", "graphs.g6"))

    def test_another_producers_part_is_refused(self):
        self.run_parts("all", "--producer", "nauty-geng -q 6", "--", "-c", "-p", "K2")
        self.run_parts("connected", "--producer", "nauty-geng -qc 6", "--", "-c", "-p", "K2")
        self.refused("differ in their plan", "merge", "all/part-0.json", "connected/part-1.json")
        self.refused("another plan", "parts", "plan", "all", "--parts", 3, "--", "-p", "K2", "x")

    def test_mistaken_plans_are_refused_and_can_be_replaced(self):
        self.refused("leave out -o", "parts", "plan", "run", "--parts", 2, "--", "-o", "x")
        for arguments, cause in ((("-p", "calw", "graphs.g6"), "did you mean"),
                                 (("-p", "claw"), "either input files or a producer")):
            self.tool("parts", "plan", "run", "--parts", 2, "--", *arguments)
            self.refused(cause, "parts", "run", "run", 0)
        self.run_parts("run", "--", "-p", "claw", "graphs.g6")

    def test_undecided_graphs_and_bad_records_set_the_status(self):
        self.write("wide.s6", b":~?@@\n" * 3)
        self.run_parts("wide", "--", "--solver", "proto", "-p", "I1..", "wide.s6")
        self.assertIn(b"3 undecided", self.tool("merge", "wide", status=3).stderr)
        self.write("bad.g6", b"Bw\nDh\nBw\n")
        self.run_parts("bad", "--", "-p", "K3", "--skip-bad", "bad.g6")
        self.assertEqual(self.tool("merge", "bad", status=1).stdout, b"1\n3\n")

    def test_a_part_whose_producer_dies_is_not_complete(self):
        producer = self.producer(b'[ -e mended ] && exec cat graphs.g6\n'
                                 b'head -n 100 graphs.g6; kill -KILL $$\n')
        self.tool("parts", "plan", "run", "--parts", 1, *producer, "--", "-g", "-p", "P4")
        self.refused("failed with status -9", "parts", "run", "run", 0)
        self.assertFalse((self.folder / "run/part-0.out").exists())
        self.refused("no complete part", "merge", "run")
        self.write("mended", b"")
        self.tool("parts", "run", "run", 0)
        self.assertEqual(self.tool("merge", "run").stdout,
                         self.dompat("-g", "-p", "P4", "graphs.g6").stdout)

    def test_a_killed_part_resumes(self):
        producer = self.producer(b'[ -e second ] && exec cat graphs.g6\n'
                                 b'head -n 100 graphs.g6; exec sleep 600\n')
        self.tool("parts", "plan", "run", "--parts", 1, *producer, "--", "-g", "-p", "P4")
        with subprocess.Popen([BUILD / "dompat-parts", "run", "run", "0"], cwd=self.folder,
                              start_new_session=True) as first:
            try:
                end = time.monotonic() + 60
                while not (self.folder / "run/part-0.out.checkpoint").exists():
                    self.assertLess(time.monotonic(), end)
                    time.sleep(0.05)
                self.refused("running already", "parts", "run", "run", 0)
            finally:
                os.killpg(first.pid, signal.SIGKILL)
        self.write("second", b"")
        self.assertIn(b"resum", self.tool("parts", "run", "run", 0).stderr.lower())
        self.assertEqual(self.tool("merge", "run").stdout,
                         self.dompat("-g", "-p", "P4", "graphs.g6").stdout)


if __name__ == "__main__":
    harness.main()
