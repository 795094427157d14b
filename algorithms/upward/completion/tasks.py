"""The task ``st-completion``."""

from upward.checks import Check
from upward.checks.st_completion import check_completion, check_refusal
from upward.completion.complete import BUDGET, FIND, st_completion
from upward.errors import counted
from upward.instance import Instance
from upward.observer import Observer
from upward.result import Answer
from upward.task import Result, Task


def _complete(instance: Instance, observer: Observer | None, k: int | None, find: str) -> Answer:
    return st_completion(instance, k, find=find, observer=observer)


def _check(instance: Instance, result: Result) -> list[Check]:
    vertices, edges, k = instance.vertices, instance.edges, result.get("k")
    if not result["exists"]:
        return check_refusal(vertices, edges, result["reason"], result["witness"], k)
    added = [(u, v) for u, v in result["added"]]
    lower = None if result.get("smallest", True) else result["lower"]
    return check_completion(vertices, edges, added, result["successors"], k, lower)


def _describe(result: Result) -> list[str]:
    if not result["exists"]:
        within = f" with at most {counted(result['k'], 'edge')}" if result["k"] is not None else ""
        return [f"No completion to a planar st-graph{within}", result["message"]]
    if not result["added"]:
        return ["Already a planar st-graph"]
    headline = f"{counted(len(result['added']), 'edge')} to add"
    if not result.get("smallest", True):
        headline += f", not proved smallest: at least {result['lower']:,} needed"
    return [headline, *(f"{u} → {v}" for u, v in result["added"])]


TASKS = (Task("st-completion", _complete, _check, _describe, {"k": BUDGET, "find": FIND}),)
