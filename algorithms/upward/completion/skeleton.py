"""The faces of an R-skeleton: which angles are settled beforehand, and in what order to sweep the rest.

A *side* is (child, rising): the child walked from its first pole to its second along its left
half-boundary if ``rising``, and else back along its right one. The face is on the walker's left.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, Literal

from upward.completion.rows import Row
from upward.completion.work import Work
from upward.embedding.stgraph import V
from upward.spqr.rooted import Branch

Side = tuple[int, bool]
Kind = Literal["closed", "left", "right"]


@dataclass(frozen=True)
class Angle(Generic[V]):
    """The angle at a vertex between two sides. If not ``free``, it is known to be small."""

    vertex: V
    before: Side
    after: Side
    free: bool


@dataclass(frozen=True)
class Walk(Generic[V]):
    """A face. ``items`` are its angles that may have a sign and its sides that are not plain, in order."""

    kind: Kind
    sides: list[Side]
    items: list[Angle[V] | Side]


class Skeleton(Generic[V]):
    """What an R-node's sweep needs, for any budget. Children go by their place in the branch.

    Attributes
    ----------
    plain
        The one row of each plain child.
    weights
        For each vertex, the weight of its settled angles.
    walks
        The faces that leave something to choose or to refuse, in sweep order.
    """

    def __init__(
        self,
        branch: Branch[V],
        ends: Sequence[tuple[V, V]],
        plain: Mapping[int, Row[V]],
        switches: Container[V],
        work: Work,
    ) -> None:
        self.branch, self.ends, self.plain, self._switches = branch, ends, plain, switches
        self.weights = dict.fromkeys(branch.around, 0)
        self._next: dict[Side, Side] = {}
        for v, row in branch.around.items():
            for i, j in zip(row, row[1:] if v in branch.poles else [*row[1:], row[0]], strict=False):
                self._next[i, ends[i][1] == v] = j, ends[j][0] == v
        firsts = [(branch.around[v][0], ends[branch.around[v][0]][0] == v) for v in branch.poles]
        self.left, self.right = self._walk(firsts[0], "left"), self._walk(firsts[1], "right")
        closed = [self._walk(side, "closed") for side in list(self._next) if side in self._next]
        self.walks = [
            *self._ordered([w for w in closed if not self._is_fixed(w)], work),
            self.left,
            self.right,
        ]

    def end(self, side: Side) -> V:
        return self.ends[side[0]][side[1]]

    def _walk(self, first: Side, kind: Kind) -> Walk[V]:
        walk: Walk[V] = Walk(kind, [], [])
        side = first
        while not walk.sides or side != first:
            walk.sides.append(side)
            if side[0] not in self.plain:
                walk.items.append(side)
            if side not in self._next:
                break
            v, after = self.end(side), self._next.pop(side)
            if side[0] not in self.plain or after[0] not in self.plain:
                walk.items.append(Angle(v, side, after, True))
            elif self.leaves(side[0], v) != self.leaves(after[0], v):
                self.weights[v] += 1
            else:
                walk.items.append(Angle(v, side, after, v in self._switches))
            side = after
        return walk

    def leaves(self, child: int, v: V) -> bool:
        """Do the edges of a plain child leave its pole v?"""
        return self.plain[child].low.left_out == (self.ends[child][0] == v)

    def _is_fixed(self, walk: Walk[V]) -> bool:
        """A face with only two signs has both small, unless both could be large and make it the outer one."""
        angles = [item for item in walk.items if isinstance(item, Angle)]
        return len(angles) == len(walk.items) == 2 and not all(angle.free for angle in angles)

    def _ordered(self, walks: list[Walk[V]], work: Work) -> list[Walk[V]]:
        """Always take a face beside those done that leaves the fewest new choices open."""
        needs = [list(dict.fromkeys(self._choices(walk))) for walk in walks]
        users: dict[tuple[bool, object], list[int]] = {}
        for i, row in enumerate(needs):
            for choice in row:
                users.setdefault(choice, []).append(i)
        left = Counter(choice for row in needs for choice in row)

        def growth(i: int) -> int:
            return sum(((left[c] == len(users[c])) - (left[c] == 1)) * (1 + c[0]) for c in needs[i])

        order: dict[int, None] = {}
        for start in sorted(range(len(walks)), key=lambda i: len(needs[i])):
            near = [] if start in order else [start]
            while near:
                work.spend(sum(1 + len(needs[i]) for i in near))
                best = min(near, key=growth)
                order[best] = None
                near += [i for c in needs[best] if left[c] == len(users[c]) for i in users[c]]
                near = [i for i in dict.fromkeys(near) if i not in order]
                left.subtract(needs[best])
        return [walks[i] for i in order]

    @staticmethod
    def _choices(walk: Walk[V]) -> list[tuple[bool, object]]:
        return [
            (False, item.vertex) if isinstance(item, Angle) else (True, item[0])
            for item in walk.items
            if not isinstance(item, Angle) or item.free
        ]
