"""From the splits to the finished drawing."""

from collections.abc import Sequence

from upward.bitonic import Polyline
from upward.bitonic.events import Ordered, PeakChosen, Placed
from upward.checks.drawing import extents
from upward.errors import counted
from upward_app.kit.graph_view import GraphView
from upward_app.kit.lesson import Run
from upward_app.layout.drawing import Drawing
from upward_app.layout.planar import grid_drawing
from upward_app.layout.region import Region
from upward_app.lessons._successors import SIGNS, signed
from upward_app.lessons.polyline.grid import Grid
from upward_app.lessons.polyline.host import show_host
from upward_app.lessons.polyline.peaks import Pricing
from upward_app.scene.film import Film
from upward_app.scene.layer import Stage
from upward_app.scene.marks import HEIGHT, Text
from upward_app.scene.markup import name


def narrate(film: Film, run: Run) -> None:
    graph, added, view = show_host(film.stage("The graph", 350), run)
    side = film.stage("", 530)
    film.table.start(
        "Cheapest peaks", "", "list", "peak", "splits", note="Point at a bar to see what it counts."
    )
    peaks = run.of(PeakChosen)
    for event in peaks:
        row = signed(graph.successors[event.vertex], [SIGNS[kind] for kind in event.gaps])
        film.table.row(event.vertex, name(event.vertex), row, "", "")
    if added:
        _complete(film, view, side, run, added)
    caption = (
        "The shift method needs a bitonic st-ordering. Where paths force a valley, we **split** an edge, "
        "and pay one bend. "
    )
    if peaks:
        Pricing(film, view, side, graph, peaks[0]).pose()
        view.light_vertices(event.vertex for event in peaks)
        caption += "Only a list of three or more can have a valley."
    else:
        side.clear()
        side.retitle("")
        side.put("none", Text(side.width / 2, HEIGHT / 2, "No list has three entries", "guide", 15))
        caption += "A valley takes three successors, and no vertex here has that many."
    film.step("split", "price", caption)
    for event in peaks:
        pricing = Pricing(film, view, side, graph, event)
        pricing.price()
        if event.split:
            pricing.split()

    grid = Grid(film, view, side, graph, run.of(Ordered)[0].corners, added)
    grid.tabulate()
    for corner, rank in grid.rank.items():
        if len(corner) == 1:
            view.badge(corner[0], str(rank))
    count = len(grid.rank) - len(graph)
    caption = (
        f"With {counted(count, 'split')} no list is forced into a valley, so a bitonic st-ordering exists. "
        "We draw in that order: each list then fills from its two ends inward, and no edge to come is ever "
        "shut in."
    )
    film.step("split", "order", caption, anchor="order")
    grid.start()
    caption = (
        f"We start with {name(graph.source)} on two helpers. They stay at the ends of the **contour**, the "
        "top outline of the drawing, so that every vertex on it has a neighbour on both sides."
    )
    film.step("shift", "start", caption, anchor="helpers")
    for placed in run.of(Placed):
        grid.shift(placed)
        grid.put(placed)
    grid.finish()
    gone = "The helpers and the added edges go" if added else "The helpers go"
    film.step("result", "bend", f"{gone}, and each split is a bend. {_against_bounds(film, run)}")


def _complete(film: Film, view: GraphView, side: Stage, run: Run, added: Sequence[tuple[str, str]]) -> None:
    """Show the input beside its completion."""
    heads = run.instance.heads
    place = {v: (x + (side.width - view.stage.width) / 2, y) for v, (x, y) in view.drawing.at.items()}
    via = {
        edge: tuple((x + (side.width - view.stage.width) / 2, y) for x, y in view.drawing.via[edge])
        for edge in run.instance.edges
    }
    given = GraphView(side, Drawing(place, via, view.drawing.radius))
    side.retitle("As it was given")
    entered = {v for _, v in run.instance.edges}
    sources, sinks = [v for v in heads if v not in entered], [v for v in heads if not heads[v]]
    given.set_vertices([*sources, *sinks], "source")
    caption = (
        f"This digraph has {counted(len(sources), 'source')} and {counted(len(sinks), 'sink')}, but the "
        f"method needs one of each. It is upward planar, so {counted(len(added), 'added edge')} can make it "
        "a planar st-graph. We draw that, and erase what we added at the end."
    )
    film.step("complete", "complete", caption, anchor="complete")


def _against_bounds(film: Film, run: Run) -> str:
    n, bends = len(run.instance.heads), run.result["bends"]
    width, height = extents([*run.result["positions"].values(), *(bend["at"] for bend in bends)])
    most = max(n - 3, 0)
    # The added edges may have been split too, and the result does not say how often.
    size = n + (most if run.result.get("added") else len(bends))
    film.table.start(
        "Against the bounds",
        "",
        "here",
        "at most",
        "",
        note=f"$n$ = {n} vertices; $n$′ {'≤' if run.result.get('added') else '='} {size} with the splits.",
    )
    film.table.row("bends", "bends", f"**{len(bends)}**", str(most), "$n$ − 3")
    caption = (
        f"The drawing has **{counted(len(bends), 'bend')}** of at most {most}, and measures **{width} × "
        f"{height}**"
    )
    film.table.row("width", "width", f"**{width}**", str(2 * size - 2), "2$n$′ − 2")
    film.table.row("height", "height", f"**{height}**", str(size - 1), "$n$′ − 1")
    return f"{caption}, within the bound of {2 * size - 2} × {size - 1}."


def poster(film: Film, run: Run) -> str:
    stage = film.stage("The drawing")
    positions, bends = run.result["positions"], {tuple(b["edge"]): b["at"] for b in run.result["bends"]}
    GraphView(stage, grid_drawing(Polyline(positions, bends), run.instance.edges, Region.of(stage.width)))
    return _against_bounds(film, run)
