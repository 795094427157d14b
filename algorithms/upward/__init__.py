"""Algorithms on planar st-graphs.

``solve`` runs any task on a JSON-like instance and ``check`` verifies its answer. The typed functions
beneath them take networkx digraphs and live in one subpackage per subject, such as ``upward.bitonic``.

>>> import upward
>>> upward.solve("bitonic", {"edges": [["s", "a"], ["a", "t"], ["s", "t"]]})["order"]
['s', 'a', 't']
"""

from upward.embedding import StGraph, embed
from upward.errors import InputError
from upward.formats import read
from upward.solver import check, solve

__all__ = ["InputError", "StGraph", "check", "embed", "read", "solve"]
