"""Embedded planar st-graphs: how to get one, and its faces, dual and st-orderings."""

from upward.embedding.build import embed
from upward.embedding.faces import Dual, Face, dual, inner_faces
from upward.embedding.orders import st_ordering
from upward.embedding.stgraph import StGraph

__all__ = ["Dual", "Face", "StGraph", "dual", "embed", "inner_faces", "st_ordering"]
