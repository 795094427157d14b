"""The fewest edges that make a digraph a planar st-graph (Theorem 4.1)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from numbers import Integral
from typing import Any, Generic

from upward.budget import with_bounds
from upward.completion.blocks import UpwardTest
from upward.completion.embedding import UpwardEmbedding
from upward.completion.events import EdgeAdded, SwitchesCounted, TreeRooted, UpwardTested
from upward.completion.limits import MAX_VERTICES, leave_a_quarter, work_for
from upward.completion.pairing import Pairing, PairSearch
from upward.completion.program import Program
from upward.completion.refusal import Refusal, refuse_unless_planar_dag
from upward.completion.saturate import Saturation
from upward.embedding.orders import in_degrees
from upward.embedding.stgraph import StGraph, V
from upward.errors import InputError, counted, require_at_most
from upward.graph import GraphLike, embed, given_graph
from upward.names import named_edges, named_lists
from upward.observer import Observer
from upward.result import Answer, answering
from upward.spqr.build import tree_of
from upward.spqr.rooted import root_tree
from upward.spqr.tree import SpqrTree
from upward.task import Choice, Count

BUDGET = Count(None)
FIND = Choice(("smallest", "first"))

_LARGE_MINIMUM = 8
"""Past this lower bound the tables are large, so we first see whether pairing would be quick."""


@dataclass(frozen=True, repr=False)
class Completion(Answer, Generic[V]):
    """A completion to a planar st-graph. It is true, even if it adds no edge.

    Attributes
    ----------
    added
        The new edges.
    graph
        The input with those edges, embedded.
    lower
        None for a smallest completion. If the search ended early, at its limit or at the first completion
        within the budget k, the number of edges that it had shown to be needed.
    """

    added: list[tuple[V, V]]
    graph: StGraph[V]
    lower: int | None = None

    @property
    def smallest(self) -> bool:
        """Whether the search has shown that no completion has fewer edges."""
        return self.lower is None

    def _parts(self) -> dict[str, Any]:
        parts: dict[str, Any] = {"added": self.added, "graph": self.graph}
        return parts if self.smallest else parts | {"smallest": False, "lower": self.lower}

    def _json(self) -> dict[str, Any]:
        return {
            "exists": True,
            "added": named_edges(self.added),
            "successors": named_lists(self.graph.successor_lists()),
            "k": None if self._question is None else self._question.options["k"],
            "smallest": self.smallest,
            "lower": len(self.added) if self.lower is None else self.lower,
        }


def st_completion(
    graph: GraphLike[V], k: int | None = None, *, find: str = "smallest", observer: Observer | None = None
) -> Completion[V] | Refusal[V]:
    """Add the fewest edges, and at most k, that make a digraph a planar st-graph in some embedding.

    A biconnected graph is solved by a dynamic program over its SPQR-tree [1, Theorem 4.1], for rising
    budgets. That takes linear time for a fixed minimum, and time exponential in the minimum. Cut vertices
    and several components go beyond the paper: a search pairs sinks with sources.

    Once the search holds at most k edges, the answer is yes. Unless ``find`` is "first", it goes on to look
    for fewer. If it then passes its limit, it returns the best that it has, with ``smallest`` false.

    Parameters
    ----------
    graph
        A networkx digraph, an ``StGraph`` or an instance. Any embedding that it gives is ignored.
    k
        The budget: the most edges that may be added. None finds the minimum, however large.
    find
        "smallest", or "first" to return as soon as the search holds at most k edges. That can be far quicker.
    observer
        Called with each event of ``upward.completion.events``.

    Returns
    -------
    Completion or Refusal
        The edges and the completed graph. Or a ``Refusal``, which is false and gives the reason. Without
        k, a refusal means that the graph is not upward planar.

    Raises
    ------
    InputError
        ``malformed`` for an empty graph or a negative k, and ``too-large`` past the limit on steps. The
        witness then has the bounds ``lower`` and ``upper``, and as ``best`` the edges of the smallest
        completion found. The last two are None if even the test for upward planarity did not end.

    Examples
    --------
    >>> import networkx as nx
    >>> hexagon = nx.DiGraph(["ad", "ae", "bd", "bf", "ce", "cf"])
    >>> len(st_completion(hexagon).added)
    3
    >>> no = st_completion(hexagon, k=2)
    >>> bool(no), no.reason
    (False, 'budget')

    References
    ----------
    .. [1] Khazaliya, Kindermann, Liotta, Montecchiani and Simonov, "The st-Planar Edge Completion Problem
       is Fixed-Parameter Tractable", arXiv:2309.15454.
    """
    if isinstance(k, Integral) and not isinstance(k, int):
        k = int(k)  # An integer of numpy.
    BUDGET.validate("k", k)
    FIND.validate("find", find)
    given = given_graph(graph)
    require_at_most(len(given.heads), MAX_VERTICES, "vertices")
    tree = _tree_if_biconnected(given.heads)
    answer: Completion[V] | Refusal[V] | None = refuse_unless_planar_dag(given.heads, tree)
    if answer is None:
        answer = _Solver(given.heads, k, observer, first=find == "first").solve(tree)
    return answering(answer, "st-completion", given, k=k)


def completion_within(heads: Mapping[V, Sequence[V]], steps: int) -> Completion[V] | None:
    """Return the best completion of a planar DAG that so many steps find, if they find one."""
    solver = _Solver(heads, 2 * len(heads), None, steps)
    try:
        found = solver.solve(_tree_if_biconnected(heads))
    except InputError:
        return None
    return found if isinstance(found, Completion) else None


def _tree_if_biconnected(heads: Mapping[V, Sequence[V]]) -> SpqrTree[V] | None:
    try:
        return tree_of(heads)
    except InputError:
        return None


class _Solver(Generic[V]):
    """Solves a planar DAG, by the paper's tables or by pairing sinks with sources."""

    def __init__(
        self,
        heads: Mapping[V, Sequence[V]],
        k: int | None,
        observer: Observer | None,
        steps: int = 0,
        *,
        first: bool = False,
    ) -> None:
        self._heads, self._observer, self._first = heads, observer, first
        self._sources = tuple(v for v, count in in_degrees(heads).items() if not count)
        self._sinks = tuple(v for v, row in heads.items() if not row)
        # An edge saturates at most one source and one sink, and one edge for each spare switch is enough.
        self._least = max(len(self._sources), len(self._sinks)) - 1
        self._most = len(self._sources) + len(self._sinks) - 2
        self._lower = self._least  # It rises with each budget that the tables rule out.
        self._has_budget = k is not None
        self._k = self._most if k is None else min(k, self._most)
        self._work = work_for(sum(map(len, heads.values())))
        self._work.max_steps = steps or self._work.max_steps
        self._test = UpwardTest(list(heads), self._work)
        self._tested: UpwardEmbedding[V] | Refusal[V] | None = None
        self._pairs: PairSearch[V] | None = None

    def solve(self, tree: SpqrTree[V] | None) -> Completion[V] | Refusal[V]:
        """Answer, or say how far the search got. ``tree`` is None unless the graph is biconnected."""
        try:
            return self._by_some_method(tree)
        except InputError as stop:
            if stop.code != "too-large":
                raise
            best = None if self._pairs is None else self._pairs.best
            if self._lower > self._k:
                return self._ruled_out()
            if best is None or best.cost > (self._k if self._has_budget else self._lower):
                raise self._stopped(stop, best) from None
        return self._held(best)

    def _held(self, best: Pairing[V]) -> Completion[V]:
        """Return the completion of a search that has ended early."""
        held = self._completed(best.pairs, best.embedding, exact=False)
        return held if best.cost == self._lower else replace(held, lower=self._lower)

    def _stopped(self, stop: InputError, best: Pairing[V] | None) -> InputError:
        if best is None:
            found = (
                "It is still open whether there is a completion. "
                f"Any has at least {counted(self._lower, 'edge')}."
            )
            return with_bounds(stop, found, self._lower, None, None)
        added = [list(edge) for edge in best.pairs + Saturation(best.embedding).added]
        found = f"A smallest completion has at least {self._lower:,} and at most {best.cost:,} edges."
        if self._has_budget:
            found += f" Whether {self._k:,} will do is still open."
        return with_bounds(stop, found, self._lower, best.cost, added)

    @property
    def _enough(self) -> int:
        """A completion of at most so many edges ends the search."""
        return self._k if self._first else self._lower

    def _by_some_method(self, tree: SpqrTree[V] | None) -> Completion[V] | Refusal[V]:
        if self._observer is not None:
            self._observer(SwitchesCounted(self._sources, self._sinks, self._least, self._most))
        if self._least > self._k:
            return self._too_many_switches()
        if tree is None:
            return self._by_pairing()
        if (self._first or self._least > _LARGE_MINIMUM) and self._pairing_is_quick():
            return self._by_pairing()
        try:
            return self._by_tables(tree)
        except InputError:
            # The tables grew too large. The other method may cope.
            leave_a_quarter(self._work)
            self._test = UpwardTest(list(self._heads), self._work)
        return self._by_pairing()

    def _some_embedding(self) -> UpwardEmbedding[V] | Refusal[V]:
        """Test the graph for upward planarity, once."""
        if self._tested is None:
            self._tested = self._test.run([(u, v) for u, row in self._heads.items() for v in row])
            if self._observer is not None:
                self._observer(UpwardTested(isinstance(self._tested, UpwardEmbedding)))
        return self._tested

    def _pairing_is_quick(self) -> bool:
        """Will it end at once, look for one pair at most, or start from a completion that will do?"""
        found = self._some_embedding()
        if isinstance(found, Refusal) or self._most - self._least <= 1:
            return True
        return len(Saturation(found).added) <= self._enough

    def _by_tables(self, tree: SpqrTree[V]) -> Completion[V] | Refusal[V]:
        """Run the dynamic program of Theorem 4.1 for each budget from the lower bound up."""
        rooted = root_tree(tree, (self._sources[0], self._heads[self._sources[0]][0]))
        if self._observer is not None:
            self._observer(TreeRooted(rooted))
        program = Program(self._heads, rooted, self._work)
        for budget in range(self._least, self._k + 1):
            best = program.cheapest(budget, self._observer)
            if best is not None:
                return self._completed([], UpwardEmbedding.of(best.embedding(), self._heads), exact=True)
            self._lower = budget + 1
            found = self._some_embedding()
            if isinstance(found, Refusal):
                return found
        return self._over_budget()

    def _by_pairing(self) -> Completion[V] | Refusal[V]:
        found = self._some_embedding()
        if isinstance(found, Refusal):
            return found
        self._pairs = PairSearch(self._heads, self._test, self._work, self._observer)
        best = self._pairs.cheapest(found, self._enough, self._k)
        if best is None:
            return self._over_budget()
        return self._held(best) if self._first else self._completed(best.pairs, best.embedding, exact=False)

    def _completed(
        self, pairs: list[tuple[V, V]], embedding: UpwardEmbedding[V], *, exact: bool
    ) -> Completion[V]:
        """Saturate an embedding, which has the edges of ``pairs`` already."""
        if self._observer is not None:
            for sink, source in pairs:
                self._observer(EdgeAdded(sink, source, "both"))
        saturation = Saturation(embedding, self._observer, exact=exact)
        return Completion(pairs + saturation.added, embed(successors=saturation.successors()))

    def _too_many_switches(self) -> Refusal[V]:
        """The paper refuses more than 2k + 2 switches. More than k + 1 of one kind are already too many."""
        if len(self._sources) >= len(self._sinks):
            noun, many = "source", self._sources
        else:
            noun, many = "sink", self._sinks
        message = (
            f"There are {counted(len(many), noun)} and an edge removes at most one, "
            f"so the budget must be at least {self._least:,}."
        )
        return Refusal("switches", message, vertices=many)

    def _over_budget(self) -> Refusal[V]:
        message = (
            f"The graph is upward planar, but every completion has more than {counted(self._k, 'edge')}."
        )
        return Refusal("budget", message)

    def _ruled_out(self) -> Refusal[V]:
        """The tables of a block found nothing within the budget, and the upward planarity test stopped."""
        if self._k == self._most:
            edges = tuple((u, v) for u, row in self._heads.items() for v in row)
            return Refusal("not-upward", "The graph has no upward planar embedding.", edges=edges)
        message = (
            f"No completion has at most {counted(self._k, 'edge')}. "
            "The search stopped before it could tell whether more would do."
        )
        return Refusal("bound", message)
