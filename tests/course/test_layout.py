"""Pictures of st-graphs are upward, planar, in the graph's embedding, and inside their region."""

from itertools import combinations

import pytest

from support.depth import depth
from support.graphs import all_successor_lists
from upward import embed
from upward.generators import random_outerplanar, random_st_graph, random_triangulation, tight_family
from upward_app.layout.curves import clearance, x_at
from upward_app.layout.planar import is_upward_planar, st_drawing
from upward_app.layout.region import Region
from upward_app.scene.shapes import distance


def assert_faithful(graph, region, **options):
    drawing = st_drawing(graph, region, **options)
    assert is_upward_planar(drawing)
    for u, row in graph.successors.items():
        lines = [drawing.along((u, v)) for v in row]
        height = min((line[1][1] for line in lines), default=0)
        xs = [x_at(line, height) for line in lines]
        assert xs == sorted(set(xs))
    for x, y in (point for edge in drawing.via for point in drawing.along(edge)):
        assert region.left - 0.01 <= x <= region.left + region.width + 0.01
        assert region.bottom - 0.01 <= y <= region.bottom + region.height + 0.01
    return drawing


def test_every_small_graph():
    for lists in all_successor_lists(5):
        assert_faithful(embed(successors=lists), Region.of(440))


@pytest.mark.parametrize("make", [random_st_graph, random_outerplanar, random_triangulation])
@pytest.mark.parametrize(("n", "width"), [(9, 200), (14, 880), (22, 350), (45, 440), (130, 440)])
def test_random_graphs(make, n, width):
    for seed in range(depth(1, 2)):
        assert_faithful(make(n, seed), Region.of(width))


@pytest.mark.parametrize("make", [random_st_graph, random_triangulation])
@pytest.mark.parametrize("n", [10, 24, 40])
def test_the_quick_layout_is_as_faithful(make, n):
    assert_faithful(make(n, 3), Region.of(300), quick=True)


def test_changing_a_drawing_leaves_the_next_one_alone():
    graph = random_st_graph(8, 1)
    first = st_drawing(graph, Region.of(300))
    before = dict(first.at), dict(first.via), first.radius
    first.at.clear()
    first.via.clear()
    first.radius = 1
    again = st_drawing(graph, Region.of(300))
    assert (again.at, again.via, again.radius) == before


def test_a_deep_graph_with_long_edges():
    assert_faithful(tight_family(24), Region.of(350))


@pytest.mark.parametrize("seed", range(6))
def test_a_graph_of_thirty_vertices_has_legible_nodes_that_touch_nothing(seed):
    drawing = assert_faithful(random_st_graph(30, seed), Region.of(440))
    assert drawing.radius >= 9
    assert min(distance(a, b) for a, b in combinations(drawing.at.values(), 2)) > 2.5 * drawing.radius
    for edge in drawing.via:
        others = (p for v, p in drawing.at.items() if v not in edge)
        assert min(clearance(p, drawing.along(edge)) for p in others) > drawing.radius
