"""Stages pan and zoom, follow the steps of a large picture, and show names wherever there is room."""

import json
from functools import cache
from itertools import combinations

import pytest
from playwright.sync_api import expect

from support.course import view_of
from support.names import with_long_names
from upward_app import lessons

PHONE = {"viewport": {"width": 390, "height": 700}, "has_touch": True, "is_mobile": True}
RANGES = """(stage) => {
  const { x_range: x, y_range: y } = Bokeh.documents[0].get_model_by_name(`stage-${stage}`);
  return [x.start, y.start, x.end, y.end];
}"""
WIDTHS = """({ text, size, style, font }) => {
  const pen = document.createElement("canvas").getContext("2d");
  return text.map((words, i) => {
    pen.font = `${style[i]} ${size[i]} ${font[i]}`;
    return pen.measureText(words).width;
  });
}"""
ORANGE = "#c25400"


@cache
def large_view():
    return json.dumps(view_of("polyline", with_long_names(lessons.load("polyline").random(70, 1))))


def midway():
    """The address of a step that places a vertex."""
    return f"at={[s['name'] for s in json.loads(large_view())['trace']['steps'] if s['line'] == 'place'][45]}"


def open_large(tab, address=""):
    tab.page.route("**/examples/**", lambda route: route.fulfill(body=large_view()))
    return tab.without_python().open("polyline", address)


def sight(tab, stage=0):
    """Left, bottom, right and top of what a stage shows, once it is at rest."""
    tab.marks(stage)
    return tab.page.evaluate(RANGES, stage)


def width(tab, stage=0):
    left, _, right, _ = sight(tab, stage)
    return right - left


def on_page(tab, x, y, stage=0):
    (left, bottom, right, top), box = sight(tab, stage), tab.page.locator(f"#canvas-{stage}").bounding_box()
    return (
        box["x"] + box["width"] * (x - left) / (right - left),
        box["y"] + box["height"] * (top - y) / (top - bottom),
    )


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(page, start, right, down):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(start[0] + right, start[1] + down, steps=3)
    page.mouse.up()


def wheel(page, amount, key=None):
    """Turn the wheel, and wait until the page has had the event."""
    page.evaluate("window.turned = false; addEventListener('wheel', () => { turned = true }, { once: true })")
    if key:
        page.keyboard.down(key)
    page.mouse.wheel(0, amount)
    page.wait_for_function("turned")
    if key:
        page.keyboard.up(key)


def touch(page, *frames):
    """Put fingers down at the places of the first frame, move them through the others, and lift them."""
    session = page.context.new_cdp_session(page)
    for i, places in enumerate([*frames, []]):
        kind = "touchStart" if i == 0 else "touchMove" if places else "touchEnd"
        points = [{"x": x, "y": y, "id": finger} for finger, (x, y) in enumerate(places)]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})


def shows_current(tab, stage=0):
    nodes, (left, bottom, right, top) = tab.marks(stage), sight(tab, stage)
    lit = [(x, y) for x, y, fill in zip(nodes["x"], nodes["y"], nodes["fill"], strict=True) if fill == ORANGE]
    return any(left < x < right and bottom < y < top for x, y in lit)


@pytest.mark.lesson("polyline")
def test_wheel_keys_drag_and_buttons_move_the_view_and_the_plain_wheel_scrolls_the_page(warm_tab):
    warm_tab.page.set_viewport_size({"width": 1366, "height": 480})
    tab = warm_tab.open("polyline")
    page, whole, nodes = tab.page, sight(tab), tab.marks()
    vertex = nodes["x"][2], nodes["y"][2]
    place = on_page(tab, *vertex)
    page.mouse.move(*place)
    wheel(page, -100, "Control")
    wheel(page, -100, "Meta")
    assert width(tab) < 0.7 * (whole[2] - whole[0]) and page.evaluate("scrollY") == 0
    assert on_page(tab, *vertex) == pytest.approx(place, abs=1.5)

    page.keyboard.press("0")
    assert sight(tab) == whole
    page.keyboard.press("i")
    page.locator("#stage-0").get_by_role("button", name="Zoom in").click()
    assert width(tab) == pytest.approx((whole[2] - whole[0]) / 2.25)
    before = sight(tab)
    page.keyboard.press("Shift+ArrowUp")
    assert sight(tab)[1] > before[1] and tab.step == 0
    place = on_page(tab, *vertex)
    drag(page, middle(page.locator("#canvas-0")), 20, -30)
    assert on_page(tab, *vertex) == pytest.approx((place[0] + 20, place[1] - 30), abs=1)
    before = sight(tab)
    page.keyboard.press("ArrowRight")
    assert tab.step == 1 and sight(tab) == before

    wheel(page, 60)
    expect(page.locator("#stage-0 .stage-hint")).to_contain_text("scroll to zoom")
    page.wait_for_function("scrollY > 0")
    assert sight(tab) == before
    tab.button("Reset the view").click()
    assert sight(tab) == whole


def test_the_view_follows_a_large_run_until_the_reader_moves_it(new_tab):
    tab = new_tab(reduced_motion="no-preference")
    page = open_large(tab, midway()).page
    follow, overview = tab.button("Follow the steps"), page.locator("#stage-0 .stage-overview")
    seen = set()
    for _ in range(4):
        page.keyboard.press("ArrowRight")
        assert shows_current(tab)
        seen.add(tuple(sight(tab)))
    assert len(seen) > 1 and len(tab.marks()["x"]) < 35
    expect(follow).to_be_hidden()

    box = overview.bounding_box()
    page.mouse.click(box["x"] + box["width"] - 2, box["y"] + 2)
    corner = sight(tab)
    assert middle(overview.locator("div"))[1] < box["y"] + box["height"] / 4
    page.keyboard.press("ArrowRight")
    assert sight(tab) == corner and not shows_current(tab)
    follow.click()
    assert shows_current(tab)
    assert tab.violations() == []

    steps = json.loads(large_view())["trace"]["steps"]
    tab.button("Skip repeated steps").click()
    assert tab.step == len(steps) - 2
    page.keyboard.press("S")
    assert tab.step == [step["line"] for step in steps].index("place")


def test_names_never_overlap_and_one_that_has_no_room_is_had_by_pointing(new_tab):
    tab = open_large(new_tab(reduced_motion="reduce"), "at=end")
    page, counts = tab.page, []
    page.mouse.move(*middle(page.locator("#canvas-0")))
    page.keyboard.press("0")
    marks = json.loads(large_view())["trace"]["steps"][0]["changes"]["0"].values()
    vertices = {mark["label"]: (mark["x"], mark["y"]) for mark in marks if "label" in mark}
    hidden = next(name for name in vertices if name not in tab.marks(0, "texts")["text"])
    page.mouse.move(*on_page(tab, *vertices[hidden]))
    expect(page.locator("#stage-0 .stage-name")).to_have_text(hidden)

    for _ in range(5):
        texts, scale = tab.marks(0, "texts"), page.locator("#canvas-0").bounding_box()["width"] / width(tab)
        sizes = [float(size.removesuffix("px")) for size in texts["size"]]
        boxes = zip(texts["text"], texts["x"], texts["y"], page.evaluate(WIDTHS, texts), sizes, strict=True)
        names = [box for box in boxes if box[0] in vertices]
        assert names and min(size for *_, size in names) >= 7.5
        for (a, ax, ay, wide, high), (b, bx, by, other_wide, other_high) in combinations(names, 2):
            across, up = abs(ax - bx) * scale, abs(ay - by) * scale
            assert across >= (wide + other_wide) / 2 or up >= 0.42 * (high + other_high), (a, b)
        left, bottom, right, top = sight(tab)
        inside = {name for name, (x, y) in vertices.items() if left < x < right and bottom < y < top}
        counts.append((len(inside & set(texts["text"])), len(inside)))
        page.keyboard.press("i")
    assert counts[0][0] < counts[0][1] and counts[-1][0] == counts[-1][1] > 0

    # With reduced motion the camera is there at once.
    moving = """() => {
      document.querySelector("#stage-0 [name=follow]").click();
      return document.querySelector("[data-moving]") !== null;
    }"""
    sight(tab)
    assert not page.evaluate(moving)


@pytest.mark.lesson("polyline")
def test_a_stage_fills_the_screen_with_its_caption_and_questions(warm_tab):
    tab = warm_tab
    page = tab.open("polyline", "mode=predict").page
    page.locator("#stage-0").get_by_role("button", name="Fill the screen").click()
    expect(page.locator("#stage-1")).to_be_hidden()
    assert page.locator("#canvas-0").bounding_box()["width"] > 1300
    for part in ("#caption", "#play"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)

    # The question's marks are on the other stage, which comes forward.
    tab.button("Next step").click()
    answer = page.locator("#canvas-1 [data-action=answer]").first
    page.mouse.move(*middle(answer))
    before = width(tab, 1)
    wheel(page, -100)
    assert width(tab, 1) < before
    drag(page, middle(answer), 0, -15)
    assert page.get_attribute("body", "data-question") == "open"
    answer.click()
    assert page.get_attribute("body", "data-question") in ("right", "wrong")
    page.keyboard.press("Escape")
    expect(page.locator("#stage-0")).to_be_visible()


def test_on_a_phone_each_stage_is_one_tap_away_and_two_fingers_zoom(new_tab):
    tab = open_large(new_tab(**PHONE), midway())
    page = tab.page
    page.locator("#stage-tabs").evaluate("(tabs) => scrollBy(0, tabs.getBoundingClientRect().top - 2)")
    for stage in (1, 0):
        page.locator("#stage-tabs button").nth(stage).tap()
        for part in (f"#canvas-{stage}", "#caption", "#stage-tabs", "#play"):
            expect(page.locator(part)).to_be_in_viewport(ratio=0.99)
        canvas, caption = (page.locator(part).bounding_box() for part in (f"#canvas-{stage}", ".console"))
        assert canvas["y"] + canvas["height"] <= caption["y"] and shows_current(tab, stage)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390

    (x, y), before, scrolled = middle(page.locator("#canvas-0")), width(tab), page.evaluate("scrollY")
    touch(page, *([(x - gap, y), (x + gap, y)] for gap in (80, 60, 40)))
    assert width(tab) == pytest.approx(2 * before, rel=0.02)
    assert page.evaluate("[scrollY, visualViewport.scale]") == [scrolled, 1]

    nodes, zoomed = tab.marks(), sight(tab)
    places = (on_page(tab, *place) for place in zip(nodes["x"], nodes["y"], strict=True))
    page.touchscreen.tap(*min(places, key=lambda place: abs(place[0] - x) + abs(place[1] - y)))
    expect(page.locator("#stage-0 .stage-name")).to_be_visible()
    touch(page, *([(x, y + down)] for down in (0, 30, 60, 90)))
    page.wait_for_function(f"scrollY < {scrolled}")
    assert sight(tab) == zoomed


@pytest.mark.lesson("two-paths")
def test_points_are_dragged_and_picked_on_a_zoomed_stage(warm_tab):
    tab = warm_tab
    page = tab.open("two-paths").page
    tab.until(engine="ready")
    point = page.get_by_role("button", name="Point 3", exact=True)
    stage = int(point.evaluate("(button) => button.closest('.stage').id.at(-1)"))
    page.mouse.move(*middle(point))
    for _ in range(2):
        wheel(page, -100, "Control")
    zoomed, (x, y) = sight(tab, stage), middle(point)
    with tab.new_view():
        drag(page, (x, y), 24, 9)
    page.wait_for_selector("body:not([data-points-pending])")
    assert sight(tab, stage) == zoomed and middle(point) == pytest.approx((x + 24, y + 9), abs=4)

    tab.button("Try it").click()
    tab.until(attempt="open")
    pick, caption = page.locator(".hotspot[data-action=pick]").first, tab.caption
    assert sight(tab, stage) != zoomed
    page.mouse.move(*middle(pick))
    wheel(page, -100, "Control")
    tab.marks()
    pick.click(timeout=20_000)
    expect(page.get_by_test_id("caption")).not_to_have_text(caption)


def test_each_step_is_painted_clear_of_the_overview_and_the_buttons(new_tab):
    tab = open_large(new_tab(), midway())
    painted = """([x, y]) => {
      const plot = Bokeh.index.get_one(Bokeh.documents[0].get_model_by_name("stage-1"));
      const [left, top] = [plot.frame.x_scale.compute(x), plot.frame.y_scale.compute(y)];
      const { data } = plot.canvas_view.primary.ctx.getImageData(left - 5, top - 5, 10, 10);
      return data.some((_, i) => i % 4 === 0 && data.slice(i, i + 4).join() === "194,84,0,255");
    }"""
    checked = 0
    for _ in range(20):
        tab.page.keyboard.press("ArrowRight")
        nodes = tab.marks(1)
        controls = [c.bounding_box() for c in tab.page.locator("#stage-1 div.stage-control:visible").all()]
        for x, y, fill in zip(nodes["x"], nodes["y"], nodes["fill"], strict=True):
            if fill != ORANGE:
                continue
            tab.page.wait_for_function(painted, arg=[x, y])
            left, top = on_page(tab, x, y, 1)
            for box in controls:
                assert left < box["x"] - 13 or not box["y"] - 13 < top < box["y"] + box["height"] + 13
            checked += len(controls) == 2
    assert checked >= 5


@pytest.mark.lesson("layout")
def test_on_a_phone_a_wide_stage_gives_up_its_empty_sides(warm_tab):
    tab = warm_tab.open("layout")
    whole = width(tab)
    tab.on_a_dark_phone()
    tab.page.wait_for_function(f"({RANGES})(0)[2] < {0.9 * whole}")
    for key in ("Home", "ArrowRight", "End"):
        tab.page.keyboard.press(key)
        texts, (left, _, right, _) = tab.marks(0, "texts"), sight(tab)
        sizes = dict(zip(texts["text"], texts["size"], strict=True))
        assert float(sizes["dashboard"].removesuffix("px")) >= 7.5
        assert left < min(texts["x"]) and max(texts["x"]) < right
    expect(tab.page.locator("#stage-0 .stage-overview")).to_be_hidden()
