"""The gaps of a successor list: the faces between neighbouring successors."""

from itertools import pairwise
from typing import Literal

from upward.embedding.stgraph import StGraph, V

Gap = Literal["up", "down", "open"]
"""``up``: a path leads from the left successor to the right one. ``down``: the reverse. ``open``: neither."""


def gaps(graph: StGraph[V], u: V) -> list[Gap]:
    """Class each gap of u in O(1) time.

    A path between two vertices of an inner face runs along that face (Lemma 3), so it ends in the face's
    sink. A successor is that sink exactly when another edge enters it on the side of the face.
    """
    below = graph.predecessors
    return [
        "down" if below[a][-1] != u else "up" if below[b][0] != u else "open"
        for a, b in pairwise(graph.successors[u])
    ]
