"""The tour of a graph, step by step."""

from upward.embedding.orders import Ranked
from upward_app.kit.graph_view import GraphView, edge_id, node_id
from upward_app.kit.lesson import Run
from upward_app.kit.ordering import next_vertex_answers
from upward_app.kit.wording import all_ready, listed, some
from upward_app.layout.region import Region
from upward_app.lessons.st_graphs.closeups import show_line, show_vertex
from upward_app.lessons.st_graphs.faces import OUTER_ROOM, Faces
from upward_app.scene.film import Answer, Film
from upward_app.scene.marks import HEIGHT, Edge, Node
from upward_app.scene.markup import arrows, name, names, printable


def narrate(film: Film, run: Run) -> None:
    tour = _Tour(film, run)
    tour.lists()
    faces = Faces(film, tour.view, tour.side, run)
    faces.trace()
    faces.join()
    tour.ordering()


def poster(film: Film, run: Run) -> str:
    GraphView.of(film.stage("The graph"), run)
    return (
        "The graph is drawn upward in its embedding, with "
        f"{some(len(run.result['faces']) - 2, 'inner face')}."
    )


class _Tour:
    def __init__(self, film: Film, run: Run) -> None:
        self.film, self.run, self.graph, self.table = film, run, run.graph, film.table
        region = Region(OUTER_ROOM, 24, 520 - 2 * OUTER_ROOM, HEIGHT - 48)
        self.view = GraphView.of(film.stage("The graph", 520), run, region=region)
        self.side = film.stage("", 360)

    def lists(self) -> None:
        graph, s, t = self.graph, self.graph.source, self.graph.sink
        self.table.start("Lists, left to right", "", "successors", "predecessors")
        for v in graph.vertices:
            self.table.row(v, name(v), "", "")
        show_vertex(self.side, graph, s)
        self.view.light_vertices([s, t])
        caption = (
            f"Only the **source** {name(s)} has no edge coming in, and only the **sink** {name(t)} has none "
            "going out. No edges cross, and all point up, so there is no cycle. This is a **planar "
            "st-graph**."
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
        row = f"$S({name(v)})$ = {names(above)}"
        if v == self.graph.source:
            return (
                f"The edges out of {name(v)} lead to its **successors**. We list them as their edges leave, "
                f"from left to right: {row}. Bending or stretching the picture cannot change this order."
            )
        out = (
            f"{name(v)} has one way up, so {row}."
            if len(above) == 1
            else f"From left to right, {row}. Only the way in which the edges leave {name(v)} counts."
        )
        if len(below) == 1:
            return f"{out} One edge comes in, from its **predecessor** {name(below[0])}."
        return f"{out} The edges from {listed(below)} arrive side by side, with no edge out between them."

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
            label = printable(v, 4) if line.radius > 4.5 else ""
            aside = None if line.radius > 9 else (-line.radius - 4 - 4 * len(label), 0)
            self.side.put(node_id(v), Node(*line.at[v], label, "settled", line.radius, aside=aside))
            self.side.light(node_id(v))
            for u in graph.predecessors[v]:
                self.side.put(edge_id(u, v), Edge(node_id(u), node_id(v), via=line.via[u, v]))
                self.side.light(edge_id(u, v), "source")
            self.table.row(v, str(event.rank), names(event.ready), name(v))
            self.table.highlight(v, 2)
            self.film.step("order", "rank", self._rank_caption(event), anchor=f"rank-{v}")
        free = sum(len(event.ready) > 1 for event in self.run.of(Ranked))
        caption = "Every edge now leads to a higher rank: this is an **st-ordering**. " + (
            f"We had a choice at {some(free, 'step')}, so there are others. Later lessons look for one that "
            "suits a drawing."
            if free
            else "There never was a choice, so it is the only one: a path runs through all the vertices."
        )
        self.film.step("order", "ready", caption)

    def _rank_caption(self, event: Ranked[str]) -> str:
        v, below = event.vertex, self.graph.predecessors[event.vertex]
        if not below:
            return (
                "Now we number the vertices so that every edge leads to a higher **rank**. A vertex is "
                f"**ready** once all its predecessors have ranks. The source {name(v)} has none, so it takes "
                "rank **1**."
            )
        if len(event.ready) == 1:
            return (
                f"Only {name(v)} is ready: it waited for {listed(below)}, and nothing else. It must take "
                f"rank **{event.rank}**."
            )
        return (
            f"{all_ready(event.ready)}. No path leads from one to another, so each would do. We take the "
            f"leftmost: {name(v)} gets rank **{event.rank}**."
        )
