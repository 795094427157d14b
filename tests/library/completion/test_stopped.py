"""What st-completion keeps when its search has to stop."""

from collections import Counter
from itertools import product

import networkx as nx
import pytest

import upward
from support.contract import refusal, solved
from upward import InputError
from upward.completion import limits, st_completion
from upward.completion.events import PairingTried

CROSS = {"edges": [list(edge) for edge in ("ac", "bc", "cd", "ce")]}


@pytest.fixture
def limit_steps(monkeypatch):
    monkeypatch.setattr(limits, "STEPS_PER_EDGE", 0)
    return lambda steps: monkeypatch.setattr(limits, "MAX_STEPS", steps)


def assert_completes(graph, added):
    whole = nx.DiGraph([*graph.edges, *map(tuple, added)])
    [s], [t] = ([v for v in whole if not rows[v]] for rows in (whole.pred, whole.succ))
    assert set(whole) == set(graph) and len(whole.edges) == len(graph.edges) + len(added)
    assert nx.is_directed_acyclic_graph(whole) and nx.is_planar(nx.Graph([*whole.edges, (s, t)]))


def outcome(graph, k, least):
    """Assert that all that the function says is true, and name what it was."""
    try:
        answer = st_completion(graph, k)
    except InputError as error:
        found = error.witness
        assert found.keys() == {"limit", "size", "what", "lower", "upper", "best"}
        assert (least is None or found["lower"] <= least) and (k is None or found["lower"] <= k)
        if found["best"] is None:
            assert found["upper"] is None
            return "nothing held"
        assert_completes(graph, found["best"])
        assert least <= found["upper"] == len(found["best"]) > (found["lower"] if k is None else k)
        assert f"at least {found['lower']} and at most {found['upper']} edges" in error.message
        return "bounds"
    if not answer:
        assert least is None or k < least
        assert answer.reason != "not-upward" or least is None
        return answer.reason
    assert_completes(graph, answer.added)
    if answer.smallest:
        assert len(answer.added) == least
        return "smallest"
    assert answer.lower <= least <= len(answer.added) <= k and answer.lower < len(answer.added)
    return "within the budget"


def test_all_that_is_said_is_true_wherever_the_search_stops(oracle, limit_steps):
    seen = Counter()
    for seed, biconnected in product(range(10), (True, False)):
        graph = nx.relabel_nodes(oracle.random_dag(7 + seed % 2, seed, biconnected), int)
        least = oracle.minimum(graph)
        for k in (None, 1, 9) if least is None else (None, max(least - 1, 0), least, 9):
            for steps in (int(1.5**i) - 1 for i in range(5, 30)):
                limit_steps(steps)
                seen[kind := outcome(graph, k, least)] += 1
                if kind in ("smallest", "switches", "budget", "not-upward"):
                    break
    assert seen.keys() >= {"nothing held", "bounds", "within the budget", "smallest", "budget", "bound"}


def test_a_set_that_is_not_proved_smallest_says_so(limit_steps):
    proved = solved("st-completion", CROSS, k=2)
    assert (proved["smallest"], proved["lower"]) == (True, 2)
    limit_steps(0)
    result = solved("st-completion", CROSS, k=2)
    assert (result["exists"], len(result["added"]), result["smallest"], result["lower"]) == (
        True,
        2,
        False,
        1,
    )
    checks = upward.check("st-completion", CROSS, result)
    assert [c.claim for c in checks if not c.verified] == [
        "this completion is smallest (the search stopped early)"
    ]
    assert not all(c.passed for c in upward.check("st-completion", CROSS, result | {"lower": 3}))
    assert "smallest=False" in repr(st_completion(CROSS, 2))
    assert refusal("st-completion", CROSS, k=1).message.count("Whether 1 will do is still open") == 1
    assert solved("st-completion", CROSS, k=0)["reason"] == "switches"


def test_an_isolated_vertex_may_serve_as_a_sink_and_as_a_source():
    result = solved("st-completion", {"vertices": list("abc")})
    assert len(result["added"]) == 2 and len({v for edge in result["added"] for v in edge}) == 3


def test_the_first_set_within_the_budget_ends_the_search(oracle):
    seen = Counter()
    for seed, biconnected in product(range(25), (True, False)):
        graph = nx.relabel_nodes(oracle.random_dag(7 + seed % 2, seed, biconnected), int)
        least = oracle.minimum(graph)
        for k in (None, 1) if least is None else (None, max(least - 1, 0), least, least + 1):
            events = []
            answer = st_completion(graph, k, find="first", observer=events.append)
            assert bool(answer) == (least is not None and (k is None or k >= least))
            if not answer:
                continue
            assert_completes(graph, answer.added)
            assert (len(answer.added) if answer.smallest else answer.lower) <= least <= len(answer.added)
            costs = [event.cost for event in events if isinstance(event, PairingTried)]
            within = [cost for cost in costs if cost is not None and (k is None or cost <= k)]
            assert within == costs[-1:] and (k is None or len(answer.added) <= k)
            seen[len(answer.added) > least] += 1
    assert seen[True] and seen[False]


def test_the_first_set_is_an_option_of_the_task():
    result = solved("st-completion", CROSS, k=2, find="first")
    assert (len(result["added"]), result["smallest"], result["lower"]) == (2, False, 1)
    assert refusal("st-completion", CROSS, find="any").code == "malformed"
