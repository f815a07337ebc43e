"""Smallest sizes in real and random networks, beside HiGHS and release 1.1.0."""
import dataclasses
import importlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from bench import highs, markdown, network_models
from bench.inputs import Inputs
from bench.process import run
from bench.ranges import PATIENCE, THINNING, Asker, require_agreement, rows_of
from bench.settings import Settings

SECONDS = 3  # for each question
ORDERS = {"full": [500, 3000, 20_000], "quick": [500], "smoke": [30]}
CONNECTED_PATTERNS = ["connected:1..", "tree:1..", "P1.."]


@dataclasses.dataclass(frozen=True)
class Network:
    name: str
    graph: Any  # of NetworkX
    path: Path


def stride_networks(asker: Asker, path: Path) -> Iterator[Network]:
    networkx = importlib.import_module("networkx")
    lines = run(["zstd", "-dc", path]).output.splitlines()
    for line in lines[::THINNING[asker.settings.mode]]:
        name, record = line.split()
        own = asker.settings.cache / f"stride-{name.decode()}.s6"
        own.write_bytes(record + b"\n")
        yield Network(name.decode(), networkx.from_sparse6_bytes(record), own)


def random_networks(asker: Asker, model: str) -> Iterator[Network]:
    for order in ORDERS[asker.settings.mode]:
        graph = network_models.generate(model, order)
        name = f"{model}-{order}"
        yield Network(name, graph, asker.graph(name, len(graph), graph.edges))


def is_refuted(asker: Asker, network: Network, pattern: str, claim: str, size: str) -> bool:
    """Whether a checked match is smaller than what HiGHS claims to be the minimum."""
    if not size.isdigit() or not (claim == "no" or claim.isdigit() and int(claim) > int(size)):
        return False
    member = pattern.rstrip("12.") + size
    return bool(run(asker.settings.dompat("-w", "-p", member, network.path)).output)


def contest(asker: Asker, networks: Sequence[Network], patterns: Sequence[str],
            expected: dict[str, dict[str, str]]) -> list[object]:
    """The questions, those that each program decides alone, and the times where both do."""
    both = alone = missed = wrong = 0
    our_seconds = their_seconds = 0.0
    for pattern in patterns:
        for network in networks:
            ours = asker.table(pattern, [network.path], SECONDS)
            theirs, seconds = highs.smallest(network.graph, pattern, asker.limit(SECONDS))
            if is_refuted(asker, network, pattern, theirs, ours.cells["1"]):
                wrong += 1
                theirs = "unknown"
            for known in (theirs, expected.get(network.name, {}).get(pattern, "unknown")):
                require_agreement(ours.cells, {"1": known}, f"{pattern} in {network.name}")
            alone += not ours.undecided and theirs == "unknown"
            missed += ours.undecided and theirs != "unknown"
            if not ours.undecided and theirs != "unknown":
                both += 1
                our_seconds += ours.seconds
                their_seconds += seconds
    return [len(networks) * len(patterns), both, alone, missed, wrong,
            markdown.duration(our_seconds), markdown.duration(their_seconds)]


def contest_rows(asker: Asker) -> Iterator[list[object]]:
    if stride := asker.inputs.published("stride/graphs.tsv.zst"):
        networks = list(stride_networks(asker, stride))
        expected = {row[0]: dict(zip(highs.PATTERNS, row[1:]))
                    for row in rows_of(stride.parent / "expected.tsv")}
        for pattern in highs.PATTERNS:
            yield [f"Stride, `{pattern}`", *contest(asker, networks, [pattern], expected)]
    for model in network_models.MODELS:
        yield [model, *contest(asker, list(random_networks(asker, model)), highs.PATTERNS, {})]


def connected_rows(asker: Asker, stride: Path) -> Iterator[list[str]]:
    for pattern in CONNECTED_PATTERNS:
        old, new = (asker.table(pattern, [stride], SECONDS, every=1, old=old)
                    for old in (True, False))
        require_agreement(new.cells, old.cells, pattern)
        yield [f"`{pattern}`", old.summary(), new.summary()]


def report(settings: Settings, inputs: Inputs) -> str:
    asker = Asker(settings, inputs)
    settings.cache.mkdir(parents=True, exist_ok=True)
    orders = ", ".join(f"{order:,}" for order in ORDERS[settings.mode])
    blocks = [f"One thread, and {SECONDS * PATIENCE[settings.mode]:g} s for each question. The "
              f"random networks have {orders} vertices. Times are for the questions that both "
              "decide: dompat's of whole processes, and HiGHS's without building its model."]
    try:
        blocks.append(markdown.table(["Graphs", "Questions", "Both decide", "Only dompat",
                                      "Only HiGHS", "HiGHS wrong", "dompat", "HiGHS"],
                                     contest_rows(asker)))
    except ImportError:
        blocks.append("HiGHS needs python3-scipy and python3-networkx.")
    if stride := inputs.published("stride/graphs.tsv.zst"):
        blocks += ["The connected kinds in the Stride graphs: the undecided ones, and the time.",
                   markdown.table(["Pattern", "1.1", "This build"], connected_rows(asker, stride))]
    return markdown.section("Networks", *blocks)
