"""Reading instances from files and from text."""

from upward.formats.reading import Reading, parse, read

__all__ = ["Reading", "parse", "read"]
