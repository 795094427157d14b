"""The upward planarity test: embed each block, and hang the blocks on their cut vertices.

A block that hangs on a cut vertex c must have c on its outer face. If that outer angle can be flat or
large, the block is *loose* and fits beside anything. Otherwise it is *tight*: it must wrap around all that
is at c already, which needs the large angle of a source or a sink.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Generic, Literal

import networkx as nx

from upward.completion.program import Program
from upward.completion.refusal import Refusal
from upward.completion.rows import Row
from upward.completion.upright import Upright
from upward.completion.work import Work
from upward.embedding.stgraph import V
from upward.errors import listing
from upward.spqr.build import tree_of
from upward.spqr.rooted import root_tree

_Fit = Literal["loose", "out", "in"]
_STEPS_PER_EDGE = 25


class Block(Generic[V]):
    """A bridge or a biconnected DAG, which remembers what it was asked."""

    def __init__(self, edges: tuple[tuple[V, V], ...], work: Work) -> None:
        self.edges, self._work = edges, work
        self.heads: dict[V, list[V]] = {v: [] for edge in edges for v in edge}
        self.tails: dict[V, list[V]] = {v: [] for v in self.heads}
        for u, v in edges:
            self.heads[u].append(v)
            self.tails[v].append(u)
        self._tree = tree_of(self.heads) if len(edges) > 1 else None
        self._fits: dict[V, dict[_Fit, tuple[Upright[V], V]]] = {}
        self._any = Upright(self.heads, self.tails) if self._tree is None else None
        self._climbed = False

    def embedding(self) -> Upright[V] | None:
        """Return any upward embedding."""
        if self._any is None and not self._climbed:
            self._rows(*self.edges[0])
        return self._any

    def fits(self, c: V) -> dict[_Fit, tuple[Upright[V], V]]:
        """Return an embedding for each kind of outer angle at c, with the neighbour that the angle follows.

        ``out`` and ``in`` are small angles between two such edges. A loose angle is on the left of c.
        """
        if self._tree is None:
            return {"loose": (Upright(self.heads, self.tails), c)}
        if c not in self._fits:
            found = self._fits[c] = {}
            for w in self.heads[c] + self.tails[c]:
                for row in self._rows(c, w):
                    pole = row.parts[0].low
                    kind: _Fit = "loose" if pole.weight < 2 else "out" if pole.right_out else "in"
                    if row.faces[0].tally.outer and kind not in found:
                        upright = Upright.of(row.embedding(), self.heads)
                        found[kind] = upright.mirrored() if kind == "loose" and pole.right_out else upright, w
                if "loose" in found or self._any is None:
                    break
        return self._fits[c]

    def _rows(self, u: V, v: V) -> list[Row[V]]:
        assert self._tree is not None
        if self._climbed:
            self._work.spend(_STEPS_PER_EDGE * len(self.edges))
        self._climbed = True
        if not self._tree.is_planar:
            return []
        rows = Program(self.heads, root_tree(self._tree, (u, v)), self._work).upward_rows()
        if rows and self._any is None:
            self._any = Upright.of(rows[0].embedding(), self.heads)
        return rows


class UpwardTest(Generic[V]):
    """Tests DAGs on one set of vertices, and keeps the blocks it has met."""

    def __init__(self, vertices: Sequence[V], work: Work) -> None:
        self._vertices, self._work = vertices, work
        self._number = {v: i for i, v in enumerate(vertices)}
        self._known: dict[tuple[tuple[V, V], ...], Block[V]] = {}
        self._used = False

    def run(self, edges: Sequence[tuple[V, V]]) -> Upright[V] | Refusal[V]:
        """Return an upward embedding, or why there is none."""
        blocks = self._blocks(edges)
        at: dict[V, list[Block[V]]] = {v: [] for v in self._vertices}
        for block in blocks:
            for v in block.heads:
                at[v].append(block)
        upright: Upright[V] = Upright({v: [] for v in at}, {v: [] for v in at})
        for block in blocks:
            v = block.edges[0][0]
            if not upright.successors[v]:
                refusal = self._embed_component(block, at, upright)
                if refusal is not None:
                    return refusal
        return upright

    def _blocks(self, edges: Sequence[tuple[V, V]]) -> list[Block[V]]:
        """Return the blocks, largest first."""
        if self._used:
            self._work.spend(_STEPS_PER_EDGE * (len(edges) + len(self._vertices)) // 2)
        index = {(self._number[u], self._number[v]): i for i, (u, v) in enumerate(edges)}
        blocks = []
        for pairs in nx.biconnected_component_edges(nx.Graph(list(index))):
            places = sorted(index[a, b] if (a, b) in index else index[b, a] for a, b in pairs)
            key = tuple(edges[i] for i in places)
            if key not in self._known:
                self._work.spend(2 * _STEPS_PER_EDGE * len(key) * self._used)
                self._known[key] = Block(key, self._work)
            blocks.append(self._known[key])
        self._used = True
        return sorted(blocks, key=lambda block: -len(block.edges))

    def _embed_component(
        self, first: Block[V], at: Mapping[V, list[Block[V]]], upright: Upright[V]
    ) -> Refusal[V] | None:
        """Find a block that can be the root. Where a cut vertex fails, the root must lie beyond it."""
        hung = _hung(first, at)
        candidates = [first, *(block for c, parent in hung for block in at[c] if block is not parent)]
        everything, failed = list(candidates), []
        while candidates:
            top = candidates[0]
            hung = _hung(top, at)
            bad = next(((c, parent) for c, parent in hung if _placed(c, parent, at[c]) is None), None)
            for block in [top] if bad is None else at[bad[0]]:
                if block.embedding() is None:
                    message = f"The block on {listing(list(block.heads))} has no upward planar embedding."
                    return Refusal("not-upward", message, (), block.edges)
            if bad is None:
                _assemble(top, hung, at, upright)
                return None
            self._work.spend(8 * len(everything))
            failed.append(bad[0])
            beyond = _beyond(*bad, at)
            candidates = [block for block in candidates if block in beyond]
        cuts = tuple(dict.fromkeys(failed))
        message = f"The blocks that meet at {listing(cuts)} cannot be put together in an upward planar way."
        return Refusal(
            "not-upward", message, cuts, tuple(edge for block in everything for edge in block.edges)
        )


def _hung(top: Block[V], at: Mapping[V, list[Block[V]]]) -> list[tuple[V, Block[V]]]:
    """Return each cut vertex with its parent block, from the top down."""
    hung = [(c, top) for c in top.heads if len(at[c]) > 1]
    for c, parent in hung:
        for block in at[c]:
            if block is not parent:
                hung += [(v, block) for v in block.heads if v != c and len(at[v]) > 1]
    return hung


def _beyond(c: V, parent: Block[V], at: Mapping[V, list[Block[V]]]) -> set[Block[V]]:
    beyond = {block for block in at[c] if block is not parent}
    for v, above in _hung(parent, at):
        if above in beyond:
            beyond.update(at[v])
    return beyond


def _placed(c: V, parent: Block[V], blocks: list[Block[V]]) -> list[tuple[Block[V], _Fit]] | None:
    """Order the child blocks at c from the inside out, or return None if they do not fit."""
    children = [block for block in blocks if block is not parent]
    loose: list[tuple[Block[V], _Fit]] = [(block, "loose") for block in children if "loose" in block.fits(c)]
    tight = [block for block in children if "loose" not in block.fits(c)]
    if not tight:
        return loose
    kind: _Fit = "out" if parent.heads[c] else "in"
    mixed = [block for block in tight if block.heads[c] and block.tails[c]]
    if (parent.heads[c] and parent.tails[c]) or len(mixed) > 1 or any(kind not in b.fits(c) for b in tight):
        return None
    return [(block, kind) for block in sorted(tight, key=mixed.__contains__)] + loose


def _assemble(
    top: Block[V], hung: list[tuple[V, Block[V]]], at: Mapping[V, list[Block[V]]], upright: Upright[V]
) -> None:
    above, below = upright.successors, upright.predecessors

    def copy(part: Upright[V]) -> None:
        for v, row in part.successors.items():
            if not (above[v] or below[v]):
                above[v], below[v] = row[:], part.predecessors[v][:]

    copy(top.embedding() or upright)
    for c, parent in hung:
        for block, kind in _placed(c, parent, at[c]) or ():
            part, w = block.fits(c)[kind]
            copy(part)
            heads, tails = part.successors[c], part.predecessors[c]
            i = heads.index(w) + 1 if kind == "out" else 0
            j = tails.index(w) if kind == "in" else 0
            above[c][:0], below[c][:0] = heads[:i], tails[:j]
            above[c] += heads[i:]
            below[c] += tails[j:]
