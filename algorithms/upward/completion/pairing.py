"""The minimum for any DAG: a search for the most edges that each join a sink to a source.

With S sources and T sinks, a smallest completion has S + T − 2 − |M| edges, where M is a largest set of
such edges that leaves the graph upward planar, no two with the same tail or the same head. No fewer will do,
since each spare switch needs an edge and only an edge of such a set serves two. So many are enough, since
``Saturation`` adds at most one edge for each spare switch that M leaves. This goes beyond the paper; the
manual's page on st-completion has the proof.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from random import Random
from typing import Generic, NamedTuple

from upward.budget import Budget
from upward.completion.blocks import UpwardTest
from upward.completion.embedding import UpwardEmbedding
from upward.completion.events import PairingTried
from upward.completion.saturate import Saturation
from upward.embedding.stgraph import V
from upward.observer import Observer

_FEW_PAIRS = 5
_GREEDY_RUNS = 8
"""Where M could have more than a few pairs, so many greedy runs in seeded orders come first: backtracking
is slow to undo an early mistake."""


class Pairing(NamedTuple, Generic[V]):
    """A set M, an upward embedding with it, and the size of the completion that saturating this gives."""

    pairs: list[tuple[V, V]]
    embedding: UpwardEmbedding[V]
    cost: int


class PairSearch(Generic[V]):
    """Branch and bound over M. Saturating each embedding on the way gives upper bounds early.

    Attributes
    ----------
    best
        The cheapest so far, even if it is over the budget. It outlasts a search that passes its limit.
    """

    def __init__(
        self, heads: Mapping[V, Sequence[V]], test: UpwardTest[V], work: Budget, observer: Observer | None
    ) -> None:
        self._heads, self._test, self._work, self._observer = heads, test, work, observer
        self._edges = [(u, v) for u, row in heads.items() for v in row]
        self.best: Pairing[V] | None = None
        self._cost_bound = 0  # Only a completion of at most so many edges is still of use.
        self._upward_alone: dict[tuple[V, V], bool] = {}

    def cheapest(self, start: UpwardEmbedding[V], enough: int, k: int) -> Pairing[V] | None:
        """Return what gives a smallest completion within k, or the first of at most ``enough`` edges."""
        sources = [v for v, row in start.predecessors.items() if not row]
        sinks = [v for v, row in start.successors.items() if not row]
        most = len(sources) + len(sinks) - 2
        self._cost_bound = k
        self._keep_if_best([], start)
        if self._cost_bound >= enough:
            self._work.spend(len(sources) * len(sinks))
            pairs = [(t, s) for t in sinks for s in sources]
            if min(len(sources), len(sinks)) - 1 > _FEW_PAIRS:
                for seed in range(_GREEDY_RUNS):
                    self._search(Random(seed).sample(pairs, len(pairs)), enough, most, backtrack=False)
            self._search(pairs, enough, most, backtrack=True)
        return self.best if self.best is not None and self.best.cost <= k else None

    def _search(self, pairs: list[tuple[V, V]], enough: int, most: int, *, backtrack: bool) -> None:
        stack = [self._branches([], pairs, most)]
        while stack and self._cost_bound >= enough:
            branch = next(stack[-1], None)
            if branch is not None:
                stack.append(self._branches(*branch, most))
            elif backtrack:
                stack.pop()
            else:
                return

    def _branches(
        self, chosen: list[tuple[V, V]], pairs: list[tuple[V, V]], most: int
    ) -> Iterator[tuple[list[tuple[V, V]], list[tuple[V, V]]]]:
        """Yield each upward planar extension of M by one pair, with the later pairs that are still free."""
        heads = {u: list(row) for u, row in self._heads.items()}
        tails: dict[V, list[V]] = {v: [] for v in heads}
        for t, s in chosen:
            heads[t].append(s)
        for u, v in self._edges + chosen:
            tails[v].append(u)
        reach = {s: self._descendants(heads, s) for s in dict.fromkeys(s for _, s in pairs)}
        pairs = [(t, s) for t, s in pairs if t not in reach[s]]
        tried = set()
        for i, (t, s) in enumerate(pairs):
            rest = [pair for pair in pairs[i:] if self._upward_alone.get(pair, True)]
            self._work.spend(1 + len(pairs) // 2)
            more_pairs = min(len({t for t, _ in rest}), len({s for _, s in rest}))
            if most - len(chosen) - more_pairs > self._cost_bound:
                return
            # Switches with the same neighbours are interchangeable.
            neighbours = frozenset(tails[t]), frozenset(heads[s])
            if neighbours not in tried and self._extends(chosen, (t, s)):
                yield [*chosen, (t, s)], [(a, b) for a, b in rest if a != t and b != s]
            tried.add(neighbours)

    def _extends(self, chosen: list[tuple[V, V]], pair: tuple[V, V]) -> bool:
        """Is the graph upward planar with one more pair? A pair that fails even alone is not tried again."""
        if not self._upward_alone.get(pair, True):
            return False
        if self._is_upward([*chosen, pair]):
            self._upward_alone[pair] = True
            return True
        if pair not in self._upward_alone:
            self._upward_alone[pair] = bool(chosen) and self._is_upward([pair])
        return False

    def _is_upward(self, chosen: list[tuple[V, V]]) -> bool:
        found = self._test.run(self._edges + chosen)
        if isinstance(found, UpwardEmbedding):
            self._keep_if_best(chosen, found)
        elif self._observer is not None:
            self._observer(PairingTried(tuple(chosen), None, None))
        return isinstance(found, UpwardEmbedding)

    def _keep_if_best(self, chosen: list[tuple[V, V]], embedding: UpwardEmbedding[V]) -> None:
        cost = len(chosen) + len(Saturation(embedding).added)
        if self._observer is not None:
            self._observer(PairingTried(tuple(chosen), cost, embedding))
        if self.best is None or cost < self.best.cost:
            self.best = Pairing(chosen, embedding, cost)
            self._cost_bound = min(self._cost_bound, cost - 1)

    def _descendants(self, heads: Mapping[V, Sequence[V]], start: V) -> set[V]:
        reached, pending = {start}, [start]
        while pending:
            fresh = [v for v in heads[pending.pop()] if v not in reached]
            reached.update(fresh)
            pending += fresh
        self._work.spend(len(reached))
        return reached
