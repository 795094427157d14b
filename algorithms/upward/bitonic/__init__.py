"""Bitonic st-orderings and upward poly-line drawings.

After Gronemann, "Bitonic st-orderings for Upward Planar Graphs".
"""

from upward.bitonic.ordering import Forbidden, bitonic_ordering
from upward.bitonic.polyline import Polyline, polyline_drawing
from upward.bitonic.splits import fewest_splits

__all__ = ["Forbidden", "Polyline", "bitonic_ordering", "fewest_splits", "polyline_drawing"]
