"""Both reductions, in both directions, and the placements that the paper allows but that fail."""

from itertools import combinations, combinations_with_replacement, pairwise
from random import Random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.contract import refusal, solved
from support.geometry import is_upward_planar
from support.pointsets import parallel_paths
from upward import InputError
from upward.budget import Budget
from upward.geometry.exact import cross
from upward.pointsets import events, partition, reduce_three_partition, upward_embeddings
from upward.pointsets.backtracking import backtrack_embeddings
from upward.pointsets.reduction import _paths

SHAPES = ["paths", "tree"]


def splits(numbers, target):
    return not numbers or any(
        numbers[0] + numbers[i] + numbers[j] == target
        and splits([a for k, a in enumerate(numbers) if k not in (0, i, j)], target)
        for i, j in combinations(range(1, len(numbers)), 2)
    )


def solvable(b, target, seed):
    rng, numbers = Random(seed), []
    while len(numbers) < 3 * b:
        x, y = (rng.randint(target // 4 + 1, (target - 1) // 2) for _ in range(2))
        if 2 * (target - x - y) < target < 4 * (target - x - y):
            numbers += [x, y, target - x - y]
    rng.shuffle(numbers)
    return numbers


def searched(edges, points):
    """Every embedding of any small digraph, by plain backtracking."""
    graph, rising = nx.DiGraph(edges), sorted(range(len(points)), key=lambda p: points[p][1])
    names, budget = list(graph), Budget()
    heads = [[names.index(w) for w in graph[v]] for v in names]
    found = backtrack_embeddings(heads, [points[p] for p in rising], budget, 10**6, lambda *_: None)
    drawings = [{v: rising[r] for v, r in zip(names, ranks, strict=True)} for ranks in found]
    assert budget.steps < 10**6
    return drawings


def test_the_search_matches_trying_all_triples():
    answers = set()
    for b, target in [(2, 13), (2, 25), (3, 17), (3, 23), (4, 19), (4, 22)]:
        for numbers in combinations_with_replacement(range(target // 4 + 1, (target + 1) // 2), 3 * b):
            if sum(numbers) == b * target:
                found = partition.split_into_triples(numbers, target, None)
                assert (found is not None) == splits(list(numbers), target)
                assert found is None or sorted(a for triple in found for a in triple) == list(numbers)
                answers.add(found is None)
    assert answers == {True, False}


def test_a_search_that_must_turn_back_still_gives_the_right_answer():
    turned_back = set()
    for seed in range(150):
        numbers, seen = solvable(5, 100, seed), []
        if seed % 2:
            numbers[:2] = numbers[0] - 1, numbers[1] + 1
        found = partition.split_into_triples(numbers, 100, seen.append)
        assert (found is not None) == splits(sorted(numbers, reverse=True), 100)
        assert found is None or sorted(a for triple in found for a in triple) == sorted(numbers)
        if any(isinstance(event, events.TripleUndone) for event in seen):
            turned_back.add(found is not None)
    assert turned_back == {True, False}


@given(st.integers(1, 5), st.integers(9, 30), st.integers(0, 10**6), st.sampled_from(SHAPES))
def test_partition_to_drawing_and_back(b, target, seed, shape):
    numbers = solvable(b, target, seed)
    result = solved("reduction", {"numbers": numbers}, shape=shape)
    size = 2 + (b + 1) * (2 * target + 1) + b * target if shape == "paths" else b * (target + 4)
    assert len(result["instance"]["points"]) == len(result["embedding"]) == size
    built, rng = reduce_three_partition(numbers, shape), Random(seed)
    shuffled = [rng.sample(triple, 3) for triple in rng.sample(built.find_partition(), b)]
    assert built.partition_of(built.drawing_of(shuffled)) == [tuple(sorted(triple)) for triple in shuffled]


@pytest.mark.parametrize("shape", SHAPES)
def test_the_drawing_passes_the_plainest_test(shape):
    built = reduce_three_partition(solvable(3, 13, 0), shape)
    drawing = built.drawing_of(built.find_partition())
    assert is_upward_planar(built.edges(), {v: built.points[p] for v, p in drawing.items()})


@pytest.mark.parametrize(("numbers", "exists"), [([4, 4, 4, 4, 4, 6], False), ([4, 4, 5, 4, 4, 5], True)])
def test_the_table_agrees_with_the_partition(numbers, exists):
    built = reduce_three_partition(numbers)
    found = upward_embeddings(built.graph(), built.points)
    assert bool(found) == exists == (built.find_partition() is not None)
    for seed in range(10 * exists):
        assert [sum(numbers[i] for i in t) for t in built.partition_of(found.sample(seed))] == [13, 13]


def test_every_drawing_of_a_tree_gives_the_partition():
    built = reduce_three_partition([2, 2, 3], "tree")
    drawings = searched(built.edges(), built.points)
    assert len(drawings) == 12 and all(built.partition_of(d) == [(0, 1, 2)] for d in drawings)


def test_a_segment_must_separate_the_source_from_the_sink():
    rays = [(x * i, y * i) for x, y in ((-10, 20), (10, 21)) for i in range(1, 8)]
    points = [(0, 0), *rays, (1, 200), (1, 201), (1, 202), (0, 1470)]
    graph = nx.DiGraph(parallel_paths([1, 1, 1, 7, 7]))
    assert not upward_embeddings(graph, points)
    assert upward_embeddings(graph, reduce_three_partition([1, 1, 1]).points)


def test_segments_must_lie_above_the_rays():
    """The left segment is in its triangle, but below the top of the middle ray."""
    tops, sink = [(-6000, 9000), (0, 12000), (12000, 18000)], (0, 180000)
    rays = [(x * (y - 6 * i) // y, y - 6 * i) for x, y in tops for i in range(27)]
    segments = [
        [(10 * i - 4000, 11000 + i) for i in range(13)],
        [(4000 - 10 * i, 20000 + i) for i in range(13)],
    ]
    for (left, right), segment in zip(pairwise(tops), segments, strict=True):
        assert all(cross(a, b, p) > 0 for a, b in pairwise([left, right, sink, left]) for p in segment)
        assert cross(*segment[:2], (0, 0)) * cross(*segment[:2], sink) < 0
    first, second = segments
    walls = [rays[:27], [*rays[28:54], second[12]], rays[54:]]
    fours = [first[:4], first[4:8], second[:4], second[4:8], second[8:12]]
    runs = [*fours, [*first[8:], tops[1]], *walls]
    assert [len(run) for run in runs] == [4, 4, 4, 4, 4, 6, 27, 27, 27]
    paths = [[(0, 0), *sorted(run, key=lambda p: p[1]), sink] for run in runs]
    at = {p: p for path in paths for p in path}
    assert len({y for _, y in at}) == 109
    assert is_upward_planar([edge for path in paths for edge in pairwise(path)], at)


def test_tree_doors_must_lie_on_both_sides():
    edges = [edge for v in "abc" for edge in pairwise(["s", v, v + "'"])]
    line = [(0, y) for y in (0, 3, 4, 5, 6)]
    assert searched(edges, [*line, (-2, 1), (-3, 2)]) == []
    assert len(searched(edges, [*line, (-2, 1), (3, 2)])) == 12


def test_the_bounds_on_the_numbers_are_needed():
    numbers = (1, 1, 1, 1, 1, 5)
    built = _paths(numbers, 5)
    assert upward_embeddings(built.graph(), built.points) and not splits(list(numbers), 5)
    assert refusal("reduction", {"numbers": list(numbers)}).code == "wrong-class"
    assert refusal("reduction", {"numbers": [1, 1, 2]}).witness == {"index": 0, "number": 1, "target": 4}


@pytest.mark.parametrize("shape", SHAPES)
def test_events_cover_every_point(shape):
    log = []
    result = solved("reduction", {"numbers": solvable(3, 20, 1)}, shape=shape, observer=log.append)
    built = [p for e in log if isinstance(e, events.RayBuilt) for p in e.points]
    built += [p for e in log if isinstance(e, events.RegionBuilt) for p in e.doors + e.segment]
    packed = {
        v: p
        for e in log
        if isinstance(e, events.PathPacked)
        for v, p in zip(e.vertices, e.points, strict=True)
    }
    assert packed == {v: p for v, p in result["embedding"].items() if v not in ("s", "t")}
    assert sorted(built) == sorted(packed.values())


def test_a_failed_search_ends_on_a_number_with_no_triple():
    log = []
    solved("reduction", {"numbers": [4, 4, 4, 4, 4, 4, 4, 5, 6]}, observer=log.append)
    assert [e for e in log if isinstance(e, events.NumberChosen)][-1].triples == ()


def test_wrong_partitions_and_drawings_are_refused():
    built = reduce_three_partition([4, 4, 5, 4, 4, 5], "tree")
    for wrong in ([(0, 1, 2)], [(0, 1, 3), (2, 4, 5)], [(0, 1, 2), (0, 1, 2)]):
        with pytest.raises(InputError):
            built.drawing_of(wrong)
    good = built.drawing_of([(0, 1, 2), (3, 4, 5)])
    renamed = {"stranger" if v == "v1" else v: point for v, point in good.items()}
    for wrong in ({}, renamed, {**good, "v1": 0}, {**good, "v1": good["a1.1"], "a1.1": good["v1"]}):
        with pytest.raises(InputError):
            built.partition_of(wrong)


def test_bad_numbers_are_named(monkeypatch):
    codes = {
        "malformed": [None, [], [1, 1], [1.5, 1, 1]],
        "wrong-class": [[0, 0, 0], [-1, -1, -1], [4, 4, 4, 4, 4, 5]],
        "too-large": [[10**6] * 3, [10**5000] * 3],
    }
    for code, inputs in codes.items():
        for numbers in inputs:
            assert refusal("reduction", {"numbers": numbers}).code == code
    with pytest.raises(InputError, match="whole"):
        reduce_three_partition([1.5, 1, 1])
    monkeypatch.setattr(partition, "MAX_WORK", 100)
    assert refusal("reduction", {"numbers": solvable(9, 40, 0)}).code == "too-large"
