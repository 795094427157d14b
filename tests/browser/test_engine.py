"""The worker: failure, cancelling, outdated replies, memory, and when it loads what."""

import json

import pytest
from playwright.sync_api import expect

import upward
from support.browser import instance_address
from support.course import COURSE, ask

DIAMOND = {"edges": [["s", "a"], ["s", "b"], ["a", "t"], ["b", "t"]]}
LONG_PATH = "\n".join(f"{i} -> {i + 1}" for i in range(200_000)).encode()


def test_an_engine_that_fails_to_load_says_so_and_restarts_with_the_input(tab):
    tab.page.context.route("**/interpreter.bin", lambda route: route.fulfill(status=404))
    tab.page.goto(f"{tab.base}bitonic/index.html#{instance_address(DIAMOND)}")
    tab.until(engine="failed")
    expect(tab.page.get_by_test_id("error")).to_contain_text("interpreter.bin could not be loaded")
    assert "instance=" in tab.page.url
    tab.page.context.unroute("**/interpreter.bin")
    with tab.new_view():
        tab.button("Restart the engine").click()
    assert tab.result == upward.solve("bitonic", DIAMOND) and not tab.error


def test_an_engine_that_dies_keeps_the_picture_and_restarts(warm_tab):
    tab = warm_tab
    tab.open("bitonic", instance_address(DIAMOND)).until(engine="ready")
    tab.page.workers[-1].evaluate("void Promise.reject(new Error('out of memory'))")
    tab.until(engine="failed")
    assert "stopped: out of memory" in tab.error
    assert tab.result == upward.solve("bitonic", DIAMOND)
    tab.button("Restart the engine").click()
    tab.until(engine="ready")
    assert not tab.error


@pytest.mark.lesson("polyline")
def test_a_long_run_leaves_the_page_alive_and_can_be_cancelled(warm_tab):
    tab = warm_tab
    tab.open("polyline").until(engine="ready")
    before = tab.result
    tab.page.locator("[aria-label='Open file'][type=file]").set_input_files(
        {"name": "long.txt", "mimeType": "text/plain", "buffer": LONG_PATH}
    )
    tab.until(engine="busy")
    tab.page.keyboard.press("ArrowRight")
    assert tab.step == 1
    tab.button("Cancel").click()
    tab.until(engine="ready")
    assert tab.result == before
    tab.choose_file("diamond.json", json.dumps(DIAMOND).encode())
    assert tab.result == upward.solve("polyline", DIAMOND)


def test_only_the_last_of_many_quick_inputs_is_shown(warm_tab):
    tab = warm_tab
    tab.open("bitonic").until(engine="ready")
    shown = tab.page.evaluate(
        """async (example) => {
          const send = (name, detail) => document.dispatchEvent(new CustomEvent(`upward:${name}`, {detail}));
          const summaries = [];
          document.addEventListener("upward:view", ({detail}) => summaries.push(detail.view.summary));
          send("random", {size: 2000, seed: 1});
          send("example", example);
          for (let size = 30; size >= 7; size--) send("random", {size, seed: 1});
          while (!summaries.length || document.body.dataset.engine !== "ready") {
            await new Promise((go) => setTimeout(go, 20));
          }
          return summaries;
        }""",
        COURSE["bitonic"].examples[1].name,
    )
    assert shown == [ask("run", "bitonic", source={"size": 7, "seed": 1})["summary"]]


@pytest.mark.long
@pytest.mark.computes
def test_two_hundred_runs_leave_the_workers_memory_as_it_was(tab):
    sizes = tab.with_engine("polyline").page.evaluate(
        """async () => {
          const sizes = [];
          document.addEventListener("upward:memory", ({detail}) => sizes.push(detail));
          // The runs together get 50 MB, so that keeping any copy of their input would show.
          const text = (i) => `s -> a${i}\\na${i} -> t\\ns -> t\\n# ${"x".repeat(2 ** 18)}`;
          for (let i = 0; i < 220; i++) {
            const file = i % 2 ? new TextEncoder().encode(text(i)).buffer : undefined;
            const request = {lesson: "polyline", source: {text: text(i)}, options: {}};
            const reply = await engine.ask("run", request, {file});
            if (!reply.result) throw new Error(JSON.stringify(reply.error));
          }
          return sizes;
        }"""
    )
    assert len(sizes) == 220 and sizes[-1] == sizes[19]


def test_an_embedded_example_starts_python_only_for_what_is_not_recorded(tab):
    asked = []
    tab.page.context.on("request", lambda request: asked.append(request.url))
    tab.open("bitonic", f"example={COURSE['bitonic'].examples[1].name}&mode=embed")
    tab.page.keyboard.press("End")
    tab.until(step=tab.steps - 1, engine="idle")
    tab.page.wait_for_load_state("networkidle")
    assert not tab.page.workers and not [url for url in asked if "/engine/" in url or "worker" in url]
    with tab.new_view():
        tab.page.evaluate(
            "(address) => { location.hash = address }", f"{instance_address(DIAMOND)}&mode=embed"
        )
    assert tab.result == upward.solve("bitonic", DIAMOND)


def test_a_run_needs_no_extra_archive_and_a_rare_format_waits_for_it(tab):
    held = []
    tab.page.context.route("**/extra.bin", lambda route: held.append(route))
    tab.open("bitonic", instance_address(DIAMOND)).until(engine="ready")
    assert tab.result == upward.solve("bitonic", DIAMOND)
    graph = '<node id="s"/><node id="t"/><edge source="s" target="t"/>'
    graphml = f'<graphml><graph edgedefault="directed">{graph}</graph></graphml>'
    with tab.new_view():
        tab.page.locator("[aria-label='Open file'][type=file]").set_input_files(
            {"name": "edge.graphml", "mimeType": "text/plain", "buffer": graphml.encode()}
        )
        tab.page.get_by_text("Solving…").wait_for()
        held[0].continue_()
    assert tab.result["order"] == ["s", "t"]


@pytest.mark.parametrize("name", ["decoder.bin", "standard.bin"])
def test_a_page_that_a_host_sends_in_place_of_a_file_is_named(tab, name):
    tab.page.context.route(f"**/{name}", lambda route: route.fulfill(body="<!DOCTYPE html>Please log in"))
    tab.open("bitonic").until(engine="failed")
    assert f"{name} is damaged" in tab.error
