"""The kinds of point sets that Random offers."""

from collections.abc import Callable
from itertools import combinations

from upward.generators.points import convex_points, grid_points, random_points
from upward.geometry.exact import Point

_DRAWS = 40


def _gap(points: list[Point]) -> int:
    return min(((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 for a, b in combinations(points, 2)), default=0)


def scattered(n: int, seed: int) -> list[Point]:
    """Return random points. A set small enough to be read is the least crowded of several."""
    if n > 24:
        return random_points(n, seed)
    return max((random_points(n, seed * _DRAWS + i) for i in range(_DRAWS)), key=_gap)


KINDS: dict[str, Callable[[int, int], list[Point]]] = {
    "Scattered": scattered,
    "Convex": convex_points,
    "On a grid": grid_points,
}
