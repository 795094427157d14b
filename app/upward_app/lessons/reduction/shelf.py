"""The reduction's graph where its paths are too many to draw: a box for each, with its number."""

from collections.abc import Iterable

from upward.pointsets import Reduction
from upward_app.lessons.reduction.rack import number_id
from upward_app.scene.layer import Stage
from upward_app.scene.marks import HEIGHT, Box, Text
from upward_app.scene.theme import Role

_FLOOR, _TALLEST_ROW = 50, 40


class Shelf:
    """Takes the place of a ``Rack``."""

    def __init__(self, stage: Stage, built: Reduction) -> None:
        self.stage, self.built, count = stage, built, len(built.numbers)
        stage.retitle("The graph: each box stands for a path")
        columns = 6 if count <= 60 else 9
        rows = -(-count // columns)
        across, up = (stage.width - 16) / columns, min((HEIGHT - _FLOOR - 16) / rows, _TALLEST_ROW)
        top = (HEIGHT + _FLOOR + rows * up) / 2
        for i, a in enumerate(built.numbers):
            x, y = 8 + across * (i % columns + 0.5), top - up * (i // columns + 0.5)
            stage.put(number_id(i), Box(x, y, across - 4, up - 8, str(a)))
        self._below = top - rows * up - 20

    def add_walls(self) -> None:
        walls = self.built.walls
        kind = f"walls of {len(walls[0]):,} vertices" if self.built.shape == "paths" else "leaves"
        self.stage.put(
            "walls", Text(self.stage.width / 2, self._below, f"and {len(walls)} {kind}", "left", 15)
        )

    def set(self, columns: Iterable[int], role: Role, *, lasting: bool = True) -> None:
        """Give paths a role: for good, or for the coming step only."""
        for i in columns:
            (self.stage.change if lasting else self.stage.light)(number_id(i), role=role)
