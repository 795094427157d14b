"""What the simple method tells an observer. Parts are numbered from 0 as they arise."""

from dataclasses import dataclass
from typing import Generic

from upward.embedding.stgraph import V
from upward.spqr.tree import NodeType, SpqrTree


@dataclass(frozen=True)
class Part(Generic[V]):
    """A piece of the graph. (a, b, link) is a virtual edge; one other part has its twin, with that link."""

    number: int
    vertices: tuple[V, ...]
    edges: tuple[tuple[V, V], ...]
    virtual: tuple[tuple[V, V, int], ...]


@dataclass(frozen=True)
class PartTaken(Generic[V]):
    """This part is looked at next. The first is the whole graph."""

    part: Part[V]


@dataclass(frozen=True)
class VertexTried(Generic[V]):
    """Without ``vertex`` the part has the cut vertex ``partner``. If None, its halves skip it."""

    part: int
    vertex: V
    partner: V | None


@dataclass(frozen=True)
class PartSplit(Generic[V]):
    """A part fell in two at a separation pair, and each half got the virtual edge ``link``.

    ``halves[0]`` holds the edges between the pair if ``parallel``, and else one component of the rest.
    """

    part: int
    pair: tuple[V, V]
    parallel: bool
    link: int
    halves: tuple[Part[V], Part[V]]


@dataclass(frozen=True)
class PartFinished:
    """The part is a cycle (S), has two vertices (P), or has no separation pair (R)."""

    part: int
    type: NodeType


@dataclass(frozen=True)
class PartsMerged(Generic[V]):
    """Two cycles, or two bundles, were glued along ``link`` into a new part."""

    parts: tuple[int, int]
    link: int
    type: NodeType
    result: Part[V]


@dataclass(frozen=True)
class TreeBuilt(Generic[V]):
    """The finished tree. ``parts[i]`` is the part that became node i."""

    tree: SpqrTree[V]
    parts: tuple[int, ...]
