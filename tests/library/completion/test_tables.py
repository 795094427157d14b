"""The rows, the events, and the places where the program departs from the paper."""

from itertools import combinations, product

import networkx as nx
import pytest

from upward.budget import Budget
from upward.completion import events, st_completion
from upward.completion.program import Program
from upward.completion.words import best_plan, quick_plan, total
from upward.generators.biconnected import random_incomplete_dag
from upward.spqr import root_tree, spqr_tree


def digraph(text):
    return nx.DiGraph(text.split())


def switches(graph):
    return [v for v in graph if not (graph.pred[v] and graph.succ[v])]


def climb(graph, reference, k):
    """Return the best row, and the final table for each pair of poles."""
    seen, rooted = [], root_tree(spqr_tree(graph), tuple(reference))
    best = Program({u: list(graph[u]) for u in graph}, rooted, Budget()).cheapest(k, seen.append)
    built = [e for e in seen if isinstance(e, events.TableBuilt) and e.final and e.node != events.ROOT]
    return best, {rooted.branches[e.node].poles: e.rows for e in built}


def letters(side):
    return " ".join(symbol for symbol, _ in side)


def slow_cost(word):
    """Try every set of chords between two +. The outer face keeps one chord, with sum 0 inside, for free."""
    pluses, outer = [i for i, sign in enumerate(word) if sign == "+"], total(word) > 0
    if outer:
        ends = [(i, j) for i, j in combinations(pluses, 2) if total(word[i + 1 : j]) == 0]
        return min(
            slow_cost(word[i + 1 : j] + "--") + slow_cost(word[j + 1 :] + word[:i] + "--") for i, j in ends
        )
    chords = [(i, j) for i, j in combinations(pluses, 2) if total(word[i + 1 : j]) == -2]
    return len(pluses) - max(
        size
        for size in range(len(pluses) // 2 + 1)
        for chosen in combinations(chords, size)
        if all(b < c or a < c < d < b for (a, b), (c, d) in combinations(chosen, 2))
    )


def test_face_costs_match_a_search_over_chords():
    words = [w for n in range(2, 13, 2) for w in map("".join, product("+-", repeat=n)) if abs(total(w)) == 2]
    for word in words:
        assert best_plan(word).cost == slow_cost(word) <= quick_plan(word).cost, word
        for plan in best_plan(word), quick_plan(word):
            used = [*plan.kept, *(place for pair in plan.pairs for place in pair)]
            assert len(set(used)) == len(used) and all(word[place] == "+" for place in used), word
            assert plan.cost == word.count("+") - len(used) + len(plan.pairs), word


def test_any_reference_edge_gives_the_minimum(oracle):
    for graph in oracle.all_dags(5):
        if len(graph) > 2 and nx.is_biconnected(graph.to_undirected()):
            expected = oracle.minimum(graph)
            for edge in graph.edges:
                best, _ = climb(graph, edge, len(switches(graph)) - 2)
                assert (best and best.cost) == expected


def assert_row_shows_its_embedding(graph, row):
    plane = row.embedding()
    embedding = nx.PlanarEmbedding()
    embedding.set_data(plane.rotation)
    embedding.check_structure()
    signature = row.signature(switches(graph))
    sides = (
        (plane.left, row.left, row.left_at, signature.left),
        (plane.right[::-1], row.right[::-1], row.right_at[::-1], signature.right),
    )
    for path, word, at, symbols in sides:
        turns = [
            (a, v)
            for a, v, b in zip(path, path[1:], path[2:], strict=False)
            if (a in graph[v]) == (b in graph[v])
        ]
        assert tuple(v for _, v in turns) == at
        assert "".join("+" if plane.large.get(v) == a else "-" for a, v in turns) == word
        assert [(symbol[0], v) for symbol, v in symbols] == [
            ("σ" if a in graph[v] else "τ", v) for a, v in turns
        ]
    assert all(v in plane.large for v in switches(graph) if v in plane.rotation and v not in row.poles)


def test_every_row_shows_its_embedding_and_observing_changes_nothing(oracle):
    graphs = [oracle.random_dag(8, seed, True) for seed in range(25)]
    graphs += [random_incomplete_dag(12, 3, seed) for seed in range(10)] + [digraph("ac bc cd ce")]
    seen = []
    for graph in graphs:
        start = len(seen)
        answer = st_completion(graph, observer=seen.append)
        assert answer == st_completion(graph)
        added = [(e.tail, e.head) for e in seen[start:] if isinstance(e, events.EdgeAdded)]
        assert added == getattr(answer, "added", [])
        for event in seen[start:]:
            for row in event.rows if isinstance(event, events.TableBuilt) else ():
                assert_row_shows_its_embedding(graph, row)
                assert row.cost == sum(p.cost for p in row.parts) + sum(f.tally.cost for f in row.faces)
    kinds = {kind for kind in vars(events).values() if getattr(kind, "__module__", "") == events.__name__}
    kinds -= {events.SwitchAssigned, events.SwitchStuck}  # Those of the test for one embedding.
    assert {type(event) for event in seen} == {kind for kind in kinds if isinstance(kind, type)}
    reasons = {event.reason for event in seen if isinstance(event, events.RowDropped)}
    assert reasons == {"weight", "face-sum", "second-outer", "budget", "no-cheaper"}


def test_erratum_a_p_node_may_have_both_flags_true():
    graph = digraph("sa at sb bt st")
    best, tables = climb(graph, "st", 0)
    assert best.cost == 0
    assert [row.signature("st").flags for row in tables["s", "t"]] == [(True, True)]
    for edge in graph.edges:
        _, tables = climb(graph, edge, 0)
        branches = root_tree(spqr_tree(graph), edge).branches
        (bundle,) = (branch for branch in branches if branch.type == "P")
        # Each child has no closed angle at the switches s and t, so two flags are true at either pole.
        assert set(bundle.poles) == set("st") and len(bundle.children) == 2
        assert [row.signature("st").flags for row in tables[bundle.poles]] == [(True, True)]


def test_erratum_the_letter_follows_the_edges_and_only_a_switch_loses_the_l():
    graph = digraph("uw ux wx wv uv")
    _, tables = climb(graph, "uv", 1)
    signatures = [row.signature(switches(graph)) for row in tables["u", "v"]]
    assert {symbol for s in signatures for symbol, v in s.left + s.right if v == "w"} == {"σℓ"}
    assert climb(digraph("uw wv uv"), "uv", 0)[0].cost == 0


def test_erratum_chords_that_do_not_cross_are_not_enough():
    graph = digraph("ad ae bd bf ce cf")
    assert len(st_completion(graph).added) == 3
    # Two edges from sinks to sources, one inside the hexagon and one outside, leave one source and one sink.
    graph.add_edges_from(["dc", "eb"])
    assert nx.is_planar(graph)
    assert switches(graph) == ["a", "f"]
    assert not nx.is_planar(nx.Graph([*graph.edges, "af"]))


def test_erratum_empty_signatures_can_hide_a_switch():
    hiding = digraph("uv ub bv uc cv xb xc")
    assert any(not (row.left or row.right) for row in climb(hiding, "uv", 1)[1]["u", "v"])
    rest = digraph("ua av uv")
    assert st_completion(rest, 0).added == []
    assert len(st_completion(nx.compose(hiding, rest)).added) == 1


def test_erratum_signatures_do_not_say_which_symbols_are_bifacial():
    graph = digraph("wu au ab wb wv cv cd wd uv")
    places = set()
    for row in climb(graph, "uv", 6)[1]["u", "v"]:
        signature = row.signature(switches(graph))
        if letters(signature.left) == letters(signature.right) and len(row.left) == 3:
            places.add((letters(signature.left), row.left_at.index("w"), row.right_at.index("w")))
    assert any(a[0] == b[0] and a[1:] != b[1:] for a, b in combinations(places, 2))


@pytest.mark.parametrize("text", ["uv ua ub va vb ab", "uv ub ab av bv cu cd ad"])
def test_erratum_a_flip_reverses_the_signatures_and_keeps_the_flags(text):
    graph = digraph(text)
    signatures = [row.signature(switches(graph)) for row in climb(graph, "uv", 6)[1]["u", "v"]]
    views = {(letters(s.left), letters(s.right), s.flags) for s in signatures}
    assert views == {(letters(s.right[::-1]), letters(s.left[::-1]), s.flags) for s in signatures}
    assert views != {(right, left, flags[::-1]) for left, right, flags in views}


def test_erratum_the_outer_face_has_a_cost():
    assert best_plan("+++-").cost == 1
    assert (best_plan("++++--").cost, best_plan("++++--").kept) == (1, (1, 2))
    # Keeping the first two + leaves the halves "" and "++--", each closed by two small angles.
    assert slow_cost("--") + slow_cost("++----") == 2


def test_erratum_k_edges_allow_at_most_k_plus_one_sources():
    graph = digraph("ax ay bx by cx cy xy")
    assert st_completion(graph, 1).reason == "switches"
    assert len(st_completion(graph, 2).added) == 2
