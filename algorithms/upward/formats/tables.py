"""Tables of edges or of points, with or without a header."""

import re
from typing import NamedTuple

from upward.errors import InputError, counted, require_at_most, shown
from upward.formats.cells import Line, Row, is_numeric, numbers_of, split_line, split_rows
from upward.formats.decoding import fault_on
from upward.formats.draft import Draft, Expect
from upward.instance import MAX_EDGES, MAX_POINTS

_TITLE_LINES = 10
_EDGE_HEADERS = (
    "source target, from to, tail head, src dst, src dest, src tgt, source destination, source dest, "
    "origin destination, parent child, predecessor successor, pred succ, node1 node2, vertex1 vertex2, von nach"
)
# Pairs that are likely names of vertices too.
_WEAK_HEADERS = "u v, start end, source sink"
_POINT_HEADERS = "x y, lon lat, lng lat, long lat, longitude latitude, easting northing"


class _Header(NamedTuple):
    at: int
    separator: str
    columns: tuple[int, int]
    of_points: bool


def _column_name(cell: str) -> str:
    """Drop case, units and padding words: "X (m)", "Source ID" and "from_node" are x, source and from."""
    name = re.sub(r"[\W_]+", "", re.split(r"[(\[]", cell[:100].lower())[0])
    return re.sub(r"(?<=.)(?:nodeid|id|node|vertex|name|coord|coordinate|pos)$", "", name)


def _columns(names: list[str], headers: str) -> tuple[int, int] | None:
    for first, second in map(str.split, headers.split(",")):
        if first in names and second in names:
            return names.index(first), names.index(second)
    return None


def _header(lines: list[Line]) -> _Header | None:
    for at, line in enumerate(lines[:_TITLE_LINES]):
        for separator in "\t;,| ":
            if separator not in line[1] or len(line[1]) > 10_000:
                continue
            try:
                header = _header_at(lines, at, separator)
            except InputError:
                continue
            if header:
                return header
    return None


def _header_at(lines: list[Line], at: int, separator: str) -> _Header | None:
    cells = split_line(lines[at], separator)
    if not lines[at + 1 :] or any(re.search("->|→|--|<-|:$", cell) for cell in cells):
        return None
    names, below = [_column_name(cell) for cell in cells], split_line(lines[at + 1], separator)
    if separator == " " and len(below) != len(cells):
        return None
    columns = _columns(names, _EDGE_HEADERS)
    if columns is None and (points := _columns(names, _POINT_HEADERS)):
        numeric = any(is_numeric(below[column]) for column in points if column < len(below))
        if not numeric or (at and len(split_line(lines[at - 1], separator)) == len(cells) == 2):
            return None
        return None if _recurs(lines, at, separator, cells) else _Header(at, separator, points, True)
    columns = columns or (_columns(names, _WEAK_HEADERS) if at == 0 else None)
    if columns is None or _recurs(lines, at, separator, [cells[column] for column in columns]):
        return None
    return _Header(at, separator, columns, False)


def _recurs(lines: list[Line], at: int, separator: str, names: list[str]) -> bool:
    """Tell whether a supposed header's word is a cell elsewhere, and so the name of a vertex."""
    words = [name for name in names if name]
    others = (line for line in lines[at + 1 :] if line[1] != lines[at][1])
    suspects = (line for line in others if any(word in line[1] for word in words))
    return any(not set(words).isdisjoint(split_line(line, separator)) for line in suspects)


def has_header(lines: list[Line]) -> bool:
    """Tell whether one of the first lines names the columns of edges or of points."""
    return _header(lines) is not None


def read_table(draft: Draft, lines: list[Line], expect: Expect) -> str:
    """Fill the draft from rows of edges or of points, and return the name of the form."""
    require_at_most(len(lines) - _TITLE_LINES, MAX_EDGES, "rows")
    if header := _header(lines):
        return _headed(draft, lines, header)
    rows, separator = split_rows(lines)
    rows = _without_heading(draft, rows, expect)
    if not rows:
        raise fault_on(lines[0][0], "there are no edges or points here")
    if expect is None:
        expect = "points" if _looks_like_points(rows) else "graph"
        if expect == "points":
            draft.notices.append('The rows were read as points. For edges, put "edges:" above them.')
        elif all(is_numeric(cell) for _, cells in rows for cell in cells):
            draft.notices.append('The rows were read as edges. For points, put "points:" above them.')
    if expect == "points":
        _points(draft, rows, _point_columns(draft, rows), separator)
        return "point list"
    _bare_edges(draft, rows, separator)
    return "edge list"


def _headed(draft: Draft, lines: list[Line], header: _Header) -> str:
    number, text = lines[header.at]
    titles = split_line(lines[header.at], header.separator)
    first, second = (shown(titles[column]) for column in header.columns)
    if header.at or len(titles) > 2 or _columns([_column_name(title) for title in titles], _WEAK_HEADERS):
        draft.notices.append(f"Line {number} is the header. Only its columns {first} and {second} were read.")
    rows = [
        (line[0], split_line(line, header.separator)) for line in lines[header.at + 1 :] if line[1] != text
    ]
    rows = [row for row in rows if row[1]]
    for number, cells in rows:
        if len(cells) > max(len(titles), text.count(header.separator) + 1):
            raise fault_on(number, f"this row has {len(cells)} cells, but the header has {len(titles)}")
    if header.of_points:
        _points(draft, rows, header.columns, header.separator)
        return "CSV"
    for number, cells in rows:
        tail, head = (cells[column] if column < len(cells) else "" for column in header.columns)
        if not tail:
            raise fault_on(number, f"the cell under {first} is empty")
        if head:
            draft.edge(tail, head)
        else:
            draft.vertex(tail)
    if lone := [number for number, cells in rows if not "".join(cells[header.columns[1] :][:1])]:
        draft.notices.append(f"A row with no {second}, as on line {lone[0]}, was read as a vertex alone.")
    return "CSV"


def _without_heading(draft: Draft, rows: list[Row], expect: Expect) -> list[Row]:
    """Drop the words above a table of numbers, a title above a list, and a line that only counts."""
    worded = 0
    while worded < min(len(rows), _TITLE_LINES) and _is_wording(rows[worded][1]):
        worded += 1
    rest = rows[worded:]
    numeric = rest and all(is_numeric(cell) for _, cells in rest for cell in cells[:2])
    if not (rest and (numeric or expect == "points")):
        titled = len(rows) > 1 and worded and len(rows[0][1]) > 2 and all(len(c) <= 2 for _, c in rows[1:])
        worded = 1 if titled else 0
    draft.notices += [f"Line {number} was skipped as a heading." for number, _ in rows[:worded]]
    rows = rows[worded:]
    if len(rows) > 2 and len(rows[0][1]) == 1 and rows[0][1][0] in _counts(rows[1:]):
        draft.notices.append(f"Line {rows[0][0]} was skipped, as it only counts what follows.")
        return rows[1:]
    return rows


def _is_wording(cells: list[str]) -> bool:
    return not any(map(is_numeric, cells[:2]))


def _counts(rows: list[Row]) -> tuple[str, str]:
    """Return the numbers of rows and of vertices, as a line of the file would state them."""
    return str(len(rows)), str(len({cell for _, cells in rows for cell in cells[:2]}))


def _looks_like_points(rows: list[Row]) -> bool:
    """Signs, decimals and loops speak for points, as does a column of names before two of numbers."""
    if not all(len(cells) in (2, 3) and all(map(is_numeric, cells[-2:])) for _, cells in rows):
        return False
    if all(len(cells) == 3 and not is_numeric(cells[0]) for _, cells in rows):
        return True
    if not all(is_numeric(cells[0]) for _, cells in rows):
        return False
    return any(not (cells[0] + cells[1]).isdigit() or cells[:1] == cells[1:] for _, cells in rows)


def _point_columns(draft: Draft, rows: list[Row]) -> tuple[int, int]:
    if all(len(cells) == 3 for _, cells in rows):
        firsts = [cells[0] for _, cells in rows]
        counting = any(all(cell == str(i) for i, cell in enumerate(firsts, start)) for start in (0, 1))
        if (counting and len(rows) > 1) or not any(map(is_numeric, firsts)):
            draft.notices.append("The first column was taken for the points' names, and left out.")
            return 1, 2
    for number, cells in rows:
        if len(cells) != 2:
            cause = f"a point has two coordinates, but this row has {counted(len(cells), 'cell')}"
            raise fault_on(number, f'{cause}. In a wider table, name the columns "x" and "y" in a header')
    return 0, 1


def _points(draft: Draft, rows: list[Row], columns: tuple[int, int], separator: str) -> None:
    require_at_most(len(rows), MAX_POINTS, "points")
    for number, cells in rows:
        if len(cells) <= max(columns):
            raise fault_on(number, "a coordinate is missing")
    coordinates = [(number, cells[column]) for number, cells in rows for column in columns]
    values = numbers_of(coordinates, separator, draft.notices)
    for x, y in zip(values[::2], values[1::2], strict=True):
        draft.point(x, y)


def _bare_edges(draft: Draft, rows: list[Row], separator: str) -> None:
    widths = {len(cells) for _, cells in rows if len(cells) > 1}
    for number, cells in rows:
        if not all(cells[:2]):
            raise fault_on(number, "an end of this edge is missing")
        if len(cells) > 2 and not _is_edge_data(
            cells[2:], len(widths) == 1, separator != " " and len(rows) > 1
        ):
            raise fault_on(
                number,
                f"an edge has two ends, but this row has {len(cells)} cells. "
                'Write a path as "a -> b -> c", successors as "a: b c", and a name with spaces in quotes',
            )
        if len(cells) == 1:
            draft.vertex(cells[0])
        else:
            draft.edge(cells[0], cells[1])
    draft.direction(None)
    if max(widths, default=0) > 2:
        draft.notices.append("Only the first two columns were read. Weights and other data were left out.")
    if len(rows) > 2 and rows[0][1][::-1] == list(_counts(rows[1:])):
        draft.notices.append(f"Line {rows[0][0]} was read as an edge. Remove it if it only counts the graph.")


def _is_edge_data(cells: list[str], even: bool, delimited: bool) -> bool:
    """Tell weights and attributes from further vertices, which must not be dropped."""
    return cells[0].startswith("{") or (even and (delimited or all(map(is_numeric, cells))))
