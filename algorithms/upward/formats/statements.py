"""Graphs as people type them: ``a -> b -> c`` and ``s: a b t``."""

import json
import re
from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from upward.errors import listing, require_at_most, shown
from upward.formats.cells import Line
from upward.formats.decoding import fault_on
from upward.formats.draft import Draft
from upward.formats.limits import require_items
from upward.instance import MAX_EDGES

QUOTED = r'"(?:[^"\\]++|\\.)*+"|“[^“”]*+”'
_ARROW = r"<[-=]{1,2}>|↔|[-–—=]{1,2}>|[→⟶⇒➔]|<-{1,2}|←|--"
_TOKEN = re.compile(
    rf"(?P<quoted>{QUOTED})|(?P<arrow>{_ARROW})|(?P<sign>[,;:])"
    rf'|(?P<word>(?:(?!{_ARROW})[^\s,;:"“])++)|(?P<open>["“])'
)
_LIST = re.compile(rf'\s*+(?:{QUOTED}|[^\s,;:"]++)\s*+:')


class _Token(NamedTuple):
    kind: str
    """``word``, ``quoted``, ``arrow``, or the sign itself."""
    text: str


def has_statements(lines: list[Line]) -> bool:
    """Tell whether a line has an arrow outside quotes, or starts like a list of successors."""
    arrow, quoted = re.compile(_ARROW), re.compile(QUOTED + '|".*')
    return any(_LIST.match(line) or arrow.search(quoted.sub("", line)) for _, line in lines)


def _tokens(number: int, line: str) -> Iterator[_Token]:
    for count, found in enumerate(_TOKEN.finditer(line)):
        kind, text = found.lastgroup or "", found[0]
        require_items(count)
        if kind == "open":
            raise fault_on(number, "a quotation mark is never closed")
        yield _Token(text if kind == "sign" else kind, _unquoted(text) if kind == "quoted" else text)


def _unquoted(text: str) -> str:
    """Read JSON's escapes. In a name such as "\\alpha", which has none, a backslash is itself."""
    try:
        return str(json.loads(text, strict=False))
    except ValueError:
        return text[1:-1]


def _split(tokens: list[_Token], kind: str) -> list[list[_Token]]:
    parts: list[list[_Token]] = [[]]
    for token in tokens:
        if token.kind == kind:
            parts.append([])
        else:
            parts[-1].append(token)
    return parts


def _names(number: int, tokens: list[_Token]) -> list[str]:
    for kind, text in tokens:
        if kind in (":", "arrow"):
            cause = f"{shown(text)} is out of place. Start a new line, or put the name in quotation marks"
            raise fault_on(number, cause)
    return [text for kind, text in tokens if kind in ("word", "quoted")]


def names_on(number: int, line: str) -> list[str]:
    """Return the names on a line, which spaces, commas or semicolons separate."""
    return _names(number, list(_tokens(number, line)))


class _Reader:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.line = 0
        self.lists: dict[str, list[str]] = {}
        self.spaced: dict[str, int] = {}
        self.undirected = False
        self.first_pair = 0

    def statement(self, tokens: list[_Token], may_be_title: bool) -> None:
        if len(tokens) > 1 and tokens[1].kind == ":":
            self.successors(_names(self.line, tokens[:1]), _names(self.line, tokens[2:]))
        elif any(token.kind == "arrow" for token in tokens):
            self.chains(tokens)
        elif may_be_title and sum(token.kind == "word" for token in tokens) > 2:
            self.draft.notices.append(f"Line {self.line} was skipped as a title.")
        elif len(names := _names(self.line, tokens)) > 2:
            raise fault_on(self.line, 'write a path as "a -> b -> c", or successors as "a: b c"')
        elif len(names) == 2:
            self.draft.edge(*names)
            self.first_pair = self.first_pair or self.line
        elif names:
            self.draft.vertex(names[0])

    def successors(self, tails: list[str], heads: list[str]) -> None:
        if not tails:
            raise fault_on(self.line, "a name is missing before the colon")
        tail = tails[0]
        if tail in self.lists:
            raise fault_on(self.line, f"{shown(tail)} has a list of successors already")
        self.lists[tail] = list(dict.fromkeys(heads))
        self.draft.vertex(tail)
        for head in heads:
            self.draft.edge(tail, head)

    def chains(self, tokens: list[_Token]) -> None:
        """Read arrows. A comma joins names (``s -> a, b``), or, between arrows, starts a new chain."""
        groups = [
            [self.name(part) for part in _split(group, ",") if part] for group in _split(tokens, "arrow")
        ]
        if not all(groups):
            raise fault_on(self.line, "an arrow needs a name on each side")
        if any(len(group) > 2 for group in groups[1:-1]):
            raise fault_on(self.line, "it is unclear where one chain of arrows ends. Give each its own line")
        arrows = [token.text for token in tokens if token.kind == "arrow"]
        for index, (arrow, (left, right)) in enumerate(zip(arrows, pairwise(groups), strict=True)):
            if arrow == "↔" or (arrow[0], arrow[-1]) == ("<", ">"):
                raise fault_on(self.line, "an edge has one direction, but this arrow has two")
            left, right = left[-1:] if index else left, right if index == len(arrows) - 1 else right[:1]
            require_at_most(len(left) * len(right), MAX_EDGES, "edges")
            self.undirected |= arrow == "--"
            for u, v in product(left, right):
                self.draft.edge(*((v, u) if arrow[0] in "<←" else (u, v)))

    def name(self, tokens: list[_Token]) -> str:
        if len(tokens) == 1 and tokens[0].kind != ":":
            return tokens[0].text
        name = " ".join(_names(self.line, tokens))
        if any(token.kind == "quoted" for token in tokens):
            raise fault_on(self.line, "two names need an arrow or a comma between them")
        self.spaced.setdefault(name, self.line)
        return name

    def check_spaced_names(self) -> None:
        """Accept ``New York -> Boston``, but not ``s -> a b`` where ``a`` is a vertex too."""
        for name, line in self.spaced.items():
            words = name.split()
            if words[0] == words[1] or any(word in self.draft.labels for word in words):
                cause = f"{shown(name)} may be one name or several. Put it in quotation marks, or add commas"
                raise fault_on(line, cause)
        if self.spaced:
            self.draft.notices.append(f"Read as one name each: {listing([shown(v) for v in self.spaced])}.")

    def keep_embedding(self, declared: list[str]) -> None:
        """Give the lists as the embedding, unless other statements leave some vertex's order open."""
        draft = self.draft
        draft.labels = dict.fromkeys([*declared, *self.lists, *draft.labels])
        heads: dict[str, list[str]] = {v: [] for v in draft.labels}
        for u, v in dict.fromkeys(draft.edges):
            heads[u].append(v)
        unordered = [u for u, row in heads.items() if len(row) > max(1, len(self.lists.get(u, ())))]
        if unordered:
            draft.notices.append(
                f"No list gives all successors of {listing(unordered)}, so lists do not fix the embedding."
            )
        else:
            draft.extras["successors"] = {u: self.lists.get(u) or row for u, row in heads.items()}


def read_statements(draft: Draft, lines: list[Line]) -> str:
    """Fill the draft from lines of statements, and return the name of the form."""
    reader, declared = _Reader(draft), list(draft.labels)
    for reader.line, line in lines:
        for tokens in _split(list(_tokens(reader.line, line)), ";"):
            reader.statement(tokens, may_be_title=reader.line == lines[0][0] and len(lines) > 1)
    reader.check_spaced_names()
    draft.direction(not reader.undirected)
    if reader.first_pair:
        draft.notices.append(
            f"Two names without an arrow, as on line {reader.first_pair}, were read as an edge."
        )
    if not reader.lists:
        return "edge list"
    reader.keep_embedding(declared)
    return "successor lists"
