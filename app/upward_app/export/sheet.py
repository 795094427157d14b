"""The table as CSV."""

import csv
import re
from io import StringIO

from upward_app.export.frames import Sheet
from upward_app.scene.markup import spans

_SIGNS = {"": "", "sub": "_", "sup": "^"}


def _cell(markup: str) -> str:
    """Write a cell so that a spreadsheet takes a number as a number, and nothing as a formula.

    >>> [_cell(text) for text in ("$f_{12}$", "−3", "=x")]
    ['f_12', '-3', "'=x"]
    """
    text, script = "", ""
    for span in spans(markup):
        text += _SIGNS[span.script] * (span.script != script) + span.text.replace("\u00a0", " ")
        script = span.script
    if re.fullmatch(r"[-−][0-9]+(\.[0-9]+)?", text):
        return f"-{text[1:]}"
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def to_csv(sheet: Sheet) -> str:
    """Return the column heads and the rows. The byte-order mark makes Excel read them as UTF-8."""
    rows = [sheet.heading.columns, *([cell.text for cell in row.cells] for row in sheet.rows)]
    width, text = max(map(len, rows)), StringIO()
    csv.writer(text).writerows([*map(_cell, row), *[""] * (width - len(row))] for row in rows if row)
    return "\ufeff" + text.getvalue()
