"""Checks on st-completions and on the reasons for refusing one."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import networkx as nx

from upward.checks.orders import check_same_edges
from upward.checks.verdict import Check, unless

_Edges = Sequence[tuple[str, str]]


def check_completion(
    vertices: Sequence[str],
    edges: _Edges,
    added: _Edges,
    successors: Mapping[str, Sequence[str]],
    k: int | None,
) -> list[Check]:
    """The added edges give a planar st-graph that the lists embed. Only counting can show them fewest."""
    graph = _digraph(vertices, edges)
    sources, sinks = _switches(graph)
    times = Counter([*edges, *added])
    stale = ([u, v] for u, v in added if times[u, v] > 1 or u not in graph or v not in graph)
    checks = [
        unless("added edges are new", next(stale, None)),
        check_same_edges([*edges, *added], successors),
    ]
    if not all(check.passed for check in checks):
        return checks
    graph.add_edges_from(added)
    s, t = _switches(graph)
    checks.append(Check("no directed cycle", nx.is_directed_acyclic_graph(graph)))
    checks.append(unless("one source and one sink", None if len(s) == len(t) == 1 else s + t))
    if all(check.passed for check in checks):
        checks.append(Check("planar with s and t outside", _is_st_embedding(graph, successors, s[0], t[0])))
    if k is not None:
        checks.append(Check("within the budget", len(added) <= k))
    if len(added) == max(len(sources), len(sinks)) - 1:
        return [*checks, Check("no fewer edges remove the spare sources and sinks", True)]
    return [*checks, Check("at most one edge for each spare switch", len(added) <= len(sources + sinks) - 2)]


def _digraph(vertices: Sequence[str], edges: _Edges) -> "nx.DiGraph[str]":
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(vertices)
    graph.add_edges_from(edges)
    return graph


def _switches(graph: "nx.DiGraph[str]") -> tuple[list[str], list[str]]:
    return [v for v in graph if not graph.pred[v]], [v for v in graph if not graph.succ[v]]


def _is_st_embedding(
    graph: "nx.DiGraph[str]", successors: Mapping[str, Sequence[str]], s: str, t: str
) -> bool:
    """Order the in-edges as a leftmost depth-first search meets them, and apply Euler's formula."""
    below: dict[str, list[str]] = {v: [] for v in graph}
    stack = [(s, v) for v in reversed(successors.get(s, ()))]
    while stack:
        u, v = stack.pop()
        below[v].append(u)
        if len(below[v]) == 1:
            stack += [(v, w) for w in reversed(successors.get(v, ()))]
    # None is a vertex below s and above t. It keeps the two on one face.
    around: dict[str | None, list[str | None]] = {None: [s, t]}
    for v in graph:
        around[v] = [*successors.get(v, ()), *below[v][::-1], *[None] * (v in (s, t))]
    turn = {(w, v): (v, row[(i + 1) % len(row)]) for v, row in around.items() for i, w in enumerate(row)}
    faces = 0
    for dart in list(turn):
        faces += dart in turn
        while dart in turn:
            dart = turn.pop(dart)
    return s == t or (len(graph) + 1) - (graph.number_of_edges() + 2) + faces == 2


def check_refusal(
    vertices: Sequence[str], edges: _Edges, reason: str, witness: Mapping[str, Any], k: int | None
) -> list[Check]:
    """The witness shows what it can. ``not-upward`` and ``budget`` have no short proof in general."""
    graph, named = _digraph(vertices, edges), list(witness["vertices"])
    part = _digraph([], [(u, v) for u, v in witness["edges"]])
    inside = all(graph.has_edge(u, v) for u, v in part.edges)
    sources, sinks = _switches(graph)
    if reason == "cycle":
        closed = all(graph.has_edge(named[i - 1], v) for i, v in enumerate(named))
        return [Check("the witness is a directed cycle", bool(named) and closed)]
    if reason == "not-planar":
        return [Check("the witness is a subgraph that is not planar", inside and not nx.is_planar(part))]
    if reason == "switches":
        return [
            Check("more than k + 1 sources or sinks", k is not None and max(len(sources), len(sinks)) > k + 1)
        ]
    if reason == "budget":
        return [Check("k is less than the spare switches", k is not None and k < len(sources + sinks) - 2)]
    s, t = _switches(part)
    if len(s) == len(t) == 1:
        part.add_edge(s[0], t[0])
        return [Check("the witness has no embedding with s and t outside", inside and not nx.is_planar(part))]
    return [Check("the witness is a subgraph with a cycle", inside and bool(s) and not nx.is_forest(part))]
