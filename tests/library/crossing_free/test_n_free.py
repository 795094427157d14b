"""Embedded Ns, and the path that grows face by face."""

import sys
from itertools import combinations, pairwise

import pytest

from support.contract import refusal, solved
from support.graphs import all_successor_lists
from support.spines import lists_of
from upward import embed, solve
from upward.generators.completions import random_n_free
from upward.hamiltonian import crossing_free_completion, embedded_n
from upward.hamiltonian.events import FaceAdded, FacesOrdered


def all_ns(graph, mirror):
    step = -1 if mirror else 1
    return {
        (a, b, c, d)
        for c in graph.vertices
        for b, d in combinations(graph.successors[c][::step], 2)
        for a, other in combinations(graph.predecessors[b][::step], 2)
        if other == c
    }


def test_an_n_is_found_exactly_when_the_definition_has_one():
    for lists in all_successor_lists(5):
        graph, instance = embed(successors=lists), {"successors": lists}
        for mirror in (False, True):
            found, wanted = embedded_n(graph, mirror=mirror), all_ns(graph, mirror)
            assert (found.a, found.b, found.c, found.d) in wanted if found else not wanted
        if all_ns(graph, False) and all_ns(graph, True):
            error = refusal("crossing-free", instance, method="n-free")
            assert error.code == "wrong-class" and all(v in lists[u] for u, v in error.witness)
        else:
            assert solved("crossing-free", instance, method="n-free")["exists"]
            assert solve("crossing-free", instance)["method"] == "n-free"


@pytest.mark.parametrize("mirror", [False, True])
def test_the_faces_build_the_path_that_is_returned(mirror):
    for seed in range(40):
        events = []
        done = crossing_free_completion(random_n_free(5 + seed, seed, mirror=mirror), observer=events.append)
        path, added = list(next(e for e in events if isinstance(e, FacesOrdered)).path), []
        for event in (e for e in events if isinstance(e, FaceAdded) and e.inserted):
            assert event.bypassed in pairwise(path)
            at = path.index(event.bypassed[1])
            path[at:at] = event.inserted
            added += [event.added] if event.added else []
        assert path == done.order and sorted(added) == sorted(done.added) and done.crossings == 0


def calls_made(instance):
    calls = 0

    def count(*_):
        nonlocal calls
        calls += 1

    sys.setprofile(count)
    try:
        solve("crossing-free", instance, method="n-free")
    finally:
        sys.setprofile(None)
    return calls


def test_the_work_grows_linearly():
    small, large = (calls_made({"successors": random_n_free(n, 1).successor_lists()}) for n in (500, 5000))
    assert large < 11 * small


def test_100_000_vertices():
    graph = random_n_free(100_000, 2)
    done = crossing_free_completion(graph)
    assert (done.method, done.crossings, len(done.order)) == ("n-free", 0, 100_000)


def test_bad_input_is_named():
    assert refusal("crossing-free", {"edges": [["a", "b"], ["b", "a"]]}).code == "cycle"
    assert refusal("crossing-free", {"edges": []}).code == "malformed"
    assert refusal("crossing-free", {"successors": lists_of("s: t")}, method="sweep").code == "malformed"
