"""The player, its keys, and the ways to give an input."""

import json
import subprocess
import sys

import pytest
from playwright.sync_api import expect

import upward
from support.browser import instance_address
from support.course import recorded
from upward.formats import write
from upward.generators import random_st_graph


def test_an_example_plays_by_keys_and_buttons_before_python_has_loaded(tab):
    page = tab.without_python().open("bitonic", "example=three-kinds").page
    steps = recorded("bitonic", "three-kinds")[1].steps
    second_phase = next(i for i, step in enumerate(steps) if step.phase != steps[0].phase)
    last = len(steps) - 1
    for key, step in [
        ("ArrowRight", 1),
        ("PageDown", 2),
        ("ArrowLeft", 1),
        ("PageUp", 0),
        ("ArrowLeft", 0),
        ("]", second_phase),
        ("End", last),
        ("ArrowRight", last),
        ("[", second_phase),
        ("Home", 0),
    ]:
        page.keyboard.press(key)
        assert tab.step == step, key
        expect(page.locator("[aria-current=step]")).to_have_attribute("data-line", steps[step].line)

    page.locator(f"[data-line={steps[-1].line}]").click()
    assert tab.step == [step.line for step in steps].index(steps[-1].line)
    box = page.locator(".phases").bounding_box()
    page.mouse.click(box["x"] + 1, box["y"] + 4)
    assert tab.step == 0

    page.get_by_label("Speed").select_option("8×")
    page.keyboard.press(" ")
    expect(tab.button("Pause")).to_be_visible()
    tab.until(step=last)
    expect(tab.button("Play")).to_be_visible()
    page.keyboard.press("?")
    expect(page.get_by_role("dialog", name="Keys")).to_be_visible()
    tab.until(engine="loading")


@pytest.mark.lesson("polyline")
def test_a_step_looks_the_same_however_it_is_reached(warm_tab):
    tab = warm_tab.gliding().open("polyline")
    for _ in range(9):
        tab.page.keyboard.press("ArrowRight")
    forward = [tab.marks(stage, source) for stage in (0, 1) for source in ("nodes", "lines")]
    tab.page.keyboard.press("End")
    tab.page.evaluate("location.hash = 'step=9'")
    tab.until(step=9)
    for source, before in zip(
        [tab.marks(s, n) for s in (0, 1) for n in ("nodes", "lines")], forward, strict=True
    ):
        assert sorted(map(str, zip(*source.values(), strict=True))) == sorted(
            map(str, zip(*before.values(), strict=True))
        )


@pytest.mark.parametrize(("motion", "glides"), [("no-preference", True), ("reduce", False)])
def test_marks_glide_unless_motion_is_reduced(warm_tab, motion, glides):
    tab = warm_tab.open("bitonic")
    tab.page.emulate_media(reduced_motion=motion)
    moving = tab.page.evaluate(
        """() => { document.dispatchEvent(new CustomEvent("upward:forward"));
                   return Boolean(document.querySelector("[data-moving]")); }"""
    )
    assert moving == glides


@pytest.mark.lesson("polyline")
def test_a_graphml_file_gets_the_commands_answer(warm_tab, tmp_path):
    tab = warm_tab
    lists = random_st_graph(22, 7).successor_lists()
    text = write({"edges": [[u, v] for u, row in lists.items() for v in row]}, "graphml")
    (tmp_path / "graph.graphml").write_text(text)
    command = [sys.executable, "-m", "upward_app", "solve", "polyline", tmp_path / "graph.graphml", "--json"]
    tab.open("polyline").choose_file("graph.graphml", text.encode("utf-16"))
    assert tab.result == json.loads(subprocess.check_output(command))
    tab.page.keyboard.press("End")
    assert len(tab.marks(1)["x"]) == 22 + len(tab.result["bends"])
    assert tab.page.locator(".checks .passed").count() and not tab.page.locator(".checks .failed").count()


def test_bad_input_is_explained_with_its_witness_and_can_be_mended(warm_tab):
    tab = warm_tab.open(
        "bitonic", instance_address({"edges": [["a", "b"], ["b", "<i>c"], ["<i>c", "a"], ["a", "d"]]})
    )
    assert "directed cycle" in tab.error and "<i>c" in tab.error
    widths = sorted(tab.marks(0, "lines")["width"])
    assert widths[0] < widths[1] == widths[3]
    assert tab.page.get_by_test_id("result").get_attribute("data-json") is None
    assert tab.violations() == []

    tab.choose_file("empty.txt", b"")
    assert "empty" in tab.error
    tab.choose_file("sinks.txt", b"a -> b\na -> c")
    assert "2 sinks" in tab.error
    with tab.new_view():
        tab.button("Complete it and go on").click()
    assert tab.result["exists"] and not tab.error


def test_a_link_restores_input_and_step_and_is_compressed_where_long(warm_tab, new_tab):
    big = {"successors": random_st_graph(60, 1).successor_lists()}
    tab = warm_tab
    tab.open("bitonic", f"{instance_address(big)}&step=5")
    tab.button("Share").click()
    expect(tab.page.locator("#share-status")).to_have_text("The link is copied.")
    link = tab.page.evaluate("navigator.clipboard.readText()")
    assert "#z=" in link and len(link) < len(instance_address(big)) / 2
    assert tab.violations() == []

    other = new_tab().open("bitonic", link.partition("#")[2])
    assert (other.step, other.result) == (5, upward.solve("bitonic", big))
    for damaged in (link.partition("#")[2][:90], "instance=%7B%22edges", "instance=%E0%A4%A", "step=x"):
        with other.new_view():
            other.page.evaluate("(hash) => { location.hash = hash }", damaged)
        assert "link is damaged" in other.error
    with other.new_view():
        other.page.evaluate("location.hash = 'example=none'")
    assert "no example" in other.error


@pytest.mark.long
@pytest.mark.computes
def test_an_input_too_large_to_animate_gets_its_answer_and_picture(tab):
    big = {"successors": random_st_graph(3000, 1).successor_lists()}
    tab.open("polyline").choose_file("big.json", json.dumps(big).encode())
    assert tab.steps == 1 and "too large to animate" in tab.caption
    assert tab.result == upward.solve("polyline", big)
    assert tab.marks(0, "lines")["xs"]


@pytest.mark.lesson("st-graphs")
def test_a_long_table_shows_its_lit_row_and_is_whole_once_pointed_at(warm_tab):
    tab = warm_tab
    page = tab.open("st-graphs").page
    with tab.new_view():
        tab.random(200, 1)
    for key in ("End", "ArrowLeft", "ArrowLeft", "ArrowLeft"):
        page.keyboard.press(key)
    lit = page.locator("#table-body .current").first
    expect(lit).to_be_in_viewport()
    place, windowed = lit.bounding_box()["y"], page.locator("#table-body tr").count()
    page.locator("#table-scroll").hover()
    assert windowed < 60 < page.locator("#table-body tr").count()
    assert lit.bounding_box()["y"] == pytest.approx(place, abs=2)
