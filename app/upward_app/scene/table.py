"""The table beside the stages."""

from dataclasses import replace

from upward_app.scene.layer import HEADING, Layer, Target
from upward_app.scene.marks import Action, Cell, Heading, Row
from upward_app.scene.theme import Role


class Table(Layer):
    """Rows by key, in the order in which they were added. Column 0 names the row. All text is markup."""

    def __init__(self) -> None:
        super().__init__("table")
        self._places = 0

    def start(self, title: str, *columns: str, note: str = "") -> None:
        """Begin a new, empty table."""
        self.clear()
        self.put(HEADING, Heading(title, columns, note))

    def row(self, key: object, *cells: str | Cell) -> None:
        """Add a row, or replace the one with this key in its place."""
        self._places += 1
        place = self._row(key).place if _id(key) in self else self._places
        self.put(_id(key), Row(place, tuple(Cell(c) if isinstance(c, str) else c for c in cells)))

    def remove(self, key: object) -> None:
        """Take a row out."""
        self.drop(_id(key))

    def set(
        self, key: object, column: int, text: str, role: Role = "plain", action: Action | None = None
    ) -> None:
        """Fill one cell. Do this before lighting cells of its row."""
        row = self._row(key)
        cells = list(row.cells)
        cells[column] = Cell(text, role, action)
        self.put(_id(key), replace(row, cells=tuple(cells)))
        self._flashed.pop(_id(key), None)

    def highlight(self, key: object, column: int | None = None, role: Role = "current") -> None:
        """Give one cell, or with no column the whole row, a role in the coming step only."""
        lit = (self._flashed if self.overlay is None else self.overlay.marks).get(_id(key))
        row = lit if isinstance(lit, Row) else self._row(key)
        cells = (replace(c, role=role) if column in (i, None) else c for i, c in enumerate(row.cells))
        self.flash(_id(key), replace(row, cells=tuple(cells)))

    def target(self, key: object, column: int = 0) -> Target:
        """Refer to a cell, so that a question can be answered by choosing it."""
        return self.name, _id(key), column

    def _row(self, key: object) -> Row:
        row = self.overlay.marks.get(_id(key)) if self.overlay is not None else None
        row = row or self[_id(key)]
        assert isinstance(row, Row)
        return row


def _id(key: object) -> str:
    return f"r:{key}"
