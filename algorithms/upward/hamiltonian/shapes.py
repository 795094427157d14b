"""The values that this subject's functions return and its events carry."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import Generic, Literal

from upward.embedding.stgraph import Side, V

Page = Literal["L", "R"]
SIDES: tuple[Side, Side] = ("left", "right")
OTHER: dict[Side, Side] = {"left": "right", "right": "left"}


@dataclass(frozen=True)
class _TwoSided(Generic[V]):
    left: tuple[V, ...]
    right: tuple[V, ...]
    strong: bool

    @property
    def source(self) -> V:
        return self.left[0]

    @property
    def sink(self) -> V:
        return self.left[-1]

    def side(self, side: Side) -> tuple[V, ...]:
        """Return one side, as a path from the source to the sink."""
        return self.left if side == "left" else self.right


@dataclass(frozen=True)
class Rhombus(_TwoSided[V]):
    """A face with an inner vertex on each border or, if ``strong``, the two faces beside a median."""

    @property
    def incomparable(self) -> tuple[V, V]:
        """Two vertices that no path joins."""
        return self.left[1], self.right[1]


@dataclass(frozen=True)
class Polygon(_TwoSided[V]):
    """A maximal st-Polygon: all vertices on paths from the source of a rhombus to its sink."""


@dataclass(frozen=True)
class Free(Generic[V]):
    """A vertex in no polygon."""

    vertex: V


@dataclass(frozen=True)
class Candidate:
    """A way through a polygon that reaches its sink from the side ``end``.

    It takes ``split`` inner vertices of that side, then all of the other side, then the rest. So
    ``split`` is 0 for the paper's c1, with one added edge, and q for its c2, with two.
    """

    end: Side
    split: int
    cost: int

    @property
    def start(self) -> Side:
        return self.end if self.split else OTHER[self.end]

    def inner_order(self, polygon: Polygon[V]) -> tuple[V, ...]:
        """Return the polygon's vertices but for its source and sink, in this candidate's order."""
        own = polygon.side(self.end)[1:-1]
        return own[: self.split] + polygon.side(OTHER[self.end])[1:-1] + own[self.split :]


@dataclass(frozen=True)
class Cell:
    """A term of the table's formula: ``before``, from the row below on the side ``source``, plus the rest.

    A free vertex has no ``candidate``. ``extra`` is 1 if the edge shared with the row below is crossed.
    """

    source: Side
    before: int
    candidate: Candidate | None
    extra: int

    @property
    def cost(self) -> int:
        return self.before + (self.candidate.cost if self.candidate else 0) + self.extra


@dataclass(frozen=True)
class Crossing(Generic[V]):
    """A place where an edge crosses the spine."""

    edge: tuple[V, V]


@dataclass(frozen=True)
class Book(Generic[V]):
    """An upward topological 2-page book embedding.

    Attributes
    ----------
    spine
        Vertices and crossings, from the bottom up.
    pages
        For each edge, the pages of its pieces from tail to head.
    """

    spine: list[V | Crossing[V]]
    pages: dict[tuple[V, V], str]


@dataclass(frozen=True)
class Completion(Generic[V]):
    """An acyclic HP-completion and its book.

    Attributes
    ----------
    order
        The hamiltonian path.
    crossed
        Each added edge, from the bottom up, with the edges that it crosses from tail to head.
    method
        The method that found the order, or ``given``.
    """

    order: list[V]
    crossed: dict[tuple[V, V], tuple[tuple[V, V], ...]]
    book: Book[V]
    method: str

    @property
    def added(self) -> list[tuple[V, V]]:
        return list(self.crossed)

    @property
    def crossings(self) -> int:
        return len(self.book.spine) - len(self.order)


@dataclass(frozen=True)
class EmbeddedN(Generic[V]):
    """The edges a→b, c→b and c→d, with a left of the diagonal c→b and d right of it, or the mirror image."""

    a: V
    b: V
    c: V
    d: V
    mirror: bool


class Terminal(Enum):
    """The two vertices that make a drawing with several sources or sinks an st-graph."""

    SOURCE = "S"
    SINK = "T"
