"""The changes to an instance that the page can ask for by name."""

import json
from contextlib import suppress
from dataclasses import dataclass, field

from upward.errors import counted
from upward.formats import shear
from upward.formats.numerals import plain
from upward.instance import Instance
from upward_app.engine.offers import MOST_FITTED
from upward_app.engine.points import apply_gesture, more_points
from upward_app.engine.reading import sentences, understood
from upward_app.kit import changes
from upward_app.kit.lesson import Lesson
from upward_app.scene.trace import Json

_SHEARED = (
    "The points were tilted by a tiny exact shear. Heights now differ, and no three changed their turn."
)


@dataclass
class Outcome:
    """An instance, plain sentences on how it came about, and offers of what it could be instead."""

    data: Json
    notices: list[str] = field(default_factory=list)
    offers: list[Json] = field(default_factory=list)


def read(lesson: Lesson, text: str | bytes, before: Json | None = None) -> Outcome:
    """Read a file, a link's input, or typed or pasted text. It may be the changed graph from ``before``."""
    reading, others = understood(lesson, text)
    if isinstance(text, str) and text.startswith('{"') and '"changes"' in text:
        with suppress(ValueError):
            before = json.loads(text)
    data = changes.with_record_of(before or {}, reading.instance)
    return Outcome(data, sentences(lesson, reading), others)


def edited(lesson: Lesson, data: Json, edit: Json) -> Outcome:
    """Carry out an edit: ``read`` a ``text``, ``replace`` with an ``instance``, a repair, or a gesture."""
    match edit["name"]:
        case "read":
            return read(lesson, edit["text"], data)
        case "replace":
            return Outcome(json.loads(edit["instance"]), edit.get("notices", []))
        case "complete":
            return _complete(lesson, data, edit)
        case "shear":
            return Outcome(data | {"points": shear(data["points"])}, [_SHEARED])
        case "forget-order":
            instance, kept = Instance.parse(data), {key: data[key] for key in data if key != "successors"}
            kept |= {"vertices": instance.vertices, "edges": list(map(list, instance.edges))}
            return Outcome(kept, ["The lists were put in a planar order."])
        case "fit-points":
            return _fit_points(data)
    return Outcome(*apply_gesture(lesson, data, edit))


def _complete(lesson: Lesson, data: Json, edit: Json) -> Outcome:
    changed = changes.repaired(data, edit.get("until", "st-graph"))
    record = changed.get("changes")
    notices = [changes.sentences(record) if record else "The graph needed no change."]
    # New vertices need new points.
    grew = record and record["crossings"] and lesson.takes == "graph and points"
    if grew and 0 < len(data.get("points") or ()) < len(changed["vertices"]) <= MOST_FITTED:
        fitted = _fit_points(changed)
        return Outcome(fitted.data, notices + fitted.notices)
    return Outcome(changed, notices)


def _fit_points(data: Json) -> Outcome:
    instance = Instance.parse(data)
    points, wanted = list(instance.points or ()), len(instance.heads)
    if len(points) > wanted:
        notice = f"Dropped the last {counted(len(points) - wanted, 'point')}."
        return Outcome(data | {"points": data["points"][:wanted]}, [notice])
    added = [[plain(x), plain(y)] for x, y in more_points(points, wanted - len(points))]
    notice = f"Added {counted(len(added), 'point')} at random, each at a new height."
    return Outcome(data | {"points": [*(data.get("points") or ()), *added]}, [notice])
