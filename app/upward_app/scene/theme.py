"""Roles and how they look. One role means one thing in every lesson.

The hues are Okabe and Ito's, which stay apart for colour-blind readers. Each role also differs from the
others in width, dash or fill, so colour is never the only cue.
"""

from dataclasses import dataclass
from typing import Literal

Role = Literal[
    "plain",  # the input, with nothing to say about it
    "muted",  # not reached yet, out of play, or dropped
    "current",  # what this step does
    "source",  # what this step reads, or could choose from
    "settled",  # decided: part of the answer so far
    "added",  # not in the input: put there by the algorithm
    "conflict",  # a violation, or the witness of a "no"
    "left",  # a left border, path or page
    "right",  # a right border, path or page
    "guide",  # grids, axes, spines and construction lines
]

LIGHT = {
    "page": "#f5f6f8",
    "paper": "#ffffff",
    "ink": "#1b2230",
    "soft": "#555f72",
    "line": "#828da3",
    "faint": "#ccd2dd",
    "rule": "#e1e5ec",
    "blue": "#0072b2",
    "blue-tint": "#dcecf6",
    "blue-wash": "#edf5fa",
    "orange": "#c25400",
    "orange-tint": "#fce9d4",
    "green": "#007f5d",
    "green-tint": "#d9f1e8",
    "purple": "#8a4fbf",
    "purple-tint": "#ede2f7",
    "red": "#b0123f",
    "red-tint": "#fbe0e7",
    "grey-tint": "#f0f2f6",
}
DARK = {
    "page": "#10141b",
    "paper": "#1a202b",
    "ink": "#e9edf4",
    "soft": "#aab4c6",
    "line": "#8793aa",
    "faint": "#434d60",
    "rule": "#2e3645",
    "blue": "#5cb8ee",
    "blue-tint": "#1f3d55",
    "blue-wash": "#1d2d3d",
    "orange": "#f5a03c",
    "orange-tint": "#49341f",
    "green": "#3fcf9f",
    "green-tint": "#19413a",
    "purple": "#c79bf0",
    "purple-tint": "#392d52",
    "red": "#ff7c9c",
    "red-tint": "#4d2232",
    "grey-tint": "#232a37",
}

SANS = "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, 'Liberation Sans', Arial, sans-serif"
SERIF = "'STIX Two Text', Cambria, 'DejaVu Serif', 'Times New Roman', serif"


@dataclass(frozen=True)
class Style:
    """A role's look. Colours are keys of a palette.

    Attributes
    ----------
    stroke, width, dash
        Of lines and edges.
    outline, rim, fill, label
        Of nodes and boxes: the outline's colour and width, the inside, and the text inside.
    wash
        Of areas.
    ink
        Of free text.
    """

    stroke: str
    width: float
    dash: tuple[float, ...]
    outline: str
    rim: float
    fill: str
    label: str
    wash: str
    ink: str


DASHED = (6.0, 4.0)

STYLES: dict[Role, Style] = {
    "guide": Style("faint", 1.0, (), "faint", 1.0, "grey-tint", "soft", "grey-tint", "soft"),
    "muted": Style("faint", 1.2, (), "faint", 1.4, "paper", "soft", "grey-tint", "line"),
    "plain": Style("line", 1.5, (), "ink", 1.6, "paper", "ink", "grey-tint", "ink"),
    "source": Style("blue", 1.8, (), "blue", 2.4, "blue-tint", "ink", "blue-tint", "blue"),
    "added": Style("blue", 2.4, DASHED, "blue", 2.0, "paper", "blue", "blue-wash", "blue"),
    "settled": Style("blue", 3.0, (), "blue", 1.6, "blue", "paper", "blue-wash", "blue"),
    "left": Style("green", 3.2, (), "green", 2.6, "green-tint", "ink", "green-tint", "green"),
    "right": Style("purple", 3.2, (11.0, 3.0), "purple", 2.6, "purple", "paper", "purple-tint", "purple"),
    "current": Style("orange", 3.4, (), "orange", 1.6, "orange", "paper", "orange-tint", "orange"),
    "conflict": Style("red", 4.6, (), "red", 4.0, "red-tint", "ink", "red-tint", "red"),
}
"""Lines are painted in this order, so that the ones that matter lie on top."""
