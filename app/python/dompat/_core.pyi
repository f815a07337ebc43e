from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Literal

_Graph = str | bytes | tuple[int, list[int]]
_Hit = tuple[bool, str, int, str, str, list[int], list[int], int, list[str]]

version: str


def dropped_edges(__record: str | bytes) -> int: ...
def graph6(__record: str) -> str: ...


class Pattern:
    def __init__(self, __text: str) -> None: ...
    @staticmethod
    def of_graph(__graph: _Graph) -> Pattern: ...


class Matcher:
    def __init__(self, __pattern: Pattern, __solver: str, __induced: bool, __dominating: bool,
                 __any_size: bool, __threads: int) -> None: ...

    def find(self, __graph: _Graph, __seconds: float | None
             ) -> tuple[Literal["yes", "no", "undecided"], str, list[int], bool, list[int],
                        int]: ...


class Evaluator:
    def __init__(self, __expression: str, __solver: str, __threads: int) -> None: ...

    # Whether the value is known, and then its text or else the reason.
    def evaluate(self, __graph: _Graph, __seconds: float | None) -> tuple[bool, str]: ...


class ScreenOptions:
    patterns: list[Pattern]
    contains: list[Pattern]
    free: list[Pattern]
    where: list[str]
    all: bool
    invert: bool
    induced: bool
    dominating: bool
    witness: bool
    any_size: bool
    best_found: bool
    names: bool
    prune: bool
    solver: str
    threads: int
    shard_residue: int
    shard_modulus: int
    format: str
    id_column: str
    graph_column: str
    skip_bad: bool
    max_vertices: int | None
    max_record_bytes: int | None
    def __init__(self) -> None: ...
    def set_timeout(self, __seconds: float | None) -> None: ...


class Screen:
    # A str holds geng's arguments.
    def __init__(self, __source: list[bytes] | str | Iterator[_Graph], __options: ScreenOptions,
                 __warn: Callable[[str], None]) -> None: ...

    # A hit, or the position up to which there are no more, or None at the end.
    def next(self) -> _Hit | int | None: ...
    def close(self) -> None: ...
    @property
    def busy(self) -> bool: ...
    def totals(self) -> tuple[int, int, int, int, int]: ...
