"""Added edges and books are drawn with the crossings that they have, and no others."""

from itertools import combinations, pairwise
from random import Random

import pytest

from upward.generators import random_st_graph
from upward.generators.completions import random_outerplanar
from upward.hamiltonian import complete_order
from upward_app.kit.graph_view import GraphView
from upward_app.layout.planar import st_drawing
from upward_app.layout.region import Region
from upward_app.lessons._books import BookView, Router
from upward_app.lessons._books.arcs import BookLayout
from upward_app.scene.film import Film

GRAPHS = [
    *(random_st_graph(7 + seed % 6, seed, density=0.6) for seed in range(12)),
    *(random_outerplanar(7 + seed, seed) for seed in range(8)),
]


def some_order(graph):
    rng, order = Random(len(graph.edges())), []
    while len(order) < len(graph):
        left = [v for v in graph.vertices if v not in order]
        order.append(rng.choice([v for v in left if not set(graph.predecessors[v]) & set(left)]))
    return order


def cut(first, second):
    """Do two poly-lines cross, away from their corners?"""

    def apart(a, b, p, q):
        turns = [(b[0] - a[0]) * (r[1] - a[1]) - (b[1] - a[1]) * (r[0] - a[0]) for r in (p, q)]
        return min(turns) < -1e-6 and max(turns) > 1e-6

    return any(apart(*s, *t) and apart(*t, *s) for s in pairwise(first) for t in pairwise(second))


@pytest.mark.parametrize("graph", GRAPHS)
def test_added_edges_meet_edges_only_at_their_squares(graph):
    done, drawing = complete_order(graph, some_order(graph)), st_drawing(graph, Region.of(440))
    routes = Router(GraphView(Film().stage("", 440), drawing), graph).routes(done.crossed)
    lines = {(u, v): [drawing.at[u], *route.via, drawing.at[v]] for (u, v), route in routes.items()}
    for added, line in lines.items():
        assert tuple(routes[added].meets) == done.crossed[added]
        assert all(point in line for point in routes[added].meets.values())
        assert not any(cut(line, drawing.along(edge)) for edge in graph.edges())
    assert not any(cut(a, b) for a, b in combinations(lines.values(), 2))


@pytest.mark.parametrize("graph", GRAPHS[::3])
@pytest.mark.parametrize("to_come", [0, 3])
def test_arcs_rise_on_their_pages_and_never_cross(graph, to_come):
    book = complete_order(graph, some_order(graph)[: len(graph) - to_come], partial=True).book
    layout = BookLayout(book, Region.of(440), to_come=to_come)
    lines = {edge: layout.drawing.along(edge) for edge in layout.drawing.via} | layout.loose
    for edge, line in lines.items():
        assert all(a[1] < b[1] for a, b in pairwise(line))
        sides = ["L" if x < layout.x else "R" for x, _ in line if x != layout.x]
        assert "".join(a for a, b in pairwise([*sides, ""]) if a != b) == book.pages[edge]
    assert lines.keys() == book.pages.keys()
    assert not any(cut(a, b) for a, b in combinations(lines.values(), 2))


def test_every_mark_of_a_graph_glides_into_its_book():
    graph, film = GRAPHS[-1], Film()
    done, stage = complete_order(graph, some_order(graph)), film.stage("")
    Router(GraphView(stage, st_drawing(graph, Region.of(880))), graph).put_path(done.order, done.crossed)
    film.step("", "", "")
    BookView(stage, done.book)
    film.step("", "", "")
    assert done.crossings and None not in film.steps[1].changes["0"].values()
