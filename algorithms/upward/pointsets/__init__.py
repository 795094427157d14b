"""Upward point-set embeddings, and monotone Hamiltonian cycles.

After Alegría et al., "Upward Pointset Embeddings of Planar st-Graphs".
"""

from upward.pointsets.cutset import largest_cutset
from upward.pointsets.cycles import Cycle, MonotoneCycles, monotone_cycles
from upward.pointsets.embeddings import Embeddings, upward_embeddings
from upward.pointsets.reduction import Reduction, reduce_three_partition
from upward.pointsets.solutions import DelayTrace
from upward.pointsets.two_paths import TwoPaths, two_paths_embedding

__all__ = [
    "Cycle",
    "DelayTrace",
    "Embeddings",
    "MonotoneCycles",
    "Reduction",
    "TwoPaths",
    "largest_cutset",
    "monotone_cycles",
    "reduce_three_partition",
    "two_paths_embedding",
    "upward_embeddings",
]
