"""Every small outerplanar st-graph, and what an order costs in one, by definition."""

from functools import cache
from itertools import combinations, pairwise

import networkx as nx

from support.graphs import _canonical, linear_extensions
from upward import embed


def _border(lists, index, source=0):
    path = [source]
    while lists[path[-1]]:
        path.append(lists[path[-1]][index])
    return path


@cache
def _shapes(n):
    """Each is a path, or a smaller graph with one more face on its right that hides no vertex."""
    found = {tuple((v + 1,) if v < n - 1 else () for v in range(n)): None}
    pending = [shape for size in range(2, n) for shape in _shapes(size)] + list(found)
    while pending:
        shape = pending.pop()
        left, right = set(_border(shape, 0)), _border(shape, -1)
        for (i, low), (j, high) in combinations(enumerate(right), 2):
            if (len(shape) == n and high in shape[low]) or not left.issuperset(right[i + 1 : j]):
                continue
            lists = [list(row) for row in shape] + [[] for _ in range(len(shape), n)]
            for u, v in pairwise([low, *range(len(shape), n), high]):
                lists[u].append(v)
            if (grown := _canonical(lists)) not in found:
                found[grown] = None
                pending.append(grown)
    return tuple(found)


def all_outerplanar(largest):
    """Yield every embedded outerplanar st-graph up to this size."""
    for n in range(1, largest + 1):
        for shape in _shapes(n):
            yield embed(successors={f"v{u}": [f"v{v}" for v in row] for u, row in enumerate(shape)})


def lists_of(text):
    """Read "s: a b; a: t; b: t"."""
    return {u.strip(): heads.split() for u, heads in (row.split(":") for row in text.split(";"))}


def graph_of(text):
    return embed(successors=lists_of(text))


def reach(graph):
    """Return each vertex's descendants, itself included."""
    digraph = graph.to_networkx()
    return {v: nx.descendants(digraph, v) | {v} for v in digraph}


def crossed_by(graph, a, b):
    """A line from border to border cuts the graph in two. It crosses the edges that join the parts."""
    borders = (_border(graph.successors, index, graph.source) for index in (0, -1))
    below = {v for path in borders for end in (a, b) if end in path for v in path[: path.index(end)]}
    return {(u, v) for u, v in graph.edges() if u in below and v not in below and v not in (a, b)}


def cost_of(graph, order):
    return sum(len(crossed_by(graph, a, b)) for a, b in pairwise(order) if b not in graph.successors[a])


def fewest(graph):
    return min(cost_of(graph, order) for order in linear_extensions(graph.successors))
