"""The plainest test of a straight-line drawing: every edge against every other."""

from itertools import combinations


def _turn(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])


def is_upward_planar(edges, at):
    if len({tuple(p) for p in at.values()}) < len(at) or any(at[u][1] >= at[v][1] for u, v in edges):
        return False
    for u, v in edges:
        if any(at[u][1] < p[1] < at[v][1] and _turn(at[u], at[v], p) == 0 for p in at.values()):
            return False
    for first, second in combinations(edges, 2):
        a, b, c, d = (at[v] for v in (*first, *second))
        if _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0:
            return False
    return True
