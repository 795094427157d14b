"""The reduction's points on a stage, with the paths that are drawn on them."""

from collections.abc import Sequence

from upward.errors import counted
from upward.pointsets import Reduction
from upward.pointsets.events import Chain
from upward_app.kit.point_view import point_id
from upward_app.lessons.reduction.places import places
from upward_app.scene.layer import Stage
from upward_app.scene.marks import HEIGHT, XY, Area, Line, Mark, Node, Text
from upward_app.scene.markup import subscript
from upward_app.scene.shapes import between, distance
from upward_app.scene.theme import Role

FIELD_WIDTH = 590
CLOSEST_DOTS = 3.2
"""Points nearer to each other than this are drawn as one line, so the marks do not grow with the numbers."""
_MOST_ON_STAGE = 4
"""With more regions than this, the spread-out picture outgrows its stage."""
_MOST_RAY_DOTS = 700


def _enlargement(built: Reduction, width: float) -> float:
    """Return the factor at which each region has room for its points and its numbers."""
    if len(built.segments) <= _MOST_ON_STAGE:
        return 1
    room = 56 if built.shape == "tree" else min(max(6 * built.target, 150), 420)
    return max(room * len(built.segments) / width, 1)


class Field:
    """Where a method takes ``lasting``, False means for the coming step only."""

    def __init__(self, stage: Stage, built: Reduction, *, to_scale: bool) -> None:
        self.stage, self.built = stage, built
        laid = places(built, stage.width, to_scale=to_scale)
        self._zoom = zoom = 1 if to_scale else _enlargement(built, stage.width)
        self.at = [(zoom * x, zoom * y) for x, y in laid.at]
        self._regions = [tuple((zoom * x, zoom * y) for x, y in corners) for corners in laid.regions]
        self._named = zoom > 1 or len(self._regions) <= _MOST_ON_STAGE
        if zoom > 1:
            stage.enlarge(zoom * stage.width, zoom * HEIGHT)
        self._sink = (len(self.at) - 1,) if built.shape == "paths" else ()
        self._radius = {p: min(5.0, 20 * zoom / len(built.doors)) for doors in built.doors for p in doors}
        few = sum(map(len, built.rays)) <= _MOST_RAY_DOTS
        for chain in (*(ray if few else ray[:1] for ray in built.rays), *built.segments):
            gap = distance(self.at[chain[0]], self.at[chain[1]]) if len(chain) > 1 else 20
            if gap >= CLOSEST_DOTS:
                self._radius |= dict.fromkeys(chain, min(0.33 * gap, 5.0))
        for p, label in zip((0, *self._sink), "st", strict=False):
            x, y = self.at[p]
            stage.put(point_id(p), Node(x, y, label, r=11))

    def _show(self, key: str, mark: Mark, lasting: bool) -> None:
        (self.stage.put if lasting else self.stage.flash)(key, mark)

    def has_dot(self, p: int) -> bool:
        return p in self._radius

    def points(self, chain: Chain, role: Role, *, lasting: bool = True) -> None:
        """Show some doors, or consecutive points of a ray or a segment, or both."""
        for p in filter(self.has_dot, chain):
            self._show(point_id(p), Node(*self.at[p], role=role, r=self._radius[p]), lasting)
        if dense := [p for p in chain if not self.has_dot(p)]:
            self._show(self._dense_id(chain), Line(self._corners(dense), role), lasting)

    @staticmethod
    def _dense_id(chain: Chain) -> str:
        return f"dense:{chain[0]}:{chain[-1]}"

    def _corners(self, chain: Sequence[int]) -> tuple[XY, ...]:
        """A chain bends at most at its first two points and its last."""
        return tuple(self.at[p] for p in (chain if len(chain) == 2 else (*chain[:2], chain[-1])))

    def ray(self, j: int) -> None:
        self.stage.put(f"ray:{j}", Line((self.at[0], self.at[self.built.rays[j][-1]]), "guide"))
        self.points(self.built.rays[j], "plain")

    def region(self, j: int) -> None:
        self.points(self.built.doors[j] + self.built.segments[j], "plain")
        if self.built.shape == "tree":
            self.stage.put(f"sight:{j}", Line((self.at[0], self.at[self.built.segments[j][-1]]), "guide"))

    def outline(self) -> None:
        """Shade and name the regions."""
        for j, corners in enumerate(self._regions):
            self.stage.put(f"region:{j}", Area(corners, "guide" if j % 2 else "added"))
            if self._named:
                self.stage.put(
                    f"name:{j}", Text(*self._name_place(j), f"R{subscript(j + 1)}", "guide", 15, italic=True)
                )
        self.stage.look_at_all()

    def _name_place(self, j: int) -> XY:
        corners = self._regions[j]
        if self.built.shape == "tree":
            x, y = between(corners[1], corners[2])
            return x, y + 10
        across = 0.8 if self._zoom == 1 else 0.5
        return between(corners[0], between(corners[1], corners[3], across), 1 - 0.16 / self._zoom)

    def shade(self, j: int, role: Role = "current") -> None:
        self.stage.light(f"region:{j}", role)
        self.look_at(j)

    def look_at(self, j: int) -> None:
        """In the coming step, show the part of a large picture round a region's points."""
        own = (self.at[p] for p in self.built.doors[j] + self.built.segments[j])
        self.stage.look_at((x + side * 40, y + side * 20) for x, y in own for side in (-1, 1))

    def path(self, chain: Chain, role: Role, *, lasting: bool = True, whole: bool = True) -> None:
        """Draw a path from the source through these points, and if it is ``whole``, on to any sink."""
        line = (self.at[0], *self._corners(chain), *(self.at[p] for p in self._sink if whole))
        self._show(f"path:{chain[0]}", Line(line, role), lasting)
        self.points(chain, role, lasting=lasting)

    def runs(self, j: int, numbers: Sequence[int]) -> list[Chain]:
        """Return the points that paths of these lengths take in a region, as far as there are any."""
        doors, segment, low, chains = self.built.doors[j][::-1], self.built.segments[j], 0, []
        for place, a in enumerate(numbers):
            chains.append(doors[place : place + 1] + segment[low : low + a])
            low += a
        return chains

    def label(self, chain: Chain, text: str, role: Role, *, lasting: bool = True) -> None:
        """Write a number beside a path's run of points."""
        run = chain if self._sink else chain[1:]
        x, y = between(self.at[run[0]], self.at[run[-1]])
        if self._sink:
            x, y = between((x - 12 * (len(run) == 1), y), self.at[-1], 0.08 / self._zoom)
        else:
            # The lowest run has the right door's edge on its right, and the others have that side free.
            lowest = any(chain[0] == doors[2] for doors in self.built.doors)
            x += (12 + 4 * len(text)) * (-1 if lowest else 1)
        if self._named:
            self._show(f"label:{chain[0]}", Text(x, y, text, role, 14, bold=True, halo=True), lasting)

    def misfit(self, j: int, numbers: Sequence[int], *, lasting: bool) -> str:
        """Draw three paths whose sum is not the target, and say in a clause what goes wrong."""
        spare, chains = self.built.target - sum(numbers), self.runs(j, numbers)
        for place, (a, chain) in enumerate(zip(numbers, chains, strict=True)):
            over = spare < 0 and place == 2
            role: Role = "conflict" if over else "source"
            self.path(chain, role, lasting=lasting, whole=not over)
            self.label(chain, f"{a + spare} of {a}" if over else str(a), role, lasting=lasting)
        if spare < 0:
            return f"{counted(-spare, 'vertex finds', 'vertices find')} no point"
        self.points(self.built.segments[j][-spare:], "conflict", lasting=lasting)
        return f"{counted(spare, 'point stays', 'points stay')} empty, too few for a fourth path"

    def release(self, chain: Chain) -> None:
        """Take back a run of points that was only being tried."""
        self.stage.drop(f"label:{chain[0]}")
        self.stage.drop(self._dense_id(chain))
        self.points(tuple(filter(self.has_dot, chain)), "plain")
