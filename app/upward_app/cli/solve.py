"""``upward solve``, and the arguments that name a task and its input."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterable
from typing import Any

import upward
from upward.budget import best_found
from upward.errors import InputError, counted, malformed
from upward.formats import READINGS, limits, parse
from upward.formats.draft import Expect
from upward.formats.embeddings import TASKS_WITHOUT_EMBEDDING, changed_order
from upward.formats.reading import content_of
from upward.instance import Instance
from upward.solver import find_task
from upward_app.kit import changes

STANDARD_INPUT = "-"

_READS: dict[str, Expect] = {"monotone-cycles": "points", "reduction": "numbers"}
_OPTIONS = ("k", "find", "method", "limit", "shape", "direction", "effort")


def add_commands(add: Callable[..., ArgumentParser]) -> None:
    parser = add("solve", help="answer a task for the input in a file")
    add_input_arguments(parser)
    parser.add_argument("--json", action="store_true", help="print the result, or the error, as JSON")
    parser.set_defaults(run=_solve)


def add_input_arguments(parser: ArgumentParser) -> None:
    """Add the task, its files and its options."""
    parser.add_argument("task", metavar="TASK", help="such as polyline; a wrong name lists them all")
    parser.add_argument(
        "file",
        metavar="FILE",
        help="a graph, points or numbers, in any supported format; - is standard input",
    )
    parser.add_argument("--points", metavar="FILE", help="the points, if they are in a file of their own")
    for flag, name, file in ("--read-as", "read_as", "FILE"), ("--read-points-as", "points_as", "--points"):
        parser.add_argument(
            flag,
            dest=name,
            action="append",
            default=[],
            choices=READINGS,
            metavar="R",
            help=f"how to read {file} if it is ambiguous; a note or the error names the choices",
        )
    parser.add_argument(
        "--complete",
        action="store_true",
        help="change the graph until the task takes it: reverse edges of cycles, turn crossings into "
        "vertices, add edges",
    )
    parser.add_argument("-k", type=int, metavar="N", help="the most edges to add (st-completion)")
    parser.add_argument("--find", metavar="F", help="smallest, or the first set within -k (st-completion)")
    parser.add_argument("--method", metavar="M", help="the method (hp-completion, crossing-free)")
    parser.add_argument(
        "--limit", type=count_or_all, metavar="N", help='how many solutions to list, or "all"'
    )
    parser.add_argument("--shape", metavar="S", help="paths or tree (reduction)")
    parser.add_argument("--direction", metavar="D", help="up, down, right or left (layout)")
    parser.add_argument("--effort", type=int, metavar="N", help="search N times as long, up to 100 (layout)")


def count_or_all(text: str) -> int | str:
    return text if text == "all" else int(text)


def note(notice: str) -> None:
    """Tell the user something without disturbing the output."""
    print(f"upward: note: {notice}", file=sys.stderr)


def wording(error: InputError, arguments: Namespace) -> str:
    """Return an error's message, with the command's next step in place of the library's."""
    if not error.next_step:
        return error.cause
    if getattr(arguments, "task", None) == "two-paths":
        return f"{error.cause} The task upse takes any digraph with --complete."
    return f"{error.cause} To go on, add --complete: it changes the graph and lists the changes."


def print_best_found(error: InputError) -> None:
    """After the error of a search that had to stop, show the best answer that it held."""
    if not (best := best_found(error)):
        return
    upper = error.witness["upper"]
    if isinstance(best[0], str):
        lines = [f"best order found, with {counted(upper, 'jump')}: {', '.join(best)}"]
    else:
        lines = [f"best completion found, with {counted(upper, 'edge')}:", *(f"{u} → {v}" for u, v in best)]
    print("\n".join(lines), file=sys.stderr)


def _content(file: str) -> bytes:
    if file != STANDARD_INPUT:
        return content_of(file)
    if sys.stdin is None:
        raise malformed("Cannot read standard input: it is closed.", file=file)
    if sys.stdin.isatty():
        note("Reading standard input. End it with Ctrl+D, or on Windows with Ctrl+Z and Enter.")
    return sys.stdin.buffer.read(limits.MAX_BYTES + 1)


def _offer(readings: Iterable[str], flag: str) -> None:
    for name in readings:
        note(f"To {READINGS[name][0].lower()}{READINGS[name][1:]}, add {flag} {name}.")


def _read(file: str, expect: Expect, read_as: list[str], flag: str, uses_embedding: bool) -> dict[str, Any]:
    """Read one file, and say what was understood and how else it could be read."""
    try:
        reading = parse(_content(file), expect=expect, read_as=read_as)
    except InputError as error:
        _offer(error.witness.get("readings", ()), flag)
        raise
    for line in reading.summary(uses_embedding=uses_embedding), *reading.notes(uses_embedding=uses_embedding):
        note(line)
    _offer(reading.alternatives, flag)
    return reading.instance


def _completed(task: str, instance: dict[str, Any]) -> dict[str, Any]:
    """Change the graph as far as the task needs, and say how."""
    parsed = Instance.parse(instance)
    if (until := changes.goal_of(task, parsed)) is None:
        way_out = " The task upse does, and takes the same input." * (task == "two-paths")
        raise malformed(f"The task {task} does not take --complete.{way_out}", option="--complete")
    changed = changes.repaired(instance, until)
    if "changes" in changed:
        note(changes.sentences(changed["changes"]))
    elif parsed.successors and any(
        changed.get("successors", {}).get(u) != r for u, r in parsed.successors.items()
    ):
        note("The graph needs no change, but its successor lists cannot be drawn and were replaced.")
    else:
        note("The graph needs no change.")
    return changed


def read_input(arguments: Namespace, task: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """Return the instance and the options. What was understood of the files goes to standard error."""
    if arguments.file == arguments.points == STANDARD_INPUT:
        raise malformed("Standard input can stand for FILE or for --points, but not for both.", key="points")
    instance = _read(
        arguments.file,
        _READS.get(arguments.task, "graph"),
        arguments.read_as,
        "--read-as",
        arguments.task not in TASKS_WITHOUT_EMBEDDING,
    )
    if arguments.points is not None:
        points = _read(arguments.points, "points", arguments.points_as, "--read-points-as", False).get(
            "points"
        )
        if points is None:
            where = "Standard input" if arguments.points == STANDARD_INPUT else arguments.points
            raise malformed(f"{where} holds no points.", key="points")
        instance["points"] = points
    if arguments.complete:
        instance = _completed(task, instance)
    given = {name: value for name in _OPTIONS if (value := getattr(arguments, name)) is not None}
    return instance, given | ({"limit": None} if given.get("limit") == "all" else {})


def _solve(arguments: Namespace) -> None:
    task = find_task(arguments.task)
    instance, options = read_input(arguments, task.name)
    result = upward.solve(task.name, instance, **options)
    for notice in changed_order(instance, result) if task.name not in TASKS_WITHOUT_EMBEDDING else ():
        note(notice)
    if arguments.json:
        changed = ({"changes": None} | changes.for_result(instance)) if arguments.complete else {}
        print(json.dumps(result | changed))
        return
    if "changes" in instance:
        print(changes.ABOUT)
    print("\n".join(task.describe(result)))
    for check in upward.check(task.name, instance, result):
        verdict = "checked" if check.verified else "not verified" if check.passed else "CHECK FAILED"
        print(f"{verdict}: {check.claim}")
