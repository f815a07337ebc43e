#!/usr/bin/python3
"""Sets dompat beside the paper's solvers and nauty's tools. docs/benchmarks.md gives the method."""
import shlex
import sys
import time
from collections.abc import Callable

from bench import (compressed, conjectures, counting, easy, hard, lists, long_searches, machine,
                   networks, one_graph, orders, python_module, ranges, reading, scaling, solvers,
                   values)
from bench.inputs import Inputs
from bench.process import BenchmarkError
from bench.settings import Settings, parse_settings

SECTIONS: dict[str, Callable[[Settings, Inputs], str]] = {
    "solvers": solvers.report,
    "hard": hard.report,
    "easy": easy.report,
    "orders": orders.report,
    "lists": lists.report,
    "long": long_searches.report,
    "ranges": ranges.report,
    "networks": networks.report,
    "conjectures": conjectures.report,
    "values": values.report,
    "counting": counting.report,
    "threads": scaling.report_threads,
    "one-graph": one_graph.report,
    "compressed": compressed.report,
    "start-up": scaling.report_start_up,
    "limits": scaling.report_limits,
    "reading": reading.report,
    "python": python_module.report,
    "cost": orders.report_core_hours,
}


def run_sections(settings: Settings) -> None:
    inputs = Inputs(settings)
    parts = [f"Command: `{shlex.join(['tools/benchmark.py', *sys.argv[1:]])}`",
             machine.describe(settings)]
    print(*parts, sep="\n\n", end="\n\n", flush=True)
    for name in settings.sections:
        start = time.monotonic()
        parts.append(SECTIONS[name](settings, inputs))
        print(parts[-1], end="\n\n", flush=True)
        # Written after each section, so that an interrupted run keeps what it has measured.
        (settings.out / "report.md").write_text("\n\n".join(parts) + "\n", encoding="utf-8")
        print(f"benchmark: {name} took {time.monotonic() - start:.0f} s", file=sys.stderr)
    print(f"benchmark: the results are in {settings.out}", file=sys.stderr)


def main() -> int:
    settings = parse_settings(list(SECTIONS))
    try:
        settings.out.mkdir(parents=True, exist_ok=True)
        run_sections(settings)
    except (BenchmarkError, OSError) as error:
        print(f"benchmark: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main())
