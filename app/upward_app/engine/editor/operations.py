"""The edits that are made by hand in the graph editor's drawing."""

from itertools import pairwise

from upward import InputError, embed
from upward.errors import malformed, require_at_most, shown
from upward_app.engine.editor.document import MOST_EDGES, MOST_VERTICES, GraphDocument
from upward_app.engine.editor.flips import flipped
from upward_app.engine.editor.placing import free_place, lay_out, move, route
from upward_app.engine.resizing import fresh_name
from upward_app.scene.markup import printable
from upward_app.scene.trace import Json

LONGEST_NAME = 200
BY_HAND = ("add", "move", "rename", "delete", "join", "reverse", "tidy", "swap")


class Operation:
    """Changes the document in place, by the method that the edit names. That gets the vertices in ``of``.

    An edit of a vertex or an edge that is gone does nothing. After an ``InputError`` the document is spoilt.
    """

    def __init__(self, document: GraphDocument, edit: Json) -> None:
        if document.too_large:
            message = "This graph is too large to edit by hand. Change its text, or clear it."
            raise InputError("too-large", message, {})
        self.document, self.drawing, self.edit = document, document.drawing, edit
        self.graph = document.embedding()
        self.lists = self.graph.successors if self.graph else {}
        self.notices: list[str] = []
        names = {handle: v for v, handle in document.ids.items()}
        if all(handle in names for handle in edit.get("of", ())):
            getattr(self, edit["name"])(*map(names.get, edit.get("of", ())))
            document.update_instance(self.lists)

    def add(self) -> None:
        at, place = self.drawing.at, self.edit.get("at")
        require_at_most(len(at) + 1, MOST_VERTICES, "vertices in a drawing")
        v = fresh_name(at)
        at[v] = self.document.clamped(*place) if place else free_place(self.document, v, (), {})
        self.document.ids[v] = self.edit["id"]

    def move(self, v: str) -> None:
        move(self.drawing, v, self.document.clamped(*self.edit["at"]))

    def rename(self, v: str) -> None:
        new, drawing = " ".join(self.edit["to"].split()), self.drawing
        if not new or printable(new, LONGEST_NAME) != new:
            raise malformed(f"A name needs from 1 to {LONGEST_NAME} printable characters.", key="name")
        if new != v and new in drawing.at:
            raise malformed(f"Another vertex is called {shown(new)} already.", key="name")
        called = {u: u for u in drawing.at} | {v: new}
        drawing.at = {called[u]: place for u, place in drawing.at.items()}
        drawing.via = {(called[a], called[b]): via for (a, b), via in drawing.via.items()}
        self.lists = {called[u]: [called[w] for w in row] for u, row in self.lists.items()}
        self.document.ids[new] = self.document.ids.pop(v)

    def delete(self, *ends: str) -> None:
        at = self.drawing.at
        if len(ends) == 1:
            del at[ends[0]], self.document.ids[ends[0]]
        self.drawing.via = {
            e: via for e, via in self.drawing.via.items() if e != ends and set(e) <= at.keys()
        }

    def _require_new(self, u: str, v: str) -> None:
        if (u, v) in self.drawing.via:
            raise malformed(f"The edge {printable(u)} → {printable(v)} is there already.", key="edges")

    def join(self, u: str, v: str) -> None:
        self._require_new(u, v)
        require_at_most(len(self.drawing.via) + 1, MOST_EDGES, "edges in a drawing")
        self.drawing.via[u, v] = route(self.document, (u, v), {})

    def reverse(self, u: str, v: str) -> None:
        if u != v and (u, v) in self.drawing.via:
            self._require_new(v, u)
            self.drawing.via[v, u] = self.drawing.via.pop((u, v))[::-1]

    def tidy(self) -> None:
        self.document.width = self.edit["width"]
        lay_out(self.document, self.document.heads, self.graph)

    def swap(self, u: str, left: str, right: str) -> None:
        if self.graph and (left, right) in pairwise(self.lists[u]):
            lists = flipped(self.graph, u, self.lists[u].index(left))
            lay_out(self.document, self.document.heads, embed(successors=lists))
            if sum(a != b for v in lists for a, b in zip(lists[v], self.lists[v], strict=True)) > 2:
                self.notices.append("The edges tied to these two turned over with them, so that none cross.")
