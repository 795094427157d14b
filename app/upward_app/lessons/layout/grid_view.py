"""A grid on a stage. Heights and columns are shown counting from 1."""

from collections.abc import Iterable, Mapping

from upward.layout.boxes import box_size
from upward_app.kit.graph_view import edge_id, node_id
from upward_app.kit.lesson import Key
from upward_app.lessons.layout.grid import NamedGrid, Pair
from upward_app.scene.layer import EXTENT, Stage
from upward_app.scene.marks import HEIGHT, XY, Action, Box, Line, Mesh, Node, Text, pick
from upward_app.scene.markup import printable
from upward_app.scene.theme import Role

CROSSING = Key("node", "conflict", "crossing", shape="square")

MOST_MARKED = 80
"""With more crossings than this, they get no squares."""

_TURN = 0.4
"""The greatest share of the distance between two heights that an edge takes from its end to its column."""

_BELOW, _ABOVE, _RIGHT = 50, 50, 44
_LEAST_COLUMN, _LEAST_ROW = 24, 23


class GridView:
    """Draws a grid, and others with the same vertices and edges in its place.

    Long names stand in the left margin, each at its height. A grid that is ``large`` enlarges its stage.
    """

    def __init__(self, stage: Stage, grid: NamedGrid, height: float = HEIGHT) -> None:
        self.stage, self.grid = stage, grid
        columns, rows = max(len(grid.columns), 1), max(len(grid.heights) - 1, 1)
        labels = [printable(v) for v in grid.heights]
        self._in_margin = any(len(label) > 2 for label in labels)
        left = 30 + (max(box_size(label)[0] for label in labels) if self._in_margin else 0)
        # Beside long names the columns stand close, so that a phone can show both.
        self._dx = min(30 if self._in_margin else 56, (stage.width - left - _RIGHT) / columns)
        self._dy = min(58, (height - _BELOW - _ABOVE) / rows)
        self.large = self._dx < _LEAST_COLUMN or self._dy < _LEAST_ROW
        width = stage.width
        stage.drop(EXTENT)
        if self.large:
            self._in_margin, self._dx, self._dy, left = False, 28, 36, 80
            stage.enlarge(left + columns * self._dx + 80, _BELOW + rows * self._dy + _ABOVE)
            width, height = stage.size
        self._left = left + (width - left - _RIGHT - columns * self._dx) / 2
        self._right = self._left + columns * self._dx
        self._bottom = _BELOW + (height - _BELOW - _ABOVE - rows * self._dy) / 2
        self._rule()
        self.show(grid)

    def at(self, column: float, height: float) -> XY:
        return self._left + (column + 0.5) * self._dx, self._bottom + height * self._dy

    def place(self, v: str) -> XY:
        return self.at(self.grid.median(v), self.grid.height[v])

    def _rule(self) -> None:
        ys = [self.at(0, height)[1] for height in range(len(self.grid.heights))]
        ends = tuple((x, y) for y in ys for x in (self._left, self._right))
        self.stage.put("grid:heights", Mesh(ends, "guide"))
        for i, y in enumerate(ys):
            self.stage.put(f"grid:height:{i}", Text(self._left - 12, y, str(i + 1), size=11))
        for i in range(len(self.grid.columns)):
            x, y = self.at(i, 0)
            self.stage.put(f"grid:column:{i}", Text(x, y - 23, str(i + 1), size=11))

    def show(self, grid: NamedGrid, crossing: Role | None = "conflict") -> None:
        """Move everything to its place in this grid, and put a square on each crossing."""
        self.grid, stage = grid, self.stage
        for column, (u, v) in enumerate(grid.columns):
            turns = [self.at(column, grid.height[end] + self._turn(end, column)) for end in (u, v)]
            if self._dx >= 44 and not self._in_margin:
                x, y = self.at(column, 0)
                stage.put(f"{edge_id(u, v)}:name", Text(x, y - 40, printable(f"{u}→{v}"), italic=True))
            stage.put(edge_id(u, v), Line((self.place(u), *turns, self.place(v))))
        for v in grid.heights:
            x, y = self.place(v)
            if self._in_margin:
                stage.put(node_id(v), Node(x, y, r=6))
                stage.put(f"grid:name:{v}", Text(self._left - 26, y, printable(v), size=14, align="right"))
            else:
                stage.put(node_id(v), Node(x, y, printable(v), r=min(12, self._dx / 2 - 2)))
        stage.clear("crossing:")
        if crossing and grid.crossings <= MOST_MARKED:
            for key, point in self.crossings():
                stage.put(key, Node(*point, role=crossing, r=3.5, shape="square"))

    def _turn(self, v: str, column: int) -> float:
        """Return how far above v its edge reaches this column. Outer edges do so sooner, to fan out."""
        grid, median = self.grid, self.grid.median(v)
        leaves = grid.columns[column][0] == v
        alike = [c for c in grid.fans[v] if (grid.columns[c][0] == v) == leaves]
        alike = [c for c in alike if (c - median) * (column - median) > 0]
        nearer = sum(abs(c - median) < abs(column - median) for c in alike)
        return (_TURN if leaves else -_TURN) * (1 - nearer / (len(alike) + 0.5))

    def crossings(self) -> Iterable[tuple[str, XY]]:
        """Yield a key and a point for each crossing."""
        grid, column = self.grid, {edge: i for i, edge in enumerate(self.grid.columns)}
        for v in grid.heights:
            median = grid.median(v)
            for passing in grid.passing(v):
                for own in grid.edges_at(v) if passing.cost else ():
                    reach, away = column[own] - median, column[passing.edge] - median
                    if reach and 0 < away / reach < 1:
                        rise = self._turn(v, column[own]) * away / reach
                        key = f"crossing:{v}:{edge_id(*own)}:{edge_id(*passing.edge)}"
                        yield key, self.at(column[passing.edge], grid.height[v] + rise)

    def light_edges(self, edges: Iterable[Pair], role: Role = "current") -> None:
        for edge in edges:
            self.stage.light(edge_id(*edge), role)

    def light_vertex(self, v: str, role: Role = "current", edges: Role | None = "source") -> None:
        """Light a vertex, and its edges too."""
        self.stage.light(node_id(v), role)
        if self._in_margin:
            self.stage.light(f"grid:name:{v}", "plain", bold=True)
        if edges:
            self.light_edges(self.grid.edges_at(v), edges)

    def column_box(
        self, column: int, label: str, role: Role = "plain", action: Action | None = None, near: str = ""
    ) -> Box:
        """Return a box above a column. In a large grid it stands just above the vertex ``near``."""
        top = (
            self.grid.height[near] if self.large and near in self.grid.height else len(self.grid.heights) - 1
        )
        x, y = self.at(column, top)
        return Box(x, y + 32, min(self._dx - 3, 34), 24, label, role, action=action)

    def height_box(
        self, height: int, label: str, role: Role = "plain", action: Action | None = None, near: str = ""
    ) -> Box:
        """Return a box to the right of a height. In a large grid it stands beside the vertex ``near``."""
        x = self.place(near)[0] + 16 if self.large and near in self.grid.height else self._right
        return Box(x + 26, self.at(0, height)[1], 34, min(self._dy - 3, 24), label, role, action=action)

    def flash_column_costs(self, costs: Mapping[int, int], near: str = "", *, best: bool = True) -> None:
        """Write the crossings above each column in the coming step, and mark the fewest."""
        least = min(costs.values())
        for i, cost in costs.items():
            role: Role = "settled" if best and cost == least else "plain"
            self.stage.flash(f"cost:column:{i}", self.column_box(i, str(cost), role, near=near))

    def flash_height_costs(self, costs: Mapping[int, int], near: str = "", *, best: bool = True) -> None:
        """Write the crossings beside each height in the coming step, and mark the fewest."""
        least = min(costs.values())
        for i, cost in costs.items():
            role: Role = "settled" if best and cost == least else "plain"
            self.stage.flash(f"cost:height:{i}", self.height_box(i, str(cost), role, near=near))

    def offer_columns(self, prefix: str = "") -> None:
        """Let the learner pick a column. The pick is its number, from 1, after the prefix."""
        for i in range(len(self.grid.columns)):
            action = pick(f"{prefix}{i + 1}", f"Move it to column {i + 1}")
            self.stage.put(f"slot:{i}", self.column_box(i, str(i + 1), action=action))

    def offer_heights(self, heights: Iterable[int], prefix: str = "") -> None:
        """Let the learner pick a height. The pick is its number, from 1, after the prefix."""
        for i in heights:
            action = pick(f"{prefix}{i + 1}", f"Move it to height {i + 1}")
            self.stage.put(f"slot:{i}", self.height_box(i, str(i + 1), action=action))
