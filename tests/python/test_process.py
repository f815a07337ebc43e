"""The end of the interpreter, and forks, while dompat is at work."""
import sys
import textwrap

import pytest

import harness

PRELUDE = """
import atexit, itertools, os, signal, sys, threading, time, warnings
import dompat
hard, sample = sys.argv[1:]
easy = "N" + "?" * 18

def in_background(work):
    threading.Thread(target=work, daemon=True).start()
    time.sleep(0.1)

def in_child(work):
    if os.fork() == 0:
        signal.alarm(60)
        work()
        sys.exit(7)
    assert os.waitstatus_to_exitcode(os.wait()[1]) == 7

def slowly():
    while True:
        time.sleep(0.001)
        yield "Bw"

class Lingering:
    "Lets other threads run while the interpreter is ending."
    def __del__(self, sleep=time.sleep):
        sleep(0.06)
sys.lingering = Lingering()
"""

BACKGROUND_WORK = [
    'dompat.find_match("I15", hard)',
    'dompat.find_match("I15", hard, threads=2)',
    'dompat.evaluate("gamma", hard)',
    'any(dompat.find_match("K9", record) for record in itertools.repeat(easy))',
    'print(list(dompat.screen([hard] * 3, "I15")))',
    'print(list(dompat.screen(slowly(), "K4")))',
    'print(sum(1 for _ in dompat.screen(itertools.repeat("Bw"), "K1")))']


@pytest.fixture
def output_of(hard, sample):
    def run(script):
        result = harness.run(sys.executable, "-W", "ignore::DeprecationWarning", "-c",
                             PRELUDE + textwrap.dedent(script), hard, sample)
        assert (result.returncode, result.stderr) == (0, b"")
        return result.stdout.decode()
    return run


@pytest.mark.parametrize("work", BACKGROUND_WORK)
def test_a_daemon_thread_neither_aborts_nor_finishes_at_exit(output_of, work):
    assert output_of(f"in_background(lambda: {work})") == ""


def test_a_daemon_thread_may_be_inside_a_warning_at_exit(output_of, tmp_path):
    (tmp_path / "bad.g6").write_text("Bw\nDh\n")
    assert output_of(f"""
        warnings.showwarning = lambda *warning: all(slowly())
        in_background(lambda: list(dompat.screen({str(tmp_path)!r}, "K1", skip_bad=True)))
        """) == ""


def test_an_exit_handler_gets_all_hits(output_of):
    assert output_of("""
        atexit.register(lambda: print(len(list(hits))))
        hits = dompat.screen(["Bw"] * 5, "K1")
        next(hits)
        """) == "4\n"


@pytest.mark.parametrize("start", ["pass", "next(hits)", "in_background(lambda: list(hits))"])
def test_a_child_cannot_advance_its_parents_screen(output_of, start):
    assert output_of(f"""
        hits = dompat.screen([easy, hard], "I15", threads=2)
        {start}
        def advance():
            try:
                next(hits)
            except dompat.Error as error:
                print("forked" in str(error))
        in_child(advance)
        in_child(hits.close)
        in_child(lambda: None)
        """) == "True\n"


def test_parent_and_child_both_go_on_working(output_of):
    assert output_of("""
        expected = [hit.id for hit in dompat.screen(sample, "C5")]
        dompat.find_match("I15", hard, threads=2, timeout=0.05)
        in_background(lambda: dompat.find_match("I16", hard))
        hits = dompat.screen(sample, "C5", threads=2)
        first = next(hits).id
        def work():
            print([hit.id for hit in dompat.screen(sample, "C5", threads=2)] == expected,
                  dompat.find_match("I15", hard, threads=2, timeout=0.05).answer)
        in_child(work)
        print([first] + [hit.id for hit in hits] == expected)
        """) == "True undecided\nTrue\n"
