import copy
from itertools import combinations, pairwise, permutations, product
from random import Random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import upward
from support.contract import refusal, solved
from upward.generators.biconnected import random_biconnected
from upward.spqr import root_tree, spqr_tree
from upward.spqr.events import PartFinished, PartsMerged, PartSplit, PartTaken, TreeBuilt, VertexTried


def instance_of(graph):
    return {"edges": [[str(u), str(v)] for u, v in graph.edges]}


def atlas(largest):
    return [g for g in nx.graph_atlas_g() if 3 <= len(g) <= largest and nx.is_biconnected(g)]


def with_ears(n, seed):
    """Any biconnected graph can arise, planar or not, with its edges in any order."""
    rng, edges, size = Random(seed), [(0, 1), (1, 2), (2, 0)], 3
    while size < n:
        a, b = rng.choice(edges) if rng.random() < 0.5 else rng.sample(range(size), 2)
        inner = range(size, size + rng.choice([0, 0, 1, 1, 2]))
        edges += pairwise([a, *inner, b])
        size += len(inner)
    return nx.Graph(rng.sample(edges, len(edges)))


def test_both_methods_give_the_canonical_tree_of_every_small_graph():
    graphs = atlas(7)
    assert len(graphs) == 1 + 3 + 10 + 56 + 468
    for graph in graphs:
        assert solved("spqr", instance_of(graph)) == upward.solve("spqr", instance_of(graph), method="simple")


def test_the_methods_agree_on_seeded_graphs():
    for seed in range(1500):
        graph = with_ears(5 + seed % 25, seed)
        assert spqr_tree(graph) == spqr_tree(graph, method="simple"), seed


@given(st.integers(3, 80), st.integers(0, 10**6))
def test_larger_trees_pass_the_checker(n, seed):
    solved("spqr", instance_of(with_ears(n, seed)))
    types = {node["type"] for node in solved("spqr", instance_of(random_biconnected(n, seed)))["nodes"]}
    assert n < 6 or types == {"S", "P", "R"}


GLUED = {"edges": [list(e) for e in ["ua", "ub", "va", "vb", "ab", "uc", "ud", "vc", "vd", "cd"]]}


def test_two_k4_glued_along_a_deleted_edge_are_two_nodes():
    assert [node["type"] for node in solved("spqr", GLUED)["nodes"]] == ["R", "R"]


def test_directions_loops_and_repeats_do_not_count():
    edges = [list(e) for e in ["ab", "ba", "bc", "ca", "cc", "ab"]]
    triangle = {"type": "S", "vertices": list("abc"), "edges": [list("ab"), list("bc"), list("ca")]}
    assert solved("spqr", {"edges": edges}) == {"nodes": [triangle], "links": []}


@pytest.mark.parametrize(
    ("edges", "culprits"),
    [("ab", "ab"), ("ab bc", "b"), ("ab ac", "a"), ("ab bc ca de", "ad"), ("ab bc ca cd de ec", "c")],
)
def test_other_graphs_are_refused_with_a_witness(edges, culprits):
    error = refusal("spqr", {"edges": [list(edge) for edge in edges.split()]})
    assert (error.code, error.witness["vertices"]) == ("wrong-class", list(culprits))


def test_bad_arguments():
    assert refusal("spqr", {"edges": []}).code == "malformed"
    assert refusal("spqr", instance_of(nx.cycle_graph(2001)), method="simple").code == "too-large"
    rooted = root_tree(spqr_tree(nx.cycle_graph(4)))
    for call, words in [
        (lambda: spqr_tree([(1, 2)]), "networkx"),
        (lambda: spqr_tree(nx.cycle_graph(3), method="fast"), "method"),
        (lambda: root_tree(rooted.tree, (0, 2)), "reference"),
        (lambda: rooted.embedding(flips=[0]), "R-node"),
        (lambda: rooted.embedding(orders={0: [1, 2, 3]}), "P-node"),
        (lambda: root_tree(spqr_tree(nx.complete_graph(5))).embedding(), "not planar"),
    ]:
        with pytest.raises(upward.InputError, match=words):
            call()


def test_deep_and_wide_graphs_need_no_recursion():
    assert len(spqr_tree(nx.cycle_graph(5000)).nodes) == 1
    assert len(spqr_tree(nx.complete_bipartite_graph(2, 3000)).nodes) == 3001
    ladder = spqr_tree(nx.ladder_graph(1500))
    assert len(ladder.nodes) == 1499 + 1498
    assert len(root_tree(ladder).embedding().rotation) == 3000


def is_planar_rotation(rotation):
    embedding = nx.PlanarEmbedding()
    embedding.set_data(rotation)
    try:
        embedding.check_structure()
    except nx.NetworkXException:
        return False
    return True


def cyclic(rotation):
    return tuple(tuple((row * 2)[row.index(min(row)) :][: len(row)]) for _, row in sorted(rotation.items()))


def test_flips_and_orders_give_each_planar_rotation_system_once():
    for graph in (g for g in atlas(6) if g.number_of_edges() <= 8):
        rows = [[[first, *rest] for rest in permutations(others)] for first, *others in graph.adj.values()]
        systems = (dict(zip(graph, choice, strict=True)) for choice in product(*rows))
        expected = sorted(cyclic(rotation) for rotation in systems if is_planar_rotation(rotation))
        rooted = root_tree(spqr_tree(graph), list(graph.edges)[-1])
        rigid, bundles = ([i for i, b in enumerate(rooted.branches) if b.type == kind] for kind in "RP")
        found = [
            cyclic(rooted.embedding(flips, dict(zip(bundles, orders, strict=True))).rotation)
            for size in range(len(rigid) + 1)
            for flips in combinations(rigid, size)
            for orders in product(*(permutations(rooted.branches[i].children) for i in bundles))
        ]
        assert sorted(found) == expected
        assert len(rooted.pertinent(rooted.top)) == graph.number_of_edges() - 1


def test_the_events_replay_to_the_tree():
    kinds = set()
    for seed in range(20):
        graph, events, parts = with_ears(12, seed), [], {}
        tree = spqr_tree(graph, observer=events.append)
        assert tree == spqr_tree(graph)
        kinds |= {type(event) for event in events}
        parts[0] = events[0].part
        for event in events:
            if isinstance(event, PartSplit):
                assert set(event.halves[0].vertices) & set(event.halves[1].vertices) == set(event.pair)
                del parts[event.part]
                parts |= {half.number: half for half in event.halves}
            elif isinstance(event, PartsMerged):
                del parts[event.parts[0]], parts[event.parts[1]]
                parts[event.result.number] = event.result
        assert sorted(parts) == sorted(events[-1].parts)
        assert [list(parts[i].edges) for i in events[-1].parts] == [node.edges for node in tree.nodes]
    assert kinds == {PartTaken, VertexTried, PartSplit, PartFinished, PartsMerged, TreeBuilt}


def test_the_checker_rejects_wrong_trees():
    def failed(instance, nodes, links):
        return [
            c.claim for c in upward.check("spqr", instance, {"nodes": nodes, "links": links}) if not c.passed
        ]

    whole = {"type": "R", "vertices": list("uvabcd"), "edges": GLUED["edges"]}
    assert failed(GLUED, [whole], []) == ["R-skeletons are triconnected"]
    assert failed(GLUED, [whole | {"type": "S"}], []) == ["skeletons fit their types"]
    nodes = upward.solve("spqr", GLUED)["nodes"]
    assert failed(GLUED, nodes, []) == ["links form a tree"]
    short = copy.deepcopy(nodes)
    short[0]["edges"].pop()
    assert "each edge is in one node" in failed(GLUED, short, [[0, 1]])
    halves = [{"type": "S", "vertices": list(p), "edges": list(pairwise(p))} for p in ("abc", "cda")]
    assert failed({"edges": list(pairwise("abcda"))}, halves, [[0, 1]]) == ["no two S or two P are linked"]
