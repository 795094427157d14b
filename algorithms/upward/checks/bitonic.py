"""Checks on bitonic orderings, forbidden configurations and split edges."""

from collections.abc import Hashable, Mapping, Sequence
from itertools import accumulate, pairwise
from typing import TypeVar

from upward.checks.orders import is_path
from upward.checks.verdict import Check, unless

V = TypeVar("V", bound=Hashable)


def check_bitonic(successors: Mapping[V, Sequence[V]], order: Sequence[V]) -> Check:
    """No successor ranks below both its neighbours in a list. The witness is [u, left, valley, right].

    Vertices that ``order`` leaves out count as later than all in it, so a partial order can be graded.
    """
    rank = {v: i for i, v in enumerate(order)}
    late = len(rank)
    valleys = (
        [u, a, b, c]
        for u, row in successors.items()
        for a, b, c in zip(row, row[1:], row[2:], strict=False)
        if rank.get(a, late) > rank.get(b, late) < rank.get(c, late)
    )
    return unless("every list rises, then falls", next(valleys, None))


def check_forbidden(
    successors: Mapping[V, Sequence[V]], vertex: V, down: Sequence[V], up: Sequence[V]
) -> list[Check]:
    """Two paths join neighbours in the vertex's list: one leftward, and further right one rightward."""
    paths = is_path(successors, down) and is_path(successors, up)
    gap = {pair: i for i, pair in enumerate(pairwise(successors.get(vertex, ())))}
    i, j = (gap.get((down[-1], down[0])), gap.get((up[0], up[-1]))) if paths else (None, None)
    return [
        Check("both paths are in the graph", paths),
        Check("a fall comes before a rise", i is not None and j is not None and i < j),
    ]


def check_fewest_splits(successors: Mapping[V, Sequence[V]], count: int) -> Check:
    """No smaller number of splits frees an embedded planar st-graph of its forbidden configurations.

    Paths are recognised by dominance, not by faces as the solver does: u reaches v exactly when it
    finishes later in both the leftmost and the rightmost depth-first search.
    """
    entered = {v for row in successors.values() for v in row}
    source = next(u for u in successors if u not in entered)
    left, right = _finish_times(successors, source, 1), _finish_times(successors, source, -1)
    needed = 0
    for row in successors.values():
        rises = [left[a] > left[b] and right[a] > right[b] for a, b in pairwise(row)]
        falls = [left[a] < left[b] and right[a] < right[b] for a, b in pairwise(row)]
        rises_after = list(accumulate(reversed(rises), initial=0))[::-1]
        needed += min(f + r for f, r in zip(accumulate(falls, initial=0), rises_after, strict=True))
    return Check("no fewer splits would do", count == needed, None if count == needed else needed)


def _finish_times(successors: Mapping[V, Sequence[V]], source: V, direction: int) -> dict[V, int]:
    finished: dict[V, int] = {}
    stack = [(source, iter(successors[source][::direction]))]
    while stack:
        for v in stack[-1][1]:
            if v not in finished:
                stack.append((v, iter(successors.get(v, ())[::direction])))
                break
        else:
            finished[stack.pop()[0]] = len(finished)
    return finished
