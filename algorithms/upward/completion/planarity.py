"""The upward planarity test, with a drawing as its certificate."""

from __future__ import annotations

import networkx as nx

from upward.bitonic.polyline import Polyline, spanning_drawing
from upward.completion.refusal import Refusal
from upward.completion.spanning import spanned_st_graph
from upward.embedding.build import heads_of
from upward.embedding.stgraph import V


def upward_planarity(graph: nx.DiGraph[V]) -> Polyline[V] | Refusal[V]:
    """Return an upward planar drawing of any digraph, or the reason why it has none.

    This is the program of ``st_completion`` with each word cut down to its sum and with no costs, run on
    each block. It is exponential only in the P-nodes and R-nodes that hold many sources and sinks. A "yes"
    is proved by its drawing. A "no" at a cut vertex rests on a rule that is tested, but not proved.

    Raises
    ------
    InputError
        ``malformed`` for an empty graph, and ``too-large`` past the limit on steps.

    Examples
    --------
    >>> sorted(upward_planarity(nx.DiGraph(["ac", "bc", "cd", "ce"])).positions)
    ['a', 'b', 'c', 'd', 'e']
    >>> upward_planarity(nx.DiGraph(["sa", "sb", "sc", "ab", "bc", "ac", "at", "bt", "ct"])).reason
    'not-upward'
    """
    heads = heads_of(graph)
    found = spanned_st_graph(heads)
    return found if isinstance(found, Refusal) else spanning_drawing(heads, found)
