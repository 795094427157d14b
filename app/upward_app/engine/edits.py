"""Changes to an instance that the page can ask for by name, and when to offer them."""

from collections.abc import Callable
from fractions import Fraction
from random import Random
from typing import Any

import upward
from upward import InputError
from upward.completion.drawn import drawn_completion
from upward.errors import counted, listing
from upward.formats import shear
from upward.formats.numerals import plain
from upward.geometry.exact import ExactPoint
from upward.instance import Instance
from upward_app.kit.lesson import Lesson
from upward_app.scene.trace import Json

MOST_FITTED = 300

Edited = tuple[Json, str]
"""The new instance, and a notice that says what was done, or an empty string."""


def _complete(data: Json, _: Json) -> Edited:
    result = upward.solve("st-completion", data)
    if not result["exists"]:
        message = "No added edges can make this a planar st-graph, because it is not upward planar."
        raise InputError("wrong-class", message, {})
    kept = {key: value for key, value in data.items() if key == "points"}
    instance, lists = Instance.parse(data), result["successors"]
    drawn = drawn_completion(instance.heads, instance.positions or {})
    # The user's drawing is kept whenever that costs no extra edge.
    if drawn is not None and sum(map(len, drawn.values())) == sum(map(len, lists.values())):
        lists, kept = drawn, kept | {"positions": data["positions"]}
    added = [f"{u} → {v}" for u, row in lists.items() for v in row if v not in instance.heads[u]]
    notice = f"Completed to a planar st-graph with {counted(len(added), 'new edge')}: {listing(added)}."
    return kept | {"successors": lists}, notice


def _shear(data: Json, _: Json) -> Edited:
    notice = (
        "The points were tilted by a tiny exact shear. Heights now differ, and no three changed their turn."
    )
    return data | {"points": shear(data["points"])}, notice


def _forget_order(data: Json, _: Json) -> Edited:
    instance = Instance.parse(data)
    kept: Json = {key: value for key, value in data.items() if key != "successors"}
    edges: list[Any] = [list(edge) for edge in instance.edges]
    return kept | {"vertices": instance.vertices, "edges": edges}, "The lists were put in a planar order."


def _fit_points(data: Json, _: Json) -> Edited:
    instance = Instance.parse(data)
    points, wanted = list(instance.points or ()), len(instance.heads)
    if len(points) > wanted:
        notice = f"Dropped the last {counted(len(points) - wanted, 'point')}."
        return data | {"points": data["points"][:wanted]}, notice
    added = [[plain(x), plain(y)] for x, y in _more_points(points, wanted - len(points))]
    notice = f"Added {counted(len(added), 'point')} at random, each at a new height."
    return data | {"points": [*(data.get("points") or ()), *added]}, notice


def _more_points(points: list[ExactPoint], count: int) -> list[ExactPoint]:
    """Scatter points among those given, each at its own height and on no line through two others."""
    low = [min((p[axis] for p in points), default=0) for axis in (0, 1)]
    spans = [max((p[axis] for p in points), default=0) - low[axis] or 100 for axis in (0, 1)]
    ticks = 10 ** len(str(20 * (len(points) + count)))
    random, every = Random(len(points)), list(points)
    while len(every) < len(points) + count:
        x, y = (low[axis] + Fraction(spans[axis] * random.randrange(ticks), ticks) for axis in (0, 1))
        if all(q != y for _, q in every) and len({(p - x) / (q - y) for p, q in every}) == len(set(every)):
            every.append((x, y))
    return every[len(points) :]


EDITS: dict[str, Callable[[Json, Json], Edited]] = {
    "complete": _complete,
    "shear": _shear,
    "forget-order": _forget_order,
    "fit-points": _fit_points,
}
"""Each takes the instance and the request's ``edit`` object."""


def offers(lesson: Lesson, error: InputError, instance: Instance) -> list[Json]:
    """Return the edits that might get past an error, each with the label of its button."""
    if error.code == "not-st" and lesson.takes != "digraph":
        return [{"label": "Complete it and go on", "edit": {"name": "complete"}}]
    if error.code == "equal-y" and len(set(instance.require_points())) == len(instance.require_points()):
        return [{"label": "Shear the points a little", "edit": {"name": "shear"}}]
    if error.code == "bad-embedding":
        return [{"label": "Find a planar order", "edit": {"name": "forget-order"}}]
    points, vertices = len(instance.points or ()), len(instance.heads)
    lacking = error.code == "point-count" or (error.code == "malformed" and instance.points is None)
    if lacking and lesson.takes == "graph and points" and points != vertices and 0 < vertices <= MOST_FITTED:
        label = f"{'Add' if points < vertices else 'Drop'} {counted(abs(vertices - points), 'point')}"
        return [{"label": label, "edit": {"name": "fit-points"}}]
    return []
