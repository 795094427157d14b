"""Short vertex names for generated graphs."""

from collections.abc import Mapping, Sequence

from upward.embedding import StGraph, embed
from upward.errors import malformed, require_at_most, shown
from upward.instance import MAX_VERTICES

_LETTERS = "abcdefghijkmnpqruvwxyz"


def require_size(n: object, least: int) -> None:
    """Raise ``malformed`` or ``too-large`` unless n is a size that a generator can make."""
    if isinstance(n, bool) or not isinstance(n, int) or n < least:
        raise malformed(f"The size must be a whole number, {least} or more, not {shown(n)}.", key="size")
    require_at_most(n, MAX_VERTICES, "vertices")


def short_names(count: int) -> list[str]:
    """Return letters while they last (never s, t, l or o), and numbers for more."""
    return list(_LETTERS[:count]) if count <= len(_LETTERS) else [str(i + 1) for i in range(count)]


def named(successors: Mapping[int, Sequence[int]]) -> StGraph[str]:
    """Embed numbered successor lists, and call the vertices s, a, b, …, t from the bottom up."""
    graph = embed(successors=successors)
    level: dict[int, int] = {}
    for v in graph.vertices:
        level[v] = 1 + max((level[u] for u in graph.predecessors[v]), default=0)
    rising = sorted(graph.vertices, key=level.__getitem__)
    name = dict(zip(rising, ["s", *short_names(max(len(rising) - 2, 0)), "t"], strict=False))
    return embed(successors={name[u]: [name[v] for v in graph.successors[u]] for u in rising})
