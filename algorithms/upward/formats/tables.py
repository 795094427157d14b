"""Tables of edges or of points, with or without a header."""

from upward.errors import counted, require_at_most, shown
from upward.formats.cells import Line, Row, is_numeric, numbers_of, split_line, split_rows
from upward.formats.decoding import fault_on
from upward.formats.draft import Draft, Expect
from upward.formats.headers import TITLE_LINES, Header, find_header, is_doubtful
from upward.formats.sheets import data_rows
from upward.instance import MAX_EDGES, MAX_POINTS


def read_table(draft: Draft, lines: list[Line], expect: Expect) -> str:
    """Fill the draft from rows of edges or of points, and return the name of the form."""
    require_at_most(len(lines) - TITLE_LINES, MAX_EDGES, "rows")
    if header := find_header(lines):
        return _headed(draft, lines, header)
    rows, separator = split_rows(lines)
    rows = _without_heading(draft, rows, expect)
    if not rows:
        raise fault_on(lines[0][0], "there are no edges or points here")
    if expect is None:
        expect = "points" if _looks_like_points(rows) else "graph"
        if expect == "points":
            draft.notices.append('The rows were read as points. For edges, put "edges:" above them.')
        elif any(len(cells) > 1 and all(map(is_numeric, cells)) for _, cells in rows):
            draft.notices.append('The rows were read as edges. For points, put "points:" above them.')
    if expect == "points":
        _points(draft, rows, _point_columns(draft, rows), separator)
        return "point list"
    _bare_edges(draft, rows, separator)
    return "edge list"


def _headed(draft: Draft, lines: list[Line], header: Header) -> str:
    number, text = lines[header.at]
    titles = split_line(lines[header.at], header.separator)
    first, second = (shown(titles[column]) for column in header.columns)
    if header.at or len(titles) > 2 or is_doubtful(titles):
        draft.notices.append(f"Line {number} is the header. Only its columns {first} and {second} were read.")
    rows = [
        (line[0], split_line(line, header.separator)) for line in lines[header.at + 1 :] if line[1] != text
    ]
    rows = data_rows([row for row in rows if row[1]], header.columns, header.of_points, draft.notices)
    if not rows:
        raise fault_on(number, "this header has no rows under it")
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
    while worded < min(len(rows), TITLE_LINES) and _is_wording(rows[worded][1]):
        worded += 1
    rest = rows[worded:]
    numeric = rest and all(is_numeric(cell) for _, cells in rest for cell in cells[:2])
    if not (rest and (numeric or expect == "points")):
        titled = len(rows) > 1 and worded and len(rows[0][1]) > 2 and all(len(c) <= 2 for _, c in rows[1:])
        worded = 1 if titled or (worded and _is_lone_title(rows)) else 0
    draft.notices += [f"Line {number} was skipped as a heading." for number, _ in rows[:worded]]
    rows = rows[worded:]
    if len(rows) > 2 and len(rows[0][1]) == 1 and rows[0][1][0] in _counts(rows[1:]):
        draft.notices.append(f"Line {rows[0][0]} was skipped, as it only counts what follows.")
        return rows[1:]
    return rows


def _is_lone_title(rows: list[Row]) -> bool:
    """Tell whether the first row is one cell of several words, above edges that do not touch it."""
    (title, *more), edges = rows[0][1], [cells for _, cells in rows[1:]]
    return bool(edges) and not more and " " in title and all(len(c) > 1 and title not in c for c in edges)


def _is_wording(cells: list[str]) -> bool:
    return not any(map(is_numeric, cells[:2]))


def _counts(rows: list[Row]) -> tuple[str, str]:
    """Return the numbers of rows and of vertices, as a line of the file would state them."""
    return str(len(rows)), str(len({cell for _, cells in rows for cell in cells[:2]}))


def _looks_like_points(rows: list[Row]) -> bool:
    """Signs, decimals and loops speak for points, as does a column of names before two of numbers.

    A few rows that are not numbers do not count, so that a bad cell is reported and not made a vertex.
    """
    numeric = [cells for _, cells in rows if len(cells) in (2, 3) and all(map(is_numeric, cells[-2:]))]
    if len(numeric) == len(rows) and all(len(cells) == 3 and not is_numeric(cells[0]) for cells in numeric):
        return True
    numeric = [cells for cells in numeric if is_numeric(cells[0])]
    if 3 * len(numeric) < 2 * len(rows):
        return False
    return any(not (cells[0] + cells[1]).isdigit() or cells[:1] == cells[1:] for cells in numeric)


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
    if widths and (lone := [number for number, cells in rows if len(cells) == 1]):
        draft.notices.append(f"A row with one cell, as on line {lone[0]}, was read as a vertex alone.")
    if max(widths, default=0) > 2:
        draft.notices.append("Only the first two columns were read. Weights and other data were left out.")
    if len(rows) > 2 and rows[0][1][::-1] == list(_counts(rows[1:])):
        draft.notices.append(f"Line {rows[0][0]} was read as an edge. Remove it if it only counts the graph.")


def _is_edge_data(cells: list[str], even: bool, delimited: bool) -> bool:
    """Tell weights and attributes from further vertices, which must not be dropped."""
    return cells[0].startswith("{") or (even and (delimited or all(map(is_numeric, cells))))
