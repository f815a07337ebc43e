"""Questions about one graph."""
from __future__ import annotations

import dataclasses
import functools
import math
from fractions import Fraction
from typing import Any, Literal

from dompat import _core
from dompat._convert import (CoreGraph, GraphLike, PatternLike, convert, count, make_pattern, own,
                             pattern_key, warn_of_dropped)
from dompat._errors import UsageError

KINDS = {"plain": "any:0..", "independent": "I0..", "total": "total:0..",
         "connected": "connected:0..", "paired": "paired:0.."}
WORDS = {"none": None, "true": True, "false": False, "inf": math.inf}


@dataclasses.dataclass
class Result:
    """What `find_match` found. It is true for "yes", false for "no", and neither if undecided.

    >>> find_match("K1", "Bw")
    Result(answer='yes', pattern='K1', witness=[0], past_size_limit=False)
    >>> bool(Result("undecided"))
    Traceback (most recent call last):
    TimeoutError: the graph is undecided, because time ran out
    """
    answer: Literal["yes", "no", "undecided"]
    pattern: str | None = None  #: on yes, what matched; in a range, the smallest member that does
    witness: list[Any] | None = None  #: on yes, entry i is the image of pattern vertex i
    past_size_limit: bool = False  #: undecided because the solver takes no larger patterns
    #: on undecided, the smallest match that was found, if any, in the order of a witness
    best: list[Any] | None = dataclasses.field(default=None, repr=False, compare=False)
    #: unless the answer is no: it is proved that no match has fewer vertices
    at_least: int | None = dataclasses.field(default=None, repr=False, compare=False)

    def __bool__(self) -> bool:
        if self.answer == "undecided":
            raise TimeoutError("the graph is undecided, because " + (
                "the solver stops at 64 vertices" if self.past_size_limit else "time ran out"))
        return self.answer == "yes"


@functools.lru_cache(maxsize=32)
def idle_matchers(*question: object) -> list[_core.Matcher]:
    """Preparing a pattern takes far longer than solving a small graph. A matcher leaves this list
    while it is in use, so threads never share one."""
    return []


@functools.lru_cache(maxsize=32)
def idle_evaluators(*question: object) -> list[_core.Evaluator]:
    return []


def is_small(host: CoreGraph) -> bool:
    """A solver keeps the scratch memory of its largest graph, so it is kept only after these."""
    return (host[0] + len(host[1]) if isinstance(host, tuple) else len(host)) < 100_000


def find_match(pattern: PatternLike, graph: GraphLike, *, solver: str = "auto",
               induced: bool = True, dominating: bool = True, any_size: bool = False,
               timeout: float | None = None, threads: int = 1) -> Result:
    """Looks for vertices of `graph` that induce `pattern` and dominate the graph.

    `graph` is a graph of NetworkX, Sage or igraph, or a graph6 or sparse6 record. `pattern` is what
    `dompat -p` takes, except @FILE, or a graph on at most 64 vertices.

    solver      one of the program's solvers
    induced     False lets the match have more edges than the pattern
    dominating  False makes it a plain subgraph search
    any_size    True accepts any member of a range, which is faster than finding the smallest
    timeout     seconds, after which the answer is "undecided", with the `best` match so far
    threads     how many may share one long search; 0 for every CPU

    >>> import networkx as nx
    >>> result = find_match("C5", nx.petersen_graph())
    >>> result.answer, result.pattern, len(result.witness)
    ('yes', 'C5', 5)
    >>> sorted(find_match("P2", nx.path_graph("abcd")).witness)
    ['b', 'c']
    >>> bool(find_match(nx.complete_graph(3), "IsP@OkWHG"))
    False
    """
    key = pattern_key(pattern)
    idle = idle_matchers(key, solver, induced, dominating, any_size, threads)
    host, vertices, dropped = convert(graph)
    if dropped:
        warn_of_dropped(dropped)
    try:
        matcher = idle.pop()
    except IndexError:
        matcher = _core.Matcher(make_pattern(key), solver, induced, dominating, any_size,
                                count("threads", threads))
    answer, name, witness, past_size_limit, best, at_least = matcher.find(host, timeout)
    if is_small(host):
        idle.append(matcher)
    if answer == "no":
        return Result(answer)
    if answer == "yes":
        return Result(answer, name, own(witness, vertices), at_least=at_least)
    return Result(answer, None, None, past_size_limit, own(best, vertices) or None, at_least)


def domination_number(
        graph: GraphLike,
        kind: Literal["plain", "independent", "total", "connected", "paired"] | None = "plain", *,
        solver: str = "auto", timeout: float | None = None, threads: int = 1) -> int | None:
    """The number of vertices in a smallest dominating set of that kind, or None if there is none.

    Raises TimeoutError if `timeout` seconds are not enough. For the set itself, ask `find_match`
    for "any:1..", "I1..", "total:2..", "connected:1.." or "paired:2..".

    >>> import networkx as nx
    >>> [domination_number(nx.petersen_graph(), kind) for kind in ("plain", "total", "paired")]
    [3, 4, 6]
    >>> domination_number(nx.empty_graph(2), kind="connected") is None
    True
    """
    pattern = KINDS.get(kind or "plain")
    if pattern is None:
        raise UsageError(f"unknown kind {kind!r}; choose from {', '.join(KINDS)}")
    result = find_match(pattern, graph, solver=solver, timeout=timeout, threads=threads)
    return len(result.witness or ()) if result else None


def evaluate(expression: str, graph: GraphLike, *, solver: str = "auto",
             timeout: float | None = None, threads: int = 1) -> int | Fraction | float | None:
    """The value of an expression of `dompat --columns` in `graph`.

    It is an int, a Fraction, a bool for a condition, math.inf, or None for `none`. Raises
    TimeoutError if `timeout` seconds are not enough.

    >>> import networkx as nx
    >>> [evaluate(text, nx.petersen_graph()) for text in ("gamma", "gamma/n", "gamma_t > 3")]
    [3, Fraction(3, 10), True]
    >>> evaluate("gamma_c", nx.empty_graph(2)) is None
    True
    """
    idle = idle_evaluators(expression, solver, threads)
    host, _, dropped = convert(graph)
    if dropped:
        warn_of_dropped(dropped)
    try:
        evaluator = idle.pop()
    except IndexError:
        evaluator = _core.Evaluator(expression, solver, count("threads", threads))
    known, text = evaluator.evaluate(host, timeout)
    if is_small(host):
        idle.append(evaluator)
    if not known:
        raise TimeoutError(f"{expression} is unknown: {text}")
    if text in WORDS:
        return WORDS[text]
    return Fraction(text) if "/" in text else int(text)
