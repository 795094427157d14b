"""Stages as an Ipe drawing, with named colours, pens and dashes, real arrows, and a layer for each kind."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from html import escape

from upward_app.export.frames import Panel, crop, painting_order
from upward_app.export.tex import UNIT, escaped, font_size, macros, marked, number
from upward_app.scene.marks import XY, Area, Box, Edge, Line, Mark, Mesh, Node, Text
from upward_app.scene.markup import to_plain
from upward_app.scene.shapes import Disc, Label, Path, bounds, distance, shapes
from upward_app.scene.theme import DASHED, LIGHT, STYLES

_LAYERS = {
    "areas": (Area,),
    "boxes": (Box,),
    "edges": (Mesh, Edge, Line),
    "vertices": (Node,),
    "text": (Text,),
}
_DASHES = {DASHED: "dashed"} | {s.dash: role for role, s in STYLES.items() if s.dash not in ((), DASHED)}

# The head grows out of the line's end, as on the page; Ipe's own would cover the end of a thick line.
_ARROW = """<symbol name="arrow/upward(spx)">
<path fill="sym-stroke">-0.05 0.44 m 1 0 l -0.05 -0.44 l h</path>
</symbol>"""


def _length(units: float) -> str:
    return number(units * UNIT, 2)


def _style_sheet(width: float, height: float) -> Iterator[str]:
    size = f"{_length(width)} {_length(height)}"
    yield f'<ipestyle name="upward">\n<layout paper="{size}" origin="0 0" frame="{size}"/>\n{_ARROW}'
    for key, value in LIGHT.items():
        channels = " ".join(number(int(value[i : i + 2], 16) / 255, 3) for i in (1, 3, 5))
        yield f'<color name="{key}" value="{channels}"/>'
    for role, style in STYLES.items():
        yield f'<pen name="{role}" value="{_length(style.width)}"/>'
    for dash, name in _DASHES.items():
        yield f'<dashstyle name="{name}" value="[{" ".join(map(_length, dash))}] 0"/>'
    yield "</ipestyle>"


def _halo(label: Label) -> Path:
    """Return a white patch to lie under a label. It errs on the small side, to hide nothing else."""
    left, bottom, right, top = bounds([replace(label, size=0.85 * label.size)])
    return Path([(left, bottom), (right, bottom), (right, top), (left, top)], None, fill="paper")


class _Canvas:
    """Writes one stage's marks, with the stage's origin at ``origin``."""

    def __init__(self, marks: Mapping[str, Mark], origin: XY) -> None:
        self.marks, self.origin = marks, origin

    def at(self, point: XY) -> str:
        return f"{_length(point[0] + self.origin[0])} {_length(point[1] + self.origin[1])}"

    def objects(self, mark: Mark) -> list[str]:
        if isinstance(mark, Mesh):
            ends = " ".join(f"{self.at(point)} {'ml'[i % 2]}" for i, point in enumerate(mark.points))
            paint = f'stroke="{STYLES[mark.role].stroke}" pen="{_length(0.6)}"'
            return [f"<path {paint}>{ends}</path>"] if ends else []
        if isinstance(mark, Edge | Line):
            return self._line(mark)
        written = []
        for shape in shapes({"": mark}):
            if isinstance(shape, Label) and shape.halo:
                written.append(self._shape(_halo(shape)))
            written.append(self._label(shape) if isinstance(shape, Label) else self._shape(shape))
        return written

    def _line(self, mark: Edge | Line) -> list[str]:
        ends = [key for key in (mark.tail, mark.head) if key in self.marks] if isinstance(mark, Edge) else []
        found = list(shapes({key: self.marks[key] for key in ends} | {"\0": mark}))
        if not (found and isinstance(shaft := found[0], Path) and shaft.fill is None):
            return []
        arrow = ""
        if mark.arrow and isinstance(head := found[1], Path):
            arrow = f' arrow="upward/{_length(max(distance(head.points[0], shaft.points[-1]), 0.1))}"'
        return [self._shape(shaft, mark.role if shaft.width == STYLES[mark.role].width else "", arrow)]

    def _shape(self, shape: Path | Disc, pen: str = "", extra: str = "") -> str:
        paint = f' fill="{shape.fill}"' if shape.fill else ""
        if shape.stroke:
            paint += f' stroke="{shape.stroke}" pen="{pen or _length(shape.width)}"'
        if isinstance(shape, Disc):
            r = _length(shape.r)
            return f"<path{paint}>{r} 0 0 {r} {self.at((shape.x, shape.y))} e</path>"
        if shape.dash:
            paint += f' dash="{_DASHES[shape.dash]}"'
        course = " ".join(f"{self.at(point)} {'l' if i else 'm'}" for i, point in enumerate(shape.points))
        return f"<path{paint}{extra}>{course}{' h' if shape.fill else ''}</path>"

    def _label(self, label: Label) -> str:
        text = escaped(label.text)
        text = rf"\upwardname{{{text}}}" if label.italic else text
        text = rf"\textbf{{{text}}}" if label.bold else text
        return self.text(label, text)

    def text(self, label: Label, source: str) -> str:
        size, factor = font_size(label.size)
        source = source if factor == 1 else rf"\scalebox{{{factor}}}{{{source}}}"
        return (
            f'<text pos="{self.at((label.x, label.y - 0.32 * label.size))}" stroke="{label.colour}" '
            f'type="label" size="{size}" halign="{label.align}" valign="baseline" '
            rf'transformations="translations">\sffamily {escape(source, quote=False)}</text>'
        )


def to_ipe(panels: Sequence[Panel], caption: str) -> str:
    """Return an Ipe file of one page. A node and its label are one group; the caption is the subject."""
    box = crop(panels)
    canvases = [_Canvas(panel.marks, (panel.left - box.left, -box.bottom)) for panel in panels]
    body = []
    for layer, kinds in _LAYERS.items():
        for canvas in canvases:
            for _, mark in painting_order(canvas.marks):
                if isinstance(mark, kinds) and (parts := canvas.objects(mark)):
                    whole = parts[0] if len(parts) == 1 else "\n".join(["<group>", *parts, "</group>"])
                    body.append(whole.replace(">", f' layer="{layer}">', 1))
    for canvas, panel, (x, y) in zip(canvases, panels, box.titles, strict=True):
        if panel.title:
            title = canvas.text(Label(x, y, "", "soft", panel.title_size), marked(panel.title))
            body.append(title.replace(">", ' layer="text">', 1))
    preamble = "\n".join([r"\usepackage{graphicx}", *macros("".join(body))])
    return "\n".join(
        [
            '<?xml version="1.0" encoding="UTF-8"?>\n<ipe version="70218" creator="upward">',
            f'<info subject="{escape(to_plain(caption))}"/>',
            f"<preamble>{escape(preamble, quote=False)}</preamble>",
            *_style_sheet(box.right - box.left, box.top - box.bottom),
            "<page>",
            *(f'<layer name="{layer}"/>' for layer in _LAYERS),
            f'<view layers="{" ".join(_LAYERS)}" active="vertices"/>',
            *body,
            "</page>\n</ipe>\n",
        ]
    )
