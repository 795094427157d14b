"""Links, progress and editor work that the released site wrote open whole in this one."""

import json
from urllib.parse import parse_qs

import pytest
from playwright.sync_api import expect

from support.course import COURSE
from support.release import released
from upward.formats import parse

RECORDED = released("browser")
WORK = {work["name"]: work for work in RECORDED["work"]}
ANSWERS = ("exists", "hamiltonian", "successors", "k")
READS = {"monotone-cycles": "points", "reduction": "numbers"}


def slug_of(record):
    return record["link"].partition("/")[0]


def each(records):
    """Run a test on the records of the lessons that this site has."""
    built = [record for record in records if slug_of(record) in COURSE]
    cases = [pytest.param(r, id=r["name"], marks=pytest.mark.lesson(slug_of(r))) for r in built]
    return pytest.mark.parametrize("record", cases)


def store(tab, key, value):
    tab.page.goto(f"{tab.base}notices.html")
    tab.page.evaluate("([key, value]) => localStorage.setItem(key, value)", [key, value])


def meaning(text, slug):
    """What a text says, however it is laid out."""
    instance = parse(text, expect=READS.get(slug, "graph")).instance
    graph = {key: sorted(instance.get(key, ())) for key in ("vertices", "edges")}
    return graph | {key: instance.get(key) for key in ("successors", "points", "numbers")}


def holds(tab, record):
    """Wait until the editor is at rest, and compare its text with what the release showed."""
    expect(tab.page.locator("#source")).not_to_have_value("", timeout=90_000)
    tab.page.wait_for_selector("body:not([data-sheet=busy])")
    slug = slug_of(record)
    return meaning(tab.page.input_value("#source"), slug) == meaning(record["text"], slug)


def test_routes(site):
    listed = {lesson["slug"]: lesson for lesson in json.loads((site / "lessons.json").read_text("utf-8"))}
    for slug, examples in released("lessons").items():
        if slug in COURSE:
            assert (site / slug / "index.html").is_file()
            assert listed[slug].keys() >= {"title", "task"} and set(listed[slug]["examples"]) >= set(examples)
    assert all((site / name).is_file() for name in ("index.html", "glossary.html", "notices.html", "sw.js"))


@each(RECORDED["links"])
def test_a_link_opens_its_input_options_and_mode(warm_tab, record):
    address = record["link"].partition("#")[2]
    tab = warm_tab.open(slug_of(record), address)
    keys = [key for key in ANSWERS if key in record["result"]]
    assert [tab.result[key] for key in keys] == [record["result"][key] for key in keys]
    tab.until(mode=parse_qs(address).get("mode", ["watch"])[0])
    assert (tab.step > 0) == ("step" in parse_qs(address))


def test_progress_is_shown_and_kept(tab):
    store(tab, "upward-progress", RECORDED["progress"])
    tab.page.goto(f"{tab.base}index.html")
    for slug, words in {"bitonic": ("watched", "1 of 1"), "hamiltonian": ("solved",)}.items():
        for word in words if slug in COURSE else ():
            expect(tab.page.locator(f'[data-progress="{slug}"]').first).to_contain_text(word)
    tab.without_python().open(next(slug for slug in reversed(COURSE) if slug != "bitonic"))
    tab.page.keyboard.press("End")
    tab.page.wait_for_function("(old) => localStorage['upward-progress'] !== old", arg=RECORDED["progress"])
    saved = json.loads(tab.page.evaluate("localStorage['upward-progress']"))["lessons"]
    for slug, before in json.loads(RECORDED["progress"])["lessons"].items():
        assert saved[slug].items() >= before.items()


@each(work for work in WORK.values() if work["name"] != "half-typed")
def test_earlier_work_is_restored(tab, record):
    store(tab, record["key"], record["stored"])
    tab.open(slug_of(record))
    tab.button("Edit").click()
    restore = tab.button("Restore my earlier work")
    restore.click()
    restore.wait_for(state="hidden")
    assert holds(tab, record)


@each([WORK["half-typed"]])
def test_a_reload_brings_back_the_drawing_with_its_arc_and_the_half_typed_text(tab, record):
    # The page was open in the release, and the site was updated before the reload.
    tab.page.add_init_script(f"localStorage[{json.dumps(record['key'])}] = {json.dumps(record['stored'])}")
    tab.page.goto(tab.base + record["link"])
    tab.page.reload()
    expect(tab.page.locator("#source")).to_have_value(record["text"], timeout=90_000)
    tab.page.wait_for_selector("body.editing[data-sheet]:not([data-sheet=busy])")
    sheet, nodes = json.loads(json.loads(record["stored"])["own"]), tab.marks()
    assert sorted(zip(nodes["x"], nodes["y"], strict=True)) == sorted(
        (x, y) for *_, x, y in sheet["vertices"]
    )
    bends = [x for *_, via in sheet["edges"] for x, _ in via]
    assert min(x for line in tab.marks(source="lines")["xs"] for x in line) == min(bends)
