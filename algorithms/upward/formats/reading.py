"""From bytes or text to an instance. Each reader is imported when a file first needs it."""

import re
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from os import PathLike, fspath
from typing import Any

from upward._collector import collector_paused
from upward.errors import malformed, shown
from upward.formats import limits
from upward.formats.decoding import decode
from upward.formats.draft import Draft, Expect
from upward.instance import Instance

_PREAMBLE = r"(?:\s++|(?:#|//)[^\n]*+|/\*.*?\*/)*+"
_ID = r'(?:"(?:[^"\\]|\\.)*+"|[^\s{"]++)'
_GML_PAIR = r'[a-z_]\w*+\s++(?:"[^"]*+"|[-+.\d]\S*+)'
_OPENINGS = {
    "GraphML": r"<(?:\?xml|!--|!DOCTYPE|(?:\w++:)?graphml|(?:html|svg|gexf)[\s>])",
    "JSON": r"\{|\[(?!\s*+\()",
    "DOT": rf"(?:strict\s++)?(?:di)?graph\b{_PREAMBLE}{_ID}?{_PREAMBLE}\{{",
    "GML": rf"(?:{_GML_PAIR}{_PREAMBLE}){{0,50}}+graph\s*+\[",
}
_TSPLIB = r"(?im)^[ \t]*+(?:NODE_COORD|EDGE_WEIGHT|DISPLAY_DATA)_SECTION\b"


@dataclass(frozen=True)
class Reading:
    """An instance as read, the name of its format, and a sentence for each thing merged or assumed."""

    instance: dict[str, Any]
    format: str
    notices: tuple[str, ...] = ()


@collector_paused()
def parse(data: bytes | str, *, expect: Expect = None) -> Reading:
    """Read an instance from a file's bytes or from typed text. The content decides the format.

    Parameters
    ----------
    data
        JSON, GraphML, GML, DOT, TSPLIB, a table, or a list of edges, successors, points or numbers.
    expect
        What bare rows of numbers are: ``"graph"``, ``"points"`` or ``"numbers"``. Without it they are
        judged by their look, and a notice says so. A file that says what it holds is read as it says.

    Raises
    ------
    InputError
        With code ``malformed`` or ``too-large``.

    Examples
    --------
    >>> parse("s -> a -> t").instance["edges"]
    [['s', 'a'], ['a', 't']]
    >>> parse("0 1\\n2 3", expect="points").instance["points"]
    [[0, 1], [2, 3]]
    """
    if expect not in (None, "graph", "points", "numbers"):
        raise malformed(f'"expect" is "graph", "points" or "numbers", not {shown(expect)}.', key="expect")
    if not isinstance(data, str | bytes | bytearray | memoryview):
        raise malformed(f"Text or bytes are needed, not {shown(data)}.", key="data")
    draft = Draft()
    name = _fill(draft, decode(data, draft.notices), expect)
    instance = draft.instance()
    checked = Instance.parse(instance)
    if not checked.heads and checked.points is None and checked.numbers is None:
        raise malformed("The input is empty: it has no vertices, points or numbers.", line=1)
    if re.search("[\ud800-\udfff]", "".join(checked.heads)):
        raise malformed("A vertex name holds half of a Unicode surrogate pair.", key="vertices")
    return Reading(instance, name, tuple(draft.notices))


def read(
    path: str | PathLike[str], *, expect: Expect = None, notify: Callable[[str], object] | None = None
) -> dict[str, Any]:
    """Read a file of any supported format as an instance.

    ``expect`` is as for ``parse``. ``notify`` is called with a sentence for each thing merged or assumed.
    Without it, each sentence is a ``UserWarning``.

    Raises
    ------
    InputError
        With code ``malformed``, also for a missing or unreadable file, or ``too-large``.
    """
    if not isinstance(path, str | bytes | PathLike):
        raise malformed(f"The path of a file is needed, not {shown(path)}.", key="path")
    try:
        with open(fspath(path), "rb") as file:
            data = file.read(limits.MAX_BYTES + 1)
    except (OSError, ValueError) as fault:
        cause = getattr(fault, "strerror", None) or fault
        raise malformed(f"Cannot read {path}: {cause}.", file=str(path)) from None
    reading = parse(data, expect=expect)
    for notice in reading.notices:
        if notify is None:
            warnings.warn(notice, stacklevel=2)
        else:
            notify(notice)
    return reading.instance


def _opening(text: str) -> tuple[str, int]:
    """Return the format that the text opens as, if any, and where it starts after comments."""
    preamble = re.match(_PREAMBLE, text, re.S)
    start = preamble.end() if preamble else 0
    head = text[start : start + 20_000]
    return next((name for name, form in _OPENINGS.items() if re.match(form, head, re.I | re.S)), ""), start


def _fill(draft: Draft, text: str, expect: Expect) -> str:
    """Run the right reader, and return the name of the format."""
    name, start = _opening(text)
    if name == "JSON":
        from upward.formats.json_reader import read_json

        return read_json(draft, "\n" * text.count("\n", 0, start) + text[start:], expect)
    if name == "GraphML":
        from upward.formats.graphml_reader import read_graphml

        return read_graphml(draft, text)
    if name == "DOT":
        from upward.formats.dot_reader import read_dot

        return read_dot(draft, text)
    if name == "GML":
        from upward.formats.gml_reader import read_gml

        return read_gml(draft, text)
    if re.search(_TSPLIB, text):
        from upward.formats.tsplib_reader import read_tsplib

        return read_tsplib(draft, text)
    from upward.formats.text_reader import read_text

    return read_text(draft, text, expect)
