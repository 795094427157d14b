"""From an upward drawing to a planar st-graph that keeps its embedding, with no search."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from functools import partial

from upward.embedding.stgraph import V
from upward.geometry.drawing import drawing_fault, left_to_right
from upward.geometry.exact import ExactPoint, Point, cross, to_grid


def drawn_completion(
    heads: Mapping[V, Sequence[V]], positions: Mapping[V, ExactPoint]
) -> dict[V, list[V]] | None:
    """Return the lists of a spanning st-graph, or None unless the drawing is whole, upward and planar.

    A sweep keeps, for each gap between the edges it meets, the last vertex seen in or beside it. That
    vertex sees the next one in a straight line, so it serves a source there, and is served if it is a sink.
    The sweep takes level vertices from left to right, as if the drawing were tilted a little.
    """
    if any(v not in positions for v in heads):
        return None
    at = dict(zip(heads, to_grid(positions[v] for v in heads), strict=True))
    if drawing_fault(heads, at) is not None:
        return None
    lists = {u: left_to_right(u, row, at) for u, row in heads.items()}
    first, *later = sorted(heads, key=lambda v: at[v][::-1])
    cut = [(first, w) for w in lists[first]]
    last_seen = [first] * (len(cut) + 1)
    added: dict[V, list[V]] = {}
    for v in later:
        start = end = bisect_left(cut, 0, key=partial(_side, at, at[v]))
        while end < len(cut) and cut[end][1] == v:
            end += 1
        for u in last_seen[start : end + 1]:
            if start == end or not heads[u]:
                added.setdefault(u, []).append(v)
        cut[start:end] = [(v, w) for w in lists[v]]
        last_seen[start : end + 1] = [v] * (len(lists[v]) + 1)
    return lists | {u: left_to_right(u, lists[u] + row, at) for u, row in added.items()}


def _side(at: Mapping[V, Point], point: Point, edge: tuple[V, V]) -> int:
    return cross(at[edge[0]], at[edge[1]], point)
