"""Opens up a cramped upward planar drawing by forces, without a crossing and without a downward edge.

The safe step is that of Bertault, "A force-directed algorithm that preserves edge-crossing properties": a
point and a segment each cover at most a third of the gap between them, so a line always parts them.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, pairwise
from math import sqrt
from typing import Generic

from upward.embedding.stgraph import V
from upward_app.layout.curves import clearance, rounded, turn
from upward_app.layout.drawing import Drawing
from upward_app.layout.region import Region
from upward_app.scene.marks import XY

_STEPS = 5
_STRIDE = 7.0
"""The longest move in one step, in the first round."""

_Pair = tuple[int, int, int]
"""A point, and the two ends of a segment."""
_Wall = tuple[int, int, int, float, float, float]
"""A pair, with the direction and the size of its gap."""


class Spread(Generic[V]):
    """Points are numbered: first the vertices, then the bends. An edge is a chain of points.

    ``rise`` is the most that an edge is made to rise. ``sag``, from 0 to 1, is how readily bends go.
    """

    def __init__(self, drawing: Drawing[V], region: Region, rise: float, sag: float, rounds: int) -> None:
        self.region, self.count, self.rise = region, len(drawing.at), rise
        self.index = {v: i for i, v in enumerate(drawing.at)}
        points = list(drawing.at.values())
        self.chains: dict[tuple[V, V], list[int]] = {}
        for (u, v), via in drawing.via.items():
            self.chains[u, v] = [self.index[u], *range(len(points), len(points) + len(via)), self.index[v]]
            points += via
        self.x, self.y = [p[0] for p in points], [p[1] for p in points]
        self.unit = min(0.8 * sqrt(region.width * region.height / self.count), 85)
        """The distance wanted between vertices."""
        self._unbend(0.1, sag=1 + 3 * sag)
        for done in range(rounds):
            stride = _STRIDE * (1 - 0.9 * done / rounds)
            near = list(self._near(max(0.55 * self.unit, 2 * _STEPS * stride) + 1))
            for left in reversed(range(_STEPS)):
                near = self._step(near, stride, left)
            self._unbend(0.3, sag=sag * self.unit * done / rounds)

    def _segments(self) -> list[tuple[int, int]]:
        return [segment for chain in self.chains.values() for segment in pairwise(chain)]

    def _points(self) -> list[int]:
        return [*range(self.count), *(i for chain in self.chains.values() for i in chain[1:-1])]

    def _near(self, reach: float) -> Iterator[_Pair]:
        """Yield each point with each segment that it could meet in this round."""
        x, y, points = self.x, self.y, self._points()
        for a, b in self._segments():
            left, right = min(x[a], x[b]) - reach, max(x[a], x[b]) + reach
            low, high = y[a] - reach, y[b] + reach
            for p in points:
                if low < y[p] < high and left < x[p] < right and a != p != b:
                    yield p, a, b

    def _unbend(self, room: float, sag: float) -> None:
        """Drop each bend of at most ``sag`` whose shortcut sweeps over nothing, and keeps clear of all."""
        at = list(zip(self.x, self.y, strict=True))
        points = dict.fromkeys(self._points())
        for chain in self.chains.values():
            for bend in [*chain[1:-1:2], *chain[2:-1:2]]:
                a, b = chain[chain.index(bend) - 1], chain[chain.index(bend) + 1]
                line, corner = (at[a], at[b]), (at[a], at[bend], at[b])
                if clearance(at[bend], line) > sag:
                    continue
                margin = room * self.unit
                others = (p for p in points if at[a][1] - margin < at[p][1] < at[b][1] + margin)
                if not any(
                    _within(at[p], *corner)
                    or clearance(at[p], line) < min(margin, 0.8 * clearance(at[p], corner))
                    for p in others
                    if p not in chain or (p in (chain[0], chain[-1]) and a != p != b)
                ):
                    chain.remove(bend)
                    del points[bend]

    def _step(self, near: list[_Pair], stride: float, left: int) -> list[_Pair]:
        """Move every point once. Return the pairs that can still matter in the steps that are ``left``."""
        fx, fy = self._forces()
        walls, near = self._repel_segments(near, fx, fy, stride, left)
        walls += [(b, a, a, 0.0, 1.0, self.y[b] - self.y[a]) for a, b in self._segments()]
        x, y, region = self.x, self.y, self.region
        for i in self._points():
            scale = min(0.5, stride / (sqrt(fx[i] * fx[i] + fy[i] * fy[i]) or 1))
            fx[i] = min(max(x[i] + fx[i] * scale, region.left), region.left + region.width) - x[i]
            fy[i] = min(max(y[i] + fy[i] * scale, region.bottom), region.bottom + region.height) - y[i]
        for p, a, b, nx, ny, gap in walls:
            if gap < 3 * stride + 1:
                for i, sign in ((p, -1), (a, 1), (b, 1)):
                    toward, allowed = sign * (fx[i] * nx + fy[i] * ny), max(gap - 1, 0) / 3
                    if toward > allowed:
                        fx[i], fy[i] = fx[i] * allowed / toward, fy[i] * allowed / toward
        for i in self._points():
            x[i], y[i] = x[i] + fx[i], y[i] + fy[i]
        return near

    def _forces(self) -> tuple[list[float], list[float]]:
        """Vertices push each other away. Edges pull, want to rise, and want to be straight."""
        x, y, unit, far = self.x, self.y, self.unit, 2.2 * self.unit
        fx, fy = [0.0] * len(x), [0.0] * len(x)
        for i, j in combinations(range(self.count), 2):
            dx, dy = x[i] - x[j], y[i] - y[j]
            if -far < dy < far and (gap := sqrt(dx * dx + dy * dy)) < far:
                push = (0.5 * max(unit - gap, 0) + 0.035 * (far - gap)) / gap
                fx[i], fy[i] = fx[i] + push * dx, fy[i] + push * dy
                fx[j], fy[j] = fx[j] - push * dx, fy[j] - push * dy
        for chain in self.chains.values():
            for a, b in pairwise(chain):
                dx, dy = x[b] - x[a], y[b] - y[a]
                lift = 0.8 * max(min(0.12 * unit + 0.3 * abs(dx), self.rise) - dy, 0)
                fx[a], fy[a] = fx[a] + 0.025 * dx, fy[a] + 0.02 * dy - lift
                fx[b], fy[b] = fx[b] - 0.025 * dx, fy[b] - 0.02 * dy + lift
            for a, bend, b in zip(chain, chain[1:], chain[2:], strict=False):
                dx, dy = (x[a] + x[b]) / 2 - x[bend], (y[a] + y[b]) / 2 - y[bend]
                for i, share in ((bend, 0.2), (a, -0.05), (b, -0.05)):
                    fx[i], fy[i] = fx[i] + share * dx, fy[i] + share * dy
        return fx, fy

    def _repel_segments(
        self, near: list[_Pair], fx: list[float], fy: list[float], stride: float, left: int
    ) -> tuple[list[_Wall], list[_Pair]]:
        """Push points and segments apart. Return the pairs that limit this step, and those still near."""
        x, y, walls, still = self.x, self.y, [], []
        wide, narrow, close = 0.55 * self.unit, 0.2 * self.unit, 3 * stride + 1
        # A gap shrinks by at most two strides in a step.
        reach = 2 * stride * left + 0.01
        for p, a, b in near:
            dx, dy, px, py = x[b] - x[a], y[b] - y[a], x[p] - x[a], y[p] - y[a]
            share = (px * dx + py * dy) / (dx * dx + dy * dy)
            share = 0 if share < 0 else 1 if share > 1 else share
            px, py = px - share * dx, py - share * dy
            gap = sqrt(px * px + py * py)
            wanted = wide if p < self.count else narrow
            matters = wanted if wanted > close else close
            if gap < matters + reach:
                still.append((p, a, b))
            if gap < matters:
                px, py = px / gap, py / gap
                walls.append((p, a, b, px, py, gap))
                if (lack := wanted - gap) > 0:
                    for i, part in ((p, 0.8 * lack), (a, 0.8 * lack * (share - 1)), (b, -0.8 * lack * share)):
                        fx[i], fy[i] = fx[i] + part * px, fy[i] + part * py
        return walls, still

    def drawing(self, reach: float) -> Drawing[V]:
        """Return the drawing, filling the region, with corners rounded by ``reach``."""
        corners = [(self.x[i], self.y[i]) for i in range(len(self.x))]
        place = self.region.fit([corners[i] for i in self._points()], stretch=1.3)
        via = {}
        for edge, chain in self.chains.items():
            points = [place(corners[i]) for i in chain]
            via[edge] = rounded(points, 6, reach)
        return Drawing({v: place(corners[i]) for v, i in self.index.items()}, via, 14.0)


def _within(p: XY, a: XY, b: XY, c: XY) -> bool:
    turns = [turn(u, v, p) for u, v in ((a, b), (b, c), (c, a))]
    return min(turns) > 0 or max(turns) < 0
