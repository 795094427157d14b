"""Why a combination of rows is not kept."""

from upward.completion.events import ROOT, FaceSwept, RowDropped, SwitchesCounted
from upward.completion.rows import Row, SignedFace, Tally
from upward.errors import counted
from upward.spqr import Plane, RootedTree
from upward.spqr.pieces import Piece
from upward_app.layout.embedded import faces_of
from upward_app.lessons.st_completion.angles import corners, is_flat
from upward_app.lessons.st_completion.faces import ask_kind, told
from upward_app.lessons.st_completion.outline import some_embedding
from upward_app.lessons.st_completion.pictures import between, outside, skeleton_face
from upward_app.lessons.st_completion.tables import Tables
from upward_app.scene.film import Answer
from upward_app.scene.markup import name, names, together

_VERDICTS = {
    "weight": "weight",
    "face-sum": "face sum",
    "second-outer": "two outer",
    "budget": "budget",
}


class Dropped:
    def __init__(self, tables: Tables, rooted: RootedTree[str], count: SwitchesCounted[str], k: int) -> None:
        self.tables, self.film, self.pictures = tables, tables.film, tables.pictures
        self.rooted, self.count, self.k = rooted, count, k

    def tell(self, drop: RowDropped[str], swept: FaceSwept[str] | None) -> None:
        # An R-node is given up before its sweep if no face can take a switch's large angle.
        if (
            swept is None
            and not drop.parts
            and drop.vertex is not None
            and drop.vertex in self.pictures.switches
        ):
            self._try_faces(drop, drop.vertex)
            return
        self.tables.start("Why a row is dropped")
        if drop.row is not None and drop.rival is not None:
            caption = self._no_cheaper(drop.row, drop.rival)
        else:
            for part in drop.parts[:6]:
                self.tables.add(part, "source")
            caption = self._unfit(drop, swept)
            if not drop.parts:
                self.film.table.start("Why a row is dropped", "", "reason")
            self.film.table.row("drop", "dropped", *[""] * (4 if drop.parts else 0), _VERDICTS[drop.reason])
            self.film.table.highlight("drop", None, "conflict")
        self.film.step("climb", "drop", caption, anchor=f"drop-{drop.reason}")

    def _try_faces(self, drop: RowDropped[str], v: str) -> None:
        plane, skeleton = self._plane(drop), self.rooted.branches[drop.node].around
        walks = [w for w in faces_of(plane.rotation) if v in w and sum(u in skeleton for u in w) > 2]
        self.film.table.start("Faces that could take the large angle", "", "signs", "sum")
        for i, walk in enumerate(walks[:4]):
            view = self.pictures.plane("A place for the large angle?", plane)
            at = tuple(corner[1] for corner in corners(walk) if not is_flat(view.drawing, corner))
            face = SignedFace("".join("+" if u == v else "-" for u in at), at, Tally())
            self.pictures.face(view, walk, face)
            ask_kind(self.film, face.word, at)
            self.pictures.face(view, walk, face, "conflict")
            self.film.table.row(i, names(walk, " "), "+ −", "0")
            self.film.table.highlight(i, 2, "conflict")
            other = name(next(u for u in at if u != v))
            caption = (
                f"The switch {name(v)} needs a large angle. In face {i + 1} of its {len(walks)}, the only "
                f"other sign is at {other}, which is no switch and so has −. The sum would be 0."
            )
            self.film.step("climb", "rigid", caption, anchor="homeless")
        self.pictures.plane("No place for the large angle", plane).set_vertices([v], "conflict")
        caption = (
            f"No face can take the large angle of {name(v)}, so it cannot weigh 2. The mirror image has the "
            "same faces, and the skeleton has no other embedding."
        )
        self.film.step("climb", "drop", caption, anchor="drop-weight")

    def _no_cheaper(self, row: Row[str], rival: Row[str]) -> str:
        self.tables.add(rival, "source")
        self.tables.add(row, "muted")
        self.pictures.row("A dropped row", row)
        price = f"costs {row.cost} instead of {rival.cost}" if row.cost > rival.cost else "is no cheaper"
        return (
            f"This embedding shows the outside just what {self.tables.name(rival)} does: the same signs and "
            f"the same poles. It {price}, so it is **dropped**. Forgetting such rows is what keeps the "
            "tables small."
        )

    def _kind(self, drop: RowDropped[str]) -> str:
        if drop.node == ROOT:
            return "P" if len(drop.parts) == 2 else "last"
        return self.rooted.branches[drop.node].type

    def _plane(self, drop: RowDropped[str]) -> Plane[str]:
        """Put the rows together as the program tried to."""
        kind, face = self._kind(drop), drop.face
        if kind == "R":
            return some_embedding(self.rooted, drop.node, {row.node: row for row in drop.parts})
        if kind == "last":
            return drop.parts[0].embedding()
        (u, w), v = drop.parts[0].poles, drop.parts[1].poles[1]
        if kind == "S":
            return Piece((u, v), drop.parts, {u: (0,), w: (0, 1), v: (1,)}, (), False).embedding()
        signs = dict(zip(face.at, face.word, strict=True)) if face else {}
        large = tuple((pole, i) for i, pole in enumerate((u, v)) if signs.get(pole) == "+")
        return Piece((u, v), drop.parts, {u: (0, 1), v: (1, 0)}, large, False).embedding()

    def _unfit(self, drop: RowDropped[str], swept: FaceSwept[str] | None) -> str:
        plane, kind, face = self._plane(drop), self._kind(drop), drop.face
        view = self.pictures.plane("A combination", plane)
        parts = [self.tables.name(part) for part in drop.parts[:3]]
        start = f"Try {together(parts)}." if parts else "Try one choice of large angles."
        if drop.vertex is not None:
            weight = self.pictures.around(view, plane, drop.vertex, "conflict")
            return f"{start} {self._weight(drop, drop.vertex, weight)} So this is **dropped**."
        walk: list[str] = []
        if face is not None:
            if swept is not None:
                walk = skeleton_face(plane, self.rooted.branches[drop.node].around, swept.vertices)
            else:
                walk = outside(plane) if kind == "last" else between(*drop.parts)
            self.pictures.face(view, walk, face)
        if face is not None and drop.reason == "face-sum":
            ask_kind(self.film, face.word, face.at)
            reason = f"The shaded face {told(face.word, face.at)}"
        elif drop.reason == "second-outer":
            if face is not None and not face.tally.outer:
                view, face = self.pictures.plane("A combination", plane), None
            self.pictures.outer_faces(view, plane)
            reason = "Two of the closed faces then sum to +2, but a drawing has only one outer face."
        else:
            assert drop.spent is not None
            reason = self._budget(*drop.spent)
            answers = [Answer("yes", False, reason), Answer("no", True, reason)]
            self.film.ask(
                f"Can this combination be part of a completion with {counted(self.k, 'edge')}?", answers
            )
        if face is not None:
            self.pictures.face(view, walk, face, "conflict")
        return f"{start} {reason} So this is **dropped**."

    def _weight(self, drop: RowDropped[str], v: str, weight: int) -> str:
        # In an R-node, a child that has no row yet is drawn in any embedding, which proves nothing.
        branch = self.rooted.branches[drop.node]
        sure = self._kind(drop) != "R" or all(self.rooted.branches[c].type == "Q" for c in branch.children)
        if weight > 2 and sure:
            return f"The marked angles at {name(v)} weigh {weight}, and a vertex may weigh only 2."
        return f"No labels for the open angles at {name(v)} bring its weight to exactly 2."

    def _budget(self, cost: int, sources: int, sinks: int) -> str:
        spare = {"source": len(self.count.sources) - 1 - sources, "sink": len(self.count.sinks) - 1 - sinks}
        noun = max(spare, key=spare.__getitem__)
        if spare[noun] <= 0:
            return f"The closed faces cost {cost} already, which is more than $k$ = {self.k}."
        return (
            f"The closed faces cost {cost}, and leave {counted(spare[noun], f'spare {noun}')} for later "
            f"edges. That makes at least {cost + spare[noun]}, which is more than $k$ = {self.k}."
        )
