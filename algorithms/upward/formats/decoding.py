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
_CODE_PAGES = {
    "cp1250": "windows-1250",
    "cp1251": "windows-1251",
    "cp1252": "windows-1252|iso-8859-1|latin-?1",
    "iso8859_15": "iso-8859-15|latin-?9",
}
CODECS = ("utf_8", "utf_16_le", "utf_16_be", "utf_32_le", "utf_32_be", *_CODE_PAGES)
"""Every module of the package ``encodings`` that reading can need."""

_FENCE = r"\s*+(```[\w-]*+)[ \t]*+\n.*\n[ \t]*+(```)\s*+"
_NOT_TEXT = "[\x00-\x08\x0e-\x1f\ud800-\udfff]"


def decode(data: bytes | str, notices: list[str]) -> str:
    """Return the text with no byte-order mark or Markdown fence, and line feeds as its only line ends."""
    require_at_most(len(data), limits.MAX_BYTES, "bytes")
    text = data if isinstance(data, str) else _decoded(bytes(data), notices)
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if found := re.search(_NOT_TEXT, text):
        cause = (
            f"the character U+{ord(found[0]):04X} is not text. "
            "If this is a spreadsheet or an archive, save it as CSV or unpack it"
        )
        raise fault_at(text, found.start(), cause)
    if fenced := re.fullmatch(_FENCE, text, re.S):
        return text[: fenced.start(1)] + text[fenced.end(1) : fenced.start(2)]
    return text


def _decoded(data: bytes, notices: list[str]) -> str:
    marked = _marked(data)
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as fault:
        line = data.count(b"\n", 0, fault.start) + 1
    if marked:
        raise fault_on(line, f"the file starts as {marked.upper()}, but is damaged here")
    page = _declared_page(data, line)
    if page is None:
        # Text in a code page hardly ever holds a sequence that is valid UTF-8.
        mixed = data.decode("utf-8", "surrogateescape")
        kept = mixed.encode("utf-8", "ignore")
        if not kept.isascii() and len(data) - len(mixed) >= len(data) - len(kept):
            notices.append(f"Line {line} has a byte that is not UTF-8. Such bytes were read as Windows-1252.")
            return mixed.translate(
                {0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in range(128, 256)}
            )
        page = _likely_page(data)
        notices.append(
            f"Line {line} is not UTF-8, so the file was read as Windows-{page[2:]}. "
            "If names look wrong, save it as UTF-8."
        )
    try:
        return data.decode(page)
    except UnicodeDecodeError:
        raise fault_on(line, f"this is not UTF-8, nor readable as {page}. Save the file as UTF-8") from None


def _declared_page(data: bytes, line: int) -> str | None:
    """Return the code page that an XML declaration names. A claim of Unicode or ASCII is false by now."""
    declared = re.match(_DECLARED, data[:200])
    name = declared[1].decode().lower() if declared else ""
    if not name or name.startswith("utf") or name.endswith("ascii"):
        return None
    for page, names in _CODE_PAGES.items():
        if name == page or re.fullmatch(names, name):
            return page
    raise fault_on(line, f"the file's encoding, {name}, is not one that can be read. Save the file as UTF-8")


def _likely_page(data: bytes) -> str:
    """Cyrillic words are all high bytes, whereas an accent stands among plain letters."""
    cyrillic = re.search(rb"[\xc0-\xff]{3}", data) and not re.search(
        rb"[a-z][\xc0-\xff]|[\xc0-\xff][a-z]", data
    )
    return "cp1251" if cyrillic else "cp1252"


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
