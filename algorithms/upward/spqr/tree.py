"""The SPQR-tree as data, and how split components are merged into it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Generic, Literal

from upward.embedding.left_right import planar_rotation
from upward.embedding.stgraph import V

NodeType = Literal["S", "P", "R"]


@dataclass(frozen=True)
class SpqrNode(Generic[V]):
    """A node with its skeleton: a cycle (S), a bundle of parallel edges (P) or a triconnected graph (R).

    Attributes
    ----------
    vertices, edges
        The skeleton's vertices and its real edges, as and in the order that the graph has them.
    virtual
        (a, b, node) for each virtual edge: it stands for all that lies beyond that neighbouring node.
    """

    type: NodeType
    vertices: list[V]
    edges: list[tuple[V, V]]
    virtual: list[tuple[V, V, int]]

    @property
    def skeleton(self) -> list[tuple[V, V]]:
        """The real edges, then the virtual ones."""
        return [*self.edges, *((a, b) for a, b, _ in self.virtual)]

    @cached_property
    def rotation(self) -> dict[V, list[int]] | None:
        """Indices into ``skeleton`` clockwise around each vertex, or None if the skeleton is not planar."""
        ends = self.skeleton
        if self.type == "P":
            a, b = self.vertices
            return {a: list(range(len(ends))), b: list(reversed(range(len(ends))))}
        number = {v: i for i, v in enumerate(self.vertices)}
        index: list[dict[int, int]] = [{} for _ in number]
        for i, (a, b) in enumerate(ends):
            index[number[a]][number[b]] = index[number[b]][number[a]] = i
        if self.type == "S":
            return {v: list(index[i].values()) for v, i in number.items()}
        pairs = tuple((number[a], number[b]) for a, b in ends)
        clockwise = (_remembered if len(pairs) <= 12 else planar_rotation)(pairs)
        if clockwise is None:
            return None
        return {v: [index[i][j] for j in clockwise[i]] for v, i in number.items()}


# A large graph may have thousands of small skeletons, but few different ones.
_remembered = lru_cache(maxsize=1024)(planar_rotation)


@dataclass(frozen=True)
class SpqrTree(Generic[V]):
    """The canonical tree: no Q-nodes, and no two S-nodes or two P-nodes linked. Links are sorted pairs."""

    nodes: list[SpqrNode[V]]
    links: list[tuple[int, int]]

    @property
    def is_planar(self) -> bool:
        """A graph is planar exactly when all its R-skeletons are."""
        return all(node.rotation is not None for node in self.nodes if node.type == "R")


@dataclass(frozen=True)
class Split:
    """Split components on numbered vertices. Edges from ``real`` on are virtual, and lie in two parts."""

    parts: list[list[int]]
    types: list[NodeType]
    first: list[int]
    second: list[int]
    real: int

    def sides(self) -> tuple[list[int], list[int]]:
        """Return for each edge the first and the last part that holds it."""
        one, other = [-1] * len(self.first), [-1] * len(self.first)
        for i, part in enumerate(self.parts):
            for e in part:
                if one[e] < 0:
                    one[e] = i
                other[e] = i
        return one, other


def merged(split: Split, names: Sequence[V], edges: Sequence[tuple[V, V]]) -> SpqrTree[V]:
    """Merge linked cycles and linked bundles. Nodes are sorted by their vertices, whatever the splits."""
    one, other = split.sides()
    group, vertices, types = _groups(split, one, other)
    order = sorted(range(len(types)), key=vertices.__getitem__)
    rank = [0] * len(order)
    for i, g in enumerate(order):
        rank[g] = i
    nodes = [SpqrNode(types[g], [names[v] for v in vertices[g]], [], []) for g in order]
    node_of = [rank[g] for g in group]
    for edge, part in zip(edges, one, strict=False):
        nodes[node_of[part]].edges.append(edge)
    virtual: dict[tuple[int, int], int] = {}
    for e in range(split.real, len(one)):
        i, j = node_of[one[e]], node_of[other[e]]
        if i != j:
            virtual[(i, j) if i < j else (j, i)] = e
    links = sorted(virtual)
    for link in links:
        (i, j), e = link, virtual[link]
        a, b = split.first[e], split.second[e]
        if a > b:
            a, b = b, a
        nodes[i].virtual.append((names[a], names[b], j))
        nodes[j].virtual.append((names[a], names[b], i))
    return SpqrTree(nodes, links)


def _groups(
    split: Split, one: list[int], other: list[int]
) -> tuple[list[int], list[list[int]], list[NodeType]]:
    """Return each part's group, and each group's vertices and type."""
    parts, kinds, first, second = split.parts, split.types, split.first, split.second
    group = [-1] * len(parts)
    vertices: list[list[int]] = []
    types: list[NodeType] = []
    for start, kind in enumerate(kinds):
        if group[start] >= 0:
            continue
        group[start] = g = len(types)
        members, seen = [start], set()
        for i in members:
            for e in parts[i]:
                seen.add(first[e])
                seen.add(second[e])
                j = one[e] + other[e] - i
                if group[j] < 0 and kinds[j] == kind != "R":
                    group[j] = g
                    members.append(j)
        vertices.append(sorted(seen))
        types.append(kind)
    return group, vertices, types
