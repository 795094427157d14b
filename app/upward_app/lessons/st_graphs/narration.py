"""The tour of a graph, step by step."""

from itertools import pairwise

from upward.embedding import Face, dual
from upward.embedding.orders import Ranked
from upward.errors import counted
from upward_app.kit.graph_view import GraphView, edge_id, node_id
from upward_app.kit.lesson import Run
from upward_app.kit.ordering import next_vertex_answers
from upward_app.lessons.st_graphs.closeups import face_label, show_dual, show_face, show_line, show_vertex
from upward_app.scene.film import Answer, Film
from upward_app.scene.marks import HEIGHT, XY, Edge, Node, Text
from upward_app.scene.markup import arrows, name, names, printable, together


def narrate(film: Film, run: Run) -> None:
    tour = _Tour(film, run)
    tour.lists()
    tour.faces()
    tour.dual()
    tour.ordering()


def poster(film: Film, run: Run) -> str:
    GraphView.of(film.stage("The graph"), run)
    return (
        "The graph is drawn upward in its embedding, with "
        f"{counted(len(run.result['faces']) - 2, 'inner face')}."
    )


class _Tour:
    def __init__(self, film: Film, run: Run) -> None:
        self.film, self.run, self.graph, self.table = film, run, run.graph, film.table
        self.view = GraphView.of(film.stage("The graph", 490), run)
        self.side = film.stage("", 390)
        self.whole = dual(self.graph)
        self.labels = [face_label(i, len(self.whole.faces)) for i in range(len(self.whole.faces))]
        xs = [x for edge in self.view.drawing.via for x, _ in self.view.drawing.along(edge)] or [245.0]
        self.spots: list[XY] = [
            (max(min(xs) - 60, 17), HEIGHT / 2),
            *(self.view.drawing.inside(face) for face in self.whole.faces[1:-1]),
            (min(max(xs) + 60, 473), HEIGHT / 2),
        ]

    def lists(self) -> None:
        graph, s, t = self.graph, self.graph.source, self.graph.sink
        self.table.start("Lists, left to right", "", "successors", "predecessors")
        show_vertex(self.side, graph, s)
        self.view.light_vertices([s, t])
        caption = (
            f"Only {name(s)} has no edge coming in, and only {name(t)} has none going out. No edges cross "
            "and all point up: this is a **planar st-graph**."
        )
        self.film.step("lists", "ends", caption)
        for v in graph.vertices:
            above, below = graph.successors[v], graph.predecessors[v]
            self.view.light_vertices([v])
            if len(above) > 1:
                self._ask_leftmost(v)
            self.view.light_edges((v, w) for w in above)
            self.view.light_edges(((u, v) for u in below), "source")
            show_vertex(self.side, graph, v)
            self.table.row(v, name(v), names(above) or "–", names(below) or "–")
            self.table.highlight(v, 1)
            self.table.highlight(v, 2, "source")
            self.film.step("lists", "list", self._list_caption(v), anchor=f"list-{v}")

    def _ask_leftmost(self, v: str) -> None:
        above = self.graph.successors[v]
        answers = []
        for w in sorted(above[:6]):
            why = (
                f"The edge {arrows(v, above[0])} leaves {name(v)} furthest to the left. Only that angle "
                "counts."
            )
            answers.append(Answer(name(w), w == above[0], why, self.view.vertex_target(w)))
        self.film.ask(f"Which vertex comes first in the successor list of {name(v)}?", answers)

    def _list_caption(self, v: str) -> str:
        above, below = self.graph.successors[v], self.graph.predecessors[v]
        if not above:
            return (
                f"The sink {name(v)} has no successors. The lists so far are the **embedding**: they fix "
                "every face, and the order of every vertex's predecessors too."
            )
        listed = f"$S({name(v)})$ = {names(above)}"
        if len(above) == 1:
            arriving = f" Its {len(below)} in-edges arrive side by side, closing faces below it." * (
                len(below) > 1
            )
            return f"{name(v)} has one way up, so there is no order to choose: {listed}.{arriving}"
        return (
            f"From left to right, {listed}. Bending or stretching the picture cannot change this order; "
            f"only a crossing could. {'A face opens' if len(above) == 2 else 'Faces open'} between "
            "neighbours in the list."
        )

    def faces(self) -> None:
        self.table.start("Faces", "", "left border", "right border")
        for i, face in enumerate(self.whole.faces[1:-1], 1):
            u, a, b = face.source, face.left[1], face.right[1]
            self.view.light_edges([(u, a), (u, b)])
            self._ask_sink(face)
            self.view.light_between(face.left, face.right)
            self._show_borders(i, face)
            show_face(self.side, face, self.labels[i])
            caption = (
                f"The face ${self.labels[i]}$ opens between {arrows(u, a)} and {arrows(u, b)}. Its left "
                "border keeps to the rightmost way up and its right border to the leftmost, since any edge "
                f"between them would cut the face. They meet at {name(face.sink)}."
            )
            self.film.step("faces", "face", caption, anchor=f"face-{i}")
        last = len(self.labels) - 1
        left, right = self.whole.faces[0].right, self.whole.faces[last].left
        self._show_borders(0, self.whole.faces[0])
        self._show_borders(last, self.whole.faces[last])
        self.view.light_path(left, "left")
        self.view.light_path(right, "right")
        shared = [v for v in left[1:-1] if v in right]
        caption = (
            "The outside counts as two faces: $L$ lies along the graph's left border and $R$ along its "
            f"right. They touch only below {name(left[0])} and above {name(left[-1])}"
        )
        caption += (
            f", and at a cut vertex such as {name(shared[0])}, which is on both borders." if shared else "."
        )
        self.film.step("faces", "outer", caption, anchor="outer")

    def _ask_sink(self, face: Face[str]) -> None:
        answers = []
        for v in sorted({*face.left[1:4], *face.right[1:4], face.sink, self.graph.sink}):
            on = [side for side, border in (("left", face.left), ("right", face.right)) if v in border]
            why = (
                "is not on this face at all",
                f"is only on the {''.join(on)} border",
                "is where the borders meet",
            )
            answers.append(
                Answer(name(v), v == face.sink, f"{name(v)} {why[len(on)]}.", self.view.vertex_target(v))
            )
        self.film.ask("A face opens between the two marked edges. At which vertex does it close?", answers)

    def _show_borders(self, i: int, face: Face[str]) -> None:
        self.view.light_path(face.left, "left")
        self.view.light_path(face.right, "right")
        if len(self.labels) <= 60:
            self.view.stage.put(f"face:{i}", Text(*self.spots[i], self.labels[i], "guide", 15, italic=True))
            self.view.stage.light(f"face:{i}")
        self.table.row(i, f"${self.labels[i]}$", names(face.left, " ") or "–", names(face.right, " ") or "–")
        self.table.highlight(i, 0)

    def dual(self) -> None:
        stage, labels = self.view.stage, self.labels
        apart = show_dual(self.side, self.whole)
        r = self.view.drawing.radius * 1.1
        for i, spot in enumerate(self.spots):
            stage.put(f"face:{i}", Node(*spot, labels[i] if r > 9 else "", "added", r, "diamond"))
        for i, face in enumerate(self.whole.faces[:-1]):
            crossed = list(pairwise(face.right))
            reached = list(dict.fromkeys(self.whole.sides[edge][1] for edge in crossed))
            for edge in crossed:
                j = self.whole.sides[edge][1]
                key = f"dual:{edge_id(*edge)}"
                stage.put(key, Edge(f"face:{i}", f"face:{j}", "added", self._route(edge)))
                stage.light(key, dashed=True)
            stage.light(f"face:{i}")
            apart.set_edges(((labels[i], labels[j]) for j in reached), "added")
            apart.light_edges(((labels[i], labels[j]) for j in reached), dashed=True)
            apart.light_vertices([labels[i]])
            self.table.highlight(i, 2)
            if crossed:
                caption = (
                    f"${labels[i]}$ lies left of the {counted(len(crossed), 'edge')} of "
                    f"{arrows(*face.right)}. One dual edge crosses each, into "
                    f"{together([f'${labels[j]}$' for j in reached[:8]])}: always from left to right, as "
                    "the edge itself sees it."
                )
                self.film.step("dual", "dual", caption, anchor=f"dual-{i}")
        caption = (
            "Every edge is crossed once. The **dual** has the source $L$, the sink $R$ and no cycle, so it "
            "sorts the faces from left to right just as the graph sorts its vertices from bottom to top."
        )
        self.film.step("dual", "dual", caption, anchor="dual-done")
        stage.clear("dual:")
        stage.clear("face:")

    def _route(self, edge: tuple[str, str]) -> tuple[XY, ...]:
        """From the left face's node through the middle of the edge to the right face's node."""
        drawing, (i, j) = self.view.drawing, self.whole.sides[edge]
        middle = drawing.middle(*edge)
        before, after = (
            drawing.across(self.whole.faces[k], self.spots[k], middle)
            if 0 < k < len(self.spots) - 1
            else drawing.from_outside(self.spots[k], middle)
            for k in (i, j)
        )
        return (*before, middle, *after[::-1])

    def ordering(self) -> None:
        graph, order = self.graph, self.run.result["order"]
        line = show_line(self.side, graph, order)
        self.table.start("st-ordering", "rank", "ready", "taken")
        ranked: set[str] = set()
        for event in self.run.of(Ranked):
            v, others = event.vertex, event.ready[1:]
            answers = next_vertex_answers(self.view, graph.predecessors, ranked, event.ready)
            self.film.ask(f"Which vertex may take rank {event.rank}? There may be several.", answers)
            ranked.add(v)
            self.view.set_vertices([v], "settled")
            self.view.badge(v, str(event.rank))
            self.view.light_vertices([v])
            self.view.light_vertices(others, "source")
            label = printable(v, 4) if line.radius > 7 else ""
            self.side.put(node_id(v), Node(*line.at[v], label, "settled", line.radius))
            self.side.light(node_id(v))
            if line.radius > 4:
                self.side.put(f"rank:{v}", Text(22, line.at[v][1], str(event.rank), "settled", 12, bold=True))
            for u in graph.predecessors[v]:
                self.side.put(edge_id(u, v), Edge(node_id(u), node_id(v), via=line.via[u, v]))
                self.side.light(edge_id(u, v), "source")
            self.table.row(v, str(event.rank), names(event.ready), name(v))
            self.table.highlight(v, 2)
            self.film.step("order", "rank", self._rank_caption(event), anchor=f"rank-{v}")
        free = sum(len(event.ready) > 1 for event in self.run.of(Ranked))
        caption = "Every edge now leads to a higher rank: this is an **st-ordering**. " + (
            f"We had a choice {counted(free, 'time')}, so there are others. Later lessons look for the best "
            "one."
            if free
            else "There never was a choice, so it is the only one: a path runs through all the vertices."
        )
        self.film.step("order", "ready", caption)

    def _rank_caption(self, event: Ranked[str]) -> str:
        v, below = event.vertex, self.graph.predecessors[event.vertex]
        if not below:
            return (
                f"The source {name(v)} waits for nothing, so it takes rank 1. All others can be reached "
                "from it."
            )
        if len(event.ready) == 1:
            return (
                f"Only {name(v)} is ready: everything just below it ({names(below)}) has a rank, and all the "
                f"rest still wait. It must take rank **{event.rank}**."
            )
        return (
            f"{names(event.ready)} are all ready, and no path joins any two of them, so each would do. We "
            f"take the leftmost: {name(v)} gets rank **{event.rank}**."
        )
