"""The page's controls, as Panel components. The page sets their parameters, and they send it events."""

import re

import param
from panel.custom import JSComponent

from upward_app.kit.lesson import Lesson
from upward_app.scene.markup import to_html
from upward_app.site import STATIC

_STYLES = [(STATIC / "css" / name).read_text("utf-8") for name in ("controls.css", "bars.css")]


def _script(name: str) -> str:
    prelude, script = ((STATIC / f"js/components/{n}.js").read_text("utf-8") for n in ("prelude", name))
    return prelude + re.sub(r"^import .*\n", "", script, flags=re.MULTILINE)


class Transport(JSComponent):
    """Play, pause, step, scrub and speed."""

    step = param.Integer(default=0)
    phases = param.List(default=[])
    playing = param.Boolean(default=False)
    speed = param.Number(default=1)
    compact = param.Boolean(default=False)

    _esm = _script("transport")
    _stylesheets = _STYLES


class InputBar(JSComponent):
    """Examples, Random, the text box, files, the lesson's options, and Cancel."""

    examples = param.List(default=[])
    sizes = param.List(default=[])
    kinds = param.List(default=[])
    settings = param.List(default=[])
    example = param.String(default="")
    options = param.Parameter(default={})
    summary = param.String(default="")
    engine = param.String(default="loading")
    waiting = param.Boolean(default=False)

    _esm = _script("input-bar")
    _stylesheets = _STYLES


class ModeBar(JSComponent):
    """The modes, and the ways to take something away."""

    modes = param.List(default=[])
    mode = param.String(default="watch")

    _esm = _script("mode-bar")
    _stylesheets = _STYLES


def bars(lesson: Lesson) -> dict[str, JSComponent]:
    """Return a lesson's components by their names in the template."""
    controls = [
        {
            "name": name,
            "label": to_html(control.label),
            "values": [list(entry) for entry in control.values.items()],
            "default": control.default,
            "slider": control.slider,
        }
        for name, control in lesson.controls.items()
    ]
    modes = {"watch": "Watch", "predict": "Predict", "try": "Try it", "present": "Present"}
    return {
        "transport": Transport(sizing_mode="stretch_width", margin=0),
        "input_bar": InputBar(
            examples=[[example.name, example.title] for example in lesson.examples],
            example=lesson.examples[0].name,
            sizes=list(lesson.sizes),
            kinds=list(lesson.kinds),
            settings=controls,
            sizing_mode="stretch_width",
            margin=0,
        ),
        "mode_bar": ModeBar(
            modes=[[k, v] for k, v in modes.items() if k != "try" or lesson.challenge], margin=0
        ),
    }
