"""Numbers as JSON carries them without rounding."""

from decimal import Decimal

from upward.errors import malformed
from upward.formats.decoding import fault_on
from upward.geometry.exact import Exact, exact

Plain = int | float | str


def digits(value: Exact) -> str:
    """Write a number in decimal, or raise ``malformed`` if its digits never end.

    >>> from fractions import Fraction
    >>> digits(Fraction(-1, 8)), digits(300)
    ('-0.125', '300')
    """
    if value.denominator == 1:
        return str(value.numerator)
    places = value.denominator.bit_length()
    scaled, rest = divmod(abs(value.numerator) * 10**places, value.denominator)
    if rest:
        raise malformed(f"The coordinate {value} cannot be written as a decimal.", key="coordinates")
    text = str(scaled).zfill(places + 1)
    return f"{'-' if value < 0 else ''}{text[:-places]}.{text[-places:].rstrip('0')}"


def plain(value: Exact) -> Plain:
    """Return an integer, a float whose ``repr`` is exactly the value, or else a string of digits.

    >>> from fractions import Fraction
    >>> plain(Fraction(1, 10)), plain(1 + Fraction(1, 10**20))
    (0.1, '1.00000000000000000001')
    """
    if value.denominator == 1:
        return value.numerator
    if abs(value.numerator) < value.denominator << 53:
        near = value.numerator / value.denominator
        if Decimal(repr(near)).as_integer_ratio() == value.as_integer_ratio():
            return near
    return digits(value)


def number_on(line: int, text: str) -> Exact:
    """Read a number that stands on a line of a file, or raise ``malformed``."""
    try:
        return exact(text.strip())
    except ValueError as fault:
        raise fault_on(line, f"a number cannot be read: {fault}") from None
