"""Checks on crossing-free books of drawings, which may have several sources, sinks and components."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

import networkx as nx

from upward.checks.verdict import Check, unless
from upward.geometry.exact import Point

Lists = Mapping[str, Sequence[str]]
Edge = tuple[str, str]

MAX_NESTED = 100
"""Up to this many vertices, it is verified that each component stays in its face."""


def drawn_lists(heads: Lists, at: Mapping[str, Point]) -> tuple[Lists, Lists]:
    """Return the successors and the predecessors of an upward drawing, each from left to right."""

    def fan(u: str, others: Sequence[str]) -> list[str]:
        return sorted(others, key=lambda v: Fraction(at[v][0] - at[u][0], abs(at[v][1] - at[u][1])))

    tails: dict[str, list[str]] = {v: [] for v in heads}
    for u, row in heads.items():
        for v in row:
            tails[v].append(u)
    return {u: fan(u, row) for u, row in heads.items()}, {v: fan(v, row) for v, row in tails.items()}


def undirected(lists: Lists) -> "nx.Graph[str]":
    """Return the graph without its directions."""
    graph: nx.Graph[str] = nx.Graph()
    graph.add_nodes_from(lists)
    graph.add_edges_from((u, v) for u, row in lists.items() for v in row)
    return graph


def check_nesting(
    lists: Lists, at: Mapping[str, Point], order: Sequence[str], pages: Mapping[Edge, str]
) -> Check:
    """Each component is inside the same cycles in the book as in the drawing.

    A vertex is inside a cycle if an odd number of the cycle's edges pass on its left.
    """
    graph, rank = undirected(lists), {v: i for i, v in enumerate(order)}

    def moved(u: str, w: str, v: str) -> bool:
        (ux, uy), (wx, wy), (x, y) = at[u], at[w], at[v]
        drawn = uy <= y < wy and (wx - ux) * (y - uy) < (x - ux) * (wy - uy)
        return drawn != (pages[u, w] == "L" and rank[u] < rank[v] < rank[w])

    part = {v: min(members) for members in nx.connected_components(graph) for v in members}
    cycles = [
        [(u, w) if (u, w) in pages else (w, u) for u, w in zip(ring, [*ring[1:], ring[0]], strict=True)]
        for ring in nx.cycle_basis(graph)
    ]
    strays = (
        [v]
        for v in sorted(set(part.values()))
        for cycle in cycles
        if part[cycle[0][0]] != v and sum(moved(u, w, v) for u, w in cycle) % 2
    )
    return unless("components stay in their faces", next(strays, None))


def has_plain_book(successors: Lists, predecessors: Lists) -> bool:
    """Has a connected drawing a book with no crossing? Search over (placed, open edges, the spine's gap)."""
    pending: list[tuple[frozenset[str], tuple[Edge, ...], int]] = [(frozenset(), (), 0)]
    seen = set(pending)
    while pending:
        placed, cut, gap = pending.pop()
        if len(placed) == len(successors):
            return True
        for v in successors.keys() - placed:
            ins, outs = tuple((u, v) for u in predecessors[v]), tuple((v, w) for w in successors[v])
            for start in range(max(gap - len(ins), 0), gap + 1):
                if cut[start : start + len(ins)] == ins:
                    after = cut[:start] + outs + cut[start + len(ins) :]
                    fresh = {(placed | {v}, after, start + i) for i in range(len(outs) + 1)} - seen
                    seen |= fresh
                    pending += fresh
    return False
