"""Posters of tall, narrow graphs: one long picture, cut into columns like a newspaper's."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import pairwise
from math import sqrt

from upward_app.kit.graph_view import GraphView, mesh
from upward_app.kit.lesson import Run
from upward_app.layout.levels import balanced_levels, passing_count
from upward_app.layout.planar import MOST_ITEMS
from upward_app.layout.region import Region
from upward_app.scene.layer import HEADING, Stage
from upward_app.scene.marks import HEIGHT, XY, Area, Edge, Heading, Line, Mark, Mesh, Node
from upward_app.scene.shapes import between
from upward_app.scene.theme import Role

_MARGIN = 12
_TALL = HEIGHT - 2 * _MARGIN
_NARROWEST = 36
_ALWAYS_WHOLE = 45


def columns_for(run: Run, width: float) -> int:
    """Return the number of columns in which the graph's faces are about as wide as they are high."""
    graph = run.graph
    if run.instance.positions is not None or len(graph) <= _ALWAYS_WHOLE:
        return 1
    level = balanced_levels(graph.successors, graph.vertices)
    levels = level[graph.sink] + 1
    abreast = passing_count(graph.edges(), level) / levels + 1
    return max(min(round(sqrt(levels * width / _TALL / abreast)), int(width / _NARROWEST)), 1)


@contextmanager
def folded(stage: Stage, columns: int) -> Iterator[tuple[Stage, Region]]:
    """Yield a stage to draw on, and its region. The picture then fills ``stage``, each column upward."""
    if columns == 1:
        yield stage, Region.of(stage.width)
        return
    width = stage.width / columns
    long = Stage("", "", width)
    yield long, Region(0.14 * width, _MARGIN, 0.72 * width, columns * _TALL - 2 * _MARGIN)
    _Folder(stage, columns).fold({key: mark for key, mark in long.pending().items() if mark})
    heading = stage[HEADING]
    assert isinstance(heading, Heading)
    stage.retitle(f"{heading.title}, cut into {columns} columns from left to right")


@contextmanager
def folded_graph(stage: Stage, run: Run) -> Iterator[GraphView]:
    """Yield a view of the run's st-graph, which then fills the stage in as many columns as suit it."""
    # Too large for levels, a graph is drawn by the shift method, and that picture is not tall.
    level = balanced_levels(run.graph.successors, run.graph.vertices)
    tall = passing_count(run.graph.edges(), level) <= MOST_ITEMS
    with folded(stage, columns_for(run, stage.width) if tall else 1) as (long, region):
        yield GraphView.of(long, run, region=region)


class _Folder:
    def __init__(self, stage: Stage, columns: int) -> None:
        self.stage, self.columns = stage, columns
        self.pieces: dict[Role, list[tuple[XY, XY]]] = {}

    def fold(self, marks: dict[str, Mark]) -> None:
        """Move the marks. Nodes shrink, lines that a cut divides become hairlines, and text is left out."""
        at = {key: (mark.x, mark.y) for key, mark in marks.items() if isinstance(mark, Node)}
        for key, mark in marks.items():
            if isinstance(mark, Node):
                x, y = self._moved(at[key], self._column(mark.y))
                self.stage.put(key, Node(x, y, "", mark.role, max(0.6 * mark.r, 1.2), mark.shape))
            elif isinstance(mark, Edge):
                points = (at[mark.tail], *mark.via, at[mark.head])
                if len(span := self._span(points)) == 1:
                    self.stage.put(key, replace(mark, via=tuple(self._moved(p, span[0]) for p in mark.via)))
                else:
                    self._cut(list(pairwise(points)), mark.role)
            elif isinstance(mark, Mesh):
                self._cut(list(zip(mark.points[::2], mark.points[1::2], strict=True)), mark.role)
            elif isinstance(mark, Area):
                for k in self._span(mark.points):
                    if corners := self._within([*mark.points, mark.points[0]], k):
                        self.stage.put(f"{key}:{k}", Area(corners, mark.role))
        for role, pieces in self.pieces.items():
            self.stage.put(f"cut:{role}", mesh(pieces, role))
        for k in range(1, self.columns):
            x = self.stage.width * k / self.columns
            self.stage.put(f"rule:{k}", Line(((x, _MARGIN), (x, HEIGHT - _MARGIN)), "guide"))

    def _column(self, y: float) -> int:
        return min(max(int(y / _TALL), 0), self.columns - 1)

    def _span(self, points: Sequence[XY]) -> range:
        return range(self._column(min(y for _, y in points)), self._column(max(y for _, y in points)) + 1)

    def _moved(self, point: XY, k: int) -> XY:
        return point[0] + self.stage.width * k / self.columns, point[1] - k * _TALL + _MARGIN

    def _within(self, points: Sequence[XY], k: int) -> tuple[XY, ...]:
        """Return the corners of a poly-line in one column, and where it enters and leaves."""
        low, high = k * _TALL, (k + 1) * _TALL
        kept = [points[0]] if low <= points[0][1] <= high else []
        for a, b in pairwise(points):
            shares = sorted((y - a[1]) / (b[1] - a[1]) for y in (low, high) if (y - a[1]) * (b[1] - y) > 0)
            kept += [between(a, b, share) for share in shares]
            kept += [b] if low <= b[1] <= high else []
        return tuple(self._moved(point, k) for point in kept)

    def _cut(self, segments: Sequence[tuple[XY, XY]], role: Role) -> None:
        pieces = self.pieces.setdefault(role, [])
        for segment in segments:
            for k in self._span(segment):
                pieces += pairwise(self._within(segment, k))
