"""The st-Polygon decomposition, against reachability."""

import copy
from itertools import combinations, pairwise

import pytest

import upward
from support.contract import refusal, solved
from support.outerplanar import all_outerplanar, graph_of, lists_of, reach
from upward.generators.completions import random_outerplanar
from upward.hamiltonian import Free, Polygon, polygon_decomposition
from upward.hamiltonian.events import PolygonGrown
from upward.hamiltonian.polygons import shared_part
from upward.hamiltonian.rhombus import rhombi

TOWER = "s: a; a: b c; b: d; c: d g e; d: g; e: g; g: h t; h: t"


def members(element):
    return {element.vertex} if isinstance(element, Free) else {*element.left, *element.right}


def assert_decomposed(graph):
    events, above = [], reach(graph)
    elements = polygon_decomposition(graph, observer=events.append)
    polygons = [e for e in elements if isinstance(e, Polygon)]
    assert [(p.source, p.sink, p.strong) for p in polygons] == [
        (r.source, r.sink, r.strong) for r in rhombi(graph)
    ]
    left, right = graph.border("left"), graph.border("right")
    for p in polygons:
        between = {v for v in above[p.source] if p.sink in above[v]} - {p.source, p.sink}
        assert list(p.left[1:-1]) == [v for v in left if v in between]
        assert list(p.right[1:-1]) == [v for v in right if v in between]
    covered = {v for p in polygons for v in members(p)}
    assert sorted(e.vertex for e in elements if isinstance(e, Free)) == sorted(above.keys() - covered)
    sources = [e.vertex if isinstance(e, Free) else e.source for e in elements]
    assert all(v in above[u] for u, v in pairwise(sources))
    for below, over in pairwise(elements):
        assert set(shared_part(below, over)) == members(below) & members(over)
    across = {(u, v) for u, v in graph.edges() if not ({u, v} <= set(left) or {u, v} <= set(right))}
    for event in (e for e in events if isinstance(e, PolygonGrown)):
        rim = {*pairwise(event.polygon.left), *pairwise(event.polygon.right)}
        assert {event.lower, event.upper} - {None} == rim & across


def test_every_small_graph():
    for graph in all_outerplanar(7):
        assert_decomposed(graph)


@pytest.mark.parametrize("density", [0, 0.5, 1])
def test_random_towers(density):
    for seed in range(60):
        graph = random_outerplanar(1 + seed, seed, density=density, side=1 + seed % 4)
        assert len(graph) == 1 + seed
        assert_decomposed(graph)
        solved("polygons", {"successors": graph.successor_lists()})


def test_an_inner_vertex_is_named():
    error = refusal("polygons", {"successors": lists_of("s: a b c; a: t; b: t; c: t")})
    assert (error.code, error.witness) == ("wrong-class", ["b"])


def test_the_checker_rejects_spoiled_decompositions():
    instance = {"successors": lists_of(TOWER)}
    result = solved("polygons", instance)
    elements = result["elements"]
    spoiled = [elements[:i] + elements[i + 1 :] for i in range(len(elements))]
    for i, j in combinations(range(len(elements)), 2):
        spoiled.append(swapped := list(elements))
        swapped[i], swapped[j] = swapped[j], swapped[i]
    for change in ({"strong": True}, {"left": elements[1]["right"], "right": elements[1]["left"]}):
        spoiled.append([elements[0], elements[1] | change, *elements[2:]])
    for wrong in spoiled:
        assert not all(c.passed for c in upward.check("polygons", instance, result | {"elements": wrong}))


def test_the_checker_rejects_a_polygon_that_could_grow():
    instance = {"successors": lists_of("s: a b c; a: b; b: t; c: t")}
    result = copy.deepcopy(solved("polygons", instance))
    result["elements"][0]["left"].remove("a")
    result["elements"].append({"free": "a"})
    assert [c.claim for c in upward.check("polygons", instance, result) if not c.passed] == [
        "polygons are maximal"
    ]


def test_erratum_neighbouring_polygons_may_share_nothing():
    graph = graph_of("s: a b; a: c; b: c d; c: e d; d: e f; e: t; f: t")
    assert len(graph.border("left")) + len(graph.border("right")) == len(graph) + 2  # No cut vertex
    below, above = polygon_decomposition(graph)
    assert (members(below), members(above)) == (set("sabc"), set("deft"))
