"""Counts and lists of vertices, as a sentence has them."""

from collections.abc import Sequence

from upward.errors import counted
from upward_app.scene.markup import name, together


def some(count: int, noun: str, plural: str = "") -> str:
    """Count things, with "no" for 0.

    >>> some(0, "split"), some(1, "split"), some(2, "rhombus", "rhombi")
    ('no split', '1 split', '2 rhombi')
    """
    return counted(count, noun, plural or f"{noun}s") if count else f"no {noun}"


def few(phrases: Sequence[str], most: int = 5, word: str = "and") -> str:
    """Join phrases, and count those for which there is no room.

    >>> few("abc", word="or"), few("abcde", 3)
    ('a, b or c', 'a, b and 3 more')
    """
    kept = phrases if len(phrases) <= most else [*phrases[: most - 1], f"{len(phrases) - most + 1} more"]
    return together(kept, word)


def listed(vertices: Sequence[str], most: int = 5, word: str = "and") -> str:
    """Mark up vertices as "a, b and c"."""
    return few([name(v) for v in vertices], most, word)


def all_ready(vertices: Sequence[str]) -> str:
    """Say that two or more vertices are ready."""
    return f"{listed(vertices)} are {'both' if len(vertices) == 2 else 'all'} ready"
