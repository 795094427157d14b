"""st-completion with a fixed budget, on ten times the vertices."""

from collections.abc import Iterator
from functools import partial

import upward
from benchmarks._measure import Instance, Row, instance_of, time_ratio
from upward.generators.biconnected import random_incomplete_dag


def _complete(instances: list[Instance]) -> None:
    for instance in instances:
        if not upward.solve("st-completion", instance, k=4)["exists"]:
            raise AssertionError("Each of these graphs has a completion with four edges.")


def rows() -> Iterator[Row]:
    large, small = (
        partial(_complete, [instance_of(random_incomplete_dag(n, 4, seed)) for seed in range(3)])
        for n in (6_000, 600)
    )
    yield time_ratio("st-completion at k = 4, time at 6,000 / 600 vertices", large, small, 20, rounds=3)
