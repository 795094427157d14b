"""From bytes or text to an instance."""

import json
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from upward.errors import malformed


@dataclass(frozen=True)
class Reading:
    """An instance as read, the name of its format, and a sentence for each thing merged or assumed."""

    instance: dict[str, Any]
    format: str
    notices: tuple[str, ...] = ()


def parse(data: bytes | str) -> Reading:
    """Read an instance from a file's bytes or from typed text."""
    try:
        return Reading(json.loads(data), "JSON")
    except ValueError as fault:
        raise malformed(f"This is not valid JSON: {fault}.") from None


def read(path: str | PathLike[str]) -> dict[str, Any]:
    """Read a file as an instance."""
    return parse(Path(path).read_bytes()).instance
