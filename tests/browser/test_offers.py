"""The offers that the page shows: for a missing graph or missing points, and beside an answer."""

import json

import pytest

import upward
from support.course import example
from upward_app.engine.offers import replacement

WHOLE = example("two-paths", "every-case").instance


def open_half(tab, key):
    tab.choose_file(f"{key}.json", json.dumps({key: WHOLE[key]}).encode())


@pytest.mark.lesson("two-paths")
def test_a_file_of_points_gets_a_graph_and_then_another_from_a_file(warm_tab):
    tab = warm_tab
    tab.open("two-paths", "example=convex").until(engine="ready")
    open_half(tab, "points")
    tab.button("Add a graph of two paths").click()
    tab.page.get_by_text("The graph is now two paths").wait_for()
    assert tab.result["exists"]
    open_half(tab, "edges")
    with tab.new_view():
        tab.button("Use the 9 points from before").click()
    assert tab.error == "" and tab.result == upward.solve("two-paths", WHOLE)


def test_an_input_that_is_accepted_can_bring_an_offer_too(tab):
    other = {"edges": [["p", "q"]]}

    def with_offer(route):
        offers = [replacement("Read it the other way", other, "It is one edge now.")]
        route.fulfill(json=route.fetch().json() | {"offers": offers})

    tab.page.route("**/examples/*/*.json", with_offer)
    first = tab.open("bitonic").result
    with tab.new_view():
        tab.button("Read it the other way").click()
    assert tab.result == upward.solve("bitonic", other) and "one edge now" in tab.page.inner_text("#notices")
    with tab.new_view():
        tab.page.keyboard.press("Control+z")
    assert tab.result == first


@pytest.mark.lesson("hamiltonian")
def test_any_digraph_goes_on_in_one_click_and_comes_back_by_undo(warm_tab):
    tab = warm_tab
    edges = [*(f"{u} -> {v}" for u in "abc" for v in "def"), "f -> g", "g -> h", "h -> f"]
    tab.open("hamiltonian").until(engine="ready")
    tab.choose_file("tangle.txt", "\n".join(edges).encode())
    assert "Break the cycles and go on" in tab.caption
    with tab.new_view():
        tab.button("Break the cycles and go on").click()
    card = tab.page.get_by_test_id("result")
    assert "about the changed graph" in card.text_content()
    assert "1 edge reversed" in tab.page.locator("#changes").inner_text()
    assert tab.result["changes"]["crossings"] == ["x1"] and tab.violations() == []
    with tab.new_view():
        tab.page.keyboard.press("Control+z")
    assert "directed cycle" in tab.error and "changed graph" not in card.text_content()
