"""Graphs and helpers for the tests of the dompat program."""
import functools
import os
import random
import select
import subprocess
import time

import harness

PATIENCE = 30


def graph6(order, adjacent):
    bits = "".join("01"[adjacent(u, v)] for v in range(order) for u in range(v))
    size = [order] if order < 63 else [63, order >> 12, order >> 6 & 63, order & 63]
    body = [int(bits[at:at + 6].ljust(6, "0"), 2) for at in range(0, len(bits), 6)]
    return bytes(63 + sextet for sextet in size + body) + b"\n"


@functools.cache
def hard_edges():
    generator = random.Random(1)
    return {(u, v) for v in range(500) for u in range(v) if generator.random() < 0.1}


@functools.cache
def hard_graph():
    """No search settles whether it has a dominating I15 in anything like a test's time."""
    edges = hard_edges()
    return graph6(500, lambda u, v: (u, v) in edges)


K3, P3, K4, C5, I3 = b"Bw\n", b"Bg\n", b"C~\n", b"Dhc\n", b"B?\n"

# The paper's solvers stop at 64 pattern vertices, so this question leaves it undecided at once.
I70 = graph6(70, lambda u, v: False)
LIMITED = ("--solver", "enumerate", "-p", "I1..")


class TestCase(harness.TestCase):
    def lines(self, *arguments, **options):
        return self.dompat(*arguments, **options).stdout.decode().splitlines()

    def names(self):
        return sorted(path.name for path in self.folder.iterdir())

    def start(self, *arguments, **options):
        """Starts dompat with a pipe on each stream for which `options` has nothing else."""
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        process = subprocess.Popen([harness.DOMPAT, *map(str, arguments)], cwd=self.folder,
                                   bufsize=0, **{**pipes, **options})
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def await_condition(self, condition):
        end = time.monotonic() + PATIENCE
        while not condition():
            self.assertLess(time.monotonic(), end, "waited in vain")
            time.sleep(0.005)

    def read_until(self, stream, wanted):
        descriptor = stream if isinstance(stream, int) else stream.fileno()
        text = b""
        while wanted not in text:
            self.assertTrue(select.select([descriptor], [], [], PATIENCE)[0], text)
            more = os.read(descriptor, 65536)
            self.assertTrue(more, text)
            text += more
        return text
