"""Posters that are cut into columns lose nothing, and names beside vertices stay on the stage."""

from itertools import pairwise

import pytest

from support.course import ask
from support.films import filmed
from upward.generators.completions import random_outerplanar
from upward_app.kit.folding import folded
from upward_app.kit.graph_view import GraphView
from upward_app.layout.drawing import Drawing
from upward_app.scene.film import Film
from upward_app.scene.marks import HEIGHT, Area, Edge, Node
from upward_app.scene.shapes import bounds, distance, shapes


def test_a_cut_line_keeps_its_length_and_a_cut_area_its_size():
    stage = Film().stage("A tower", 300)
    with folded(stage, 3) as (long, _):
        long.put("a", Node(20, 100))
        long.put("b", Node(20, 1100))
        long.put("edge", Edge("a", "b"))
        long.put("area", Area(((20, 100), (80, 100), (20, 1100))))
    points = stage["cut:plain"].points
    assert sum(map(distance, points[::2], points[1::2])) == 1000
    rings = [[*stage[f"area:{k}"].points, stage[f"area:{k}"].points[0]] for k in range(3)]
    size = sum(a[0] * b[1] - a[1] * b[0] for ring in rings for a, b in pairwise(ring)) / 2
    assert size == pytest.approx(60 * 1000 / 2)


@pytest.mark.parametrize("slug", ["polygons", "hp-completion"])
def test_a_folded_poster_shows_every_vertex(slug):
    graph = random_outerplanar(150, 1)
    film = filmed(slug, graph)[1]
    for stage in film.stages:
        marks = film.scene(0)[stage.name]
        assert "columns" in marks["heading"].title and all(f"v:{v}" in marks for v in graph.vertices)
        left, bottom, right, top = bounds(list(shapes(marks)))
        assert left > -4 and bottom > 0 and right < stage.width + 4 and top < HEIGHT


@pytest.mark.parametrize("size", [8, 70, 300])
def test_narrow_random_graphs_are_swept(size):
    reply = ask(
        "run", "hp-completion", source={"size": size, "seed": 3, "kind": "Narrow, with inner vertices"}
    )
    assert '"sweep"' in reply["result"]["json"] and all(c["passed"] for c in reply["result"]["checks"])


def test_a_badge_keeps_off_the_right_edge():
    stage = Film().stage("", 300)
    GraphView(stage, Drawing({"a": (280, 200)}, {}, 14)).badge("a", "12")
    assert stage["badge:a"].x + 8 <= 300
