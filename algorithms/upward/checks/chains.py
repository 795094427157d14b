"""Checks on the width and the jump number of a DAG."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import pairwise
from typing import TypeVar

from upward.checks.verdict import Check, unless

V = TypeVar("V", bound=Hashable)

MAX_RECOUNTED = 12
"""Up to this many vertices, a jump number is confirmed by a second search."""


def _above(heads: Mapping[V, Sequence[V]], starts: Iterable[V], rank: Mapping[V, int], top: int) -> set[V]:
    """Return what the starts reach by one edge or more, up to the rank ``top``."""
    seen: set[V] = set()
    stack = list(starts)
    while stack:
        fresh = [v for v in heads[stack.pop()] if rank[v] <= top and v not in seen]
        seen.update(fresh)
        stack += fresh
    return seen


def check_width(
    heads: Mapping[V, Sequence[V]],
    order: Sequence[V],
    width: int,
    chains: Sequence[Sequence[V]],
    antichain: Sequence[V],
) -> list[Check]:
    """A cover by ``width`` chains and an antichain of that size prove the width. ``order`` is topological."""
    rank = {v: i for i, v in enumerate(order)}
    held = sorted(rank.get(v, -1) for chain in chains for v in chain)
    if held != list(range(len(order))) or any(v not in rank for v in antichain):
        return [Check("chains cover the graph", False)]
    links = (pair for chain in chains for pair in pairwise(chain))
    broken = ([u, v] for u, v in links if v not in _above(heads, [u], rank, rank[v]))
    above = _above(heads, antichain, rank, len(order))
    return [
        unless("chains cover the graph", next(broken, None)),
        unless("no path joins the antichain", next(([v] for v in antichain if v in above), None)),
        Check("both have the size of the width", len(chains) == len(set(antichain)) == width),
    ]


def fewest_jumps_by_subsets(heads: Mapping[V, Sequence[V]]) -> int:
    """Return the jump number of a small DAG, by a search over (placed set, last vertex)."""
    tails = {v: {u for u, row in heads.items() if v in row} for v in heads}
    layer = {(frozenset([v]), v): 0 for v in heads if not tails[v]}
    for _ in range(len(heads) - 1):
        grown: dict[tuple[frozenset[V], V], int] = {}
        for (placed, u), jumps in layer.items():
            for v in heads:
                if v not in placed and tails[v] <= placed:
                    key, total = (placed | {v}, v), jumps + (u not in tails[v])
                    grown[key] = min(grown.get(key, total), total)
        layer = grown
    return min(layer.values())
