"""Algorithm 1, step by step."""

from itertools import groupby

from upward.bitonic.events import ExtraEdge, GapClassed
from upward.embedding.faces import face_above
from upward.embedding.orders import Ranked
from upward_app.kit.graph_view import GraphView
from upward_app.kit.lesson import Run
from upward_app.kit.ordering import next_vertex_answers
from upward_app.kit.wording import all_ready
from upward_app.lessons._successors import SIGNS, gap_path, light_gap, signed
from upward_app.lessons.bitonic.profiles import Outline, Profiles, flash_shapes
from upward_app.scene.film import Answer, Film
from upward_app.scene.marks import HEIGHT, Text
from upward_app.scene.markup import arrows, name


def narrate(film: Film, run: Run) -> None:
    story = _Story(film, run)
    lists = [list(gaps) for _, gaps in groupby(run.of(GapClassed), lambda gap: gap.vertex)]
    story.introduce(lists[0] if lists else [])
    for gaps in lists:
        story.class_gaps(gaps)
    if run.result["exists"]:
        story.give_ranks()


class _Story:
    def __init__(self, film: Film, run: Run) -> None:
        self.film, self.run, self.graph, self.table = film, run, run.graph, film.table
        self.view = GraphView.of(film.stage("The graph", 460), run)
        self.side = film.stage("", 420)
        self.extra = {(edge.vertex, edge.index): edge for edge in run.of(ExtraEdge)}
        self._counting = ", counting the extra edges" if self.extra else ""
        self.forks = [u for u in self.graph.vertices if len(self.graph.successors[u]) > 1]

    def _outline(self, gaps: list[GapClassed[str]]) -> Outline:
        slopes = [-1 if gap.kind == "down" or (gap.kind == "open" and gap.falling) else 1 for gap in gaps]
        return Outline(self.side, gaps[0].vertex, self.graph.successors[gaps[0].vertex], slopes)

    def introduce(self, first: list[GapClassed[str]]) -> None:
        self.table.start(
            "Successor lists", "", "list", "ranks", note="↗ must rise, ↘ must fall; (  ) by our choice."
        )
        for u in self.forks:
            self.table.row(u, name(u), signed(self.graph.successors[u], []), "")
        caption = (
            "We want ranks that grow along every edge, and that **rise, then fall** along every successor "
            "list. "
        )
        if first:
            u = first[0].vertex
            self._outline(first)
            flash_shapes(self.side)
            self.view.light_vertices([u])
            self.view.light_edges(((u, v) for v in self.graph.successors[u]), "source")
            caption += (
                "Between two neighbours in a list lies a **gap**, where a path may already decide which "
                f"ranks higher. We start in $S({name(u)})$."
            )
        else:
            self.side.put("none", Text(self.side.width / 2, HEIGHT / 2, "No list has a gap", "guide", 15))
            caption += "No vertex here has two successors, so any st-ordering will do."
        self.film.step("gaps", "vertex", caption)

    def class_gaps(self, gaps: list[GapClassed[str]]) -> None:
        u = gaps[0].vertex
        row, outline, signs = self.graph.successors[u], self._outline(gaps), []
        for gap in gaps:
            i, extra = gap.index, self.extra.get((u, gap.index))
            light_gap(self.view, self.graph, u, i)
            self.view.light_vertices([u])
            self.view.light_vertices(row[i : i + 2], "source")
            outline.look(i)
            self._ask(gap)
            self.view.light_path(gap_path(self.graph, u, i, gap.kind))
            outline.decide(i, gap.kind, "added" if extra else "settled")
            outline.light(i, dashed=extra is not None)
            if extra is not None:
                self._add(extra)
            signs.append(f"({SIGNS['down' if gap.falling else 'up']})" if extra else SIGNS[gap.kind])
            self.table.set(u, 1, signed(row, signs))
            self.table.highlight(u, 1)
            line = "stop" if gap.kind == "up" and gap.falling else gap.kind
            self.film.step("gaps", line, self._gap_caption(gap), anchor=f"gap-{u}-{i + 1}")
            if line == "stop":
                self._refuse(outline, u, i)

    def _reason(self, gap: GapClassed[str]) -> str:
        """What the face says, which is both the caption's start and the answer to the question."""
        u, i = gap.vertex, gap.index
        a, b = map(name, self.graph.successors[u][i : i + 2])
        top = name(face_above(self.graph, u, i).sink)
        if gap.kind == "open":
            return f"The face between {a} and {b} closes at {top}, above both, so no path joins them."
        path = arrows(*gap_path(self.graph, u, i, gap.kind))
        return f"The face between {a} and {b} closes at {top} itself: the path {path} ranks {top} higher."

    def _ask(self, gap: GapClassed[str]) -> None:
        a, b = map(name, self.graph.successors[gap.vertex][gap.index : gap.index + 2])
        labels = {"up": f"up: {a} before {b}", "down": f"down: {b} before {a}", "open": "open: either way"}
        answers = [Answer(label, kind == gap.kind, self._reason(gap)) for kind, label in labels.items()]
        self.film.ask(f"What does the graph force at the shaded gap, between {a} and {b}?", answers)

    def _gap_caption(self, gap: GapClassed[str]) -> str:
        extra = self.extra.get((gap.vertex, gap.index))
        if extra is not None:
            why = (
                "The list is past its peak, so we let it fall"
                if gap.falling
                else "Nothing has fallen yet, so we let it rise"
            )
            edge = arrows(extra.tail, extra.head)
            return f"{self._reason(gap)} The gap is **open**. {why}, and add the extra edge {edge}."
        sequel = {
            ("up", False): "Nothing has fallen yet, so that is fine.",
            ("up", True): "But the list has already had to fall, so it cannot be bitonic.",
            ("down", False): "The list has passed its peak, and must fall from here on.",
            ("down", True): "The list goes on falling, as it should.",
        }
        return f"{self._reason(gap)} The gap is **{gap.kind}**. {sequel[gap.kind, gap.falling]}"

    def _add(self, extra: ExtraEdge[str]) -> None:
        drawing = self.view.drawing
        face = face_above(self.graph, extra.vertex, extra.index)
        via = drawing.across(face, drawing.at[extra.tail], drawing.at[extra.head])
        self.view.stage.light(self.view.add_edge(extra.tail, extra.head, via), dashed=True)

    def _refuse(self, outline: Outline, u: str, rise: int) -> None:
        down, up = self.run.result["forbidden"]["down"], self.run.result["forbidden"]["up"]
        self.view.stage.clear("extra:")
        for i, path in ((self.graph.successors[u].index(down[-1]), down), (rise, up)):
            light_gap(self.view, self.graph, u, i, "conflict")
            self.view.light_path(path, "conflict")
            outline.light(i, "conflict")
            outline.look(i, "conflict")
        self.table.highlight(u, 1, "conflict")
        caption = (
            f"{arrows(*down)} forces a fall in $S({name(u)})$, and further right {arrows(*up)} forces a "
            "rise. Every st-ordering obeys both paths and has a valley here: this embedding has **no "
            "bitonic st-ordering**."
        )
        self.film.step("no", "stop", caption, anchor="witness")

    def give_ranks(self) -> None:
        profiles = Profiles(self.side, self.graph)
        below = {v: list(tails) for v, tails in self.graph.predecessors.items()}
        for extra in self.extra.values():
            below[extra.head].append(extra.tail)
        ranks: dict[str, int] = {}
        for event in self.run.of(Ranked):
            v = event.vertex
            answers = next_vertex_answers(self.view, below, ranks, event.ready)
            self.film.ask(f"Which vertex may take rank {event.rank}{self._counting}?", answers)
            caption = self._rank_caption(event, ranks)
            ranks[v] = event.rank
            self.view.set_vertices([v], "settled")
            self.view.badge(v, str(event.rank))
            self.view.light_vertices([v])
            self.view.light_vertices(event.ready[1:], "source")
            profiles.rank(v, ranks)
            for u in self.graph.predecessors[v]:
                if len(row := self.graph.successors[u]) > 1:
                    self.table.set(u, 2, " ".join(str(ranks.get(w, "·")) for w in row[:10]))
                    self.table.highlight(u, 2)
            self.film.step("rank", "rank", caption, anchor=f"rank-{v}")
        self.view.stage.clear("extra:")
        caption = "The extra edges have done their work. " if self.extra else "No extra edge was needed. "
        caption += (
            "Every edge leads to a higher rank, and no list rises again once it has fallen: the st-ordering "
            "is **bitonic**."
        )
        self.film.step("rank", "done", caption)

    def _rank_caption(self, event: Ranked[str], ranks: dict[str, int]) -> str:
        v, takes = event.vertex, f"{name(event.vertex)} takes rank **{event.rank}**"
        if event.rank == 1:
            return (
                "No list has to rise after it has fallen, so an order exists. Now we sort "
                f"topologically{self._counting}: {takes}."
            )
        for extra in self.extra.values():
            if extra.tail == v and all(u in ranks for u in self.graph.predecessors[extra.head]):
                return (
                    f"{takes}. Without the extra edge {arrows(v, extra.head)}, {name(extra.head)} could "
                    "have come first; the edge holds it back, to keep the shape of "
                    f"$S({name(extra.vertex)})$."
                )
        if len(event.ready) > 1:
            return (
                f"{all_ready(event.ready)}. Every gap has a direction, so no choice can spoil a list: "
                f"{takes}."
            )
        return f"Only {name(v)} has all its predecessors ranked{self._counting}, so {takes}."
