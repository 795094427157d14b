"""The site's own scripts, bundled so that a page waits for a dozen files and not for sixty."""

import shutil
import tempfile
from pathlib import Path

from upward_app.site import STATIC
from upward_app.site.codemirror import SCRIPT, codemirror_bundle
from upward_app.site.esbuild import run_esbuild
from upward_app.site.runtime import Report

ENTRIES = (
    "coding/exercise.js",
    "coding/worker.js",
    "course.js",
    "draw.js",
    "forms.js",
    "lesson.js",
    "offline-status.js",
    "practice/page.js",
    "tutorial.js",
    "worker.js",
)
"""The modules that a page or a worker starts from. They keep their paths, and share the rest in chunks."""


def site_scripts(report: Report) -> dict[str, bytes]:
    """Return the scripts by their paths among the assets. Names stay, so that a stack trace can be read."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        shutil.copytree(STATIC / "js", folder / "js", copy_function=shutil.copyfile)
        (folder / SCRIPT).write_bytes(codemirror_bundle(report))
        options = ["--splitting", "--minify-whitespace", "--outbase=js", "--outdir=site/js"]
        run_esbuild([*(f"js/{entry}" for entry in ENTRIES), *options], folder, report)
        made = sorted((folder / "site").rglob("*.js"))
        scripts = {path.relative_to(folder / "site").as_posix(): path.read_bytes() for path in made}
    return scripts | {"js/startup.js": (STATIC / "js/startup.js").read_bytes()}
