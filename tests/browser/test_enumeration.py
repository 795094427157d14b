"""Keys, ticks and pages of the two lessons on enumeration, as a learner chooses them."""

import pytest

from support.course import recorded, step_address


def choose(tab, mark):
    tab.page.locator(f'[data-mark="{mark}"]').click()


@pytest.mark.lesson("upse")
def test_a_key_shows_its_drawing_and_a_tick_leads_to_its_embedding(warm_tab):
    tab = warm_tab.open("upse", step_address("upse", "two-routes", "judged"))
    choose(tab, "key:4:0")
    tab.page.wait_for_selector("#table-title:has-text('Key 3.1')")
    assert "Key 3.1" in tab.caption
    tab.open("upse", step_address("upse", "two-routes", "delays"))
    choose(tab, "ours:1")
    tab.until(step=recorded("upse", "two-routes")[1].find("output-2"))
    assert "Embedding 2" in tab.caption


@pytest.mark.lesson("monotone-cycles")
def test_the_last_of_10_to_the_30_cycles_opens_in_the_same_place(warm_tab):
    tab = warm_tab
    run = recorded("monotone-cycles", "astronomical")[0]
    tab.open("monotone-cycles", step_address("monotone-cycles", "astronomical", "gallery"))
    with tab.new_view():
        choose(tab, "turn:Last")
    digits = str(run.result["count"])
    assert f"to {digits[:3]}…{digits[-3:]} of" in tab.page.locator("#table-title").text_content()
    assert tab.step == tab.steps - 1 and tab.violations() == []
