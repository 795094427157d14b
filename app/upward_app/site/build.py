"""Building the site. All of it is made in memory first, so a failure leaves the last site as it was."""

import gc
import hashlib
import json
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING

import upward
from upward_app import lessons
from upward_app.site import GUIDE, STATIC, BuildError
from upward_app.site.folder import SiteFolder
from upward_app.site.offline import with_service_worker
from upward_app.site.runtime import Report, engine_files
from upward_app.site.scripts import site_scripts

if TYPE_CHECKING:
    from upward_app.site.pages import Pages

_SHIPPED = ("networkx", "panel", "bokeh", "latex2mathml", "markdown-it-py", "pygments")


def site_version(only: Sequence[str] = ()) -> str:
    """Return a hash of everything that the site is made from."""
    digest = hashlib.sha256(json.dumps([*map(version, _SHIPPED), *only]).encode() + GUIDE.read_bytes())
    for root in (Path(upward.__file__).parent, Path(__file__).parent.parent, STATIC):
        for path in sorted(root.rglob("*")):
            if path.is_file() and "__pycache__" not in path.parts:
                digest.update(path.relative_to(root).as_posix().encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()[:12]


def build_site(path: Path, report: Report = print, only: Sequence[str] = ()) -> bool:
    """Write the site into a folder, and say whether it had to be built.

    ``only`` names the lessons of a draft, whose links to other lessons are left out.
    """
    folder, current = SiteFolder(path), site_version(only)
    if folder.holds(current):
        return False
    files = site_files(current, report, only)
    report("Writing the files")
    folder.replace(current, files)
    return True


def _broken_link(message: str) -> None:
    raise BuildError(message)


@contextmanager
def _rare_collections() -> Iterator[None]:
    """A build keeps nearly all that it makes, so looking for garbage would waste a tenth of its time."""
    usual = gc.get_threshold()
    gc.set_threshold(200_000)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def site_files(current: str, report: Report, only: Sequence[str] = ()) -> dict[str, bytes]:
    """Return every file of the site by its path."""
    assets = f"assets/{current}"
    # Node compiles the engine on one core while Python makes the pages on another.
    with _rare_collections(), ThreadPoolExecutor(1) as beside:
        engine = beside.submit(engine_files, report)
        scripts = beside.submit(site_scripts, report)
        files = _page_files(assets, report, only)
    files |= {f"{assets}/{name}": content for name, content in scripts.result().items()}
    files |= {f"{assets}/engine/{name}": content for name, content in engine.result().items()}
    return with_service_worker(current, files)


def _page_files(assets: str, report: Report, only: Sequence[str]) -> dict[str, bytes]:
    # Panel takes seconds to import, which an unchanged rebuild should not pay.
    from upward_app.site.pages import Pages
    from upward_app.site.practice import practice_files
    from upward_app.site.tutorials import tutorial_files

    course = {slug: lessons.load(slug) for slug in only} or lessons.course()
    pages = Pages(course, assets, report if only else _broken_link)
    texts = {".nojekyll": "", ".gitattributes": "* -text\n"}
    for number, (slug, lesson) in enumerate(course.items(), 1):
        report(f"Lesson {number} of {len(course)}: {slug}")
        texts[f"{slug}/index.html"] = pages.lesson(slug)
        for example in lesson.examples:
            texts[f"{assets}/examples/{slug}/{example.name}.json"] = pages.recordings.view(slug, example.name)
    texts |= practice_files(pages)
    files = {name: text.encode() for name, text in (texts | tutorial_files(pages) | pages.plain()).items()}
    return files | static_files(pages)


def static_files(pages: "Pages") -> dict[str, bytes]:
    """Return the style sheet, the icon, and the scripts of Panel and Bokeh that the pages have used."""
    from upward_app.site.styles import style_sheet

    files = {"site.css": style_sheet().encode(), "icon.svg": (STATIC / "icon.svg").read_bytes()}
    files |= {f"vendor/{name}": content for name, content in pages.vendored.items()}
    return {f"{pages.assets}/{name}": content for name, content in files.items()}
