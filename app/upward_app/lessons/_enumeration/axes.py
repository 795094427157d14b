"""The vertical axis of the charts, which counts operations."""

from dataclasses import dataclass

from upward_app.scene.layer import Stage
from upward_app.scene.marks import Area, Line, Text

LINEAR_UP_TO = 32
"""If the largest value is more than this many times the bound, the scale is logarithmic."""


def rule(left: float, right: float, y: float) -> Area:
    """Return a horizontal grid line. It is a sliver, since areas lie under boxes and lines over them."""
    return Area(((left, y - 0.9), (right, y - 0.9), (right, y + 0.9), (left, y + 0.9)), "guide")


def _log2(value: float) -> float:
    """Return a logarithm bit by bit, since ``math.log`` may round differently in the browser."""
    result, bit = 0.0, 1.0
    while value >= 2:
        value, result = value / 2, result + 1
    for _ in range(16):
        value, bit = value * value, bit / 2
        if value >= 2:
            value, result = value / 2, result + bit
    return result


@dataclass(frozen=True)
class Axis:
    """A scale from the first tick, at the height ``bottom``, to the last, at ``top``."""

    ticks: list[int]
    logarithmic: bool
    bottom: float
    top: float

    @classmethod
    def covering(cls, largest: int, bound: int, bottom: float, top: float) -> "Axis":
        """Return an axis with round ticks that reaches both numbers.

        >>> Axis.covering(64, 80, 0, 1).ticks, Axis.covering(2500, 30, 0, 1).ticks
        ([0, 20, 40, 60, 80, 100], [1, 10, 100, 1000, 10000])
        """
        if largest > LINEAR_UP_TO * bound:
            return cls([10**k for k in range(len(str(largest)) + 1)], True, bottom, top)
        most = max(largest, bound) * 21 // 20
        step = next(s for k in range(20) for m in (1, 2, 5) if most < 7 * (s := m * 10**k))
        return cls(list(range(0, most + step + 1, step)), False, bottom, top)

    def y(self, value: int) -> float:
        """Return the height of a value. One that is off the scale gets the top."""
        most = self.ticks[-1]
        share = _log2(max(value, 1)) / _log2(most) if self.logarithmic else value / most
        return self.bottom + (self.top - self.bottom) * min(share, 1.0)

    def put(self, stage: Stage, left: float, right: float) -> None:
        """Draw the axis at ``left``, with its name, and grid lines as far as ``right``."""
        for tick in self.ticks[1:]:
            stage.put(f"axis:grid:{tick}", rule(left, right, self.y(tick)))
        stage.put("axis:frame", Line(((left, self.top), (left, self.bottom), (right, self.bottom))))
        for tick in self.ticks:
            stage.put(f"axis:{tick}", Text(left - 7, self.y(tick), f"{tick:,}", "guide", 12, "right"))
        title = "operations" + " (logarithmic scale)" * self.logarithmic
        stage.put("axis:name", Text(8, self.top + 18, title, "guide", 12, "left"))
