"""Panel's and Bokeh's own files: copied from the installed packages, so that no page asks a CDN."""

import re
from pathlib import Path

import bokeh
import panel

from upward_app.site import BuildError

_UNUSED = re.compile(r'<script [^>]*src="[^"]*/bokeh-(?:gl|mathjax)-[^"]*"></script>\n?')
_ADDRESS = re.compile(r'https://cdn\.(bokeh|holoviz)\.org/[^"\\\s]+')


def _installed(address: str) -> Path:
    if "/dist/" in address:
        return Path(panel.__file__).parent / "dist" / address.split("/dist/", 1)[1].partition("?")[0]
    name = address.rpartition("/")[2].replace(f"-{bokeh.__version__}", "")
    return Path(bokeh.__file__).parent / "server/static/js" / name


def localise(html: str, prefix: str) -> tuple[str, dict[str, bytes]]:
    """Point a page's CDN addresses at ``prefix``. Return it with the files that it then needs, by name."""
    files: dict[str, bytes] = {}

    def relative(match: re.Match[str]) -> str:
        path = _installed(match[0])
        if not path.is_file():
            raise BuildError(f"The page needs {match[0]}, which the installed Panel and Bokeh do not hold.")
        files[path.name] = re.sub(rb"\n//# sourceMappingURL=\S+\s*$", b"\n", path.read_bytes())
        return prefix + path.name

    return _ADDRESS.sub(relative, _UNUSED.sub("", html)), files
