"""What the lessons on point sets share: the order of points, the two sides, and instances."""

from collections.abc import Callable, Iterable, Sequence
from itertools import combinations, pairwise
from typing import Any

from upward.embedding import Side
from upward.geometry.exact import ExactPoint, Point, to_grid
from upward.geometry.hull import LEFT, RIGHT, envelope

SIDES: tuple[Side, Side] = ("left", "right")
OTHER: dict[Side, Side] = {"left": "right", "right": "left"}

Generator = Callable[[int, int], list[Point]]
"""Makes points from their number and a seed."""

_DRAWS = 40
_LETTERS = "abcdefghijklmnopqruvwxyz"


def by_height(points: Sequence[ExactPoint]) -> list[int]:
    """Return the points' indices from the bottom up."""
    return sorted(range(len(points)), key=lambda i: points[i][1])


def edge(a: int, b: int) -> str:
    """Mark up an edge or a ray between two points."""
    return f"{a}\u00a0→\u00a0{b}"


def with_points(instance: dict[str, Any], points: Iterable[Point]) -> dict[str, Any]:
    return instance | {"points": [list(point) for point in points]}


def two_paths_graph(left: int, n: int) -> dict[str, Any]:
    """Return two paths from s to t with n vertices, of which the one first tried on the left has ``left``."""
    inner = list(_LETTERS[: n - 2]) if n - 2 <= len(_LETTERS) else [f"v{i + 1}" for i in range(n - 2)]
    paths = ["s", *inner[left - 2 :], "t"], ["s", *inner[: left - 2], "t"]
    return {"edges": [list(pair) for path in paths for pair in pairwise(path)]}


def envelope_lengths(points: Sequence[ExactPoint]) -> tuple[int, int]:
    """Count the points on the left and on the right side of the hull. A path needs as many vertices."""
    rising = sorted(to_grid(points), key=lambda point: point[::-1])
    left, right = (len(envelope(rising, range(len(rising)), side)) for side in (LEFT, RIGHT))
    return left, right


def columns(xs: Iterable[int]) -> list[Point]:
    """Return evenly rising points in these columns."""
    return [(10 * x, 20 * i) for i, x in enumerate(xs)]


def _gap(points: list[Point]) -> int:
    return min(((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 for a, b in combinations(points, 2)), default=0)


def roomy(generate: Generator, n: int, seed: int) -> list[Point]:
    """Generate points. A set small enough to be read is the least crowded of several."""
    if n > 24:
        return generate(n, seed)
    return max((generate(n, seed * _DRAWS + i) for i in range(_DRAWS)), key=_gap)
