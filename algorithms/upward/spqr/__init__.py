"""SPQR-trees: the triconnected components of a biconnected graph, and all its planar embeddings."""

from upward.spqr.build import spqr_tree
from upward.spqr.pieces import Plane
from upward.spqr.rooted import Branch, RootedTree, root_tree
from upward.spqr.tree import SpqrNode, SpqrTree

__all__ = ["Branch", "Plane", "RootedTree", "SpqrNode", "SpqrTree", "root_tree", "spqr_tree"]
