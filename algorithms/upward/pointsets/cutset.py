"""The largest st-cutset."""

from __future__ import annotations

import networkx as nx

from upward.embedding import StGraph, dual, embed
from upward.embedding.stgraph import V


def largest_cutset(graph: nx.DiGraph[V] | StGraph[V]) -> list[tuple[V, V]]:
    """Return the edges of a largest st-cutset of a planar st-graph, from left to right. O(n) time.

    The st-cutsets are the paths of the dual from the left outer face to the right one, so this is a
    longest path. Its size is the same in every embedding.

    Examples
    --------
    >>> largest_cutset(embed(successors={"s": ["a"], "a": ["b", "t"], "b": ["t"]}))
    [('a', 'b'), ('a', 't')]
    """
    faces = dual(embed(graph))
    length = [0] * len(faces.faces)
    entered_by: dict[int, tuple[V, V]] = {}
    for edge, (left, right) in sorted(faces.sides.items(), key=lambda item: item[1][0]):
        if length[left] + 1 > length[right]:
            length[right] = length[left] + 1
            entered_by[right] = edge
    cut = []
    face = len(length) - 1
    while face in entered_by:
        cut.append(entered_by[face])
        face = faces.sides[cut[-1]][0]
    return cut[::-1]
