"""Links name their step, and links without names land where they did when they were made."""

import json
import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from support.course import COURSE, recorded
from upward_app.site.released import released

SLUG = "bitonic"
FIRST, OTHER = (example.name for example in COURSE[SLUG].examples[:2])
NAMES = [step.name for step in recorded(SLUG, OTHER)[1].steps]


def go(tab, address):
    with tab.new_view():
        tab.page.evaluate("(hash) => { location.hash = hash }", address)
    return tab.step


def ends(tab):
    found = []
    for key in ("Home", "End"):
        tab.page.keyboard.press(key)
        found.append(tab.step)
    return found


@pytest.fixture
def rewritten(tab):
    """The lesson as if its second example had been released first, with other steps than it has now."""
    runs = [
        {
            "example": OTHER,
            "options": [{}],
            "steps": [NAMES[1], "gone", NAMES[4]],
            "moved": {"gone": NAMES[3]},
        },
        {"example": OTHER, "options": [{"k": 1}, {"k": None}], "steps": ["by k"], "moved": {}},
        {"example": OTHER, "options": [{"k": 1, "m": 2}], "steps": ["by both"], "moved": {}},
    ]

    def rewrite(route):
        head, config, rest = re.split(
            r'(?<=id="config">)(.*?)(?=</script>)', route.fetch().text(), maxsplit=1
        )
        config = json.loads(config) | {"released": {"default": OTHER, "runs": runs}}
        route.fulfill(content_type="text/html", body=head + json.dumps(config) + rest)

    tab.page.route(f"**/{SLUG}/index.html", rewrite)
    return tab.without_python().open(SLUG)


def test_old_numbers_follow_their_steps_and_names_win(rewritten):
    tab, example = rewritten, f"example={OTHER}"
    tab.page.wait_for_function("(start) => location.hash.startsWith(start)", arg=f"#example={FIRST}&at=")
    assert [go(tab, f"{example}&step={number}") for number in (0, 1, 2, 99)] == [1, 3, 4, 4]
    assert go(tab, example) == 0
    assert (go(tab, "step=1"), tab.steps) == (3, len(NAMES))
    assert go(tab, f"example={FIRST}&step=1") == 1
    assert go(tab, f"{example}&step=0&at={NAMES[2]}") == 2
    assert go(tab, f"{example}&step=0&at=gone") == 3
    assert go(tab, f"{example}&step=2&at=constructor") == 2
    assert go(tab, f"{example}&at=end") == len(NAMES) - 1

    assert (go(tab, "mode=embed&from=0&to=1"), ends(tab)) == (1, [1, 3])
    go(tab, f"{example}&mode=embed&from=0&to=1&from-at={NAMES[2]}&to-at={NAMES[4]}")
    assert ends(tab) == [2, 4]

    chosen = tab.page.evaluate(
        """async ([example, all]) => {
          const script = document.querySelector("script[type=module]").src;
          const { placesOf } = await import(new URL("../source/places.js", script));
          return all.map((options) => placesOf({ example, options, step: 0 }).place.name);
        }""",
        [OTHER, [{"k": 2}, {"k": None}, {"k": 1, "m": 3}, {"m": 2, "k": 1}]],
    )
    assert chosen == [NAMES[1], "by k", "by k", "by both"]


def test_new_links_name_their_step_and_the_ends_of_their_range(rewritten):
    tab, page = rewritten, rewritten.page
    go(tab, f"example={OTHER}&at={NAMES[2]}")
    tab.button("Share").click()
    link = f"#example={OTHER}&step=2&at={NAMES[2]}"
    expect(page.locator("#share-link")).to_have_value(f"{tab.base}{SLUG}/index.html{link}")
    page.locator("#share-from").fill("2")
    page.locator("#share-to").fill("3")
    expect(page.locator("#share-embed")).to_have_value(re.compile(f"to-at={re.escape(NAMES[2])}"))
    address = re.search(r'#([^"]*)', page.locator("#share-embed").input_value())[1].replace("&amp;", "&")
    page.keyboard.press("Escape")
    assert (go(tab, address), ends(tab)) == (1, [1, 2])


@pytest.mark.lesson("hp-completion")
def test_an_old_link_with_options_lands_in_the_run_that_they_give(warm_tab):
    tab = warm_tab
    options = {"method": "sweep"}
    run = next(run for run in released("hp-completion").runs if options in run.options)
    tab.open("hp-completion", f"example={run.example}&options={quote(json.dumps(options))}&step=25")
    name = run.moved.get(run.steps[25], run.steps[25])
    tab.page.wait_for_function("(end) => location.hash.endsWith(end)", arg=f"&at={name}")
    assert tab.result["method"] == "sweep"
