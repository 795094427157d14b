"""The whole run: the obvious drawing, each component in turn, and the result."""

from collections.abc import Sequence

from upward.layout import Layout
from upward.layout.events import ComponentStarted
from upward_app.kit.lesson import Run
from upward_app.kit.wording import some
from upward_app.lessons.layout.levels_view import (
    LevelsView,
    Picture,
    crossings_between,
    obvious_rows,
    on_levels,
)
from upward_app.lessons.layout.placing import narrate_placing
from upward_app.lessons.layout.sifting import Sifting
from upward_app.scene.film import Film
from upward_app.scene.layer import Stage
from upward_app.scene.markup import name


def _components(events: Sequence[object]) -> list[tuple[Sequence[str], list[object]]]:
    found: list[tuple[Sequence[str], list[object]]] = []
    for event in events:
        if isinstance(event, ComponentStarted):
            found.append((event.vertices, []))
        else:
            found[-1][1].append(event)
    return found


def _show(stage: Stage, picture: Picture) -> None:
    LevelsView(stage, picture).show(picture)
    stage.look_at_all()


def _outcome(layout: Layout[str]) -> str:
    found = f"The drawing has **{some(layout.crossings, 'crossing')}**."
    if not layout.crossings:
        return found
    if layout.upward_planar is None:
        return f"{found} The test for upward planarity gave up, so there may be a drawing with none."
    if layout.crossings == 1:
        return f"{found} The graph is not upward planar, so no drawing has fewer."
    return f"{found} At least one is needed. Sifting is a heuristic, so a drawing with fewer may exist."


def narrate(film: Film, run: Run) -> None:
    layout: Layout[str] = run.answer_as(Layout)
    stage, heads, edges = film.stage("The obvious drawing"), run.instance.heads, list(layout.routes)
    rows = obvious_rows(heads)
    obvious = crossings_between(rows, edges)
    _show(stage, on_levels(rows, edges))
    film.table.start("The graph", "", "count")
    film.table.row("vertices", "vertices", str(len(heads)))
    film.table.row("edges", "edges", str(len(edges)))
    film.step(
        "grid",
        "start",
        "The obvious way is to put each vertex as low as it can go, and to fill each level in the order of "
        f"the input. That gives **{some(obvious, 'crossing')}**. We shall settle the crossings first, and "
        "the levels after them.",
        name="obvious",
    )
    components = _components(run.events)
    for vertices, events in components:
        if len(vertices) > 2:
            intro = f"Now the component of {name(vertices[0])}. " * (len(components) > 1)
            Sifting(film, events, intro)
            narrate_placing(film, events, layout.direction)
    stage.clear()
    stage.retitle("The drawing")
    _show(stage, Picture.of(layout))
    film.table.start("Crossings", "drawing", "crossings")
    film.table.row("obvious", "the obvious one", str(obvious))
    film.table.row("ours", "this one", str(layout.crossings))
    film.table.highlight("ours", role="settled")
    packed = f"The {len(components)} components are put side by side. " * (len(components) > 1)
    caption = f"{packed}{_outcome(layout)} The obvious drawing had {obvious or 'none'}."
    film.step("route", "route", caption, name="done")


def poster(film: Film, run: Run) -> str:
    layout: Layout[str] = run.answer_as(Layout)
    _show(film.stage("The drawing"), Picture.of(layout))
    return _outcome(layout)
