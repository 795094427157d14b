"""The dynamic program on one biconnected planar DAG."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Generic

from upward.completion.events import ROOT, BudgetTried, ClimbEnded, NodeEntered, PlainGrouped
from upward.completion.rigid import RigidSweep
from upward.completion.rows import Pole, Row, Tally
from upward.completion.rules import Rules
from upward.completion.skeleton import Skeleton
from upward.completion.steps import Operand, parallel, root, series
from upward.completion.work import Work
from upward.embedding.orders import in_degrees, topological_order
from upward.embedding.stgraph import V
from upward.observer import Observer
from upward.spqr.rooted import RootedTree

_OUT, _IN, _FREE = Pole(True, True, 0), Pole(False, False, 0), Tally()


class Program(Generic[V]):
    """Climbs a rooted SPQR-tree. The outer face may be closed anywhere, so one reference edge is enough."""

    def __init__(self, heads: Mapping[V, Sequence[V]], tree: RootedTree[V], work: Work) -> None:
        self._tree, self._work = tree, work
        self._rank = {v: i for i, v in enumerate(topological_order(heads))}
        self._switches = {v: not count for v, count in in_degrees(heads).items() if not (count and heads[v])}
        self._plain: dict[int, Row[V]] = {}
        self._open: list[int] = []
        self._skeletons: dict[int, Skeleton[V]] = {}
        self._groups: dict[int, list[Operand[V]]] = {}
        for i in tree.bottom_up():
            branch = tree.branches[i]
            inner = (v for v in branch.around if v not in branch.poles)
            if all(c in self._plain for c in branch.children) and not any(v in self._switches for v in inner):
                self._plain[i] = self._plain_row(i, branch.poles, branch.children, branch.around)
            else:
                self._open.append(i)

    def cheapest(self, k: int, observer: Observer | None = None) -> Row[V] | None:
        """Return a row for the whole graph of least cost, if that is at most k."""
        sources = sum(self._switches.values())
        slack = k - (sources - 1), k - (len(self._switches) - sources - 1)
        if observer is not None:
            observer(BudgetTried(k, *slack))
        rows = self._climb(Rules(self._switches, slack, self._work, observer))
        # Among equals, prefer the reference edge on the outer face, as the paper has it.
        best = min(rows, key=lambda row: (row.cost, not row.faces[0].tally.outer), default=None)
        if observer is not None:
            observer(ClimbEnded(k, best))
        return best

    def upward_rows(self) -> list[Row[V]]:
        """Return a row, with no cost, for each way that an upward embedding can treat the reference edge."""
        return self._climb(Rules(self._switches, None, self._work, None))

    def _climb(self, rules: Rules[V]) -> list[Row[V]]:
        tables: dict[int, Sequence[Row[V]]] = {}
        for i in self._open:
            self._enter(rules, i, self._tree.branches[i].children)
            tables[i] = self._table(rules, i, tables)
            if not tables[i]:
                return []
        top = self._tree.top
        self._enter(rules, ROOT, (top,))
        reference = self._plain_row(ROOT, self._tree.reference, (), {})
        return root(rules, tables.get(top) or [self._plain[top]], reference)

    def _enter(self, rules: Rules[V], node: int, children: Sequence[int]) -> None:
        if rules.observer is not None:
            for child in children:
                if child in self._plain:
                    rules.observer(NodeEntered(child, True))
                    rules.built(child, self._tree.branches[child].children, [self._plain[child]], True)
            rules.observer(NodeEntered(node, False))

    def _table(self, rules: Rules[V], i: int, tables: dict[int, Sequence[Row[V]]]) -> Sequence[Row[V]]:
        branch = self._tree.branches[i]
        if branch.type == "R":
            skeleton = self._skeleton(i)
            below = {j: tables.pop(c) for j, c in enumerate(branch.children) if c in tables}
            rows = RigidSweep(rules, i, skeleton, below).rows()
            rules.built(i, branch.children, rows, True)
            return rows
        if i not in self._groups:
            self._groups[i] = self._runs(i) if branch.type == "S" else self._bundle(i)
        operands = []
        for group in self._groups[i]:
            operands.append(group if group.rows else Operand(group.children, tables.pop(group.children[0])))
            if rules.observer is not None and len(group.children) > 1:
                rules.observer(PlainGrouped(i, group.children, group.rows[0]))
        return (series if branch.type == "S" else parallel)(rules, i, operands)

    def _skeleton(self, i: int) -> Skeleton[V]:
        if i not in self._skeletons:
            branch = self._tree.branches[i]
            ends = [self._tree.branches[c].poles for c in branch.children]
            plain = {j: self._plain[c] for j, c in enumerate(branch.children) if c in self._plain}
            self._skeletons[i] = Skeleton(branch, ends, plain, self._switches, self._work)
        return self._skeletons[i]

    def _runs(self, node: int) -> list[Operand[V]]:
        """Group the plain children of an S-node that follow each other with no switch between them."""
        branches = self._tree.branches
        runs: list[list[int]] = []
        for c in branches[node].children:
            joins = bool(runs) and c in self._plain and runs[-1][0] in self._plain
            if joins and branches[c].poles[0] not in self._switches:
                runs[-1].append(c)
            else:
                runs.append([c])
        groups = []
        for run in runs:
            poles = branches[run[0]].poles[0], branches[run[-1]].poles[1]
            around = {branches[c].poles[0]: [j - 1, j] if j else [0] for j, c in enumerate(run)}
            groups.append(self._group(node, poles, run, around | {poles[1]: [len(run) - 1]}))
        return groups

    def _bundle(self, node: int) -> list[Operand[V]]:
        """Group all the plain children of a P-node: side by side, they close only faces that cost nothing."""
        branch = self._tree.branches[node]
        plain = [c for c in branch.children if c in self._plain]
        places = range(len(plain))
        around = {branch.poles[0]: places, branch.poles[1]: places[::-1]}
        groups = [self._group(node, branch.poles, plain, around)] if plain else []
        return groups + [Operand((c,), ()) for c in branch.children if c not in self._plain]

    def _group(
        self, node: int, poles: tuple[V, V], children: list[int], around: Mapping[V, Sequence[int]]
    ) -> Operand[V]:
        """The operand has no rows if the child's table depends on the budget."""
        if len(children) > 1:
            return Operand(tuple(children), [self._plain_row(node, poles, children, around)])
        return Operand(tuple(children), [self._plain[c] for c in children if c in self._plain])

    def _plain_row(
        self, node: int, poles: tuple[V, V], children: Sequence[int], around: Mapping[V, Sequence[int]]
    ) -> Row[V]:
        """With no switch between its poles a part is an st-graph, and any embedding of it serves."""
        low, high = (_OUT, _IN) if self._rank[poles[0]] < self._rank[poles[1]] else (_IN, _OUT)
        shape = poles, [self._plain[c] for c in children], around, (), False
        return Row(*shape, node, "plain" if children else "edge", "", "", (), (), low, high, _FREE, ())
