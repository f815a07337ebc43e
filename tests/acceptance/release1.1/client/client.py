"""A script for release 1.1.0 that uses all of the Python module."""
import pathlib
import warnings

import networkx as nx
from dompat import (Error, Hit, InputError, InputWarning, Result, Screen, Totals, UsageError,
                    domination_number, find_match, screen)


def show_match(result):
    print(result.answer, result.pattern, result.witness and len(result.witness),
          result.past_size_limit, bool(result))


def show_hits(hits):
    with hits:
        for hit in hits:
            print(hit.id, hit.position, hit.record, hit.graph6, hit.pattern,
                  hit.witness and len(hit.witness), hit.graph)
    read, considered, selected, undecided, bad = hits.totals
    print(isinstance(hits, Screen), Totals(read, considered, selected, undecided, bad))


def show_error(step):
    try:
        step()
    except (Error, TimeoutError, TypeError) as error:
        print([isinstance(error, kind)
               for kind in (UsageError, InputError, ValueError, TimeoutError, TypeError)])


petersen = nx.petersen_graph()
show_match(find_match("C5", petersen))
show_match(find_match(nx.complete_graph(3), b"IsP@OkWHG"))
show_match(find_match("P4", petersen, dominating=False, threads=2))
show_match(find_match("C9..", petersen, induced=False))
show_match(find_match("M3..", petersen, solver="tailored", any_size=True, timeout=60))
print(sorted(find_match("any:1..", nx.path_graph("abcdef")).witness))
print(find_match("K1", "@"), find_match("K1", "@") == Result("yes", "K1", [0], False),
      find_match("K2", "@") == Result("no"))
for graph in (petersen, nx.empty_graph(2), "?"):
    print([domination_number(graph, kind, solver="auto", timeout=60, threads=1)
           for kind in ("plain", "independent", "total", "connected", "paired")])

print(list(screen(["@"], "K1")), list(screen(["@"], "K1")) == [Hit("1", 1, "@", "K1", [0], "@")])
show_hits(screen("graphs.g6", ["C4..", "K3"], free="K4", contains=["claw"], where="gamma >= 2",
                 all=True, timeout=60, threads=2, shard=(1, 2)))
show_hits(screen([pathlib.Path("named.csv")] * 2, "K1", invert=True, where=["n > 5"]))
show_hits(screen((nx.cycle_graph(order) for order in range(3, 9)), "P4..", any_size=True,
                 witness=False, induced=False))
show_hits(screen([":~?@@"], "I1..", solver="proto", on_undecided=lambda hit: print(hit.id)))
with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    show_hits(screen("named.csv", "P3", format="csv", id_column="name", graph_column=3,
                     skip_bad=True, max_vertices=6, max_record_bytes=1000))
    show_match(find_match("K1", nx.MultiGraph([(0, 1), (0, 1)])))
    print([each.category is InputWarning for each in caught])

show_error(lambda: find_match("C2", "Bw"))
show_error(lambda: find_match("K1", "Dh"))
show_error(lambda: find_match("K1", nx.DiGraph([(0, 1)])))
show_error(lambda: domination_number("Bw", kind="roamn"))
show_error(lambda: list(screen("missing.g6", "K1")))
show_error(lambda: list(screen([":~?@@"], "I1..", solver="proto")))
show_error(lambda: screen(petersen, "K1"))
