"""The practice page, the mixed review, and progress files."""

import json
import re

import pytest
from playwright.sync_api import expect

from support.course import COURSE
from support.hosts import Host, one_lesson, running
from support.practice import PRACTISED
from support.release import released
from upward_app.engine.practice import problems, skills_of
from upward_app.kit.practice import Problem
from upward_app.scene.markup import to_plain

SLUG = "polyline" if "polyline" in PRACTISED else next(iter(PRACTISED), None)
pytestmark = pytest.mark.skipif(not SLUG, reason="UPWARD_LESSONS names no lesson with problems")


def make_move(page, turn, move):
    """Make a move with the keyboard, and wait for the verdict."""
    if move in turn.marks:
        page.get_by_title(turn.marks[move].label, exact=True).press("Enter")
    elif turn.buttons:
        page.locator("#move-buttons button").nth(turn.buttons.index(move)).press("Enter")
    else:
        page.locator("#number").fill(move)
        page.keyboard.press("Enter")
    page.wait_for_selector("#desk:not([aria-busy])")


def opened(page, problem, how="alone"):
    page.wait_for_selector(f'#desk[data-seed="{problem.seed}"][data-help="{how}"]:not([aria-busy])')
    expect(page.locator("#prompt")).to_have_text(to_plain(problem.prompt))


def solve(page, problem):
    for turn in problem.worked.turns:
        make_move(page, turn, turn.move)
        assert page.evaluate("document.getElementById('desk').contains(document.activeElement)")
    expect(page.locator("#solution")).to_contain_text(to_plain(problem.worked.solution))


def on_desk(page, skill, how):
    page.wait_for_selector(f'#desk[data-help="{how}"][data-state="open"]:not([aria-busy])')
    return Problem(skill, int(page.get_attribute("#desk", "data-seed")))


def saved(page):
    return json.loads(page.evaluate("localStorage['upward-progress']"))


def test_offline_a_wrong_move_is_explained_help_fades_and_a_skill_is_mastered(new_tab, site):
    with running(Host(one_lesson(site, SLUG))) as host:
        tab = new_tab(host.address, service_workers="allow")
        tab.page.goto(f"{tab.base}glossary.html")
        tab.until(offline="ready")
    page, (problem,) = tab.page, problems(SLUG, 5, 1)
    page.goto(f"{tab.base}{SLUG}/practice/#seed=5")
    opened(page, problem)
    turn, desk = problem.worked.turns[0], page.get_by_test_id("problem")
    wrong = next(move for move in turn.offers or ["77"] if move not in turn.right)
    make_move(page, turn, wrong)
    expect(page.locator("#after")).to_contain_text(to_plain(problem.after([wrong]).turns[0].reason))
    expect(desk).to_contain_text(to_plain(turn.question))
    assert tab.violations() == []
    solve(page, problem)
    expect(page.locator("#outcome")).to_contain_text("starts again")

    tab.button("Worked example").click()
    example = on_desk(page, problem.skill, "example")
    for turn in example.worked.turns:
        tab.button("Next").click()
        expect(page.locator("#after")).to_contain_text(to_plain(turn.reason))
    tab.button("Next").click()
    tab.button("Try one with hints").click()
    guided = on_desk(page, problem.skill, "hints")
    expect(page.locator("#hint")).to_contain_text(to_plain(guided.after([], hinted=True).turns[0].hint))
    tab.button("Show this move").click()
    expect(page.locator("#before")).to_contain_text(to_plain(guided.worked.turns[0].reason))

    tab.button("Alone").click()
    for streak in (1, 2, 3):
        alone = on_desk(page, problem.skill, "alone")
        expect(page.locator("#hint")).to_be_hidden()
        solve(page, alone)
        if streak == 1:
            # The same problem once more must not count.
            page.evaluate("location.hash = 'seed=5'")
            opened(page, problem)
            solve(page, problem)
            expect(page.locator("#outcome")).to_contain_text("does not count")
        record = saved(page)["lessons"][SLUG]["skills"][problem.skill.name]
        assert (record["streak"], record["mastered"]) == (streak, streak == 3)
        page.locator("#commands .primary").click()

    # Pyodide deals the same problems as CPython, for every skill.
    for skill in skills_of(SLUG).values():
        page.evaluate("(hash) => { location.hash = hash }", f"skill={skill.name}&seed={len(skill.name)}")
        opened(page, other := Problem(skill, len(skill.name)))
        if skill is not problem.skill:
            page.locator("#desk .canvas:visible").first.focus()
            solve(page, other)
    page.evaluate("location.hash = 'seed=x'")
    expect(page.locator("#desk-status")).to_contain_text("must be a whole number")

    page.goto(f"{tab.base}index.html")
    expect(page.locator("#mastered")).to_have_text("1")
    expect(page.locator("[data-mastered]")).to_contain_text(problem.skill.title)
    page.get_by_role("link", name="Mixed review").click()
    page.wait_for_selector('#desk[data-help="alone"]')
    expect(page.locator("#skill-title")).to_contain_text(COURSE[SLUG].title)


def test_on_a_phone_the_worked_example_needs_no_python(new_tab):
    tab = new_tab(viewport={"width": 360, "height": 740}, has_touch=True, color_scheme="dark")
    page, skill = tab.page, next(iter(skills_of(SLUG).values()))
    page.route("**/js/worker.js", lambda route: route.abort())
    page.goto(f"{tab.base}{SLUG}/practice/index.html")
    tab.button("Next").tap()
    expect(page.locator("#after")).to_contain_text(
        to_plain(Problem(skill, skill.example).worked.turns[0].reason)
    )
    assert tab.violations() == [] and not page.evaluate("document.documentElement.scrollWidth > innerWidth")
    tab.button("Alone").tap()
    expect(page.locator("#desk-status")).to_contain_text("failed to load")
    expect(page.locator("#after")).to_be_visible()


def test_released_progress_goes_through_a_file_whole_and_a_bad_file_loses_nothing(tab):
    page, before = tab.page, json.loads(released("browser")["progress"])
    page.goto(f"{tab.base}index.html")
    page.evaluate("(text) => localStorage.setItem('upward-progress', text)", json.dumps(before))
    page.reload()
    with page.expect_download() as download:
        tab.button("Save to a file").click()
    text = download.value.path().read_text()
    assert json.loads(text) == before

    def load(content, words):
        page.set_input_files(
            "#progress-file", {"name": "p.json", "mimeType": "text/plain", "buffer": content.encode()}
        )
        expect(page.locator("#progress-status")).to_contain_text(re.compile(words))

    for content, words in {
        text[:-9]: "not JSON",
        '{"format": 1, "edges": []}': "not a progress file",
        '{"format": 2, "lessons": {}}': "later version",
        '{"format": 1, "lessons": {"upse": {"watched": true}, "spqr": {"asked": -1}}}': "asked.*spqr.*count",
        '{"format": 1, "lessons": {"<b>": {}}}': "<b>",
        '{"format": 1, "lessons": {"spqr": {"skills": {"x": null}}}}': "“x”",
        " " * 1_000_001: "too large",
    }.items():
        load(content, f"{words}.*unchanged")
        assert saved(page) == before

    skills = {next(iter(skills_of(SLUG))): {"mastered": True, "streak": 3}}
    load(
        json.dumps({"format": 1, "lessons": {SLUG: {"skills": skills}, "bitonic": {"watched": False}}}),
        "Added",
    )
    expect(page.locator("#mastered")).to_have_text("1")
    assert all(saved(page)["lessons"][slug].items() >= old.items() for slug, old in before["lessons"].items())
    page.once("dialog", lambda dialog: dialog.accept())
    tab.button("Forget my progress").click()
    load(text, "Added the progress in 2 lessons")
    assert saved(page) == before


def test_a_link_that_arrives_just_as_another_problem_opens_wins(tab):
    page, (problem,) = tab.page, problems(SLUG, 5, 1)
    page.goto(f"{tab.base}{SLUG}/practice/#seed=5")
    opened(page, problem)
    page.evaluate(
        """new MutationObserver((_, observer) => {
          observer.disconnect();
          location.hash = "seed=6";
        }).observe(document.getElementById("desk"), { attributeFilter: ["data-seed"] })"""
    )
    tab.button("Worked example").click()
    opened(page, Problem(problem.skill, 6))
    assert page.url.endswith("#seed=6")
