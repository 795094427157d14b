"""The result card tells a claim that was proved from one that was not."""

import re

import pytest

from support.browser import instance_address

TOO_HARD = "0-9 0-4 0-6 0-10 1-6 1-11 1-12 2-8 2-5 2-7 3-9 3-8 4-10 4-12 5-7 5-10 5-11 6-9 7-9 8-9 8-11"


@pytest.mark.lesson("st-completion")
def test_a_minimum_that_the_checker_cannot_prove(warm_tab):
    tab = warm_tab.open(
        "st-completion", instance_address({"edges": [edge.split("-") for edge in TOO_HARD.split()]})
    )
    summary = tab.page.locator("#result summary.unverified")
    assert summary.text_content() == "5 of 6 claims verified"
    summary.click()
    assert (
        tab.page.locator(".checks .unverified").inner_text() == "Not verified: no completion has fewer edges"
    )
    assert tab.page.locator(".checks .passed").count() == 5


@pytest.mark.lesson("upse")
def test_a_count_and_a_cutset_are_proved_in_the_browser(warm_tab):
    tab = warm_tab
    diamond = {"edges": [list(edge) for edge in ("sa", "sb", "at", "bt")]}
    tab.open("upse", instance_address(diamond | {"points": [[0, 0], [-1, 1], [1, 2], [0, 3]]}))
    tab.page.wait_for_function("document.querySelector('#result').dataset.json?.includes('\"count\": 2')")
    assert tab.page.locator("#result summary").text_content() == "All 6 independent checks pass"


@pytest.mark.lesson("st-completion")
def test_a_search_that_stops_shows_its_bounds_and_its_best_answer(warm_tab):
    tab = warm_tab
    zigzag = {"edges": [[f"a{i}", f"b{(i + d) % 12}"] for i in range(12) for d in (0, 1)]}
    tab.open("st-completion", instance_address(zigzag))
    tab.page.wait_for_function("document.querySelector('#result').textContent.includes('Search stopped')")
    headline = tab.page.locator("#result .headline").text_content()
    upper = re.fullmatch(r"Search stopped: 11 to (\d+) edges to add", headline)[1]
    assert f"at least 11 and at most {upper} edges" in tab.page.get_by_test_id("error").text_content()
    assert (
        f"The best completion found adds {upper} edges" in tab.page.get_by_test_id("caption").text_content()
    )
