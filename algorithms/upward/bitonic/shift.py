"""The shift method, driven by a bitonic st-ordering (Theorem 1)."""

from collections.abc import Sequence

from upward.bitonic.events import Placed
from upward.embedding import StGraph
from upward.geometry.exact import Point
from upward.observer import Observer


def shift_drawing(graph: StGraph[int], order: Sequence[int], observer: Observer | None = None) -> list[Point]:
    """Return an upward planar straight-line drawing of a graph on the vertices 0..n−1, in O(n) time.

    The *contour* is the top outline of what is drawn, between two helper vertices. Its slopes are ±1.
    Each vertex pushes the contour apart and goes where the slopes from its two supports meet. An x is
    kept relative to another vertex, so that one addition moves a whole part of the drawing.
    """
    n = len(order)
    rank = [0] * n
    for i, v in enumerate(order, 1):
        rank[v] = i
    # All tables go by rank. On the contour, ``anchor`` is the left neighbour; for a covered vertex it is
    # the one that covered it. ``dx`` is x minus the anchor's x.
    anchor, following = [0] * (n + 2), [0] * (n + 2)
    dx, y = [0] * (n + 2), [0] * (n + 2)
    following[0], following[1], anchor[n + 1] = 1, n + 1, 1
    dx[1] = y[1] = dx[n + 1] = 1
    borrows = _borrowing(graph, rank)

    for k in range(2, n + 1):
        v = order[k - 1]
        below = graph.predecessors[v]
        on_left, on_right = borrows[v]
        left = anchor[rank[below[0]]] if on_left else rank[below[0]]
        right = following[rank[below[-1]]] if on_right else rank[below[-1]]
        covered = []
        span = 2 + dx[right]
        z = following[left]
        while z != right:
            covered.append(z)
            span += dx[z]
            z = following[z]
        dx[k] = (span + y[right] - y[left]) // 2
        y[k] = y[left] + dx[k]
        offset = 1 - dx[k]
        for z in covered:
            offset += dx[z]
            anchor[z], dx[z] = k, offset
        dx[right] = span - dx[k]
        following[left], anchor[k], following[k], anchor[right] = k, left, right, k
        if observer is not None:
            observer(Placed(k, left, right, on_left, on_right, tuple(covered), dx[k], y[k]))

    x = _resolve(anchor, following, dx)
    return [(x[k] - 1, y[k] - 1) for k in rank]


def _borrowing(graph: StGraph[int], rank: Sequence[int]) -> list[tuple[bool, bool]]:
    """Say on which sides a vertex with one predecessor borrows that one's contour neighbour as a support.

    It may on a side where the predecessor has no edge left to draw. In a bitonic order there is always one.
    """
    sides = [(False, False)] * len(rank)
    for row in graph.successors.values():
        last = len(row) - 1
        for i, v in enumerate(row):
            if len(graph.predecessors[v]) == 1:
                sides[v] = (i == 0 or rank[row[i - 1]] < rank[v], i == last or rank[row[i + 1]] < rank[v])
    return sides


def _resolve(anchor: Sequence[int], following: Sequence[int], dx: Sequence[int]) -> list[int]:
    """Turn offsets into coordinates: first along the contour, then from late vertices down to early ones."""
    end = len(dx) - 1
    x = [0] * len(dx)
    z = 0
    while z != end:
        z = following[z]
        x[z] = x[anchor[z]] + dx[z]
    for z in range(end - 1, 0, -1):
        x[z] = x[anchor[z]] + dx[z]
    return x
