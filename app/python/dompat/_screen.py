"""Questions about many graphs."""
from __future__ import annotations

import collections
import dataclasses
import os
import weakref
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple, Union

from dompat import _core
from dompat._convert import (CoreGraph, GraphLike, PatternLike, convert, count, is_graph_object,
                             make_pattern, own, pattern_key)
from dompat._errors import InputError, warn

Path = Union[str, bytes, "os.PathLike[Any]"]
Patterns = Union[PatternLike, Iterable[PatternLike], None]


@dataclasses.dataclass
class Hit:
    """A graph that `screen` selected."""
    id: str  #: its label, or else its position in its file; with several files, FILE:ID
    position: int  #: from 1, over all inputs
    record: str  #: graph6 or sparse6, as `dompat -g` prints it
    pattern: str | None  #: the first that matched; None where no witness is looked for
    witness: list[Any] | None  #: entry i is the image of pattern vertex i
    graph: Any = dataclasses.field(default=None, repr=False, compare=False)  #: from an iterable
    #: with best_found, the smallest match that was found in an undecided graph, if any
    best: list[Any] | None = dataclasses.field(default=None, repr=False, compare=False)
    #: beside a witness or `best`: it is proved that no match has fewer vertices
    at_least: int | None = dataclasses.field(default=None, repr=False, compare=False)
    #: with names=True, what the input calls the vertices of the witness or of `best`
    names: list[str] | None = dataclasses.field(default=None, repr=False, compare=False)

    @property
    def graph6(self) -> str:
        """The graph as graph6, whatever the input's format."""
        return _core.graph6(self.record) if self.record[0] == ":" else self.record


class Totals(NamedTuple):
    """The graphs so far. Bad records are not among those read."""
    read: int
    considered: int
    selected: int
    undecided: int
    bad: int


@dataclasses.dataclass(frozen=True)
class Geng:
    """What `geng` returns."""
    arguments: str

    def __iter__(self) -> Iterator[str]:
        return (hit.record for hit in screen(self, witness=False))


def geng(arguments: str) -> Geng:
    """The graphs of nauty's geng, as a source for `screen`. It takes what `dompat --geng` takes.

    They are generated on all cores, and `free` and `prune` cut the generation short. A hit's ID is
    its graph6 record. Iterating over the source itself gives those records.

    >>> list(geng("-c 3"))
    ['BW', 'Bw']
    >>> [hit.id for hit in screen(geng("-c 5"), "K1..", free="P5", invert=True, prune=True)]
    ['DUW']
    """
    source = Geng(str(arguments))
    screen(source).close()  # Bad arguments are refused here, before any thread starts.
    return source


class Screen(Iterator[Hit]):
    """The hits of `screen`. Its threads stop when it ends, is closed, or is no longer referred to.

    >>> hits = screen(["Bw", "Bg", "B?"], "K1")
    >>> [hit.id for hit in hits], hits.totals.read
    (['1', '2'], 3)
    """

    def __init__(self, source: Any, options: _core.ScreenOptions,
                 on_undecided: Callable[[Hit], object] | None) -> None:
        self._on_undecided = on_undecided
        self._undecided: list[str] = []
        self._pending: collections.deque[tuple[Any, list[Any] | None]] = collections.deque()
        self._forgotten = 0
        self._core = _core.Screen(source.arguments if isinstance(source, Geng) else
                                  paths_in(source) or feed(iter(source), self._pending),
                                  options, warn)
        self._finalizer = weakref.finalize(self, self._core.close)
        # A daemon thread, or a later exit handler, would take a closed screen for a finished one.
        self._finalizer.atexit = False

    def __next__(self) -> Hit:
        try:
            return self._advance()
        except BaseException:
            if not self._core.busy:
                self.close()
            raise

    def _advance(self) -> Hit:
        while (found := self._core.next()) is not None:
            if isinstance(found, int):
                self._forget(found)
                continue
            selected, name, position, record, pattern, witness, best, at_least, names = found
            graph, vertices = self._forget(position)
            hit = Hit(name, position, record, pattern or None,
                      own(witness, vertices) if pattern else None, graph,
                      own(best, vertices) or None, at_least if pattern or best else None)
            if names:
                hit.names = names if vertices is None else [
                    str(vertices[v]) for v in witness or best]
            if selected:
                return hit
            if self._on_undecided:
                self._on_undecided(hit)
            elif len(self._undecided) < 10:
                self._undecided.append(name)
        if self._undecided:
            more = ", ..." if self.totals.undecided > len(self._undecided) else ""
            raise TimeoutError(f"undecided graphs: {self.totals.undecided} (IDs "
                               f"{', '.join(self._undecided)}{more}); on_undecided= receives them")
        raise StopIteration

    def _forget(self, position: int) -> tuple[Any, list[Any] | None]:
        """Lets go of the caller's graphs up to `position`, and returns the last."""
        last: tuple[Any, list[Any] | None] = (None, None)
        while self._pending and self._forgotten < position:
            last = self._pending.popleft()
            self._forgotten += 1
        return last

    @property
    def totals(self) -> Totals:
        """They may run ahead of the hits, and are final when the loop has ended by itself."""
        return Totals(*self._core.totals())

    def close(self) -> None:
        """Stops the threads and closes the files."""
        self._core.close()
        self._finalizer.detach()
        self._pending.clear()
        self._undecided.clear()

    def __enter__(self) -> Screen:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()


def paths_in(source: Any) -> list[bytes]:
    """Empty for an iterable of graphs."""
    if isinstance(source, (str, bytes, os.PathLike)):
        source = [source]
    elif is_graph_object(source):
        raise TypeError("screen takes a path or an iterable of graphs; find_match takes one graph")
    elif not (isinstance(source, (list, tuple))
              and all(isinstance(item, os.PathLike) for item in source)):
        return []
    paths = [os.fsencode(path) for path in source]
    if any(b"\0" in path for path in paths):
        raise InputError("a path cannot hold a null byte")
    return paths


def feed(graphs: Iterator[GraphLike],
         pending: collections.deque[tuple[Any, list[Any] | None]]) -> Iterator[CoreGraph]:
    warned = False
    for position, graph in enumerate(graphs, 1):
        try:
            host, vertices, dropped = convert(graph)
        except (InputError, TypeError) as error:
            raise type(error)(f"graph {position}: {error}") from None
        if dropped and not warned:
            warned = True
            warn(f"graph {position}: loops and repeated edges dropped, here and in later graphs")
        pending.append((graph, vertices))
        yield host


def patterns_in(given: Any) -> list[_core.Pattern]:
    if isinstance(given, (str, bytes)) or is_graph_object(given):
        given = [given]
    return [] if given is None else [make_pattern(pattern_key(pattern)) for pattern in given]


def screen(source: Path | Iterable[GraphLike] | list[os.PathLike[Any]], pattern: Patterns = None, *,
           free: Patterns = None, contains: Patterns = None, where: str | Iterable[str] = (),
           all: bool = False, invert: bool = False, induced: bool = True, dominating: bool = True,
           witness: bool = True, any_size: bool = False, best_found: bool = False,
           names: bool = False, prune: bool = False,
           solver: str = "auto", timeout: float | None = None,
           on_undecided: Callable[[Hit], object] | None = None, threads: int = 0,
           shard: tuple[int, int] = (0, 1), format: str | None = None,
           id_column: str | int | None = None, graph_column: str | int | None = None,
           skip_bad: bool = False, max_vertices: int | None = None,
           max_record_bytes: int | None = None) -> Screen:
    """Yields the graphs that `pattern` dominates, in input order, while all cores work ahead.

    `source` is a file or folder in any of the program's formats, a list of pathlib paths, `geng`,
    or an iterable of what `find_match` takes as a graph. `pattern`, `free` and `contains` each take
    one pattern or several. The keywords mean what the program's options mean, and:

    induced       False is --non-induced
    dominating    False is --non-dominating
    witness       False leaves out pattern and witness, which is faster, above all for a range
    on_undecided  is called with each graph for which `timeout` seconds were not enough. Without it,
                  such graphs raise TimeoutError after the last hit
    best_found    gives those graphs their `best` match so far
    threads       0 for every CPU
    shard         (residue, modulus)

    >>> import networkx as nx
    >>> cycles = (nx.cycle_graph(order) for order in range(3, 100))
    >>> [len(hit.graph) for hit in screen(cycles, "P4")]
    [5, 6]
    >>> [hit.graph6 for hit in screen(["Bw", "Bg", "B?"], "K1", free="K3")]
    ['Bg']
    """
    options = _core.ScreenOptions()
    options.patterns = patterns_in(pattern)
    options.free = patterns_in(free)
    options.contains = patterns_in(contains)
    options.where = [where] if isinstance(where, str) else list(where)
    options.all, options.invert = all, invert
    options.induced, options.dominating = induced, dominating
    options.witness, options.any_size, options.solver = witness, any_size, solver
    options.best_found, options.names, options.prune = best_found, names, prune
    options.set_timeout(timeout)
    options.threads = count("threads", threads)
    options.shard_residue, options.shard_modulus = (count("shard", part) for part in shard)
    options.format = format or ""
    options.id_column = "" if id_column is None else str(id_column)
    options.graph_column = "" if graph_column is None else str(graph_column)
    options.skip_bad = skip_bad
    if max_vertices is not None:
        options.max_vertices = count("max_vertices", max_vertices)
    if max_record_bytes is not None:
        options.max_record_bytes = count("max_record_bytes", max_record_bytes, 64)
    return Screen(source, options, on_undecided)
