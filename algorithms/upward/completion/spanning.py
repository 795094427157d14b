"""Upward planarity: a digraph has it exactly when it spans a planar st-graph."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from upward.completion.blocks import UpwardTest
from upward.completion.complete import obstacle
from upward.completion.drawn import drawn_completion
from upward.completion.refusal import Refusal
from upward.completion.saturate import Saturation
from upward.completion.work import Work
from upward.embedding import StGraph, embed
from upward.embedding.stgraph import V
from upward.geometry.exact import ExactPoint


def spanned_st_graph(
    heads: Mapping[V, Sequence[V]], positions: Mapping[V, ExactPoint] | None = None
) -> StGraph[V] | Refusal[V]:
    """Return a planar st-graph with the same vertices and all these edges, though not the fewest more.

    If ``positions`` is an upward planar drawing, its embedding is kept and nothing is searched.
    """
    lists = drawn_completion(heads, positions) if heads and positions is not None else None
    if lists is None:
        edges = [(u, v) for u, row in heads.items() for v in row]
        found = obstacle(heads) or UpwardTest(list(heads), Work(len(edges))).run(edges)
        if isinstance(found, Refusal):
            return found
        lists = Saturation(found).successors()
    return embed(successors=lists)
