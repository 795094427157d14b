"""Before any embedding is chosen: sources and sinks, angle labels, and what one drawing would cost."""

from upward.completion.events import FaceSaturated, SwitchesCounted
from upward.completion.saturate import Saturation
from upward.completion.upright import Upright
from upward.errors import counted
from upward.geometry.drawing import drawn_successors
from upward_app.kit.graph_view import GraphView
from upward_app.kit.lesson import Run
from upward_app.layout.drawing import Drawing
from upward_app.layout.planar import placed_drawing
from upward_app.lessons.st_completion.angles import corners, draw_key, is_flat, mark_angle, mark_face, shade
from upward_app.lessons.st_completion.faces import told
from upward_app.lessons.st_completion.upright import (
    fresh_view,
    mark_large,
    region_of,
    some_upright,
    upright_drawing,
)
from upward_app.scene.film import Answer, Film
from upward_app.scene.layer import Stage
from upward_app.scene.markup import name, names


def count_switches(film: Film, view: GraphView, stage: Stage, count: SwitchesCounted[str]) -> None:
    draw_key(stage, labelled=False)
    view.set_vertices([*count.sources, *count.sinks], "source")
    film.table.start("Switches", "", "vertices", "spare")
    for kind, vertices in (("sources", count.sources), ("sinks", count.sinks)):
        film.table.row(kind, kind, names(vertices, " "), str(len(vertices) - 1))
    has = f"{counted(len(count.sources), 'source')} and {counted(len(count.sinks), 'sink')}"
    caption = (
        f"A planar $st$-graph has one source and one sink, both on the outer face. This graph has {has}, "
        "together called **switches**. How few new edges make it one, if we may embed it as we like?"
    )
    film.step("angles", "count", caption)
    reason = (
        "One new edge can remove at most one source and one sink, so we need at least "
        f"**{count.least}**. If any set works, one edge for each spare switch does: {count.most} in all."
        if count.most
        else "No switch is spare, so no edge is needed if some embedding has both on the outer face. If none "
        "has, more edges cannot help."
    )
    guesses = sorted({max(count.least - 1, 0), count.least, count.most, count.most + 2})
    answers = [Answer(str(guess), guess == count.least, reason) for guess in guesses]
    film.ask("By counting alone, how many edges are needed at the least?", answers)
    more = "sources" if len(count.sources) >= len(count.sinks) else "sinks"
    film.table.highlight(more, 2)
    view.light_vertices(getattr(count, more))
    film.step("angles", "count", reason, anchor="bounds")


def explain_angles(film: Film, run: Run, stage: Stage) -> None:
    draw_key(stage, labelled=True)
    film.table.start("Angles", "", "label", "weight", "between")
    film.table.row("small", "small", "−", "0", "two in, or two out")
    film.table.row("flat", "flat", "0", "1", "one in, one out")
    film.table.row("large", "large", "+", "2", "at a switch only")
    caption = (
        "In an upward drawing a switch has one **large** angle (+), and any other vertex two **flat** ones "
        "(0). The rest are **small** (−). With weights 2, 1 and 0, every vertex weighs 2. To remove a "
        "switch, an edge must enter its large angle."
    )
    film.step("angles", "count", caption, anchor="angles")
    if (sample := _sample(run, stage)) is not None:
        _price_sample(film, stage, *sample)


def _sample(run: Run, stage: Stage) -> tuple[Upright[str], Drawing[str]] | None:
    """Return the input's own drawing if it is upward planar, and else any such drawing."""
    heads, positions = run.instance.heads, run.instance.positions
    upright = some_upright(run)
    if upright is None or not run.instance.edges:
        return None
    if positions is not None and drawn_successors(heads, positions) is not None:
        return upright, placed_drawing(heads, positions, region_of(stage))
    return upright, upright_drawing(upright, stage)


def _price_sample(film: Film, stage: Stage, upright: Upright[str], drawing: Drawing[str]) -> None:
    events: list[object] = []
    cost = len(Saturation(upright, events.append, exact=True).added)
    faces = [event for event in events if isinstance(event, FaceSaturated)]
    face = max(faces, key=lambda face: (face.cost > 0, not face.kept, face.cost))
    view = fresh_view(stage, "One upward drawing", drawing)
    mark_large(view, upright)
    shade(view, face.walk)
    mark_face(view, face.walk, face.word)
    for corner in corners(face.walk):
        if is_flat(drawing, corner):
            mark_angle(view, corner, "", "current")
    caption = (
        "Labels can be drawn upward exactly when each inner face sums to −2 and the outer face to +2. "
        f"The shaded face {told(face.word, face.at)}"
    )
    film.step("angles", "count", caption, anchor="sample")
    stage.clear("angle:")
    mark_large(view, upright)
    film.table.start("Faces with a large angle", "", "large at", "cost")
    for i, each in enumerate(faces):
        large = [v for sign, v in zip(each.word, each.at, strict=True) if sign == "+"]
        with film.peek(f"This face {told(each.word, each.at)}", "Show this face") as action:
            shade(view, each.walk)
            mark_face(view, each.walk, each.word)
        film.table.row(i, "", " ".join(map(name, large)), str(each.cost))
        film.table.set(i, 0, "outer" if each.kept else "inner", action=action)
    chained = " with those that chain its components" * (cost > sum(each.cost for each in faces))
    caption = (
        f"Face by face, this drawing needs **{counted(cost, 'edge')}**{chained}. Another embedding "
        "moves the large angles to other faces, and may be cheaper. There can be exponentially many, so we "
        "do not list them."
        if cost
        else "This drawing needs no edge, so we were lucky. The algorithm does not count on luck: it "
        "searches all embeddings at once."
    )
    film.step("angles", "count", caption, anchor="sample-cost")
