"""The bars of controls, and the scripts that a page loads for them."""

from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from support.course import COURSE, example

# Runs the scripts again in a blank frame, and notes the models that each adds to Bokeh.
MODELS_BY_SCRIPT = """async (addresses) => {
  const used = new Set([...Bokeh.documents[0].all_models].map((model) => model.type));
  const frame = document.body.appendChild(document.createElement("iframe")).contentWindow;
  const found = {};
  let known = new Set();
  for (const address of addresses) {
    frame.eval(await (await fetch(address)).text());
    const names = frame.Bokeh?.require("base").default_resolver.names ?? [];
    const added = names.filter((name) => !known.has(name));
    known = new Set(names);
    const inherited = (name) => [...Bokeh.documents[0].all_models].some(
      (model) => model instanceof Bokeh.require("base").default_resolver.get(name));
    found[address.split("/").pop()] = {
      used: added.filter((name) => used.has(name) || inherited(name)),
      unused: added.filter((name) => !used.has(name)),
    };
  }
  return found;
}"""


def test_a_page_uses_every_bundle_that_it_loads_and_the_site_ships_no_other(tab, site):
    asked = []
    tab.page.on("request", lambda request: "/vendor/" in request.url and asked.append(request.url))
    page = tab.without_python().open("bitonic").page
    bundles = page.evaluate(MODELS_BY_SCRIPT, list(asked))
    assert bundles and [name for name, models in bundles.items() if not models["used"]] == []
    assert bundles["panel.min.js"]["unused"] == []
    shipped = {path.name for path in site.glob("**/vendor/*")}
    assert shipped == {urlsplit(address).path.rpartition("/")[2] for address in asked}


def test_the_controls_have_names_and_states_and_keep_the_focus(warm_tab):
    tab = warm_tab
    page = tab.open("bitonic").page
    page.locator("#theme").focus()
    reached = []
    for name in ("Random", "Size and seed", "Edit", "Open file", "First step", "Previous step", "Play"):
        for _ in range(25):
            page.keyboard.press("Tab")
            if tab.button(name).evaluate("(button) => button.matches(':focus-visible')"):
                reached.append(tab.button(name).evaluate("(button) => getComputedStyle(button).outlineWidth"))
                break
    assert reached == ["3px"] * 7
    page.keyboard.press("Enter")
    expect(tab.button("Pause")).to_be_focused()
    page.keyboard.press("Enter")

    modes = page.get_by_role("group", name="Mode")
    expect(modes.get_by_role("button", pressed=True)).to_have_text("Watch")
    tab.button("Predict").press("Enter")
    expect(modes.get_by_role("button", pressed=True)).to_have_text("Predict")
    page.evaluate("location.hash = 'mode=watch'")
    expect(modes.get_by_role("button", pressed=True)).to_have_text("Watch")

    page.keyboard.press("+")
    expect(page.get_by_label("Speed")).to_have_value("2×")
    tab.button("Keys").press("Enter")
    expect(page.get_by_role("dialog", name="Keys")).to_be_visible()


@pytest.mark.lesson("hp-completion")
def test_the_menus_follow_the_input_and_change_it(warm_tab):
    tab = warm_tab
    page, last = tab.open("hp-completion").page, COURSE["hp-completion"].examples[-1].name
    examples, method = page.get_by_label("Example", exact=True), page.get_by_label("Method")
    with tab.new_view():
        method.select_option("Sweep")
    assert tab.result["method"] == "sweep"
    with tab.new_view():
        tab.button("Random").click()
    expect(examples).to_have_value("Your own input")
    expect(method).to_have_value("Sweep")
    expect(page.locator("#summary")).to_contain_text("vertices")
    with tab.new_view():
        tab.choose_example("hp-completion", last)
    expect(examples).to_have_value(f"Example: {example('hp-completion', last).title}")
    expect(examples).not_to_contain_text("Your own input")
    expect(method).to_have_value("Auto")
