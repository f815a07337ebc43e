"""Finds dominating patterns in graphs of NetworkX, Sage and igraph, and in graph databases.

A set of vertices matches a pattern if it induces the pattern, and every other vertex has a
neighbour in it.

>>> import dompat, networkx as nx
>>> dompat.find_match("C5", nx.petersen_graph()).answer
'yes'
>>> dompat.domination_number(nx.grid_2d_graph(4, 4))
4
"""
from dompat import _core
from dompat._errors import Error, InputError, InputWarning, UsageError
from dompat._match import Result, domination_number, evaluate, find_match
from dompat._screen import Geng, Hit, Screen, Totals, geng, screen

__version__: str = _core.version
__all__ = ["Error", "Geng", "Hit", "InputError", "InputWarning", "Result", "Screen", "Totals",
           "UsageError", "domination_number", "evaluate", "find_match", "geng", "screen"]
