"""JSON: our instances, node-link graphs, CG:SHOP point sets, and bare lists."""

import json
import re
from itertools import accumulate
from typing import Any

from upward.errors import malformed, shown
from upward.formats.decoding import fault_on
from upward.formats.draft import Draft, Expect
from upward.formats.limits import require_depth, require_items
from upward.formats.numerals import Plain, plain
from upward.geometry.exact import MAX_DIGITS, ExactPoint, exact
from upward.instance import Instance

_OWN_KEYS = ("vertices", "edges", "successors", "positions", "points", "numbers")
_ENDS = (("source", "target"), ("from", "to"), ("tail", "head"))


def load(text: str) -> Any:
    """Parse JSON within the limits, rounding no number and losing no repeated key."""
    require_items(text.count(",") + text.count("[") + text.count("{"))
    unescaped = text.replace("\\\\", "").replace('\\"', "")
    require_items(unescaped.count('"') // 4)
    brackets = re.sub(r"[^\[\]{}]+", "", "".join(unescaped.split('"')[::2]))
    require_items(len(brackets) // 2)
    require_depth(max(accumulate(1 if sign in "[{" else -1 for sign in brackets), default=0))
    try:
        return json.loads(text, parse_float=_decimal, parse_int=_whole, object_pairs_hook=_object)
    except json.JSONDecodeError as fault:
        cause = f"this is not valid JSON at column {fault.colno} ({fault.msg.removesuffix(' at')})"
        raise fault_on(fault.lineno, cause) from None


def _decimal(text: str) -> Plain:
    if repr(value := float(text)) == text:
        return value
    try:
        return plain(exact(text))
    except ValueError:
        return text


def _whole(text: str) -> Plain:
    return int(text) if len(text) <= MAX_DIGITS + 1 else text


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found and found[key] != value:
            raise malformed(f"A JSON object gives {shown(key)} twice, with different values.", key=key)
        found[key] = value
    return found


def read_json(draft: Draft, text: str, expect: Expect) -> str:
    """Fill the draft from any of the JSON forms, and return the form's name."""
    data = load(text)
    if isinstance(data, list):
        return _bare_list(draft, data, expect)
    if isinstance(data.get("instance"), dict):
        data = data["instance"]
    if "points_x" in data or "points_y" in data:
        return _point_columns(draft, data)
    if "nodes" in data or "links" in data or _holds_objects(data.get("edges")):
        return _node_link(draft, data)
    if _holds_objects(data.get("points")):
        return _bare_list(draft, data["points"], "points")
    if not any(key in data for key in _OWN_KEYS):
        if not data or not all(isinstance(row, list) for row in data.values()):
            message = 'This JSON has none of the keys "edges", "successors", "nodes", "points" and "numbers".'
            raise malformed(message, key="instance")
        draft.notices.append("The JSON object was read as each vertex's successors, from left to right.")
        data = {"successors": data}
    return _own(draft, data)


def _holds_objects(value: object) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], dict)


def _named(value: Any) -> Any:
    """Turn the whole numbers in a list into names. Any other fault is left for ``Instance`` to report."""
    return [str(v) if type(v) is int else v for v in value] if isinstance(value, list) else value


def _own(draft: Draft, data: dict[str, Any]) -> str:
    data = data | {"vertices": _named(data.get("vertices"))}
    if isinstance(data.get("edges"), list):
        data["edges"] = [_named(edge) for edge in data["edges"]]
    if isinstance(data.get("successors"), dict):
        data["successors"] = {u: _named(row) for u, row in data["successors"].items()}
    instance = Instance.parse(data)
    draft.labels = dict.fromkeys(instance.heads)
    draft.edges = [(u, v) for u, v in data.get("edges") or instance.edges]
    draft.extras = {key: data[key] for key in _OWN_KEYS[2:] if data.get(key) is not None}
    return "JSON"


def _bare_list(draft: Draft, items: list[Any], expect: Expect) -> str:
    if _holds_objects(items):
        if "x" not in items[0]:
            return _node_link(draft, {"edges": items})
        for index, item in enumerate(_objects(items, "points")):
            draft.point(*_place(item.get("x"), item.get("y"), "points", index))
        return "JSON points"
    if items and not isinstance(items[0], list):
        return _own(draft, {"numbers": items})
    cells = [cell for item in items if isinstance(item, list) for cell in item]
    if expect not in ("graph", "points") and any(not isinstance(cell, str) for cell in cells):
        named = all(isinstance(cell, str) or (type(cell) is int and cell >= 0) for cell in cells)
        loop = any(isinstance(item, list) and item[:1] == item[1:] for item in items)
        expect = "graph" if named and not loop else "points"
        taken, other = ("edges", "points") if expect == "graph" else ("points", "edges")
        draft.notices.append(f'The pairs were read as {taken}. For {other}, write {{"{other}": [...]}}.')
    if expect == "points":
        _own(draft, {"points": items})
        return "JSON points"
    _own(draft, {"edges": items})
    draft.direction(None)
    return "JSON edge list"


def _place(x: object, y: object, key: str, index: int) -> ExactPoint:
    try:
        return exact(x), exact(y)
    except ValueError as fault:
        message = f'Entry {index + 1} of "{key}" has a bad coordinate: {fault}.'
        raise malformed(message, key=key, index=index) from None


def _point_columns(draft: Draft, data: dict[str, Any]) -> str:
    xs, ys = data.get("points_x"), data.get("points_y")
    if not (isinstance(xs, list) and isinstance(ys, list) and len(xs) == len(ys)):
        raise malformed('"points_x" and "points_y" must be lists of the same length.', key="points_x")
    for index, (x, y) in enumerate(zip(xs, ys, strict=True)):
        draft.point(*_place(x, y, "points", index))
    return "CG:SHOP JSON"


def _objects(value: object, key: str) -> list[dict[str, Any]]:
    if not isinstance(value, list) or not all(isinstance(item, dict) for item in value):
        raise malformed(f'"{key}" must be a list of objects.', key=key)
    return value


def _id(value: object, key: str, index: int) -> str:
    """Return a node's id as a name. networkx writes a tuple, such as a grid's vertex, as a list."""
    if isinstance(value, list) and all(isinstance(part, str | int) for part in value):
        return f"({', '.join(map(str, value))})"
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        message = f'Entry {index + 1} of "{key}" must name a vertex, but has {shown(value)}.'
        raise malformed(message, key=key, index=index)
    return str(value)


def _nodes(draft: Draft, nodes: object) -> list[str]:
    """Add the nodes. Return their ids if none has an ``id`` of its own: links then count positions."""
    if isinstance(nodes, list):
        nodes = [node if isinstance(node, dict) else {"id": node} for node in nodes]
    listed = _objects(nodes, "nodes")
    for index, node in enumerate(listed):
        key = _id(node.get("id", node.get("name", index)), "nodes", index)
        if key in draft.labels:
            raise malformed(f"Two nodes have the id {shown(key)}.", key="nodes", index=index)
        draft.vertex(key)
        if isinstance(label := node.get("label", node.get("name")), str):
            draft.label(key, label)
        place = [node["x"], node["y"]] if "x" in node and "y" in node else node.get("pos")
        if isinstance(place, list) and len(place) == 2:
            draft.places[key] = _place(place[0], place[1], "nodes", index)
    return [] if any("id" in node for node in listed) else list(draft.labels)


def _node_link(draft: Draft, data: dict[str, Any]) -> str:
    by_index = _nodes(draft, data.get("nodes", []))
    declared = bool(draft.labels)
    key = "links" if "links" in data else "edges"
    links = data.get(key)
    if not isinstance(links, list):
        raise malformed('A node-link graph needs a list "links" or "edges".', key=key)
    for index, link in enumerate(links):
        ends = [
            by_index[end] if type(end) is int and 0 <= end < len(by_index) else _id(end, key, index)
            for end in _ends(link, key, index)
        ]
        for end in ends:
            if declared and end not in draft.labels:
                message = f'Entry {index + 1} of "{key}" touches {shown(end)}, which is not in "nodes".'
                raise malformed(message, key=key, index=index)
        draft.edge(*ends)
    directed = data.get("directed")
    draft.direction(None if directed is None else directed in (True, "true"))
    return "node-link JSON"


def _ends(link: object, key: str, index: int) -> list[Any]:
    if isinstance(link, list) and len(link) == 2:
        return link
    for tail, head in _ENDS:
        if isinstance(link, dict) and tail in link and head in link:
            return [link[tail], link[head]]
    raise malformed(f'Entry {index + 1} of "{key}" needs a "source" and a "target".', key=key, index=index)
