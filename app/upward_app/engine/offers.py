"""The ways to go on after a refusal. The page shows each offer as a button that sends its edit back."""

import json
from collections.abc import Iterator

from upward import InputError
from upward.embedding.build import embed_lists
from upward.errors import counted
from upward.instance import Instance
from upward_app.engine.resizing import graph_part
from upward_app.kit.changes import goal_after
from upward_app.kit.graph_view import MOST_LABELS
from upward_app.kit.lesson import Lesson
from upward_app.kit.point_sets import by_height, envelope_lengths, two_paths_graph
from upward_app.scene.trace import Json

MOST_FITTED = 300
_OF_SHAPE = ("wrong-class", "cycle", "not-planar")


def offer(label: str, name: str, **fields: object) -> Json:
    """Return a button's plain label, with the edit of ``edits.edited`` that it asks for."""
    return {"label": label, "edit": {"name": name, **fields}}


def replacement(label: str, data: Json, *notices: str) -> Json:
    """Return the offer of another instance."""
    return offer(label, "replace", instance=json.dumps(data), notices=notices)


def offers(lesson: Lesson, error: InputError, data: Json, previous: str | None = None) -> list[Json]:
    """Return the offers that might get past an error. ``previous`` is the instance before, as JSON text."""
    task = lesson.solver.name
    if until := goal_after(error, task, Instance.parse(data)):
        return [_repair(error.code, until)]
    if error.code == "wrong-class" and task == "polygons":
        return _outerplanar(data)
    if error.code == "bad-embedding":
        return [offer("Find a planar order", "forget-order")]
    if error.code == "equal-y":
        points = Instance.parse(data).require_points()
        return [offer("Shear the points a little", "shear")] if len(set(points)) == len(points) else []
    if lesson.takes == "graph and points" and error.code in ("malformed", "point-count", *_OF_SHAPE):
        return list(_missing_part(error, data, json.loads(previous or "{}")))
    return []


def next_step(lesson: Lesson, error: InputError, offered: list[Json]) -> str:
    """Return a plain sentence on how to go on after a refusal of the graph, or nothing."""
    elsewhere = "under “Open in another lesson”"
    if error.code == "wrong-class" and lesson.task == "polygons":
        return f"“HP-completion with fewest crossings” takes this graph, {elsewhere}."
    if offered and offered[0]["edit"]["name"] == "complete":
        return f"“{offered[0]['label']}” changes the graph for you; Ctrl+Z goes back."
    if error.code == "too-large" and lesson.task in ("hp-completion", "crossing-free"):
        return f"“Poly-line drawings with few bends” takes a planar st-graph of any width, {elsewhere}."
    is_of_graph = error.next_step or (error.code == "wrong-class" and isinstance(error.witness, dict))
    if is_of_graph and lesson.takes != "numbers" and not offered:
        return f"“Poly-line drawings with few bends” has a way on for any digraph, {elsewhere}."
    return ""


def offers_after_no(lesson: Lesson, result: Json) -> list[Json]:
    """Offer a change where st-completion has said that no added edges can help."""
    reason = result.get("reason") if lesson.task == "st-completion" else None
    return [_repair(reason, "upward-planar")] if reason in ("cycle", "not-planar", "not-upward") else []


def _repair(fault: str, until: str) -> Json:
    if fault == "cycle":
        deed = "Break the cycles"
    elif until == "biconnected":
        deed = "Make it biconnected"
    elif fault == "not-planar" or until == "upward-planar":
        deed = "Turn crossings into vertices"
    else:
        deed = "Complete it"
    return offer(f"{deed} and go on", "complete", until=until)


def _outerplanar(data: Json) -> list[Json]:
    """Offer an embedding without inner vertices, if the graph has one."""
    graph = embed_lists(Instance.parse(data).heads)
    if graph.inner_vertices():
        return []
    other = {key: value for key, value in data.items() if key != "positions"}
    other["successors"] = graph.successor_lists()
    return [replacement("Embed it with all vertices outside", other, "The embedding is now outerplanar.")]


def numbering_by_height(lesson: Lesson, data: Json) -> list[Json]:
    """Offer to sort points whose numbers are shown, if they do not rise already.

    A file is not sorted unasked, since a result names each point by its place in the file.
    """
    if "points" not in lesson.takes or len(data.get("points") or ()) > MOST_LABELS:
        return []
    order = by_height(Instance.parse(data).points or ())
    if order == sorted(order):
        return []
    notice = "The points are now numbered from the lowest up, and no longer as in the file."
    rising = data | {"points": [data["points"][i] for i in order]}
    return [replacement("Number the points by height", rising, notice)]


def _missing_part(error: InputError, data: Json, previous: Json) -> Iterator[Json]:
    """Offer the graph or the points that an input lacks. So two files can be opened one after the other."""
    now, before = Instance.parse(data), Instance.parse(previous)
    points, vertices = len(now.points or ()), len(now.heads)
    if (error.code == "point-count" or not points) and 0 < vertices <= MOST_FITTED:
        verb = "Add" if points < vertices else "Drop"
        yield offer(f"{verb} {counted(abs(vertices - points), 'point')}", "fit-points")
    if vertices and not points and before.points:
        label = f"Use the {counted(len(before.points), 'point')} from before"
        yield replacement(label, data | {"points": previous["points"]})
    if points and not vertices and before.heads:
        label = f"Use the graph from before ({counted(len(before.heads), 'vertex', 'vertices')})"
        yield replacement(label, graph_part(previous) | {"points": data["points"]})
    collinear = error.code == "wrong-class" and all(isinstance(part, int) for part in error.witness)
    if points >= 3 and (not vertices or (error.code in _OF_SHAPE and not collinear)):
        least_left, least_right = envelope_lengths(now.require_points())
        left = min(max(points // 2 + 1, least_left), points + 2 - least_right)
        notice = f"The graph is now two paths from s to t, of {left} and {points + 2 - left} vertices."
        label = "Use two paths instead" if vertices else "Add a graph of two paths"
        yield replacement(label, two_paths_graph(left, points) | {"points": data["points"]}, notice)
