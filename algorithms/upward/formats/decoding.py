"""From bytes to clean text, and from a place in that text to a message."""

import codecs
import re
from collections.abc import Iterator

from upward.errors import InputError, malformed, require_at_most
from upward.formats import limits

# The UTF-32 marks come first, since one of them starts with a UTF-16 mark.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_DECLARED = rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w-]{1,20})["']"""
_CODE_PAGE = r"(?i)(windows-|cp)\d+|iso-8859-\d+|latin-?\d|koi8-[ru]|shift_jis|euc-\w+|gb\w+|big5"
_NOT_TEXT = "[\x00-\x08\x0e-\x1f\ud800-\udfff]"


def decode(data: bytes | str, notices: list[str]) -> str:
    """Return the text with no byte-order mark, and with line feeds as its only line ends."""
    require_at_most(len(data), limits.MAX_BYTES, "bytes")
    text = data if isinstance(data, str) else _decoded(bytes(data), notices)
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if found := re.search(_NOT_TEXT, text):
        cause = (
            f"the character U+{ord(found[0]):04X} is not text. "
            "If this is a spreadsheet or an archive, save it as CSV or unpack it"
        )
        raise fault_at(text, found.start(), cause)
    return text


def _decoded(data: bytes, notices: list[str]) -> str:
    marked = _marked(data)
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as fault:
        line = data.count(b"\n", 0, fault.start) + 1
    if marked:
        raise fault_on(line, f"the file starts as {marked.upper()}, but is damaged here")
    declared = re.match(_DECLARED, data[:200])
    page = declared[1].decode() if declared else ""
    if not re.fullmatch(_CODE_PAGE, page):
        page = "cp1252"
        notices.append(
            f"Line {line} is not UTF-8, so the file was read as Windows-1252. "
            "If names look wrong, save it as UTF-8."
        )
    try:
        return data.decode(page)
    except (UnicodeDecodeError, LookupError):
        raise fault_on(line, f"this is not UTF-8, nor readable as {page}. Save the file as UTF-8") from None


def _marked(data: bytes) -> str | None:
    """Return the encoding that a byte-order mark, or the zero bytes of UTF-16, give away."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2], data[1:400:2]
    for high, low, encoding in (odd, even, "utf-16-le"), (even, odd, "utf-16-be"):
        if 2 * high.count(0) > len(high) and 4 * low.count(0) < len(low):
            return encoding
    return None


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """Yield each line that is not blank, with its number."""
    require_at_most(text.count("\n"), limits.MAX_LINES, "lines")
    return ((number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip())


def fault_on(line: int, cause: str) -> InputError:
    """Return the error for a fault on a line."""
    return malformed(f"Line {line}: {cause}.", line=line)


def fault_at(text: str, offset: int, cause: str) -> InputError:
    """Return the error for a fault at an offset in the text."""
    return fault_on(text.count("\n", 0, offset) + 1, cause)
