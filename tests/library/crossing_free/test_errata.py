"""Where the library departs from Mchedlidze and Symvonis's paper on crossing-free completion."""

from itertools import combinations, pairwise, product

import networkx as nx

from support.contract import refusal, solved
from support.graphs import all_successor_lists, edges_of
from support.spines import fewest_crossings, lists_of
from upward import embed
from upward.embedding import inner_faces
from upward.geometry.drawing import drawing_fault
from upward.hamiltonian import crossing_free_completion, embedded_n
from upward.hamiltonian.nfree import starting_side
from upward.scheduling import chain_cover, setup_schedule

MEDIAN = lists_of("s: a t b; a: t; b: t")


def lemma_3(graph, outer):
    """Return the cheapest schedule under the paper's matrix, with or without the outer face."""
    borders = [(face.left, face.right) for face in inner_faces(graph)]
    borders += [(graph.border("left"), graph.border("right"))] * outer
    free = {*graph.edges(), *(p for a, b in borders for p in [*product(a, b), *product(b, a)])}
    return setup_schedule(graph, lambda u, v: int((u, v) not in free))


def test_erratum_series_parallel_graphs_can_have_both_ns():
    graph = embed(successors=MEDIAN)
    assert embedded_n(graph) and embedded_n(graph, mirror=True) and fewest_crossings(MEDIAN) == 1


def test_erratum_theorem_2_adds_an_edge_only_to_weak_rhombi():
    assert crossing_free_completion(embed(successors=lists_of("s: a t; a: t")), method="n-free").added == []
    for graph in (embed(successors=lists) for lists in all_successor_lists(5)):
        if starting_side(graph.successors, graph.predecessors):
            rhombi = sum(len(face.left) > 2 < len(face.right) for face in inner_faces(graph))
            assert len(crossing_free_completion(graph, method="n-free").added) == rhombi


def test_erratum_theorem_3_a_face_can_have_two_tops():
    at = {
        "b": (8, 0),
        "q": (0, 1),
        "i": (6, 2),
        "x": (4, 4),
        "y": (4, 6),
        "j": (2, 8),
        "p": (-2, 10),
        "z": (10, 12),
    }
    lists = lists_of("b: i z; i: x; q: p x; y: j z; j: p")
    assert drawing_fault(lists, at) is None
    # Around the inner face, x → z and b → y have alternating ends, so they cross however they are drawn.
    (ring,) = nx.cycle_basis(nx.Graph(edges_of(lists)))
    low, high = sorted(map(ring.index, "xz"))
    assert (low < ring.index("b") < high) != (low < ring.index("y") < high)
    instance = {"successors": lists, "positions": {v: list(p) for v, p in at.items()}}
    assert solved("crossing-free", instance, method="n-free")["exists"]


def test_erratum_theorem_3_a_sink_on_the_outer_face_may_point_inward():
    dart = lists_of("a: t x; b: y t; y: x")
    at = {"a": [-2, 0], "b": [2, 0], "y": [1, 1], "x": [0, 2], "t": [0, 4]}
    assert solved("crossing-free", {"successors": dart, "positions": at}, method="n-free")["exists"]
    joined = [*edges_of(dart), ("S", "a"), ("S", "b"), ("x", "T"), ("t", "T")]
    assert refusal("crossing-free", {"edges": [list(edge) for edge in joined]}).code == "not-planar"


def test_erratum_a_no_for_one_enlargement_proves_nothing():
    star = {
        "successors": {"s": ["a", "t", "b"]},
        "positions": {"s": [0, 0], "a": [-1, 1], "t": [0, 2], "b": [1, 1]},
    }
    assert solved("crossing-free", star, method="width")["exists"]
    assert not solved("crossing-free", {"successors": MEDIAN})["exists"]


def test_erratum_width_is_an_antichain_not_an_independent_set():
    path = nx.DiGraph(pairwise("sat"))
    assert any(not path.has_edge(u, v) for u, v in combinations("sat", 2))
    assert chain_cover(path).width == 1


def test_erratum_lemma_3_holds_for_inner_faces_only():
    assert lemma_3(embed(successors=MEDIAN), outer=True).cost == 0 < fewest_crossings(MEDIAN)
    for lists in all_successor_lists(5):
        assert (lemma_3(embed(successors=lists), outer=False).cost == 0) == (fewest_crossings(lists) == 0)


def test_erratum_a_schedule_of_cost_zero_may_zigzag():
    graph = embed(successors=lists_of("s: a x; a: b; b: t; x: y; y: t"))
    (face,) = inner_faces(graph)
    added = [pair for pair in pairwise("saxbyt") if pair not in graph.edges()]
    assert len(added) == 3 and all((u in face.left) != (v in face.left) for u, v in added)
    assert len(crossing_free_completion(graph, method="width").added) == 1
