"""Planarity with its evidence: an embedding of an st-graph, or a Kuratowski subgraph."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, repeat

from upward.embedding.arrays import Rows, integers
from upward.embedding.left_right import Pair, has_rotation, planar_rotation
from upward.embedding.numbered import numbered
from upward.embedding.stgraph import V
from upward.errors import TO_ST_GRAPH, InputError

MAX_WITNESS_STEPS = 2_000_000
"""The most edges, summed over all rounds and planarity tests, in the search for a Kuratowski subgraph."""

_SMALL = 200


def is_planar(heads: Mapping[V, Sequence[V]]) -> bool:
    """Test the graph with its directions ignored."""
    rows = numbered(heads).rows
    return has_rotation(zip(rows.owners(), rows.items, strict=True))


def find_successors(heads: Rows, source: int, sink: int) -> Rows | None:
    """Embed an acyclic graph with one source and one sink, with both on the outer face, if possible.

    One more vertex stands for the outer face. It is joined to all vertices, which gives an outerplanar
    embedding if there is one, and failing that to the source and the sink alone.
    """
    outside, tails = len(heads), heads.owners()

    def joined_to(vertices: Iterable[int]) -> dict[int, list[int]] | None:
        return planar_rotation(chain(zip(tails, heads.items, strict=True), zip(repeat(outside), vertices)))

    rotation = joined_to(range(outside)) if len(tails) <= max(2 * outside - 3, 0) else None
    rotation = rotation or joined_to((source, sink))
    if rotation is None:
        return None
    del rotation[outside]
    start, items = heads.start, heads.items[:]
    for u, neighbours in rotation.items():
        first, end = start[u], start[u + 1]
        if end - first > 1:
            above = set(items[first:end])
            around = [v for v in neighbours if v != outside or u == source]
            # Clockwise, the out-edges follow the in-edges in one run, from left to right.
            below = next(k for k, v in enumerate(around) if v not in above)
            items[first:end] = integers(v for v in around[below:] + around[:below] if v in above)
    return Rows(start, items)


def kuratowski_shape(edges: Iterable[tuple[V, V]]) -> str:
    """Name the graph of which the edges from ``kuratowski_edges`` are a subdivision."""
    return "K₅" if max(Counter(chain.from_iterable(edges)).values()) == 4 else "K₃,₃"


def not_planar(heads: Mapping[V, Sequence[V]], closing: tuple[V, V] | None = None) -> InputError:
    """Return the error for a graph that is not planar, or is not once the edge ``closing`` is added."""
    edges = [(u, v) for u, row in heads.items() for v in row]
    if closing is not None:
        edges.append(closing)
    witness = kuratowski_edges(edges)
    shape = kuratowski_shape(witness)
    message = f"The graph is not planar: it contains a subdivision of {shape}, so some edges must cross."
    if closing is not None:
        message = (
            f"The graph is planar, but not with {closing[0]} and {closing[1]} both on the outer face: with "
            f"an edge {closing[0]} → {closing[1]} it contains a subdivision of {shape}."
        )
    return InputError("not-planar", message, [list(edge) for edge in witness], TO_ST_GRAPH)


def kuratowski_edges(edges: Sequence[tuple[V, V]]) -> list[tuple[V, V]]:
    """Return the edges of a subdivision of K₅ or K₃,₃ in a graph that is not planar.

    networkx runs one planarity test for each edge. We drop edges in batches, which shrink only when
    they stop paying, and between rounds let one edge stand for each path without branches.
    While the graph is large, a round spares a spanning tree, since few other edges are needed with it.

    Raises
    ------
    InputError
        With code ``too-large``, past ``MAX_WITNESS_STEPS``.
    """
    number: dict[V, int] = {}
    pairs = [(number.setdefault(u, len(number)), number.setdefault(v, len(number))) for u, v in edges]
    # A simple graph with 3n − 5 edges is not planar, so a dense one can be cut short at once.
    simple = list({(min(p), max(p)): i for i, p in enumerate(pairs)}.items())[: 3 * len(number) - 5]
    paths = _smoothed((pair, [i]) for pair, i in simple)
    batches, steps = 2, len(edges)
    while True:
        count = len(paths)
        steps += count
        loose = _outside_tree(paths) if count > max(_SMALL, 4 * batches) else list(paths)
        size = max(len(loose) // batches, 1)
        if count > _SMALL and batches >= 8:
            # A long thin obstruction survives scattered losses, but not the loss of a whole stretch.
            loose = [pair for first in range(batches) for pair in loose[first::batches]]
        for start in range(0, len(loose), size):
            batch = set(loose[start : start + size])
            rest = {pair: path for pair, path in paths.items() if pair not in batch}
            if (steps := steps + len(rest)) > MAX_WITNESS_STEPS:
                raise _too_long(steps)
            if not has_rotation(rest):
                paths = rest
                if len(loose) < count and 4 * len(paths) <= 3 * count:
                    break
        if size == 1 and len(loose) == count:
            return [edges[i] for i in sorted(i for path in paths.values() for i in path)]
        paths = _smoothed(paths.items())
        if 4 * len(paths) > 3 * count:
            batches *= 2


def _too_long(steps: int) -> InputError:
    message = (
        "The graph is not planar, or not with its source and sink on the outer face, but the search for "
        f"the edges at fault passed its limit of {MAX_WITNESS_STEPS:,} steps."
    )
    return InputError("too-large", message, {"limit": MAX_WITNESS_STEPS, "size": steps, "what": "steps"})


def _outside_tree(pairs: Iterable[Pair]) -> list[Pair]:
    """Return the edges that a breadth-first forest leaves out, those furthest from the roots first."""
    around: dict[int, list[int]] = {}
    for a, b in pairs:
        around.setdefault(a, []).append(b)
        around.setdefault(b, []).append(a)
    parent: dict[int, int] = {}
    outside = []
    for root in around:
        queue = [] if root in parent else [root]
        parent.setdefault(root, root)
        for a in queue:
            for b in around[a]:
                if b not in parent:
                    parent[b] = a
                    queue.append(b)
                elif a < b != parent[a]:
                    outside.append((a, b))
    return outside[::-1]


def _smoothed(paths: Iterable[tuple[Pair, list[int]]]) -> dict[Pair, list[int]]:
    """Remove loops and vertices of degree 1 or 2. Each edge carries the original edges it stands for."""
    around: dict[int, dict[int, list[int]]] = {}
    for (a, b), path in paths:
        if a != b:
            around.setdefault(a, {})[b] = around.setdefault(b, {})[a] = path
    pending = list(around)
    while pending:
        v = pending.pop()
        if v not in around or len(around[v]) > 2:
            continue
        ends = around.pop(v)
        for w in ends:
            del around[w][v]
        pending.extend(ends)
        if len(ends) == 2:
            a, b = ends
            if b not in around[a]:
                shorter, longer = sorted(ends.values(), key=len)
                longer.extend(shorter)
                around[a][b] = around[b][a] = longer
    return {(a, b): path for a, row in around.items() for b, path in row.items() if a < b}
