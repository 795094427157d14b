"""What a reader has found so far, and the rules that all formats share in making an instance of it."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, Literal

from upward.errors import counted, listing, require_at_most, shown
from upward.formats.decoding import fault_on
from upward.formats.limits import MAX_BYTES, MAX_LABEL
from upward.formats.numerals import plain
from upward.geometry.exact import Exact, ExactPoint
from upward.instance import FORMAT, MAX_EDGES, MAX_POINTS, MAX_VERTICES

Expect = Literal["graph", "points", "numbers"] | None


@dataclass
class Draft:
    """A graph under the ids of its file.

    Attributes
    ----------
    labels
        Each id, in order, with its visible label if it has one.
    places
        Centres, with y growing upward.
    upright
        Whether the drawing is to be kept even if all its edges point down.
    extras
        Keys of the instance that are already in their final form.
    """

    notices: list[str] = field(default_factory=list)
    labels: dict[str, str | None] = field(default_factory=dict)
    edges: list[tuple[str, str]] = field(default_factory=list)
    places: dict[str, ExactPoint] = field(default_factory=dict)
    upright: bool = False
    extras: dict[str, Any] = field(default_factory=dict)
    spent: int = 0

    def spend(self, characters: int) -> None:
        """Count the text given to a vertex, since one default in a small file can apply to very many."""
        self.spent += characters
        require_at_most(self.spent, MAX_BYTES, "characters in labels")

    def vertex(self, key: str) -> None:
        """Add a vertex unless it is there."""
        if key not in self.labels:
            self.labels[key] = None
            require_at_most(len(self.labels), MAX_VERTICES, "vertices")

    def label(self, key: str, text: str) -> None:
        """Name a vertex by its visible label, on one line. A blank label leaves it its id."""
        require_at_most(len(text), MAX_LABEL, "characters in a label")
        self.spend(len(text))
        self.labels[key] = None if text == key else " ".join(text.split()) or None

    def edge(self, tail: str, head: str) -> None:
        """Add an edge and its ends."""
        self.vertex(tail)
        self.vertex(head)
        self.edges.append((tail, head))
        require_at_most(len(self.edges), MAX_EDGES, "edges")

    def point(self, x: Exact, y: Exact) -> None:
        """Add a point to the point set."""
        points = self.extras.setdefault("points", [])
        points.append([plain(x), plain(y)])
        require_at_most(len(points), MAX_POINTS, "points")

    def direction(self, directed: bool | None) -> None:
        """Say how edges were directed, unless the file itself calls them directed."""
        if self.edges and not directed:
            cause = "states no direction" if directed is None else "has undirected edges"
            self.notices.append(f"The file {cause}; each edge was directed from its first end to its second.")

    def groups(self, count: int) -> None:
        """Say what became of yEd's group nodes, if there are any."""
        if count:
            self.notices.append(
                f"The file has {counted(count, 'group')}. Each is a vertex beside its members."
            )

    def require_declared(self, line: int, *ends: str) -> None:
        """Raise ``malformed`` if the edge on a line has an end that is no vertex."""
        for end in ends:
            if end not in self.labels:
                raise fault_on(line, f"an edge touches {shown(end)}, but no node has that id")

    def instance(self) -> dict[str, Any]:
        """Return the instance, adding a notice for each thing that is merged or changed."""
        instance: dict[str, Any] = {"format": FORMAT}
        if self.labels:
            names = self._names()
            instance["vertices"] = list(names.values())
            instance["edges"] = [[names[u], names[v]] for u, v in self._distinct_edges(names)]
            if self.places:
                up = self._upward_sign()
                places = self.places.items()
                instance["positions"] = {names[v]: [plain(x), plain(up * y)] for v, (x, y) in places}
        return instance | self.extras

    def _names(self) -> dict[str, str]:
        names = {key: label or key for key, label in self.labels.items()}
        taken = set(names.values())
        if len(taken) == len(names):
            return names
        copies: Counter[str] = Counter()
        renamed = []
        for key, name in names.items():
            copies[name] += 1
            if copies[name] > 1:
                while (fresh := f"{name} ({copies[name]})") in taken:
                    copies[name] += 1
                names[key] = fresh
                renamed.append(shown(fresh))
        self.notices.append(f"Vertices that share a label were kept apart by a number: {listing(renamed)}.")
        return names

    def _distinct_edges(self, names: dict[str, str]) -> list[tuple[str, str]]:
        copies = Counter(self.edges)
        if surplus := len(self.edges) - len(copies):
            repeated = [f"{names[u]} → {names[v]}" for (u, v), count in copies.items() if count > 1]
            self.notices.append(f"Merged {counted(surplus, 'repeated edge')}: {listing(repeated)}.")
        return list(copies)

    def _upward_sign(self) -> int:
        """Return -1 for a drawing whose edges all point down, since its mirror image is an upward one."""
        if self.upright or not self.edges:
            return 1
        if missing := len(self.labels) - len(self.places):
            self.notices.append(f"No position is given for {counted(missing, 'vertex', 'vertices')}.")
            return 1
        if any(self.places[u][1] <= self.places[v][1] for u, v in self.edges):
            return 1
        self.notices.append("All edges pointed down, so the drawing was flipped. Left and right are kept.")
        return -1
