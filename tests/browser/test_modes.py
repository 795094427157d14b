"""Present, embed, themes, phones, the course page, the glossary and saved progress."""

import json
import re

import pytest
from playwright.sync_api import expect

from support.course import COURSE, shipped_view

PHONE = {"viewport": {"width": 390, "height": 800}, "has_touch": True, "color_scheme": "dark"}
TOO_WIDE = "document.documentElement.scrollWidth > innerWidth"
CAPTION_SIZE = "parseFloat(getComputedStyle(document.querySelector('#caption')).fontSize)"


def test_present_mode_has_larger_type_and_lines_and_follows_a_clicker(warm_tab):
    tab = warm_tab
    page = tab.open("bitonic").page
    size, width = page.evaluate(CAPTION_SIZE), min(tab.marks(0, "lines")["width"])
    tab.button("Present").click()
    tab.until(mode="present")
    page.wait_for_function("document.fullscreenElement")
    assert page.evaluate(CAPTION_SIZE) > 1.25 * size and min(tab.marks(0, "lines")["width"]) > 1.25 * width
    page.keyboard.press("PageDown")
    assert tab.step == 1
    assert tab.violations() == []
    page.keyboard.press("Escape")
    tab.until(mode="watch")


def test_the_snippet_embeds_a_range_of_steps(tab):
    page = tab.without_python().open("bitonic").page
    tab.button("Share").click()
    page.locator("#share-from").fill("3")
    page.locator("#share-to").fill("6")
    expect(page.locator("#share-embed")).to_have_value(re.compile("from=2&amp;to=5"))
    snippet = page.locator("#share-embed").input_value()
    page.goto(f"{tab.base}notices.html")
    page.evaluate("(html) => { document.body.innerHTML = html }", snippet)
    frame = page.frame_locator("iframe")
    expect(frame.locator("body")).to_have_attribute("data-step", "2", timeout=60_000)
    frame.get_by_role("button", name="Last step").click()
    expect(frame.locator("body")).to_have_attribute("data-step", "5")
    expect(frame.get_by_test_id("caption")).to_be_visible()
    for hidden in (".top", "#pseudocode", "#input-bar"):
        expect(frame.locator(hidden)).to_be_hidden()


@pytest.mark.parametrize("slug", COURSE)
def test_a_lesson_fits_a_phone_in_the_dark(warm_tab, site, slug):
    tab = warm_tab.on_a_dark_phone()
    steps = shipped_view(site, slug, COURSE[slug].examples[0].name)["trace"]["steps"]
    tab.open(slug, f"at={steps[len(steps) * 2 // 3]['name']}")
    assert not tab.page.evaluate(TOO_WIDE)
    expect(tab.button("Play")).to_be_in_viewport()
    assert tab.violations() == []


@pytest.mark.parametrize("settings", [{}, PHONE], ids=["projector", "phone"])
def test_the_plain_pages_are_accessible(new_tab, settings):
    tab = new_tab(**settings)
    for name in ("index", "glossary", "errata", "notices"):
        tab.page.goto(f"{tab.base}{name}.html")
        assert not tab.page.evaluate(TOO_WIDE) and tab.empty_pictures().violations() == [], name


def test_the_theme_repaints_the_stage_and_is_remembered(tab):
    light = tab.without_python().open("bitonic").marks()["fill"]
    tab.page.locator("#theme").click()
    dark = tab.marks()["fill"]
    tab.page.reload()
    tab.until(step=0)
    assert light != dark == tab.marks()["fill"]


def test_a_step_is_described_in_words(warm_tab):
    tab = warm_tab
    page = tab.open("bitonic", "example=three-kinds").page
    page.get_by_text("This step's pictures in words").click()
    expect(page.locator("#stage-words")).to_contain_text("s to a")


def test_progress_of_format_1_is_read_added_to_and_can_be_forgotten(tab):
    saved = {"format": 1, "lessons": {"bitonic": {"asked": 4, "right": 3}}}
    page = tab.without_python().open("bitonic").page
    page.evaluate("(saved) => localStorage.setItem('upward-progress', saved)", json.dumps(saved))
    page.keyboard.press("End")
    page.goto(f"{tab.base}index.html")
    expect(page.locator("[data-progress=bitonic]")).to_have_text(re.compile("watched.*3 of 4", re.I))
    page.once("dialog", lambda dialog: dialog.accept())
    tab.button("Forget my progress").click()
    expect(page.locator("[data-progress=bitonic]")).to_be_empty()


def test_the_site_works_where_storage_is_blocked(tab):
    tab.page.add_init_script(
        """for (const name of ["localStorage", "sessionStorage"])
             Object.defineProperty(window, name, {get() { throw new DOMException("", "SecurityError") }})"""
    )
    tab.open("bitonic").page.locator("#theme").click()
    with tab.new_view():
        tab.random(8, 1)
    tab.page.keyboard.press("End")
    assert tab.step == tab.steps - 1
    tab.page.goto(f"{tab.base}index.html")
    assert tab.page.locator(".cards > li").count() == len(COURSE)


def test_the_player_is_reached_and_used_by_keyboard_with_a_visible_focus(warm_tab):
    tab = warm_tab
    page, forward = tab.open("bitonic").page, tab.button("Next step")
    for _ in range(30):
        page.keyboard.press("Tab")
        if forward.evaluate("(button) => button.matches(':focus-visible')"):
            break
    assert forward.evaluate("(button) => parseFloat(getComputedStyle(button).outlineWidth)") >= 2
    page.keyboard.press("Enter")
    page.keyboard.press(" ")
    assert tab.step == 2
