"""Upward poly-line drawings with few bends (Theorem 3)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic

import networkx as nx

from upward.bitonic.events import Ordered
from upward.bitonic.ordering import Forbidden, bitonic_ordering
from upward.bitonic.shift import shift_drawing
from upward.bitonic.splits import fewest_splits
from upward.embedding import StGraph, embed
from upward.embedding.stgraph import V
from upward.geometry.exact import Point
from upward.observer import Observer


@dataclass(frozen=True)
class Polyline(Generic[V]):
    """A drawing on the integer grid: each vertex's place, and the one bend of each split edge."""

    positions: dict[V, Point]
    bends: dict[tuple[V, V], Point]


def polyline_drawing(graph: nx.DiGraph[V] | StGraph[V], *, observer: Observer | None = None) -> Polyline[V]:
    """Draw a planar st-graph upward and planar in its embedding, with at most max(0, n − 3) bends.

    We split the fewest edges that allow a bitonic st-ordering, draw that graph with straight lines by the
    shift method, and turn the new vertices into bends [1, Theorem 3]. With n′ = n + bends, the extents
    are at most (2n′ − 2) × (n′ − 1). This takes O(n) time.

    Raises
    ------
    InputError
        If the graph is no planar st-graph; see ``embed``.

    Examples
    --------
    >>> polyline_drawing(nx.DiGraph([("s", "t")]))
    Polyline(positions={'s': (1, 0), 't': (1, 1)}, bends={})

    References
    ----------
    .. [1] Gronemann, "Bitonic st-orderings for Upward Planar Graphs".
    """
    st = embed(graph)
    splits = fewest_splits(st, observer=observer)
    split_graph = _subdivided(st, splits)
    order = bitonic_ordering(split_graph)
    assert not isinstance(order, Forbidden), "the splits remove every forbidden configuration"
    if observer is not None:
        corners: list[tuple[V, ...]] = [*((v,) for v in st.vertices), *splits]
        observer(Ordered(tuple(corners[i] for i in order)))
    points = shift_drawing(split_graph, order, observer)
    n = len(st)
    return Polyline(
        dict(zip(st.vertices, points[:n], strict=True)), dict(zip(splits, points[n:], strict=True))
    )


def _subdivided(graph: StGraph[V], splits: Sequence[tuple[V, V]]) -> StGraph[int]:
    """Number the vertices from 0, and put one more vertex, numbered after them, on each split edge."""
    number = {v: i for i, v in enumerate(graph.vertices)}
    successors = {i: [number[v] for v in graph.successors[u]] for u, i in number.items()}
    predecessors = {i: [number[u] for u in graph.predecessors[v]] for v, i in number.items()}
    middles_above: dict[int, dict[int, int]] = {}
    middles_below: dict[int, dict[int, int]] = {}
    for middle, (u, v) in enumerate(splits, len(number)):
        tail, head = number[u], number[v]
        middles_above.setdefault(tail, {})[head] = middles_below.setdefault(head, {})[tail] = middle
        successors[middle], predecessors[middle] = [head], [tail]
    for lists, middles in ((successors, middles_above), (predecessors, middles_below)):
        for i, instead in middles.items():
            lists[i] = [instead.get(j, j) for j in lists[i]]
    # Any st-ordering serves here, as only the observer could tell the left-first one from another.
    vertices = [w for i in range(len(number)) for w in (*middles_below.get(i, {}).values(), i)]
    return StGraph(vertices, successors, predecessors)
