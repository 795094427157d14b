"""Why the answer is no."""

from dataclasses import dataclass
from typing import Generic, Literal

from upward.embedding.stgraph import V
from upward.errors import InputError


@dataclass(frozen=True)
class Refusal(Generic[V]):
    """A "no", with a sentence for people and the part of the graph that causes it.

    Attributes
    ----------
    reason
        ``cycle``: ``vertices`` is a directed cycle. ``not-planar``: ``edges`` is a Kuratowski subgraph.
        ``not-upward``: ``edges`` is a block that is not upward planar, or the blocks that cannot be put
        together at the cut vertices in ``vertices``. ``switches``: ``vertices`` are more than k + 1 sources,
        or as many sinks. ``budget``: the graph is upward planar, but needs more than k edges.
    """

    reason: Literal["cycle", "not-planar", "not-upward", "switches", "budget"]
    message: str
    vertices: tuple[V, ...] = ()
    edges: tuple[tuple[V, V], ...] = ()

    def witness(self) -> dict[str, object]:
        """Return the vertices and edges as plain lists."""
        return {"vertices": list(self.vertices), "edges": [list(edge) for edge in self.edges]}

    def as_error(self) -> InputError:
        """Return the error for a task that needs an upward planar digraph."""
        if self.reason == "cycle":
            return InputError("cycle", self.message, list(self.vertices))
        if self.reason == "not-planar":
            return InputError("not-planar", self.message, self.witness()["edges"])
        return InputError("wrong-class", f"The graph is not upward planar. {self.message}", self.witness())
