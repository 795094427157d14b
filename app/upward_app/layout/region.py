"""Rectangles on a stage, and fitting coordinates into them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction

from upward_app.scene.marks import HEIGHT, XY

Number = int | float | Fraction


@dataclass(frozen=True)
class Region:
    """The rectangle in which the centres of nodes may lie."""

    left: float
    bottom: float
    width: float
    height: float

    @classmethod
    def of(cls, stage_width: float, margin: float = 24) -> "Region":
        """Return a whole stage, less a margin."""
        return cls(margin + 10, margin, stage_width - 2 * margin - 20, HEIGHT - 2 * margin)

    @property
    def centre(self) -> XY:
        return self.left + self.width / 2, self.bottom + self.height / 2

    def fit(
        self, points: Iterable[tuple[Number, Number]], stretch: float = 1.0
    ) -> Callable[[tuple[Number, Number]], XY]:
        """Return a map that centres these points here. One axis may grow ``stretch`` times the other.

        Coordinates may be exact and of any size: they become floats only after scaling.
        """
        xs, ys = zip(*points, strict=True)
        x0, y0 = min(xs), min(ys)
        wide, high = max(xs) - x0, max(ys) - y0
        unit = max(wide, high) or 1
        w, h = float(wide / unit), float(high / unit)
        sx, sy = self.width / max(w, 1e-9), self.height / max(h, 1e-9)
        sx, sy = min(sx, sy * stretch), min(sy, sx * stretch)
        left, bottom = self.centre[0] - w * sx / 2, self.centre[1] - h * sy / 2
        return lambda p: (left + float((p[0] - x0) / unit) * sx, bottom + float((p[1] - y0) / unit) * sy)
