"""What all steps of one climb share: angle labels, face costs, pruning and the tables."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Generic

from upward.completion.events import Reason, RowDropped, RowKept, TableBuilt
from upward.completion.rows import Record, Row, SignedFace, Tally
from upward.completion.words import best_plan, planning_steps, total
from upward.completion.work import Work
from upward.embedding.stgraph import V
from upward.observer import Observer

WEIGHT = {"-": 0, "": 1, "+": 2}


class Rules(Generic[V]):
    """The rules for one budget.

    Parameters
    ----------
    switches
        True for each source and False for each sink.
    slack
        How many edges may fail to saturate a source, and a sink. None asks only whether the graph is upward
        planar. Then nothing has a cost and a word shrinks to its sum, which keeps the tables small.
    """

    def __init__(
        self, switches: Mapping[V, bool], slack: tuple[int, int] | None, work: Work, observer: Observer | None
    ) -> None:
        self.switches, self.slack, self.work, self.observer = switches, slack, work, observer

    def signs(self, v: V, one_out: bool, other_out: bool) -> tuple[str, ...]:
        """Return the labels that the angle between two edges at v can have. Flat is the empty word."""
        if one_out != other_out:
            return ("",)
        return ("-", "+") if v in self.switches else ("-",)

    def word(self, word: str) -> str:
        if self.slack is not None:
            return word
        level = total(word)
        return "+" * level + "-" * -level

    def under(self, sign: str, v: V) -> tuple[V, ...]:
        return (v,) if sign and self.slack is not None else ()

    def face(self, word: str, at: tuple[V, ...]) -> SignedFace[V]:
        """Price a face whose signs sum to −2 or +2."""
        outer = int(total(word) > 0)
        if self.slack is None or "+" not in word:
            return SignedFace(word, at, Tally(0, 0, 0, outer))
        costs = self.work.face_costs
        if word not in costs:
            # Neither where the walk starts nor its direction bears on the cost.
            size, rings = len(word), (word * 2, word[::-1] * 2)
            least = min(ring[i : i + size] for ring in rings for i in range(size) if ring[i] == "+")
            self.work.spend(size)
            if least not in costs:
                self.work.spend(10 + planning_steps(word))
                costs[least] = best_plan(word).cost
            costs[word] = costs[least]
        self.work.spend(3 + len(word) // 4)
        sources = sum(self.switches[v] for sign, v in zip(word, at, strict=True) if sign == "+")
        sinks = word.count("+") - sources
        return SignedFace(word, at, Tally(costs[word], sources - outer, sinks - outer, outer))

    def admits(
        self, node: int, tally: Tally, parts: Iterable[Row[V]], face: SignedFace[V] | None = None
    ) -> bool:
        """Can closed faces with this tally be part of an answer within the budget?"""
        cost, sources, sinks, outer = tally
        slack = self.slack
        if outer < 2 and (slack is None or (cost - sources <= slack[0] and cost - sinks <= slack[1])):
            return True
        if self.observer is not None:
            reason: Reason = "second-outer" if outer > 1 else "budget"
            self.observer(RowDropped(node, reason, tuple(parts), face=face, spent=(cost, sources, sinks)))
        return False

    def overweight(self, node: int, parts: Iterable[Row[V]], v: V) -> None:
        if self.observer is not None:
            self.observer(RowDropped(node, "weight", tuple(parts), vertex=v))

    def unbalanced(self, node: int, parts: Iterable[Row[V]], word: str, at: tuple[V, ...]) -> None:
        if self.observer is not None:
            self.observer(RowDropped(node, "face-sum", tuple(parts), face=SignedFace(word, at, Tally())))

    def offer(self, table: dict[Record, Row[V]], row: Row[V]) -> None:
        """Keep the first of the cheapest rows for each record."""
        self.work.spend(4 + (len(row.left) + len(row.right)) // 8)
        rival = table.setdefault(row.record, row)
        loser, winner = (rival, row) if row.cost < rival.cost else (row, rival)
        table[row.record] = winner
        self.work.hold(len(table))
        if self.observer is not None:
            if winner is row:
                self.observer(RowKept(row))
            if loser is not winner:
                self.observer(RowDropped(row.node, "no-cheaper", tuple(loser.parts), row=loser, rival=winner))

    def built(self, node: int, children: Iterable[int], rows: Sequence[Row[V]], final: bool) -> None:
        if self.observer is not None:
            self.observer(TableBuilt(node, tuple(children), tuple(rows), final))
