"""The coding exercise, as a learner uses it."""

import json
from urllib.parse import unquote

import pytest
from playwright.sync_api import expect

from support.exercises import programs
from support.hosts import Host, one_lesson, running
from upward_app import lessons
from upward_app.kit.coding.source import model_source, starter

PATH = lessons.exercise("hamiltonian")
HEAD = "def hamiltonian_path(successors):\n"
COMMON = "bisect, collections, copy, fractions, functools, graphlib, heapq, itertools, math, random, typing"


def load(page, code):
    page.get_by_test_id("code-file").set_input_files(
        {"name": "a.py", "mimeType": "text/plain", "buffer": code}
    )


def run(page, code):
    """Load a file, run it, and return the verdict's state and text."""
    load(page, code.encode())
    page.get_by_test_id("code-run").click()
    verdict = page.locator("[data-testid=code-verdict]:not([data-state=running])")
    return verdict.get_attribute("data-state"), verdict.inner_text()


def written(page):
    return "\n".join(page.locator(".cm-line").all_text_contents())


@pytest.mark.long
@pytest.mark.computes
def test_an_exercise_is_solved_offline_and_its_cost_is_plotted(new_tab, site):
    with running(Host(one_lesson(site, "monotone-cycles"))) as host:
        tab = new_tab(base := host.address, service_workers="allow")
        tab.page.goto(f"{base}glossary.html")
        tab.until(offline="ready")
    page = tab.page
    page.goto(f"{base}monotone-cycles/practice/")
    expect(page.locator("#code-solution")).to_be_hidden()
    (brute_force,) = programs("monotone-cycles", "correct").values()
    imports = f"import dataclasses, traceback, {COMMON}\n@dataclasses.dataclass\nclass Pair:\n    x: int\n"
    state, text = run(page, f"{imports}print('<b>' * 2, Pair(1))\n{brute_force}")
    assert state == "pass", text
    assert "lines run" in text and "faster method" in text and "<b><b> Pair(x=1)" in text
    expect(page.locator("#code-solution")).to_be_visible()
    assert page.evaluate("JSON.parse(localStorage['upward-progress']).lessons['monotone-cycles'].programmed")
    assert tab.violations() == []


@pytest.mark.long
@pytest.mark.computes
def test_faults_are_shown_and_runaway_code_is_stopped(tab):
    page = tab.page
    page.goto(f"{tab.base}hamiltonian/practice/")
    state, text = run(page, programs("hamiltonian", "mistake")["returns any topological order"])
    assert state == "fail" and "there is no edge" in text
    verdict = page.get_by_test_id("code-verdict")
    assert verdict.locator(".canvas circle").count() == 4
    address = verdict.get_by_role("link").get_attribute("href")
    assert len(json.loads(unquote(address.partition("#instance=")[2]))["successors"]) == 4

    # This one also spoils its Python, which the next run must not notice.
    endless = "    f = functools.cache(lambda n: f(n + 1))"
    spoiling = f"import functools, itertools\n{HEAD}    itertools.pairwise = None\n"
    state, text = run(page, f"{spoiling}{endless}\n    f(0)")
    assert state == "error" and "Line 4" in text and "RecursionError" in text
    expect(page.locator(".cm-line.fault")).to_have_text(endless)

    for body, words in [
        ("while True: pass", "lines"),
        ("while True: print('flood')", "printed"),
        (
            "rows = []\n    while True: rows.append('x' * 400 * (1 + len(rows) % 9))",
            "asked for too much memory",
        ),
        ("import itertools\n    sum(itertools.count())", "seconds"),
    ]:
        state, text = run(page, code := f"{HEAD}    {body}")
        assert state == "stopped" and words in text, text
        assert written(page) == code
    assert run(page, f"from itertools import pairwise\nassert pairwise\n{model_source(PATH)}")[0] == "pass"


def test_code_and_hints_are_kept_and_nothing_runs_unasked(tab):
    page = tab.page
    page.route("**/coding/worker.js", lambda route: route.abort())
    page.goto(f"{tab.base}hamiltonian/practice/")
    editor = page.get_by_role("textbox", name="Your code")
    editor.focus()
    page.keyboard.press("Tab")
    expect(page.get_by_test_id("code-run")).to_be_focused()
    editor.click()
    for key in ("Control+End", "x", "Tab", "Escape", "Tab"):
        page.keyboard.press(key)
    expect(page.get_by_test_id("code-run")).to_be_focused()
    mine = f"{starter(PATH)}    x"
    assert written(page) == mine

    load(page, b"\x89PNG\xff")
    expect(page.locator("#code-notice")).to_contain_text("unchanged")
    tab.button("Show hint 1 of 4").click()
    for _ in range(2):
        tab.button("Reset code").click()
    page.reload()
    assert written(page) == starter(PATH)
    assert page.locator("#code-hints > li:visible").count() == 1
    tab.button("Bring back my earlier code").click()
    with page.expect_download() as download:
        tab.button("Download code").click()
    assert (download.value.suggested_filename, download.value.path().read_text()) == (
        "hamiltonian_path.py",
        mine,
    )
    for hint in (2, 3, 4):
        expect(page.locator("#code-solution")).to_be_hidden()
        tab.button(f"Show hint {hint} of 4").click()
    expect(page.locator("#code-solution")).to_be_visible()
    expect(page.get_by_test_id("code-verdict")).to_have_attribute("data-state", "idle")

    state, text = run(page, mine)
    assert state == "error" and "Python could not start" in text
