"""Coordinates without rounding, and the predicates on them."""

import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from math import lcm
from numbers import Integral

from upward.errors import shown

Exact = int | Fraction
ExactPoint = tuple[Exact, Exact]
Point = tuple[int, int]

MAX_DIGITS = 400
"""The most digits, and the largest exponent, of a coordinate. Every float fits."""

_TOO_BIG = 10**MAX_DIGITS
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE]([+-]?[0-9]+))?")


def exact(value: object) -> Exact:
    """Read a number through its decimal digits. A string of digits carries what a float cannot.

    Raises
    ------
    ValueError
        If it is no finite number, or is past ``MAX_DIGITS``.

    Examples
    --------
    >>> exact(0.1), exact("2.0")
    (Fraction(1, 10), 2)
    """
    if isinstance(value, int | Integral) and not isinstance(value, bool):
        whole = int(value)
        if abs(whole) >= _TOO_BIG:
            raise ValueError(f"it has more than {MAX_DIGITS} digits")
        return whole
    if isinstance(value, Fraction):
        return value
    match = _DECIMAL.fullmatch(str(value)) if isinstance(value, float | Decimal | str) else None
    if match is None:
        raise ValueError(f"{shown(value)} is not a finite number")
    if len(match[0]) > MAX_DIGITS or abs(int(match[1] or 0)) > MAX_DIGITS:
        raise ValueError(f"it has more than {MAX_DIGITS} digits")
    numerator, denominator = Decimal(match[0]).as_integer_ratio()
    return numerator if denominator == 1 else Fraction(numerator, denominator)


def to_grid(points: Iterable[ExactPoint]) -> list[Point]:
    """Stretch each axis until all coordinates are integers. No order or orientation changes.

    >>> to_grid([(Fraction(1, 2), 1), (2, Fraction(1, 10))])
    [(1, 10), (4, 1)]
    """
    listed = list(points)
    sx = lcm(*{x.denominator for x, _ in listed})
    sy = lcm(*{y.denominator for _, y in listed})
    return [(x.numerator * (sx // x.denominator), y.numerator * (sy // y.denominator)) for x, y in listed]


def cross(a: Point, b: Point, c: Point) -> int:
    """Positive if c is left of the ray from a through b, negative if right, 0 if on its line."""
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
