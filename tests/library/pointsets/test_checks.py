"""The checkers reject wrong answers, results can be worded, and the generators keep their promises."""

from itertools import combinations

import pytest

import upward
from support.contract import solved
from support.pointsets import parallel_paths
from upward.generators.points import convex_points, grid_points, random_points
from upward.geometry.exact import cross
from upward.geometry.hull import LEFT, RIGHT, collinear_triple, envelope
from upward.solver import find_task

KITE = [[0, 0], [-2, 1], [2, 2], [0, 3]]
DIAMOND = {"edges": parallel_paths([1, 1]), "points": KITE}
LOPSIDED = {"edges": parallel_paths([0, 2]), "points": KITE}
GOOD, CROSSED = {"s": 0, "0.0": 1, "1.0": 2, "t": 3}, {"s": 0, "1.0": 1, "1.1": 2, "t": 3}
CYCLE = {"left": [0, 1, 3], "right": [0, 2, 3]}
SPLIT, UNSPLIT = {"numbers": [4, 4, 5, 4, 4, 5]}, {"numbers": [4, 4, 4, 4, 4, 6]}


@pytest.mark.parametrize(
    ("task", "instance", "change"),
    [
        ("upse", DIAMOND, {"count": 3}),
        ("upse", DIAMOND, {"exists": False}),
        ("upse", DIAMOND, {"cutset": 1}),
        ("upse", DIAMOND, {"cutset": 1, "cut": [["s", "0.0"]]}),
        ("upse", DIAMOND, {"embeddings": [GOOD, GOOD]}),
        ("upse", DIAMOND, {"embeddings": [{**GOOD, "0.0": 2}]}),
        ("upse", DIAMOND, {"embeddings": [{**GOOD, "s": 3, "t": 0}]}),
        ("upse", LOPSIDED, {"exists": True, "count": 1, "embeddings": [CROSSED]}),
        ("two-paths", LOPSIDED, {"exists": True, "embedding": CROSSED}),
        ("two-paths", DIAMOND, {"exists": False}),
        ("two-paths", DIAMOND, {"exists": False, "envelopes": {"left": [0, 1, 2, 3], "right": [0, 2, 3]}}),
        ("two-paths", DIAMOND, {"exists": False, "paths": [["s", "t"], ["s", "0.0", "1.0", "t"]]}),
        ("monotone-cycles", DIAMOND, {"count": 2}),
        ("monotone-cycles", DIAMOND, {"cycles": [CYCLE, CYCLE]}),
        ("monotone-cycles", DIAMOND, {"cycles": [{"left": [0, 2, 3], "right": [0, 1, 3]}]}),
        ("monotone-cycles", DIAMOND, {"cycles": [{"left": [0, 3], "right": [0, 1, 2, 3]}]}),
        ("monotone-cycles", DIAMOND, {"cycles": [{"left": [0, 3], "right": [0, 2, 3]}]}),
        ("reduction", SPLIT, {"partition": None, "embedding": None}),
        ("reduction", SPLIT, {"partition": [[4, 4, 4], [4, 5, 5]]}),
        ("reduction", SPLIT, {"partition": [[4, 4, 5]]}),
        ("reduction", SPLIT, {"embedding": {"s": 0}}),
        ("reduction", UNSPLIT, {"instance": DIAMOND}),
    ],
)
def test_a_wrong_answer_fails_a_check(task, instance, change):
    result = solved(task, instance)
    assert all(find_task(task).describe(result))
    assert not all(check.passed for check in upward.check(task, instance, result | change))


def collinear(points):
    return any(cross(*triple) == 0 for triple in combinations(points, 3))


@pytest.mark.parametrize("n", [1, 2, 3, 9, 30])
def test_generators_keep_their_promises(n):
    for seed in range(4):
        general = [generate(n, seed, general_position=True) for generate in (random_points, grid_points)]
        convex = convex_points(n, seed)
        for points in (*general, convex, random_points(n, seed), grid_points(n, seed)):
            assert len({y for _, y in points}) == len(points) == n
            assert (collinear_triple(points) is not None) == collinear(points)
        assert not any(map(collinear, [*general, convex]))
        assert {*envelope(convex, range(n), LEFT), *envelope(convex, range(n), RIGHT)} == set(range(n))


def test_generators_are_seeded():
    for generate in (random_points, convex_points, grid_points):
        assert generate(20, 1) == generate(20, 1) != generate(20, 2)
        with pytest.raises(upward.InputError):
            generate(0)
    assert collinear(grid_points(20))


@pytest.mark.parametrize("big", [10**15, 10**40, 10**350])
def test_nearly_equal_slopes_are_told_apart(big):
    assert collinear_triple([(0, 0), (big - 1, big), (big, big + 1)]) is None
    assert collinear_triple([(0, 0), (big - 1, big), (3 * big - 3, 3 * big)]) == (0, 1, 2)
