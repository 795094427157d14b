"""Ten times the vertices, with shuffled names and edges: how much more time and memory?"""

from collections.abc import Callable, Iterator
from functools import partial
from statistics import fmean

import upward
from benchmarks._measure import Instance, Job, Row, peak_megabytes, seconds, shuffled
from upward.generators import random_triangulation
from upward.generators.biconnected import random_biconnected
from upward.generators.completions import random_n_free, random_outerplanar

# An outerplanar graph has a bitonic ordering, so that task cannot stop early at a forbidden configuration.
INPUTS: list[tuple[str, str, Callable[[int], Instance]]] = [
    ("bitonic", "", lambda n: shuffled(random_outerplanar(n))),
    ("polyline", "", lambda n: shuffled(random_triangulation(n))),
    ("hamiltonian", "", lambda n: shuffled(random_outerplanar(n))),
    ("polygons", "", lambda n: shuffled(random_outerplanar(n))),
    ("hp-completion", "", lambda n: shuffled(random_outerplanar(n))),
    ("hp-completion", " (edges only)", lambda n: shuffled(random_outerplanar(n), embedded=False)),
    ("crossing-free", "", lambda n: shuffled(random_n_free(n))),
    ("spqr", "", lambda n: shuffled(random_biconnected(n))),
]


def growth(name: str, large: Job, small: Job) -> Row:
    """Return the median of five rounds, each of one large run between five small ones on either side.

    Both sizes then last about as long. The best of a few short runs would catch the machine's quickest
    moments, which no long run can.
    """
    rounds = []
    for _ in range(5):
        before, slow, after = (
            [seconds(small) for _ in range(5)],
            seconds(large),
            [seconds(small) for _ in range(5)],
        )
        rounds.append((slow, fmean(before + after)))
    slow, quick = sorted(rounds, key=lambda times: times[0] / times[1])[2]
    return Row(name, slow / quick, 15, f"{slow:.3f} s / {quick:.3f} s")


def rows() -> Iterator[Row]:
    for task, note, make in INPUTS:
        large, small = (partial(upward.solve, task, make(n)) for n in (100_000, 10_000))
        yield growth(f"{task}{note}, time at 100,000 / 10,000", large, small)
        more, less = peak_megabytes(large), peak_megabytes(small)
        yield Row(f"{task}{note}, memory", more / less, 12, f"{more:.1f} MB / {less:.1f} MB")
