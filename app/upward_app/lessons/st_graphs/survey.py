"""The lesson's own task: everything that it shows about a graph, with checks."""

from upward.checks import Check
from upward.checks.orders import check_topological, is_path
from upward.embedding import dual, st_ordering
from upward.errors import counted
from upward.instance import Instance
from upward.observer import Observer
from upward.task import Result, Task


def _run(instance: Instance, observer: Observer | None) -> Result:
    graph = instance.st_graph()
    whole = dual(graph)
    return {
        "successors": graph.successor_lists(),
        "faces": [{"left": list(face.left), "right": list(face.right)} for face in whole.faces],
        "dual": [
            {"edge": list(edge), "left": left, "right": right} for edge, (left, right) in whole.sides.items()
        ],
        "order": st_ordering(graph, observer=observer),
    }


def _check(instance: Instance, result: Result) -> list[Check]:
    inner, edges = result["faces"][1:-1], instance.edges
    two_paths = all(
        is_path(instance.heads, left)
        and is_path(instance.heads, right)
        and {*left} & {*right} == {left[0], left[-1]}
        for left, right in ((face["left"], face["right"]) for face in inner)
    )
    return [
        Check("Euler's formula holds", len(instance.heads) - len(edges) + len(inner) + 1 == 2),
        Check("each face has two borders", two_paths),
        Check("the dual has no cycle", all(edge["left"] < edge["right"] for edge in result["dual"])),
        check_topological(instance.vertices, edges, result["order"]),
    ]


def _describe(result: Result) -> list[str]:
    return [f"A planar st-graph with {counted(len(result['faces']) - 2, 'inner face')}"]


SURVEY = Task("st-graphs", _run, _check, _describe)
