"""The three kinds of part, as a key for the first step."""

from itertools import combinations, pairwise

from upward_app.layout.curves import bowed
from upward_app.lessons._trees import name_in_key
from upward_app.scene.layer import Stage
from upward_app.scene.marks import XY, Edge, Node

_PENTAGON = ((0, 52), (52, 14), (32, -46), (-32, -46), (-52, 14))
_TETRAHEDRON = ((0, 52), (56, -46), (-56, -46), (0, -12))
_KINDS: tuple[tuple[str, str, tuple[XY, ...], list[tuple[int, int, int]]], ...] = (
    ("S: series", "a cycle", _PENTAGON, [(i, j, 0) for i, j in pairwise((*range(5), 0))]),
    ("P: parallel", "a bundle", ((0, 50), (0, -50)), [(0, 1, depth) for depth in (-34, 0, 34)]),
    ("R: rigid", "triconnected", _TETRAHEDRON, [(i, j, 0) for i, j in combinations(range(4), 2)]),
)
"""A name, a shape, the corners, and the edges with how far each is bowed."""


def draw_shapes(stage: Stage) -> None:
    """Replace the stage's marks by a cycle, a bundle and a triconnected graph, one above the other."""
    stage.clear()
    stage.retitle("Three kinds of part")
    x = stage.width / 2 - 50
    for (kind, shape, corners, edges), y in zip(_KINDS, (375, 225, 75), strict=True):
        at = [(x + dx, y + dy) for dx, dy in corners]
        for i, point in enumerate(at):
            stage.put(f"{kind}:{i}", Node(*point, r=7))
        for i, j, depth in edges:
            via = bowed(at[i], at[j], depth) if depth else ()
            stage.put(f"{kind}:{i}:{j}:{depth}", Edge(f"{kind}:{i}", f"{kind}:{j}", via=via, arrow=False))
        name_in_key(stage, (x, y), kind, shape)
