"""The two tests that find rhombi: their pictures, their questions and their reasons."""

from upward import StGraph
from upward.embedding.faces import face_above
from upward.hamiltonian import Polygon, Rhombus
from upward.hamiltonian.events import EdgeTested, FaceTested
from upward_app.kit.graph_view import GraphView
from upward_app.lessons._rhombi.closeup import count_inner, fans, lens
from upward_app.scene.film import Answer, Film
from upward_app.scene.layer import Stage
from upward_app.scene.markup import arrows, name, names

Test = FaceTested[str] | EdgeTested[str]


def is_rhombus(test: Test) -> bool:
    return test.weak if isinstance(test, FaceTested) else test.median


def kind_of(shape: Rhombus[str] | Polygon[str]) -> str:
    return "strong" if shape.strong else "weak"


def span(shape: Rhombus[str] | Polygon[str]) -> str:
    """Return "u to v", in markup."""
    return f"{name(shape.source)} to {name(shape.sink)}"


def place_of(test: Test) -> tuple[str, str]:
    """Return a test's pseudocode line, and its step's anchor."""
    line, edge = ("face", test.face.left) if isinstance(test, FaceTested) else ("edge", test.edge)
    return line, f"{line}-{edge[0]}-{edge[1]}"


def show_test(film: Film, view: GraphView, side: Stage, graph: StGraph[str], test: Test) -> str:
    """Light a test in the graph and in close-up, ask for its outcome, and return the reason for that."""
    if isinstance(test, EdgeTested):
        u, v = test.edge
        gap = graph.successors[u].index(v)
        for face in (face_above(graph, u, gap - 1), face_above(graph, u, gap)):
            view.light_between(face.left, face.right, "source")
        view.light_edges([test.edge])
        fans(side, graph, u, v)
        side.retitle(f"Around the edge {arrows(u, v)}")
        prompt, noun, reason = f"Is {arrows(u, v)} a median?", "a median", _edge_reason(test)
        _ask(film, prompt, noun, test.median, reason)
        return reason
    left, right = test.face.left, test.face.right
    view.light_between(left, right)
    view.light_path(left, "left")
    view.light_path(right, "right")
    close = lens(side, left, right)
    side.retitle(f"The face from {name(left[0])} to {name(left[-1])}")
    reason = _face_reason(test)
    _ask(film, "Is the shaded face a weak rhombus?", "a weak rhombus", test.weak, reason)
    count_inner(close, left, right)
    return reason


def _ask(film: Film, prompt: str, noun: str, truth: bool, reason: str) -> None:
    film.ask(prompt, [Answer(f"yes, {noun}", truth, reason), Answer("no", not truth, reason)])


def _face_reason(test: FaceTested[str]) -> str:
    left, right = test.face.left, test.face.right
    if test.weak:
        return (
            f"This face has inner vertices on both borders: {names(left[1:-1], most=4)} on the left and "
            f"{names(right[1:-1], most=4)} on the right. It is a **weak rhombus**."
        )
    short, long = ("left", right) if len(left) == 2 else ("right", left)
    return (
        f"The {short} border of this face is the single edge {arrows(left[0], left[-1])}, so the path "
        f"{arrows(*long)} puts all its vertices in order. It is no rhombus."
    )


def _edge_reason(test: EdgeTested[str]) -> str:
    u, v = test.edge
    start = f"{arrows(u, v)} leaves {name(u)} between two other edges"
    if test.median:
        return (
            f"{start}, and enters {name(v)} between two. So it is a whole border of both faces beside it: "
            "a **median**, and those faces are a **strong rhombus**."
        )
    if test.first_in and test.last_in:
        return (
            f"{start}, but it is the only edge into {name(v)}. Both its faces go on past {name(v)}: no "
            "median."
        )
    side = "left" if test.first_in else "right"
    return (
        f"{start}, but it is the {side}most edge into {name(v)}. The face on its {side} goes on past "
        f"{name(v)}, so it is no median."
    )
