"""Hands each result of this subject to the independent checkers."""

from collections.abc import Callable
from functools import wraps
from itertools import pairwise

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
from upward.instance import Instance
from upward.task import Result


def _on_lists(
    check: Callable[[Instance, Result, Lists], list[Check]],
) -> Callable[[Instance, Result], list[Check]]:
    """Run a check on the echoed lists, once they are known to hold the instance's edges."""

    @wraps(check)
    def guarded(instance: Instance, result: Result) -> list[Check]:
        same = check_same_edges(instance.edges, result["successors"])
        lists = {v: result["successors"].get(v, []) for v in instance.heads}
        return [same, *check(instance, result, lists)] if same.passed else [same]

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


def _completion(instance: Instance, result: Result, lists: Lists, crossings: int) -> list[Check]:
    order, book = result["order"], result["book"]
    spine = [(stop,) if isinstance(stop, str) else tuple(stop["edge"]) for stop in book["spine"]]
    arcs = [((arc["edge"][0], arc["edge"][1]), arc["pages"]) for arc in book["arcs"]]
    gaps = [[u, v] for u, v in pairwise(order) if v not in lists.get(u, ())]
    return [
        check_topological(lists, instance.edges, order),
        Check("added edges complete the path", gaps == result["added"]),
        Check("spine follows the order", [stop[0] for stop in spine if len(stop) == 1] == order),
        Check("crossings are counted right", len(spine) - len(order) == crossings),
        *check_book(lists, spine, arcs, result.get("predecessors")),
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
    if result["exists"]:
        checks = _completion(instance, result, lists, 0)
        return [*checks, check_two_per_face(lists, result["added"])] if is_st else checks
    checks = [check_both_ns(lists, result["predecessors"])]
    if is_st and len(lists) <= MAX_RESEARCHED:
        checks.append(Check("a second search finds none", fewest_spine_crossings(lists) > 0))
    return checks
