"""GML, as yEd, OGDF, Gephi and networkx write it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from upward.errors import require_at_most, shown
from upward.formats.decoding import fault_on
from upward.formats.draft import Draft
from upward.formats.limits import require_depth, require_items
from upward.formats.markup import unescaped, without_tags
from upward.formats.numerals import number_on
from upward.instance import MAX_EDGES

# A closing bracket, a key with its value or opening bracket, or else whatever is in the way.
_ENTRY = re.compile(
    r'(?:\s++|#[^\n]*+)*+(?:(?P<close>\])|(?P<key>[^\W\d][\w.-]*+)\s*+(?P<value>\[|"[^"]*+"|[^\s\[\]"]++)'
    r"|(?P<stray>\S++)|\Z)"
)


@dataclass
class _Block:
    """A key with a list in brackets. ``values`` has its plain entries, and those of its graphics."""

    key: str
    line: int
    values: dict[str, str] = field(default_factory=dict)

    def needed(self, key: str) -> str:
        if key not in self.values:
            raise fault_on(self.line, f'this {self.key} has no "{key}"')
        return self.values[key]


def _blocks(text: str) -> Iterator[tuple[str, _Block]]:
    """Yield each block as it closes, with the key of the one around it. The file itself comes last."""
    stack = [_Block("", 1)]
    line, counted_to = 1, 0
    for count, entry in enumerate(_ENTRY.finditer(text)):
        require_items(count)
        key, value = entry["key"], entry["value"]
        if key and value != "[":
            stack[-1].values[key.lower()] = value.strip('"')
            continue
        line, counted_to = line + text.count("\n", counted_to, entry.end()), entry.end()
        if key:
            stack.append(_Block(key.lower(), line))
            require_depth(len(stack) - 1)
        elif entry["close"] and len(stack) > 1:
            block = stack.pop()
            if block.key in ("graphics", "labelgraphics", "center"):
                for name in ("text",) if block.key == "labelgraphics" else ("x", "y"):
                    if name in block.values:
                        stack[-1].values.setdefault(name, block.values[name])
            yield stack[-1].key, block
        elif entry.lastgroup:
            raise fault_on(line, f"a key and its value are needed here, not {shown(entry[entry.lastgroup])}")
    if len(stack) > 1:
        raise fault_on(stack[-1].line, f"the bracket after {shown(stack[-1].key)} is never closed")
    yield "", stack[0]


def _node(draft: Draft, node: _Block) -> None:
    key, values = node.needed("id"), node.values
    if key in draft.labels:
        raise fault_on(node.line, f"a second node has the id {shown(key)}")
    draft.vertex(key)
    label = unescaped(values.get("label") or values.get("text") or values.get("name", ""))
    draft.label(key, without_tags(label) if label.lower().startswith("<html>") else label)
    if "x" in values and "y" in values:
        draft.places[key] = number_on(node.line, values["x"]), -number_on(node.line, values["y"])


def read_gml(draft: Draft, text: str) -> str:
    """Fill the draft from GML, in which a position is a centre and y grows downward."""
    edges: list[tuple[int, str, str]] = []
    directed: str | None = None
    graphs = groups = 0
    for parent, block in _blocks(text):
        if (parent, block.key) == ("graph", "node"):
            _node(draft, block)
            groups += block.values.get("isgroup") == "1"
        elif (parent, block.key) == ("graph", "edge"):
            edges.append((block.line, block.needed("source"), block.needed("target")))
            require_at_most(len(edges), MAX_EDGES, "edges")
        elif not parent and block.key in ("graph", ""):
            graphs += block.key == "graph"
            if graphs > 1:
                raise fault_on(block.line, "a second graph starts here. Save each graph in a file of its own")
            directed = directed or block.values.get("directed")
    for line, tail, head in edges:
        draft.require_declared(line, tail, head)
        draft.edge(tail, head)
    draft.direction(None if directed is None else directed.lower() in ("1", "true"))
    draft.groups(groups)
    return "GML"
