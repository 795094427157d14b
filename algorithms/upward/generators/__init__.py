"""Seeded inputs. Equal arguments give equal results, in CPython and in the browser."""

from upward.generators.stgraphs import random_st_graph, random_triangulation, tight_family

__all__ = ["random_st_graph", "random_triangulation", "tight_family"]
