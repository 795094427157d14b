"""Every lesson, in Chromium with Pyodide."""

import json

import pytest

from support.course import COURSE, ask, shipped_view, view_of

every_lesson = pytest.mark.parametrize("slug", COURSE)

RUN_IN_PYODIDE = """async (requests) => {
  const replies = [];
  for (const request of requests) replies.push(JSON.stringify(await engine.ask("run", JSON.parse(request))));
  return replies;
}"""

OVERFLOW = """async () => {
  const box = document.querySelector(".narration");
  const bottom = (element) => element.getBoundingClientRect().bottom;
  const tops = new Set();
  const cut = [];
  for (let step = 0; step < document.body.dataset.steps; step++) {
    document.dispatchEvent(new CustomEvent("upward:seek", { detail: step }));
    if (box.scrollHeight > box.clientHeight + 1) cut.push(step);
    tops.add([box, ...document.querySelectorAll(".canvas")].map(bottom).join());
  }
  return { cut, layouts: tops.size, below: bottom(document.querySelector("#transport")) > 768 };
}"""


@pytest.mark.quick
@every_lesson
def test_a_lesson_plays_asks_and_solves_an_unseen_input(warm_tab, site, slug):
    lesson, tab, page = COURSE[slug], warm_tab, warm_tab.page
    steps = shipped_view(site, slug, lesson.examples[0].name)["trace"]["steps"]
    tab.open(slug)
    assert tab.steps == len(steps)
    assert page.evaluate(OVERFLOW) == {"cut": [], "layouts": 1, "below": False}
    assert tab.violations() == []

    asked, question = next((i, step["question"]) for i, step in enumerate(steps) if "question" in step)
    page.keyboard.press("Home")
    tab.gliding().button("Predict").click()
    for _ in range(asked):
        page.keyboard.press("ArrowRight")
    for right, verdict in ((False, "Not quite"), (True, "Correct")):
        index = [answer["right"] for answer in question["answers"]].index(right)
        page.locator("#choices .answer").nth(index).click()
        assert verdict in tab.caption and tab.step == asked - 1
    tab.button("Go on").click()
    assert tab.step == asked

    page.emulate_media(reduced_motion="reduce")
    tab.button("Try it").click()
    tab.until(attempt="open")
    page.locator("[data-action=pick], #attempt-buttons button").first.click()
    page.wait_for_selector("#attempt-buttons button:enabled:text-is('Undo')")
    tab.button("Watch").click()

    with tab.new_view():
        tab.random(lesson.sizes[1], 4711)
    expected = ask("run", slug, source={"size": lesson.sizes[1], "seed": 4711})
    assert tab.result == json.loads(expected["result"]["json"])
    page.keyboard.press("End")
    assert tab.step == tab.steps - 1 == len(expected["trace"]["steps"]) - 1
    assert page.locator(".checks .passed").count() and not page.locator(".checks .failed").count()


@pytest.mark.long
@pytest.mark.computes
def test_pyodide_records_every_example_as_cpython_does(tab):
    cases = [(slug, example) for slug, lesson in COURSE.items() for example in lesson.examples]
    requests = [
        json.dumps({"lesson": slug, "source": {"text": json.dumps(e.instance)}, "options": e.options})
        for slug, e in cases
    ]
    replies = tab.with_engine(next(iter(COURSE))).page.evaluate(RUN_IN_PYODIDE, requests)
    for (slug, example), reply in zip(cases, replies, strict=True):
        same = json.loads(reply) == view_of(slug, example.instance, options=example.options)
        assert same, (slug, example.name)
