"""The SPQR-tree against the compiled one of passagemath-graphs."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from importlib import import_module

import upward
from benchmarks._measure import Instance, Row, instance_of, time_ratio
from upward.generators import random_triangulation
from upward.generators.biconnected import random_biconnected


def _compared(shape: str, instance: Instance) -> Row:
    sage = import_module("sage.all__sagemath_graphs")
    number: dict[str, int] = {}
    graph = sage.Graph([tuple(number.setdefault(v, len(number)) for v in edge) for edge in instance["edges"]])
    ours = partial(upward.solve, "spqr", instance)
    if Counter(kind for kind, _ in graph.spqr_tree()) != Counter(node["type"] for node in ours()["nodes"]):
        raise AssertionError("The two trees differ in their numbers of S-, P- and R-nodes.")
    return time_ratio(
        f"spqr / passagemath, {graph.size():,} edges, {shape}", ours, graph.spqr_tree, 1, rounds=2
    )


def rows() -> Iterator[Row]:
    yield _compared("many nodes", instance_of(random_biconnected(55_550)))
    yield _compared("one R-node", instance_of(random_triangulation(33_336), embedded=False))
