"""Checks on vertex orders, paths and successor lists."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from itertools import pairwise
from typing import TypeVar

from upward.checks.verdict import Check, unless

V = TypeVar("V", bound=Hashable)


def check_topological(vertices: Collection[V], edges: Iterable[tuple[V, V]], order: Sequence[V]) -> Check:
    """The order has each vertex once, and each tail before its head. The witness is an edge or a vertex."""
    claim = "order is topological"
    times, known = Counter(order), set(vertices)
    for v in (*vertices, *order):
        if times[v] != 1 or v not in known:
            return Check(claim, False, [v])
    rank = {v: i for i, v in enumerate(order)}
    return unless(claim, next(([u, v] for u, v in edges if rank[u] >= rank[v]), None))


def is_path(successors: Mapping[V, Sequence[V]], path: Sequence[V]) -> bool:
    """Is this a directed path with at least one edge?"""
    return len(path) > 1 and all(v in successors.get(u, ()) for u, v in pairwise(path))


def check_same_edges(edges: Iterable[tuple[V, V]], successors: Mapping[V, Sequence[V]]) -> Check:
    """The successor lists hold exactly these edges."""
    balance = Counter((u, v) for u, row in successors.items() for v in row)
    balance.subtract(edges)
    return unless("lists match the edges", next((list(e) for e, count in balance.items() if count), None))
