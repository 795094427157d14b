"""The series, parallel and root steps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, product
from math import prod
from typing import Generic

from upward.completion.events import ROOT
from upward.completion.rows import Pole, Record, Row
from upward.completion.rules import WEIGHT, Rules
from upward.completion.words import total
from upward.embedding.stgraph import V


@dataclass(frozen=True)
class Operand(Generic[V]):
    """The table of one child, or of several plain ones taken together."""

    children: tuple[int, ...]
    rows: Sequence[Row[V]]


def series(rules: Rules[V], node: int, operands: Sequence[Operand[V]]) -> Sequence[Row[V]]:
    """Fold the children from the first pole to the second."""
    rows, covered = operands[0].rows, list(operands[0].children)
    for operand in operands[1:]:
        table: dict[Record, Row[V]] = {}
        rules.work.spend(2 * len(rows) * len(operand.rows))
        for x, y in product(rows, operand.rows):
            for row in _stacked(rules, node, x, y):
                rules.offer(table, row)
        rows = list(table.values())
        covered += operand.children
        rules.built(node, covered, rows, operand is operands[-1] or not rows)
        if not rows:
            break
    return rows


def _stacked(rules: Rules[V], node: int, x: Row[V], y: Row[V]) -> Iterator[Row[V]]:
    """Put y on top of x. The vertex between them gets its last two angles."""
    (u, w), v = x.poles, y.poles[1]
    missing = 2 - x.high.weight - y.low.weight
    lefts = rules.signs(w, x.high.left_out, y.low.left_out)
    rights = rules.signs(w, x.high.right_out, y.low.right_out)
    labels = [(a, b) for a in lefts for b in rights if WEIGHT[a] + WEIGHT[b] == missing]
    tally = x.tally.plus(y.tally)
    if not labels:
        rules.overweight(node, (x, y), w)
    elif rules.admits(node, tally, (x, y)):
        around = {u: (0,), w: (0, 1), v: (1,)}
        for a, b in labels:
            large = ((w, 0),) if a == "+" else ((w, 1),) if b == "+" else ()
            words = rules.word(x.left + a + y.left), rules.word(x.right + b + y.right)
            at = x.left_at + rules.under(a, w) + y.left_at, x.right_at + rules.under(b, w) + y.right_at
            yield Row(
                (u, v), (x, y), around, large, False, node, "series", *words, *at, x.low, y.high, tally, ()
            )


def parallel(rules: Rules[V], node: int, operands: Sequence[Operand[V]]) -> Sequence[Row[V]]:
    """Find the best order: a set's table is the best of putting any member to the right of the others.

    Children with equal tables are interchangeable, so a set is only a count for each kind of table.
    """
    alike: dict[frozenset[tuple[Record, int]], list[Operand[V]]] = {}
    for operand in operands:
        alike.setdefault(frozenset((row.record, row.cost) for row in operand.rows), []).append(operand)
    kinds = list(alike.values())
    rules.work.spend(len(kinds) * prod(len(kind) + 1 for kind in kinds))
    tables: dict[tuple[int, ...], Sequence[Row[V]]] = {}
    rows: Sequence[Row[V]] = ()
    for counts in product(*(range(len(kind) + 1) for kind in kinds)):
        present = [i for i, count in enumerate(counts) if count]
        if sum(counts) < 2:
            tables[counts] = kinds[present[0]][0].rows if present else ()
            continue
        table: dict[Record, Row[V]] = {}
        for i in present:
            rest = tables[(*counts[:i], counts[i] - 1, *counts[i + 1 :])]
            join(rules, node, rest, kinds[i][counts[i] - 1].rows, table)
        rows = tables[counts] = list(table.values())
        covered = chain.from_iterable(one.children for i in present for one in kinds[i][: counts[i]])
        rules.built(node, covered, rows, sum(counts) == len(operands))
    return rows


def join(
    rules: Rules[V], node: int, xs: Sequence[Row[V]], ys: Sequence[Row[V]], table: dict[Record, Row[V]]
) -> None:
    """Put each y to the right of each x, and close the face between them."""
    groups: dict[tuple[int, Pole, Pole], list[Row[V]]] = {}
    for y in ys:
        groups.setdefault((total(y.left), y.low, y.high), []).append(y)
    rules.work.spend(len(ys) + 2 * len(xs) * len(groups))
    for x, ((level, low, high), group) in product(xs, groups.items()):
        (u, v), facing = x.poles, level + total(x.right)
        below, above = _opened(rules, u, x.low, low), _opened(rules, v, x.high, high)
        if rules.observer is not None and not (below and above):
            for y in group:
                rules.overweight(node, (x, y), v if below else u)
        for (a, new_low), (b, new_high) in product(below, above):
            upward = abs(facing + total(a + b)) == 2
            if upward:
                rules.work.spend(3 * len(group))
            for y in group if upward or rules.observer is not None else ():
                word = a + x.right + b + y.left[::-1]
                at = rules.under(a, u) + x.right_at + rules.under(b, v) + y.left_at[::-1]
                if not upward:
                    rules.unbalanced(node, (x, y), word, at)
                    continue
                face = rules.face(word, at)
                tally = x.tally.plus(y.tally).plus(face.tally)
                if rules.admits(node, tally, (x, y), face):
                    shape = x.poles, (x, y), {u: (0, 1), v: (1, 0)}, _large((u, 0), a, (v, 1), b), False
                    sides = x.left, y.right, x.left_at, y.right_at
                    rules.offer(
                        table, Row(*shape, node, "parallel", *sides, new_low, new_high, tally, (face,))
                    )


def _opened(rules: Rules[V], v: V, left: Pole, right: Pole) -> list[tuple[str, Pole]]:
    """Label the angle at a pole between two parts in each way that leaves its weight at most 2."""
    weight = left.weight + right.weight
    return [
        (sign, Pole(left.left_out, right.right_out, weight + WEIGHT[sign]))
        for sign in rules.signs(v, left.right_out, right.left_out)
        if weight + WEIGHT[sign] <= 2
    ]


def _large(low: tuple[V, int], a: str, high: tuple[V, int], b: str) -> tuple[tuple[V, int], ...]:
    return (low,) * (a == "+") + (high,) * (b == "+")


def root(rules: Rules[V], rows: Sequence[Row[V]], reference: Row[V]) -> list[Row[V]]:
    """Add the reference edge on the right, and close the last face with both poles at weight 2."""
    table: dict[Record, Row[V]] = {}
    join(rules, ROOT, rows, [reference], table)
    rules.built(ROOT, (), list(table.values()), False)
    closed = [row for x in table.values() for row in _closed(rules, x)]
    rules.built(ROOT, (), closed, True)
    return closed


def _closed(rules: Rules[V], x: Row[V]) -> Iterator[Row[V]]:
    u, v = x.poles
    below, above = (
        [sign for sign in rules.signs(w, pole.left_out, pole.right_out) if pole.weight + WEIGHT[sign] == 2]
        for w, pole in ((u, x.low), (v, x.high))
    )
    if not (below and above):
        rules.overweight(ROOT, (x,), v if below else u)
        return
    # All vertices now weigh 2, so by Euler's formula this face is upward, and outer unless another is.
    a, b = below[0], above[0]
    face = rules.face(a + x.left + b, rules.under(a, u) + x.left_at + rules.under(b, v))
    tally = x.tally.plus(face.tally)
    if rules.admits(ROOT, tally, (x,), face):
        yield replace(
            x,
            parts=(x,),
            around={u: (0,), v: (0,)},
            large=_large((u, 0), a, (v, 0), b),
            step="root",
            low=x.low._replace(weight=2),
            high=x.high._replace(weight=2),
            tally=tally,
            faces=(face,),
        )
