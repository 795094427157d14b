"""Ten times the vertices: how much more time and memory?"""

from collections.abc import Callable, Iterator
from functools import partial

import upward
from benchmarks._measure import Instance, Row, instance_of, peak_megabytes, time_ratio
from upward.generators import random_triangulation
from upward.generators.biconnected import random_biconnected
from upward.generators.completions import random_n_free, random_outerplanar

# An outerplanar graph has a bitonic ordering, so that task cannot stop early at a forbidden configuration.
INPUTS: dict[str, Callable[[int], Instance]] = {
    "bitonic": lambda n: instance_of(random_outerplanar(n)),
    "polyline": lambda n: instance_of(random_triangulation(n)),
    "polygons": lambda n: instance_of(random_outerplanar(n)),
    "hp-completion": lambda n: instance_of(random_outerplanar(n)),
    "crossing-free": lambda n: instance_of(random_n_free(n)),
    "spqr": lambda n: instance_of(random_biconnected(n)),
}


def rows() -> Iterator[Row]:
    for task, make in INPUTS.items():
        large, small = (partial(upward.solve, task, make(n)) for n in (100_000, 10_000))
        yield time_ratio(f"{task}, time at 100,000 / 10,000 vertices", large, small, 20, rounds=3)
        more, less = peak_megabytes(large), peak_megabytes(small)
        yield Row(f"{task}, memory", more / less, 12, f"{more:.1f} MB / {less:.1f} MB")
