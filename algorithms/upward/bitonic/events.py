"""What the algorithms of this subject tell an observer. Indices count from 0."""

from dataclasses import dataclass
from typing import Generic

from upward.bitonic.gaps import Gap
from upward.embedding.stgraph import V


@dataclass(frozen=True)
class GapClassed(Generic[V]):
    """The gap after successor ``index`` was looked at. ``falling``: a down gap came before it."""

    vertex: V
    index: int
    kind: Gap
    falling: bool


@dataclass(frozen=True)
class ExtraEdge(Generic[V]):
    """An open gap of ``vertex`` was given a direction by an edge that only the sort sees."""

    vertex: V
    index: int
    tail: V
    head: V


@dataclass(frozen=True)
class PeakChosen(Generic[V]):
    """``costs[h]`` splits let the list peak at successor h. The edges to ``split`` are the cheapest's."""

    vertex: V
    gaps: tuple[Gap, ...]
    costs: tuple[int, ...]
    peak: int
    split: tuple[V, ...]


@dataclass(frozen=True)
class Ordered(Generic[V]):
    """The bitonic ordering of the split graph. A corner is (v,) for a vertex, (u, v) for a split edge."""

    corners: tuple[tuple[V, ...], ...]


@dataclass(frozen=True)
class Placed:
    """The shift method placed a corner. Corners go by rank from 1; the two helpers are 0 and n′ + 1.

    Attributes
    ----------
    left, right
        The contour corners that it rests on. One that is no predecessor was borrowed.
    covered
        The contour between them, which moved right by 1. ``right`` and all after it moved by 2.
    offset, height
        Its x minus that of ``left``, and its y.
    """

    rank: int
    left: int
    right: int
    borrowed_left: bool
    borrowed_right: bool
    covered: tuple[int, ...]
    offset: int
    height: int
