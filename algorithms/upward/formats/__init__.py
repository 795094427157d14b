"""Reading instances from files and from typed text, and writing them."""

from upward.formats.reading import Reading, parse, read
from upward.formats.shearing import shear
from upward.formats.writing import write

__all__ = ["Reading", "parse", "read", "shear", "write"]
