"""Algorithm 1, against the sweep and against every topological order."""

import sys
from collections import Counter
from itertools import pairwise

import pytest

from support.contract import assert_case_holds, solved, worked_cases
from support.depth import depth
from support.graphs import linear_extensions
from support.outerplanar import all_outerplanar, cost_of, crossed_by, fewest, graph_of
from upward import embed
from upward.checks.books import check_book
from upward.generators.completions import random_outerplanar
from upward.hamiltonian import Crossing, Free, Polygon, completion_table, hp_completion, polygon_decomposition
from upward.hamiltonian.events import CandidatePriced


@pytest.mark.parametrize("case", worked_cases("hp-completion.json"))
def test_worked_case(case):
    assert_case_holds(case)


def test_the_table_equals_the_sweep_on_every_small_graph():
    count = 0
    for graph in all_outerplanar(depth(7, 8)):
        best = hp_completion(graph, method="polygons")
        assert best.crossings == hp_completion(graph, method="sweep").crossings, graph.successors
        stops = [stop.edge if isinstance(stop, Crossing) else (stop,) for stop in best.book.spine]
        checks = check_book(graph.successors, stops, list(best.book.pages.items()), graph.predecessors)
        assert all(check.passed for check in checks), graph.successors
        count += 1
    assert count == depth(3_991, 25_358)


def test_the_table_equals_the_cheapest_of_all_orders():
    for graph in all_outerplanar(7):
        assert min(cell.cost for cell in completion_table(graph).rows[-1].values()) == fewest(graph)


@pytest.mark.parametrize("seed", range(40))
def test_every_cell_is_the_cheapest_path_of_its_kind(seed):
    graph = random_outerplanar(13, seed, density=0.5 + seed % 3 / 5, side=2 + seed % 3)
    table, seen = completion_table(graph), set()
    for i, element in enumerate(table.elements):
        seen |= {element.vertex} if isinstance(element, Free) else {*element.left, *element.right}
        part = embed(successors={u: [v for v in graph.successors[u] if v in seen] for u in sorted(seen)})
        costs = {tuple(order): cost_of(part, order) for order in linear_extensions(part.successors)}
        for side, cell in table.rows[i].items():
            fitting = {
                order: cost
                for order, cost in costs.items()
                if isinstance(element, Free) or order[-2] == element.side(side)[-2]
            }
            assert cell.cost == min(fitting.values()) == fitting[tuple(table.path(i, side))]


@pytest.mark.parametrize("seed", range(30))
def test_larger_towers(seed):
    graph, events = random_outerplanar(20 + 2 * seed, seed, density=0.75, side=2 + seed % 5), []
    best = hp_completion(graph, observer=events.append)
    assert best == hp_completion(graph) and best.method == "polygons"
    assert best.crossings == cost_of(graph, best.order) == hp_completion(graph, method="sweep").crossings
    assert max(Counter(e for edges in best.crossed.values() for e in edges).values(), default=0) <= 2
    for priced in (e for e in events if isinstance(e, CandidatePriced)):
        assert priced.candidate.cost == sum(len(added.crossed) for added in priced.added)
        assert all(set(added.crossed) == crossed_by(graph, *added.edge) for added in priced.added)
    solved("hp-completion", {"successors": graph.successor_lists()})


def test_a_deep_tower_needs_no_recursion():
    instance = {"successors": random_outerplanar(20_000, seed=1).successor_lists()}
    assert sys.getrecursionlimit() < 5_000
    assert len(solved("hp-completion", instance)["order"]) == 20_000
    assert len(solved("polygons", instance)["elements"]) > 3_000


def printed_lemma_14(graph, *, mend_bounds=False):
    """The least of the paper's sums, for a graph that is one polygon. Python's indices start at 0."""
    (polygon,) = polygon_decomposition(graph)
    s, t, median = polygon.source, polygon.sink, int(polygon.strong)

    def to_t(vertices):
        return sum(t in graph.successors[v] for v in vertices)

    def from_s(vertices):
        return sum(v in graph.successors[s] for v in vertices)

    sums = []
    for x, y in pairwise([polygon.left[1:-1], polygon.right[1:-1], polygon.left[1:-1]]):
        sums.append(
            median + (to_t(y[:-1]) + from_s(x[1:]) if mend_bounds else to_t(y[1:-1]) + from_s(x[1:-1]))
        )
        for q in range(1, len(x)):
            twice = median + to_t(x[: q - 1]) + from_s(x[q + 1 :])
            sums.append(2 * twice + to_t(y[:-1]) + from_s(y[1:]) + to_t([x[q - 1]]) + from_s([x[q]]))
    return min(sums)


def single_polygons(largest):
    for graph in all_outerplanar(largest):
        if all(len(graph.successors[v]) + len(graph.predecessors[v]) > 1 for v in graph.vertices):
            elements = polygon_decomposition(graph)
            if len(elements) == 1 and isinstance(elements[0], Polygon):
                yield graph


def test_erratum_lemma_14_drops_a_term_of_each_sum():
    graph = graph_of("s: a c; a: b t; b: t; c: t d; d: t")
    assert (printed_lemma_14(graph), printed_lemma_14(graph, mend_bounds=True), fewest(graph)) == (0, 1, 1)
    assert hp_completion(graph).crossings == 1
    assert all(printed_lemma_14(smaller) == fewest(smaller) for smaller in single_polygons(5))


def test_erratum_lemma_14_misses_inner_chords():
    graph = graph_of("s: a c b; a: t; b: c; c: e d; d: e; e: t f; f: t")
    assert (printed_lemma_14(graph, mend_bounds=True), fewest(graph)) == (0, 1)
    assert hp_completion(graph).crossings == 1
    assert all(
        printed_lemma_14(smaller, mend_bounds=True) == fewest(smaller) for smaller in single_polygons(7)
    )
