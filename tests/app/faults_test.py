"""Bad usage, bad input, failing outputs, signals, and producers and readers that misbehave."""
import json
import os
import resource
import signal
import subprocess

import harness
from running import K3, PATIENCE, TestCase, graph6, hard_graph

BAD = b"Dh\n"
ENDLESS = ("-p", "K1", "-p", "I15")


class Usage(TestCase):
    def test_refusals(self):
        for words, hint in {
            "in.g6": "-p", "-p": "needs a value", "-p clow": "claw",
            "-p K1 --timout 1": "--timeout",
            "-p K1 -x": "-x", "-p K1 -j 0": "--threads", "-p K1 -m -1": "--max-count",
            "-p K1 -m 1 -m 2": "twice", "-p K1 --timeout 0": "seconds",
            "-p K1 --timeout nan": "seconds", "-p K1 --shard 2/2": "RES/MOD",
            "-p K1 --print id": "ids", "-p K1 -c -g": "both", "-p K1 -v -w": "-v",
            "-p K1 -c --copies list": "count", "--free K1 -v": "-p", "-p K1 --resume": "-o",
            "-p K1 --solver none": "auto", "-p K1 --solver proto --copies count": "proto",
            "-p K1 --format none": "graph6", "-p K1 - -": "once", "-p K1 --smallest": "--copies",
            "-p K1 -o x --undecided ./x": "output", "-p K1 --max-record-bytes 1T": "bytes",
        }.items():
            with self.subTest(words):
                result = self.dompat(*words.split(), status=2)
                self.assertIn(hint.encode(), result.stderr)
                self.assertEqual(result.stdout, b"")
        self.assertEqual(self.names(), [])

    def test_a_file_may_look_like_an_option(self):
        self.write("-c", K3)
        self.assertEqual(self.lines("-p", "K1", "--", "-c"), ["1"])

    def test_limits(self):
        self.dompat("-p", "K1", "--max-vertices", 3, "--max-record-bytes", "1K", stdin=K3)
        self.dompat("-p", "K1", "--max-vertices", 2, stdin=K3, status=1)
        self.dompat("-p", "K1", "--max-record-bytes", "1K", stdin=hard_graph(), status=1)


class BadInput(TestCase):
    def test_results_before_the_fault_are_written(self):
        self.write("in.g6", K3 * 2 + BAD + K3)
        result = self.dompat("-p", "K1", "in.g6", status=1)
        self.assertEqual(result.stdout, b"1\n2\n")
        self.assertRegex(result.stderr, rb"in\.g6.*3.*\n.*incomplete")
        self.assertEqual(self.lines("-p", "K1", "-", "absent", stdin=K3, status=1), ["-:1"])

    def test_an_incomplete_count_is_not_printed(self):
        self.assertEqual(self.lines("-cp", "K1", stdin=K3 + BAD, status=1), [])

    def test_skip_bad(self):
        result = self.dompat("-p", "K1", "--skip-bad", "-o", "out", stdin=K3 + BAD + K3, status=1)
        self.assertIn(b"1 bad record", result.stderr)
        self.assertEqual((self.folder / "out").read_bytes(), b"1\n3\n")

    def test_no_partial_file_under_the_name(self):
        old = self.write("out", b"old")
        result = self.dompat("-qp", "K1", "-o", "out", stdin=K3 + BAD, status=1)
        self.assertIn(b"out.partial", result.stderr)
        self.assertEqual(old.read_bytes(), b"old")
        self.assertEqual((self.folder / "out.partial").read_bytes(), b"1\n")


class Outputs(TestCase):
    def test_an_input_is_never_overwritten(self):
        source = self.write("in.partial", K3)
        os.link(source, self.folder / "hard")
        os.symlink(source, self.folder / "soft")
        for option in ("-o", "--undecided", "--summary"):
            for name in ("in.partial", "hard", "soft", "in"):
                self.dompat("-p", "K1", option, name, source, status=2)
        self.dompat("-p", "@hard", "-o", "hard", status=2)
        with source.open("rb") as stream:
            self.assertEqual(self.start("-p", "K1", "-o", "hard", stdin=stream).wait(), 2)
        with source.open("ab") as stream:
            self.assertEqual(self.start("-gp", "K1", source, stdout=stream).wait(), 2)
        self.assertEqual(source.read_bytes(), K3)

    def test_a_symbolic_link_and_the_permissions_stay(self):
        target = self.write("target", b"old")
        target.chmod(0o600)
        os.symlink("target", self.folder / "link")
        self.dompat("-p", "K1", "-o", "link", stdin=K3)
        self.assertTrue((self.folder / "link").is_symlink())
        self.assertEqual((target.read_bytes(), target.stat().st_mode & 0o777), (b"1\n", 0o600))

    def test_dev_stdout_keeps_appending(self):
        log = self.write("log", b"old\n")
        with log.open("ab") as stream:
            self.start("-p", "K1", "-o", "/dev/stdout", stdout=stream).communicate(K3)
        self.assertEqual(log.read_bytes(), b"old\n1\n")

    def test_fifo(self):
        os.mkfifo(self.folder / "fifo")
        process = self.start("-p", "K1", "-o", "fifo", self.write("in", K3))
        self.assertEqual((self.folder / "fifo").read_bytes(), b"1\n")
        self.assertEqual(process.wait(), 0)
        self.assertTrue((self.folder / "fifo").is_fifo())

    def test_full_device_even_at_the_last_flush(self):
        with open("/dev/full", "wb") as full:
            for report in ([], ["-c"]):
                process = self.start("-p", "K1", *report, stdout=full)
                self.assertIn(b"No space left", process.communicate(K3)[1])
                self.assertEqual(process.returncode, 1)

    def test_a_failed_write_leaves_whole_lines(self):
        def limit_files():
            resource.setrlimit(resource.RLIMIT_FSIZE, (1001, 1001))
        source = self.write("in", K3 * 1000)
        process = self.start("-p", "K1", "-o", "out", source, preexec_fn=limit_files)
        self.assertEqual(process.wait(), 1)
        self.assertEqual(self.names(), ["in", "out.partial"])
        self.assertEqual((self.folder / "out.partial").read_text(),
                         "".join(f"{number}\n" for number in range(1, 278)))

    def test_two_runs_cannot_share_an_output(self):
        first = self.start("-p", "K1", "-o", "out")
        first.stdin.write(K3)
        partial = self.folder / "out.partial"
        self.await_condition(lambda: partial.exists() and partial.stat().st_size > 0)
        self.assertIn(b"another process", self.dompat("-p", "K1", "-o", "out", status=1).stderr)
        first.communicate(K3)
        self.assertEqual((self.folder / "out").read_bytes(), b"1\n2\n")


class Liveness(TestCase):
    def test_a_match_does_not_wait_for_the_producer_or_for_a_hard_graph(self):
        for threads in (1, 2):
            process = self.start(*ENDLESS, "-j", threads)
            process.stdin.write(K3)
            self.read_until(process.stdout, b"1\n")
            process.stdin.write(K3 + hard_graph())
            self.read_until(process.stdout, b"2\n")
            process.kill()

    def test_max_count_stops_the_reader_and_the_search(self):
        process = self.start(*ENDLESS, "-m", 1, "-j", 3)
        process.stdin.write(K3 + hard_graph())
        self.assertEqual(process.wait(PATIENCE), 0)

    def test_a_closed_pipe_ends_the_run_silently(self):
        complete = graph6(60, lambda u, v: True)
        for arguments, graphs in ((ENDLESS, K3), (ENDLESS, K3 + hard_graph()),
                                  (("-p", "K20", "--copies", "list"), complete)):
            process = self.start(*arguments)
            process.stdin.write(graphs)
            self.read_until(process.stdout, b"\n")
            process.stdout.close()
            self.assertEqual(process.wait(PATIENCE), -signal.SIGPIPE)
            self.assertEqual(process.stderr.read(), b"")

    def test_interruptions(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            process = self.start(*ENDLESS, "-v", "--print", "table", "--summary", "summary")
            process.stdin.write(K3 + hard_graph())
            self.read_until(process.stdout, b"yes\tno\n")
            process.send_signal(signal.SIGUSR1)
            self.assertIn(b"1 graph read", self.read_until(process.stderr, b"\n"))
            process.send_signal(number)
            self.assertEqual(process.wait(PATIENCE), -number)
            self.assertEqual(process.stdout.read(), b"")
            self.assertRegex(process.stderr.read(), b"^dompat: interrupted .* incomplete.*\n$")
            summary = json.loads((self.folder / "summary").read_text())
            self.assertEqual((summary["complete"], summary["totals"]["undecided"]), (False, 0))

    def test_a_terminal_gets_progress_that_names_a_slow_graph(self):
        screen, terminal = self.terminal()
        source = self.write("in", K3 + hard_graph())
        self.start(*ENDLESS, "-j", 1, source.name, stdout=subprocess.DEVNULL, stderr=terminal,
                   env={**os.environ, "TERM": "xterm"})
        self.assertIn(b"1 read, 1 selected", self.read_until(screen, b"graph 2 (n=500)"))

    def test_it_says_when_it_waits_on_a_terminal(self):
        screen, terminal = self.terminal()
        process = self.start("-p", "K1", stdin=terminal)
        self.read_until(process.stderr, b"waiting for graphs")
        os.write(screen, K3 + b"\x04")
        self.assertEqual(process.communicate(timeout=PATIENCE)[0], b"1\n")

    def terminal(self):
        ends = os.openpty()
        for end in ends:
            self.addCleanup(os.close, end)
        return ends


if __name__ == "__main__":
    harness.main()
