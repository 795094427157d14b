"""Typed text: comments and sections, then statements, a table or numbers in each section."""

import re

from upward.errors import require_at_most, shown
from upward.formats.cells import Line, split_rows
from upward.formats.decoding import fault_on, numbered_lines
from upward.formats.draft import Draft, Expect
from upward.formats.limits import require_items
from upward.formats.numerals import number_on
from upward.formats.statements import QUOTED, has_statements, names_on, read_statements
from upward.formats.tables import has_header, read_table
from upward.instance import MAX_EDGES, MAX_POINTS, MAX_VERTICES

_SECTION = re.compile(r"\s*(points|numbers|vertices|edges|successors)\s*:(.*)", re.I)
_CODE = re.compile(rf"""(?:{QUOTED}|[^\s"“]++|\s++(?!#\s|#$|//\s))*+""")


def read_text(draft: Draft, text: str, expect: Expect) -> str:
    """Fill the draft from text in no stricter format, and return the name of what it is."""
    require_items(sum(map(text.count, " \t,;>→")))
    sections = _sections(text)
    for number, line in sections.get("vertices", []):
        for name in names_on(number, line):
            draft.vertex(name)
    name = "text"
    graph = sections.get("edges", []) + sections.get("successors", [])
    if len(sections) > 1 and (graph or sections.keys() & {"points", "numbers", "vertices"}):
        graph, expect = sections[""] + graph, "graph"
    else:
        graph = sections[""]
    if has_statements(graph) and not has_header(graph):
        name = read_statements(draft, graph)
    elif graph and (expect == "numbers" or (expect is None and _looks_like_numbers(graph))):
        if expect is None:
            draft.notices.append("The input was read as a list of numbers.")
        name = _numbers(draft, graph)
    elif graph:
        name = read_table(draft, graph, expect)
    if "points" in sections:
        draft.extras.setdefault("points", [])
        if sections["points"]:
            read_table(draft, sections["points"], "points")
    if "numbers" in sections:
        _numbers(draft, sections["numbers"])
    return name if len(sections) == 1 else "text"


def _sections(text: str) -> dict[str, list[Line]]:
    """Sort the lines under their headings, without comments. Those before any heading go under ""."""
    sections: dict[str, list[Line]] = {"": []}
    current = ""
    for number, line in numbered_lines(text):
        if line.lstrip(" \t").startswith(("#", "//", "%")) or not line.strip(",; \t"):
            continue
        if "#" in line or "//" in line:
            line = _without_comment(line)
        if ":" in line and (heading := _SECTION.match(line)):
            name, line = heading[1].lower(), heading[2].strip()
            sections.setdefault(name, [])
            if name == "vertices" and line:
                sections[name].append((number, line))
                continue
            current = name
        if line:
            sections[current].append((number, line))
    require_at_most(sum(map(len, sections.values())), MAX_VERTICES + MAX_EDGES, "rows")
    return sections


def _without_comment(line: str) -> str:
    code = _CODE.match(line)
    return code[0] if code and line[code.end() :][:1].isspace() else line


def _looks_like_numbers(lines: list[Line]) -> bool:
    """Tell whether there are three or more whole numbers and nothing else, in one row or one column."""
    if not all(re.fullmatch(r"[0-9\s,;]+", line) for _, line in lines):
        return False
    if len(lines) == 1:
        rows = split_rows(lines)[0]
        return len(rows) == 1 and len(rows[0][1]) > 2
    return len(lines) > 2 and all(line.strip().isdigit() for _, line in lines)


def _numbers(draft: Draft, lines: list[Line]) -> str:
    numbers = draft.extras.setdefault("numbers", [])
    for index, (number, line) in enumerate(lines):
        if index == 0 and len(lines) > 1 and not re.search("[0-9]", line):
            draft.notices.append(f"Line {number} was skipped as a heading.")
            continue
        for word in re.finditer(r"[^\s,;]+", line):
            value = number_on(number, word[0])
            if not isinstance(value, int):
                raise fault_on(number, f"{shown(word[0])} is not a whole number")
            numbers.append(value)
            require_at_most(len(numbers), MAX_POINTS, "numbers")
    return "numbers"
