"""GraphML, with the labels and geometry of yEd. It is read as a stream, and nothing is ever fetched."""

import re
from dataclasses import dataclass, field
from fractions import Fraction
from xml.parsers import expat

from upward.errors import InputError, shown
from upward.formats.carried import restore
from upward.formats.decoding import fault_on
from upward.formats.draft import Draft
from upward.formats.limits import require_depth, require_items
from upward.formats.numerals import number_on
from upward.geometry.exact import ExactPoint

Attributes = dict[str, str]

_DOCTYPE = re.compile(r"(?:\s++|<\?.*?\?>|<!--.*?-->)*+(<!DOCTYPE[^<>\[]*+>)", re.S)


@dataclass
class _Node:
    key: str
    line: int
    data: Attributes = field(default_factory=dict)
    label: str = ""
    centre: ExactPoint | None = None


class _Reader:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.parser = expat.ParserCreate("utf-8")
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.CharacterDataHandler = self.characters
        self.parser.StartDoctypeDeclHandler = self.doctype
        # Each open element: its tag, its attributes, and the pieces of its own text.
        self.open: list[tuple[str, Attributes, list[str]]] = []
        self.nodes: list[_Node] = []
        self.defaults: list[str | None] = []
        self.directions: set[str | None] = set()
        self.keys: Attributes = {}
        self.graph_data: Attributes = {}
        self.successors: Attributes = {}
        self.declared: dict[str, None] = {}
        self.first_use: dict[str, int] = {}
        self.graphs = self.groups = self.inside_data = 0

    def fault(self, cause: str) -> InputError:
        return fault_on(self.parser.CurrentLineNumber, cause)

    def doctype(self, *_declaration: object) -> None:
        raise self.fault("the DOCTYPE has declarations of its own, such as entities, which are not read")

    def characters(self, text: str) -> None:
        self.open[-1][2].append(text)

    def needed(self, attributes: Attributes, tag: str, name: str) -> str:
        if name not in attributes:
            raise self.fault(f'this <{tag}> has no "{name}"')
        return attributes[name]

    def start(self, name: str, attributes: Attributes) -> None:
        tag = name.rpartition(":")[2]
        if not self.open and tag.lower() != "graphml":
            raise self.fault(f"this is XML, but not GraphML: it starts with the element {shown(name)}")
        self.open.append((tag, attributes, []))
        require_depth(len(self.open))
        if tag == "data":
            self.inside_data += 1
        elif self.inside_data:
            self.graphics(tag, attributes)
        elif tag == "node":
            self.start_node(self.needed(attributes, tag, "id"))
        elif tag == "edge":
            self.edge(attributes)
        elif tag == "graph":
            self.start_graph(attributes)
        elif tag == "key":
            key = attributes.get("id", "")
            self.keys[key] = attributes.get("attr.name", key).lower()
        elif tag == "hyperedge":
            raise self.fault("a hyperedge cannot be read as an edge")

    def end(self, _name: str) -> None:
        tag, attributes, pieces = self.open.pop()
        if tag == "data":
            self.inside_data -= 1
            self.data(attributes.get("key", ""), "".join(pieces))
        elif self.inside_data:
            if tag in ("NodeLabel", "Label.Text"):
                self.label("".join(pieces))
        elif tag == "node":
            self.end_node(self.nodes.pop())
        elif tag == "graph":
            self.defaults.pop()

    def start_graph(self, attributes: Attributes) -> None:
        self.groups += bool(self.nodes)
        self.graphs += not self.defaults
        if self.graphs > 1:
            raise self.fault("a second graph starts here. Save each graph in a file of its own")
        self.defaults.append(attributes.get("edgedefault", self.defaults[-1] if self.defaults else None))

    def start_node(self, key: str) -> None:
        if key in self.declared:
            raise self.fault(f"a second node has the id {shown(key)}")
        self.declared[key] = None
        self.draft.vertex(key)
        self.nodes.append(_Node(key, self.parser.CurrentLineNumber))

    def end_node(self, node: _Node) -> None:
        data = node.data
        self.draft.label(node.key, node.label or data.get("label") or data.get("name", ""))
        if node.centre is not None:
            self.draft.places[node.key] = node.centre
        elif data.get("x") and data.get("y"):
            self.draft.places[node.key] = number_on(node.line, data["x"]), number_on(node.line, data["y"])
        if data.get("upward_successors"):
            self.successors[node.key] = data["upward_successors"]

    def edge(self, attributes: Attributes) -> None:
        ends = self.needed(attributes, "edge", "source"), self.needed(attributes, "edge", "target")
        for end in ends:
            if end not in self.declared:
                self.first_use.setdefault(end, self.parser.CurrentLineNumber)
        self.draft.edge(*ends)
        stated = {"true": "directed", "false": "undirected"}.get(attributes.get("directed", ""))
        self.directions.add(stated or (self.defaults[-1] if self.defaults else None))

    def data(self, key: str, text: str) -> None:
        owner = "" if self.inside_data else self.open[-1][0]
        if owner in ("node", "graph"):
            (self.nodes[-1].data if owner == "node" else self.graph_data)[self.keys.get(key, key)] = text

    def label(self, text: str) -> None:
        """Keep a node's first label. The later ones belong to a closed group, or are annotations."""
        if self.nodes and not self.nodes[-1].label and all(tag != "edge" for tag, _, _ in self.open):
            self.nodes[-1].label = text.strip()

    def graphics(self, tag: str, attributes: Attributes) -> None:
        """Take a node's centre from yEd's box, which is given by its top left corner with y growing down."""
        if tag == "Label":
            self.label(attributes.get("Text", ""))
        elif tag in ("Geometry", "RectD") and self.nodes and self.nodes[-1].centre is None:
            box = {name.lower(): value for name, value in attributes.items()}
            line = self.parser.CurrentLineNumber
            x, y, width, height = (
                number_on(line, box.get(key, "0")) for key in ("x", "y", "width", "height")
            )
            self.nodes[-1].centre = x + Fraction(width, 2), -y - Fraction(height, 2)

    def finish(self) -> None:
        draft = self.draft
        draft.labels = {key: draft.labels[key] for key in self.declared}
        for key, line in self.first_use.items():
            draft.require_declared(line, key)
        draft.direction(None if None in self.directions else self.directions <= {"directed"})
        draft.groups(self.groups)
        restore(draft, self.graph_data, self.successors)


def read_graphml(draft: Draft, text: str) -> str:
    """Fill the draft from GraphML."""
    require_items(max(text.count("<"), text.count("=")))
    reader = _Reader(draft)
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    # Blank lines may not come before the declaration. They move behind it, so that lines keep their numbers.
    body = body.replace(">", ">" + "\n" * skipped, 1)
    # With a DOCTYPE that it has not read, expat would drop an unknown entity in an attribute silently.
    if doctype := _DOCTYPE.match(body):
        body = body[: doctype.start(1)] + "\n" * doctype[1].count("\n") + body[doctype.end() :]
    try:
        reader.parser.Parse(body.encode(), True)
    except expat.ExpatError as fault:
        raise fault_on(fault.lineno, f"this is not valid XML ({expat.ErrorString(fault.code)})") from None
    reader.finish()
    return "GraphML"
