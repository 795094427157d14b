"""The learner chooses the edges to split."""

from collections.abc import Sequence
from itertools import pairwise

from upward import embed
from upward.bitonic import Forbidden, bitonic_ordering
from upward.checks.bitonic import check_fewest_splits
from upward_app.kit.graph_view import edge_id
from upward_app.kit.lesson import Feedback, Run
from upward_app.kit.wording import some
from upward_app.lessons.polyline.host import show_host
from upward_app.lessons.polyline.peaks import put_split
from upward_app.scene.film import Film
from upward_app.scene.marks import pick
from upward_app.scene.markup import name


def show_attempt(film: Film, run: Run, picks: Sequence[str]) -> Feedback:
    graph, _, view = show_host(film.stage("Your splits"), run)
    chosen = [edge for edge in graph.edges() if edge_id(*edge) in picks]
    for u, v in graph.edges():
        if (u, v) in chosen:
            put_split(view, u, v)
        else:
            view.stage.change(edge_id(u, v), action=pick(edge_id(u, v), f"Split the edge from {u} to {v}"))
    # A corner is (v,) for a vertex and (u, v) for a split.
    lists: dict[tuple[str, ...], list[tuple[str, ...]]] = {(u, v): [(v,)] for u, v in chosen}
    lists |= {
        (u,): [(u, v) if (u, v) in chosen else (v,) for v in row] for u, row in graph.successors.items()
    }
    answer = bitonic_ordering(embed(successors=lists))
    spent = some(len(chosen), "split")
    if isinstance(answer, Forbidden):
        for path in (answer.down, answer.up):
            view.set_edges(((a[0], b[-1]) for a, b in pairwise(path)), "conflict")
        view.set_vertices(answer.vertex, "current")
        return Feedback(
            "open",
            f"With {spent}, the marked paths force a valley in $S({name(answer.vertex[0])})$. Choose an "
            "edge to split.",
        )
    fewest = check_fewest_splits(graph.successors, len(chosen))
    if fewest.passed:
        if not chosen:
            return Feedback("best", "No list is forced into a valley, so this graph needs no split at all.")
        return Feedback("best", f"With {spent} no valley is forced, and no smaller number would do.")
    return Feedback("valid", f"With {spent} no valley is forced. It can be done with **{fewest.witness}**.")
