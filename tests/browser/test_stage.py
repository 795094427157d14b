"""The stage in the page draws what the file writers draw."""

import json

import pytest

from upward_app.scene.film import Film
from upward_app.scene.marks import Box, Edge, Line, Mesh, Node
from upward_app.scene.shapes import Disc, Label, Path, shapes
from upward_app.scene.trace import to_trace

COLUMNS = """async (trace) => {
  const here = document.querySelector("script[type=module]").src;
  const load = (name) => import(new URL(`../source/${name}`, here));
  const [{ Timeline }, { columns }, { config }] = await Promise.all(
    ["timeline.js", "stage/shapes.js", "config.js"].map(load));
  return columns(new Timeline(JSON.parse(trace)).scene(0)[0], config.theme.light, 1);
}"""


def test_the_page_and_the_files_give_marks_the_same_proportions(warm_tab):
    tab = warm_tab
    film = Film()
    stage = film.stage("")
    for r, label in [(2, "a"), (6, "𝒂𝒃"), (12, "long name"), (20, "a")]:
        stage.put(f"u{r}", Node(20 * r, 50, label, "conflict", r))
        stage.put(f"v{r}", Node(20 * r + 30, 200, label, r=r, aside=(9, 9)))
        stage.put(f"e{r}", Edge(f"u{r}", f"v{r}", "settled"))
        stage.put(f"b{r}", Box(20 * r, 300, 2 * r, 2 * r, label))
    stage.put("flat", Box(500, 300, 90, 10, "a"))
    stage.put("short", Line(((0, 0), (3, 0)), arrow=True))
    stage.put("mesh", Mesh(((0, 0), (9, 9))))
    film.step("", "", "")
    found = list(shapes(film.scene(0)["0"]))
    paths = [shape for shape in found if isinstance(shape, Path)]
    lines = [path for path in paths if not path.fill]
    drawn = tab.open("bitonic").page.evaluate(COLUMNS, json.dumps(to_trace(film)))

    def same(ours, theirs, slack=1e-6):
        return sorted(ours) == pytest.approx(sorted(theirs), abs=slack)

    assert same(drawn["lines"]["width"], [line.width for line in lines])
    assert same([ys[1] for ys in drawn["lines"]["ys"]], [line.points[1][1] for line in lines])
    wings = [x for path in paths if not path.stroke for x, _ in path.points]
    assert same([x for xs in drawn["heads"]["xs"] for x in xs], wings)
    assert same(drawn["fills"]["width"], [path.width for path in paths if path.fill and path.stroke])
    assert same(drawn["nodes"]["width"], [disc.width for disc in found if isinstance(disc, Disc)])
    sizes = [float(size.removesuffix("px")) for size in drawn["texts"]["size"]]
    assert same(sizes, [label.size for label in found if isinstance(label, Label)], 0.051)
