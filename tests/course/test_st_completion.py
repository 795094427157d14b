"""The lesson on st-completion says what is true. Captions are compared with the pictures beside them."""

import json
import re
from functools import cache
from itertools import permutations
from random import Random

import networkx as nx
import pytest

import upward
from support.course import ask, example, recorded
from upward.completion.events import BudgetTried, TableBuilt
from upward.completion.words import best_plan
from upward.generators.biconnected import random_biconnected
from upward_app import lessons
from upward_app.engine.recording import record
from upward_app.lessons._trees import graph_of
from upward_app.lessons.st_completion import tables
from upward_app.lessons.st_completion.challenge import NONE
from upward_app.scene.marks import Area, Box, Node, Row, Text
from upward_app.scene.markup import to_plain

LESSON = lessons.load("st-completion")
every_run = pytest.mark.parametrize("case", [*(e.name for e in LESSON.examples), *range(10)])


@cache
def played(case):
    """An example, or a biconnected graph directed at random, from which every third loses two edges."""
    if isinstance(case, str):
        return recorded("st-completion", case)
    rng, graph = Random(case), random_biconnected(7, case)
    rank = rng.sample(list(graph), len(graph))
    edges = [sorted(edge, key=rank.index) for edge in graph.edges]
    return record(LESSON, {"edges": edges[2 * (case % 3 == 2) :]}, {})


def encloses(points, x, y):
    sides = zip(points, points[1:] + points[:1], strict=True)
    return (
        sum(
            (a[1] > y) != (b[1] > y) and x < a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
            for a, b in sides
        )
        % 2
    )


@every_run
def test_a_face_reads_as_its_caption_says(case):
    film = played(case)[1]
    for step, scene in zip(film.steps, film.scenes(), strict=True):
        caption = to_plain(step.caption).replace("−", "-").replace("\u00a0", "")
        if not (found := re.search(r"reads ([-+]+), with sum ([-+]?\d+)", caption)):
            continue
        word, marks = found[1], list(scene["1"].values())
        lit = [
            m for m in marks if isinstance(m, Text) and m.role in ("current", "conflict") and m.text != "0"
        ]
        assert sorted(m.text.replace("−", "-") for m in lit) == sorted(word)
        assert int(found[2]) == word.count("+") - word.count("-")
        (area,) = (m for m in marks if isinstance(m, Area) and m.role not in ("left", "right"))
        assert sum(encloses(area.points, m.x, m.y) for m in lit) >= len(lit) - 1
        cost = re.search(r"[Ii]t costs (\d+)", caption)
        assert (cost is None) == (abs(int(found[2])) != 2 or step.anchor == "sample")
        if step.question:
            (right,) = (answer.label for answer in step.question.answers if answer.right)
            kind = {"-2": "yes, as an inner face", "+2": "yes, as the outer face"}.get(found[2], "no")
            assert right == (cost[1] if "How many" in step.question.prompt else kind)


@every_run
def test_the_faces_costs_add_up_to_the_answer(case):
    run, film = played(case)
    if run.result["exists"] and run.of(BudgetTried):
        captions = " ".join(to_plain(step.caption) for step in film.steps if step.anchor.endswith("er-face"))
        assert sum(map(int, re.findall(r"costs (\d+)", captions))) == len(run.result["added"])
        assert f"costs {len(run.result['added'])}." in to_plain(film.steps[film.find("best")].caption)


@every_run
def test_each_symbol_is_level_with_its_vertex_and_fits_its_edges(case):
    run, film = played(case)
    graph = run.instance.digraph()
    for step, scene in zip(film.steps, film.scenes(), strict=True):
        marks = scene.get("1", {})
        boxes = {key: m for key, m in marks.items() if isinstance(m, Box) and m.label != "∅"}
        for key, box in boxes.items():
            v = key.split(":")[2]
            assert box.y == marks[f"v:{v}"].y
            near, far = (graph.succ, graph.pred) if box.label[0] == "σ" else (graph.pred, graph.succ)
            assert len(near[v]) >= 2 and ("ℓ" in box.label or not far[v])
        if step.question and (found := re.match(r"Which symbol does (\w+)", to_plain(step.question.prompt))):
            (right,) = (to_plain(answer.label) for answer in step.question.answers if answer.right)
            box = boxes.get(f"symbol:left:{found[1]}")
            assert right == (box.label.split()[0] if box else "none")


@every_run
def test_a_table_lists_the_programs_rows_and_each_shows_its_embedding(case):
    run, film = played(case)
    sizes = {len(event.rows) for event in run.of(TableBuilt) if event.final}
    for step, scene in zip(film.steps, film.scenes(), strict=True):
        if step.anchor.startswith("table-"):
            rows = [mark for mark in scene["table"].values() if isinstance(mark, Row)]
            size = int(re.search(r"has (\d+) row", to_plain(step.caption))[1])
            assert size in sizes and size >= len(rows) >= min(size, tables.MOST_ROWS)
            shown = {m.label for m in scene["1"].values() if isinstance(m, Node)}
            for action in (row.cells[0].action for row in rows if row.cells[0].action.kind == "peek"):
                marks = film.peeks[action.value].overlays["1"].marks.values()
                assert {m.label for m in marks if isinstance(m, Node)} == shown


@every_run
def test_a_rows_cells_say_what_its_picture_shows(case):
    film = played(case)[1]
    for step, scene in zip(film.steps, film.scenes(), strict=True):
        if step.anchor.startswith("table-") or step.anchor == "outer-row":
            (row,) = (
                m for m in scene["table"].values() if isinstance(m, Row) and m.cells[0].role == "current"
            )
            _, _, _, flags, weights, cost, _ = (to_plain(cell.text) for cell in row.cells)
            poles = sorted((m.y, key[5:], m.text) for key, m in scene["1"].items() if key.startswith("flag:"))
            assert flags == (" ".join(v for _, v, text in poles if "flagged" in text) or "–")
            assert re.findall(r"\d", weights) == [re.search(r"\d", text)[0] for _, _, text in poles]
            if step.anchor == "outer-row":
                signs = [m.text for m in scene["1"].values() if isinstance(m, Text) and m.role == "current"]
                assert "outer" in cost and signs.count("+") - signs.count("−") == 2


@pytest.mark.parametrize("case", ["two-jobs", "embedding-matters", "count-is-not-enough"])
def test_a_try_over_the_budget_needs_what_the_question_says(case):
    run, film = played(case)
    question = film.steps[film.find("drop-budget")].question
    cost, sources, sinks = map(int, re.findall(r"\d+", question.prompt))
    (right,) = (int(answer.label) for answer in question.answers if answer.right)
    assert right == cost + max(sources, sinks) > run.of(BudgetTried)[-1].k


def test_a_row_without_a_picture_gets_one_on_request(monkeypatch):
    monkeypatch.setattr(tables, "LAYOUT_ALLOWANCE", 0)
    instance = example("st-completion", "s-p-and-r").instance
    film = record(LESSON, instance, {})[1]
    rows = [m for m in film.scene(film.find("table-R1"))["table"].values() if isinstance(m, Row)]
    cell = next(row.cells[0] for row in rows if row.cells[0].action.kind == "rerun")
    again = record(LESSON, instance, cell.action.value)[1]
    assert to_plain(again.scene(again.find("table-R1"))["1"]["heading"].title) == f"Row {cell.text} of R1"


def test_the_slider_moves_the_answer():
    instance = example("st-completion", "s-p-and-r").instance
    runs = [record(LESSON, instance, {"k": k}) for k in (0, 1, 2, 6)]
    assert [run.result.get("reason") for run, _ in runs] == ["switches", "budget", None, None]
    assert [film.steps[-1].phase for _, film in runs] == ["no", "no", "add", "add"]


def test_a_budget_that_empties_a_table_shows_a_try_that_fails():
    film = record(LESSON, example("st-completion", "s-p-and-r").instance, {"k": 1})[1]
    assert [step.anchor for step in film.steps[-2:]] == ["drop-budget", "witness"]
    assert to_plain(film.scene(len(film.steps) - 1)["table"]["heading"].title) == "The table of Q is empty"


def test_the_given_drawing_is_priced_as_it_stands():
    run, film = recorded("st-completion", "embedding-matters")
    assert "needs 3 edges" in to_plain(film.steps[film.find("sample-cost")].caption)
    assert len(run.result["added"]) == 2


def verdict(instance, edges, *more, **options):
    picks = [*(v for edge in edges for v in edge), *more]
    return ask("attempt", "st-completion", instance=json.dumps(instance), picks=picks, options=options)[
        "state"
    ]


def test_the_challenge_grades_every_single_edge_as_networkx_does():
    instance = example("st-completion", "two-jobs").instance
    for edge in permutations(instance["vertices"], 2):
        graph = nx.DiGraph([*instance["edges"], edge])
        ends = [v for v in graph if not (graph.pred[v] and graph.succ[v])]
        done = len(ends) == 2 and nx.is_directed_acyclic_graph(graph)
        state = verdict(instance, [edge])
        assert (state == "best") == (done and nx.is_planar(nx.Graph([*graph.edges, ends])))
        if list(edge) in instance["edges"] or not nx.is_directed_acyclic_graph(graph):
            assert state == "invalid"


def test_the_challenge_compares_with_the_minimum_and_the_budget():
    instance = example("st-completion", "embedding-matters").instance
    assert verdict(instance, ["eb", "ac"]) == "best"
    assert verdict(instance, ["ac", "ab", "ef"]) == "valid"
    assert verdict(instance, ["ac", "ab", "ef"], k=2) == verdict(instance, [], NONE) == "invalid"
    assert verdict(instance, [], NONE, k=1) == "best"
    assert verdict(example("st-completion", "not-upward").instance, [], NONE) == "best"


def test_the_exercises():
    assert best_plan("+--+--+--+").cost == 2
    assert 1 + best_plan("+----+").cost == 3
    assert len(upward.solve("st-completion", graph_of("ad ae bd bf ce cf"))["added"]) == 3
