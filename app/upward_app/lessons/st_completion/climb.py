"""The last climb of the tree, node by node. Each table gets a row that is made and some that are dropped."""

from collections.abc import Sequence
from dataclasses import replace

from upward.completion.events import ROOT, BudgetTried, ClimbEnded, SwitchesCounted, TreeRooted
from upward.completion.rows import Row
from upward.errors import counted
from upward.spqr import Plane
from upward_app.kit.graph_view import GraphView
from upward_app.kit.lesson import Run
from upward_app.lessons._trees import as_drawn
from upward_app.lessons._trees.tree_view import tree_id
from upward_app.lessons.st_completion.dropped import Dropped
from upward_app.lessons.st_completion.kept import Kept
from upward_app.lessons.st_completion.outline import Round, Visit, lineage, some_embedding, visits
from upward_app.lessons.st_completion.pictures import Pictures
from upward_app.lessons.st_completion.primer import explain_outer, explain_poles, explain_signature
from upward_app.lessons.st_completion.tables import Tables
from upward_app.lessons.st_completion.tree import Tree
from upward_app.scene.film import Film
from upward_app.scene.layer import Stage
from upward_app.scene.marks import jump
from upward_app.scene.markup import arrows, name, names, to_plain, together

_RULES = {
    "S": ("series", "Its children form a chain, so we stack their rows. No face closes: costs add up."),
    "P": (
        "parallel",
        "Its children lie side by side in any order, and neighbours close a face between them.",
    ),
    "R": ("rigid", "Its skeleton can only be mirrored, so we choose rows and large angles face by face."),
}
_MOST_LISTED = 12


class Climb:
    def __init__(self, film: Film, run: Run, view: GraphView, stage: Stage, tree: Tree) -> None:
        self.film, self.view, self.tree, self.rooted = film, view, tree, tree.rooted
        self.budgets = [event.k for event in run.of(BudgetTried)]
        start = max(i for i, event in enumerate(run.events) if isinstance(event, BudgetTried))
        self.visits = list(visits(run.events[start:]))
        self.best: Row[str] | None = run.of(ClimbEnded)[-1].best
        self.favoured = lineage(self.best)
        count = run.of(SwitchesCounted)[0]
        self.pictures = Pictures(stage, run.instance.edges, {*count.sources, *count.sinks})
        self.tables = Tables(film, self.pictures, run.options["row"])
        self.kept = Kept(self.tables)
        self.dropped = Dropped(self.tables, run.of(TreeRooted)[0].tree, count, self.budgets[-1])
        self._outer_explained = False
        self._rows: dict[int, list[Row[str]]] = {}

    def tell(self) -> None:
        self._introduce()
        for visit in self.visits:
            self._locate(visit.node)
            self._enter(visit.node)
            if not self._rows:
                self._define(visit)
            for i, turn in enumerate(visit.rounds):
                self._round(visit, i, turn)
            empty = not visit.rounds[-1].table.rows
            if empty:
                self.dropped.explain_empty(self.tree.titles[visit.node], visit.rounds)
            self.tree.mark(visit.node, "conflict" if empty else "settled")
        self._locate(ROOT)
        self.view.set_edges(self.view.drawing.via, "plain")

    def _introduce(self) -> None:
        for i in self.tree.labels:
            self.tree.mark(i, "plain")
        for i in (visit.node for visit in self.visits):
            self.tree.stage.change(tree_id(i), action=jump(f"node-{i}", f"Go to {self.tree.labels[i]}"))
        edge = as_drawn(self.view, [self.rooted.reference])
        self.pictures.plane("The graph between two poles", self._preview(ROOT)).light_edges(edge)
        self.view.light_edges(edge)
        self.tree.stage.light(tree_id(ROOT))
        self.film.table.start("Nodes, in the order of the climb", "", "poles")
        for visit in self.visits:
            poles = self.rooted.reference if visit.node == ROOT else self.rooted.branches[visit.node].poles
            self.film.table.row(visit.node, self.tree.titles[visit.node], names(poles, " "))
        caption = (
            f"The SPQR-tree holds all embeddings. Its root $Q$ is the **reference edge** {arrows(*edge[0])}. "
            "From now on we stretch each part between its poles, so arrows may point down and angles are "
            "not to scale: trust the labels."
        )
        self.film.step("climb", "climb", caption, anchor="climb")
        *failed, k = self.budgets
        self.film.table.start("Budgets", "$k$", "climb")
        for budget in self.budgets:
            self.film.table.row(budget, str(budget), "finds nothing" if budget < k else "shown next")
        self.film.table.highlight(k)
        earlier = (
            f"A climb with $k$ = {failed[-1]} finds nothing (set the slider to watch it), "
            f"so we follow $k$ = {k}."
            if failed
            else f"We start with $k$ = {k}, the least that counting allows."
        )
        self.tree.stage.light(tree_id(self.visits[0].node))
        caption = (
            "From the leaves up, each node gets a **table**, with a row for each way to embed and label its "
            f"part. We keep only rows that fit the **budget** of $k$ new edges. {earlier}"
        )
        self.film.step("climb", "climb", caption, anchor="budget")

    def _preview(self, node: int) -> Plane[str]:
        """Return a pertinent graph without labels, embedded like the row that will be shown last."""
        rows = next((visit.rounds[-1].table.rows for visit in self.visits if visit.node == node), ())
        if rows:
            return replace(min(rows, key=lambda row: row not in self.favoured).embedding(), large={})
        return self.rooted.embedding() if node == ROOT else some_embedding(self.rooted, node, {})

    def _locate(self, node: int) -> None:
        """Keep the node and its pertinent graph marked for as long as we are there."""
        view, switches = self.view, self.pictures.switches
        edges = list(view.drawing.via) if node == ROOT else as_drawn(view, self.rooted.pertinent(node))
        inside = {v for edge in edges for v in edge}
        view.set_edges(view.drawing.via, "muted")
        view.set_edges(edges, "plain" if node == ROOT else "current")
        for v in view.drawing.at:
            view.set_vertices([v], "muted" if v not in inside else "source" if v in switches else "plain")

    def _enter(self, node: int) -> None:
        children = self.rooted.branches[node].children if node != ROOT else (self.rooted.top,)
        self.tree.mark(node, "current")
        plain = [c for c in children if c in self.tree.titles and c not in self._rows]
        for i in (i for c in plain for i in self.rooted.bottom_up(c) if i in self.tree.titles):
            self.tree.mark(i, "muted")
        self._list_children(children)
        if node == ROOT:
            whole = self.pictures.plane("The whole graph", self._preview(ROOT))
            whole.light_edges(as_drawn(whole, [self.rooted.reference]))
            line = "root"
            caption = (
                "At the root only the reference edge is missing. We put it on the right of each row, which "
                "closes one face. Then we close the last face, the one around the picture."
            )
        else:
            plane = self._preview(node)
            view = self.pictures.plane(f"The pertinent graph of {self.tree.titles[node]}", plane)
            self.pictures.boundaries(view, plane)
            line, rule = _RULES[self.rooted.branches[node].type]
            poles = together([name(v) for v in plane.poles])
            caption = f"{self.tree.titles[node]} lies between the poles {poles}. {rule}"
            if not self._rows:
                caption += " From outside, only its left and right **half-boundary** can be seen."
        if plain:
            caption += (
                f" {self.tree.titles[plain[0]]} is **plain**: with no switch inside, it acts as one edge."
            )
        self.film.step("climb", line, caption, anchor=f"node-{node}")

    def _list_children(self, children: Sequence[int]) -> None:
        """List the rows to choose from, or only count them if they are many or there is no choice."""
        rows = [row for c in children for row in self._rows.get(c, ())]
        if 0 < len(rows) <= _MOST_LISTED:
            self.tables.start("The children's rows")
            for row in rows:
                self.tables.add(row)
            return
        self.film.table.start("Children", "", "poles", "rows")
        for c in children:
            poles = names(self.rooted.branches[c].poles, " ")
            count = len(self._rows[c]) if c in self._rows else 1
            self.film.table.row(c, self.tree.titles.get(c, "edge"), poles, str(count))

    def _define(self, visit: Visit) -> None:
        rows = visit.rounds[0].table.rows
        if visit.node != ROOT and rows:
            row = next((row for row in rows if row in self.favoured), rows[0])
            explain_signature(self.tables, row)
            explain_poles(self.tables, row)

    def _round(self, visit: Visit, index: int, turn: Round) -> None:
        table, node = turn.table, visit.node
        partial = not table.final
        own = self.tree.titles[node]
        if partial:
            own += "′" * (index + 1) if index < 3 else f"$^{{({index + 1})}}$"
        rows = self.tables.register(own, table.rows, self.favoured)
        focus = next((row for row in rows if row in self.favoured), rows[0] if rows else None)
        # The tables of a P-node's other subsets look much the same.
        if partial and focus not in self.favoured and index < len(visit.rounds) - 2:
            return
        if focus is not None and (not partial or focus in self.favoured or len(visit.rounds) == 2):
            self.kept.tell(focus, turn)
            self.dropped.explain(turn, rows)
        if not partial:
            self._rows[node] = rows
            if focus is not None:
                self._sum_up(visit, rows, self.tables.chosen(rows, focus))
        elif focus in self.favoured and focus is not None:
            self._list(own, rows, self.tables.chosen(rows, focus))
            self.film.step("climb", "climb", self._interim(node, own, turn))

    def _list(self, own: str, rows: list[Row[str]], focus: Row[str]) -> None:
        self.pictures.row(self.tables.heading(focus), focus)
        self.tables.show(f"Table of {own}", rows, focus)
        self.film.table.highlight(self.tables.key(focus), 0)

    def _interim(self, node: int, own: str, turn: Round) -> str:
        size = counted(len(turn.table.rows), "row")
        if node == ROOT:
            return f"With the reference edge in place, the table {own} has {size}. One face is still open."
        series = self.rooted.branches[node].type == "S"
        how = "The next child goes on top" if series else "Any other child can go to the right"
        return f"The table {own} covers {len(turn.table.children)} of the children, in {size}. {how}."

    def _sum_up(self, visit: Visit, rows: list[Row[str]], focus: Row[str]) -> None:
        own, drops = self.tree.titles[visit.node], sum(len(turn.drops) for turn in visit.rounds)
        if visit.node == ROOT:
            self._choose(rows, focus)
            return
        self._list(own, rows, focus)
        dropped = f" We dropped {counted(drops, 'combination')}." if drops else ""
        costs = f"{rows[0].cost} to {rows[-1].cost}" if rows[-1].cost > rows[0].cost else str(rows[0].cost)
        if len(rows) == 1:
            sequel = "Nothing else about this part matters further up."
        elif len(self._rows) == 1:
            sequel = (
                "We cannot yet tell which signs the rest of the graph will need, so we keep each. Choose a "
                "row to see its embedding."
            )
        else:
            used = ", which the best answer will use" if focus in self.favoured else ""
            sequel = f"No two rows have the same sides and poles. You see row {rows.index(focus) + 1}{used}."
        caption = f"{own} has **{counted(len(rows), 'row')}**, at cost {costs}.{dropped} {sequel}"
        self.film.step("climb", "climb", caption, anchor=f"table-{to_plain(own)}")
        outer = next((row for row in rows if row.tally.outer), None)
        if outer is not None and not self._outer_explained:
            self._outer_explained = True
            explain_outer(self.tables, own, rows, outer)

    def _choose(self, rows: list[Row[str]], focus: Row[str]) -> None:
        self.pictures.row(self.tables.heading(focus), focus)
        self.tables.show_whole(rows)
        self.film.table.highlight(self.tables.key(focus), 0)
        caption = (
            "All faces are closed, so each row is a whole upward embedding. The cheapest costs "
            f"**{rows[0].cost}**. The column “from” names the row it was made of, and so on down the tree."
        )
        self.film.step("climb", "root", caption, anchor="best")
