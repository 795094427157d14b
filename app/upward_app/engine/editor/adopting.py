"""Drawing an instance that came from elsewhere: an example, a file, the text box or an offer."""

from upward.geometry.drawing import Fault
from upward.instance import Instance
from upward_app.engine.editor.document import GraphDocument, fits, read_drawing, st_graph_of
from upward_app.engine.editor.placing import free_place, lay_out, route
from upward_app.engine.resizing import graph_part
from upward_app.layout.drawing import Drawing
from upward_app.scene.trace import Json

MOST_FITTED_IN = 12
"""With more new vertices and edges than this, a graph is laid out afresh."""


def replace(document: GraphDocument, data: Json) -> None:
    """Lay an instance out afresh. The instance itself is left exactly as it is."""
    document.data = data
    instance = document.instance
    heads = instance.heads if fits(instance) else {}
    lay_out(document, heads, document.embedding() if heads else None, instance.positions)


def _is_variant(drawing: Drawing[str], instance: Instance) -> bool:
    """Tell a change to the drawn graph from another graph."""
    edges = instance.edges
    vertices_kept = sum(v in drawing.at for v in instance.heads)
    edges_kept = sum(edge in drawing.via for edge in edges)
    new = len(instance.heads) - vertices_kept + len(edges) - edges_kept
    mostly_kept = 2 * vertices_kept > len(instance.heads) and 2 * edges_kept >= len(drawing.via)
    return mostly_kept and new <= MOST_FITTED_IN and fits(instance)


def adopt(document: GraphDocument, data: Json, *, binding: bool) -> None:
    """Take a changed instance, and move no vertex unless the drawing could not show it otherwise.

    If its lists and positions are not ``binding``, as after a repair, the drawing's own embedding will do.
    """
    if graph_part(data) == graph_part(document.data):
        document.data = data
        return
    if not binding and not document.too_large:
        data.pop("positions", None)
    instance, old, before = Instance.parse(data), document.drawing, document.embedding()
    crossed = not binding and data.get("changes", {}).get("crossings")
    if instance.positions is not None or crossed or not _is_variant(old, instance):
        replace(document, data)
        return
    heads, edges, listed = instance.heads, instance.edges, instance.successors
    wanted = listed if binding and listed else {}
    at = {v: place for v, place in old.at.items() if v in heads}
    document.drawing = drawing = Drawing(at, {e: old.via[e] for e in edges if e in old.via}, old.radius)
    vacated = [place for v, place in old.at.items() if v not in heads]
    for v in [v for v in heads if v not in at]:
        at[v] = free_place(document, v, edges, wanted, vacated)
    for edge in [edge for edge in edges if edge not in drawing.via]:
        drawing.via[edge] = route(document, edge, wanted)
    document.show(Drawing({v: at[v] for v in heads}, {edge: drawing.via[edge] for edge in edges}, old.radius))
    document.data, drawn, graph = data, read_drawing(document.drawing), st_graph_of(heads, listed)
    new = graph is not None and (before is None or graph.successors != before.successors)
    if graph and new and (isinstance(drawn, Fault) or (wanted and drawn != graph.successors)):
        lay_out(document, heads, graph)
    document.update_instance(listed)
    if wanted:
        document.data["successors"] = wanted
