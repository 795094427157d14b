"""Two paths with their points, for the examples and for Random."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import combinations, pairwise
from random import Random
from typing import Any

from upward.generators.points import convex_points, grid_points, random_points
from upward.geometry.exact import Point
from upward.geometry.hull import LEFT, RIGHT, envelope

_LETTERS = "abcdefghijklmnopqruvwxyz"


def two_paths(left: int, points: Sequence[Point]) -> dict[str, Any]:
    """Return an instance in which the path that is first tried on the left has ``left`` vertices in all."""
    count = len(points) - 2
    inner = list(_LETTERS[:count]) if count <= len(_LETTERS) else [f"v{i + 1}" for i in range(count)]
    paths = ["s", *inner[left - 2 :], "t"], ["s", *inner[: left - 2], "t"]
    edges = [list(edge) for path in paths for edge in pairwise(path)]
    return {"edges": edges, "points": [list(point) for point in points]}


def _spacing(points: Sequence[Point]) -> int:
    return min((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 for a, b in combinations(points, 2))


def _random(make: Callable[[int, int], list[Point]], size: int, seed: int) -> dict[str, Any]:
    """A small set is the roomiest of several. Two times in three, the paths are chosen to fit."""
    rng = Random(seed)
    points = make(size, seed)
    if size <= 30 and make is not convex_points:
        points = max((make(size, rng.randrange(10**9)) for _ in range(30)), key=_spacing)
    left, right = (len(envelope(points, range(size), side)) for side in (LEFT, RIGHT))
    length = rng.randint(left, size + 2 - right) if rng.randrange(3) else rng.randint(2, size)
    return two_paths(length if rng.randrange(4) else size + 2 - length, points)


KINDS = {
    "random": partial(_random, partial(random_points, general_position=True)),
    "convex": partial(_random, convex_points),
    "grid": partial(_random, partial(grid_points, general_position=True)),
}
