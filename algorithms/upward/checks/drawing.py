"""Checks on upward poly-line drawings."""

from collections.abc import Hashable, Mapping, Sequence
from typing import TypeVar

from upward.checks.verdict import Check, unless
from upward.geometry.drawing import drawing_fault, left_to_right
from upward.geometry.exact import Point

V = TypeVar("V", bound=Hashable)


def check_drawing(
    successors: Mapping[V, Sequence[V]],
    positions: Mapping[V, Point],
    bends: Mapping[tuple[V, V], Point],
    *,
    ordered: bool = True,
) -> list[Check]:
    """The drawing is upward and planar and, if ``ordered``, shows each list from left to right."""
    vertices = list(dict.fromkeys([*successors, *(v for row in successors.values() for v in row)]))
    missing = [v for v in vertices if v not in positions]
    if missing:
        return [Check("every vertex has a place", False, missing)]
    # A corner of the drawing is (v,) for a vertex and (u, v) for the bend of an edge.
    at: dict[tuple[V, ...], Point] = {(v,): positions[v] for v in vertices}
    pieces: dict[tuple[V, ...], list[tuple[V, ...]]] = {corner: [] for corner in at}
    for u, row in successors.items():
        for v in row:
            if (u, v) in bends:
                at[u, v] = bends[u, v]
                pieces[u, v] = [(v,)]
            pieces[(u,)].append((u, v) if (u, v) in bends else (v,))
    falling = ([a[0], b[-1]] for a, row in pieces.items() for b in row if at[b][1] <= at[a][1])
    upward = unless("every edge points up", next(falling, None))
    if not upward.passed:
        return [upward]
    checks = [upward, unless("no two edges cross", drawing_fault(pieces, at))]
    if ordered:
        turned = ([a[0]] for a, row in pieces.items() if left_to_right(a, row, at) != row)
        checks.append(unless("embedding is kept", next(turned, None)))
    return checks


def extents(points: Sequence[Point]) -> tuple[int, int]:
    """Return the width and height of the smallest box around the points."""
    xs, ys = zip(*points, strict=True)
    return max(xs) - min(xs), max(ys) - min(ys)
