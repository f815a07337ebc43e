"""Random graphs that resemble real networks. They need NetworkX and scipy."""
import importlib
import math
import random
from collections.abc import Callable
from typing import Any


def scale_free(networkx: Any, order: int, seed: int) -> Any:
    return networkx.barabasi_albert_graph(order, 2, seed)


def tree_with_hubs(networkx: Any, order: int, seed: int) -> Any:
    """With a further edge for every third vertex."""
    graph = networkx.barabasi_albert_graph(order, 1, seed)
    chance = random.Random(seed)
    graph.add_edges_from(chance.sample(range(order), 2) for _ in range(order // 3))
    return graph


def clustered(networkx: Any, order: int, seed: int) -> Any:
    return networkx.powerlaw_cluster_graph(order, 3, 0.6, seed)


def geometric(networkx: Any, order: int, seed: int) -> Any:
    """With a mean degree of about 6, and without isolated vertices."""
    chance = random.Random(seed)
    points = [(chance.random(), chance.random()) for _ in range(order)]
    tree = importlib.import_module("scipy.spatial").KDTree(points)
    return networkx.Graph(sorted(tree.query_pairs(math.sqrt(6 / math.pi / order))))


MODELS: dict[str, Callable[[Any, int, int], Any]] = {
    "scale-free": scale_free,
    "trees with hubs": tree_with_hubs,
    "clustered": clustered,
    "geometric": geometric,
}


def generate(model: str, order: int, seed: int = 1) -> Any:
    networkx = importlib.import_module("networkx")
    return networkx.convert_node_labels_to_integers(MODELS[model](networkx, order, seed))
