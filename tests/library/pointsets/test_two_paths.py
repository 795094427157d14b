"""Theorem 9: the test, and every case of the construction."""

from itertools import pairwise

import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from support.contract import refusal, solved
from support.geometry import is_upward_planar
from support.pointsets import all_cycles, parallel_paths
from upward.generators.points import convex_points, random_points
from upward.pointsets import events, two_paths_embedding


def test_the_criterion_matches_exhaustive_search():
    for seed in range(140):
        n = 3 + seed % 7
        points = random_points(n, seed, general_position=True)[::-1]
        possible = {len(path) - 2 for cycle in all_cycles(points) for path in cycle}
        for a in range(n - 1):
            result = solved("two-paths", {"edges": parallel_paths([a, n - 2 - a]), "points": points})
            assert result["exists"] == (a in possible)


@given(st.integers(3, 90), st.integers(0, 10**6))
def test_larger_answers_pass_their_checks(n, seed):
    a = seed % (n - 1)
    for points in (random_points(n, seed, general_position=True), convex_points(n, seed)):
        solved("two-paths", {"edges": parallel_paths([a, n - 2 - a]), "points": points})


def assert_induction_is_sound(log, points):
    """Every smaller instance meets the criterion, and every drawing on the way back is planar."""
    hull = None
    for e in log:
        if isinstance(e, events.Peeled):
            assert e.left_size >= len(e.left_envelope) and e.right_size >= len(e.right_envelope)
            assert e.point in getattr(hull, f"{e.side}_envelope")
            assert (e.case != "B1") == (min(len(hull.left_envelope), len(hull.right_envelope)) > 2)
        if isinstance(e, events.Peeled | events.EnvelopesCompared):
            hull = e
        elif isinstance(e, events.PocketOpened):
            assert set() < set(e.taken) < set(e.exposed)
        else:
            at = {p: points[p] for p in e.left + e.right}
            assert is_upward_planar([*pairwise(e.left), *pairwise(e.right)], at)
        if isinstance(e, events.BaseDrawn):
            assert getattr(e, e.side) == getattr(hull, f"{e.side}_envelope")


def test_every_case_of_the_induction():
    met = set()
    for seed in range(30):
        points = random_points(14, seed, general_position=True)[::-1]
        for a in range(13):
            graph, log = nx.DiGraph(parallel_paths([a, 12 - a])), []
            answer = two_paths_embedding(graph, points, observer=log.append)
            assert answer == two_paths_embedding(graph, points)
            assert_induction_is_sound(log, points)
            if answer.embedding is None:
                assert [e.left_fits and e.right_fits for e in log] == [False, False]
            else:
                assert log[-1].left == tuple(answer.embedding[v] for v in answer.paths[0])
            met |= {(e.case, e.side) for e in log if isinstance(e, events.Restored)}
    sided = {(case, side) for case in ("B1", "B2") for side in ("left", "right")}
    assert met == {("A1", "left"), ("A2", "right"), *sided}


def test_case_b2_takes_points_on_both_sides_of_the_tip():
    points, log = [(0, 0), (5, 2), (8, 4), (40, 7), (6, 10), (0, 13), (-3, 3), (-4, 8)], []
    two_paths_embedding(nx.DiGraph(parallel_paths([3, 3])), points, observer=log.append)
    assert [e.taken for e in log if isinstance(e, events.PocketOpened)] == [(1, 4)]
    assert_induction_is_sound(log, points)


def test_general_position_is_needed():
    points = [(0, 0), (0, 1), (0, 2), (-1, 3), (1, 4)]
    assert 4 not in {len(left) for left, _ in all_cycles(points)}
    error = refusal("two-paths", {"edges": parallel_paths([2, 1]), "points": points})
    assert (error.code, error.witness) == ("wrong-class", [0, 1, 2])


def test_other_graphs_are_refused():
    shapes = [
        parallel_paths([1, 1, 1]),
        parallel_paths([2]),
        ["sa", "sb", "ac", "bc", "ct"],
        ["sa", "sb", "ab", "at", "bt"],
    ]
    for edges in shapes:
        points = convex_points(len({v for edge in edges for v in edge}))
        assert (
            refusal("two-paths", {"edges": [list(e) for e in edges], "points": points}).code == "wrong-class"
        )
    assert refusal("two-paths", {"vertices": ["s"], "points": [[0, 0]]}).code == "wrong-class"
    assert refusal("two-paths", {"edges": parallel_paths([5000, 5000]), "points": []}).code == "too-large"


def test_a_graph_that_is_not_even_an_st_graph_is_of_the_wrong_class():
    error = refusal("two-paths", {"edges": [["s", "a"], ["s", "b"]], "points": [[0, 0], [1, 1], [0, 2]]})
    assert (error.code, error.witness["sinks"]) == ("wrong-class", ["a", "b"])
