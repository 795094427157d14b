"""An upward 2-page book on a stage."""

from __future__ import annotations

from itertools import pairwise

from upward.hamiltonian import Book, Crossing
from upward_app.kit.graph_view import MOST_MARKS, GraphView, edge_id, node_id
from upward_app.kit.lesson import Key
from upward_app.layout.region import Region
from upward_app.lessons._books.arcs import BookLayout
from upward_app.lessons._books.results import crossed_along
from upward_app.lessons._books.routes import added_id, crossing_id, square
from upward_app.scene.layer import Stage
from upward_app.scene.marks import HEIGHT, Area, Edge, Line, Text
from upward_app.scene.theme import Role

PATH_KEYS = (
    Key("line", "settled", "path"),
    Key("line", "added", "added edge"),
    Key("node", "plain", "crossing", shape="square"),
)
BOOK_KEYS = (*PATH_KEYS, Key("area", "left", "left page"), Key("area", "right", "right page"))

_LABEL_ROOM = 11


class BookView(GraphView):
    """Replaces all that is on a stage by a book. It is a ``GraphView``, with the same ids.

    So a graph that was on the stage morphs: its vertices glide to the spine, its edges bend into arcs, and
    what a ``Router`` drew becomes the spine's dashed stretches and squares.

    Parameters
    ----------
    taut
        Leave the path's own edges on the spine, instead of bending them into their pages.
    to_come
        For the book of a partial order: the number of vertices that it lacks.
    """

    def __init__(
        self,
        stage: Stage,
        book: Book[str],
        region: Region | None = None,
        *,
        taut: bool = False,
        to_come: int = 0,
    ) -> None:
        region = region or Region.of(stage.width)
        layout = BookLayout(book, region, taut=taut, to_come=to_come)
        self.book, self.crossed = book, crossed_along(book)
        stage.clear()
        _put_pages(stage, region, layout.reach)
        super().__init__(stage, layout.drawing, arrows=False)
        if len(book.pages) > MOST_MARKS:
            return
        order = list(layout.drawing.at)
        for v in order[1:-1] if layout.step < _LABEL_ROOM else ():
            stage.change(node_id(v), label="", aside=None)
        self.set_edges((edge for edge in pairwise(order) if edge in book.pages), "settled")
        for u, v in self.crossed:
            stage.put(added_id(u, v), Edge(node_id(u), node_id(v), "added", arrow=False, dashed=True))
        keys = (crossing_id(added, edge) for added, edges in self.crossed.items() for edge in edges)
        heights = (y for s, y in zip(book.spine, layout.heights, strict=True) if isinstance(s, Crossing))
        for key, y in zip(keys, heights, strict=True):
            stage.put(key, square((layout.x, y), layout.drawing.radius))
        for edge, points in layout.loose.items():
            stage.put(f"loose:{edge_id(*edge)}", Line(points, "plain"))

    def light_added(self, u: str, v: str, role: Role = "current") -> None:
        """Light an added edge and its squares, in the coming step only."""
        self.stage.light(added_id(u, v), role)
        for edge in self.crossed[u, v]:
            self.stage.light(crossing_id((u, v), edge), role)


def _put_pages(stage: Stage, region: Region, arcs: float) -> None:
    x, reach = region.centre[0], min(region.width / 2 + 16, max(arcs + 30, 130))
    low, high = max(region.bottom - 20, 2), min(region.bottom + region.height + 20, HEIGHT - 2)
    for side, sign in (("left", -1), ("right", 1)):
        role: Role = "left" if sign < 0 else "right"
        near, far = x + sign, x + sign * reach
        stage.put(f"page:{side}", Area(((near, low), (far, low), (far, high), (near, high)), role))
        label = Text(far - 8 * sign, low + 13, f"{side} page", role, 12, "left" if sign < 0 else "right")
        stage.put(f"page:{side}:name", label)
