"""Files as people save them, through the page's file control and the real Pyodide."""

import json
import re

import pytest
from playwright.sync_api import expect

from support.real_inputs import EXPECTED, FOLDER, REFUSALS, assert_holds
from support.workbooks import zipped

GEXF = """<gexf xmlns="http://www.gexf.net/1.2draft"><graph defaultedgetype="directed">
<nodes><node id="s"/><node id="t"/></nodes><edges><edge source="s" target="t"/></edges></graph></gexf>"""

pytestmark = pytest.mark.lesson("polyline")


def opened(tab, slug="polyline"):
    tab.open(slug).until(engine="ready")
    tab.page.evaluate("document.addEventListener('upward:view', (e) => { window.shown = e.detail.view })")
    return tab.page.locator("#notices")


@pytest.fixture
def polyline(warm_tab):
    return warm_tab, opened(warm_tab)


def instance(tab):
    return json.loads(tab.page.evaluate("shown.instance"))


def test_every_file_reads_as_expected(polyline):
    tab, notices = polyline
    for name, expected in EXPECTED.items():
        if "edges" not in expected and "points" in expected:
            continue
        tab.choose_file(name, (FOLDER / name).read_bytes())
        if name in REFUSALS:
            assert re.search(REFUSALS[name], tab.error), name
        else:
            assert_holds(name, instance(tab))
            expect(notices).to_contain_text(re.compile(r"Read as [^:]+: \d+ vertices, \d+ edge"))
    tab.choose_file("graph.zip", zipped({"graph.gexf": GEXF}))
    expect(notices).to_contain_text("Read as GEXF: 2 vertices, 1 edge.")


@pytest.mark.lesson("monotone-cycles")
def test_every_file_of_points_reads_as_expected(warm_tab):
    tab = warm_tab
    notices = opened(tab, "monotone-cycles")
    for name in [name for name, expected in EXPECTED.items() if "points" in expected]:
        tab.choose_file(name, (FOLDER / name).read_bytes())
        assert_holds(name, instance(tab))
        expect(notices).to_contain_text(re.compile(r"Read as .*\d points"))


def test_the_page_says_where_the_embedding_came_from_or_why_not(polyline):
    tab, notices = polyline
    drawn = (FOLDER / "drawn-bends.graphml").read_bytes()
    tab.choose_file("drawn.graphml", drawn)
    expect(notices).to_contain_text(
        "Read as GraphML: 4 vertices, 5 edges. The embedding comes from the drawing."
    )
    assert tab.result["successors"]["s"] == ["a", "b", "t"]
    tab.choose_file("spoilt.graphml", drawn.replace(b'x="260"', b'x="170"'))
    expect(notices).to_contain_text("The drawing does not give the embedding: the edge s → t runs through b.")


def test_each_reading_of_an_ambiguous_file_is_a_button(polyline):
    tab, notices = polyline
    tab.choose_file("targets.csv", (FOLDER / "several-targets.csv").read_bytes())
    expect(tab.button("Keep each cell as one name")).to_be_visible()
    assert tab.violations() == []
    with tab.new_view():
        tab.button("Split a cell into several names").click()
    assert (tab.error, instance(tab)["vertices"]) == ("", ["s", "a", "b", "t"])
    expect(notices).to_contain_text("Read as CSV: 4 vertices, 4 edges.")

    tab.choose_file("counts.txt", b"3 2\n2 1\n1 0")
    assert len(instance(tab)["edges"]) == 2
    with tab.new_view():
        tab.button("Keep the first row as data").click()
    assert len(instance(tab)["edges"]) == 3


def test_typed_text_is_summed_up_and_its_readings_are_offered(warm_tab):
    tab = warm_tab
    opened(tab)
    tab.button("Edit").click()
    box, note = tab.page.locator("#source"), tab.page.locator("#source-note")
    box.fill("E = {(s, a), (a, t)}")
    expect(note).to_contain_text("Read as set notation: 3 vertices, 2 edges.")
    box.fill("s a t\na t")
    expect(note).to_contain_text("may be lists of successors")
    tab.button("Read the rows as successor lists").click()
    expect(box).to_have_value(re.compile("s -> t|s: .*t"))
