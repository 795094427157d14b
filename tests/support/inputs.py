"""Seeded inputs of every shape that a lesson may be given, most of which it can take."""

from itertools import combinations, pairwise
from random import Random

import upward
from upward import generators
from upward.instance import Instance

NAMES = ["s", "t", "a b", "<b>", "$x$", "**", "50%", "a_1", "é", "节点", "x" * 40, "0", "v:1", "a>b", "\\"]


def _graph(rng, n):
    kind = rng.randrange(7)
    if kind >= 4:
        density = rng.choice([1.0, 1.4, 2.0]) * 2 / max(n, 2)
        edges = [pair for pair in combinations(range(n), 2) if rng.random() < density]
        edges = [pair[::-1] if kind == 6 and rng.random() < 0.2 else pair for pair in edges]
        return {"vertices": list(map(str, range(n))), "edges": [list(map(str, pair)) for pair in edges]}
    make = [generators.random_st_graph, generators.random_outerplanar, generators.random_triangulation][
        kind % 3
    ]
    made = make(max(n, 3) if kind else n, rng.randrange(10**6))
    lists = made.successor_lists()
    graph = {"vertices": list(made.vertices), "edges": [[u, v] for u, row in lists.items() for v in row]}
    if kind == 3:  # An upward drawing, with some edges gone.
        drawing = upward.solve("polyline", graph)
        edges = [edge for edge in graph["edges"] if edge not in drawing["splits"] and rng.random() < 0.8]
        return {"vertices": list(drawing["positions"]), "edges": edges, "positions": drawing["positions"]}
    return {"successors": lists} if lists and rng.random() < 0.6 else graph


def _two_paths(rng, n):
    cut = rng.randrange(1, max(n - 1, 2))
    paths = [[0, *range(1, cut), n - 1], [0, *range(cut, n - 1), n - 1]]
    return {"edges": [[str(u), str(v)] for path in paths for u, v in pairwise(path)]}


def _renamed(value, names):
    if isinstance(value, dict):
        return {names.get(key, key): _renamed(item, names) for key, item in value.items()}
    if isinstance(value, list):
        return [_renamed(item, names) for item in value]
    return names.get(value, value) if isinstance(value, str) else value


def any_input(lesson, seed):
    """Return an instance and options."""
    rng = Random(seed)
    n = rng.choice([1, 2, 3, 4, 4, 5, 5, 6, 6, 7, 8, 9, 11])
    options = {key: rng.choice(list(control.values.values())) for key, control in lesson.controls.items()}
    if lesson.takes == "numbers":
        low = rng.randrange(1, 6)
        numbers = [low + rng.randrange(1 + low // 2) for _ in range(3 * rng.randrange(1, 4))]
        return {"numbers": numbers}, options
    instance = {}
    if "graph" in lesson.takes:
        instance = _two_paths(rng, max(n, 3)) if "points" in lesson.takes and seed % 2 else _graph(rng, n)
        vertices = list(Instance.parse(instance).vertices)
        n = len(vertices)
        if rng.random() < 0.15 and "positions" not in instance:
            instance["positions"] = {v: [rng.randrange(3), rng.randrange(3)] for v in vertices}
        if rng.random() < 0.25:
            instance = _renamed(instance, dict(zip(vertices, rng.sample(NAMES, n), strict=True)))
    if "points" in lesson.takes:
        columns, unit = rng.choice([1, 3, 1000, 1000]), rng.choice([1, 1, 0.125, 10**20])
        instance["points"] = [[rng.randrange(columns) * unit, y] for y in rng.sample(range(3 * n), n)]
    return instance, options
