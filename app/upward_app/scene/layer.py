"""A set of marks that changes from step to step, and remembers only what changed."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from upward_app.scene.focus import Corners, Drawn, corners, focus_on, subjects
from upward_app.scene.marks import HEIGHT, XY, Extent, Heading, Mark
from upward_app.scene.theme import Role

HEADING = "heading"
EXTENT = "extent"

Changes = dict[str, Mark | None]
"""Marks by id as they are now, or None for one that is gone."""

Target = tuple[str, str, int]
"""A layer's name, a mark's id, and a column for a table row."""


@dataclass
class Overlay:
    """What a peek does to a layer, whichever step it is laid over. A dictionary changes single fields."""

    cleared: list[str] = field(default_factory=list)
    faded: list[str] = field(default_factory=list)
    looked_at: Corners | None = field(default=None, compare=False)
    marks: dict[str, Mark | dict[str, Any] | None] = field(default_factory=dict)


class Layer:
    """Marks by id. ``put``, ``change``, ``drop`` and ``clear`` last; ``flash`` and ``light`` last one step.

    A mark that keeps its id glides from its old place to its new one.
    """

    def __init__(self, name: str) -> None:
        self.name = name
        self.overlay: Overlay | None = None
        self._kept: dict[str, Mark] = {}
        self._flashed: dict[str, Mark] = {}
        self._lit: dict[str, dict[str, Any]] = {}
        self._shown: dict[str, Mark] = {}
        self._touched: dict[str, None] = {}
        # A large picture has hundreds of marks that are lit alike from step to step.
        self._last_lit: dict[str, tuple[Mark, dict[str, Any], Mark]] = {}

    def __contains__(self, key: str) -> bool:
        return key in self._kept

    def __getitem__(self, key: str) -> Mark:
        """Return a lasting mark, without this step's highlight."""
        return self._kept[key]

    def put(self, key: str, mark: Mark) -> None:
        """Add a mark, or replace the one with this id."""
        if self.overlay is not None:
            self.overlay.marks[key] = mark
        else:
            self._kept[key] = mark
            self._touched[key] = None

    def change(self, key: str, **fields: Any) -> None:
        """Change some fields of a mark."""
        if self.overlay is None:
            mark = self._kept[key]
            for name, value in fields.items():
                if getattr(mark, name) != value:
                    self.put(key, replace(mark, **fields))
                    break
            return
        old = self.overlay.marks.get(key) or {}
        self.overlay.marks[key] = old | fields if isinstance(old, dict) else replace(old, **fields)

    def drop(self, key: str) -> None:
        """Remove a mark if it is there."""
        if self.overlay is not None:
            self.overlay.marks[key] = None
            return
        for marks in (self._kept, self._flashed, self._lit):
            marks.pop(key, None)
        self._touched[key] = None

    def clear(self, prefix: str = "") -> None:
        """Remove every mark whose id starts with ``prefix``. The heading stays."""
        if self.overlay is not None:
            self.overlay.cleared.append(prefix)
            return
        for key in [
            key for key in (*self._kept, *self._flashed) if key.startswith(prefix) and key != HEADING
        ]:
            self.drop(key)

    def flash(self, key: str, mark: Mark) -> None:
        """Show a mark in the coming step only."""
        if self.overlay is not None:
            self.put(key, mark)
        else:
            self._flashed[key] = mark
            self._lit.pop(key, None)
            self._touched[key] = None

    def light(self, key: str, role: Role = "current", **fields: Any) -> None:
        """Give a mark another role, and perhaps other fields, in the coming step only."""
        if self.overlay is not None:
            self.change(key, role=role, **fields)
        elif key in self._kept or key in self._flashed:
            fields["role"] = role
            self._lit[key] = self._lit[key] | fields if key in self._lit else fields
            self._touched[key] = None
        else:
            raise KeyError(key)

    def fade(self, *prefixes: str) -> None:
        """Mute the marks whose ids start so, in the coming step only. A peek stores just the prefixes."""
        if self.overlay is not None:
            self.overlay.faded += prefixes
            return
        for key in self._kept:
            if key.startswith(prefixes):
                self.light(key, "muted")

    def coming(self, key: str) -> Mark | None:
        """Return a mark as the coming step will show it."""
        mark, fields = self._flashed.get(key) or self._kept.get(key), self._lit.get(key)
        if mark is None or fields is None:
            return mark
        known = self._last_lit.get(key)
        if known is None or known[0] is not mark or known[1] != fields:
            known = self._last_lit[key] = mark, fields, replace(mark, **fields)
        return known[2]

    def marks(self) -> dict[str, Mark]:
        """Return all marks as the coming step will show them."""
        return {key: mark for key in self._kept | self._flashed if (mark := self.coming(key))}

    def passing(self) -> Iterator[Mark | None]:
        """Yield the marks that are flashed or lit in the coming step."""
        return map(self.coming, self._flashed | self._lit)

    def pending(self) -> Changes:
        """Return how the coming step differs from the last."""
        changes: Changes = {}
        for key in self._touched:
            mark, shown = self.coming(key), self._shown.get(key)
            if mark is not shown and mark != shown:
                changes[key] = mark
        return changes

    def commit(self) -> Changes:
        """End a step, and return its changes."""
        changes = self.pending()
        apply(self._shown, changes)
        self._touched = dict.fromkeys([*self._flashed, *self._lit])
        self._flashed, self._lit = {}, {}
        return changes


def apply(marks: dict[str, Mark], changes: Mapping[str, Mark | None]) -> None:
    """Bring marks up to date."""
    for key, mark in changes.items():
        if mark is None:
            marks.pop(key, None)
        else:
            marks[key] = mark


class Stage(Layer):
    """One picture. ``extra`` is passed to the page as it is, for gestures that need more than marks."""

    def __init__(self, name: str, title: str, width: float) -> None:
        super().__init__(name)
        self.width = width
        self.extra: dict[str, Any] = {}
        self._looked_at: Corners | None = None
        self.retitle(title)

    def retitle(self, title: str) -> None:
        """Set the line of markup above the picture."""
        self.put(HEADING, Heading(title))

    def enlarge(self, width: float, height: float) -> None:
        """Make room for a picture of this size, until the stage is cleared. The view follows its steps."""
        self.put(EXTENT, Extent(max(width, self.width), max(height, HEIGHT)))

    @property
    def size(self) -> XY:
        """The width and height of the picture."""
        extent = self._find(EXTENT)
        return (extent.width, extent.height) if isinstance(extent, Extent) else (self.width, HEIGHT)

    def look_at(self, points: Iterable[XY]) -> None:
        """Show these points of a large picture in the coming step, and not the marks that it lights."""
        if self.overlay is None:
            self._looked_at = corners(points)
        else:
            self.overlay.looked_at = corners(points)

    def look_at_all(self) -> None:
        """Show the whole of a large picture in the coming step."""
        self.look_at([(0, 0), self.size])

    def commit(self) -> Changes:
        self._looked_at = None
        return super().commit()

    def aim(self, offered: Sequence[str] = ()) -> None:
        """Choose the part to show of a large picture. A question's ``offered`` marks belong to it."""
        if not isinstance(self._find(EXTENT), Extent):
            return
        focus = self._looked_at if self.overlay is None else self.overlay.looked_at
        if focus is None:
            if self.overlay is None:
                lit, changed = list(self.passing()), list(self.pending().values())
            else:
                lit = changed = list(map(self._find, self.overlay.marks))
            marks = subjects(lit, () if offered else changed)
            marks += [mark for mark in map(self._find, offered) if isinstance(mark, Drawn)]
            focus = focus_on(marks, self._find, (self.width, HEIGHT), self.size) if marks else None
        if focus is not None:
            self.change(EXTENT, focus=focus)
        elif self.overlay is None and isinstance(before := self._shown.get(EXTENT), Extent):
            self.change(EXTENT, focus=before.focus)

    def _find(self, key: str) -> Mark | None:
        """Return a mark as the coming step, or the peek that is being recorded, shows it."""
        if self.overlay is None:
            return self.coming(key)
        own = self.overlay.marks.get(key, {})
        if not isinstance(own, dict):
            return own
        kept = None if key.startswith(tuple(self.overlay.cleared)) else self._kept.get(key)
        return replace(kept, **own) if kept and own else kept

    def target(self, key: str) -> Target:
        """Refer to a mark, so that a question can be answered by choosing it."""
        return self.name, key, 0
