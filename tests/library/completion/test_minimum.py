from collections import Counter
from contextlib import suppress
from itertools import pairwise, product
from random import Random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import upward
from support.contract import refusal, solved, worked_cases
from upward.bitonic import Polyline
from upward.completion import Refusal, events, limits, st_completion, upward_planarity
from upward.generators.biconnected import random_incomplete_dag


def size(result):
    return len(result["added"]) if result["exists"] else None


def edges(text):
    return {"edges": [list(edge) for edge in text.split()]}


def assert_minimum(oracle, graph):
    instance, best = oracle.instance_of(graph), oracle.minimum(graph)
    assert size(solved("st-completion", instance)) == best, instance
    assert isinstance(upward_planarity(graph), Refusal if best is None else Polyline), instance
    if best:
        assert size(solved("st-completion", instance, k=best)) == best
        assert not solved("st-completion", instance, k=best - 1)["exists"]
    return best


@pytest.mark.parametrize("case", worked_cases("st-completion.json"))
def test_worked_case(case):
    task, instance, options, expect = case["task"], case["instance"], case["options"], case["expect"]
    if "error" in expect:
        assert refusal(task, instance, **options).code == expect["error"]
    else:
        result = solved(task, instance, **options)
        assert {key: (result | {"added_count": size(result)})[key] for key in expect} == expect


def test_every_planar_dag_up_to_five_vertices(oracle):
    minima = Counter(assert_minimum(oracle, graph) for graph in oracle.all_dags(5))
    assert minima == {0: 110, 1: 154, 2: 61, 3: 11, 4: 1, None: 4}


@pytest.mark.long
@pytest.mark.parametrize("biconnected", [True, False])
def test_seeded_larger_graphs(oracle, biconnected):
    minima = {
        assert_minimum(oracle, oracle.random_dag(6 + seed % 4, seed, biconnected)) for seed in range(120)
    }
    assert minima >= {None, 0, 1, 2, 3, 4}


@given(st.integers(12, 60), st.integers(0, 5), st.integers(0, 10**6))
def test_generated_graphs_need_about_k_edges_in_either_direction(oracle, n, k, seed):
    graph = random_incomplete_dag(n, k, seed)
    best = size(solved("st-completion", oracle.instance_of(graph)))
    assert nx.is_biconnected(graph.to_undirected())
    assert k / 2 <= best <= k
    assert len(st_completion(graph.reverse()).added) == best


def dense_blocks(oracle):
    """Small st-graphs with few embeddings, each with each of its vertices."""
    for graph in oracle.all_dags(5):
        if len(graph) > 3 and graph.number_of_edges() > 2 * len(graph) - 3 and oracle.minimum(graph) == 0:
            yield from ((graph, c) for c in graph)


@pytest.mark.long
def test_dense_blocks_glued_at_cut_vertices(oracle):
    rng, pool, answers = Random(1), list(dense_blocks(oracle)), Counter()
    for _ in range(60):
        graph = nx.DiGraph()
        for name in "abc"[: rng.choice([2, 2, 3])]:
            block, c = rng.choice(pool)
            joint = rng.choice(list(graph) or ["x"])
            graph.update(nx.relabel_nodes(block, {v: joint if v == c else name + v for v in block}))
        answers[assert_minimum(oracle, graph) is None] += 1
    assert min(answers[True], answers[False]) > 0


@pytest.mark.parametrize(
    "text",
    [
        "01 02 03 13 14 12 43 42 56 57 58 54 67 87 84 47",
        "01 21 31 41 02 32 40 30 43 35 65 75 78 68 38 63 76",
        "01 21 31 40 24 23 56 46 47 57 54",
        "01 23 03 04 24 20 56 76 17 81 58",
    ],
)
def test_blocks_that_fit_together_in_few_ways(oracle, text):
    """Each needs the right block as its root, and the right kind of outer angle at the cut vertex."""
    assert assert_minimum(oracle, nx.DiGraph(map(tuple, text.split()))) is not None


def test_the_first_pairing_of_sinks_with_sources_may_not_be_the_best(oracle):
    assert assert_minimum(oracle, nx.DiGraph(["01", "02", "34", "56", "74", "76"])) == 3


@pytest.mark.parametrize(
    ("text", "k", "reason"),
    [
        ("aa", None, "cycle"),
        ("ax ay az bx by bz cx cy cz", None, "not-planar"),
        ("sa sb sc ab bc ac at bt ct", None, "not-upward"),
        ("sa sb sc", 1, "switches"),
        ("ac bc cd ce", 1, "budget"),
    ],
)
def test_each_no_says_why(text, k, reason):
    result = solved("st-completion", edges(text), k=k)
    assert (result["exists"], result["reason"]) == (False, reason)


def test_bad_input_and_tiny_graphs():
    assert refusal("st-completion", edges("ab"), k=-1).code == "malformed"
    assert refusal("st-completion", edges("")).code == "malformed"
    for call in (st_completion, upward_planarity):
        for graph in (nx.DiGraph(), nx.Graph([(1, 2)])):
            with pytest.raises(upward.InputError):
                call(graph)
    assert solved("st-completion", {"vertices": ["a"]}, k=0)["successors"] == {"a": []}
    assert size(solved("st-completion", {"vertices": list("abc")}, k=10**9)) == 2


def test_vertices_may_be_any_hashable():
    a, b, c, d = 0, frozenset({1}), (0, True), ""
    assert len(st_completion(nx.DiGraph(product([a, b], [c, d]))).added) == 2


def test_work_past_the_limit_is_too_large(monkeypatch):
    monkeypatch.setattr(limits, "MAX_STEPS", 20_000)
    zigzag = {"edges": [[f"a{i}", f"b{(i + d) % 12}"] for i in range(12) for d in (0, 1)]}
    error = refusal("st-completion", zigzag)
    assert (error.code, error.witness["limit"]) == ("too-large", 20_000 + 24 * limits.STEPS_PER_EDGE)


def test_a_table_past_its_limit_stops_the_climb_early(monkeypatch):
    monkeypatch.setattr(limits, "MAX_STEPS", 20_000)
    monkeypatch.setattr(limits, "MAX_ROWS", 100)
    seen = []
    zigzag = nx.DiGraph([(f"a{i}", f"b{(i + d) % 6}") for i in range(6) for d in (0, 1)])
    with suppress(upward.InputError):
        st_completion(zigzag, observer=seen.append)
    assert max(len(event.rows) for event in seen if isinstance(event, events.TableBuilt)) == 64
    assert any(isinstance(event, events.PairingTried) for event in seen)


def test_the_limit_grows_with_the_graph(monkeypatch):
    monkeypatch.setattr(limits, "MAX_STEPS", 1_000)
    graph = random_incomplete_dag(150, 0, 0)
    graph.add_edges_from([("x", "a"), ("b", "y"), ("z", "c"), ("d", "w")])
    assert 2 <= len(st_completion(graph, 4).added) <= 4


def test_many_switches_are_quick_where_counting_settles_it():
    star = {"edges": [["s", str(i)] for i in range(1500)]}
    assert size(solved("st-completion", star)) == 1499
    fan = {"edges": [[pole, str(i)] for i in range(40) for pole in "uv"]}
    assert size(solved("st-completion", fan)) == 40


def test_deep_trees_need_no_recursion():
    ladder = nx.DiGraph(list(nx.ladder_graph(700).edges))
    ladder.add_edges_from([("x", 699), ("x", 1399)])
    assert len(st_completion(ladder, 1).added) == 1
    assert st_completion(nx.DiGraph(pairwise(range(3000)))).added == []


def test_the_checker_rejects_wrong_answers():
    def failed(text, **changes):
        result = upward.solve("st-completion", edges(text)) | changes
        return [c.claim for c in upward.check("st-completion", edges(text), result) if not c.passed]

    assert failed("sa sb", added=[], successors={"s": "ab"}) == ["one source and one sink"]
    assert "no directed cycle" in failed("sa sb", added=[["a", "s"]], successors={"s": "ab", "a": "s"})
    assert "added edges are new" in failed("sa sb", added=[["s", "a"]])
    assert failed("sa sb", k=0) == ["within the budget"]
    wasteful = {"added": [["s", "t"]], "successors": {"s": "at", "a": "t"}}
    assert failed("sa at", **wasteful) == ["at most one edge for each spare switch"]
    crossed = {"s": "abc", "a": "d", "b": "t", "c": "d", "d": "t"}
    assert failed("sa sb sc ad bt cd dt", successors=crossed) == ["planar with s and t outside"]
    witness = {"vertices": ["s", "a"], "edges": [["s", "a"]]}
    for reason in ("cycle", "not-planar", "not-upward", "switches", "budget"):
        assert failed("sa sb", exists=False, reason=reason, witness=witness, k=1)
