"""The geometry of a book: stops on a vertical spine, and nested half-ellipses beside it."""

from __future__ import annotations

from itertools import accumulate, pairwise
from math import sqrt

from upward.hamiltonian import Book, Crossing
from upward_app.layout.drawing import Drawing
from upward_app.layout.region import Region
from upward_app.scene.marks import XY

Pair = tuple[str, str]

_WIDEST_STEP = 72
_CROSSING_ROOM = 0.6
"""A crossing's room on the spine, if a vertex has 1."""


class BookLayout:
    """Places for a book, or for the beginning of one.

    Attributes
    ----------
    heights
        Of the spine's stops.
    drawing
        The vertices on the spine, and the edges between them.
    loose
        The points of the edges that have no head on the spine yet.
    """

    def __init__(self, book: Book[str], region: Region, *, taut: bool = False, to_come: int = 0) -> None:
        self.x = region.centre[0]
        rooms = [_CROSSING_ROOM if isinstance(stop, Crossing) else 1.0 for stop in book.spine]
        offsets = [0.0, *accumulate((a + b) / 2 for a, b in pairwise(rooms))][: len(rooms)]
        length = max(offsets, default=0) + to_come
        step = min(region.height / (length or 1), _WIDEST_STEP)
        bottom = region.centre[1] - step * length / 2
        self.heights = [bottom + step * offset for offset in offsets]
        at = {s: (self.x, y) for s, y in zip(book.spine, self.heights, strict=True) if isinstance(s, str)}
        routes = {edge: [at[edge[0]][1]] for edge in book.pages}
        for stop, y in zip(book.spine, self.heights, strict=True):
            if isinstance(stop, Crossing):
                routes[stop.edge].append(y)
        self._top = max(self.heights, default=bottom) + (0.8 * step if to_come else 0)
        ends = {edge: at[edge[1]][1] for edge in routes if edge[1] in at}
        for edge, y in (ends | self._open_ends(book, routes, at, step)).items():
            routes[edge].append(y)
        longest = max((b - a for route in routes.values() for a, b in pairwise(route)), default=1)
        self._girth = min(region.width / 2 / _swell(longest), 0.9 * step / _swell(step), 2.0)
        on_spine = set(pairwise(self.heights)) if taut else set()
        via: dict[Pair, tuple[XY, ...]] = {}
        self.loose: dict[Pair, tuple[XY, ...]] = {}
        for edge, route in routes.items():
            points = self._curve(route, book.pages[edge])
            if edge[1] not in at:
                self.loose[edge] = (at[edge[0]], *points)
            else:
                via[edge] = () if tuple(route) in on_spine else points[:-1]
        self.drawing = Drawing(at, via, min(max(0.31 * step, min(0.4 * step, 8.5), 1.5), 14))

    def _open_ends(
        self, book: Book[str], routes: dict[Pair, list[float]], at: dict[str, XY], step: float
    ) -> dict[Pair, float]:
        """Aim each loose edge at a point above the top, the higher the farther it is from the spine."""
        ends = {}
        for page, turn in (("L", -1), ("R", 1)):
            edges = [edge for edge, pages in book.pages.items() if edge[1] not in at and pages[-1] == page]
            for i, edge in enumerate(sorted(edges[::turn], key=lambda edge: -routes[edge][-1]), 1):
                ends[edge] = self._top + step * (i + 0.3)
        return ends

    def _curve(self, route: list[float], pages: str) -> tuple[XY, ...]:
        """Return an edge's points after its tail, cut off at the top."""
        points: list[XY] = []
        for (low, high), page in zip(pairwise(route), pages, strict=True):
            span = high - low
            width = 2 * self._girth * _swell(span) * (-1 if page == "L" else 1)
            count = 2 if span < 4 else 10 if span < 30 else 16 if span < 90 else 28
            last = min((self._top - low) / span, 1)
            for i in range(1, count + 1):
                pace = i / count
                share = min(pace * pace * (3 - 2 * pace), last)
                points.append((self.x + width * sqrt(share * (1 - share)), low + span * share))
                if share == last:
                    break
        return tuple(points)


def _swell(span: float) -> float:
    """Width grows as the span to the power 3/4. With any power from 1/2 up, nested arcs never meet."""
    return sqrt(span * sqrt(span))
