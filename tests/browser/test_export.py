"""The Export dialog. Starting Python is what costs, so each test does a whole errand."""

import json
from io import BytesIO
from xml.etree import ElementTree

from PIL import Image
from playwright.sync_api import expect

from support.browser import instance_address
from support.latex import NAMES, fan
from upward_app import lessons
from upward_app.export.formats import Choice, export
from upward_app.export.source import Source
from upward_app.scene.theme import LIGHT

BITONIC = lessons.load("bitonic")
LABELS = {
    "SVG": "svg",
    "TikZ": "tikz",
    "Ipe": "ipe",
    "Beamer slides": "slides",
    "Handout": "handout",
    "Table (CSV)": "csv",
    "Result (JSON)": "result",
    "Input (JSON)": "instance",
    "Graph (GraphML)": "graphml",
    "Graph (DOT)": "dot",
}


def choose(tab, label):
    tab.page.get_by_role("radio", name=label, exact=True).check()


def download(tab, label):
    choose(tab, label)
    with tab.page.expect_download() as started:
        tab.button("Download").click()
    return started.value.suggested_filename, started.value.path().read_bytes()


def test_every_format_is_what_the_command_writes(warm_tab):
    instance = fan(NAMES)
    tab = warm_tab
    page = tab.open("bitonic", f"{instance_address(instance)}&step=3").page
    source, status = Source(BITONIC, instance, {}), page.locator("#export-status")
    tab.button("Export").click()
    files = {format: download(tab, label) for label, format in LABELS.items()}
    for format, (_, content) in files.items():
        assert content == export(source, format, Choice(step=3)).text.encode(), format
    assert (files["tikz"][0], files["slides"][0]) == ("bitonic-step-4.tex", "bitonic-slides.tex")
    assert json.loads(files["result"][1]) == tab.result
    expect(page.locator("#export-preview")).to_contain_text('"<b>" -> "=x"')

    name, png = download(tab, "PNG")
    image, svg = Image.open(BytesIO(png)).convert("RGBA"), ElementTree.fromstring(files["svg"][1])
    assert name == "bitonic-step-4.png" and abs(image.width - 3 * float(svg.get("width"))) <= 3
    assert image.getpixel((5, 5)) == (255, 255, 255, 255)
    assert (*bytes.fromhex(LIGHT["orange"][1:]), 255) in {colour for _, colour in image.getcolors(2**24)}
    tab.button("Copy").click()
    expect(status).to_have_text("Copied.")
    assert page.evaluate("navigator.clipboard.read().then(([item]) => item.types)") == ["image/png"]

    choose(tab, "TikZ")
    page.locator("#export [name=step]").fill("2")
    page.get_by_label("Pictures", exact=True).select_option(label="Left picture")
    page.get_by_label("Titles").uncheck()
    tab.button("Copy").click()
    expect(status).to_contain_text("Copied. pdfLaTeX has no letter for 中")
    assert page.evaluate("navigator.clipboard.readText()") == export(source, "tikz", Choice(1, 0, False)).text
    assert page.locator("#export-preview img").evaluate("(image) => image.naturalWidth") > 100
    assert tab.violations() == []

    page.keyboard.press("Escape")
    assert tab.step == 3
    result = tab.result
    tab.choose_file("graph.graphml", files["graphml"][1])
    assert tab.result == result


def test_a_range_is_printed_and_mistakes_are_explained(warm_tab):
    tab = warm_tab
    # Headless Chromium has no print dialog, so each frame reports what it was asked to print.
    tab.page.add_init_script(
        "window.print = () => { top.printed = document.querySelectorAll('.step').length }"
    )
    page = tab.open("bitonic").page
    status = page.locator("#export-status")
    tab.button("Export").click()
    choose(tab, "Handout")
    page.locator("#export [name=last]").fill("99")
    expect(status).to_have_text(f"Choose a step from 1 to {tab.steps}.", timeout=90_000)
    assert tab.button("Download").is_disabled()
    page.locator("#export [name=first]").fill("2")
    page.locator("#export [name=last]").fill("5")
    tab.button("Print").click()
    page.wait_for_function("window.printed === 4")
    page.locator("#export-close").click()

    with tab.new_view():
        page.evaluate(
            "(hash) => { location.hash = hash }", instance_address({"edges": [["a", "b"], ["b", "a"]]})
        )
    tab.button("Export").click()
    assert LIGHT["red"].encode() in download(tab, "SVG")[1]
    choose(tab, "Result (JSON)")
    expect(status).to_contain_text("cycle")
    assert tab.button("Download").is_disabled()
