"""The jump number without its table: bounds, branch and bound, and what a stopped search keeps."""

from collections import Counter
from itertools import combinations, pairwise
from random import Random

import networkx as nx
import pytest

from support.contract import refusal, solved
from upward import InputError, budget, check
from upward.checks import chains
from upward.scheduling import branching, jump_number, jumps, setup_schedule
from upward.scheduling.events import JumpsBounded, SearchEnded, StateFilled


@pytest.fixture
def no_small_table(monkeypatch):
    monkeypatch.setattr(jumps, "SMALL_TABLE", 0)


def random_dag(n, seed):
    """Levels joined at random, which is where greedy orders and the bounds fail. Vertices are tuples."""
    rng, levels = Random(seed), 2 + seed % 3
    graph = nx.DiGraph()
    graph.add_nodes_from((i % levels, i) for i in rng.sample(range(n), n))
    chance = {1: rng.choice([0.3, 0.45, 0.6]), 2: 0.15}
    graph.add_edges_from((u, v) for u in graph for v in graph if rng.random() < chance.get(v[0] - u[0], 0))
    return graph


def fewest_jumps(graph):
    """Try every next vertex after every beginning."""
    layer = {(frozenset(), None): -1}
    for _ in graph:
        grown = {}
        for (placed, last), cost in layer.items():
            for v in graph:
                if v not in placed and placed.issuperset(graph.pred[v]):
                    key, total = (placed | {v}, v), cost + (last not in graph.pred[v])
                    grown[key] = min(total, grown.get(key, total))
        layer = grown
    return min(layer.values())


def jumps_of(graph, order):
    place = {v: i for i, v in enumerate(order)}
    assert sorted(order) == sorted(graph) and all(place[u] < place[v] for u, v in graph.edges)
    return sum(pair not in graph.edges for pair in pairwise(order))


def test_every_dag_on_five_vertices(no_small_table):
    pairs = list(combinations(range(5), 2))
    for bits in range(1 << len(pairs)):
        graph = nx.empty_graph(5, nx.DiGraph)
        graph.add_edges_from(pair for i, pair in enumerate(pairs) if bits >> i & 1)
        best = jump_number(graph)
        assert best.cost == jumps_of(graph, best.order) == fewest_jumps(graph)


def test_seeded_dags_equal_a_brute_force(no_small_table):
    methods = Counter()
    for seed in range(240):
        graph, events = random_dag(8 + seed % 4, seed), []
        best, least = jump_number(graph, observer=events.append), fewest_jumps(graph)
        assert best.cost == jumps_of(graph, best.order) == least and best == jump_number(graph)
        bounds = [event for event in events if isinstance(event, JumpsBounded)]
        assert all(e.lower <= least <= e.upper == jumps_of(graph, e.order) for e in bounds)
        assert bounds[-1].lower == bounds[-1].upper
        methods[best.method] += 1
    assert methods.keys() == {"bounds", "search"} and methods["search"] > 3


def test_a_part_that_comes_up_again_is_not_taken_for_harder_than_it_is(no_small_table):
    edges = "ab cd ce fg fh ia if jk lb lh mc mn of eb eh pi qd rj rl sn nj nl ne nq"
    graph = nx.DiGraph(map(tuple, edges.split()))
    assert jump_number(graph).cost == fewest_jumps(graph) == 7


def test_components_are_searched_one_after_another(no_small_table):
    """The paths of an order add up over the components."""
    for seed in range(40):
        parts = [random_dag(n, seed) for n in (7, 9, 11)]
        best = jump_number(nx.disjoint_union_all(parts))
        assert best.cost + 1 == sum(fewest_jumps(part) + 1 for part in parts), seed


def test_a_search_keeps_true_bounds_wherever_it_stops(no_small_table, monkeypatch):
    gains = Counter()
    for seed in range(30):
        graph, seen = random_dag(11, seed), []
        least = fewest_jumps(graph)
        for steps in range(0, 10_000, 11):
            monkeypatch.setattr(budget, "MAX_STEPS", steps)
            monkeypatch.setattr(branching, "MAX_STEPS", steps)
            try:
                assert jump_number(graph).cost == least
                break
            except InputError as error:
                found, message = error.witness, error.message
            assert found.keys() == {"limit", "size", "what", "lower", "upper", "best"}
            assert found["lower"] <= least <= found["upper"] == jumps_of(graph, found["best"])
            assert f"at least {found['lower']} and at most {found['upper']}" in message
            seen.append((found["lower"], found["upper"]))
        gains["lower"] += len({lower for lower, _ in seen}) > 1
        gains["upper"] += len({upper for _, upper in seen}) > 1
    assert min(gains.values()) > 2


def crowns(count):
    """Cycles of three sources and three sinks. Each has width 3, and needs four paths."""
    edges = [[f"a{c}.{i}", f"b{c}.{(i + d) % 3}"] for c in range(count) for i in range(3) for d in (0, 1)]
    return {"edges": edges}


def test_too_many_vertices_for_the_search_still_give_bounds(monkeypatch):
    monkeypatch.setattr(branching, "MAX_VERTICES", 50)
    found = refusal("jump-number", crowns(10)).witness
    assert (found["limit"], found["size"], found["lower"], found["upper"]) == (50, 60, 29, 39)
    assert jumps_of(nx.DiGraph(map(tuple, crowns(10)["edges"])), found["best"]) == 39


def test_a_table_that_fits_is_filled_when_the_search_stops(no_small_table, monkeypatch):
    monkeypatch.setattr(branching, "MAX_VERTICES", 5)
    graph, events = nx.DiGraph(map(tuple, crowns(1)["edges"])), []
    best = jump_number(graph, observer=events.append)
    assert (best.method, best.cost) == ("table", 3)
    assert best.states == sum(isinstance(event, StateFilled) for event in events)


def test_an_observer_hears_of_no_table_that_was_given_up(monkeypatch):
    graph, events = nx.DiGraph(map(tuple, crowns(2)["edges"])), []
    monkeypatch.setattr(jumps, "SMALL_TABLE", setup_schedule(graph, lambda u, v: 1).states - 2)
    assert jump_number(graph, observer=events.append).method == "bounds"
    assert not any(isinstance(event, StateFilled | SearchEnded) for event in events)


def test_wide_and_deep_graphs():
    assert solved("jump-number", {"vertices": [str(i) for i in range(6000)]})["jumps"] == 5999
    assert solved("jump-number", crowns(100))["jumps"] == 399


def test_the_checker_proves_a_minimum_exactly_when_a_bound_meets_it(monkeypatch):
    monkeypatch.setattr(chains, "MAX_SEARCH_STEPS", 0)
    proofs = Counter()
    for seed in range(120):
        graph = nx.relabel_nodes(random_dag(10, seed), str)
        result = jump_number(graph).to_json()
        links = nx.Graph((u, (v,)) for u, v in nx.transitive_reduction(graph).edges)
        matching = len(nx.bipartite.hopcroft_karp_matching(links, [v for v in graph if v in links])) // 2
        verdict = check("jump-number", graph, result)[-1]
        by_matching = verdict.claim.startswith(("the width", "a largest matching"))
        assert verdict.passed and (by_matching or result["jumps"] > 9 - matching)
        proofs[verdict.claim] += 1
        order = list(nx.lexicographical_topological_sort(graph))
        added = [list(pair) for pair in pairwise(order) if pair not in graph.edges]
        other = check("jump-number", graph, result | {"order": order, "added": added, "jumps": len(added)})
        assert other[-1].verified == (verdict.verified and len(added) == result["jumps"])
    assert len(proofs) == 4
