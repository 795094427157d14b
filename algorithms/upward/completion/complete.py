"""The fewest edges that make a digraph a planar st-graph."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Generic

import networkx as nx

from upward.completion.blocks import UpwardTest
from upward.completion.events import EdgeAdded, SwitchesCounted, TreeRooted, UpwardTested
from upward.completion.pairing import PairSearch
from upward.completion.program import Program
from upward.completion.refusal import Refusal
from upward.completion.saturate import Saturation
from upward.completion.upright import Upright
from upward.completion.work import MAX_VERTICES, Work
from upward.embedding import StGraph, embed
from upward.embedding.build import heads_of
from upward.embedding.orders import in_degrees, topological_order
from upward.embedding.planarity import is_planar, not_planar
from upward.embedding.stgraph import V
from upward.errors import InputError, counted, malformed, require_at_most
from upward.observer import Observer
from upward.spqr.build import tree_of
from upward.spqr.rooted import root_tree
from upward.spqr.tree import SpqrTree
from upward.task import Count

BUDGET = Count(None)
MANY = 8
"""Past this lower bound, any upward embedding is tried before the tables are built."""


@dataclass(frozen=True)
class Completion(Generic[V]):
    """A smallest set of edges to add, and the embedded planar st-graph that results."""

    added: list[tuple[V, V]]
    graph: StGraph[V]


def st_completion(
    graph: nx.DiGraph[V], k: int | None = None, *, observer: Observer | None = None
) -> Completion[V] | Refusal[V]:
    """Add the fewest edges, and at most k, that make a digraph a planar st-graph in some embedding.

    A biconnected graph is solved by a dynamic program over its SPQR-tree [1, Theorem 4.1], for rising
    budgets. That takes linear time for a fixed minimum, and time exponential in the minimum. Cut vertices
    and several components go beyond the paper: a search pairs sinks with sources. Without k, a refusal
    means that the graph is not upward planar.

    Raises
    ------
    InputError
        ``malformed`` for an empty graph or a negative k, and ``too-large`` past the limit on steps.

    Examples
    --------
    >>> hexagon = nx.DiGraph(["ad", "ae", "bd", "bf", "ce", "cf"])
    >>> len(st_completion(hexagon).added), st_completion(hexagon, 2).reason
    (3, 'budget')

    References
    ----------
    .. [1] Khazaliya, Kindermann, Liotta, Montecchiani and Simonov, "The st-Planar Edge Completion Problem
       is Fixed-Parameter Tractable".
    """
    BUDGET.validate("k", k)
    return complete_lists(heads_of(graph), k, observer)


def complete_lists(
    heads: Mapping[V, Sequence[V]], k: int | None, observer: Observer | None
) -> Completion[V] | Refusal[V]:
    """Do the work of ``st_completion``. ``heads`` has every vertex as a key, and no edge twice."""
    require_at_most(len(heads), MAX_VERTICES, "vertices")
    tree = _tree(heads)
    return obstacle(heads, tree) or _Solver(heads, tree, k, observer).solve()


def obstacle(heads: Mapping[V, Sequence[V]], tree: SpqrTree[V] | None = None) -> Refusal[V] | None:
    """Refuse a graph that has a cycle or is not planar."""
    if not heads:
        raise malformed("The graph is empty.", key="edges")
    try:
        topological_order(heads)
    except InputError as error:
        return Refusal("cycle", error.message, tuple(error.witness))
    if is_planar(heads) if tree is None else tree.is_planar:
        return None
    crossing = not_planar(heads)
    return Refusal("not-planar", crossing.message, (), tuple((u, v) for u, v in crossing.witness))


def _tree(heads: Mapping[V, Sequence[V]]) -> SpqrTree[V] | None:
    try:
        return tree_of(heads)
    except InputError:
        return None


class _Solver(Generic[V]):
    """Chooses the method for a planar DAG. ``tree`` is None unless it is biconnected."""

    def __init__(
        self,
        heads: Mapping[V, Sequence[V]],
        tree: SpqrTree[V] | None,
        k: int | None,
        observer: Observer | None,
    ) -> None:
        self._heads, self._tree, self._observer = heads, tree, observer
        self._sources = tuple(v for v, count in in_degrees(heads).items() if not count)
        self._sinks = tuple(v for v, row in heads.items() if not row)
        self._least = max(len(self._sources), len(self._sinks)) - 1
        self._most = len(self._sources) + len(self._sinks) - 2
        self._k = self._most if k is None else min(k, self._most)
        self._work = Work(sum(map(len, heads.values())))
        self._test = UpwardTest(list(heads), self._work)
        self._tested: Upright[V] | Refusal[V] | None = None

    def solve(self) -> Completion[V] | Refusal[V]:
        if self._observer is not None:
            self._observer(SwitchesCounted(self._sources, self._sinks, self._least, self._most))
        if self._least > self._k:
            noun, many = max(("source", self._sources), ("sink", self._sinks), key=lambda kind: len(kind[1]))
            message = (
                f"There are {counted(len(many), noun)} and an edge removes at most one, "
                f"so the budget must be at least {self._least:,}."
            )
            return Refusal("switches", message, many)
        if self._tree is not None and not (self._least > MANY and self._pairing_is_quick()):
            try:
                return self._climb(self._tree)
            except InputError:
                # The tables grew too large. The other method may cope.
                self._work.reprieve()
                self._test = UpwardTest(list(self._heads), self._work)
        return self._pair()

    def _embedding(self) -> Upright[V] | Refusal[V]:
        if self._tested is None:
            self._tested = self._test.run([(u, v) for u, row in self._heads.items() for v in row])
            if self._observer is not None:
                self._observer(UpwardTested(isinstance(self._tested, Upright)))
        return self._tested

    def _pairing_is_quick(self) -> bool:
        found = self._embedding()
        if isinstance(found, Refusal) or self._most - self._least <= 1:
            return True
        return len(Saturation(found).added) == self._least

    def _climb(self, tree: SpqrTree[V]) -> Completion[V] | Refusal[V]:
        rooted = root_tree(tree, (self._sources[0], self._heads[self._sources[0]][0]))
        if self._observer is not None:
            self._observer(TreeRooted(rooted))
        program = Program(self._heads, rooted, self._work)
        for budget in range(self._least, self._k + 1):
            best = program.cheapest(budget, self._observer)
            if best is not None:
                return self._completed([], Upright.of(best.embedding(), self._heads), exact=True)
            found = self._embedding()
            if isinstance(found, Refusal):
                return found
        return self._over_budget()

    def _pair(self) -> Completion[V] | Refusal[V]:
        found = self._embedding()
        if isinstance(found, Refusal):
            return found
        best = PairSearch(self._heads, self._test, self._work, self._observer).cheapest(found, self._k)
        return self._over_budget() if best is None else self._completed(*best, exact=False)

    def _completed(self, pairs: list[tuple[V, V]], upright: Upright[V], *, exact: bool) -> Completion[V]:
        if self._observer is not None:
            for sink, source in pairs:
                self._observer(EdgeAdded(sink, source, "both"))
        saturation = Saturation(upright, self._observer, exact=exact)
        return Completion(pairs + saturation.added, embed(successors=saturation.successors()))

    def _over_budget(self) -> Refusal[V]:
        message = (
            f"The graph is upward planar, but every completion has more than {counted(self._k, 'edge')}."
        )
        return Refusal("budget", message)
