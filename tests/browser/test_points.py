"""Points are dragged, added and removed on the stage, and the answer follows."""

import json
from contextlib import contextmanager

import pytest

import upward
from support.browser import instance_address
from support.course import COURSE, example

START = example("two-paths", "every-case").instance
WATCH_VIEWS = "document.addEventListener('upward:view', ({ detail }) => { window.view = detail.view })"


def visit(tab, slug, address=""):
    tab.open(slug, address).until(engine="ready")
    tab.page.evaluate(WATCH_VIEWS)
    tab.follow(address)
    return tab.page


def centre(page, i):
    box = page.locator(f'.point-handles [data-mark="p:{i}"]').bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def instance(page):
    return json.loads(page.evaluate("view.instance"))


@contextmanager
def answered(tab):
    with tab.new_view():
        yield
    tab.page.wait_for_selector("body:not([data-points-pending])")


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=6)


def assert_current(tab):
    assert tab.result == upward.solve("two-paths", instance(tab.page))


@pytest.mark.lesson("two-paths")
def test_by_mouse_and_keyboard(warm_tab):
    tab = warm_tab.gliding()
    page = visit(tab, "two-paths", "example=every-case&step=2")
    assert "Drag a point" in page.locator(".point-bar").inner_text()
    others, goal = [centre(page, i) for i in (0, 5, 8)], (centre(page, 4)[0] - 40, centre(page, 2)[1] + 60)
    with answered(tab):
        drag(page, centre(page, 2), goal)
    assert instance(page)["points"][2] != START["points"][2], "the answer follows before the drop"
    with answered(tab):
        page.mouse.up()
    assert centre(page, 2) == pytest.approx(goal, abs=4) and [centre(page, i) for i in (0, 5, 8)] == others
    assert tab.step == 2
    assert_current(tab)
    page.keyboard.press("End")
    assert tab.step == tab.steps - 1

    kept = instance(page)
    with answered(tab):
        drag(page, centre(page, 3), goal)
    with answered(tab):
        page.keyboard.press("Escape")
    page.mouse.up()
    assert instance(page) == kept

    with answered(tab):
        page.mouse.dblclick(centre(page, 1)[0] - 60, centre(page, 1)[1] - 50)
    assert [len(path) for path in tab.result["paths"]] == [6, 6] and tab.step == tab.steps - 1
    assert "new vertex" in page.locator("#notices").inner_text()
    page.mouse.click(*centre(page, 4))
    with answered(tab):
        tab.button("Remove point 4").click()
    assert len(instance(page)["points"]) == 9
    assert_current(tab)
    for _ in range(2):
        with answered(tab):
            tab.button("Undo the last change to the points").click()
    assert instance(page) == kept
    with answered(tab):
        tab.button("Redo the last change to the points").click()
    assert len(instance(page)["points"]) == 10 and tab.step == tab.steps - 1
    with answered(tab):
        page.keyboard.press("Control+z")
    assert instance(page) == kept

    tab.button("Point 0").focus()
    page.keyboard.press("n")
    with answered(tab):
        for _ in range(5):
            page.keyboard.press("ArrowLeft")
    x, y = instance(page)["points"][1]
    assert y == 12 and x == pytest.approx(96 - 40 * 97 / 530, abs=1) and tab.step == tab.steps - 1
    for key, size in (("Delete", 8), ("Insert", 9)):
        with answered(tab):
            page.keyboard.press(key)
        assert len(instance(page)["points"]) == size
    assert page.evaluate("document.activeElement.ariaLabel") == "Point 8"
    assert_current(tab)
    assert tab.violations() == []

    tab.button("Try it").click()
    tab.until(attempt="open")
    assert page.locator(".point-handles button").count() == 0


def test_by_touch_out_of_a_refusal(new_tab):
    tab = new_tab(viewport={"width": 390, "height": 844}, has_touch=True, is_mobile=True)
    points = [*START["points"][:3], [65, 40], *START["points"][4:]]
    page = visit(tab, "two-paths", instance_address(START | {"points": points}))
    assert "index 3 and 4" in tab.error
    page.locator(".point-bar").evaluate("(bar) => bar.parentElement.scrollIntoView()")
    touch, (x, y) = page.context.new_cdp_session(page), centre(page, 3)
    with answered(tab):
        for kind, rise in (("touchStart", 0), ("touchMove", 20), ("touchMove", 40)):
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y + rise}]})
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert tab.error == "" and instance(page)["points"][3][1] < 35
    assert_current(tab)
    with answered(tab):
        tab.button("Add a point").tap()
    with answered(tab):
        tab.button("Remove point 9").tap()
    assert len(instance(page)["points"]) == 9


@pytest.mark.lesson("two-paths")
def test_another_input_wins_over_a_drag(warm_tab):
    tab = warm_tab
    page = visit(tab, "two-paths")
    drag(page, centre(page, 3), centre(page, 4))
    page.evaluate("location.hash = 'example=convex'")
    page.wait_for_function("JSON.parse(view.instance).points.length === 7")
    page.mouse.move(500, 300)
    page.mouse.up()
    page.wait_for_selector("body[data-engine=ready]:not([data-points-pending])")
    assert instance(page) == example("two-paths", "convex").instance
    assert_current(tab)


@pytest.mark.parametrize(
    "slug", [s for s, lesson in COURSE.items() if "points" in lesson.takes and s != "two-paths"]
)
def test_every_point_lesson_follows(warm_tab, slug):
    tab = warm_tab
    page = visit(tab, slug, "step=3")
    before, (x, y) = instance(page)["points"], centre(page, 1)
    drag(page, (x, y), (x + 12, y - 15))
    with answered(tab):
        page.mouse.up()
    assert instance(page)["points"][1] != before[1] and centre(page, 1) == pytest.approx(
        (x + 12, y - 15), abs=16
    )
    with answered(tab):
        tab.button("Add a point").click()
    assert tab.error == "" and page.locator(".point-handles button").count() == len(before) + 1
    assert page.locator(".checks .passed").count() and not page.locator(".checks .failed").count()
