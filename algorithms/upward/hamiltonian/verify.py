"""Hands each result of this subject to the independent checkers."""

from collections.abc import Callable
from functools import wraps
from itertools import pairwise

import networkx as nx

from upward.checks import Check
from upward.checks.books import check_book
from upward.checks.completions import (
    MAX_RESEARCHED,
    Lists,
    check_both_ns,
    check_elements,
    check_rhombus,
    check_two_per_face,
    fewest_spine_crossings,
)
from upward.checks.orders import check_same_edges, check_topological
from upward.checks.spines import MAX_NESTED, check_nesting, drawn_lists, has_plain_book, undirected
from upward.geometry.exact import to_grid
from upward.instance import Instance
from upward.task import Result


def _on_lists(
    check: Callable[[Instance, Result, Lists], list[Check]],
) -> Callable[[Instance, Result], list[Check]]:
    """Run a check on the echoed lists, once they are known to hold the instance's edges in its order."""

    @wraps(check)
    def guarded(instance: Instance, result: Result) -> list[Check]:
        same = check_same_edges(instance.edges, result["successors"])
        lists = {v: result["successors"].get(v, []) for v in instance.heads}
        if not same.passed:
            return [same]
        turned = [
            u for u, row in (instance.successors or {}).items() if [*dict.fromkeys(row)] != lists.get(u)
        ]
        if turned:
            return [same, Check("lists are the given ones", False, turned)]
        return [same, *check(instance, result, lists)]

    return guarded


@_on_lists
def hamiltonian(instance: Instance, result: Result, lists: Lists) -> list[Check]:
    if not result["hamiltonian"]:
        return check_rhombus(lists, **result["rhombus"])
    path = result["path"]
    joined = all(v in lists.get(u, ()) for u, v in pairwise(path))
    return [check_topological(lists, instance.edges, path), Check("each step is an edge", joined)]


@_on_lists
def polygons(instance: Instance, result: Result, lists: Lists) -> list[Check]:
    return check_elements(lists, result["elements"])


def _completion(
    instance: Instance, result: Result, lists: Lists, crossings: int, predecessors: Lists | None = None
) -> list[Check]:
    order, book = result["order"], result["book"]
    spine = [(stop,) if isinstance(stop, str) else tuple(stop["edge"]) for stop in book["spine"]]
    arcs = [((arc["edge"][0], arc["edge"][1]), arc["pages"]) for arc in book["arcs"]]
    gaps = [[u, v] for u, v in pairwise(order) if v not in lists.get(u, ())]
    return [
        check_topological(lists, instance.edges, order),
        Check("added edges complete the path", gaps == result["added"]),
        Check("spine follows the order", [stop[0] for stop in spine if len(stop) == 1] == order),
        Check("crossings are counted right", len(spine) - len(order) == crossings),
        *check_book(lists, spine, arcs, predecessors),
    ]


@_on_lists
def hp_completion(instance: Instance, result: Result, lists: Lists) -> list[Check]:
    checks = _completion(instance, result, lists, result["crossings"])
    if len(lists) <= MAX_RESEARCHED:
        checks.append(
            Check("a second search finds no fewer", fewest_spine_crossings(lists) == result["crossings"])
        )
    return checks


@_on_lists
def crossing_free(instance: Instance, result: Result, lists: Lists) -> list[Check]:
    is_st = len(lists) - len({v for _, v in instance.edges}) == sum(not row for row in lists.values()) == 1
    if not is_st:
        return _crossing_free_drawing(instance, result, lists)
    if result["exists"]:
        checks = _completion(instance, result, lists, 0)
        return [*checks, check_two_per_face(lists, result["added"])] if _hold(checks) else checks
    checks = [check_both_ns(lists, _arrivals(lists))]
    if len(lists) <= MAX_RESEARCHED:
        checks.append(Check("a second search finds none", fewest_spine_crossings(lists) > 0))
    return checks


def _hold(checks: list[Check]) -> bool:
    return all(check.passed for check in checks)


def _arrivals(lists: Lists) -> Lists:
    """Return an st-graph's predecessors from left to right, as a leftmost depth-first search meets them."""
    heads = {v for row in lists.values() for v in row}
    tails: dict[str, list[str]] = {v: [] for v in lists}
    stack = [(u, v) for u in lists if u not in heads for v in reversed(lists[u])]
    while stack:
        u, v = stack.pop()
        if not tails[v]:
            stack += [(v, w) for w in reversed(lists[v])]
        tails[v].append(u)
    return tails


def _crossing_free_drawing(instance: Instance, result: Result, lists: Lists) -> list[Check]:
    positions = instance.positions or {}
    at = dict(zip(positions, to_grid(positions.values()), strict=True))
    if not at.keys() >= lists.keys() or any(at[u][1] >= at[v][1] for u, v in instance.edges):
        return [Check("lists are those of the drawing", False)]
    successors, predecessors = drawn_lists(lists, at)
    checks = [Check("lists are those of the drawing", successors == lists)]
    connected = nx.is_connected(undirected(lists))
    if not result["exists"]:
        checks.append(check_both_ns(lists, predecessors))
        if connected and len(lists) <= MAX_RESEARCHED:
            checks.append(Check("a second search finds none", not has_plain_book(lists, predecessors)))
        return checks
    checks += _completion(instance, result, lists, 0, predecessors)
    if _hold(checks) and not connected and len(lists) <= MAX_NESTED:
        pages = {(arc["edge"][0], arc["edge"][1]): arc["pages"][0] for arc in result["book"]["arcs"]}
        checks.append(check_nesting(lists, at, result["order"], pages))
    return checks
