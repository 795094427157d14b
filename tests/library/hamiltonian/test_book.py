"""Theorem 6, and the checker of books."""

from itertools import pairwise, product
from random import Random

import pytest
from hypothesis import given, settings

import upward
from support.contract import solved
from support.graphs import all_successor_lists, linear_extensions, st_graphs
from support.outerplanar import all_outerplanar, crossed_by, graph_of, lists_of
from upward import InputError, embed
from upward.checks.books import check_book
from upward.hamiltonian import Book, Crossing, complete_order, completion_of_book, hp_completion

STRONG = "s: a t b; a: t; b: t"


def faults(graph, book):
    stops = [stop.edge if isinstance(stop, Crossing) else (stop,) for stop in book.spine]
    return [c.claim for c in check_book(graph.successors, stops, list(book.pages.items())) if not c.passed]


def random_order(graph, rng):
    order = []
    while len(order) < len(graph):
        left = [v for v in graph.vertices if v not in order]
        order.append(rng.choice([v for v in left if not set(graph.predecessors[v]) & set(left)]))
    return order


def test_every_order_of_every_small_graph_goes_to_a_book_and_back():
    for lists in all_successor_lists(5):
        graph = embed(successors=lists)
        for order in linear_extensions(lists):
            done = complete_order(graph, order)
            assert faults(graph, done.book) == []
            assert done.added == [(u, v) for u, v in pairwise(order) if v not in lists[u]]
            assert completion_of_book(graph, done.book) == done


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st_graphs(25))
def test_larger_graphs_go_to_a_book_and_back(graph):
    order = random_order(graph, Random(len(graph.edges())))
    done = complete_order(graph, order)
    assert faults(graph, done.book) == []
    assert completion_of_book(graph, done.book) == done
    assert done.crossings == sum(map(len, done.crossed.values()))
    begun = complete_order(graph, order[: len(order) // 2], partial=True)
    assert begun.book.spine == done.book.spine[: len(begun.book.spine)]


def test_an_added_edge_crosses_just_the_edges_in_its_way():
    for graph in all_outerplanar(6):
        for order in linear_extensions(graph.successors):
            for added, edges in complete_order(graph, order).crossed.items():
                assert sorted(edges) == sorted(crossed_by(graph, *added))


def test_a_needless_crossing_is_lost_on_the_way_back():
    graph = graph_of("s: t")
    assert (
        completion_of_book(graph, Book(["s", Crossing(("s", "t")), "t"], {("s", "t"): "LR"})).crossings == 0
    )


def test_the_checker_accepts_just_the_books_that_need_no_crossing():
    """Try every choice of pages for every order."""
    for lists in all_successor_lists(4):
        graph = embed(successors=lists)
        for order in linear_extensions(lists):
            choices = product("LR", repeat=len(graph.edges()))
            books = (Book(order, dict(zip(graph.edges(), pages, strict=True))) for pages in choices)
            valid = [book for book in books if not faults(graph, book)]
            done = complete_order(graph, order)
            on_spine = len(order) - 1 - len(done.added)  # Only these may take either page.
            assert len(valid) == (0 if done.crossings else 2**on_spine)


X = Crossing(("s", "t"))
GOOD = {("s", "a"): "L", ("s", "t"): "RL", ("s", "b"): "R", ("a", "t"): "L", ("b", "t"): "R"}
WHOLE, UP = "book holds the graph", "arcs point up, changing page at crossings"


@pytest.mark.parametrize(
    ("spine", "pages", "fault"),
    [
        (["s", "a", X, "t"], GOOD, WHOLE),
        (["s", "a", X, "b", "b", "t"], GOOD, WHOLE),
        (["s", "a", X, "b", "t"], GOOD | {("a", "b"): "L"}, WHOLE),
        (["s", "a", X, "b", "t"], dict(list(GOOD.items())[1:]), WHOLE),
        (["s", "a", X, Crossing(("a", "b")), "b", "t"], GOOD, WHOLE),
        (["s", "a", X, "t", "b"], GOOD, UP),
        ([X, "s", "a", "b", "t"], GOOD, UP),
        (["s", "a", "b", "t"], GOOD, UP),
        (["s", "a", X, "b", "t"], GOOD | {("s", "t"): "RR"}, UP),
        (["s", "a", X, "b", "t"], GOOD | {("s", "a"): "X"}, UP),
        (["s", "a", X, "b", "t"], GOOD | {("s", "t"): "LR"}, "no two arcs cross"),
        (["s", "a", "b", X, "t"], GOOD | {("a", "t"): "R"}, "no two arcs cross"),
        (["s", "a", "b", "t"], GOOD | {("s", "t"): "L"}, "embedding is kept"),
    ],
)
def test_a_spoiled_book_is_rejected(spine, pages, fault):
    graph = graph_of(STRONG)
    assert faults(graph, Book(["s", "a", X, "b", "t"], GOOD)) == []
    assert faults(graph, Book(spine, pages))[0] == fault
    with pytest.raises(InputError, match=fault):
        completion_of_book(graph, Book(spine, pages))


@pytest.mark.parametrize("change", [{"crossings": 0}, {"added": []}, {"order": ["s", "a", "b", "t"]}])
def test_a_spoiled_result_is_rejected(change):
    instance = {"successors": lists_of(STRONG)}
    assert not all(
        c.passed for c in upward.check("hp-completion", instance, solved("hp-completion", instance) | change)
    )


@pytest.mark.parametrize(
    ("order", "witness"),
    [
        ("sab", {"vertex": "t"}),
        ("saab", {"vertex": "a"}),
        ("sx", {"vertex": "x"}),
        ("satb", {"edge": ["b", "t"]}),
    ],
)
def test_a_bad_order_is_explained(order, witness):
    with pytest.raises(InputError) as caught:
        complete_order(graph_of(STRONG), order)
    assert (caught.value.code, caught.value.witness) == ("malformed", {"key": "order", **witness})


def test_erratum_no_added_edge_goes_round_the_outside():
    graph = graph_of(STRONG)
    assert "a" in graph.border("left") and "b" in graph.border("right")
    assert hp_completion(graph).crossings == 1
    for order, pages in product(("sabt", "sbat"), product("LR", repeat=5)):
        assert faults(graph, Book(list(order), dict(zip(graph.edges(), pages, strict=True))))
