"""What every lesson owes the player and the learner."""

import json
import re
from dataclasses import replace
from random import Random

import pytest

import upward
from support.course import COURSE, EXAMPLES, ask, example, recorded, view_of
from support.depth import depth
from support.inputs import any_input
from upward.instance import Instance
from upward_app.engine import views
from upward_app.engine.recording import record
from upward_app.scene.marks import HEIGHT, WIDTH, Edge, Node
from upward_app.scene.markup import to_plain
from upward_app.scene.shapes import bounds, shapes

every_lesson = pytest.mark.parametrize("slug", COURSE)
LONGEST_CAPTION = 300


def assert_sound(lesson, film):
    assert sum(stage.width for stage in film.stages) == WIDTH
    before = None
    for step, scene in zip(film.steps, film.scenes(), strict=True):
        assert step.phase in lesson.phases and step.line in lesson.pseudocode
        assert step.caption.count("$") % 2 == 0
        for marks in scene.values():
            for edge in (mark for mark in marks.values() if isinstance(mark, Edge)):
                assert isinstance(marks.get(edge.tail), Node) and isinstance(marks.get(edge.head), Node)
        for layer, key, _ in (a.on for a in step.question.answers if a.on) if step.question else ():
            assert step.question.changes.get(layer, {}).get(key, key in before[layer]), step.question.prompt
        before = {layer: set(marks) for layer, marks in scene.items()}


@pytest.fixture
def films(monkeypatch):
    """The film of each view that the engine makes, so that a test need not record it again."""
    films = []

    def keeping(*arguments):
        run, film = record(*arguments)
        films.append(film)
        return run, film

    monkeypatch.setattr(views, "record", keeping)
    return films


@pytest.mark.parametrize(("slug", "name"), EXAMPLES)
def test_an_example_fits_the_page_and_gives_the_librarys_answer(slug, name):
    lesson, (run, film) = COURSE[slug], recorded(slug, name)
    assert_sound(lesson, film)
    assert len(film.steps) > 1
    for step, scene in zip(film.steps, film.scenes(), strict=True):
        assert 30 < len(to_plain(step.caption)) <= LONGEST_CAPTION, step.caption
        for stage in film.stages:
            left, bottom, right, top = bounds(list(shapes(scene[stage.name])))
            assert left > -8 and bottom > -4 and right < stage.width + 8 and top < HEIGHT + 4, step.caption
    if isinstance(lesson.task, str):
        options = {key: value for key, value in run.options.items() if key in lesson.solver.options}
        assert run.result == upward.solve(lesson.task, example(slug, name).instance, **options)


@every_lesson
def test_a_lesson_is_complete(slug):
    lesson = COURSE[slug]
    assert len({example.name for example in lesson.examples}) == len(lesson.examples) >= 3
    assert any(step.question for step in recorded(slug, lesson.examples[0].name)[1].steps)
    assert lesson.terms and lesson.challenge


@every_lesson
def test_random_inputs_are_narrated_and_checked(slug, films):
    lesson = COURSE[slug]
    least, usual, most = lesson.sizes
    for size, seed in [
        (least, 1),
        (least, 2),
        *((usual, seed) for seed in range(depth(4, 8))),
        (min(usual + 3, most), 1),
    ]:
        view = ask("run", slug, source={"size": size, "seed": seed})
        assert view["result"]["checks"] and all(check["passed"] for check in view["result"]["checks"])
        assert_sound(lesson, films.pop())


@every_lesson
def test_inputs_of_every_shape_are_narrated_or_refused(slug, films):
    lesson, narrated = COURSE[slug], 0
    for seed in range(24):
        instance, options = any_input(lesson, seed)
        view = view_of(slug, instance, options=options)
        if "error" not in view and view["trace"]["steps"][0]["phase"]:
            assert all(check["passed"] for check in view["result"]["checks"]), seed
            assert_sound(lesson, films.pop())
            narrated += 1
    assert narrated >= 4


@pytest.mark.parametrize(("slug", "name"), EXAMPLES)
def test_the_poster_stands_in_for_a_long_run(slug, name):
    _, film = record(
        replace(COURSE[slug], largest=0), example(slug, name).instance, example(slug, name).options
    )
    assert len(film.steps) == 1 and "too large to animate" in film.steps[0].caption
    assert list(shapes(film.scene(0)["0"]))


@every_lesson
@pytest.mark.parametrize(
    "instance",
    [
        {"vertices": ["v"], "points": [[0, 0]], "numbers": []},
        {"edges": [["s", "t"]], "points": [[0, 0], [1, 1]], "numbers": [1, 1, 1]},
        {"edges": [["a", "b"], ["b", "c"], ["c", "a"]], "points": [[0, 0], [1, 1], [2, 2]], "numbers": [5]},
        {"edges": [["a", "c"], ["b", "c"], ["d", "e"]], "points": [[i, i // 2] for i in range(5)]},
        {"edges": [[u, v] for u in "abc" for v in "xyz"], "points": []},
        {"edges": [["a", "a"]]},
    ],
)
def test_odd_inputs_get_an_answer_or_a_reason(slug, instance):
    view = view_of(slug, instance)
    assert ("result" in view) != ("error" in view)
    assert view["trace"]["steps"]


@pytest.mark.parametrize("slug", [slug for slug in COURSE if "graph" in COURSE[slug].takes])
def test_names_stay_text(slug):
    first = COURSE[slug].examples[0]
    text = json.dumps(first.instance)
    for i, v in enumerate(Instance.parse(first.instance).vertices):
        text = text.replace(json.dumps(v), json.dumps(f"<x>$_{i}**"))
    trace = view_of(slug, json.loads(text), options=first.options)["trace"]
    captions = " ".join(step["caption"] for step in trace["steps"])
    assert "&lt;x&gt;$_" in captions and "<x>" not in captions
    assert not re.search(r"(?<!<i>)(?<!<i><b>)&lt;x&gt;", captions.replace("**&lt;", ""))


def picks_on_offer(reply):
    found = re.findall(r'"kind": "pick", "value": ("(?:[^"\\]|\\.)*")', json.dumps(reply["trace"]))
    return [*map(json.loads, found), *reply["buttons"].values()]


@every_lesson
def test_any_attempt_can_be_played_to_a_verdict(slug):
    verdicts = set()
    for seed, known in enumerate([*COURSE[slug].examples] * 2):
        rng, picks = Random(seed), []
        for _ in range(40):
            reply = ask(
                "attempt", slug, instance=json.dumps(known.instance), options=known.options, picks=picks
            )
            verdicts.add(reply["state"])
            if not (offered := picks_on_offer(reply)) or reply["state"] != "open":
                break
            picks.append(rng.choice(offered))
    assert "open" in verdicts and verdicts - {"open"}
