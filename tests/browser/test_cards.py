"""What stands around the pictures: the table, notices, and the questions of Predict."""

import pytest
from playwright.sync_api import expect

from support.course import COURSE, recorded
from upward_app.scene.markup import to_plain

PHONE = {"viewport": {"width": 390, "height": 800}, "has_touch": True}

# The rows that can be seen, as "lit", "whole" or "cut", once the page has come to rest.
ROWS = """async () => {
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  const box = (selector) => document.querySelector(selector).getBoundingClientRect();
  const [top, bottom] = [box("#table-head > *").bottom, box("#table-scroll").bottom];
  return [...document.querySelectorAll("#table-body tr")].flatMap((row) => {
    const own = row.getBoundingClientRect();
    if (getComputedStyle(row).opacity === "0" || own.bottom < top + 2 || own.top > bottom - 2) return [];
    if (own.top < top - 2 || own.bottom > bottom + 2) return "cut";
    return row.querySelector(".current") ? "lit" : "whole";
  });
}"""
PLACES = (
    "[...document.querySelectorAll('.stage')].map((stage) => JSON.stringify(stage.getBoundingClientRect()))"
)


@pytest.mark.lesson("st-graphs")
def test_a_table_shows_whole_rows_says_how_many_are_left_and_can_grow(warm_tab):
    tab = warm_tab
    tab.page.set_viewport_size({"width": 1366, "height": 680})
    page, more = tab.open("st-graphs", "example=four-faces").page, tab.page.locator("#table-more")
    crowded = []
    for step in range(tab.steps):
        seen, rows = page.evaluate(ROWS), page.locator("#table-body tr").count()
        assert "cut" not in seen and ("lit" in seen) == bool(page.locator("#table-body .current").count())
        if len(seen) < rows:
            expect(more).to_contain_text(f"{rows - len(seen)} more row")
            crowded.append(step)
        else:
            expect(more).to_be_hidden()
        page.keyboard.press("ArrowRight")
    page.evaluate("(detail) => document.dispatchEvent(new CustomEvent('upward:seek', {detail}))", crowded[-1])
    for offset in (0, 13, 10_000):
        page.evaluate("(top) => { document.querySelector('#table-scroll').scrollTop = top }", offset)
        assert "cut" not in page.evaluate(ROWS)
    expect(page.locator("#table-body tr").last).to_be_in_viewport(ratio=0.9)
    more.click()
    assert len(page.evaluate(ROWS)) == page.locator("#table-body tr").count()
    assert tab.violations() == []
    tab.button("Shrink").click()
    expect(page.locator("#pseudocode")).to_be_visible()


@pytest.mark.parametrize("settings", [{}, PHONE], ids=["projector", "phone"])
def test_a_notice_covers_no_picture_and_moves_none(new_tab, settings):
    page = new_tab(**settings).without_python().open("bitonic").page
    before = page.evaluate(PLACES)
    page.evaluate(
        "document.dispatchEvent(new CustomEvent('upward:notice', {detail: ['Some words. '.repeat(20)]}))"
    )
    notice, stages = (page.locator(part).bounding_box() for part in ("#notices div", ".stages"))
    assert notice["x"] >= stages["x"] + stages["width"] or notice["y"] + notice["height"] <= stages["y"]
    expect(page.locator("#notices div")).to_be_in_viewport(ratio=1)
    assert page.evaluate(PLACES) == before


def test_predict_gives_nothing_away_and_keeps_a_question_that_was_missed(warm_tab):
    tab = warm_tab
    first = COURSE["bitonic"].examples[0]
    steps = recorded("bitonic", first.name)[1].steps
    asked, question = next((i, step.question) for i, step in enumerate(steps) if step.question)
    page = tab.open("bitonic", "mode=predict").page
    expect(page.get_by_label("Example", exact=True)).to_have_value("Example 1")
    expect(page.get_by_test_id("result")).to_be_hidden()
    expect(page.locator(".phases span").last).to_be_hidden()
    for _ in range(asked):
        page.keyboard.press("ArrowRight")
    rights = [answer.right for answer in question.answers]
    page.locator("#choices .answer").nth(rights.index(False)).click()
    assert tab.caption.startswith(f"{to_plain(question.prompt)} ✗ Not quite.")
    assert page.locator(".narration").evaluate("(box) => box.scrollHeight <= box.clientHeight + 1")
    page.locator("#choices .answer").nth(rights.index(True)).click()
    assert tab.caption.startswith("✓ Correct.")
    page.keyboard.press("End")
    expect(page.get_by_test_id("result")).to_be_visible()
    tab.button("Watch").click()
    expect(page.get_by_label("Example", exact=True)).to_have_value(f"Example: {first.title}")
