"""An instance, and the drawing of its graph that is being edited."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count, pairwise

from upward import InputError, StGraph
from upward.embedding.build import embed_lists
from upward.errors import malformed
from upward.formats import write
from upward.geometry.drawing import Fault, drawing_fault, left_to_right
from upward.instance import FORMAT, Instance
from upward_app.layout.drawing import Drawing
from upward_app.scene.marks import HEIGHT, XY
from upward_app.scene.trace import Json

MOST_VERTICES = 150
MOST_EDGES = 450
MARGIN = 18
_BESIDE_THE_GRAPH = ("points", "numbers", "changes")

Lists = dict[str, list[str]]
Pair = tuple[str, str]
_Corner = str | tuple[Pair, int]
"""A vertex, or a bend of an edge."""


def blank() -> Drawing[str]:
    """Return a drawing of nothing."""
    return Drawing({}, {}, 14)


def fits(instance: Instance) -> bool:
    """Say whether a graph is small enough to be edited by hand."""
    return len(instance.heads) <= MOST_VERTICES and len(instance.edges) <= MOST_EDGES


def rounded(places: Sequence[XY]) -> tuple[XY, ...]:
    """Return places with two decimals, as they are saved."""
    return tuple((round(x, 2), round(y, 2)) for x, y in places)


def read_drawing(drawing: Drawing[str]) -> Lists | Fault[str]:
    """Return the successors from left to right as drawn, curves and all, or why the drawing shows none."""
    places: dict[_Corner, XY] = dict(drawing.at.items())
    pieces: dict[_Corner, list[_Corner]] = {v: [] for v in drawing.at}
    owner: dict[tuple[_Corner, _Corner], Pair] = {}
    for edge, via in drawing.via.items():
        corners: list[_Corner] = [edge[0], *((edge, i) for i in range(len(via))), edge[1]]
        places.update(zip(corners[1:], via, strict=False))
        for a, b in pairwise(corners):
            pieces.setdefault(a, []).append(b)
            owner[a, b] = edge
    at = {corner: (round(x * 100), round(y * 100)) for corner, (x, y) in places.items()}
    if (fault := drawing_fault(pieces, at)) is None:
        return {u: [owner[u, b][1] for b in left_to_right(u, pieces[u], at)] for u in drawing.at}
    vertices = tuple(v for v in fault.vertices if isinstance(v, str))
    edges = (*(owner[e] for e in fault.edges), *(v[0] for v in fault.vertices if not isinstance(v, str)))
    if len(edges) == 2:
        return Fault("crossing", (), edges)
    return Fault("through-vertex" if vertices and edges else fault.kind, vertices, edges)


def st_graph_of(heads: Lists, successors: Mapping[str, Sequence[str]] | None = None) -> StGraph[str] | None:
    """Return the planar st-graph in this embedding, or in any if none is given; or None."""
    try:
        return embed_lists(heads, successors)
    except InputError:
        return None


@dataclass
class GraphDocument:
    """What the graph editor works on.

    Attributes
    ----------
    width
        Of the stage.
    data
        The instance. It stays exactly as it came until the drawing is edited.
    drawing
        Empty if the graph is too large to edit by hand.
    ids
        The page's handle for each vertex. The page makes up the handle of a vertex that it adds, so it can
        draw an edge from it before it has learnt its name.
    """

    width: int
    data: Json = field(default_factory=dict)
    drawing: Drawing[str] = field(default_factory=blank)
    ids: dict[str, str] = field(default_factory=dict)

    @classmethod
    def loads(cls, text: str) -> GraphDocument:
        """Read what ``dumps`` wrote. It may come from the browser's storage, and be damaged."""
        with suppress(ValueError, TypeError, KeyError):
            saved = json.loads(text)
            at = {v: (round(x, 2), round(y, 2)) for v, _, x, y in saved["vertices"]}
            via = {(u, v): rounded(bends) for u, v, bends in saved["edges"]}
            ids = {v: handle for v, handle, _, _ in saved["vertices"]}
            given = Instance.parse(saved["data"])
            if not (at or via) or (set(at), set(via)) == (set(given.heads), set(given.edges)):
                drawing = Drawing(at, via, round(saved["radius"]))
                return cls(round(saved["width"]), saved["data"], drawing, ids)
        raise malformed("The saved drawing is damaged, and cannot be restored.", key="drawing")

    def dumps(self) -> str:
        """Write the text that browsers keep. Its form is part of the editor's storage format."""
        vertices = [[v, self.ids[v], *place] for v, place in self.drawing.at.items()]
        edges = [[*edge, via] for edge, via in self.drawing.via.items()]
        sizes = {"width": self.width, "radius": self.drawing.radius}
        return json.dumps(sizes | {"data": self.data, "vertices": vertices, "edges": edges})

    @property
    def instance(self) -> Instance:
        return Instance.parse(self.data)

    @property
    def heads(self) -> Lists:
        """Each vertex of the drawing, with the heads of its edges."""
        heads: Lists = {v: [] for v in self.drawing.at}
        for u, v in self.drawing.via:
            heads[u].append(v)
        return heads

    @property
    def too_large(self) -> bool:
        return not self.drawing.at and bool(self.instance.heads)

    def embedding(self) -> StGraph[str] | None:
        """Return the planar st-graph as the lessons see it, if it is one."""
        try:
            return self.instance.st_graph()
        except InputError:
            return None

    def clamped(self, x: float, y: float) -> XY:
        """Return the nearest whole place on the stage."""
        return round(min(max(x, MARGIN), self.width - MARGIN)), round(min(max(y, MARGIN), HEIGHT - MARGIN))

    def show(self, drawing: Drawing[str]) -> None:
        """Take a new drawing. Vertices that the page knows keep their handles, and so glide."""
        self.drawing = drawing
        self.ids = {v: self.ids[v] for v in drawing.at if v in self.ids}
        taken = set(self.ids.values())
        free = (handle for handle in map(str, count()) if handle not in taken)
        self.ids |= {v: next(free) for v in drawing.at if v not in self.ids}

    def update_instance(self, before: Mapping[str, Sequence[str]] | None) -> None:
        """Make the instance follow the drawing.

        While the drawing shows no embedding, the lists from ``before`` hold if they still can.
        """
        heads, drawn = self.heads, read_drawing(self.drawing)
        if isinstance(drawn, Fault):
            kept = {u: [v for v in row if v in heads[u]] for u, row in (before or {}).items() if u in heads}
            graph = st_graph_of(heads, kept) or st_graph_of(heads)
        else:
            graph = st_graph_of(heads, drawn)
        data: Json = {"format": FORMAT}
        if heads:
            data["vertices"] = list(heads)
            data["edges"] = [list(edge) for edge in self.drawing.via]
            if graph is not None:
                data["successors"] = {u: list(graph.successors[u]) for u in heads}
            data["positions"] = {v: list(place) for v, place in self.drawing.at.items()}
        self.data = data | {key: self.data[key] for key in _BESIDE_THE_GRAPH if key in self.data}

    def text(self) -> str:
        """Return the instance for the text box: as successor lists wherever the drawing shows some."""
        drawn = read_drawing(self.drawing)
        listed = self.drawing.at and "successors" not in self.data and not isinstance(drawn, Fault)
        return write(self.data | {"successors": drawn} if listed else self.data, "text")
