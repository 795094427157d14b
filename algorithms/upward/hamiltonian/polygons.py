"""The st-Polygon decomposition of an outerplanar st-graph."""

from __future__ import annotations

import networkx as nx

from upward.embedding import StGraph, embed
from upward.embedding.stgraph import V
from upward.errors import InputError, listing
from upward.hamiltonian.events import ElementPlaced, PolygonGrown
from upward.hamiltonian.rhombus import rhombi
from upward.hamiltonian.shapes import Free, Polygon, Rhombus
from upward.observer import Observer


def polygon_decomposition(
    graph: nx.DiGraph[V] | StGraph[V], *, observer: Observer | None = None
) -> list[Polygon[V] | Free[V]]:
    """Return the maximal st-Polygons and the free vertices, from the bottom up. O(n) time.

    Each rhombus grows into one polygon. Neighbouring polygons share at most an edge.

    Raises
    ------
    InputError
        With code ``wrong-class`` and the inner vertices, if the embedding is not outerplanar.

    Examples
    --------
    >>> polygon_decomposition(embed(successors={"s": "ab", "a": "c", "b": "c", "c": "t"}))
    [Polygon(left=('s', 'a', 'c'), right=('s', 'b', 'c'), strong=False), Free(vertex='t')]
    """
    st = embed(graph)
    inner = st.inner_vertices()
    if inner:
        message = (
            "st-Polygons need an outerplanar embedding, with every vertex on the left or the right border. "
            f"That fails for {listing(inner)}."
        )
        raise InputError("wrong-class", message, inner)
    borders = (set(st.border("left")), set(st.border("right"))) if observer is not None else (set(), set())
    polygons: dict[V, Polygon[V]] = {}
    for rhombus in rhombi(st, observer):
        polygon = polygons[rhombus.source] = _grown(st, rhombus)
        if observer is not None:
            observer(PolygonGrown(rhombus, polygon, *_limits(polygon, *borders)))
    covered = {v for polygon in polygons.values() for v in polygon.left + polygon.right}
    elements = [polygons.get(v) or Free(v) for v in st.vertices if v in polygons or v not in covered]
    if observer is not None:
        for i, element in enumerate(elements):
            observer(ElementPlaced(i, element, shared_part(elements[i - 1], element) if i else ()))
    return elements


def shared_part(below: Polygon[V] | Free[V], above: Polygon[V] | Free[V]) -> tuple[V, ...]:
    """Return what two neighbouring elements share: nothing, (vertex,) or the edge (tail, head)."""
    if isinstance(below, Free) or isinstance(above, Free):
        return ()
    if below.sink in (above.left[1], above.right[1]):
        return above.source, below.sink
    return (below.sink,) if below.sink == above.source else ()


def _grown(graph: StGraph[V], rhombus: Rhombus[V]) -> Polygon[V]:
    u, v = rhombus.source, rhombus.sink
    firsts, lasts = graph.successors[u], graph.predecessors[v]
    left = graph.outermost_path(firsts[0], lasts[0], "left")
    right = graph.outermost_path(firsts[-1], lasts[-1], "right")
    return Polygon((u, *left, v), (u, *right, v), rhombus.strong)


def _limits(
    polygon: Polygon[V], left: set[V], right: set[V]
) -> tuple[tuple[V, V] | None, tuple[V, V] | None]:
    u, v = polygon.source, polygon.sink
    lower = upper = None
    for side, border in ((polygon.left, left), (polygon.right, right)):
        if u not in border:
            lower = (u, side[1])
        if v not in border:
            upper = (side[-2], v)
    return lower, upper
