"""The one request that edits an input, whether its graph, its points or its numbers."""

import json

from upward.formats import write
from upward_app.engine.editor.adopting import adopt, replace
from upward_app.engine.editor.document import GraphDocument
from upward_app.engine.editor.operations import BY_HAND, Operation
from upward_app.engine.editor.picture import picture
from upward_app.engine.edits import Outcome, edited
from upward_app.engine.resizing import graph_part
from upward_app.engine.views import compact
from upward_app.kit.lesson import Lesson
from upward_app.scene.trace import Json


def edit(lesson: Lesson, request: Json) -> Json:
    """Apply ``edit`` to ``instance``. Return the new ``instance``, its ``text``, ``notices`` and ``offers``.

    An edit made in the graph editor has the ``width`` for a new drawing. Then the request may also have the
    ``drawing`` so far, and the reply has the new ``drawing`` and its ``picture``. Nothing is solved here.
    """
    change, data = request["edit"], json.loads(request.get("instance") or "{}")
    if "width" in change:
        document, outcome = _opened(change, request.get("drawing"), data), Outcome(data)
        if change["name"] in BY_HAND:
            outcome.notices = Operation(document, change).notices
        elif change["name"] not in ("show", "restore", "clear"):
            outcome = edited(lesson, data, change)
            adopt(document, outcome.data, binding=change["name"] in ("read", "replace"))
        data = document.data
        reply: Json = {"text": document.text(), "drawing": document.dumps()}
        reply["picture"] = picture(lesson, document, request.get("error"), request.get("previous"))
    else:
        outcome = edited(lesson, data, change | {"result": request.get("result", "{}")})
        data, reply = outcome.data, {"text": write(outcome.data, "text")}
    if graph_part(data) or data.get("points") or data.get("numbers"):
        reply["instance"] = compact(data)
    return reply | {"notices": outcome.notices, "offers": outcome.offers}


def _opened(change: Json, drawing: str | None, data: Json) -> GraphDocument:
    """Return the drawing to restore, or the last one if it shows this graph, or else a new one."""
    if change["name"] == "restore":
        return GraphDocument.loads(change["drawing"])
    document = GraphDocument(change["width"], data)
    if change["name"] == "clear":
        document.update_instance({})
    elif drawing and graph_part((last := GraphDocument.loads(drawing)).data) == graph_part(data):
        document, last.data = last, data
    else:
        replace(document, data)
    return document
