"""The picture that goes with a refusal."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from upward import InputError
from upward.instance import Instance
from upward_app.kit.graph_view import GraphView, edge_id, node_id
from upward_app.layout.curves import bowed
from upward_app.layout.general import any_drawing
from upward_app.layout.planar import st_drawing
from upward_app.layout.region import Region
from upward_app.scene.film import Film
from upward_app.scene.layer import Stage
from upward_app.scene.marks import HEIGHT, WIDTH, Edge, Line, Node, Text
from upward_app.scene.markup import verbatim

MOST_DRAWN = 3_000

_SHOWN = {
    "cycle": "The thick edges form the cycle. Reverse or delete one of them.",
    "not-planar": "No drawing can keep the thick edges from crossing. At least one of them has to go.",
    "not-st": "The sources and sinks are marked. Only one of each may remain.",
    "bad-embedding": "The marked vertices' lists are at fault. Reorder them, or give plain edges instead.",
    "equal-y": "The two marked points lie on one horizontal line. Move one of them up or down.",
    "wrong-class": "The marked part is what this lesson cannot take.",
}


def witness_film(error: InputError, instance: Instance | None) -> Film:
    """Return one step that shows the input, if it could be read, with the witness marked."""
    film = Film()
    marked = False
    if instance is not None and error.code != "malformed":
        has_graph, has_points = (
            0 < len(part or ()) <= MOST_DRAWN for part in (instance.heads, instance.points)
        )
        width = WIDTH / max(has_graph + has_points, 1)
        if has_graph:
            marked |= _draw_graph(film.stage("Your graph", width), error, instance)
        if has_points:
            marked |= _draw_points(film.stage("Your points", width), error, instance)
    if not film.stages:
        film.stage("").put("none", Text(WIDTH / 2, HEIGHT / 2, "Nothing to draw", "guide", 16))
    advice = _SHOWN.get(error.code, "") if marked else ""
    film.step("", "", verbatim(advice or "Change the input, or choose an example, to go on."))
    return film


def _parts(witness: Any) -> Iterator[Any]:
    """Yield a witness and everything nested in it."""
    pending = [witness]
    while pending:
        part = pending.pop()
        yield part
        if isinstance(part, dict | list | tuple):
            pending.extend(part.values() if isinstance(part, dict) else part)


def mark_witness(view: GraphView, error: InputError) -> bool:
    """Mark the vertices and edges that an error names, and say whether there were any."""
    if error.code not in _SHOWN:
        return False
    drawing, witness = view.drawing, error.witness
    parts = list(_parts([*witness, witness[0]] if error.code == "cycle" else witness))
    vertices = [part for part in parts if isinstance(part, str) and part in drawing.at]
    walks = [
        p for p in parts if isinstance(p, list) and all(isinstance(v, str) and v in drawing.at for v in p)
    ]
    pairs = [pair for walk in walks for pair in pairwise(walk)]
    if error.code == "not-st":
        for kind in ("source", "sink"):
            for v in witness[f"{kind}s"]:
                view.badge(
                    v,
                    kind if (v in witness["sources"]) != (v in witness["sinks"]) else "isolated",
                    "conflict",
                )
    elif error.code == "bad-embedding":
        named = set(vertices)
        view.set_edges([edge for edge in drawing.via if edge[0] in named], "conflict")
    else:
        view.set_edges([pair for pair in pairs if pair in drawing.via], "conflict")
    view.set_vertices(vertices, "conflict")
    for u, v in pairs if error.code == "not-planar" else ():
        if (u, v) not in drawing.via:
            via = bowed(drawing.at[u], drawing.at[v], 0.4 * min(view.stage.width, 560), 24)
            view.stage.put(edge_id(u, v), Edge(node_id(u), node_id(v), "conflict", via, dashed=True))
    return bool(vertices)


def _draw_graph(stage: Stage, error: InputError, instance: Instance) -> bool:
    width = min(stage.width - 100, 620)
    region = Region((stage.width - width) / 2, 30, width, HEIGHT - 60)
    try:
        drawing = st_drawing(instance.st_graph(), region, instance.positions)
    except InputError:
        drawing = any_drawing(instance.heads, region, instance.positions)
    return mark_witness(GraphView(stage, drawing), error)


def _draw_points(stage: Stage, error: InputError, instance: Instance) -> bool:
    points = instance.require_points()
    place = Region.of(stage.width, 34).fit(points, stretch=4)
    about_points = error.code in ("equal-y", "wrong-class")
    lists = [part for part in _parts(error.witness) if about_points and isinstance(part, list)]
    named = [i for part in lists for i in part if isinstance(i, int) and 0 <= i < len(points)]
    for i, point in enumerate(points):
        mark = Node(*place(point), str(i), "conflict", 12) if i in named else Node(*place(point), r=4)
        stage.put(f"p:{i}", mark)
    if len(named) > 1:
        stage.put("line", Line(tuple(sorted(place(points[i]) for i in named)), "conflict", dashed=True))
    return bool(named)
