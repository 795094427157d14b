"""The tasks ``bitonic`` and ``polyline``."""

from upward._collector import collector_paused
from upward.bitonic.ordering import Forbidden, bitonic_ordering
from upward.bitonic.polyline import added_edges, host_graph, spanning_drawing
from upward.checks import Check
from upward.checks.bitonic import check_bitonic, check_fewest_splits, check_forbidden
from upward.checks.drawing import check_drawing, extents
from upward.checks.orders import check_same_edges, check_topological
from upward.errors import counted
from upward.instance import Instance
from upward.observer import Observer
from upward.task import Result, Task


@collector_paused()
def _bitonic(instance: Instance, observer: Observer | None) -> Result:
    graph = instance.st_graph()
    answer = bitonic_ordering(graph, observer=observer)
    lists = graph.successor_lists()
    if isinstance(answer, Forbidden):
        forbidden = {"vertex": answer.vertex, "down": answer.down, "up": answer.up}
        return {"exists": False, "order": None, "forbidden": forbidden, "successors": lists}
    return {"exists": True, "order": answer, "forbidden": None, "successors": lists}


def _check_bitonic(instance: Instance, result: Result) -> list[Check]:
    lists = result["successors"]
    same = check_same_edges(instance.edges, lists)
    if not result["exists"]:
        return [same, *check_forbidden(lists, **result["forbidden"])]
    order = result["order"]
    return [same, check_topological(instance.vertices, instance.edges, order), check_bitonic(lists, order)]


def _describe_bitonic(result: Result) -> list[str]:
    if result["exists"]:
        return ["A bitonic st-ordering exists", f"order: {', '.join(result['order'])}"]
    forbidden = result["forbidden"]
    return [
        "No bitonic st-ordering in this embedding",
        f"the successors of {forbidden['vertex']} must fall: {' → '.join(forbidden['down'])}",
        f"and then rise: {' → '.join(forbidden['up'])}",
    ]


@collector_paused()
def _polyline(instance: Instance, observer: Observer | None) -> Result:
    heads = instance.require_graph()
    graph = host_graph(heads, instance.successors, instance.positions)
    drawing = spanning_drawing(heads, graph, observer)
    result: Result = {
        "splits": [list(edge) for edge in drawing.bends],
        "positions": {v: list(point) for v, point in drawing.positions.items()},
        "bends": [{"edge": list(edge), "at": list(point)} for edge, point in drawing.bends.items()],
        "successors": graph.successor_lists(),
    }
    added = added_edges(heads, graph)
    if added:
        extra = set(added)
        result["successors"] = {
            u: [v for v in graph.successors[u] if (u, v) not in extra] for u in graph.vertices
        }
        result["added"] = [list(edge) for edge in added]
    return result


def _extents(result: Result) -> tuple[int, int]:
    return extents([*result["positions"].values(), *(bend["at"] for bend in result["bends"])])


def _check_polyline(instance: Instance, result: Result) -> list[Check]:
    lists = result["successors"]
    same = check_same_edges(instance.edges, lists)
    if not same.passed:
        return [same]
    positions = {v: (x, y) for v, (x, y) in result["positions"].items()}
    bends = {tuple(bend["edge"]): tuple(bend["at"]) for bend in result["bends"]}
    n, count = len(instance.heads), len(bends)
    width, height = _extents(result)
    # The edges that completed a graph may have had bends too, so only the bound on all bends holds there.
    entered = {v for _, v in instance.edges}
    is_st = len(entered) == n - 1 == sum(map(bool, instance.heads.values()))
    corners = n + (count if is_st else max(0, n - 3))
    return [
        same,
        *([] if set(positions) == set(instance.heads) else [Check("every vertex has a place", False)]),
        *check_drawing(lists, positions, bends),
        Check("only split edges bend", sorted(map(list, bends)) == sorted(result["splits"])),
        *([check_fewest_splits(lists, count)] if is_st else []),
        Check("bends within their bound", count <= max(0, n - 3)),
        Check("area within its bound", width <= 2 * corners - 2 and height <= corners - 1),
    ]


def _describe_polyline(result: Result) -> list[str]:
    width, height = _extents(result)
    return [
        f"{counted(len(result['bends']), 'bend')}, on a grid of {width} × {height}",
        *(f"{v} at ({x}, {y})" for v, (x, y) in result["positions"].items()),
        *(f"{' → '.join(b['edge'])} bends at ({b['at'][0]}, {b['at'][1]})" for b in result["bends"]),
    ]


TASKS = (
    Task("bitonic", _bitonic, _check_bitonic, _describe_bitonic),
    Task("polyline", _polyline, _check_polyline, _describe_polyline),
)
