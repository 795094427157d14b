"""The small markup of captions, cells and pseudocode.

``**bold**`` is bold. Between ``$`` signs letters are italic, and ``_x``, ``_{xy}``, ``^x`` and ``^{xy}``
are subscripts and superscripts. Users' text goes through ``name`` or ``verbatim`` and is never interpreted.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from typing import Literal

_TOKEN = re.compile(r"\x01[^\x03]*\x03|\x02[^\x03]*\x03|\*\*|[_^]\{|[^\W\d_]+|[0-9]+|.", re.DOTALL)
_CONTROL = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_SUBSCRIPTS = str.maketrans("0123456789+-", "₀₁₂₃₄₅₆₇₈₉₊₋")

Script = Literal["", "sub", "sup"]


@dataclass(frozen=True)
class Span:
    """A piece of text in one style."""

    text: str
    italic: bool = False
    bold: bool = False
    script: Script = ""


def printable(text: object, longest: int = 24) -> str:
    """Return users' text on one line, shortened to ``longest`` characters."""
    line = _CONTROL.sub(" ", str(text))
    return line if len(line) <= longest else f"{line[: longest - 1]}…"


def name(vertex: object) -> str:
    """Mark up a vertex's name. It may stand inside or outside ``$``."""
    return f"\x02{printable(vertex)}\x03"


def verbatim(text: str) -> str:
    """Mark up upright text that may quote the user, such as an error message."""
    return f"\x01{printable(text, 2000)}\x03"


def names(vertices: Sequence[object], joint: str = ", ", most: int = 8) -> str:
    """Mark up several names, leaving out the middle of a long list."""
    marked = [name(v) for v in vertices]
    return joint.join(marked if len(marked) <= most else [*marked[: most - 2], "…", marked[-1]])


def arrows(*vertices: object) -> str:
    """Mark up an edge or a directed path."""
    return names(vertices, "\u00a0→\u00a0", 6)


def together(phrases: Sequence[str], word: str = "and") -> str:
    """Join phrases as a sentence does.

    >>> together(["a", "b", "c"])
    'a, b and c'
    """
    return f"{', '.join(phrases[:-1])} {word} {phrases[-1]}" if len(phrases) > 1 else "".join(phrases)


def subscript(number: int) -> str:
    """Write a number in subscript characters, for text on a stage, which has no markup."""
    return str(number).translate(_SUBSCRIPTS)


@lru_cache(maxsize=4096)
def spans(markup: str) -> tuple[Span, ...]:
    """Parse markup.

    >>> [(span.text, span.italic, span.script) for span in spans("$f_1$")]
    [('f', True, ''), ('1', False, 'sub')]
    """
    found: list[Span] = []
    maths = bold = braced = False
    script: Script = ""
    for token in _TOKEN.findall(markup):
        if token == "$":
            maths = not maths
        elif token == "**":
            bold = not bold
        elif maths and token[0] in "_^":
            script, braced = "sub" if token[0] == "_" else "sup", len(token) == 2
        elif braced and token == "}":
            script, braced = "", False
        else:
            quoted = len(token) > 1 and token[0] in "\x01\x02"
            italic = token[0] == "\x02" if quoted else maths and token.isalpha() and token not in _UPRIGHT
            text = token[1:-1] if quoted else token
            if found and (found[-1].italic, found[-1].bold, found[-1].script) == (italic, bold, script):
                text = found.pop().text + text
            found.append(Span(text, italic, bold, script))
            script = script if braced else ""
    return tuple(found)


_UPRIGHT = ("min", "max", "log")


def _tagged(span: Span) -> str:
    text = escape(span.text)
    tags: Iterable[str] = ("i" * span.italic, "b" * span.bold, span.script)
    for tag in filter(None, tags):
        text = f"<{tag}>{text}</{tag}>"
    return text


# The same cells and titles come up in step after step.
@lru_cache(maxsize=1024)
def to_html(markup: str) -> str:
    """Return markup as HTML with no tags but i, b, sub and sup.

    >>> to_html(f"**2** at {name('<b>$')}")
    '<b>2</b> at <i>&lt;b&gt;$</i>'
    """
    return "".join(map(_tagged, spans(markup)))


def to_plain(markup: str) -> str:
    """Return markup as plain text."""
    return "".join(span.text for span in spans(markup))
