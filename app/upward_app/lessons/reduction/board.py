"""The two stages and the table that the narration, the poster and the challenge share."""

from collections.abc import Sequence

from upward.pointsets import Reduction
from upward_app.kit.lesson import Run
from upward_app.lessons.reduction.field import FIELD_WIDTH, Field
from upward_app.lessons.reduction.rack import MOST_COLUMNS, RACK_WIDTH, Rack
from upward_app.lessons.reduction.shelf import Shelf
from upward_app.scene.film import Film
from upward_app.scene.marks import Cell
from upward_app.scene.theme import Role


def plus(numbers: Sequence[int]) -> str:
    return "\u00a0+\u00a0".join(f"{a:,}" for a in numbers)


def region_name(j: int) -> str:
    return f"$R_{{{j + 1}}}$"


class Board:
    def __init__(self, film: Film, run: Run) -> None:
        self.film, self.built = film, run.answer_as(Reduction)
        self.tree, self.count = self.built.shape == "tree", len(self.built.segments)
        stage, few = film.stage("The graph", RACK_WIDTH), len(self.built.numbers) <= MOST_COLUMNS
        self.rack = Rack(stage, self.built) if few else Shelf(stage, self.built)
        title = "The points, true to scale" if run.options["scale"] else "The points, spread out"
        self.field = Field(film.stage(title, FIELD_WIDTH), self.built, to_scale=run.options["scale"])
        self.field.outline()
        film.table.start("Regions", "", "paths", "sum", "empty points")
        for j in range(self.count):
            self.tally(j, [])

    def tally(self, j: int, numbers: Sequence[int], role: Role = "plain") -> None:
        """Write a region's numbers in the table."""
        free = f"{self.built.target - sum(numbers):,}".replace("-", "−")
        cells = (Cell(text, role) for text in (plus(numbers) or "none yet", f"{sum(numbers):,}", free))
        self.film.table.row(j, region_name(j), *cells)

    def build_all(self) -> None:
        """Show the whole instance at once, with the walls where they must go."""
        if self.built.walls:
            self.rack.add_walls()
        for j in range(self.count):
            self.field.region(j)
        for ray in self.built.rays:
            self.field.path(ray, "left")

    def fill(self, j: int, indices: Sequence[int]) -> None:
        """Draw the paths of these numbers in a region."""
        numbers = [self.built.numbers[i] for i in indices]
        for a, chain in zip(numbers, self.field.runs(j, numbers), strict=True):
            self.field.path(chain, "settled")
            self.field.label(chain, str(a), "settled")
        self.rack.set(indices, "settled")
        self.tally(j, numbers)

    def indices(self, numbers: Sequence[int], used: Sequence[int]) -> list[int]:
        """Return, for each of these numbers, the first path of that length that is still free."""
        found: list[int] = []
        for a in numbers:
            found.append(
                next(i for i, c in enumerate(self.built.numbers) if c == a and i not in (*used, *found))
            )
        return found
