"""The edits of a sheet. Each changes it in place, and returns plain sentences that the user should see."""

import json
from collections.abc import Callable
from itertools import count
from string import ascii_lowercase

from upward import InputError, embed
from upward.errors import malformed, require_at_most, shown
from upward.formats import parse
from upward_app.engine.editor.adopting import adopt, replace
from upward_app.engine.editor.flips import flipped
from upward_app.engine.editor.placing import free_place, laid_out, move, route
from upward_app.engine.editor.sheet import MOST_EDGES, MOST_VERTICES, Lists, Pair, Sheet, blank, heads_in
from upward_app.engine.edits import EDITS
from upward_app.scene.markup import printable
from upward_app.scene.trace import Json

LONGEST_NAME = 200


def apply(sheet: Sheet, edit: Json) -> list[str]:
    """Carry out an edit. One that names a vertex or an edge that is gone does nothing.

    Raises
    ------
    InputError
        If the edit is refused. The sheet is then of no further use.
    """
    if edit["name"] in _OF_THE_INSTANCE:
        return _OF_THE_INSTANCE[edit["name"]](sheet, edit)
    if sheet.too_large:
        message = "This graph is too large to edit by hand. Change its text, or start a new sheet."
        raise InputError("too-large", message, {})
    names = {handle: v for v, handle in sheet.ids.items()}
    if any(handle not in names for handle in edit.get("of", ())):
        return []
    graph, ids = sheet.embedding(), dict(sheet.ids)
    notices = _OF_THE_DRAWING[edit["name"]](sheet, edit, *(names[handle] for handle in edit.get("of", ())))
    sheet.show(sheet.drawing)
    now = {handle: v for v, handle in sheet.ids.items()}
    before: Lists = {
        now[ids[u]]: [now[ids[v]] for v in row if ids[v] in now]
        for u, row in (graph.successors.items() if graph else ())
        if ids[u] in now
    }
    sheet.settle(before)
    return notices


def _add(sheet: Sheet, edit: Json) -> list[str]:
    require_at_most(len(sheet.drawing.at) + 1, MOST_VERTICES, "vertices on the sheet")
    names = (f"{letter}{lap or ''}" for lap in count() for letter in ascii_lowercase)
    v = next(v for v in names if v not in sheet.drawing.at)
    sheet.drawing.at[v] = sheet.clamped(*edit["at"]) if "at" in edit else free_place(sheet, v, (), {})
    sheet.ids[v] = edit["id"]
    return []


def _move(sheet: Sheet, edit: Json, v: str) -> list[str]:
    move(sheet, v, sheet.clamped(*edit["at"]))
    return []


def _rename(sheet: Sheet, edit: Json, v: str) -> list[str]:
    new, drawing = " ".join(edit["to"].split()), sheet.drawing
    if not new or printable(new, LONGEST_NAME) != new:
        raise malformed(f"A name needs from 1 to {LONGEST_NAME} printable characters.", key="name")
    if new != v and new in drawing.at:
        raise malformed(f"Another vertex is called {shown(new)} already.", key="name")
    called = {u: u for u in drawing.at} | {v: new}
    drawing.at = {called[u]: place for u, place in drawing.at.items()}
    drawing.via = {(called[a], called[b]): via for (a, b), via in drawing.via.items()}
    sheet.ids[new] = sheet.ids.pop(v)
    return []


def _delete(sheet: Sheet, _: Json, *ends: str) -> list[str]:
    drawing = sheet.drawing
    if len(ends) == 1:
        del drawing.at[ends[0]]
    drawing.via = {e: via for e, via in drawing.via.items() if e != ends and all(v in drawing.at for v in e)}
    return []


def _require_new(sheet: Sheet, edge: Pair) -> None:
    if edge in sheet.drawing.via:
        raise malformed(
            f"The edge {printable(edge[0])} → {printable(edge[1])} is there already.", key="edges"
        )


def _join(sheet: Sheet, _: Json, u: str, v: str) -> list[str]:
    _require_new(sheet, (u, v))
    require_at_most(len(sheet.drawing.via) + 1, MOST_EDGES, "edges on the sheet")
    sheet.drawing.via[u, v] = route(sheet, (u, v), {})
    return []


def _reverse(sheet: Sheet, _: Json, u: str, v: str) -> list[str]:
    if u != v and (u, v) in sheet.drawing.via:
        _require_new(sheet, (v, u))
        sheet.drawing.via[v, u] = sheet.drawing.via.pop((u, v))[::-1]
    return []


def _tidy(sheet: Sheet, _: Json) -> list[str]:
    sheet.show(laid_out(sheet, heads_in(sheet.drawing), sheet.embedding()))
    return []


def _swap(sheet: Sheet, _: Json, u: str, left: str, right: str) -> list[str]:
    graph = sheet.embedding()
    row = list(graph.successors[u]) if graph else []
    if graph is None or left not in row[:-1] or row[row.index(left) + 1] != right:
        return []
    lists = flipped(graph, u, row.index(left))
    sheet.show(laid_out(sheet, heads_in(sheet.drawing), embed(successors=lists)))
    changed = sum(a != b for v in lists for a, b in zip(lists[v], graph.successors[v], strict=True))
    return ["The edges tied to these two turned over with them, so that none cross."] if changed > 2 else []


def _load(sheet: Sheet, edit: Json) -> list[str]:
    replace(sheet, json.loads(edit["instance"]))
    return []


def _type(sheet: Sheet, edit: Json) -> list[str]:
    reading = parse(edit["text"], expect="graph")
    adopt(sheet, reading.instance, binding=True)
    return list(reading.notices)


def _offer(sheet: Sheet, edit: Json) -> list[str]:
    data, notice = EDITS[edit["edit"]["name"]](sheet.data, edit["edit"])
    data = {key: value for key, value in data.items() if key != "positions" or sheet.too_large}
    adopt(sheet, data, binding=False)
    return [notice] if notice else []


def _clear(sheet: Sheet, _: Json) -> list[str]:
    sheet.show(blank())
    sheet.settle(None)
    return []


_OF_THE_DRAWING: dict[str, Callable[..., list[str]]] = {
    "add": _add,
    "move": _move,
    "rename": _rename,
    "delete": _delete,
    "join": _join,
    "reverse": _reverse,
    "tidy": _tidy,
    "swap": _swap,
}
"""Each also takes the vertices whose handles are in the edit's ``of``."""

_OF_THE_INSTANCE: dict[str, Callable[[Sheet, Json], list[str]]] = {
    "show": lambda _sheet, _edit: [],
    "load": _load,
    "type": _type,
    "offer": _offer,
    "clear": _clear,
}
