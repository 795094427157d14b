"""The reduction's graph: a column of vertices for each path, above its number."""

from collections.abc import Iterable

from upward.pointsets import Reduction
from upward_app.lessons.reduction.field import CLOSEST_DOTS
from upward_app.scene.layer import Stage
from upward_app.scene.marks import Box, Line, Node, Text
from upward_app.scene.theme import Role

RACK_WIDTH = 290
MOST_COLUMNS = 24
"""The paths of more numbers than this have no room."""
_SOURCE, _FOOT, _HEAD, _SINK = 66.0, 112.0, 384.0, 428.0
_WALL = 0.6
"""A wall's column is this much narrower than a number's."""


def number_id(i: int) -> str:
    return f"number:{i}"


class Rack:
    """Columns 0 to 3b − 1 are the numbers' paths. The walls follow."""

    def __init__(self, stage: Stage, built: Reduction) -> None:
        self.stage, self.built, count = stage, built, len(built.numbers)
        self._lengths = [len(path) for path in (*built.paths, *built.walls)]
        high, longest, wall = _HEAD - _FOOT, max(self._lengths[:count]), self._lengths[-1]
        self._rises = min(0.75 * high / longest, 30), high / max(wall - 1, 1)
        span = count + _WALL * len(built.walls)
        pitch = min((stage.width - 16) / span, 36)
        left = (stage.width - pitch * span) / 2
        self._x = [left + pitch * (i + 0.5) for i in range(count)]
        self._x += [left + pitch * (count + _WALL * (j + 0.7)) for j in range(len(built.walls))]
        self._widest = min(0.2 * pitch, 5)
        stage.put("s", Node(stage.width / 2, _SOURCE, "s", r=11))
        if built.shape == "paths":
            stage.put("t", Node(stage.width / 2, _SINK, "t", r=11))
        rows = 1 if pitch >= 18 else 2
        for i, a in enumerate(built.numbers):
            y, high = (26, 24) if rows == 1 else (35 - 22 * (i % 2), 20)
            stage.put(number_id(i), Box(self._x[i], y, min(rows * pitch - 3, 30), high, str(a)))
        self.set(range(count), "plain")

    @property
    def walls(self) -> range:
        return range(len(self.built.numbers), len(self._lengths))

    def add_walls(self) -> None:
        self.set(self.walls, "left")
        x = min((self._x[self.walls[0]] + self._x[-1]) / 2, self.stage.width - 20)
        word = "walls" if self.built.shape == "paths" else "leaves"
        self.stage.put("walls", Text(x, 26, word if len(self.walls) > 1 else "leaf", "left", 12))

    def set(self, columns: Iterable[int], role: Role, *, lasting: bool = True) -> None:
        """Give paths a role: for good, or for the coming step only."""
        show, middle = self.stage.put if lasting else self.stage.flash, self.stage.width / 2
        for i in columns:
            x, length = self._x[i], self._lengths[i]
            rise = self._rises[i in self.walls]
            top = [(x, _FOOT + (length - 1) * rise)]
            if self.built.shape == "paths":
                top = [(x, _HEAD), (middle, _SINK)]
            show(f"column:{i}", Line(((middle, _SOURCE), (x, _FOOT), *top), role))
            dots = rise >= CLOSEST_DOTS
            for k in range(length) if dots else (0, length - 1):
                radius = min(0.34 * rise, self._widest) if dots else 2.5
                show(f"vertex:{i}:{k}", Node(x, _FOOT + k * rise, role=role, r=radius))
            if number_id(i) in self.stage:
                (self.stage.change if lasting else self.stage.light)(number_id(i), role=role)
