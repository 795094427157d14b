"""The words and signs of DOT, and the text that its strings and labels stand for."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from upward.errors import require_at_most, shown
from upward.formats.decoding import fault_on
from upward.formats.limits import MAX_ITEMS, MAX_LABEL, require_items
from upward.formats.markup import unescaped, without_tags

_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_TOKEN = re.compile(
    r"(?:\s++|(?://|#)[^\n]*+|/\*.*?\*/)*+"
    r'(?:(?P<sign>->|--|[{}\[\];,=:+])|"(?P<string>(?:[^"\\]++|\\.)*+)"'
    r"|(?P<word>(?:-?\.|-)?[\w\x80-\U0010ffff][\w.\x80-\U0010ffff]*+)|(?P<other>.)|\Z)",
    re.S,
)
_ROUGH_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[\w.]++|->|\S', re.S)
_ESCAPE = re.compile(r"\\(.)", re.S)
_ANGLE = re.compile("[<>]")


class Token(NamedTuple):
    """``kind`` is ``word``, ``string``, ``html``, ``end``, or the keyword or sign itself."""

    kind: str
    text: str
    line: int


def tokens(text: str) -> Iterator[Token]:
    """Yield the tokens, ending with one of the kind ``end``. Strings keep their backslashes."""
    if len(text) > MAX_ITEMS:  # A rough count refuses an overfull file much sooner.
        require_items(_ROUGH_TOKEN.subn("", text, count=MAX_ITEMS + 1)[1])
    at, line, count, counted_to = 0, 1, 0, 0
    while (found := _TOKEN.match(text, at)) and (kind := found.lastgroup):
        start, at, word = found.start(kind), found.end(), found[kind]
        line, counted_to = line + text.count("\n", counted_to, start), start
        require_items(count := count + 1)
        if kind == "sign" or (kind == "word" and word.lower() in _KEYWORDS):
            kind = word.lower()
        elif kind == "other":
            if word != "<":
                unclosed = {'"': "a quotation mark is never closed", "/": "a comment is never closed"}
                raise fault_on(line, unclosed.get(word, f"in DOT, a name with {shown(word)} needs quotes"))
            at, count = _html_end(text, start, line, count)
            kind, word = "html", text[start + 1 : at - 1]
        yield Token(kind, word, line)
    yield Token("end", "", line)


def _html_end(text: str, start: int, line: int, before: int) -> tuple[int, int]:
    """Return where an HTML string ends, and the count of items up to there."""
    depth = 0
    for count, angle in enumerate(_ANGLE.finditer(text, start), before):
        require_items(count)
        depth += 1 if angle[0] == "<" else -1
        if not depth:
            return angle.end(), count
    raise fault_on(line, 'the "<" of an HTML label is never closed')


def literal(token: Token) -> str:
    """Return the text of a name or value, with its escapes undone."""
    if token.kind != "string" or "\\" not in token.text:
        return token.text
    escapes = {"\\": "\\", '"': '"', "n": "\n", "r": "\r", "\n": ""}
    return _ESCAPE.sub(lambda found: escapes.get(found[1], found[0]), token.text)


def visible(label: Token, name: str, record: bool) -> str:
    """Return what Graphviz shows for a label. A record shows its fields without their ports."""
    text = label.text
    require_at_most(len(text) + text.count("\\N") * len(name), MAX_LABEL, "characters in a label")
    if label.kind == "html":
        return without_tags(text)
    if record:
        text = re.sub(r"(\\.)|<[^<>]*+>|[{|}]", lambda found: found[1] or " ", text)
    escapes = {"N": name, "n": "\n", "l": "\n", "r": "\r", "\n": "", "G": ""}
    return unescaped(_ESCAPE.sub(lambda found: escapes.get(found[1], found[1]), text))
