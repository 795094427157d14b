"""The learner orders the vertices for the fewest crossings."""

from collections.abc import Sequence

from upward import InputError
from upward.hamiltonian import complete_order
from upward_app.kit.graph_view import GraphView
from upward_app.kit.lesson import Feedback, Run
from upward_app.kit.ordering import offer_order
from upward_app.kit.wording import some
from upward_app.lessons._books import BookView, Router
from upward_app.lessons.hp_completion.board import crosses, crossings
from upward_app.scene.film import Film
from upward_app.scene.markup import name


def show_attempt(film: Film, run: Run, picks: Sequence[str]) -> Feedback:
    graph, fewest = run.graph, run.result["crossings"]
    view = GraphView.of(film.stage("Your path", 400), run)
    side = film.stage("Your book", 480)
    order = [graph.source, *picks]
    try:
        done = complete_order(graph, order, partial=True)
    except InputError:
        done = complete_order(graph, order[:-1], partial=True)
    router = Router(view, graph)
    router.put_path(done.order, done.crossed)
    for (u, v), route in router.routes(done.crossed).items():
        view.drawing.avoid([view.drawing.at[u], *route.via, view.drawing.at[v]])
    BookView(side, done.book, taut=True, to_come=len(graph) - len(done.order))
    if fault := offer_order(view, order):
        return fault
    if len(order) < len(graph):
        last = (order[-2], order[-1]) if picks else None
        news = (
            f"The added edge {crosses(last, done.crossed[last])}. " if last in done.crossed and last else ""
        )
        caption = (
            f"{news}So far you have **{crossings(done.crossings)}**. Choose the vertex after "
            f"{name(order[-1])}."
        )
        return Feedback("open", caption)
    outcome = f"Your path adds {some(len(done.added), 'edge')}, with **{crossings(done.crossings)}**."
    if done.crossings == fewest:
        return Feedback("best", f"{outcome} No order does better.")
    dearest = max(done.crossed, key=lambda added: len(done.crossed[added]))
    view.set_edges(done.crossed[dearest], "conflict")
    hint = f"Your edge {crosses(dearest, done.crossed[dearest])}: try changing sides elsewhere."
    return Feedback("valid", f"{outcome} The best order has {crossings(fewest)}. {hint}")
