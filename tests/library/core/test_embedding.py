from collections import Counter
from itertools import combinations, pairwise, permutations, product

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.contract import refusal, solved
from support.geometry import is_upward_planar
from support.graphs import all_successor_lists, edges_of, st_graphs
from upward import InputError, embed
from upward.embedding import dual, inner_faces, st_ordering
from upward.embedding.planarity import kuratowski_edges
from upward.generators import random_triangulation
from upward.geometry.drawing import drawing_fault


def assert_kuratowski(edges):
    assert not nx.is_planar(nx.Graph(edges))
    assert all(nx.is_planar(nx.Graph(edges[:i] + edges[i + 1 :])) for i in range(len(edges)))


def test_the_enumeration_has_the_known_counts():
    assert list(Counter(map(len, all_successor_lists(6))).values()) == [1, 1, 3, 25, 376, 7822]


def is_plane(lists, source, sink):
    """Try all predecessor orders, and judge the rotation system by Euler's formula."""
    lists = lists | {sink: ["out"], "out": [source]}
    below = {v: [u for u in lists if v in lists[u]] for v in lists}
    wanted = 2 + len(edges_of(lists)) - len(lists)
    for orders in product(*map(permutations, below.values())):
        rotation = {v: [*lists[v], *order] for v, order in zip(below, orders, strict=True)}
        after = {(row[i - 1], v): (v, w) for v, row in rotation.items() for i, w in enumerate(row)}
        faces = 0
        while after:
            faces, dart = faces + 1, next(iter(after))
            while dart in after:
                dart = after.pop(dart)
        if faces == wanted:
            return True
    return False


def test_exactly_the_planar_orders_of_the_lists_are_accepted():
    graphs = {frozenset(edges_of(lists)): lists for lists in all_successor_lists(5) if len(lists) > 1}
    verdicts = Counter()
    for lists in list(graphs.values())[::9]:
        sink = next(v for v, row in lists.items() if not row)
        for rows in product(*map(permutations, lists.values())):
            shuffled = dict(zip(lists, map(list, rows), strict=True))
            try:
                accepted = embed(successors=shuffled).successors == shuffled
            except InputError as error:
                assert error.code == "bad-embedding"
                accepted = False
            assert accepted == is_plane(shuffled, "v0", sink)
            verdicts[accepted] += 1
    assert verdicts[True] and verdicts[False]


def test_a_found_embedding_is_outerplanar_when_one_is():
    for lists in all_successor_lists(5):
        known = embed(successors=lists)
        found = embed(known.to_networkx())
        assert sorted(found.edges()) == sorted(known.edges())
        assert known.inner_vertices() or not found.inner_vertices()


@given(st_graphs())
def test_faces_dual_and_orders(graph):
    edges, faces = graph.edges(), inner_faces(graph)
    assert len(faces) == len(edges) - len(graph) + 1
    for face in faces:
        assert set(face.left) & set(face.right) == {face.source, face.sink}
    whole = dual(graph)
    assert not whole.faces[0].left and not whole.faces[-1].right
    assert {(face.source, face.sink) for face in (whole.faces[0], whole.faces[-1])} == {
        (graph.source, graph.sink)
    }
    for edge, (left, right) in whole.sides.items():
        assert left < right
        assert edge in pairwise(whole.faces[left].right) and edge in pairwise(whole.faces[right].left)
    assert whole.to_networkx().number_of_edges() == len(edges)
    first, second = st_ordering(graph), st_ordering(graph, "right")
    assert first == graph.vertices
    closure = nx.transitive_closure_dag(graph.to_networkx())
    for u, v in combinations(first, 2):
        assert closure.has_edge(u, v) == (second.index(u) < second.index(v))


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(0, 4)), min_size=2, max_size=7), st.randoms())
def test_the_sweep_agrees_with_comparing_all_pairs(points, rng):
    at = dict(enumerate(points))
    for _ in range(20):
        edges = [(u, v) for u in at for v in at if at[u][1] < at[v][1] and rng.random() < 0.35]
        heads = {u: [v for w, v in edges if w == u] for u in at}
        assert (drawing_fault(heads, at) is None) == is_upward_planar(edges, at)


DIAMOND = [["s", "a"], ["s", "b"], ["a", "t"], ["b", "t"]]


@pytest.mark.parametrize(("x", "row"), [(-0.1, ["a", "b"]), (0.1, ["b", "a"])])
def test_a_drawing_gives_the_embedding_unless_lists_do(x, row):
    instance = {"edges": DIAMOND, "positions": {"s": [0, 0], "a": [x, 1], "b": [0, 1], "t": [0, 2]}}
    assert solved("bitonic", instance)["successors"]["s"] == row
    lists = {"s": row[::-1], "a": ["t"], "b": ["t"]}
    assert solved("bitonic", instance | {"successors": lists})["successors"] == lists


def test_positions_that_are_no_drawing_are_ignored():
    found = solved("bitonic", {"edges": DIAMOND})
    for positions in ({"s": [0, 0]}, {"s": [0, 9], "a": [1, 1], "b": [0, 1], "t": [0, 2]}):
        assert solved("bitonic", {"edges": DIAMOND, "positions": positions}) == found


@pytest.mark.parametrize("given_as", ["edges", "successors"])
@pytest.mark.parametrize("pairs", ["sa ab bc ca ct", "sa aa at", "ab ba", "st ab ba", "st ab ba bt"])
def test_a_cycle_is_named(pairs, given_as):
    edges = [list(pair) for pair in pairs.split()]
    lists = {u: [v for w, v in edges if w == u] for u, _ in edges}
    error = refusal("bitonic", {given_as: edges if given_as == "edges" else lists})
    assert error.code == "cycle"
    assert all([u, v] in edges for u, v in pairwise([*error.witness, error.witness[0]]))


def test_other_refusals_carry_their_witness():
    error = refusal("bitonic", {"edges": [["a", "c"], ["b", "c"]]})
    assert (error.code, error.witness) == ("not-st", {"sources": ["a", "b"], "sinks": ["c"]})
    error = refusal("bitonic", {"edges": DIAMOND, "successors": {"s": ["a"], "a": ["t"], "b": ["t"]}})
    assert (error.code, error.witness) == ("bad-embedding", ["s"])
    complete = [list(pair) for pair in combinations("sabct", 2)]
    for edges in (complete, [edge for edge in complete if edge != ["s", "t"]]):
        error = refusal("bitonic", {"edges": edges})
        assert error.code == "not-planar"
        assert sorted(error.witness) == sorted(complete)


@given(st.integers(6, 60), st.integers(0, 999))
def test_the_kuratowski_witness_is_minimal(n, seed):
    graph = random_triangulation(n, seed)
    edges = graph.edges()
    edges.append(next(pair for pair in combinations(graph.vertices, 2) if pair not in edges))
    witness = kuratowski_edges(edges)
    assert set(witness) <= set(edges)
    assert_kuratowski(witness)


def test_an_undirected_graph_is_refused():
    with pytest.raises(InputError, match="DiGraph"):
        embed(nx.path_graph(3))
