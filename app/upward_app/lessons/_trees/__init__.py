"""What the lessons on SPQR-trees share."""

from collections.abc import Iterable, Sequence
from typing import Any

import networkx as nx

from upward_app.kit.graph_view import GraphView
from upward_app.layout.embedded import Pair


def graph_of(edges: str, places: str = "") -> dict[str, Any]:
    """Make an instance with one-letter names and no embedding.

    >>> graph_of("ab bc")
    {'edges': [['a', 'b'], ['b', 'c']]}
    """
    instance: dict[str, Any] = {"edges": [list(edge) for edge in edges.split()]}
    if places:
        spots = {v: [float(x), float(y)] for v, x, y in (place.split() for place in places.split(";"))}
        return {"vertices": list(spots), **instance, "positions": spots}
    return instance


def instance_of(graph: "nx.DiGraph[str]") -> dict[str, Any]:
    """Return a digraph as an instance."""
    return {"vertices": list(graph), "edges": [[u, v] for u, v in graph.edges]}


def as_drawn(view: GraphView, pairs: Iterable[Pair]) -> list[Pair]:
    """Turn each pair of neighbours the way that its edge points."""
    return [(u, v) if (u, v) in view.drawing.via else (v, u) for u, v in pairs]


def single_out(view: GraphView, pairs: Iterable[Pair], poles: Sequence[str] = ()) -> None:
    """Fade all but a part of the graph, and fill its poles, for one step."""
    edges = as_drawn(view, pairs)
    view.light_edges(view.drawing.via, "muted")
    view.light_vertices(view.drawing.at, "muted")
    view.light_edges(edges, "current")
    view.light_vertices((v for edge in edges for v in edge), "plain")
    view.light_vertices(poles, "current")
