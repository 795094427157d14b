"""Instances for examples and for the Random button."""

from typing import Any, Literal

from upward.generators import random_st_graph
from upward_app.kit.lesson import Takes


def drawn(lists: str, places: str = "") -> dict[str, Any]:
    """Make an instance from successor lists, and from positions if the layout should not choose them.

    >>> drawn("s: a t; a: t", "s 0 0; a -1 1; t 0 2")["positions"]["a"]
    [-1.0, 1.0]
    """
    rows = (row.split(":") for row in lists.split(";"))
    instance: dict[str, Any] = {"successors": {u.strip(): heads.split() for u, heads in rows}}
    if places:
        triples = (place.split() for place in places.split(";"))
        instance["positions"] = {v: [float(x), float(y)] for v, x, y in triples}
    return instance


def random_instance(size: int, seed: int, density: float = 0.5) -> dict[str, Any]:
    """Return a random embedded planar st-graph."""
    return {"successors": random_st_graph(size, seed, density=density).successor_lists()}


def expected(takes: Takes) -> Literal["graph", "points", "numbers"]:
    """Tell the reader what bare numbers stand for in a lesson."""
    return takes if takes == "points" or takes == "numbers" else "graph"
