"""The last climb of the tree, node by node. Each table gets a row that is made and some that are dropped."""

from dataclasses import replace

from upward.completion.events import ROOT, BudgetTried, ClimbEnded, RowDropped, SwitchesCounted, TreeRooted
from upward.completion.rows import Row
from upward.errors import counted
from upward.spqr import Plane, RootedTree
from upward_app.kit.graph_view import GraphView
from upward_app.kit.lesson import Run
from upward_app.lessons._trees import as_drawn
from upward_app.lessons._trees.tree_view import draw_tree, label, title, tree_id
from upward_app.lessons.st_completion.dropped import Dropped
from upward_app.lessons.st_completion.kept import Kept
from upward_app.lessons.st_completion.outline import Round, Visit, lineage, some_embedding, visits
from upward_app.lessons.st_completion.pictures import Pictures
from upward_app.lessons.st_completion.tables import Tables, symbol_markup
from upward_app.scene.film import Film
from upward_app.scene.layer import Stage
from upward_app.scene.marks import jump
from upward_app.scene.markup import arrows, name, to_plain, together

_RULES = {
    "S": ("series", "Its children follow each other, so no face is closed here: costs just add up."),
    "P": ("parallel", "Its children lie side by side in any order, and each two neighbours close a face."),
    "R": ("rigid", "Its skeleton has one embedding and its mirror image, so we sweep the skeleton's faces."),
}


def _is_dearer(drop: RowDropped[str]) -> bool:
    return drop.row is not None and drop.rival is not None and drop.row.cost > drop.rival.cost


class Tree:
    """The rooted tree on its stage. Nodes are numbered by type, in the order of the climb."""

    def __init__(self, stage: Stage, rooted: RootedTree[str]) -> None:
        self.stage, self.rooted = stage, rooted
        self.inner = [i for i in rooted.bottom_up() if rooted.branches[i].type != "Q"]
        self.titles, labels = {ROOT: "$Q$"}, {ROOT: "Q"}
        for place, i in enumerate(self.inner):
            kind = rooted.branches[i].type
            number = sum(rooted.branches[j].type == kind for j in self.inner[: place + 1])
            self.titles[i], labels[i] = title(kind, number), label(kind, number)
        below = {i: [c for c in rooted.branches[i].children if c in labels] for i in self.inner}
        draw_tree(stage, ROOT, below | {ROOT: [rooted.top]}, labels)
        self.labels = labels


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
        self._told: set[str] = set()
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
            self.tree.stage.change(tree_id(visit.node), role="conflict" if empty else "settled")
        self._locate(ROOT)
        self.view.set_edges(self.view.drawing.via, "plain")

    def _introduce(self) -> None:
        opened = {visit.node for visit in self.visits}
        for i in opened:
            self.tree.stage.change(tree_id(i), action=jump(f"node-{i}", f"Go to {self.tree.labels[i]}"))
        edge = as_drawn(self.view, [self.rooted.reference])
        self.pictures.plane("The graph between two poles", self._preview(ROOT)).light_edges(edge)
        self.view.light_edges(edge)
        self.tree.stage.light(tree_id(ROOT))
        *failed, k = self.budgets
        self.film.table.start("Budgets", "$k$", "climb")
        for budget in self.budgets:
            self.film.table.row(budget, str(budget), "finds nothing" if budget < k else "shown next")
        self.film.table.highlight(k)
        earlier = (
            f"A climb with $k$ = {failed[-1]} finds nothing (set the slider to watch it), "
            f"so we follow $k$ = {k}."
            if failed
            else f"We climb with the budget $k$ = {k}, the least that counting allows."
        )
        caption = (
            f"The SPQR-tree holds all embeddings. We hang it from the edge {arrows(*edge[0])}, and give each "
            f"node a table of the cheapest ways to embed and label its part. {earlier}"
        )
        self.film.step("climb", "climb", caption, anchor="climb")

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
        self.tree.stage.change(tree_id(node), role="current")
        plain = [c for c in children if c in self.tree.titles and c not in self._rows]
        for i in (i for c in plain for i in self.rooted.bottom_up(c) if i in self.tree.titles):
            self.tree.stage.change(tree_id(i), role="muted")
        self.film.table.start("Children", "", "poles", "rows")
        for c in children:
            poles = " ".join(map(name, self.rooted.branches[c].poles))
            rows = str(len(self._rows[c])) if c in self._rows else "1, plain"
            self.film.table.row(c, self.tree.titles.get(c, "edge"), poles, rows)
        if node == ROOT:
            whole = self.pictures.plane("The whole graph", self._preview(ROOT))
            whole.light_edges(as_drawn(whole, [self.rooted.reference]))
            line = "root"
            caption = (
                "At the root only the reference edge is missing. It goes on the right and closes one face. "
                "Then the face around the picture is closed too."
            )
        else:
            plane = self._preview(node)
            view = self.pictures.plane(f"The pertinent graph of {self.tree.titles[node]}", plane)
            self.pictures.boundaries(view, plane)
            line, rule = _RULES[self.rooted.branches[node].type]
            poles = together([name(v) for v in plane.poles])
            seen = "" if self._rows else " The rest of the graph sees only its two **half-boundaries**."
            caption = f"{self.tree.titles[node]} lies between the poles {poles}.{seen} {rule}"
        if plain:
            caption += (
                f" {self.tree.titles[plain[0]]} is **plain**: with no switch inside, it acts as one edge."
            )
        self.film.step("climb", line, caption, anchor=f"node-{node}")

    def _define(self, visit: Visit) -> None:
        """Explain what a row holds, before the first is made."""
        rows = visit.rounds[0].table.rows
        if visit.node == ROOT or not rows:
            return
        self.pictures.row("What a row records", next((r for r in rows if r in self.favoured), rows[0]))
        self.film.table.start("Symbols", "", "the two edges", "the angle")
        for symbol in ("σ", "τ", "σℓ", "τℓ"):
            edges = "leave the vertex" if symbol[0] == "σ" else "enter the vertex"
            angle = "must be small" if "ℓ" in symbol else "may be large"
            self.film.table.row(symbol, symbol_markup(symbol), edges, angle)
        caption = (
            "A row records each half-boundary's **signature**: a symbol for each angle that is not flat. A "
            "pole's **flag** is true if it is a switch whose large angle is still to be placed. We draw the "
            "poles at the bottom and the top, so arrows may point down."
        )
        self.film.step("climb", "climb", caption, anchor="signature")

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
            self._explain_drops(turn, rows)
        elif not partial:
            self._explain_drops(turn, rows)
        if not partial:
            self._rows[node] = rows
            if focus is not None:
                self._sum_up(visit, rows, self.tables.chosen(rows, focus))
        elif focus in self.favoured and focus is not None:
            self._list(own, rows, self.tables.chosen(rows, focus))
            self.film.step("climb", "climb", self._interim(node, own, turn))

    def _explain_drops(self, turn: Round, rows: list[Row[str]]) -> None:
        """Show each reason the first time that it applies, and all reasons for a table that stays empty."""
        drops = [(drop, face) for drop, face in turn.drops if drop.rival is None or drop.rival in rows]
        drops.sort(key=lambda entry: not _is_dearer(entry[0]))
        examples = {drop.reason: (drop, face) for drop, face in reversed(drops)}
        for reason in ("weight", "face-sum", "second-outer", "budget", "no-cheaper"):
            if reason in examples and (reason not in self._told or not rows):
                self._told.add(reason)
                self.dropped.tell(*examples[reason])

    def _list(self, own: str, rows: list[Row[str]], focus: Row[str]) -> None:
        self.pictures.row(self.tables.heading(focus), focus)
        self.tables.show(f"Table of {own}", rows, focus)
        self.film.table.highlight(self.tables.key(focus), 0)

    def _interim(self, node: int, own: str, turn: Round) -> str:
        size = counted(len(turn.table.rows), "row")
        if node == ROOT:
            return f"With the reference edge, the table {own} has {size}. Each still has one face to close."
        how = (
            "the next goes on top"
            if self.rooted.branches[node].type == "S"
            else "any other can go to the right"
        )
        return f"For {len(turn.table.children)} of the children the table {own} has {size}. Now {how}."

    def _sum_up(self, visit: Visit, rows: list[Row[str]], focus: Row[str]) -> None:
        own, drops = self.tree.titles[visit.node], sum(len(turn.drops) for turn in visit.rounds)
        if visit.node == ROOT:
            self._choose(rows, focus)
            return
        self._list(own, rows, focus)
        dropped = f" after {counted(drops, 'drop')}" if drops else ""
        costs = f"{rows[0].cost} to {rows[-1].cost}" if rows[-1].cost > rows[0].cost else str(rows[0].cost)
        if len(rows) == 1:
            sequel = "Nothing else about this part matters further up."
        elif len(self._rows) == 1:
            sequel = (
                "We cannot yet tell which signs the rest of the graph will need, so all stay. Choose a row "
                "to see its embedding."
            )
        else:
            used = ", which the best answer will use" if focus in self.favoured else ""
            sequel = f"Each looks different from outside. Shown is row {rows.index(focus) + 1}{used}."
        caption = f"{own} has **{counted(len(rows), 'row')}**{dropped}, at cost {costs}. {sequel}"
        self.film.step("climb", "climb", caption, anchor=f"table-{to_plain(own)}")

    def _choose(self, rows: list[Row[str]], focus: Row[str]) -> None:
        self.pictures.row(self.tables.heading(focus), focus)
        self.tables.show_whole(rows)
        self.film.table.highlight(self.tables.key(focus), 0)
        caption = (
            "All faces are closed, so each row is a whole upward embedding. The cheapest costs "
            f"**{rows[0].cost}**. Following the column “from” back down the tree gives its embedding."
        )
        self.film.step("climb", "root", caption, anchor="best")
