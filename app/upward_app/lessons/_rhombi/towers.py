"""Random inputs for the lessons on st-Polygons."""

from typing import Any

from upward.generators.completions import random_outerplanar


def random_tower(size: int, seed: int) -> dict[str, Any]:
    """Return a random outerplanar st-graph."""
    return {"successors": random_outerplanar(size, seed, density=0.65).successor_lists()}
