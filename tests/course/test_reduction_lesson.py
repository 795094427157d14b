"""What the lesson reduction says, and shows, is true."""

import json
import re
from collections import Counter
from fractions import Fraction
from itertools import pairwise, permutations, product

import pytest

from support.course import ask, view_of
from upward.checks.pointsets import check_embeddings
from upward.geometry.drawing import drawing_fault
from upward.geometry.exact import to_grid
from upward.instance import Instance
from upward.pointsets import Reduction
from upward.pointsets.events import NumberChosen
from upward.pointsets.reduction import _paths
from upward_app.engine.recording import record
from upward_app.lessons.reduction import LESSON
from upward_app.lessons.reduction.figures.coordinates import recipe
from upward_app.lessons.reduction.places import places
from upward_app.scene.marks import Node
from upward_app.scene.markup import to_plain

both_shapes = pytest.mark.parametrize("shape", ["paths", "tree"])
INSTANCES = [
    make(size, seed) for make in LESSON.kinds.values() for size in (3, 6, 9, 15) for seed in range(3)
]
INSTANCES += [example.instance for example in LESSON.examples]


@both_shapes
def test_sums_and_answers_are_right(shape):
    outcomes = set()
    for instance in INSTANCES:
        run, film = record(LESSON, instance, {"shape": shape})
        target, choices = run.result["target"], iter(run.of(NumberChosen))
        outcomes.add(film.steps[-1].anchor)
        assert (film.steps[-1].anchor == "none") == (run.result["partition"] is None)
        for step in film.steps:
            text = to_plain(step.caption)
            assert len(text) <= 300
            sums = [sum(map(int, t)) for t in re.findall(r"(\d+)\s\+\s(\d+)\s\+\s(\d+)", text)]
            if step.anchor != "dead-end":
                assert set(sums) <= {target}
            if not step.anchor.startswith(("choose", "dead-end")):
                continue
            event = next(choices)
            pairs = list(permutations((Counter(event.left) - Counter([event.number])).elements(), 2))
            partners = {a for a, c in pairs if event.number + a + c == target}
            if step.anchor == "dead-end":
                off = min(abs(event.number + a + c - target) for a, c in pairs)
                assert abs(sums[0] - target) == off > 0
                assert f"then {off} {'point' if sums[0] < target else 'vert'}" in text
            for answer in step.question.answers[:-1] if step.question else ():
                assert answer.right == (int(answer.label) in partners)
    assert outcomes == {"none", "read"}


@both_shapes
@pytest.mark.parametrize("size", [3, 6, 9, 24, 60])
def test_the_spread_out_picture_is_itself_upward_and_planar(shape, size):
    run, _ = record(LESSON, LESSON.kinds["with a partition"](size, 1), {"shape": shape})
    at = places(run.answer_as(Reduction), 590, to_scale=False).at
    heads = Instance.parse(run.result["instance"]).heads
    points = to_grid((Fraction(x), Fraction(y)) for x, y in at)
    assert check_embeddings(heads, points, [run.result["embedding"]], 1)[0].passed


@both_shapes
def test_marks_do_not_grow_with_the_numbers(shape):
    film = record(LESSON, {"numbers": [400, 410, 390, 380, 420, 400]}, {"shape": shape})[1]
    assert film.steps[-1].anchor == "read" and sum(map(len, film.scene(len(film.steps) - 1).values())) < 100


@both_shapes
@pytest.mark.parametrize("size", [102])
def test_many_numbers_get_a_poster(shape, size):
    for numbers in ([4, 4, 5] * (size // 3), [4, 4, 4, 4, 4, 6] * (size // 6)):
        view = view_of("reduction", {"numbers": numbers}, options={"shape": shape})
        (step,) = view["trace"]["steps"]
        assert ("no drawing" in step["caption"]) == (6 in numbers)


@both_shapes
def test_the_challenge_grades_by_the_sums(shape):
    def state(numbers, picks):
        instance, picks = json.dumps({"numbers": numbers}), [str(i) for i in picks]
        return ask("attempt", "reduction", instance=instance, options={"shape": shape}, picks=picks)["state"]

    numbers = [6, 4, 5, 7, 4, 4]
    for first in permutations(range(5), 3):
        fits = sum(numbers[i] for i in first) == 15
        assert state(numbers, first) == ("open" if fits else "invalid")
        assert not fits or state(numbers, [*first, *sorted({*range(6)} - {*first})]) == "best"
    assert state(numbers, ["none"]) == "invalid" and state([4, 4, 4, 4, 4, 6], [0, "none"]) == "best"


def test_a_number_out_of_bounds_is_shown():
    marks = view_of("reduction", {"numbers": [1, 1, 1, 2, 3, 4]})["trace"]["steps"][0]["changes"]["0"]
    assert [i for i in range(6) if marks[f"bar:{i}"].get("role") == "conflict"] == [0, 1, 2, 4, 5]


def test_the_challenge_objects_at_the_pick_that_leaves_no_partition():
    def state(numbers, picks):
        picks = [str(i) for i in picks]
        return ask("attempt", "reduction", instance=json.dumps({"numbers": numbers}), picks=picks)["state"]

    assert [state([6, 4, 5, 7, 4, 4], picks) for picks in ([0], [0, 1], [0, 3])] == [
        "open",
        "open",
        "invalid",
    ]
    # 5 + 5 + 5 fills a region, but each 5 is needed beside a 4 and a 6.
    assert [state([5, 5, 5, 4, 4, 4, 6, 6, 6], picks) for picks in ([0, 3], [0, 1])] == ["open", "invalid"]


def test_typed_numbers_are_read():
    assert "result" in ask("run", "reduction", source={"text": "5 5 6 6 7 7"})


def test_without_the_bounds_a_drawing_need_not_show_triples():
    built = _paths((1, 1, 1, 1, 1, 5), 5)
    drawing = built.drawing_of([(0, 1, 2, 3, 4), (5,)])
    heads = Instance.parse({"edges": built.edges()}).heads
    assert check_embeddings(heads, built.points, [drawing], 1)[0].passed


def test_the_coordinates_of_the_tutorial_carry_a_drawing():
    for b, target in product(range(1, 7), (3, 7, 13)):
        rays, rows, sink = recipe(b, target)
        runs = [run for row in rows for run in (row[:1], row[1:-1], row[-1:])]
        heads = {sink: []}
        for chain in rays + runs:
            for u, v in pairwise([(0, 0), *chain, sink]):
                heads.setdefault(u, []).append(v)
        assert len(heads) == 2 + (b + 1) * (2 * target + 1) + b * target
        assert min(row[0][1] for row in rows) > max(ray[-1][1] for ray in rays)
        assert drawing_fault(heads, {p: (p[0] * b * target, int(p[1] * b * target)) for p in heads}) is None


@both_shapes
def test_99_numbers_are_animated_and_the_view_finds_each_path(shape):
    run, film = record(LESSON, LESSON.kinds["with a partition"](99, 2), {"shape": shape})
    packed = 0
    for step, scene in zip(film.steps, film.scenes(), strict=True):
        if step.phase != "draw":
            continue
        (number,) = (mark.label for mark in scene["0"].values() if getattr(mark, "role", "") == "current")
        lit = [mark for mark in scene["1"].values() if isinstance(mark, Node) and mark.role == "current"]
        (left, bottom), (right, top) = scene["1"]["extent"].focus
        assert len(lit) == int(number) + (shape == "tree") and right - left < 590
        assert all(left < point.x < right and bottom < point.y < top for point in lit)
        packed += 1
    assert packed == len(run.instance.numbers) == 99
