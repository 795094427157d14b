"""Where things go in the editor's drawing: a whole graph, one vertex, or one edge."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import pairwise

from upward import InputError, StGraph
from upward.completion.spanning import spanned_st_graph
from upward.geometry.drawing import Fault
from upward.geometry.exact import ExactPoint
from upward_app.engine.editor.document import GraphDocument, Lists, Pair, blank, read_drawing, rounded
from upward_app.layout.curves import bowed, clearance, crosses, loop, turn
from upward_app.layout.drawing import Drawing
from upward_app.layout.general import any_drawing
from upward_app.layout.planar import st_drawing
from upward_app.layout.region import Region
from upward_app.scene.marks import HEIGHT, XY
from upward_app.scene.shapes import distance

MOST_SEARCHED = 24
"""Up to this many vertices, tidying searches for an upward planar drawing of a graph that is not st."""

Via = tuple[XY, ...]
Order = Mapping[str, Sequence[str]]
"""The successor lists that a new vertex or edge should respect. They may be missing."""


def lay_out(
    document: GraphDocument,
    heads: Lists,
    graph: StGraph[str] | None,
    at: Mapping[str, ExactPoint] | None = None,
) -> None:
    """Draw a graph afresh in the embedding of ``graph``, and ``at`` these positions if they show it."""
    if not heads:
        document.show(blank())
        return
    width = min(document.width - 70, 540)
    region = Region((document.width - width) / 2, 36, width, HEIGHT - 72)
    if graph is None and at is None and len(heads) <= MOST_SEARCHED:
        with suppress(InputError):
            found = spanned_st_graph(heads, document.instance.positions)
            graph = found if isinstance(found, StGraph) else None
    drawing = any_drawing(heads, region, at) if graph is None else st_drawing(graph, region, at)
    via = {(u, v): rounded(drawing.via[u, v]) for u, row in heads.items() for v in row}
    whole = Drawing({v: document.clamped(*drawing.at[v]) for v in heads}, via, max(round(drawing.radius), 4))
    if graph is not None and isinstance(read_drawing(whole), Fault):
        whole.at = dict(zip(heads, rounded([drawing.at[v] for v in heads]), strict=True))
    document.show(whole)


def _hidden(drawing: Drawing[str], edge: Pair, via: Via) -> int:
    """Count the vertices that an edge would run through on this route."""
    line = [drawing.at[edge[0]], *via, drawing.at[edge[1]]]
    return sum(clearance(p, line) < drawing.radius + 3 for w, p in drawing.at.items() if w not in edge)


def _crossed(drawing: Drawing[str], edge: Pair, via: Via) -> int:
    """Count the crossings that an edge would have on this route."""
    line = list(pairwise([drawing.at[edge[0]], *via, drawing.at[edge[1]]]))
    others = (piece for other in drawing.via if other != edge for piece in pairwise(drawing.along(other)))
    return sum(crosses(a, b, c, d) for c, d in others for a, b in line)


def _misplaced(drawing: Drawing[str], edge: Pair, via: Via, lists: Order) -> int:
    """Count the edges from the same tail that this route would leave on the wrong side."""
    u, v = edge
    row = list(lists.get(u, ()))
    start, toward = drawing.at[u], (*via, drawing.at[v])[0]
    return sum(
        (turn(start, toward, drawing.along((u, w))[1]) > 0) != (i < row.index(v))
        for i, w in enumerate(row)
        if w != v and v in row and (u, w) in drawing.via
    )


def _swung(a: XY, b: XY, depth: float) -> Via:
    """Return an arc. A steep one swings sideways only, so that it rises all the way."""
    if abs(b[1] - a[1]) < abs(b[0] - a[0]) / 2:
        return rounded(bowed(a, b, depth))
    arc = bowed((a[0], a[1]), (a[0], b[1]), depth)
    return rounded([(x + (b[0] - a[0]) * i / (len(arc) + 1), y) for i, (x, y) in enumerate(arc, 1)])


def route(document: GraphDocument, edge: Pair, lists: Order) -> Via:
    """Return the way of a new edge: straight if that is clear, or else the slightest arc that is."""
    drawing, (u, v) = document.drawing, edge
    a, b = drawing.at[u], drawing.at[v]
    if u == v:
        return rounded(loop(a, drawing.radius))
    arcs = [_swung(a, b, side * depth) for depth in (30, 50, 80, 120, 170, 230) for side in (1, -1)]
    ways = [way for way in arcs if all(0 < x < document.width and 0 < y < HEIGHT for x, y in way)]
    opposite = drawing.via.get((v, u))
    ways = [way for way in [(), *ways] if way[::-1] != opposite] or [()]
    visible = [way for way in ways if not _hidden(drawing, edge, way)] or ways
    ordered = (way for way in visible if not _misplaced(drawing, edge, way, lists))
    return next((way for way in ordered if not _crossed(drawing, edge, way)), visible[0])


def pulls(drawing: Drawing[str], edge: Pair) -> list[XY]:
    """Return for each bend the shares by which it follows the edge's tail and its head, when those move.

    The page gets these numbers too, to stretch the edge during a drag.
    """
    low, high = (drawing.at[v][1] for v in edge)
    shares = [min(max((y - low) / (high - low), 0), 1) if low != high else 0.5 for _, y in drawing.via[edge]]
    return [(1 - share, share) for share in shares]


def move(drawing: Drawing[str], v: str, place: XY) -> None:
    """Move a vertex. Its curves stretch along, and go straight if that keeps the embedding."""
    dx, dy = place[0] - drawing.at[v][0], place[1] - drawing.at[v][1]
    curves = [edge for edge, via in drawing.via.items() if via and v in edge]
    for edge in curves:
        shares = (1 if edge == (v, v) else pull[edge.index(v)] for pull in pulls(drawing, edge))
        bends = zip(drawing.via[edge], shares, strict=True)
        drawing.via[edge] = rounded([(x + dx * share, y + dy * share) for (x, y), share in bends])
    drawing.at[v] = place
    for edge in curves:
        if not (edge[::-1] in drawing.via or _hidden(drawing, edge, ()) or _crossed(drawing, edge, ())):
            via, before = drawing.via[edge], read_drawing(drawing)
            drawing.via[edge] = ()
            if not isinstance(before, Fault) and read_drawing(drawing) != before:
                drawing.via[edge] = via


def free_place(
    document: GraphDocument, v: str, edges: Sequence[Pair], lists: Order, wishes: Sequence[XY] = ()
) -> XY:
    """Return a roomy place for a new vertex, from which its edges to those drawn rise and do not cross.

    One of ``wishes`` is taken if it is as good as any.
    """
    drawing = document.drawing
    own = [e for e in edges if v in e and all(w in drawing.at for w in e if w != v) and e != (v, v)]
    near = [drawing.at[w] for edge in own for w in edge if w != v] or [(document.width / 2, HEIGHT / 2)]
    low = max((drawing.at[u][1] for u, w in own if w == v), default=0)
    high = min((drawing.at[w][1] for u, w in own if u == v), default=HEIGHT)
    x = sum(p[0] for p in near) / len(near)
    spots = [
        document.clamped(x + 45 * i, low + (high - low) * j / 8) for i in range(-9, 10) for j in range(1, 8)
    ]
    lines = [drawing.along(edge) for edge in drawing.via]

    def cost(spot: XY) -> tuple[int, bool, float]:
        room = min([70, *(distance(spot, p) for p in drawing.at.values())])
        room = min([room, *(2 * clearance(spot, line) for line in lines)])
        trial = Drawing(drawing.at | {v: spot}, drawing.via, drawing.radius)
        faults = sum(_hidden(trial, edge, ()) + _crossed(trial, edge, ()) for edge in own)
        faults += sum(_misplaced(trial, edge, (), lists) for edge in own)
        faults += (room < 2 * drawing.radius + 4) + (not low < spot[1] < high)
        return faults, spot not in wishes, max(distance(spot, p) for p in near) - 5 * room

    return min([*wishes, *spots], key=cost)
