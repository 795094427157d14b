"""The width lesson's menu of goals, and its cells."""

import pytest
from playwright.sync_api import expect

from support.course import COURSE

pytestmark = pytest.mark.skipif("width" not in COURSE, reason="UPWARD_LESSONS leaves this lesson out")


@pytest.mark.lesson("width")
def test_one_graph_under_each_goal(warm_tab):
    tab = warm_tab.open("width", "example=blocked")
    assert tab.result["exists"] is False
    for goal, key in (("fewest crossings", "crossings"), ("jump number", "jumps")):
        with tab.new_view():
            tab.page.get_by_label("Goal").select_option(label=goal)
        assert tab.result[key] == 1


@pytest.mark.lesson("width")
def test_pointing_at_a_cell_shows_its_order(warm_tab):
    tab = warm_tab.open("width", "example=jumps&step=22")
    tab.page.get_by_title("The order for (2,\u00a02) with b last").hover()
    expect(tab.page.get_by_text("the order d, e, a, b has 1 jump").first).to_be_visible()
