"""Hamiltonian paths, acyclic HP-completion and upward 2-page book embeddings.

After Mchedlidze and Symvonis, "Crossing-Optimal Acyclic HP-Completion for Outerplanar st-Digraphs" and
"Crossing-Free Acyclic Hamiltonian Path Completion for Planar st-Digraphs".
"""

from upward.hamiltonian.book import complete_order, completion_of_book
from upward.hamiltonian.completion import crossing_free_completion, hp_completion
from upward.hamiltonian.nfree import embedded_n
from upward.hamiltonian.polygons import polygon_decomposition
from upward.hamiltonian.rhombus import hamiltonian_path
from upward.hamiltonian.shapes import Book, Completion, Crossing, EmbeddedN, Free, Polygon, Rhombus
from upward.hamiltonian.table import Table, completion_table
from upward.hamiltonian.zigzag import two_per_face

__all__ = [
    "Book",
    "Completion",
    "Crossing",
    "EmbeddedN",
    "Free",
    "Polygon",
    "Rhombus",
    "Table",
    "complete_order",
    "completion_of_book",
    "completion_table",
    "crossing_free_completion",
    "embedded_n",
    "hamiltonian_path",
    "hp_completion",
    "polygon_decomposition",
    "two_per_face",
]
