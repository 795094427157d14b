"""The editor, in Chromium with Pyodide. Each test is a whole session, since starting Python is what costs."""

import json

import pytest

import upward
from support.browser import instance_address
from support.course import COURSE

DIAMOND = {
    "successors": {"s": ["a", "b"], "a": ["t"], "b": ["t"]},
    "positions": {"s": [0, 0], "a": [-1, 1], "b": [1, 1], "t": [0, 2]},
}
BLOCK_STORAGE = """Object.defineProperty(window, "localStorage", {
  get() { throw new DOMException("blocked", "SecurityError"); },
})"""
HOLD_REQUESTS = """() => {
  const [post, held] = [Worker.prototype.postMessage, []];
  Worker.prototype.postMessage = function (message) { held.push([this, message]); };
  window.release = () => {
    Worker.prototype.postMessage = post;
    for (const [worker, message] of held) worker.postMessage(message);
  };
}"""
HAND_OVER = """([type, text, asFile]) => {
  const data = new DataTransfer();
  if (asFile) data.items.add(new File([text], "graph.bin"));
  else data.setData("text/plain", text);
  const usual = { bubbles: true, cancelable: true, composed: true };
  const event = type === "paste"
    ? new ClipboardEvent(type, { ...usual, clipboardData: data })
    : new DragEvent(type, { ...usual, dataTransfer: data });
  return !document.activeElement.dispatchEvent(event);
}"""


def needs(*slugs):
    return pytest.mark.skipif(not set(slugs) <= set(COURSE), reason=f"UPWARD_LESSONS lacks one of {slugs}")


pytestmark = needs("bitonic")


class Editor:
    def __init__(self, tab, instance=None, slug="bitonic"):
        self.tab, self.page = tab, tab.page
        tab.open(slug, instance_address(instance) if instance else "")
        self.press("Edit")

    def wait(self):
        self.page.wait_for_selector("body[data-sheet]:not([data-sheet=busy])")
        self.page.wait_for_function("!document.querySelector('[data-moving]')")
        return self

    def press(self, name):
        self.tab.button(name).click()
        return self.wait()

    def keys(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
        return self.wait()

    def type(self, text):
        self.page.locator("#source").fill(text)
        return self.wait()

    def run(self):
        self.tab.button("Run").click()
        self.page.wait_for_selector("body:not(.editing)")

    def spot(self, across, up):
        box = self.page.locator("#canvas-0").bounding_box()
        return box["x"] + across * box["width"], box["y"] + (1 - up) * box["height"]

    def at(self, label):
        box = self.tab.button(label).bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=2)
        self.page.mouse.up()

    def reload(self):
        self.page.reload()
        self.page.wait_for_selector("body.editing")
        return self.wait()

    @property
    def text(self):
        return self.page.input_value("#source")

    @property
    def lists(self):
        return "; ".join(self.text.splitlines())

    @property
    def places(self):
        nodes = self.tab.marks()
        return sorted(zip(nodes["x"], nodes["y"], strict=True))


def test_draw_a_graph_solve_it_export_it_and_reopen_its_link(new_tab, warm_tab):
    tab = new_tab(reduced_motion="no-preference")
    editor, page = Editor(tab).press("Clear"), tab.page
    assert (editor.text, editor.places) == ("", [])

    # Python hears nothing until the whole graph is drawn, and the picture must not wait for it.
    page.evaluate(HOLD_REQUESTS)
    a, b, c, d = (editor.spot(*place) for place in ((0.5, 0.1), (0.3, 0.5), (0.4, 0.6), (0.5, 0.9)))
    for spot in (a, b, c, d):
        page.mouse.click(*spot)
    for edge in ((a, c), (a, b), (b, d), (c, d)):
        editor.drag(*edge)
    editor.drag(b, editor.spot(0.8, 0.5))
    drawn = editor.places
    assert len(drawn) == len(tab.marks(source="heads")["xs"]) == 4 and drawn[-1][0] > 650
    # Cancel starts a new worker, which must get the edits all the same.
    tab.button("Cancel").click()
    page.evaluate("release()")
    assert editor.wait().lists == "a: c b; b: d; c: d; d:" and editor.places == drawn
    assert page.evaluate("document.querySelector('.theatre').getBoundingClientRect().bottom") <= 768
    assert page.evaluate("(e => e.scrollHeight <= e.clientHeight)(document.querySelector('.editor'))")

    editor.run()
    expected = upward.solve("bitonic", {"successors": {"a": ["c", "b"], "b": ["d"], "c": ["d"]}})
    assert tab.result == expected
    page.keyboard.press("End")
    step, caption = tab.step, tab.caption
    assert step > 0

    tab.button("Export").click()
    files = {}
    for name in ("SVG", "Input (JSON)"):
        page.get_by_label(name, exact=True).check()
        with page.expect_download() as download:
            tab.button("Download").click()
        files[name] = download.value.path().read_text("utf-8")
    assert all(f">{v}<" in files["SVG"] for v in "abcd")
    exported = json.loads(files["Input (JSON)"])
    assert upward.solve("bitonic", exported) == expected
    assert sorted(map(tuple, exported["positions"].values())) == drawn
    page.keyboard.press("Escape")

    tab.button("Share").click()
    page.wait_for_selector("#share[open]")
    link = page.input_value("#share-link")
    page.close()
    other = warm_tab.open("bitonic", link.partition("#")[2])
    assert (other.result, other.step, other.caption) == (expected, step, caption)


def test_keyboard_alone_without_storage(tab):
    tab.page.add_init_script(BLOCK_STORAGE)
    editor, page = Editor(tab, DIAMOND), tab.page

    def go_to(label):
        page.locator("#canvas-0").focus()
        for _ in range(14):
            page.keyboard.press("Tab")
            if page.evaluate("document.activeElement.ariaLabel") == label:
                return editor
        raise AssertionError(f"Tab does not reach {label}")

    editor.keys("n").keys("F2")
    page.keyboard.type("<b>")
    editor.keys("Enter")
    assert "2 sources (s, <b>)" in tab.caption and tab.violations() == []
    editor.keys("e")
    go_to("Vertex s").keys("Enter")
    go_to("Edge from <b> to s").keys("r")
    assert page.evaluate("document.activeElement.ariaLabel") == "Edge from s to <b>"
    go_to("Vertex <b>").keys("Delete")
    assert editor.lists == "s: a b; a: t; b: t; t:"

    plain, fact = tab.marks()["stroke"], page.locator("#sheet-facts li", has_text="st-graph").first
    fact.focus()
    assert sum(a != b for a, b in zip(tab.marks()["stroke"], plain, strict=True)) == 2
    fact.blur()
    assert tab.marks()["stroke"] == plain

    before = editor.places
    go_to("Vertex a").keys("ArrowLeft", "ArrowLeft", "Shift+ArrowUp")
    assert editor.places[0] == (before[0][0] - 20, before[0][1] + 40)
    assert editor.keys("Control+z").places == before
    go_to("Vertex s").keys("Enter", "Tab", "Tab", "Enter")
    assert editor.lists.startswith("s: b a;")
    assert editor.keys("Control+z").lists.startswith("s: a b;")
    assert editor.keys("Control+y").lists.startswith("s: b a;")

    editor.run()
    page.wait_for_function("/%22s%22%3A%5B%22b%22/.test(location.hash)")
    page.reload()
    page.wait_for_selector("body[data-step]")
    assert tab.result["successors"]["s"] == ["b", "a"]


def test_touch_on_a_dark_phone(new_tab):
    tab = new_tab(viewport={"width": 390, "height": 780}, has_touch=True, is_mobile=True, color_scheme="dark")
    editor, page = Editor(tab, DIAMOND), tab.page
    device = page.context.new_cdp_session(page)

    def swipe(start, end):
        for kind, spots in (("Start", [start]), ("Move", [end]), ("End", [])):
            points = [{"x": x, "y": y} for x, y in spots]
            device.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
        editor.wait()

    page.touchscreen.tap(*editor.spot(0.5, 0.5))
    swipe(editor.wait().at("Vertex s"), editor.at("Vertex c"))
    assert "2 sinks" in tab.caption
    page.touchscreen.tap(*editor.at("Vertex c"))
    assert tab.violations() == []
    tab.button("Draw edge").tap()
    page.touchscreen.tap(*editor.at("Vertex t"))
    assert editor.wait().lists.startswith("s: a c b;")
    swipe(editor.at("Vertex c"), editor.spot(0.9, 0.02))
    assert "gives no embedding" in tab.caption
    editor.press("Redraw it")
    page.touchscreen.tap(*editor.at("Edge from a to t"))
    tab.button("Delete").tap()
    assert "2 sinks" in editor.wait().tab.caption
    assert editor.press("Complete it and go on").page.get_attribute("body", "data-sheet") == "fine"
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_text_and_drawing_stay_in_step_and_survive_a_reload(tab):
    editor, page = Editor(tab, DIAMOND), tab.page
    before = editor.places
    editor.type("s: a")
    editor.type("s: a b x\na: t\nb: t\nx: t")
    assert set(before) < set(editor.places)
    drawn, half = editor.places, "s: a b x\na: t\nb: t\nx ->"
    assert editor.type(half).places == drawn and "ine 4" in page.text_content("#source-note")
    page.wait_for_function("location.hash.includes('%22x%22')")
    assert (editor.reload().text, editor.places) == (half, drawn)

    with tab.new_view():
        tab.button("Run").click()
    assert "ine 4" in tab.error and page.get_by_test_id("error").is_visible() and editor.places == drawn
    page.mouse.click(*editor.spot(0.05, 0.9))
    assert editor.wait().lists == "s: a b x; a: t; b: t; x: t; t:; c:"
    assert editor.press("Bring back what I typed").text == half

    tab.choose_example("bitonic", "smallest")
    page.wait_for_function("document.querySelector('#source').value.startsWith('s: a b t')")
    assert "c:" in editor.press("Undo").text
    drawn = editor.places
    editor.press("Close")
    page.goto("about:blank")
    assert Editor(tab).press("Restore my earlier work").places == drawn
    assert (editor.press("Clear").reload().text, editor.places) == ("", [])
    assert json.loads(page.evaluate("localStorage['upward-work-bitonic']"))["format"] == 1


def test_drop_and_paste_read_like_the_file_control(warm_tab):
    tab = warm_tab
    page = tab.open("bitonic").page
    assert page.evaluate(HAND_OVER, ["dragover", "", True]) and page.locator("body.dropping").count()
    cases = [("drop", "digraph { p -> q }", True), ("paste", "u,v\nv,w", True), ("paste", "x -> y", False)]
    for case, order in zip(cases, ("pq", "uvw", "xy"), strict=True):
        with tab.new_view():
            assert page.evaluate(HAND_OVER, case)
        assert tab.result["order"] == list(order)
    with tab.new_view():
        page.evaluate(HAND_OVER, ["paste", "a -> ", False])
    assert "an arrow needs a name" in tab.error
    tab.button("Edit").click()
    tab.until(sheet="fine")
    assert page.input_value("#source") == "x: y\ny:\n"
    page.locator("#source").focus()
    assert not page.evaluate(HAND_OVER, ["paste", "y -> z", False])


@needs("polygons", "upse", "monotone-cycles")
def test_an_input_is_carried_from_lesson_to_lesson(tab):
    editor, page = Editor(tab, DIAMOND), tab.page

    def carry(slug):
        tab.button("Open in another lesson").click()
        page.locator(f"#carry a[href*='/{slug}/']").click()
        page.wait_for_url(f"**/{slug}/**")
        page.wait_for_selector("body[data-step]")
        tab.button("Edit").click()

    page.locator("#source").fill("s: a m b\na: t\nm: t\nb: t")
    carry("polygons")
    tab.until(sheet="refused")
    page.wait_for_function(
        "(c) => Bokeh.documents[0].get_model_by_name('stage-0').renderers.some("
        "(r) => r.name === 'nodes' && new Set(r.data_source.data.stroke).size > 1)"
    )
    carry("upse")
    tab.button("Add 5 points").click()
    points = editor.wait().text.partition("points:")[2]
    page.mouse.click(*editor.at("Vertex m"))
    page.get_by_label("Name", exact=True).fill("mid")
    assert editor.keys("Enter").text.startswith("s: a mid b") and editor.text.endswith(points)
    carry("monotone-cycles")
    assert (
        tab.result["count"] > 0 and editor.text.endswith(points) and not page.locator("#sheet-tools").count()
    )
    page.locator("#source").fill("0 0\n1 1\n-1")
    page.reload()
    page.wait_for_selector("body.editing")
    assert editor.text == "0 0\n1 1\n-1"


@needs("upse")
@pytest.mark.lesson("upse")
def test_points_and_graph_share_the_editor_and_one_undo(warm_tab):
    tab = warm_tab
    editor, page = (
        Editor(tab, DIAMOND | {"points": [[0, 0], [50, 10], [-30, 20], [10, 30]]}, "upse"),
        tab.page,
    )
    start, places, (x, y) = editor.text, editor.places, editor.at("Point 1")
    editor.drag((x, y), (x - 60, y - 40))
    moved = editor.wait().text
    assert moved != start and editor.at("Point 1") == pytest.approx((x - 60, y - 40), abs=5)
    editor.drag(editor.at("Vertex s"), editor.at("Vertex t"))
    joined = editor.wait().text
    assert editor.press("Add a point").places == places and page.locator(".point-handles button").count() == 5
    tab.button("Drop 1 point").wait_for()
    page.mouse.click(*editor.at("Vertex a"))
    page.mouse.click(*editor.at("Point 4"))
    assert editor.keys("Delete").text == joined and tab.violations() == []
    assert [editor.keys("Control+z").text for _ in range(4)][1:] == [joined, moved, start]
    editor.press("Redo").run()
    assert editor.text == moved and tab.result["exists"]

    # The same history goes on outside the editor.
    with tab.new_view():
        tab.button("Undo the last change to the points").click()
    assert editor.press("Edit").text == start and editor.places == places


@needs("reduction")
@pytest.mark.lesson("reduction")
def test_numbers_are_undone_and_redone(warm_tab):
    tab = warm_tab
    page = tab.open("reduction").page
    first = tab.result
    tab.type_input("5 5 6 6 7 7")
    second = tab.result
    for name, result in (("Undo", first), ("Redo", second)):
        with tab.new_view():
            tab.button(name).click()
        assert tab.result == result
    assert first != second and "5 5 6 6 7 7" in page.input_value("#source")
