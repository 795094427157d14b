"""``polyline`` on digraphs that are no st-graphs."""

from functools import cmp_to_key
from itertools import combinations
from random import Random

import networkx as nx
import pytest

import upward
from support.contract import refusal, solved
from support.geometry import is_upward_planar
from upward.bitonic import polyline_drawing
from upward.bitonic.polyline import Completed
from upward.completion import blocks
from upward.generators import random_st_graph


def pieces(edges, result):
    """Return the straight pieces of a drawing, and the place of each corner."""
    bends = {tuple(bend["edge"]): bend["at"] for bend in result["bends"]}
    parts = [[(u, (u, v)), ((u, v), v)] if (u, v) in bends else [(u, v)] for u, v in edges]
    return [piece for part in parts for piece in part], result["positions"] | bends


def assert_drawn(instance):
    result = solved("polyline", instance)
    assert is_upward_planar(*pieces(instance["edges"], result))
    assert len(result["bends"]) <= max(0, len(result["positions"]) - 3)
    return result


def test_exactly_the_upward_planar_graphs_are_drawn(oracle):
    for graph in [*oracle.all_dags(5), *(oracle.random_dag(8, seed, False) for seed in range(60))]:
        if oracle.minimum(graph) is None:
            assert refusal("polyline", oracle.instance_of(graph)).code == "wrong-class"
        else:
            assert_drawn(oracle.instance_of(graph))


def random_drawing(seed):
    """Points of a small grid, so that many are level or in line, with edges added while they fit."""
    rng = Random(seed)
    grid = [[x, y] for x in range(6) for y in range(6)]
    at = {str(i): point for i, point in enumerate(rng.sample(grid, rng.randint(2, 14)))}
    pairs = [sorted(pair, key=lambda v: at[v][1]) for pair in combinations(at, 2)]
    edges = []
    for pair in rng.sample(pairs, rng.randint(1, len(pairs))):
        if is_upward_planar([*edges, pair], at):
            edges.append(pair)
    return {"vertices": list(at), "edges": edges, "positions": at}


def fans(edges, at):
    """For each vertex, its neighbours above and below from left to right."""

    def name(corner, v):
        return corner if isinstance(corner, str) else corner[corner[0] == v]

    def fan(v, others, sign):
        def turn(a, b):
            (x, y), p, q = at[v], at[a], at[b]
            return sign * ((p[0] - x) * (q[1] - y) - (p[1] - y) * (q[0] - x))

        return [name(w, v) for w in sorted(others, key=cmp_to_key(turn))]

    return {
        v: (fan(v, [b for a, b in edges if a == v], 1), fan(v, [a for a, b in edges if b == v], -1))
        for v in at
        if isinstance(v, str)
    }


def test_a_drawing_keeps_its_embedding_with_no_search(monkeypatch):
    monkeypatch.delattr(blocks.UpwardTest, "run")
    for seed in range(150):
        instance = random_drawing(seed)
        result = assert_drawn(instance)
        assert fans(*pieces(instance["edges"], result)) == fans(instance["edges"], instance["positions"])


def test_lists_that_agree_with_the_drawing_leave_its_sources_where_they_are():
    for seed in range(60):
        instance = random_drawing(seed)
        drawn = fans(instance["edges"], instance["positions"])
        result = assert_drawn(instance | {"successors": {v: up for v, (up, _) in drawn.items()}})
        assert fans(*pieces(instance["edges"], result)) == drawn


@pytest.mark.parametrize("mirror", [1, -1])
def test_lists_that_can_be_drawn_are_kept_even_against_the_positions(mirror):
    for seed in range(100):
        instance = random_drawing(seed)
        lists = {v: up[::mirror] for v, (up, _) in fans(instance["edges"], instance["positions"]).items()}
        if seed % 2:
            del instance["positions"]
        result = assert_drawn(instance | {"successors": lists})
        assert {v: up for v, (up, _) in fans(*pieces(instance["edges"], result)).items()} == lists
        assert {v: result["successors"].get(v, []) for v in lists} == lists


def test_the_lists_of_any_part_of_an_st_graph_are_kept():
    """The sources of such a part often stand far from the other tails of their edges."""
    for seed in range(200):
        rng, graph = Random(seed), random_st_graph(10 + seed % 6, seed)
        lists = {u: [v for v in row if rng.random() > 0.3] for u, row in graph.successors.items()}
        edges = [[u, v] for u in lists for v in lists[u]]
        result = assert_drawn({"vertices": list(lists), "edges": edges, "successors": lists})
        assert {v: result["successors"].get(v, []) for v in lists} == lists, seed


def test_lists_that_cannot_be_drawn_give_way():
    lists = {"s": ["a", "b", "c"], "a": ["c"], "b": ["t"], "c": ["t"], "x": ["t"]}
    result = assert_drawn({"successors": lists, "edges": [[u, v] for u in lists for v in lists[u]]})
    assert result["successors"]["s"][1] != "b"


def test_positions_that_are_no_drawing_are_ignored():
    instance = {"edges": [["a", "c"], ["b", "c"]]}
    assert assert_drawn(instance | {"positions": {v: [0, 0] for v in "abc"}}) == assert_drawn(instance)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("ab bc ca xa ya", "cycle"),
        ("ax ay az bx by bz cx cy cz", "not-planar"),
        ("sa sb sc sd ab ac ad bc bd cd", "not-planar"),
        ("sa sb sc ab bc ac at bt ct", "wrong-class"),
        ("sa sb sc ab bc ac at bt ct xt", "wrong-class"),
    ],
)
def test_refusals_have_the_most_telling_code(text, code):
    error = refusal("polyline", {"edges": [list(edge) for edge in text.split()]})
    assert error.code == code
    if code == "wrong-class":
        assert sorted(map("".join, error.witness["edges"])) == sorted(text.split()[:9])


def test_lists_must_name_the_edges():
    instance = {"edges": [["a", "c"], ["b", "c"]], "successors": {"a": ["c"], "b": ["a"]}}
    assert refusal("polyline", instance).witness == ["b"]


def test_the_typed_function_reports_the_edges_it_added():
    graph, events = nx.DiGraph([(1, 3), (2, 3)]), []
    drawing = polyline_drawing(graph, positions={1: (9, 0), 2: (0, 1), 3: (4, 2)}, observer=events.append)
    assert sorted(drawing.positions) == [1, 2, 3]
    assert events[0] == Completed(((1, 2),), upward.embed(successors={1: [2, 3], 2: [3]}))


@pytest.mark.parametrize(("task", "module"), [("st-completion", "complete"), ("polyline", "spanning")])
def test_a_search_takes_only_so_many_vertices(monkeypatch, task, module):
    monkeypatch.setattr(f"upward.completion.{module}.MAX_VERTICES", 2)
    error = refusal(task, {"edges": [["a", "c"], ["b", "c"]]})
    assert (error.code, error.witness["limit"], error.witness["size"]) == ("too-large", 2, 3)
