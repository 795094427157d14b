"""The cutset, the table and the enumeration of embeddings, against exhaustive search."""

from collections import Counter
from itertools import combinations, pairwise
from math import factorial
from random import Random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.contract import assert_case_holds, refusal, solved, worked_cases
from support.graphs import all_successor_lists, edges_of, st_graphs
from support.pointsets import all_embeddings, crowded, parallel_paths
from upward import InputError, embed
from upward.generators import random_st_graph, random_triangulation
from upward.generators.points import convex_points, grid_points, random_points
from upward.pointsets import events, largest_cutset, upward_embeddings


def frozen(drawings):
    return sorted(sorted(drawing.items()) for drawing in drawings)


def assert_matches_search(lists, points):
    expected = frozen(all_embeddings(lists, points))
    found = upward_embeddings(embed(successors=lists), points)
    assert frozen(found) == expected
    assert found.count == len(expected)
    assert frozen(found.backtracking_delays(None).solutions) == expected
    return found.count


@pytest.mark.parametrize("case", worked_cases("point-sets.json"))
def test_worked_cases(case):
    assert_case_holds(case)


def test_every_small_graph_matches_exhaustive_search():
    counts = [
        assert_matches_search(lists, points)
        for seed, lists in enumerate(all_successor_lists(6))
        for points in (crowded(len(lists), seed), random_points(len(lists), seed, general_position=True))
    ]
    assert 0 in counts and max(counts) >= 24


def test_larger_graphs_match_exhaustive_search():
    positive = 0
    for seed in range(240):
        n = 7 + seed % 3
        graph = random_st_graph(n, seed, density=seed % 4 / 8)
        points = crowded(n, seed) if seed % 2 else random_points(n, seed, general_position=True)
        positive += assert_matches_search(dict(graph.successors), points) > 0
    assert positive > 60


@given(st_graphs(8), st.integers(0, 10**6))
def test_the_task_passes_its_checks(graph, seed):
    points = [[x / 10, y / 10] for x, y in crowded(len(graph), seed)]
    result = solved("upse", {"successors": graph.successor_lists(), "points": points}, limit=None)
    assert len(result["embeddings"]) == result["count"]
    assert (result["stuck_at"] is None) == result["exists"]


def test_the_largest_cutset_is_the_longest_dual_path():
    for lists in all_successor_lists(5):
        edges = edges_of(lists)
        lower_sets = (set(part) for size in range(len(lists)) for part in combinations(lists, size))
        cuts = [
            {(u, v) for u, v in edges if u in low and v not in low}
            for low in lower_sets
            if not any(v in low and u not in low for u, v in edges)
        ]
        cut = largest_cutset(embed(successors=lists))
        assert set(cut) in cuts and len(cut) == max(map(len, cuts))
    assert len(largest_cutset(nx.DiGraph(["sa", "ab", "at", "bt"]))) == 2


def test_an_edge_may_not_run_through_a_later_vertex():
    triangle = nx.DiGraph(["sa", "at", "st"])
    found = upward_embeddings(triangle, [(0, 0), (0, 1), (0, 2)])
    assert not found and found.stuck_at == 0 and found.sample(1) is None


def test_given_successors_are_ignored():
    instance = {"edges": parallel_paths([1, 1]), "successors": {"s": ["t"]}, "points": convex_points(4, 0)}
    assert solved("upse", instance)["count"] == 2


def test_a_high_out_degree_costs_no_factorial():
    n = 40
    fan = nx.DiGraph([*pairwise(range(n)), *((0, v) for v in range(2, n))])
    found = upward_embeddings(fan, [(i * i, i) for i in range(n)])
    assert (found.count, found.keys) == (1, [1] * n)
    assert sum(upward_embeddings(random_triangulation(30, 1), random_points(30, 1)).keys) < 1000


def test_any_start_index_and_sample():
    graph = nx.DiGraph(parallel_paths([2, 2, 3]))
    found = upward_embeddings(graph, random_points(9, 3))
    listed = list(found)
    assert len(listed) == len(all_embeddings(nx.to_dict_of_lists(graph), random_points(9, 3))) > 5
    for i, drawing in enumerate(listed):
        assert found.page(i, 3) == listed[i : i + 3]
        assert found.index(drawing) == i
    assert found[-1] == listed[-1] and found.page(len(listed), 5) == found.page(0, 0) == []
    rng = Random(1)
    drawn = Counter(found.index(found.sample(rng)) for _ in range(60 * len(listed)))
    assert len(drawn) == len(listed) and min(drawn.values()) > 30 and max(drawn.values()) < 95
    for wrong in ({}, {**listed[0], "s": 8, "t": 0}):
        with pytest.raises(InputError):
            found.index(wrong)


def chain_of_diamonds(count):
    """Each diamond has three middle vertices, which can take their three points in any order."""
    edges = [e for d in range(0, 4 * count, 4) for v in (1, 2, 3) for e in ((d, d + v), (d + v, d + 4))]
    return edges, [((0, -1, 1, 9)[y % 4], y) for y in range(4 * count + 1)]


def test_pages_of_an_astronomical_count():
    edges, points = chain_of_diamonds(40)
    found = upward_embeddings(nx.DiGraph(edges), points)
    assert found.count == factorial(3) ** 40
    assert [found.index(drawing) for drawing in found.page(10**30, 3)] == [10**30 + i for i in range(3)]
    instance = {"edges": [[str(u), str(v)] for u, v in edges], "points": points}
    for limit in (None, 10**5000):
        assert refusal("upse", instance, limit=limit).witness["size"] == found.count


@pytest.mark.parametrize("lengths", [[3, 4], [10, 12], [4, 4, 5], [3, 3, 3, 3]])
@pytest.mark.parametrize("generate", [random_points, grid_points])
def test_the_counted_delay_is_at_most_3n(lengths, generate):
    n = sum(lengths) + 2
    found = upward_embeddings(nx.DiGraph(parallel_paths(lengths)), generate(n, 5))
    trace = found.delays(0, 2000)
    assert trace.setup > 0 and trace.worst <= found.delay_bound == 3 * n
    assert len(trace.delays) == min(found.count, 2000) and all(delay > n for delay in trace.delays)
    assert found.delays(3, 10).delays == trace.delays[3:13]


def test_backtracking_has_spikes_and_a_cap():
    found = upward_embeddings(nx.DiGraph(parallel_paths([4, 4, 5])), random_points(15, 5))
    plain = found.backtracking_delays(None, work=100_000)
    assert plain.setup == 0 and plain.worst > 20 * found.delay_bound
    assert plain.end == "capped" and 100_000 < sum(plain.delays) + plain.tail < 101_000


def test_events_tell_the_whole_run():
    graph, points, log = nx.DiGraph(parallel_paths([2, 2, 3])), random_points(9, 3)[::-1], []
    found = upward_embeddings(graph, points, observer=log.append)
    listed = found.page(observer=log.append)

    def of(kind):
        return [event for event in log if isinstance(event, kind)]

    assert listed == list(upward_embeddings(graph, points))
    assert [len(e.counts) for e in of(events.LevelFinished)] == found.keys
    assert sum(e.new for e in of(events.KeyReached)) == sum(found.keys)
    for e in of(events.KeyReached):
        at = dict(e.placed)
        cut = sorted((v, at[u]) for u, v in graph.edges if u in at and v not in at)
        assert len(at) == e.level and cut == sorted((p.head, a) for p in e.cut for a in p.tails)
    living = {(e.level, key) for e in of(events.KeysJudged) for key in e.living}
    assert living == {(e.level, e.key) for e in of(events.LinkFollowed)}
    assert any(e.dead for e in of(events.KeysJudged))
    assert {"waiting", "excluded", "shuts-in"} <= {e.reason for e in of(events.MoveRefused)}
    assert [e.operations for e in of(events.Output)] == found.delays(0, None).delays
    assert of(events.SetUp)[0].operations == found.delays().setup
    at = {}
    for e in log:
        if isinstance(e, events.LinkFollowed):
            at[e.vertex] = e.point
        elif isinstance(e, events.Output):
            assert at == e.solution


def test_bad_input_is_named():
    edges = parallel_paths([1, 1])
    assert refusal("upse", {"edges": edges}).witness == {"key": "points"}
    assert refusal("upse", {"edges": edges, "points": [[0, 0]]}).witness == {"vertices": 4, "points": 1}
    assert refusal("upse", {"edges": edges, "points": [[0, 0.5], [1, 2], [2, 3], [3, "0.50"]]}).witness == [
        0,
        3,
    ]
    assert refusal("upse", {"edges": edges[:-1], "points": convex_points(4)}).code == "not-st"
    assert refusal("upse", {"edges": parallel_paths([1] * 1500), "points": []}).code == "too-large"
    for points in (None, [1, 2, 3, 4], [(0, float("nan"))] * 4):
        with pytest.raises(InputError, match="pair"):
            upward_embeddings(nx.DiGraph(edges), points)
    with pytest.raises(InputError, match="Too many keys"):
        upward_embeddings(nx.DiGraph(parallel_paths([1] * 60)), random_points(62), work=50_000)
    with pytest.raises(InputError, match="limit of 1,000 keys"):
        upward_embeddings(nx.DiGraph(parallel_paths([30, 30])), random_points(62), work=24_000)
