"""The learner gives an st-ordering."""

from collections.abc import Sequence

from upward.checks.orders import check_topological
from upward.embedding import st_ordering
from upward_app.kit.graph_view import GraphView
from upward_app.kit.lesson import Feedback, Run
from upward_app.kit.ordering import offer_order
from upward_app.scene.film import Film


def show_attempt(film: Film, run: Run, picks: Sequence[str]) -> Feedback:
    graph = run.graph
    if fault := offer_order(GraphView.of(film.stage("Your order"), run), picks):
        return fault
    if not check_topological(graph.vertices, graph.edges(), picks).passed:
        return Feedback(
            "open", f"Choose the vertex for rank {len(picks) + 1}. Every edge must lead to a higher rank."
        )
    if list(picks) != run.result["order"]:
        return Feedback("best", "That is an st-ordering, and it differs from the lesson's left-first order.")
    if st_ordering(graph, "right") == list(picks):
        return Feedback("best", "That is an st-ordering, and this graph has no other.")
    return Feedback(
        "valid", "That is an st-ordering: the left-first one, as in the lesson. Can you find another?"
    )
