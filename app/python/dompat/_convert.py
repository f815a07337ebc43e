"""Other libraries' graphs as the core takes them. None of those libraries is imported."""
from __future__ import annotations

import operator
from typing import Any, Protocol, Union

from dompat import _core
from dompat._errors import InputError, UsageError, warn


class GraphObject(Protocol):
    """A graph of NetworkX, Sage or igraph."""

    def is_directed(self) -> bool:
        ...


GraphLike = Union[str, bytes, GraphObject]
PatternLike = Union[str, bytes, GraphObject]
CoreGraph = Union[str, bytes, "tuple[int, list[int]]"]


def is_graph_object(thing: object) -> bool:
    return hasattr(thing, "is_directed")


def convert(graph: Any) -> tuple[CoreGraph, list[Any] | None, int]:
    """The graph, its vertices unless they are 0, 1, ..., and how many edges will be dropped."""
    if isinstance(graph, str):
        return graph, None, _core.dropped_edges(graph) if ":" in graph else 0
    if isinstance(graph, (bytes, bytearray)):
        return bytes(graph), None, _core.dropped_edges(bytes(graph)) if b":" in graph else 0

    if hasattr(graph, "get_edgelist"):  # igraph
        vertices, order, edges = None, graph.vcount(), graph.get_edgelist()
        ends = [end for edge in edges for end in edge]
        simple = graph.is_simple()
    elif hasattr(graph, "edge_iterator"):  # Sage
        vertices, edges = list(graph), graph.edge_iterator(labels=False)
        order, ends = len(vertices), numbered(vertices, edges)
        simple = not (graph.allows_loops() or graph.allows_multiple_edges())
    elif hasattr(graph, "is_multigraph"):  # NetworkX
        vertices = list(graph)
        order, ends = len(vertices), numbered(vertices, graph.edges())
        simple = not (graph.is_multigraph() or any(map(operator.eq, ends[::2], ends[1::2])))
    else:
        raise TypeError("expected a graph of NetworkX, Sage or igraph, or a graph6 record, not "
                        + type(graph).__name__)
    if graph.is_directed():
        raise InputError("the graph is directed; dompat takes undirected graphs")
    return (order, ends), vertices, 0 if simple else surplus_edges(ends)


def numbered(vertices: list[Any], edges: Any) -> list[int]:
    number = {vertex: index for index, vertex in enumerate(vertices)}
    return [number[end] for edge in edges for end in edge]


def own(numbers: list[int], vertices: list[Any] | None) -> list[Any]:
    """The caller's vertices, given those that `convert` returned."""
    return numbers if vertices is None else [vertices[number] for number in numbers]


def surplus_edges(ends: list[int]) -> int:
    kept = {(min(u, v), max(u, v)) for u, v in zip(ends[::2], ends[1::2]) if u != v}
    return len(ends) // 2 - len(kept)


def warn_of_dropped(edges: int) -> None:
    warn(f"loops and repeated edges dropped: {edges}")


def pattern_key(pattern: PatternLike) -> str | bytes | tuple[int, tuple[int, ...]]:
    """Equal for equal patterns, and fit for a cache."""
    if isinstance(pattern, str):
        return pattern
    graph, _, dropped = convert(pattern)
    if dropped:
        raise UsageError("the pattern has loops or repeated edges")
    return (graph[0], tuple(graph[1])) if isinstance(graph, tuple) else graph


def make_pattern(key: str | bytes | tuple[int, tuple[int, ...]]) -> _core.Pattern:
    if isinstance(key, str):
        return _core.Pattern(key)
    return _core.Pattern.of_graph((key[0], list(key[1])) if isinstance(key, tuple) else key)


def count(name: str, value: int, bits: int = 32) -> int:
    if not 0 <= operator.index(value) < 2**bits:
        raise UsageError(f"{name} must be at least 0 and below 2^{bits}, not {value}")
    return operator.index(value)
