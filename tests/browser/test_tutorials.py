"""Every tutorial in the browser, and each thing that a figure can do, tried on ``bitonic``."""

import json
import re
from dataclasses import asdict

import pytest

from support.figures import TUTORIALS, WALKS, walk
from support.hosts import Host, one_lesson, running
from tools.tutorial_shots import move
from upward_app.engine.figures import to_json

PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True}


def read(tab, slug="bitonic"):
    tab.page.goto(f"{tab.base}{slug}/learn/")
    tab.until(figures="ready")
    return tab.page


def caption(figure):
    return figure.locator(".captions .now").inner_text()


@pytest.mark.long
def test_pyodide_draws_every_sandbox_as_cpython_does(tab, site):
    page = tab.with_engine(TUTORIALS[0]).page
    for slug in TUTORIALS:
        html = (site / slug / "learn/index.html").read_text("utf-8")
        sandboxes = re.findall(r'<figure [^>]*data-name="([^"]*)"[^>]*data-sandbox=', html)
        assert len(sandboxes) == html.count("data-sandbox=") > 0
        for name in sandboxes:
            handling, sketch = walk(slug, name, WALKS - 1)[-1]
            asked = {"lesson": slug, "figure": name, "handling": asdict(handling)}
            reply = page.evaluate("(asked) => engine.ask('figures.draw', asked)", asked)
            assert reply == json.loads(json.dumps(to_json(slug, sketch))), (slug, name)


@pytest.mark.parametrize("slug", TUTORIALS)
def test_a_tutorial_is_accessible_and_fits_a_phone(new_tab, slug):
    tab = new_tab(color_scheme="dark" if TUTORIALS.index(slug) % 2 else "light")
    page = read(tab, slug)
    assert page.locator("main figure").count() == page.locator("main figure:has(svg)").count() >= 8
    first = page.locator("main figure").first.bounding_box()
    assert first["y"] + first["height"] <= 768
    page.set_viewport_size(PHONE["viewport"])
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert tab.empty_pictures().violations() == []


def test_reading_and_stepping_start_no_python_and_reading_no_bokeh(tab):
    asked = []
    tab.page.on("request", lambda request: asked.append(request.url))
    page = read(tab)
    assert not [url for url in asked if "bokeh" in url or "worker" in url]
    figure = page.locator("#figure-wall")
    page.get_by_role("button", name="Show step 3").first.click()
    figure.locator(".pane.awake").wait_for()
    page.wait_for_function(
        "Bokeh.documents[0].roots()[0].renderers.at(-1).data_source.data.text.includes('wall')"
    )
    assert "wall" in page.locator(".proof li[aria-current]").first.inner_text()
    figure.get_by_role("button", name="Next").press("ArrowLeft")
    page.wait_for_selector("#figure-wall[data-step='1']")
    assert not [url for url in asked if "worker" in url]


def test_without_scripts_the_text_and_every_step_of_a_proof_show(new_tab):
    tab = new_tab(java_script_enabled=False)
    tab.page.goto(f"{tab.base}bitonic/learn/")
    assert tab.page.locator("#figure-wall svg:visible:has(circle)").count() == 4
    assert tab.page.get_by_text("The path would have to cross the wall").is_visible()


def test_pointing_at_a_name_or_a_phrase_lights_it(tab):
    page = read(tab)
    passage = page.locator(".passage:has(#figure-both-ways)")
    passage.locator(".name", has_text="b").first.hover()
    assert passage.locator(".glow circle").count() == 2
    passage.locator(".pointer").focus()
    assert (passage.locator(".glow circle").count(), passage.locator(".glow polygon").count()) == (0, 2)


def test_a_term_opens_its_entry_in_place(tab):
    page = read(tab)
    page.get_by_role("button", name="forbidden configuration").click()
    assert "A down gap with an up gap" in page.locator(".term-card:popover-open").inner_text()


def test_a_wrong_answer_leaves_the_question_and_a_right_one_moves_on(tab):
    figure = read(tab).locator("#figure-class-a-gap")
    figure.get_by_role("button", name="down", exact=True).click()
    assert "Not quite" in figure.inner_text() and "between a and b?" in figure.inner_text()
    figure.get_by_role("button", name="up", exact=True).click()
    figure.locator(".prompt", has_text="between b and c?").wait_for()
    assert "so the gap is up" in caption(figure)


def test_sandboxes_by_touch_and_keys_and_taking_a_figure_away(new_tab):
    tab = new_tab(**PHONE, reduced_motion="no-preference")
    page = read(tab)
    figure = page.locator("#figure-build")
    figure.get_by_role("button", name="Place b next").tap()
    figure.get_by_text("Stuck.").wait_for()
    move(figure, "Undo")
    assert "ready: a, b, c" in caption(figure)

    figure.get_by_role("button", name="Export").tap()
    for label, start in (("SVG", b"<svg"), ("PNG", b"\x89PNG"), ("TikZ", b"%")):
        with page.expect_download() as download:
            figure.get_by_role("button", name=label).tap()
        assert download.value.path().read_bytes().startswith(start)

    figure = page.locator("#figure-peak")
    figure.scroll_into_view_if_needed()
    assert "A valley" in caption(figure)
    move(figure, "dot:c@0 90")
    assert "Bitonic" in caption(figure)
    while "Bitonic" in caption(figure):
        figure.get_by_role("button", name="Change the rank of c").press("ArrowDown")
        page.wait_for_function("!document.querySelector('[data-waiting], [data-moving]')")
    figure.get_by_role("button", name="Present full screen").tap()
    assert figure.bounding_box()["height"] == page.evaluate("innerHeight")
    page.keyboard.press("Escape")
    page.wait_for_selector(".presented", state="detached")

    figure = page.locator("#figure-forced-valley")
    move(figure, "e:1:b>a")
    figure.get_by_role("link", name="Open in the player").tap()
    page.wait_for_selector("body[data-step]")
    assert tab.result["exists"] and tab.result["successors"]["b"] == ["w"]


def test_an_engine_that_cannot_start_is_named_and_the_picture_stays(tab):
    tab.page.context.route("**/interpreter.bin", lambda route: route.fulfill(status=404))
    figure = read(tab).locator("#figure-build")
    figure.get_by_role("button", name="Place a next").click()
    figure.get_by_text("interpreter.bin could not be loaded").wait_for()
    assert "s is placed" in caption(figure)


def test_one_faint_paragraph_among_many_would_be_found(tab):
    read(tab).locator("main .text p").last.evaluate("(p) => { p.style.color = '#ddd' }")
    assert [rule for rule, _ in tab.empty_pictures().violations()] == ["color-contrast"]


def test_a_tutorial_works_offline(new_tab, site):
    with running(Host(one_lesson(site, "bitonic"))) as host:
        tab = new_tab(host.address, service_workers="allow")
        read(tab)
        tab.until(offline="ready")
    figure = read(tab).locator("#figure-build")
    move(figure, "v:a")
    assert "a is placed" in caption(figure)
