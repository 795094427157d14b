"""Monotone Hamiltonian cycles, against all assignments of sides."""

import json
from collections import Counter
from itertools import product
from random import Random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.contract import refusal, solved
from support.pointsets import all_cycles, crowded, parallel_paths
from upward import InputError
from upward.generators.points import convex_points, grid_points, random_points
from upward.geometry.exact import cross
from upward.pointsets import Cycle, events, monotone_cycles, upward_embeddings
from upward.pointsets.point_set import MAX_POINTS


def assert_matches_search(points):
    expected = [Cycle(*pair) for pair in all_cycles(points)]
    found = monotone_cycles(points)
    assert list(found) == expected == found.backtracking_delays(None).solutions
    assert found.count == len(expected)
    for i, cycle in enumerate(expected):
        assert found.page(i, 3) == expected[i : i + 3] and found.index(cycle) == i


def test_every_small_set_in_three_columns():
    for n in range(7):
        for xs in product(range(3), repeat=n):
            assert_matches_search([(x, y) for y, x in enumerate(xs)])


@pytest.mark.parametrize("generate", [crowded, random_points, grid_points, convex_points])
def test_seeded_sets_match_exhaustive_search(generate):
    for seed in range(32):
        assert_matches_search(generate(7 + seed % 4, seed))


@given(st.lists(st.integers(-4, 4), max_size=25))
def test_the_task_passes_its_checks(xs):
    result = solved("monotone-cycles", {"points": [[x / 10, -y / 10] for y, x in enumerate(xs)]}, limit=7)
    assert len(result["cycles"]) == min(7, result["count"])


def test_each_cycle_is_two_embeddings_of_two_paths():
    points = grid_points(20, 1)
    graphs = (nx.DiGraph(parallel_paths([a, 18 - a])) for a in range(19))
    assert sum(upward_embeddings(g, points).count for g in graphs) == 2 * monotone_cycles(points).count > 0


def test_table_d_takes_the_lowest_point_of_a_ray():
    assert list(monotone_cycles([(3, 1), (3, 3), (2, 4), (1, 5)])) == [Cycle((0, 3), (0, 1, 2, 3))]


def test_table_c_compares_the_ray_to_the_next_point():
    assert list(monotone_cycles([(0, 0), (-1, 1), (1, 2), (0, 3)])) == [Cycle((0, 1, 3), (0, 2, 3))]


@pytest.mark.parametrize("n", [5, 12, 40, 300])
@pytest.mark.parametrize("generate", [crowded, random_points, grid_points, convex_points])
def test_the_counted_delay_is_at_most_10n(n, generate):
    found = monotone_cycles(generate(n, 2))
    for start in (0, found.count // 3, found.count // 2, max(found.count - 50, 0)):
        trace = found.delays(start, 200)
        assert trace.worst <= found.delay_bound == 10 * n
        assert len(trace.delays) == min(200, found.count - start) and all(d > n for d in trace.delays)
    assert found.delays(7, 20).delays == found.delays(0, 27).delays[7:]


def test_backtracking_exceeds_the_linear_bound():
    found = monotone_cycles(convex_points(120, 1))
    plain = found.backtracking_delays()
    assert plain.solutions == list(found) and plain.end == "exhausted"
    assert plain.worst > 3 * found.delay_bound
    assert found.backtracking_delays(work=100).end == "capped"


def test_pages_of_an_astronomical_count():
    points = random_points(400, 1)
    found = monotone_cycles(points)
    assert [found.index(cycle) for cycle in found.page(10**30, 3)] == [10**30 + i for i in range(3)]
    assert found.page(found.count - 2, 10**5000) == [found[-2], found[-1]]
    assert found.sample(4) == found.sample(4) != found.sample(5)
    assert refusal("monotone-cycles", {"points": points}, limit=None).code == "too-large"
    assert solved("monotone-cycles", {"points": points})["count"] == found.count


def test_the_largest_possible_count_survives_json():
    assert json.loads(json.dumps(2**MAX_POINTS)) == 2**MAX_POINTS


def test_samples_are_uniform():
    found, rng = monotone_cycles(random_points(10, 3)), Random(0)
    drawn = Counter(found.sample(rng) for _ in range(200 * found.count))
    assert len(drawn) == found.count > 5 and min(drawn.values()) > 150 and max(drawn.values()) < 250


@pytest.mark.parametrize("seed", range(12))
def test_table_entries_mean_what_the_paper_says(seed):
    points, log = crowded(10, seed), []
    found = monotone_cycles(points)
    listed = found.page(observer=log.append)

    def beyond(event, p):
        a, b = event.ray
        return cross(points[a], points[b], points[p]) * (1 if event.side == "left" else -1) > 0

    for e in log:
        if isinstance(e, events.CrossingRead):
            assert e.free == (e.ray is None or beyond(e, e.point))
        elif isinstance(e, events.SafetyRead):
            region = [p for p in range(10) if points[p][1] > points[e.point][1] and beyond(e, p)]
            assert e.safe == bool(region) == (e.outermost in region)
        elif isinstance(e, events.Extended):
            assert any(c.left[: len(e.left)] == e.left and c.right[: len(e.right)] == e.right for c in listed)
    kinds = Counter(type(e) for e in log)
    assert kinds[events.CrossingRead] == kinds[events.Extended] + kinds[events.Pruned]
    assert kinds[events.Extended] == kinds[events.Retreated] > 0
    assert [e.operations for e in log if isinstance(e, events.Output)] == found.delays(0, None).delays


def test_bad_input_is_named():
    assert refusal("monotone-cycles", {"points": [[0, 1], [0, 0], [5, 1]]}).witness == [0, 2]
    assert refusal("monotone-cycles", {"points": [[0, y] for y in range(10_001)]}).code == "too-large"
    assert refusal("monotone-cycles", {"points": [[10**399, y] for y in range(2000)]}).code == "too-large"
    found = monotone_cycles(random_points(8))
    for call in (lambda: found.page(-1), lambda: found.page(0, 1.5), lambda: found.index(Cycle((0,), (1,)))):
        with pytest.raises(InputError):
            call()
    with pytest.raises(IndexError):
        found[found.count]
    with pytest.raises(TypeError, match=r"page\(start, limit\)"):
        found[:3]
