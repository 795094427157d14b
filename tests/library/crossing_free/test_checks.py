"""The checkers reject spoiled answers."""

from itertools import pairwise

import pytest

from support.contract import solved
from support.spines import lists_of
from upward import check, embed
from upward.hamiltonian import complete_order

FACE = {"successors": lists_of("s: a x; a: b; b: t; x: y; y: t")}
MEDIAN = {"successors": lists_of("s: a t b; a: t; b: t")}
BOTH_NS = {"successors": lists_of("s: a b t; a: t b; b: t")}
JOIN = {"edges": [["a", "t"], ["b", "t"]], "positions": {"a": [0, 0], "b": [2, 0], "t": [1, 1]}}
NO = {"exists": False, "order": None, "added": None, "book": None}


def failed(task, instance, **changes):
    return [c.claim for c in check(task, instance, solved(task, instance) | changes) if not c.passed]


def book(order, pages):
    arcs = [{"edge": list(edge), "pages": list(page)} for edge, page in pages.items()]
    added = [[u, v] for u, v in pairwise(order) if (u, v) not in pages]
    return {"order": list(order), "added": added, "book": {"spine": list(order), "arcs": arcs}}


def test_three_added_edges_in_a_face():
    zigzag = complete_order(embed(successors=FACE["successors"]), "saxbyt")
    assert failed("crossing-free", FACE, **book("saxbyt", zigzag.book.pages)) == [
        "at most two added edges a face"
    ]


def test_a_false_yes():
    pages = {("s", "a"): "L", ("s", "t"): "R", ("s", "b"): "R", ("a", "t"): "L", ("b", "t"): "R"}
    assert failed("crossing-free", MEDIAN, exists=True, **book("sabt", pages)) == ["embedding is kept"]


def test_a_false_no():
    assert failed("crossing-free", FACE, **NO) == ["both kinds of N are there", "a second search finds none"]
    assert failed("crossing-free", BOTH_NS, **NO) == ["a second search finds none"]
    assert failed("crossing-free", JOIN, **NO) == ["both kinds of N are there", "a second search finds none"]


@pytest.mark.parametrize("task", ["crossing-free", "hp-completion"])
def test_the_answer_for_another_embedding(task):
    other = solved(task, {"successors": lists_of("s: t a b; a: t; b: t")})
    assert failed(task, MEDIAN, **other) == ["lists are the given ones"]


def test_in_edges_that_change_places():
    spoiled = book("abt", {("a", "t"): "R", ("b", "t"): "L"})
    assert failed("crossing-free", JOIN, **spoiled, predecessors={"t": ["b", "a"]}) == ["embedding is kept"]


def test_lists_that_the_drawing_does_not_show():
    fork = {"edges": [["s", "a"], ["s", "b"]], "positions": {"s": [1, 0], "a": [0, 1], "b": [2, 1]}}
    mirrored = solved("crossing-free", fork | {"positions": {"s": [1, 0], "a": [2, 1], "b": [0, 1]}})
    assert failed("crossing-free", fork, **mirrored) == ["lists are those of the drawing"]


def test_a_component_that_leaves_its_face():
    at = {"s": [0, 0], "a": [-4, 2], "t": [0, 4], "x": [-1, 2]}
    instance = {"vertices": list(at), "edges": [["s", "a"], ["a", "t"], ["s", "t"]], "positions": at}
    outside = book("xsat", {("s", "a"): "L", ("a", "t"): "L", ("s", "t"): "R"})
    assert failed("crossing-free", instance, **outside) == ["components stay in their faces"]
