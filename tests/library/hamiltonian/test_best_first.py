"""The best-first sweep finds the same minimum as the whole table, and reaches wider graphs."""

import upward
from upward.generators import random_st_graph
from upward.hamiltonian.best_first import best_first_order
from upward.hamiltonian.events import SweepPruned


def test_it_agrees_with_the_whole_table_and_its_bound_holds():
    gaps = set()
    # In the first three graphs a state is reached again, at a lower price, while it waits.
    for size, seed in [(17, 3), (21, 1), (21, 52), *((4 + seed % 17, seed) for seed in range(250))]:
        graph, events = random_st_graph(size, seed), []
        found = upward.complete_order(graph, best_first_order(graph, events.append))
        assert found.crossings == upward.hp_completion(graph, method="sweep").crossings
        gaps.add(found.crossings - events[0].bound)
    assert min(gaps) == 0 < max(gaps)


def test_a_wide_graph_is_answered():
    """Side by side stand twelve strong rhombi, each of which costs one crossing."""
    lists = {"s": [f"u{i}" for i in range(12)]}
    for i in range(12):
        lists |= {
            f"u{i}": [f"a{i}", f"v{i}", f"b{i}"],
            f"a{i}": [f"v{i}"],
            f"b{i}": [f"v{i}"],
            f"v{i}": ["t"],
        }
    events = []
    best = upward.hp_completion({"successors": lists}, observer=events.append)
    assert best.crossings == 12 and all(check.passed for check in best.check())
    assert any(isinstance(event, SweepPruned) for event in events)


def test_a_small_graph_gets_the_whole_table_even_if_a_quicker_method_applies():
    graph = upward.embed(successors={"s": "abc", "a": "t", "b": "t", "c": "t"})
    assert upward.embedded_n(graph) is None and upward.hp_completion(graph).method == "sweep"
