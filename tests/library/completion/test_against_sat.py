"""Minima of graphs too large for the search over added edges, against a SAT model."""

from itertools import product
from random import Random

import networkx as nx
import pytest

from support.sat_completion import sat_minimum
from upward.completion import st_completion, upward_planarity
from upward.generators import random_triangulation

# The cheaper of two look-alike states of an R-node must be the one that is kept.
CHEAPER_STATE = "0-9 0-4 0-6 0-10 1-6 1-11 1-12 2-8 2-5 2-7 3-9 3-8 4-10 4-12 5-7 5-10 5-11 6-9 7-9 8-9 8-11"


def digraph(text):
    return nx.DiGraph(edge.split("-") for edge in text.split())


def size(graph):
    answer = st_completion(graph)
    return len(answer.added) if answer else None


def test_the_two_oracles_agree(oracle):
    graphs = [*oracle.all_dags(4), *(oracle.random_dag(7, seed, seed % 2) for seed in range(20))]
    minima = [oracle.minimum(graph) for graph in graphs]
    assert [sat_minimum(graph) for graph in graphs] == minima
    assert set(minima) >= {None, 0, 1, 2, 3}


def test_an_r_node_keeps_the_cheaper_state():
    assert size(digraph(CHEAPER_STATE)) == sat_minimum(digraph(CHEAPER_STATE)) == 5


def thinned_triangulation(n, seed, *, biconnected):
    """An upward planar graph with R-nodes, and with 1.5 edges a vertex where it can be thinned so far."""
    graph = random_triangulation(n, seed).to_networkx()
    edges = sorted(graph.edges)
    for edge in Random(seed).sample(edges, len(edges)):
        if graph.number_of_edges() > 1.5 * n:
            graph.remove_edge(*edge)
            if biconnected and not nx.is_biconnected(nx.Graph(graph)):
                graph.add_edge(*edge)
    return graph


@pytest.mark.parametrize("biconnected", [True, False])
def test_upward_planar_graphs(biconnected):
    beyond_counting = 0
    for seed, n in enumerate([10] * 6 + [13] * 6 + [16] * 2 + [20]):
        graph = thinned_triangulation(n, seed, biconnected=biconnected)
        least = sat_minimum(graph)
        assert size(graph) == least, seed
        assert not least or not st_completion(graph, least - 1)
        switches = (sum(not row for row in rows.values()) for rows in (graph.pred, graph.succ))
        beyond_counting += least > max(switches) - 1
    assert beyond_counting


@pytest.mark.parametrize("upside_down", [False, True])
def test_a_block_that_must_go_round_the_others(upside_down):
    """When x lies on this block's outer face, it does so between two out-edges. The others must fit there."""
    wrapping = digraph("s-a s-b s-d s-t a-t a-d a-x a-b x-b x-d")
    # It has more edges, so the search starts from it.
    larger = digraph("0-1 0-2 0-3 0-4 0-5 0-6 1-2 2-3 3-4 4-5 5-6")
    thirds = [
        nx.DiGraph(),
        digraph("x-y"),
        digraph("y-x"),
        nx.relabel_nodes(wrapping, {v: v * 2 for v in "sabdt"}),
    ]
    answers = set()
    for joint, third in product("036", thirds):
        graph = nx.compose_all([wrapping, nx.relabel_nodes(larger, {joint: "x"}), third])
        graph = graph.reverse() if upside_down else graph
        least, drawing = sat_minimum(graph), upward_planarity(graph)
        assert size(graph) == least and bool(drawing) == (least is not None)
        assert all(check.passed for check in drawing.check())
        answers.add(bool(drawing))
    assert answers == {True, False}


@pytest.mark.parametrize("n", [12, 20])
def test_planar_graphs_that_may_not_be_upward(oracle, n):
    graphs = [oracle.random_dag(n, seed, seed % 2) for seed in range(48 // n)]
    minima = [sat_minimum(graph) for graph in graphs]
    assert [size(graph) for graph in graphs] == minima
    assert [bool(upward_planarity(graph)) for graph in graphs] == [least is not None for least in minima]
    assert None in minima
