"""The Bokeh figure of a stage. It starts empty; ``static/js/stage/shapes.js`` fills its data sources."""

from typing import Any

from bokeh.core.property.vectorization import Field
from bokeh.models import ColumnDataSource, Plot, Range1d
from bokeh.models.glyph import Glyph
from bokeh.models.glyphs import MultiLine, Patches, Scatter, Text


def _glyphs() -> dict[str, Glyph]:
    """The layers from back to front, by the name of their data source."""
    alpha = Field("alpha")
    line = {"line_color": Field("stroke"), "line_width": Field("width"), "line_alpha": alpha}
    fill = {"fill_color": Field("fill"), "fill_alpha": alpha}
    outline = {"xs": Field("xs"), "ys": Field("ys")}
    place = {"x": Field("x"), "y": Field("y")}
    text = {
        "text": Field("text"),
        "text_color": Field("colour"),
        "text_alpha": alpha,
        "text_font": Field("font"),
        "text_font_size": Field("size"),
        "text_font_style": Field("style"),
        "text_align": Field("align"),
        "text_baseline": "middle",
        "background_fill_color": Field("halo"),
        "background_fill_alpha": 0.8,
        "border_radius": 4,
    }
    marker = {"size": Field("size"), "marker": Field("marker"), "angle": Field("angle")}
    properties: dict[str, tuple[type[Glyph], dict[str, Any]]] = {
        "fills": (Patches, {**outline, **fill, **line}),
        "lines": (MultiLine, {**outline, **line, "line_dash": Field("dash"), "line_join": "round"}),
        "heads": (Patches, {**outline, **fill, "line_color": None}),
        "nodes": (Scatter, {**place, **marker, **fill, **line}),
        "texts": (Text, {**place, **text}),
    }
    return {name: kind(**values) for name, (kind, values) in properties.items()}


def stage_figure(index: int) -> Plot:
    """Return a figure with no axes, tools or background, that fills its box."""
    plot = Plot(
        name=f"stage-{index}",
        x_range=Range1d(start=0, end=1),
        y_range=Range1d(start=0, end=1),
        sizing_mode="stretch_both",
        toolbar_location=None,
        min_border=0,
        outline_line_color=None,
        background_fill_color=None,
        border_fill_color=None,
    )
    for name, glyph in _glyphs().items():
        values = glyph.properties_with_values().values()
        source = ColumnDataSource(data={value.field: [] for value in values if isinstance(value, Field)})
        plot.add_glyph(source, glyph, name=name)
    return plot
