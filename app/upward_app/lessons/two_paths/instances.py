"""Two paths with their points, for the examples and for Random."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from upward.generators import convex_points, grid_points, random_points
from upward.generators.dice import Dice
from upward.geometry.exact import Point
from upward_app.kit.point_sets import Generator, envelope_lengths, roomy, two_paths_graph, with_points


def two_paths(left: int, points: Sequence[Point]) -> dict[str, Any]:
    """Return an instance in which the path that is first tried on the left has ``left`` vertices in all."""
    return with_points(two_paths_graph(left, len(points)), points)


def _random(generate: Generator, size: int, seed: int) -> dict[str, Any]:
    """The paths fit, and tend to be alike. For every third seed one is just too short, if it can be."""
    rng, points = Dice(seed), generate(size, seed)
    left, right = envelope_lengths(points)
    length = (rng.randint(left, size + 2 - right) + rng.randint(left, size + 2 - right)) // 2
    if seed % 3 == 0:
        length = max(min(left, right) - 1, 2)
    return two_paths(length if rng.randrange(4) else size + 2 - length, points)


KINDS = {
    "scattered": partial(_random, partial(roomy, partial(random_points, general_position=True))),
    "convex": partial(_random, convex_points),
    "on a grid": partial(_random, partial(roomy, partial(grid_points, general_position=True))),
}
