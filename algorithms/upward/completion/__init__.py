"""Completing a digraph to a planar st-graph, and upward planarity.

After Khazaliya, Kindermann, Liotta, Montecchiani and Simonov, "The st-Planar Edge Completion Problem is
Fixed-Parameter Tractable".
"""

from upward.completion.complete import Completion, st_completion
from upward.completion.planarity import upward_planarity
from upward.completion.refusal import Refusal

__all__ = ["Completion", "Refusal", "st_completion", "upward_planarity"]
