from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.contract import refusal
from upward.embedding import planarity
from upward.embedding.left_right import has_rotation, planar_rotation
from upward.generators import random_triangulation


def assert_judged_right(edges):
    """networkx gives the verdict, and checks the rotation by Euler's formula."""
    graph = nx.Graph(edges)
    rotation = planar_rotation(edges)
    assert has_rotation(edges) == (rotation is not None) == nx.is_planar(graph)
    if rotation is not None:
        assert {v: sorted(row) for v, row in rotation.items()} == {
            v: sorted({*graph[v]} - {v}) for v in graph
        }
        embedding = nx.PlanarEmbedding()
        embedding.set_data(rotation)
        embedding.check_structure()


def test_every_graph_on_up_to_seven_vertices():
    for graph in nx.graph_atlas_g():
        assert_judged_right(list(graph.edges))


@given(st.integers(5, 60), st.randoms(use_true_random=True))
def test_nearly_planar_graphs_with_loops_and_repeats(n, rng):
    whole = nx.convert_node_labels_to_integers(random_triangulation(n, rng.randrange(999)).to_networkx())
    for extra in range(4):
        edges = rng.sample(list(whole.edges), rng.randint(n, 3 * n - 6))
        assert_judged_right(edges + [(rng.randrange(n), rng.randrange(n)) for _ in range(extra)])


def test_a_deep_search_needs_no_recursion():
    assert len(planar_rotation(list(nx.ladder_graph(5000).edges))) == 10_000


@pytest.mark.parametrize(
    "graph",
    [
        nx.grid_2d_graph(20, 20, periodic=True),
        nx.circulant_graph(300, [1, 150]),
        nx.circulant_graph(151, [1, 2]),
        nx.gnm_random_graph(400, 800, seed=1),
    ],
    ids=["torus", "Möbius ladder", "Möbius strip", "random"],
)
def test_the_witness_in_a_large_graph_is_a_subdivision(graph):
    witness = nx.Graph(planarity.kuratowski_edges(list(graph.edges)))
    assert all(graph.has_edge(*edge) for edge in witness.edges)
    assert nx.is_connected(witness) and not nx.is_planar(witness)
    assert sorted(degree for _, degree in witness.degree if degree != 2) in ([3] * 6, [4] * 5)


def test_the_search_for_a_witness_has_a_limit(monkeypatch):
    monkeypatch.setattr(planarity, "MAX_WITNESS_STEPS", 20)
    error = refusal("bitonic", {"edges": [list(pair) for pair in combinations("sabct", 2)]})
    assert (error.code, error.witness["limit"]) == ("too-large", 20)
    assert "not planar" in error.message
