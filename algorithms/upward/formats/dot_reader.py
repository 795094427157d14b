"""DOT, by the grammar of Graphviz. Subgraphs recurse, but no deeper than the limit on nesting."""

from dataclasses import dataclass, field

from upward.errors import InputError, shown
from upward.formats.carried import restore
from upward.formats.decoding import fault_on
from upward.formats.dot_tokens import Token, literal, tokens, visible
from upward.formats.draft import Draft
from upward.formats.limits import require_depth
from upward.formats.numerals import number_on

Attributes = dict[str, Token]
Members = dict[str, None]

_NAMES = ("word", "string", "html")
_USED = (
    "label",
    "shape",
    "pos",
    "dir",
    "upward_format",
    "upward_successors",
    "upward_points",
    "upward_numbers",
)


@dataclass
class _Scope:
    """A graph or subgraph: the defaults for its new nodes, and the nodes named in it."""

    defaults: Attributes
    depth: int = 0
    members: Members = field(default_factory=dict)


class _Reader:
    def __init__(self, draft: Draft, text: str) -> None:
        self.draft = draft
        self.stream = tokens(text)
        self.next = next(self.stream)
        self.nodes: dict[str, Attributes] = {}
        self.subgraphs: dict[str, Members] = {}
        self.graph_attributes: Attributes = {}
        self.arrow = "->"
        self.reversed_line = 0

    def take(self, *kinds: str) -> Token | None:
        if self.next.kind not in kinds:
            return None
        taken, self.next = self.next, next(self.stream)
        return taken

    def missing(self, what: str) -> InputError:
        found = "the end of the file" if self.next.kind == "end" else shown(self.next.text)
        return fault_on(self.next.line, f"DOT needs {what} here, not {found}")

    def need(self, kind: str) -> None:
        if not self.take(kind):
            raise self.missing(f'"{kind}"')

    def name(self) -> Token:
        token = self.take(*_NAMES)
        if token is None:
            raise self.missing("a name")
        if token.kind != "string" or self.next.kind != "+":
            return token
        pieces = [token.text]
        while self.take("+"):
            pieces.append(self.next.text)
            self.need("string")
        return token._replace(text="".join(pieces))

    def graph(self) -> None:
        self.take("strict")
        if self.take("graph"):
            self.arrow = "--"
        else:
            self.need("digraph")
        if self.next.kind in _NAMES:
            self.name()
        self.body(_Scope({}))
        self.take(";")
        if self.next.kind != "end":
            raise fault_on(self.next.line, "more follows the graph's last brace. A file may hold one graph")

    def body(self, scope: _Scope) -> None:
        require_depth(scope.depth)
        self.need("{")
        while not self.take("}"):
            if self.next.kind == "end":
                raise self.missing('"}"')
            if not self.take(";"):
                self.statement(scope)

    def statement(self, scope: _Scope) -> None:
        of_graph = {} if scope.depth else self.graph_attributes
        if keyword := self.take("graph", "node", "edge"):
            if self.next.kind != "[":
                raise self.missing(f'"[" after the keyword "{keyword.text}"')
            {"graph": of_graph, "node": scope.defaults}.get(keyword.kind, {}).update(self.attributes())
        elif self.next.kind not in _NAMES:
            self.chain(scope, self.subgraph(scope))
        else:
            first = self.name()
            if self.take("="):
                of_graph[first.text] = self.name()
                return
            nodes = self.node_list(scope, first)
            if self.next.kind == "[":
                attributes = self.attributes()
                for v in nodes:
                    self.nodes[v].update(attributes)
            else:
                self.chain(scope, nodes)

    def attributes(self) -> Attributes:
        found = {}
        while self.take("["):
            while not self.take("]"):
                key = self.name()
                value = self.name() if self.take("=") else key
                if key.text in _USED:
                    found[key.text] = value
                self.take(",", ";")
        if "dir" in found and found["dir"].text == "back":
            self.reversed_line = self.reversed_line or found["dir"].line
        return found

    def chain(self, scope: _Scope, tails: Members) -> None:
        while arrow := self.take("->", "--"):
            if arrow.kind != self.arrow:
                kind = "digraph" if self.arrow == "->" else "graph"
                raise fault_on(arrow.line, f'the edges of a "{kind}" are written "{self.arrow}"')
            heads = self.node_list(scope, self.name()) if self.next.kind in _NAMES else self.subgraph(scope)
            for u in tails if heads else ():
                for v in heads:
                    self.draft.edge(u, v)
            tails = heads
        self.attributes()

    def node_list(self, scope: _Scope, first: Token) -> Members:
        nodes: Members = {self.node(scope, first): None}
        while self.take(",") and self.next.kind in _NAMES:
            nodes[self.node(scope, self.name())] = None
        return nodes

    def node(self, scope: _Scope, token: Token) -> str:
        while self.take(":"):
            self.name()
        v = literal(token)
        if v not in self.nodes:
            self.draft.vertex(v)
            self.nodes[v] = dict(scope.defaults)
        scope.members[v] = None
        return v

    def subgraph(self, scope: _Scope) -> Members:
        if self.next.kind not in ("subgraph", "{"):
            raise self.missing("a name or a subgraph")
        members: Members = {}
        if self.take("subgraph") and self.next.kind in _NAMES:
            members = self.subgraphs.setdefault(self.name().text, members)
        inner = _Scope(dict(scope.defaults), scope.depth + 1)
        self.body(inner)
        scope.members |= inner.members
        members |= inner.members
        return members


def _describe(draft: Draft, v: str, attributes: Attributes, exported: bool) -> None:
    """Give a vertex its label and position. In our own exports the ids are the names, to the letter."""
    if "label" in attributes:
        draft.spend(len(attributes["label"].text))
        record = "shape" in attributes and attributes["shape"].text.lower() in ("record", "mrecord")
        draft.label(v, visible(attributes["label"], v, record))
    elif "\n" in v and not exported:
        draft.label(v, " ".join(v.split()))
    if (pos := attributes.get("pos")) and pos.text:
        coordinates = literal(pos).removesuffix("!").split(",")
        if len(coordinates) not in (2, 3):
            raise fault_on(pos.line, f'a position is written "x,y", not {shown(pos.text)}')
        draft.places[v] = number_on(pos.line, coordinates[0]), number_on(pos.line, coordinates[1])


def read_dot(draft: Draft, text: str) -> str:
    """Fill the draft from DOT, in which y grows upward."""
    reader = _Reader(draft, text)
    reader.graph()
    successors = {}
    for v, attributes in reader.nodes.items():
        _describe(draft, v, attributes, "upward_format" in reader.graph_attributes)
        if (row := attributes.get("upward_successors")) and row.text:
            draft.spend(len(row.text))
            successors[v] = literal(row)
    draft.direction(reader.arrow == "->")
    if line := reader.reversed_line:
        draft.notices.append(f'"dir=back", as on line {line}, was ignored: edges run as they are written.')
    restore(draft, {key: literal(value) for key, value in reader.graph_attributes.items()}, successors)
    return "DOT"
