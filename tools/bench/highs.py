"""The textbook integer programmes of five kinds, solved by HiGHS through scipy."""
import importlib
import time
from typing import Any

PATTERNS = ["any:1..", "I1..", "total:2..", "paired:2..", "M1.."]
OPTIMAL, INFEASIBLE = 0, 2


def constraints(graph: Any, pattern: str) -> list[tuple[Any, float, float]]:
    """Matrices with their bounds. The vertices' variables come first, and then any edges'."""
    networkx = importlib.import_module("networkx")
    sparse = importlib.import_module("scipy.sparse")
    adjacency = networkx.to_scipy_sparse_array(graph, range(len(graph)))
    identity = sparse.identity(len(graph))
    infinity = float("inf")
    if pattern == "any:1..":
        return [(adjacency + identity, 1, infinity)]
    if pattern == "total:2..":
        return [(adjacency, 1, infinity)]
    ends = [end for edge in graph.edges for end in edge]
    incidence = sparse.csr_matrix(([1] * len(ends), (ends, [i // 2 for i in range(len(ends))])),
                                  shape=(len(graph), graph.number_of_edges()))
    if pattern == "I1..":
        return [(adjacency + identity, 1, infinity), (incidence.T, -infinity, 1)]
    paired = [(sparse.hstack([adjacency, 0 * incidence]), 1.0, infinity),
              (sparse.hstack([-identity, incidence]), 0.0, 0.0)]
    if pattern == "paired:2..":
        return paired
    induced = sparse.hstack([incidence.T, -sparse.identity(graph.number_of_edges())])
    return [*paired, (induced, -infinity, 1)]


def smallest(graph: Any, pattern: str, seconds: float) -> tuple[str, float]:
    """The size of a smallest match, `no` or `unknown`, and the CPU seconds in HiGHS."""
    optimize = importlib.import_module("scipy.optimize")
    rows = [optimize.LinearConstraint(*each) for each in constraints(graph, pattern)]
    costs = [1] * len(graph) + [0] * (rows[0].A.shape[1] - len(graph))
    start = time.process_time()
    result = optimize.milp(costs, constraints=rows, integrality=1, bounds=optimize.Bounds(0, 1),
                           options={"time_limit": seconds, "mip_rel_gap": 0})
    unit = 2 if pattern == "M1.." else 1
    answer = (str(round(result.fun) // unit) if result.status == OPTIMAL
              else "no" if result.status == INFEASIBLE else "unknown")
    return answer, time.process_time() - start
