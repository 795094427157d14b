"""Changes to an instance that the page can ask for by name, and when to offer them."""

from collections.abc import Callable
from typing import Any

import upward
from upward import InputError
from upward.errors import counted, listing
from upward.formats import shear
from upward.instance import Instance
from upward_app.kit.lesson import Lesson
from upward_app.scene.trace import Json

Edited = tuple[Json, str]
"""The new instance, and a notice that says what was done, or an empty string."""


def _complete(data: Json, _: Json) -> Edited:
    result = upward.solve("st-completion", data)
    if not result["exists"]:
        message = "No added edges can make this a planar st-graph, because it is not upward planar."
        raise InputError("wrong-class", message, {})
    kept = {key: value for key, value in data.items() if key == "points"}
    added = [" → ".join(edge) for edge in result["added"]]
    notice = f"Completed to a planar st-graph with {counted(len(added), 'new edge')}: {listing(added)}."
    return kept | {"successors": result["successors"]}, notice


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


EDITS: dict[str, Callable[[Json, Json], Edited]] = {
    "complete": _complete,
    "shear": _shear,
    "forget-order": _forget_order,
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
    return []
