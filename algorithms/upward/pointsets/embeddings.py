"""Upward point-set embeddings: testing and counting (Theorem 7), and enumeration (Theorem 8)."""

from __future__ import annotations

from collections.abc import Iterator

import networkx as nx

from upward.embedding import StGraph, embed
from upward.embedding.stgraph import V
from upward.errors import malformed, require_at_most
from upward.observer import Observer
from upward.pointsets.backtracking import backtrack_embeddings
from upward.pointsets.cutset import largest_cutset
from upward.pointsets.events import CutsetFound, LinkFollowed, Retreated
from upward.pointsets.plane import Plane, Points
from upward.pointsets.solutions import Meter, Solutions
from upward.pointsets.table import Table

MAX_VERTICES = 1_500
"""The count is at most n!, which up to here has fewer than the 4,300 digits that Python will print."""

MAX_WORK = 12_000_000


class Embeddings(Solutions[dict[V, int]]):
    """All embeddings of a graph on a point set, each a map from vertex to point index.

    Attributes
    ----------
    cutset
        The edges of a largest st-cutset.
    """

    DELAY_FACTOR = 3

    def __init__(self, table: Table[V], cutset: list[tuple[V, V]]) -> None:
        self.cutset = cutset
        self._table = table
        self._plane = table.plane
        self._setup = table.meter.operations

    @property
    def count(self) -> int:
        return sum(self._table.levels[-1].counts)

    @property
    def keys(self) -> list[int]:
        """The number of keys on each level that the sweep reached, from level 1."""
        return [len(level.counts) for level in self._table.levels[1:]]

    @property
    def stuck_at(self) -> int | None:
        """If there is no embedding, the point that no key could give to a vertex."""
        return None if self.count else self._plane.index[len(self._table.levels) - 2]

    def index(self, solution: dict[V, int]) -> int:
        levels, vertices = self._table.levels, self._table.vertices
        number = (
            {solution.get(v): i for i, v in enumerate(vertices)} if len(solution) == len(vertices) else {}
        )
        index = key = 0
        for below, level, point in zip(levels, levels[1:], self._plane.index, strict=False):
            link = (key, number.get(point, -1))
            key = next((child for child, links in enumerate(level.links) if link in links), -1)
            if key < 0:
                raise malformed("This is not one of the embeddings.", key="embedding")
            links = level.links[key]
            index += sum(below.counts[parent] for parent, _ in links[: links.index(link)])
        return index

    def _seek(self, start: int, meter: Meter) -> list[int]:
        levels = self._table.levels
        route, key = [0] * len(levels), 0
        for level in range(len(levels) - 1, 0, -1):
            for choice, (parent, _) in enumerate(levels[level].links[key]):
                meter.operations += 1
                if start < levels[level - 1].counts[parent]:
                    route[level], key = choice, parent
                    break
                start -= levels[level - 1].counts[parent]
        return route

    def _walk(
        self, route: list[int] | None, meter: Meter, observer: Observer | None
    ) -> Iterator[dict[V, int]]:
        """Walk down from the top key. Every key was reached from below, so no link is a dead end."""
        if not self.count:
            return
        levels, vertices, points = self._table.levels, self._table.vertices, self._plane.index
        n = level = len(points)
        choice, key, point_of = route or [0] * (n + 1), [0] * (n + 1), [0] * n
        while level <= n:
            while level:
                links = levels[level].links[key[level]]
                key[level - 1], v = links[choice[level]]
                point_of[v] = points[level - 1]
                meter.operations += 1
                if observer is not None:
                    step = (level, key[level], key[level - 1], choice[level], len(links))
                    observer(LinkFollowed(*step, vertices[v], point_of[v]))
                level -= 1
            meter.operations += n
            yield dict(zip(vertices, point_of, strict=True))
            while (level := level + 1) <= n:
                meter.operations += 1
                if observer is not None:
                    observer(Retreated(level, points[level - 1]))
                choice[level] += 1
                if choice[level] < len(levels[level].links[key[level]]):
                    break
                choice[level] = 0

    def _backtrack(self, meter: Meter, work: int) -> Iterator[dict[V, int]]:
        table = self._table
        for ranks in backtrack_embeddings(table.heads, self._plane.at, meter, work):
            yield dict(zip(table.vertices, self._plane.named(ranks), strict=True))


def upward_embeddings(
    graph: nx.DiGraph[V] | StGraph[V],
    points: Points,
    *,
    work: int | None = None,
    observer: Observer | None = None,
) -> Embeddings[V]:
    """Return all upward planar straight-line drawings of a planar st-graph on the points.

    This fills the cutset table [1, Theorem 7], which is polynomial for a fixed largest cutset. The result
    then counts, samples and enumerates with O(n) delay [1, Theorem 8]. Drawings in every planar embedding
    count, and so does each way to swap equal parts of the graph.

    Parameters
    ----------
    points
        One (x, y) for each vertex, at distinct heights. Decimals are taken exactly.
    work
        The most operations to spend on the table. The default takes a few seconds.

    Raises
    ------
    InputError
        As ``embed`` does, or with code ``point-count``, ``equal-y`` or ``too-large``.

    Examples
    --------
    >>> diamond = nx.DiGraph([("s", "a"), ("s", "b"), ("a", "t"), ("b", "t")])
    >>> found = upward_embeddings(diamond, [(0, 0), (-1, 1), (1, 2), (0, 3)])
    >>> found.count, len(found.cutset), sorted(drawing["a"] for drawing in found)
    (2, 2, [1, 2])

    References
    ----------
    .. [1] Alegría et al., "Upward Pointset Embeddings of Planar st-Graphs".
    """
    if isinstance(graph, nx.DiGraph | StGraph):
        require_at_most(len(graph), MAX_VERTICES, "vertices")
    embedded = embed(graph)
    plane = Plane.read(points, len(embedded))
    require_at_most(
        len(plane), max(MAX_VERTICES * 3 // (2 + plane.cost), 100), "points with this many digits"
    )
    cutset = largest_cutset(embedded)
    if observer is not None:
        observer(CutsetFound(tuple(cutset), embedded.successor_lists()))
    if work is None:
        work = MAX_WORK // (1 + len(plane) // 500)  # Longer masks take more memory.
    return Embeddings(Table(embedded, plane, work, observer), cutset)
