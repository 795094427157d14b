"""The events of one climb, sorted by the table that they belong to."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from upward.completion.events import FaceSwept, NodeEntered, RowDropped, TableBuilt
from upward.completion.rows import Row
from upward.spqr import Plane, RootedTree
from upward.spqr.pieces import Piece


@dataclass
class Round:
    """One table with what led to it. In an R-node, each drop has the face at which it happened."""

    table: TableBuilt[str]
    drops: list[tuple[RowDropped[str], FaceSwept[str] | None]]
    swept: list[FaceSwept[str]]


@dataclass
class Visit:
    """A node that is not plain, or the root, with its tables. The last is the node's own."""

    node: int
    rounds: list[Round] = field(default_factory=list)


def visits(events: Sequence[object]) -> Iterator[Visit]:
    """Group the events of one climb."""
    visit = None
    drops: list[tuple[RowDropped[str], FaceSwept[str] | None]] = []
    swept: list[FaceSwept[str]] = []
    for event in events:
        if isinstance(event, NodeEntered) and not event.plain:
            visit = Visit(event.node)
        elif isinstance(event, RowDropped):
            drops.append((event, None))
        elif isinstance(event, FaceSwept):
            swept.append(event)
            drops = [(drop, face or event) for drop, face in drops]
        elif isinstance(event, TableBuilt) and visit is not None:
            visit.rounds.append(Round(event, drops, swept))
            drops, swept = [], []
            if event.final:
                yield visit
                visit = None


def lineage(best: Row[str] | None) -> set[Row[str]]:
    """Return the rows that the best one was made from, itself included."""
    rows = [] if best is None else [best]
    for row in rows:
        rows += row.parts
    return set(rows)


def some_embedding(rooted: RootedTree[str], node: int, chosen: Mapping[int, Piece[str]]) -> Plane[str]:
    """Embed a pertinent graph: some nodes as chosen, and the others as the tree has them."""
    pieces: dict[int, Piece[str]] = {}
    for i in rooted.bottom_up(node):
        branch = rooted.branches[i]
        parts = [pieces[child] for child in branch.children]
        pieces[i] = chosen.get(i) or Piece(branch.poles, parts, branch.around, (), False)
    return pieces[node].embedding()
