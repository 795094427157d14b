"""The poly-line drawing against the straight-line drawing of networkx."""

from collections.abc import Iterator

import networkx as nx

import upward
from benchmarks._measure import Row, instance_of, time_ratio
from upward.generators import random_triangulation


def rows() -> Iterator[Row]:
    graph = random_triangulation(20_000)
    instance = instance_of(graph)
    embedding: nx.PlanarEmbedding[str] = nx.PlanarEmbedding()
    embedding.set_data({v: [*graph.successors[v], *reversed(graph.predecessors[v])] for v in graph.vertices})
    yield time_ratio(
        "polyline / networkx, 20,000 vertices",
        lambda: upward.solve("polyline", instance),
        lambda: nx.combinatorial_embedding_to_pos(embedding),
        0.7,
    )
