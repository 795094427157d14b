"""Upward poly-line drawings with few bends (Theorem 3, Corollary 3)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Generic

import networkx as nx

from upward.bitonic.events import Ordered
from upward.bitonic.ordering import Forbidden, bitonic_ordering
from upward.bitonic.shift import shift_drawing
from upward.bitonic.splits import fewest_splits
from upward.embedding import StGraph, embed
from upward.embedding.build import embed_lists, exact_positions, heads_of
from upward.embedding.stgraph import V
from upward.errors import InputError, listing
from upward.geometry.exact import ExactPoint, Point
from upward.observer import Observer


@dataclass(frozen=True)
class Polyline(Generic[V]):
    """A drawing on the integer grid: each vertex's place, and the one bend of each split edge."""

    positions: dict[V, Point]
    bends: dict[tuple[V, V], Point]


@dataclass(frozen=True)
class Completed(Generic[V]):
    """An event: the digraph was no st-graph, so these edges were added. Later events are about ``graph``."""

    added: tuple[tuple[V, V], ...]
    graph: StGraph[V]


def polyline_drawing(
    graph: nx.DiGraph[V] | StGraph[V],
    *,
    positions: Mapping[V, Sequence[object]] | None = None,
    observer: Observer | None = None,
) -> Polyline[V]:
    """Draw an upward planar digraph with at most max(0, n − 3) bends, and at most one on each edge.

    For a planar st-graph we split the fewest edges that allow a bitonic st-ordering, draw that graph with
    straight lines by the shift method, and turn the new vertices into bends [1, Theorem 3]. With
    n′ = n + bends, the extents are at most (2n′ − 2) × (n′ − 1). This takes O(n) time.

    Any other digraph is first completed to a planar st-graph, and the added edges are left out of the
    drawing [1, Corollary 3]. That needs an upward planarity test, unless ``positions`` shows the way.

    Parameters
    ----------
    positions
        If these are an upward planar straight-line drawing, its embedding is kept.

    Raises
    ------
    InputError
        ``cycle``; ``not-planar``; ``wrong-class`` for a planar DAG that is not upward planar; or
        ``too-large`` if the test passes its limit on steps.

    Examples
    --------
    >>> polyline_drawing(nx.DiGraph([("s", "t")]))
    Polyline(positions={'s': (1, 0), 't': (1, 1)}, bends={})

    References
    ----------
    .. [1] Gronemann, "Bitonic st-orderings for Upward Planar Graphs".
    """
    if isinstance(graph, StGraph):
        return _st_drawing(embed(graph, positions=positions), observer)
    heads = heads_of(graph)
    st = host_graph(heads, None, None if positions is None else exact_positions(positions))
    return spanning_drawing(heads, st, observer)


def host_graph(
    heads: Mapping[V, Sequence[V]],
    successors: Mapping[V, Sequence[V]] | None,
    positions: Mapping[V, ExactPoint] | None,
) -> StGraph[V]:
    """Embed a planar st-graph, or complete any other upward planar digraph to one."""
    sinks = len(heads) - sum(map(bool, heads.values()))
    if sinks == 1 and len(set(chain.from_iterable(heads.values()))) == len(heads) - 1:
        return _st_host(heads, successors, positions)
    # The completion draws its certificate with this module, so it cannot be imported at the top.
    from upward.completion.spanning import spanned_st_graph

    if successors is not None:
        wrong = [u for u in {**heads, **successors} if set(successors.get(u, ())) != set(heads.get(u, [u]))]
        if wrong:
            raise InputError(
                "bad-embedding", f"The lists of {listing(wrong)} disagree with the edges.", wrong
            )
    found = spanned_st_graph(heads, positions, successors)
    if not isinstance(found, StGraph):
        raise found.as_error()
    return found


def _st_host(
    heads: Mapping[V, Sequence[V]],
    successors: Mapping[V, Sequence[V]] | None,
    positions: Mapping[V, ExactPoint] | None,
) -> StGraph[V]:
    try:
        return embed_lists(heads, successors, positions)
    except InputError as error:
        if error.code != "not-planar" or all(v in heads[u] for u, v in error.witness):
            raise
        message = f"{error.message} So it has no upward planar drawing."
        edges = [[u, v] for u, v in error.witness if v in heads[u]]
        ends = next([u, v] for u, v in error.witness if v not in heads[u])
        raise InputError("wrong-class", message, {"vertices": ends, "edges": edges}) from None


def spanning_drawing(
    heads: Mapping[V, Sequence[V]], st: StGraph[V], observer: Observer | None = None
) -> Polyline[V]:
    """Draw an st-graph, and keep only the bends of the edges in ``heads``."""
    added = added_edges(heads, st)
    if added and observer is not None:
        observer(Completed(tuple(added), st))
    drawing = _st_drawing(st, observer)
    for edge in added:
        drawing.bends.pop(edge, None)
    return drawing


def added_edges(heads: Mapping[V, Sequence[V]], st: StGraph[V]) -> list[tuple[V, V]]:
    """Return the edges that the st-graph has beyond those in ``heads``."""
    grown = {u: set(heads[u]) for u, row in st.successors.items() if len(row) > len(heads[u])}
    return [(u, v) for u, own in grown.items() for v in st.successors[u] if v not in own]


def _st_drawing(st: StGraph[V], observer: Observer | None) -> Polyline[V]:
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
