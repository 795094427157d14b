"""The lesson st-graphs tells the truth."""

import re
from itertools import combinations, islice

import networkx as nx
import pytest

from support.course import recorded
from support.films import attempt, filmed, right_answers
from support.graphs import linear_extensions
from support.outerplanar import reach
from upward import InputError, embed
from upward.generators import random_st_graph
from upward_app.scene.markup import to_plain

GRAPHS = [random_st_graph(2 + seed, seed, density=0.3 + seed % 3 / 4) for seed in range(12)]


def walked(graph, u, v, turn):
    """Follow an edge, and then always the first or the last edge up."""
    path = [u, v]
    while graph.successors[path[-1]]:
        path.append(graph.successors[path[-1]][turn])
    return path


@pytest.mark.parametrize("graph", GRAPHS)
def test_answers_and_captions(graph):
    run, film = filmed("st-graphs", graph)
    faces, ranked, choices = run.result["faces"], [], 0
    labels = ["L", *(f"f{i}" for i in range(1, len(faces) - 1)), "R"]
    for step in film.steps:
        kind, _, where = step.anchor.partition("-")
        caption = to_plain(step.caption).replace("\u00a0", " ")
        if kind == "list" and graph.successors[where]:
            assert f"S({where}) = {', '.join(graph.successors[where])}." in caption
            assert step.question is None or right_answers(step) == [graph.successors[where][0]]
        elif kind == "face":
            u, a, b = re.search(r"between (\w+) → (\w+) and \w+ → (\w+)", caption).groups()
            top = next(v for v in walked(graph, u, a, -1)[1:] if v in walked(graph, u, b, 0))
            assert right_answers(step) == [top] and caption.endswith(f"meet at {top}.")
        elif kind == "dual" and step.question:
            edge = re.search(r"(\w+)\u00a0→\u00a0(\w+)", to_plain(step.question.prompt)).groups()
            (i,) = (i for i, f in enumerate(faces) if edge in zip(f["left"], f["left"][1:], strict=False))
            assert right_answers(step) == [labels[i]] and labels[i] in caption
        elif kind == "rank":
            ready = {v for v in graph.vertices if v not in ranked and {*graph.predecessors[v]} <= {*ranked}}
            assert step.question is None or set(right_answers(step)) == ready
            assert where in ready and f"rank **{len(ranked) + 1}**" in step.caption
            assert caption.startswith("Only") == (len(ready) == 1 and bool(ranked))
            ranked.append(where)
            choices += len(ready) > 1
    assert ranked == run.result["order"]
    assert (f"a choice at {choices} step" if choices else "the only one") in film.steps[-1].caption


@pytest.mark.parametrize("graph", GRAPHS[1:7])
def test_the_challenge_wants_another_order_if_there_is_one(graph):
    own = filmed("st-graphs", graph)[0].result["order"]
    orders = [list(order) for order in islice(linear_extensions(graph.successors), 4)]
    for order in [own, *orders]:
        wanted = "valid" if order == own and len(orders) > 1 else "best"
        assert attempt("st-graphs", graph, order)["state"] == wanted
    assert attempt("st-graphs", graph, own[:-1])["state"] == "open"
    assert attempt("st-graphs", graph, [graph.source, graph.sink])["state"] == "invalid"


def test_the_exercises():
    graphs = (random_st_graph(10, seed) for seed in range(100))
    result = filmed("st-graphs", next(g for g in graphs if len(g.edges()) == 15))[0].result
    assert (len(result["faces"]), len(result["dual"])) == (8, 15)
    for graph in [*GRAPHS, recorded("st-graphs", "one-order")[0].graph]:
        above = reach(graph)
        chain = all(b in above[a] for a, b in combinations(graph.vertices, 2))
        assert chain == (len(list(islice(linear_extensions(graph.successors), 2))) == 1)
    almost = nx.DiGraph(edge for edge in combinations(range(1, 6), 2) if edge != (1, 5))
    assert nx.is_planar(almost)
    with pytest.raises(InputError):
        embed(almost)
