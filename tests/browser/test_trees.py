"""The two lessons on SPQR-trees, under the learner's hand."""

import pytest

from support.course import step_address


@pytest.mark.lesson("spqr")
def test_a_node_shows_its_skeleton_and_a_flip_changes_the_embedding(warm_tab):
    tab = warm_tab.open("spqr", step_address("spqr", "s-p-and-r", "tree"))
    tab.page.locator(".hotspot[aria-label^='Show R']").hover()
    assert "pertinent graph, with 5 edges" in tab.caption
    tab.page.keyboard.press("End")
    table = tab.page.locator("#table-body")
    assert "mirrored" in table.inner_text()
    with tab.new_view():
        tab.page.locator(".hotspot[aria-label^='Flip R']").click()
    assert tab.caption.startswith("Flip R") and "as found" in table.inner_text()


@pytest.mark.lesson("st-completion")
def test_a_row_shows_its_embedding_and_the_slider_sets_the_budget(warm_tab):
    tab = warm_tab.open("st-completion", step_address("st-completion", "s-p-and-r", "table-R1"))
    tab.page.locator("#table-body button").nth(1).click()
    assert tab.caption.startswith("Row 2 of R₁ costs")
    assert len(tab.result["added"]) == 2
    with tab.new_view():
        tab.page.locator("input[name=k]").fill("1")
    assert (tab.result["exists"], tab.result["reason"]) == (False, "budget")
