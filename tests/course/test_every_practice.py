"""What every lesson's problems owe the learner."""

import json
import os
import re
import subprocess
import sys
from collections import Counter, defaultdict
from itertools import combinations

import pytest

from support.course import ask
from support.figures import assert_fits, overlapping_text
from support.practice import PRACTISED, SKILLS, rough, solved
from upward_app.engine.practice import problems, skills_of
from upward_app.kit.figures.sketch import FIGURE_WIDTH, STAGE_WIDTH
from upward_app.kit.practice import Problem
from upward_app.kit.practice.skills import retold
from upward_app.scene.marks import Box, Node
from upward_app.scene.markup import to_plain
from upward_app.scene.shapes import Label, distance, shapes

every_skill = pytest.mark.parametrize(("slug", "name"), SKILLS)


@pytest.mark.parametrize("slug", PRACTISED)
def test_a_lesson_has_two_to_four_skills_and_a_sheet_takes_them_in_turn(slug):
    skills = list(skills_of(slug).values())
    assert 2 <= len(skills) <= 4
    assert all(len(skill.title) <= 36 and 40 <= len(skill.about) <= 260 for skill in skills)
    assert [problem.skill for problem in problems(slug, 7, 5)] == (skills * 3)[:5]


@every_skill
def test_problems_are_fresh_short_and_fit_for_paper(slug, name):
    found = solved(slug, name)
    assert len({json.dumps(problem.instance) for problem, _ in found}) >= 0.75 * len(found)
    for problem, work in found:
        assert json.loads(json.dumps(problem.instance)) == problem.instance
        assert work.prompt and work.solution and 1 <= len(work.turns) <= 14, problem.seed
        assert not re.search(r"\b(click|tap|press|button|drag)", work.prompt, re.IGNORECASE)
        assert work.keys == found[0][1].keys, "a legend that changes may tell the answer"
        assert any(len(turn.right) != len(turn.offers) for turn in work.turns), "no move can be wrong"


def wins(problem, work, strategy):
    """Does a strategy, which sees only a turn's number and offers, get through without a wrong move?"""
    moves = []
    while len(moves) < len(work.turns):
        turn = work.turns[len(moves)]
        moves.append(strategy(len(moves), turn))
        if moves[-1] not in turn.right:
            return False
        if moves[-1] != turn.move:
            work = rough(problem, moves, worked=True)
    return True


@every_skill
def test_guessing_scores_under_half(slug, name):
    found = solved(slug, name)
    answers = [tuple(turn.move for turn in work.turns) for _, work in found]
    commonest = Counter(answers).most_common(1)[0][0]
    by_turn = defaultdict(Counter)
    for _, work in found:
        for i, turn in enumerate(work.turns):
            by_turn[i].update(turn.right)

    def likeliest(i, turn):
        return max(turn.offers or by_turn[i] or "0", key=by_turn[i].__getitem__)

    strategies = {
        "the commonest answer": lambda i, _: commonest[i] if i < len(commonest) else None,
        "the commonest move at each turn": likeliest,
        "the first offer": lambda i, turn: turn.offers[0] if turn.offers else likeliest(i, turn),
        "the last offer": lambda i, turn: turn.offers[-1] if turn.offers else likeliest(i, turn),
        "the longest label": lambda i, turn: max(turn.offers, key=len, default=likeliest(i, turn)),
    }
    scores = {key: sum(wins(*entry, strategy) for entry in found) for key, strategy in strategies.items()}
    assert max(scores.values()) < len(found) / 2, scores


def look(turn, move):
    offer = turn.marks[move]
    mark = turn.asked[offer.layer.name][offer.key]
    mark = mark if offer.column is None else mark.cells[offer.column]
    return type(mark), *(getattr(mark, field, None) for field in ("role", "shape", "dashed", "r"))


@every_skill
def test_right_and_wrong_offers_look_alike(slug, name):
    told = defaultdict(list)
    for _, work in solved(slug, name):
        for turn in work.turns:
            right = {look(turn, move) for move in turn.marks if move in turn.right}
            wrong = {look(turn, move) for move in turn.marks if move not in turn.right}
            if right and wrong:
                told[re.sub("\x02.*?\x03|[0-9]+", "…", turn.question)].append(right.isdisjoint(wrong))
    assert [question for question, cases in told.items() if sum(cases) > max(len(cases) / 2, 5)] == []


def assert_reads_well(*texts):
    for text in texts:
        assert text.strip() and text.count("$") % 2 == 0 and "\\" not in text, text
        assert len(to_plain(text)) <= 320, text


def assert_can_be_seen(work, scenes, where):
    assert_fits(retold(work, scenes), where)
    for marks in (scene[stage.name] for scene in scenes for stage in work.film.stages):
        assert min((s.size for s in shapes(marks) if isinstance(s, Label)), default=99) >= 10, where
        assert overlapping_text(marks) == [], where


@every_skill
def test_pictures_fit_and_can_be_read(slug, name):
    skill = skills_of(slug)[name]
    for seed in (skill.example, 101, 102):
        work = Problem(skill, seed).worked
        widths = [stage.width for stage in work.film.stages]
        assert widths and sum(widths) <= FIGURE_WIDTH and max(widths) <= STAGE_WIDTH and work.height <= 450
        assert_can_be_seen(work, [work.turns[0].asked, *(t.answered for t in work.turns), work.scene()], seed)
        assert_reads_well(work.prompt, work.solution, *(t.question for t in work.turns))
        for turn in work.turns:
            offered = [(o.layer.name, turn.asked[o.layer.name][o.key]) for o in turn.marks.values()]
            spots = [(layer, (m.x, m.y)) for layer, m in offered if isinstance(m, Node | Box)]
            assert all(a != b or distance(p, q) >= 20 for (a, p), (b, q) in combinations(spots, 2)), seed


def wrong_moves(turn):
    numbers = () if turn.offers else (str(int(turn.right[0]) + by) for by in (1, -1, 1000, -1000))
    return [move for move in (*turn.offers, *numbers) if move not in turn.right]


@every_skill
def test_each_move_has_a_hint_and_a_wrong_one_its_own_reason_and_picture(slug, name):
    problem = Problem(skills_of(slug)[name], 101)
    turns, pictured = problem.worked.turns, False
    for i, turn in enumerate(turns):
        hinted = problem.after([None] * i, hinted=True)
        assert_reads_well(turn.reason, hinted.turns[i].hint)
        assert hinted.turns[i].hint != turn.reason
        assert hinted.keys == problem.worked.keys, "set the legend before the first question"
        scenes, wrong = [hinted.turns[i].asked], wrong_moves(turn)
        for move in dict.fromkeys([*wrong[:1], *wrong[-2:]]):
            work = problem.after([*[None] * i, move])
            assert len(work.turns) == i + 1 and not work.solution
            assert_reads_well(work.turns[i].reason)
            assert work.turns[i].reason != turn.reason, (
                "a wrong move must not be given the right one's reason"
            )
            scenes.append(work.turns[i].answered)
            pictured |= work.turns[i].answered != turn.asked
        assert_fits(retold(hinted, scenes), (i, turn.question))
    assert pictured


@every_skill
def test_any_right_moves_lead_to_the_end(slug, name):
    for problem, work in solved(slug, name, 6):
        assert wins(problem, work, lambda _, turn: turn.right[-1])
    reply = ask("practice.attempt", slug, skill=name, seed=101, moves=[None] * 14, hinted=False)
    assert reply["steps"][0]["solution"]


def test_a_seed_gives_the_same_problems_whatever_the_hash_order():
    script = (
        "import sys, json; from upward_app.engine.practice import problems\n"
        "print(json.dumps([p.to_json() for slug in sys.argv[1:] for p in problems(slug, 101, 4)]))"
    )
    env = os.environ | {"PYTHONHASHSEED": "77", "PYTHONPATH": os.pathsep.join(sys.path)}
    other = subprocess.run(
        [sys.executable, "-c", script, *PRACTISED], env=env, capture_output=True, check=True
    )
    assert json.loads(other.stdout) == [p.to_json() for slug in PRACTISED for p in problems(slug, 101, 4)]
