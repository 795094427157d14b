"""How one row of a table was made."""

from upward.completion.rows import Row
from upward.errors import counted
from upward_app.lessons.st_completion.faces import ask_cost, ask_kind, told
from upward_app.lessons.st_completion.outline import Round
from upward_app.lessons.st_completion.pictures import between, outside, skeleton_face
from upward_app.lessons.st_completion.tables import Tables, symbol_markup
from upward_app.scene.film import Answer
from upward_app.scene.markup import name, names, together

MOST_FACES = 3
_SYMBOLS = ("σ", "τ", "σℓ", "τℓ", "")


class Kept:
    """Each method tells one step, or for an R-node a few."""

    def __init__(self, tables: Tables) -> None:
        self.tables, self.film, self.pictures = tables, tables.film, tables.pictures

    def tell(self, row: Row[str], turn: Round) -> None:
        if row.step == "series":
            self._series(row)
        elif row.step == "rigid":
            self._rigid(row, turn)
        else:
            self._closing(row)

    def _inputs(self, row: Row[str]) -> None:
        self.tables.start("How a row is made")
        for part in self.tables.inputs(row.parts)[:6]:
            self.tables.add(part, "source")

    def _sum(self, row: Row[str]) -> str:
        terms = [part.cost for part in row.parts if part.step not in ("edge", "plain")]
        terms += [face.tally.cost for face in row.faces]
        return (
            f"{' + '.join(map(str, terms))} = " * (1 < len(terms) <= 6 and row.cost > 0) + f"**{row.cost}**"
        )

    def _series(self, row: Row[str]) -> None:
        x, y = row.parts
        w = x.poles[1]
        self._inputs(row)
        view = self.pictures.row(self.tables.heading(row), row, symbols=False)
        view.set_vertices([w], "current")
        symbol = next((s for s, v in row.signature(self.pictures.switches).left if v == w), "")
        reason = self._symbol_reason(row, symbol)
        answers = [Answer(symbol_markup(s) if s else "none", s == symbol, reason) for s in _SYMBOLS]
        if self.film.steps[-1].anchor != "poles":
            self.film.ask(
                f"Which symbol does {name(w)} get in the signature of the left half-boundary?", answers
            )
        self.pictures.signatures(view, row)
        self.tables.add(row, "current")
        caption = f"Stack {self.tables.name(y)} on {self.tables.name(x)}. {reason}"
        if symbol in ("σ", "τ"):
            side = "left" if (w, 0) in row.large else "right"
            caption += f" That may lie on either side, and this row puts it on the {side}."
        self.film.step("climb", "series", caption, anchor="series")

    def _symbol_reason(self, row: Row[str], symbol: str) -> str:
        w = row.parts[0].poles[1]
        if not symbol:
            return f"On the left, one edge enters {name(w)} and one leaves: a flat angle gets no symbol."
        edges = f"On the left, both edges {'leave' if symbol[0] == 'σ' else 'enter'} {name(w)}"
        if "ℓ" not in symbol:
            kind = "source" if symbol == "σ" else "sink"
            return f"{edges}, so it gets {symbol_markup(symbol)}. This {kind} needs a large angle."
        why = "has its large angle inside" if w in self.pictures.switches else "is no switch"
        return f"{edges}, but it {why}, so the angle can only be small: {symbol_markup(symbol)}."

    def _closing(self, row: Row[str]) -> None:
        face = row.faces[0]
        self._inputs(row)
        view = self.pictures.row(self.tables.heading(row), row)
        last = row.step == "root"
        self.pictures.face(view, outside(row.embedding()) if last else between(*row.parts), face)
        (ask_cost if face.tally.cost else ask_kind)(self.film, face.word, face.at)
        self.tables.add(row, "current")
        if last:
            start = "Both poles must now weigh 2, which fixes their last angles. The last face"
        else:
            x, y = map(self.tables.name, row.parts)
            start = f"Put {y} to the right of {x}. The face between them"
        caption = f"{start} {told(face.word, face.at)}"
        if face.tally.outer and not last:
            caption += " The final drawing will be this one turned inside out."
        if row.cost > face.tally.cost:
            caption += f" The row costs {self._sum(row)}."
        line = "root" if row.node < 0 else "parallel"
        self.film.step("climb", line, caption, anchor="last-face" if last else line)

    def _rigid(self, row: Row[str], turn: Round) -> None:
        closed = [face for face in turn.swept if face.side == "closed"]
        faces = sorted(enumerate(zip(closed, row.faces, strict=True)), key=lambda e: "+" not in e[1][1].word)
        heading = self.tables.heading(row)
        self._inputs(row)
        for i, (swept, face) in sorted(faces[:MOST_FACES], key=lambda entry: entry[0]):
            plane = row.embedding()
            view = self.pictures.plane(heading, plane)
            self.pictures.face(view, skeleton_face(plane, row.around, swept.vertices), face)
            (ask_cost if face.tally.cost else ask_kind)(self.film, face.word, face.at)
            caption = (
                f"Close face {i + 1} of {len(closed)}, on {names(swept.vertices, most=5)}. That leaves "
                f"{counted(swept.states, 'combination')} of rows and large angles. In this one, "
                f"the face {told(face.word, face.at)}"
            )
            self.tables.remark(f"face {i}", f"face\u00a0{i + 1}", "plain", face.tally.cost)
            self.film.table.highlight(f"face {i}")
            self.film.step("climb", "rigid", caption, anchor="rigid-face")
        self.pictures.row(heading, row)
        self.tables.add(row, "current")
        parts = [self.tables.name(part) for part in self.tables.inputs(row.parts)[:2]]
        using = f" with {together(parts)}" if parts else ""
        caption = (
            f"The faces on the left and the right stay open, and give the signatures. This choice{using} "
            f"costs {self._sum(row)}. Its mirror image is a row too, since the skeleton can be flipped."
        )
        self.film.step("climb", "rigid", caption, anchor="rigid")
