"""The tasks ``hamiltonian``, ``polygons``, ``hp-completion`` and ``crossing-free``."""

from upward.errors import counted
from upward.hamiltonian import verify
from upward.hamiltonian.completion import FEWEST_METHODS, FREE_METHODS, hp_completion, without_crossings
from upward.hamiltonian.drawings import embed_any
from upward.hamiltonian.polygons import polygon_decomposition
from upward.hamiltonian.rhombus import hamiltonian_path
from upward.hamiltonian.shapes import Completion, Crossing, Free, Polygon, Rhombus
from upward.instance import Instance
from upward.observer import Observer
from upward.task import Result, Task


def _sides(shape: Rhombus[str] | Polygon[str]) -> Result:
    return {"left": list(shape.left), "right": list(shape.right), "strong": shape.strong}


def _describe_sides(shape: Result, noun: str) -> str:
    kind = "strong" if shape["strong"] else "weak"
    return f"{kind} {noun}: left {' → '.join(shape['left'])}, right {' → '.join(shape['right'])}"


def _hamiltonian(instance: Instance, observer: Observer | None) -> Result:
    graph = instance.st_graph()
    answer = hamiltonian_path(graph, observer=observer)
    lists = graph.successor_lists()
    if isinstance(answer, Rhombus):
        return {"hamiltonian": False, "path": None, "rhombus": _sides(answer), "successors": lists}
    return {"hamiltonian": True, "path": answer, "rhombus": None, "successors": lists}


def _describe_hamiltonian(result: Result) -> list[str]:
    if result["hamiltonian"]:
        return ["A hamiltonian path exists", f"path: {' → '.join(result['path'])}"]
    rhombus = result["rhombus"]
    return [
        "No hamiltonian path",
        _describe_sides(rhombus, "rhombus"),
        f"no path joins {rhombus['left'][1]} and {rhombus['right'][1]}",
    ]


def _polygons(instance: Instance, observer: Observer | None) -> Result:
    graph = instance.st_graph()
    elements = polygon_decomposition(graph, observer=observer)
    return {
        "elements": [{"free": e.vertex} if isinstance(e, Free) else _sides(e) for e in elements],
        "successors": graph.successor_lists(),
    }


def _describe_polygons(result: Result) -> list[str]:
    elements = result["elements"]
    free = sum("free" in e for e in elements)
    return [
        f"{counted(len(elements) - free, 'st-Polygon')} and {counted(free, 'free vertex', 'free vertices')}",
        *(f"free: {e['free']}" if "free" in e else _describe_sides(e, "polygon") for e in elements),
    ]


def _completion(found: Completion[str]) -> Result:
    spine = [{"edge": list(stop.edge)} if isinstance(stop, Crossing) else stop for stop in found.book.spine]
    arcs = [{"edge": list(edge), "pages": list(pages)} for edge, pages in found.book.pages.items()]
    return {
        "order": found.order,
        "added": [list(edge) for edge in found.crossed],
        "book": {"spine": spine, "arcs": arcs},
    }


def _describe_completion(result: Result) -> list[str]:
    return [
        f"order: {', '.join(result['order'])}",
        f"added: {', '.join(' → '.join(edge) for edge in result['added']) or 'nothing'}",
        *(f"crossed: {' → '.join(s['edge'])}" for s in result["book"]["spine"] if not isinstance(s, str)),
        f"method: {result['method']}",
    ]


def _hp_completion(instance: Instance, observer: Observer | None, method: str) -> Result:
    graph = instance.st_graph()
    best = hp_completion(graph, method=method, observer=observer)
    lists = graph.successor_lists()
    return {"crossings": best.crossings, **_completion(best), "method": best.method, "successors": lists}


def _describe_hp_completion(result: Result) -> list[str]:
    headline = (
        f"{counted(result['crossings'], 'crossing')}, with {counted(len(result['added']), 'added edge')}"
    )
    return [headline, *_describe_completion(result)]


def _crossing_free(instance: Instance, observer: Observer | None, method: str) -> Result:
    graph = embed_any(instance.require_graph(), instance.successors, instance.positions, observer)
    found, used = without_crossings(graph, method, observer)
    return {
        "exists": found is not None,
        **(_completion(found) if found else dict.fromkeys(("order", "added", "book"))),
        "method": used,
        "successors": {
            u: list(row) for u, row in graph.successors.items() if row or not graph.predecessors[u]
        },
        "predecessors": {v: list(row) for v, row in graph.predecessors.items() if row},
    }


def _describe_crossing_free(result: Result) -> list[str]:
    if not result["exists"]:
        return ["No crossing-free completion in this embedding", f"method: {result['method']}"]
    headline = f"Crossing-free, with {counted(len(result['added']), 'added edge')}"
    return [headline, *_describe_completion(result)]


TASKS = (
    Task("hamiltonian", _hamiltonian, verify.hamiltonian, _describe_hamiltonian),
    Task("polygons", _polygons, verify.polygons, _describe_polygons),
    Task(
        "hp-completion",
        _hp_completion,
        verify.hp_completion,
        _describe_hp_completion,
        {"method": FEWEST_METHODS},
    ),
    Task(
        "crossing-free",
        _crossing_free,
        verify.crossing_free,
        _describe_crossing_free,
        {"method": FREE_METHODS},
    ),
)
