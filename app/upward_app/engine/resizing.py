"""Keeping a planar st-graph as large as its point set, when a point is added or removed."""

from collections.abc import Container, Mapping, Sequence
from fractions import Fraction
from itertools import count
from string import ascii_lowercase

import networkx as nx

from upward import InputError, StGraph
from upward.embedding.build import embed_lists
from upward.formats.numerals import plain
from upward.geometry.exact import ExactPoint
from upward.instance import Instance
from upward_app.layout.curves import clearance
from upward_app.scene.marks import XY
from upward_app.scene.markup import printable
from upward_app.scene.trace import Json

GRAPH_KEYS = ("vertices", "edges", "successors", "positions")


def graph_part(data: Json) -> Json:
    """Return the keys of an instance that describe its graph."""
    return {key: data[key] for key in GRAPH_KEYS if key in data}


def fresh_name(taken: Container[str]) -> str:
    """Return the first of a, b, …, z, a1, b1, … that is free."""
    names = (f"{letter}{lap or ''}" for lap in count() for letter in ascii_lowercase)
    return next(v for v in names if v not in taken)


def resized(
    data: Json, instance: Instance, points: Sequence[XY], removed: int | None, result: Json
) -> tuple[Json, list[str]]:
    """Return the data with as many vertices as the stage now has ``points``, and a notice of what changed.

    If the old ``result`` has a drawing, the graph changes where the learner pointed at it. A graph that is
    refused anyway is left alone.
    """
    if len(points) == len(instance.heads):
        return data, []
    try:
        graph = instance.st_graph()
    except InputError:
        return data, []
    drawing: Mapping[str, int] = result.get("embedding") or next(iter(result.get("embeddings", ())), {})
    lists = {u: list(row) for u, row in (graph.successors if instance.successors else instance.heads).items()}
    positions = dict(instance.positions or {})
    if removed is None:
        change = _grow(graph, lists, positions, {v: points[p] for v, p in drawing.items()}, points[-1])
    else:
        gone = _spare_vertex(graph, next((v for v, p in drawing.items() if p == removed), None))
        lists, change = _shrink(graph, lists, gone)
    changed = {key: value for key, value in data.items() if key not in GRAPH_KEYS}
    if instance.successors or len(lists) == 1:
        changed["successors"] = lists
    else:
        changed["edges"] = [[u, v] for u, row in lists.items() for v in row]
    if all(v in positions for v in lists):
        changed["positions"] = {v: [plain(c) for c in positions[v]] for v in lists}
    return changed, [f"Each point needs a vertex, so {change}."]


def _grow(
    graph: StGraph[str],
    lists: dict[str, list[str]],
    positions: dict[str, ExactPoint],
    at: Mapping[str, XY],
    point: XY,
) -> str:
    """Put a new vertex on the edge drawn nearest to the point, or else on a shortest path."""
    new = fresh_name(lists)
    if len(graph) == 1:
        lists[graph.source], lists[new] = [new], []
        return f"the graph gained the edge {printable(graph.source)} → {new}"
    if at:
        u, v = min(graph.edges(), key=lambda edge: clearance(point, [at[v] for v in edge]))
    else:
        u, v = nx.shortest_path(graph.to_networkx(), graph.source, graph.sink)[-2:]
    lists[u][lists[u].index(v)], lists[new] = new, [v]
    if u in positions and v in positions:
        (x0, y0), (x1, y1) = positions[u], positions[v]
        positions[new] = Fraction(x0 + x1, 2), Fraction(y0 + y1, 2)
    return f"the edge {printable(u)} → {printable(v)} now passes through a new vertex, {new}"


def _spare_vertex(graph: StGraph[str], wanted: str | None) -> str:
    """Choose a vertex to lose, if possible one that only subdivides an edge: the wanted one, or else one
    on a longest path.
    """
    before, after = graph.predecessors, graph.successors
    depth = {graph.source: 0}
    for v in graph.vertices[1:]:
        depth[v] = 1 + max(depth[u] for u in before[v])

    def merit(v: str) -> tuple[bool, bool, int]:
        harmless = len(before[v]) == len(after[v]) == 1 and after[v][0] not in after[before[v][0]]
        return harmless, v == wanted, depth[v]

    return max(graph.vertices[1:-1] or [graph.sink], key=merit)


def _shrink(graph: StGraph[str], lists: dict[str, list[str]], gone: str) -> tuple[dict[str, list[str]], str]:
    """Merge a vertex into its last predecessor. No other path joins the two, so no cycle arises."""
    tails, heads = graph.predecessors[gone], lists.pop(gone)
    last = max(tails, key=graph.vertices.index)
    for u in tails:
        instead = heads if u == last else [last]
        lists[u] = list(dict.fromkeys(w for v in lists[u] for w in (instead if v == gone else [v])))
    if len(tails) == len(heads) == 1:
        return lists, f"the vertex {printable(gone)} was taken out of its path"
    merged = f"the vertex {printable(gone)} was merged into {printable(last)}"
    return embed_lists(lists).successor_lists(), merged
