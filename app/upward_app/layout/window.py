"""The part of the plane that a stage shows, and the exact map between the two."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple, dataclass, replace
from fractions import Fraction
from typing import Any

from upward.geometry.exact import Exact, ExactPoint
from upward_app.layout.region import Region
from upward_app.scene.marks import XY


@dataclass(frozen=True)
class Window:
    """A rectangle of the plane, from ``low`` to ``high``, that fills a region.

    Each axis has its own scale. That changes no order of heights, no turn and no crossing.
    """

    low: ExactPoint
    high: ExactPoint
    region: Region

    @classmethod
    def around(cls, points: Sequence[ExactPoint], region: Region) -> Window:
        """Return the smallest window that shows these points."""
        xs, ys = zip(*points or [(0, 0)], strict=True)
        spare = Fraction(max(max(xs) - min(xs), max(ys) - min(ys)) or 100, 2)

        def span(values: Sequence[Exact]) -> tuple[Exact, Exact]:
            least, most = min(values), max(values)
            return (least, most) if least < most else (least - spare, most + spare)

        (left, right), (bottom, top) = span(xs), span(ys)
        return cls((left, bottom), (right, top), region)

    @property
    def unit(self) -> tuple[Fraction, Fraction]:
        """How far one unit of the stage reaches in the plane, along each axis."""
        return (
            (self.high[0] - self.low[0]) / Fraction(self.region.width),
            (self.high[1] - self.low[1]) / Fraction(self.region.height),
        )

    def place(self, point: ExactPoint) -> XY:
        """Return a point's place on the stage. Coordinates become floats only after scaling."""
        (x0, y0), (x1, y1), region = self.low, self.high, self.region
        return (
            region.left + float((point[0] - x0) / (x1 - x0)) * region.width,
            region.bottom + float((point[1] - y0) / (y1 - y0)) * region.height,
        )

    def point(self, place: XY) -> ExactPoint:
        """Return the point of the plane at a place on the stage."""
        across, up = self.unit
        return (
            self.low[0] + Fraction(place[0] - self.region.left) * across,
            self.low[1] + Fraction(place[1] - self.region.bottom) * up,
        )

    def to_json(self) -> dict[str, Any]:
        """Return the window as JSON data, with its corners as text so that the page cannot round them."""
        return {"corners": [str(c) for c in (*self.low, *self.high)], "region": list(astuple(self.region))}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Window:
        x0, y0, x1, y1 = map(Fraction, data["corners"])
        return cls((x0, y0), (x1, y1), Region(*data["region"]))


_held: dict[tuple[ExactPoint, ...], Window] = {}


def hold(points: Sequence[ExactPoint], window: Window) -> None:
    """Remember the window in which the learner made these points, until the next edit.

    Their picture then does not rescale under the pointer, nor later in "Try it" or in an export.
    """
    _held.clear()
    _held[tuple(points)] = window


def window_for(points: Sequence[ExactPoint], region: Region) -> Window:
    """Return the window that is held for these very points, or else the smallest that shows them."""
    held = _held.get(tuple(points)) if _held else None
    return replace(held, region=region) if held else Window.around(points, region)
