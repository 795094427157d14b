"""Envelopes and directions among points at distinct heights, listed from the bottom up."""

from collections.abc import Iterable, Iterator, Sequence

from upward.geometry.exact import Point, cross

LEFT, RIGHT = 1, -1
"""A side is the sign that ``cross`` has for a point on that side of an upward ray."""


def envelope_steps(at: Sequence[Point], side: int) -> tuple[list[int], int]:
    """For each point, find the next on one side's envelope of itself and the points above it.

    That is the lowest point on its outermost ray. The top point gets itself. Also returns the number of
    orientation tests made, which is under 2n.

    >>> envelope_steps([(0, 0), (1, 1), (-3, 2), (3, 3)], RIGHT)[0]
    [1, 3, 3, 3]
    """
    top, tests = len(at) - 1, 0
    after = [top] * len(at)
    for a in range(top - 1, -1, -1):
        b = a + 1
        while b != top:
            tests += 1
            if side * cross(at[a], at[b], at[after[b]]) <= 0:
                break
            b = after[b]
        after[a] = b
    return after, tests


def envelope(at: Sequence[Point], among: Iterable[int], side: int) -> list[int]:
    """Return one side of the convex hull of some of the points, from the bottom up, collinear ones kept."""
    chosen = sorted(among)
    after, _ = envelope_steps([at[p] for p in chosen], side)
    chain = [0]
    while chain[-1] != len(chosen) - 1:
        chain.append(after[chain[-1]])
    return [chosen[i] for i in chain]


def directions(at: Sequence[Point], a: int) -> list[int]:
    """Give each point above point a an integer that grows from left to right and is equal along a ray.

    Two different slopes dx/dy differ by at least 1/h², where h is the greatest dy. Scaled by more than
    h², they still differ after rounding down, so the integers are exact.
    """
    ax, ay = at[a]
    shift = 2 * (at[-1][1] - ay).bit_length()
    return [((x - ax) << shift) // (y - ay) for x, y in at[a + 1 :]]


def _suspects(at: Sequence[Point]) -> Iterator[int]:
    """Yield the points that may be the lowest of three on a line, using floats only to rule some out.

    Division is correctly rounded, so equal slopes give equal floats. Up to 52 bits, differences of floats
    are exact too; past 1,000 bits a slope could overflow.
    """
    bits = max((c.bit_length() for point in at for c in point), default=0)
    quick: Sequence[tuple[float, float]] = [(float(x), float(y)) for x, y in at] if bits <= 52 else at
    for a, (ax, ay) in enumerate(quick[:-2]):
        if bits > 1000 or len({(x - ax) / (y - ay) for x, y in quick[a + 1 :]}) < len(at) - a - 1:
            yield a


def collinear_triple(at: Sequence[Point]) -> tuple[int, int, int] | None:
    """Return three points on one line, or None. O(n²) time.

    >>> collinear_triple([(0, 0), (1, 1), (-3, 2), (3, 3)])
    (0, 1, 3)
    """
    for a in _suspects(at):
        slopes = directions(at, a)
        if len(set(slopes)) < len(slopes):
            first: dict[int, int] = {}
            for c, slope in enumerate(slopes, a + 1):
                if first.setdefault(slope, c) != c:
                    return a, first[slope], c
    return None
