"""Checks on 2-page book embeddings. A stop of the spine is (v,) for a vertex and (u, v) for a crossing."""

from collections.abc import Hashable, Mapping, Sequence
from itertools import pairwise
from typing import TypeVar

from upward.checks.verdict import Check, unless

V = TypeVar("V", bound=Hashable)


def check_book(
    successors: Mapping[V, Sequence[V]],
    spine: Sequence[tuple[V, ...]],
    arcs: Sequence[tuple[tuple[V, V], Sequence[str]]],
    predecessors: Mapping[V, Sequence[V]] | None = None,
) -> list[Check]:
    """The book is upward and planar, and shows the lists from left to right. Every vertex must be a key."""
    height = {stop[0]: i for i, stop in enumerate(spine) if len(stop) == 1}
    vias: dict[tuple[V, ...], list[int]] = {}
    for i, stop in enumerate(spine):
        if len(stop) != 1:
            vias.setdefault(stop, []).append(i)
    pages = dict(arcs)
    whole = (
        height.keys() == successors.keys()
        and len(height) + sum(map(len, vias.values())) == len(spine)
        and len(pages) == len(arcs) == sum(map(len, successors.values()))
        and all((u, v) in pages for u, row in successors.items() for v in row)
        and vias.keys() <= pages.keys()
    )
    if not whole:
        return [Check("book holds the graph", False)]
    routes = {(u, v): [height[u], *vias.get((u, v), ()), height[v]] for u, v in pages}
    broken = (list(edge) for edge, route in routes.items() if not _climbs(route, pages[edge]))
    upward = unless("arcs point up, changing page at crossings", next(broken, None))
    if not upward.passed:
        return [upward]
    turned = [
        u
        for u, row in successors.items()
        if not _fans_out([(pages[u, v][0], routes[u, v][1] - height[u]) for v in row])
    ] + [
        v
        for v, row in (predecessors or {}).items()
        if not _fans_out([(pages[u, v][-1], height[v] - routes[u, v][-2]) for u in row])
    ]
    return [
        Check("book holds the graph", True),
        upward,
        unless("no two arcs cross", _clash(routes, pages, "L") or _clash(routes, pages, "R")),
        unless("embedding is kept", turned[:1] or None),
    ]


def _climbs(route: Sequence[int], pages: Sequence[str]) -> bool:
    alternating = pages and list(pages) == [*(("RL" if pages[0] == "R" else "LR") * len(pages))][: len(pages)]
    return (
        bool(alternating) and len(pages) == len(route) - 1 and route[0] < route[1] and route[-2] < route[-1]
    )


def _fans_out(ends: Sequence[tuple[str, int]]) -> bool:
    """From left to right, arcs at one vertex shrink on the left page and then grow on the right."""
    return all(a < b for a, b in pairwise(-span if page == "L" else span for page, span in ends))


def _clash(
    routes: Mapping[tuple[V, V], Sequence[int]], pages: Mapping[tuple[V, V], Sequence[str]], page: str
) -> list[list[V]] | None:
    pieces = [
        (route[i], -route[i + 1], edge)
        for edge, route in routes.items()
        for i, on in enumerate(pages[edge])
        if on == page
    ]
    around: list[tuple[int, tuple[V, V]]] = []
    for low, minus_high, edge in sorted(pieces, key=lambda piece: piece[:2]):
        while around and around[-1][0] <= low:
            around.pop()
        if around and around[-1][0] < -minus_high:
            return [list(around[-1][1]), list(edge)]
        around.append((-minus_high, edge))
    return None
