"""A lesson's ``text.md`` as HTML.

Besides Markdown it has ``$formulas$``, which become MathML; ``::: answer`` blocks; and three kinds of link:
``step:EXAMPLE/ANCHOR``, ``term:KEY`` and ``lesson:SLUG``.
"""

import re
from collections.abc import Callable, Collection
from importlib.resources import files
from typing import Any

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from mdit_py_plugins.container import container_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin

from upward_app.site import BuildError
from upward_app.site.recordings import Recordings

_LINK = re.compile(r'<a href="(step|term|lesson):([^"]*)">(.*?)</a>', re.DOTALL)


def _formula(latex: str, options: dict[str, Any]) -> str:
    mathml = convert(latex, display="block" if options["display_mode"] else "inline")
    # A displayed formula may scroll on a phone, and the keyboard must be able to do that.
    mathml = mathml.replace('display="block"', 'display="block" tabindex="0"', 1)
    if unknown := re.search(r"\\[a-zA-Z]+", mathml):
        raise BuildError(f"The formula {latex} uses {unknown[0]}, which has no MathML.")
    # Without \left and \right a bracket keeps its size, as it does in LaTeX.
    return re.sub(
        r"<mo>(&#x0007C;|&#x0002F;)</mo>", r'<mo stretchy="false" lspace="0" rspace="0">\1</mo>', mathml
    )


def _markdown() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False, "typographer": True}).enable(["table", "smartquotes"])
    parser.use(dollarmath_plugin, renderer=_formula, allow_labels=False).use(container_plugin, "answer")
    parser.add_render_rule("container_answer_open", lambda *_: "<details><summary>Worked answer</summary>\n")
    parser.add_render_rule("container_answer_close", lambda *_: "</details>\n")
    return parser


def lesson_text(
    slug: str, recordings: Recordings, terms: Collection[str], missing: Callable[[str], None]
) -> tuple[str, list[str]]:
    """Return the text as HTML, with the keys of the terms that it links to.

    ``missing`` is told of each link to a term or a lesson that does not exist.
    """
    source = files(f"upward_app.lessons.{slug.replace('-', '_')}").joinpath("text.md").read_text("utf-8")
    used: dict[str, None] = {}

    def link(match: re.Match[str]) -> str:
        kind, target, text = match.groups()
        if kind == "step":
            example, _, anchor = target.partition("/")
            step = recordings.step(slug, example, anchor or "start")
            return f'<a class="step" href="#example={example}&amp;step={step}">{text}</a>'
        if target not in (terms if kind == "term" else recordings.lessons):
            missing(f"The text of {slug} links to the {kind} {target}, which does not exist.")
            return text
        if kind == "lesson":
            return f'<a href="../{target}/index.html">{text}</a>'
        used[target] = None
        return f'<button type="button" class="term" popovertarget="term-{target}">{text}</button>'

    return _LINK.sub(link, _markdown().render(source)), list(used)
