"""The visible text of labels that hold HTML."""

import html
import re


def unescaped(text: str) -> str:
    """Replace character references such as ``&amp;`` and ``&#228;``. An ampersand alone stays."""
    return re.sub(r"&#?\w{1,30};", lambda found: html.unescape(found[0]), text)


def without_tags(text: str) -> str:
    """Return what HTML shows, with a space for each break between lines or cells.

    >>> without_tags("v<sub>1</sub><br/>a &lt; b")
    'v1 a < b'
    """
    spaced = re.sub(r"(?i)<(?:br|/td|/p)\b[^<>]*+>", " ", text)
    return unescaped(re.sub(r"<[^<>]*+>", "", spaced))
