"""Every small embedded planar st-graph, and Hypothesis strategies for larger ones."""

from functools import cache
from itertools import combinations, pairwise

from hypothesis import strategies as st

from upward.generators import random_st_graph, random_triangulation


def _canonical(lists):
    """Number the vertices as a leftmost depth-first search from 0 meets them."""
    number, stack = {}, [0]
    while stack:
        v = stack.pop()
        if v not in number:
            number[v] = len(number)
            stack.extend(reversed(lists[v]))
    return tuple(tuple(number[w] for w in lists[v]) for v in number)


@cache
def _shapes(n):
    """Each graph is a path, or a smaller graph with one more face along its right border."""
    found = {tuple((v + 1,) if v < n - 1 else () for v in range(n)): None}
    pending = [shape for size in range(2, n) for shape in _shapes(size)] + list(found)
    while pending:
        shape = pending.pop()
        border = [0]
        while shape[border[-1]]:
            border.append(shape[border[-1]][-1])
        for low, high in combinations(border, 2):
            if len(shape) == n and high in shape[low]:
                continue
            lists = [list(row) for row in shape] + [[] for _ in range(len(shape), n)]
            for u, v in pairwise([low, *range(len(shape), n), high]):
                lists[u].append(v)
            grown = _canonical(lists)
            if grown not in found:
                found[grown] = None
                pending.append(grown)
    return tuple(found)


def all_successor_lists(largest):
    """Yield the successor lists, with string names, of every embedded planar st-graph up to this size."""
    for n in range(1, largest + 1):
        for shape in _shapes(n):
            yield {f"v{u}": [f"v{v}" for v in row] for u, row in enumerate(shape)}


def edges_of(lists):
    return [(u, v) for u, row in lists.items() for v in row]


def linear_extensions(lists):
    """Yield every topological order of a small digraph."""
    vertices = list(dict.fromkeys([*lists, *(v for _, v in edges_of(lists))]))
    before = {v: {u for u, row in lists.items() if v in row} for v in vertices}
    stack = [[]]
    while stack:
        order = stack.pop()
        if len(order) == len(vertices):
            yield order
        placed = set(order)
        stack.extend([*order, v] for v in vertices if v not in placed and before[v] <= placed)


def st_graphs(largest=40):
    """A strategy for embedded planar st-graphs, from sparse to triangulated."""
    seeds = st.integers(0, 10**6)
    densities = st.sampled_from([0.0, 0.3, 0.6, 1.0])
    return st.one_of(
        st.builds(random_st_graph, st.integers(1, largest), seeds, density=densities),
        st.builds(random_triangulation, st.integers(3, largest), seeds),
    )
