"""The oracle: a search over added edges that knows nothing of faces, and graphs to ask it about."""

from itertools import combinations, permutations, product
from random import Random
from types import SimpleNamespace

import networkx as nx
import pytest


def minimum(graph):
    """The fewest edges that give a planar st-graph, or None. Some edge must serve each spare switch."""
    graph = graph.copy()
    sources, sinks = switches(graph)
    for budget in range(max(len(sources), len(sinks)) - 1, len(sources) + len(sinks) - 1):
        for s, t in product(sources, sinks):
            if (s != t or len(graph) == 1) and _completes(graph, s, t, budget):
                return budget
    return None


def switches(graph):
    return [v for v in graph if not graph.pred[v]], [v for v in graph if not graph.succ[v]]


def _completes(graph, s, t, budget):
    sources, sinks = switches(graph)
    if max(len(sources), len(sinks)) - 1 > budget or not nx.is_planar(nx.Graph([*graph.edges, (s, t)])):
        return False
    if len(sources) == len(sinks) == 1:
        return True
    if len(sources) >= len(sinks):
        v = next(v for v in sources if v != s)
        barred = {v, t, *nx.descendants(graph, v)}
        options = [(u, v) for u in graph if u not in barred]
    else:
        u = next(u for u in sinks if u != t)
        barred = {u, s, *nx.ancestors(graph, u)}
        options = [(u, v) for v in graph if v not in barred]
    for edge in options:
        graph.add_edge(*edge)
        found = _completes(graph, s, t, budget - 1)
        graph.remove_edge(*edge)
        if found:
            return True
    return False


def all_dags(largest):
    """Yield every acyclic orientation of every planar graph up to this size, once up to isomorphism."""
    for shape in nx.graph_atlas_g()[1:]:
        n = len(shape)
        if n > largest:
            return
        if not nx.is_planar(shape):
            continue
        symmetries = list(nx.isomorphism.GraphMatcher(shape, shape).isomorphisms_iter())
        seen = set()
        for rank in permutations(range(n)):
            edges = [(u, v) if rank[u] < rank[v] else (v, u) for u, v in shape.edges]
            if frozenset(edges) not in seen:
                seen.update(frozenset((f[u], f[v]) for u, v in edges) for f in symmetries)
                yield _digraph(n, edges)


def _digraph(n, edges):
    graph = nx.DiGraph()
    graph.add_nodes_from(map(str, range(n)))
    graph.add_edges_from((str(u), str(v)) for u, v in edges)
    return graph


def _planar_edges(n, rng, biconnected):
    shape = nx.cycle_graph(rng.sample(range(n), 3))
    for v in range(n):
        if v not in shape:
            a, b = rng.choice(list(shape.edges))
            shape.add_edges_from([(a, v), (v, b)] if biconnected or rng.random() < 0.6 else [(a, v)])
            if rng.random() < 0.4:
                shape.remove_edge(a, b)
    for u, v in rng.sample(list(combinations(range(n), 2)), rng.randrange(min(n, 4), n + 1) - 3):
        if nx.is_planar(nx.Graph([*shape.edges, (u, v)])):
            shape.add_edge(u, v)
    return [tuple(sorted(edge)) for edge in shape.edges]


def random_dag(n, seed, biconnected):
    """A planar DAG, often not upward planar. Unless biconnected, it tends to have cut vertices."""
    return _digraph(n, _planar_edges(n, Random(seed), biconnected))


def instance_of(graph):
    return {"vertices": list(graph), "edges": [list(edge) for edge in graph.edges]}


@pytest.fixture(scope="session")
def oracle():
    return SimpleNamespace(minimum=minimum, all_dags=all_dags, random_dag=random_dag, instance_of=instance_of)
