"""Ways to go on when a lesson needs a graph and points, and the input has only one that it can use."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence

from upward.errors import counted
from upward.geometry.exact import ExactPoint, to_grid
from upward.geometry.hull import LEFT, RIGHT, envelope
from upward.instance import Instance
from upward_app.engine.resizing import GRAPH_KEYS
from upward_app.engine.views import compact
from upward_app.kit.lesson import Lesson
from upward_app.kit.point_sets import two_paths_graph
from upward_app.scene.trace import Json


def offers(lesson: Lesson, request: Json) -> Json:
    """Return ``offers``, each a button's ``label``, the ``instance`` that it leads to, and ``notices``.

    The request has the refused ``instance``, its ``error``, and perhaps the ``previous`` instance, all but
    the error as JSON text. So a file with a graph and a file with points can be opened one after the other.
    """
    if lesson.takes != "graph and points":
        return {"offers": []}
    data, previous = json.loads(request["instance"]), json.loads(request.get("previous") or "{}")
    ways = _ways(data, previous, request["error"]["code"])
    return {
        "offers": [{"label": label, "instance": compact(new), "notices": said} for label, new, said in ways]
    }


def _ways(data: Json, previous: Json, code: str) -> Iterator[tuple[str, Json, list[str]]]:
    now, before = Instance.parse(data), Instance.parse(previous) if previous else None
    if before and now.heads and not now.points and before.points:
        label = f"Use the {counted(len(before.points), 'point')} from before"
        yield label, data | {"points": previous["points"]}, []
    if not now.points:
        return
    points = {"points": data["points"]}
    if before and before.heads and not now.heads:
        label = f"Use the graph from before ({counted(len(before.heads), 'vertex', 'vertices')})"
        yield label, {key: previous[key] for key in GRAPH_KEYS if key in previous} | points, []
    if len(now.points) >= 3 and (not now.heads or (code == "wrong-class" and not _is_cycle(now))):
        left = _fitting_length(now.points)
        notice = (
            f"The graph is now two paths from s to t, of {left} and {len(now.points) + 2 - left} vertices."
        )
        label = "Use two paths instead" if now.heads else "Add a graph of two paths"
        yield label, two_paths_graph(left, len(now.points)) | points, [notice]


def _is_cycle(instance: Instance) -> bool:
    return set(Counter(v for edge in instance.edges for v in edge).values()) == {2}


def _fitting_length(points: Sequence[ExactPoint]) -> int:
    """Return a length for the left path that leaves both at least as long as their envelopes."""
    rising = sorted(to_grid(points), key=lambda point: point[::-1])
    n = len(rising)
    left, right = (len(envelope(rising, range(n), side)) for side in (LEFT, RIGHT))
    return min(max(n // 2 + 1, left), n + 2 - right)
