"""Recognition and ordering (Algorithm 1, Theorem 2)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic

import networkx as nx

from upward.bitonic.events import ExtraEdge, GapClassed
from upward.bitonic.gaps import gaps
from upward.embedding import StGraph, embed
from upward.embedding.orders import topological_order
from upward.embedding.stgraph import V
from upward.observer import Observer


@dataclass(frozen=True)
class Forbidden(Generic[V]):
    """Two paths that force the ranks of a vertex's successors to fall and later rise.

    Attributes
    ----------
    down
        A directed path from a successor to its left neighbour in the list.
    up
        A directed path from a successor, the same or further right, to its right neighbour.
    """

    vertex: V
    down: list[V]
    up: list[V]


def bitonic_ordering(
    graph: nx.DiGraph[V] | StGraph[V], *, observer: Observer | None = None
) -> list[V] | Forbidden[V]:
    """Return an st-ordering in which each successor list rises and then falls, or why there is none.

    Paths fix the direction of some gaps. If no list has a down gap before an up gap, an extra edge across
    each open gap points it at the list's peak, and any topological order will do [1, Theorem 2]. This
    takes O(n) time. The answer belongs to the embedding: pass an ``StGraph`` to choose it.

    Raises
    ------
    InputError
        If the graph is no planar st-graph; see ``embed``.

    Examples
    --------
    >>> bitonic_ordering(embed(successors={"s": "abc", "b": "a", "a": "t", "c": "t"}))
    ['s', 'c', 'b', 'a', 't']
    >>> bitonic_ordering(embed(successors={"s": "abt", "b": "at", "a": "t"}))
    Forbidden(vertex='s', down=['b', 'a'], up=['b', 't'])

    References
    ----------
    .. [1] Gronemann, "Bitonic st-orderings for Upward Planar Graphs".
    """
    st = embed(graph)
    heads = dict(st.successors)
    for u in st.vertices:
        row = st.successors[u]
        if len(row) < 2:
            continue
        last_down = None
        for i, kind in enumerate(gaps(st, u)):
            if observer is not None:
                observer(GapClassed(u, i, kind, last_down is not None))
            if kind == "down":
                last_down = i
            elif kind == "open":
                tail, head = (row[i], row[i + 1]) if last_down is None else (row[i + 1], row[i])
                # A vertex borders one face on each side, so its list is copied at most twice.
                heads[tail] = [*heads[tail], head]
                if observer is not None:
                    observer(ExtraEdge(u, i, tail, head))
            elif last_down is not None:
                down = st.outermost_path(row[last_down + 1], row[last_down], "left")
                return Forbidden(u, down, st.outermost_path(row[i], row[i + 1], "right"))
    return topological_order(heads, observer)
