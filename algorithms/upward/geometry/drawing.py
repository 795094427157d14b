"""Is a straight-line drawing upward and planar? One sweep from the bottom decides."""

from bisect import bisect_left
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cmp_to_key
from itertools import pairwise
from typing import Generic, Literal, TypeVar

from upward.geometry.exact import ExactPoint, Point, cross, to_grid

V = TypeVar("V", bound=Hashable)


@dataclass(frozen=True)
class Fault(Generic[V]):
    """Why a drawing is not upward planar, with the vertices and edges involved."""

    kind: Literal["not-upward", "same-place", "through-vertex", "crossing"]
    vertices: tuple[V, ...] = ()
    edges: tuple[tuple[V, V], ...] = ()


def left_to_right(tail: V, heads: Iterable[V], at: Mapping[V, Point]) -> list[V]:
    """Sort the heads of upward edges by the direction in which they leave their tail."""
    origin = at[tail]

    def compare(a: V, b: V) -> int:
        return cross(origin, at[a], at[b])

    return sorted(heads, key=cmp_to_key(compare))


def drawn_successors(
    heads: Mapping[V, Sequence[V]], positions: Mapping[V, ExactPoint]
) -> dict[V, list[V]] | None:
    """Return the left-to-right lists that a drawing shows, or None unless it is whole, upward and planar."""
    if any(v not in positions for v in heads):
        return None
    at = dict(zip(heads, to_grid(positions[v] for v in heads), strict=True))
    if drawing_fault(heads, at) is not None:
        return None
    return {u: left_to_right(u, row, at) for u, row in heads.items()}


def drawing_fault(heads: Mapping[V, Sequence[V]], at: Mapping[V, Point]) -> Fault[V] | None:
    """Return one fault of a straight-line drawing of any digraph, or None if it is upward planar.

    The sweep keeps the edges that it meets from left to right. The lowest crossing is between two edges
    that are neighbours just below it, so only new neighbours are compared: O(m log m) comparisons.
    """
    owner: dict[Point, V] = {}
    for u, row in heads.items():
        if at[u] in owner:
            return Fault("same-place", vertices=(owner[at[u]], u))
        owner[at[u]] = u
        for v in row:
            if at[v][1] <= at[u][1]:
                return Fault("not-upward", edges=((u, v),))
    cut: list[tuple[V, V]] = []
    for point in sorted(owner, key=lambda p: (p[1], p[0])):
        fault = _pass_vertex(cut, owner[point], heads[owner[point]], at)
        if fault is not None:
            return fault
    return None


def _pass_vertex(cut: list[tuple[V, V]], v: V, row: Sequence[V], at: Mapping[V, Point]) -> Fault[V] | None:
    """Replace the edges into v by the edges out of it, and compare the new neighbours."""
    point = at[v]
    start = end = bisect_left(cut, 0, key=lambda edge: cross(at[edge[0]], at[edge[1]], point))
    while end < len(cut) and cross(at[cut[end][0]], at[cut[end][1]], point) == 0:
        if cut[end][1] != v:
            return Fault("through-vertex", (v,), (cut[end],))
        end += 1
    cut[start:end] = [(v, w) for w in left_to_right(v, row, at)]
    for first, second in pairwise(cut[max(start - 1, 0) : start + len(row) + 1]):
        a, b, c, d = at[first[0]], at[first[1]], at[second[0]], at[second[1]]
        if cross(a, b, c) * cross(a, b, d) < 0 and cross(c, d, a) * cross(c, d, b) < 0:
            return Fault("crossing", edges=(first, second))
    return None
