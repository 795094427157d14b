"""One face, edge or polygon, drawn large and alone."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import sqrt

from upward import StGraph
from upward.errors import counted
from upward_app.kit.graph_view import GraphView
from upward_app.layout.curves import bowed
from upward_app.layout.drawing import Drawing
from upward_app.scene.layer import Stage
from upward_app.scene.marks import XY, Area, Line, Text
from upward_app.scene.markup import printable
from upward_app.scene.shapes import between, distance
from upward_app.scene.theme import Role

_LOW, _HIGH, _REACH = 62, 418, 125
_SIDES: tuple[tuple[Role, int], ...] = (("left", -1), ("right", 1))


def lens(
    stage: Stage,
    left: Sequence[str],
    right: Sequence[str],
    chords: Iterable[tuple[str, str]] = (),
    wash: Role = "current",
) -> GraphView:
    """Replace all on a stage by two paths with the same ends, bulging apart, and by chords between them."""
    x = stage.width / 2
    at: dict[str, XY] = {}
    for path, (_, sign) in zip((left, right), _SIDES, strict=True):
        for i, v in enumerate(path):
            share = i / (len(path) - 1)
            share = (share + share * share * (3 - 2 * share)) / 2
            at[v] = (x + sign * 2 * _REACH * sqrt(share * (1 - share)), _LOW + (_HIGH - _LOW) * share)
    via: dict[tuple[str, str], tuple[XY, ...]] = dict.fromkeys([*pairwise(left), *pairwise(right)], ())
    room = min(distance(at[u], at[v]) for u, v in via)
    ends = (left[0], left[-1])
    if ends in via:
        via[ends] = bowed(at[ends[0]], at[ends[1]], 70 if len(left) == 2 else -70)
    via |= {chord: () for chord in chords if chord not in via}
    stage.clear()
    view = GraphView(stage, Drawing(at, via, min(max(room * 0.3, 2), 15)))
    stage.put("wash", Area(view.drawing.outline(left, right), wash))
    for path, (role, _) in zip((left, right), _SIDES, strict=True):
        view.set_edges(pairwise(path), role)
    return view


def count_inner(view: GraphView, left: Sequence[str], right: Sequence[str]) -> None:
    """Mark the inner vertices of a lens, and write their numbers under it."""
    for path, (role, sign) in zip((left, right), _SIDES, strict=True):
        view.set_vertices(path[1:-1], role)
        _footnote(view.stage, role, sign, counted(len(path) - 2, "inner vertex", "inner vertices"))


def fans(stage: Stage, graph: StGraph[str], u: str, v: str) -> None:
    """Replace all on a stage by an edge with its neighbours at both ends."""
    x = stage.width / 2
    stage.clear()
    view = GraphView(stage, Drawing({u: (x, _LOW), v: (x, _HIGH)}, {(u, v): ()}, 15))
    view.set_edges([(u, v)], "current")
    outs, ins = graph.successors[u], graph.predecessors[v]
    for role, sign in _SIDES:
        start, end = (x, _LOW), (x + sign * 105, _LOW + 110)
        stage.put(f"out:{role}", Line((between(start, end, 0.1), end), role, arrow=True))
        head = printable(outs[outs.index(v) + sign], 10)
        stage.put(f"to:{role}", Text(end[0] + sign * 6, end[1] + 14, f"to {head}", role, 14))
        start, end, index = (x + sign * 105, _HIGH - 110), (x, _HIGH), ins.index(u) + sign
        if 0 <= index < len(ins):
            stage.put(f"in:{role}", Line((start, between(start, end, 0.89)), role, arrow=True))
            label = Text(start[0] + sign * 6, start[1] - 14, f"from {printable(ins[index], 10)}", role, 14)
        else:
            label = Text(x + sign * 85, _HIGH - 60, "no edge here", "guide", 14)
        stage.put(f"from:{role}", label)


def _footnote(stage: Stage, role: Role, sign: int, text: str) -> None:
    stage.put(f"count:{role}", Text(stage.width / 2 + sign * 88, 22, text, role, 14, bold=True))
