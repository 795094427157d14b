"""Seeded inputs. Equal arguments give equal results, in CPython and in the browser."""

from upward.generators.biconnected import random_biconnected, random_incomplete_dag
from upward.generators.completions import random_n_free, random_narrow_dag, random_outerplanar
from upward.generators.points import convex_points, grid_points, random_points
from upward.generators.stgraphs import random_st_graph, random_triangulation, tight_family

__all__ = [
    "convex_points",
    "grid_points",
    "random_biconnected",
    "random_incomplete_dag",
    "random_n_free",
    "random_narrow_dag",
    "random_outerplanar",
    "random_points",
    "random_st_graph",
    "random_triangulation",
    "tight_family",
]
