"""Algorithm 1: the table over the elements of the decomposition, and the path behind each cell."""

from __future__ import annotations

from dataclasses import dataclass
from operator import attrgetter
from typing import Generic

import networkx as nx

from upward.embedding import StGraph, embed
from upward.embedding.stgraph import Side, V
from upward.hamiltonian.candidates import candidate_costs, explained
from upward.hamiltonian.events import CellFilled, CellTraced, PathExtended
from upward.hamiltonian.polygons import polygon_decomposition, shared_part
from upward.hamiltonian.shapes import SIDES, Candidate, Cell, Free, Polygon
from upward.observer import Observer

_COST = attrgetter("cost")


@dataclass(frozen=True)
class Table(Generic[V]):
    """``rows[i][side]`` is the cheapest path through elements 0 to i that ends from that side."""

    elements: list[Polygon[V] | Free[V]]
    rows: list[dict[Side, Cell]]

    def path(self, index: int = -1, side: Side | None = None, *, observer: Observer | None = None) -> list[V]:
        """Return the path behind a cell; by default the cheaper one of the last row. Linear time."""
        index = range(len(self.rows))[index]
        last = self.rows[index]
        end: Side = side or ("left" if last["left"].cost <= last["right"].cost else "right")
        chosen = []
        for i in range(index, -1, -1):
            cell = self.rows[i][end]
            if observer is not None:
                observer(CellTraced(i, end, cell))
            chosen.append(cell.candidate)
            end = cell.source
        return self._joined(chosen[::-1], observer)

    def _joined(self, chosen: list[Candidate | None], observer: Observer | None) -> list[V]:
        """Above a shared edge, what a candidate takes before that edge's head goes right after its tail."""
        trunk: list[V] = []
        detours: dict[V, tuple[V, ...]] = {}
        for i, (element, candidate) in enumerate(zip(self.elements, chosen, strict=False)):
            inserted: tuple[V, ...] = ()
            if isinstance(element, Free):
                appended: tuple[V, ...] = (element.vertex,)
            else:
                assert candidate is not None
                shared = shared_part(self.elements[i - 1], element) if i else ()
                whole = (element.source, *candidate.inner_order(element), element.sink)
                known = whole.index(shared[-1]) if shared else -1
                inserted, appended = whole[1 : max(known, 1)], whole[known + 1 :]
                detours[element.source] = inserted
            trunk += appended
            if observer is not None:
                observer(PathExtended(i, inserted, appended))
        path, pending = [], trunk[::-1]
        while pending:
            path.append(pending.pop())
            pending += detours.get(path[-1], ())[::-1]
        return path


def completion_table(graph: nx.DiGraph[V] | StGraph[V], *, observer: Observer | None = None) -> Table[V]:
    """Fill the table of Algorithm 1 for an outerplanar st-graph. O(n) time.

    A cell is the least of: a cell of the row below, plus a candidate that ends on the cell's side, plus 1
    if joining the two makes an added edge cross the edge that their polygons share (Lemma 16).

    Raises
    ------
    InputError
        As ``polygon_decomposition``.

    Examples
    --------
    >>> table = completion_table(embed(successors={"s": "atb", "a": "t", "b": "t"}))
    >>> table.rows[0]["left"].cost, table.path(0, "left")
    (1, ['s', 'b', 'a', 't'])
    """
    st = embed(graph)
    elements = polygon_decomposition(st, observer=observer)
    rows: list[dict[Side, Cell]] = []
    best: dict[Side, int] = {"left": 0, "right": 0}
    for i, element in enumerate(elements):
        part = shared_part(elements[i - 1], element) if i else ()
        shared = (part[0], part[1]) if len(part) == 2 else None
        if isinstance(element, Free):
            terms = dict.fromkeys(SIDES, tuple(Cell(side, best[side], None, 0) for side in SIDES))
        else:
            terms = _terms(element, _contenders(st, i, element, observer), best, shared)
        rows.append({side: min(terms[side], key=_COST) for side in SIDES})
        best = {side: cell.cost for side, cell in rows[-1].items()}
        if observer is not None:
            for side in SIDES:
                observer(CellFilled(i, side, rows[-1][side], terms[side], shared))
    return Table(elements, rows)


def _contenders(
    graph: StGraph[V], index: int, polygon: Polygon[V], observer: Observer | None
) -> list[Candidate]:
    """Return c1 and the cheapest c2 for each side."""
    contenders = []
    for end, costs in candidate_costs(graph, polygon).items():
        if observer is not None:
            for split, cost in enumerate(costs):
                observer(explained(graph, index, polygon, Candidate(end, split, cost)))
        contenders.append(Candidate(end, 0, costs[0]))
        if len(costs) > 1:
            split = min(range(1, len(costs)), key=costs.__getitem__)
            contenders.append(Candidate(end, split, costs[split]))
    return contenders


def _terms(
    polygon: Polygon[V], contenders: list[Candidate], best: dict[Side, int], shared: tuple[V, V] | None
) -> dict[Side, tuple[Cell, ...]]:
    head_side = None if shared is None else "left" if polygon.left[1] == shared[1] else "right"
    return {
        end: tuple(
            Cell(source, best[source], candidate, int(source == head_side != candidate.start))
            for candidate in contenders
            if candidate.end == end
            for source in SIDES
        )
        for end in SIDES
    }
