"""How fast the player steps and jumps through a large run."""

import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, sync_playwright

from benchmarks._browser import fresh_page, serving
from benchmarks._measure import Row
from tools import chromium
from upward_app.site.build import build_site

_STEPPED = (
    "st-graphs",
    "bitonic",
    "polyline",
    "hamiltonian",
    "polygons",
    "hp-completion",
    "crossing-free",
    "spqr",
)
_VERTICES = 250
_SCRIPTS = Path(__file__).parent / "page_scripts"


def _stepping(browser: Browser, address: str) -> dict[str, Any]:
    with fresh_page(browser) as page:
        page.goto(address)
        page.wait_for_selector("body[data-engine=ready]")
        script = (_SCRIPTS / "stepping.js").read_text("utf-8")
        page.add_script_tag(content=script)
        return dict(json.loads(page.evaluate(f"measureStepping({_VERTICES}).then(JSON.stringify)")))


def rows() -> Iterator[Row]:
    chromium.ensure()
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        site, browser = Path(scratch) / "site", chromium.launch(playwright)
        build_site(site, lambda _: None, _STEPPED)
        with serving(site) as base:
            for slug in _STEPPED:
                ms = _stepping(browser, f"{base}{slug}/index.html")
                step, jump, steps = ms["step"], ms["jump"], ms["steps"]
                detail = (
                    f"{step:.1f} ms / {ms['frame']:.1f} ms, {steps} steps, {ms['script']:.1f} ms of script"
                )
                yield Row(
                    f"{slug}, {_VERTICES} vertices: step / display frame", step / ms["frame"], 2, detail
                )
                yield Row(
                    f"{slug}, {_VERTICES} vertices: frame of a glide / display frame",
                    ms["glide"] / ms["frame"],
                    2,
                    f"{ms['glide']:.1f} ms / {ms['frame']:.1f} ms",
                )
                yield Row(
                    f"{slug}, {_VERTICES} vertices: jump / step",
                    jump / step,
                    1.5,
                    f"{jump:.1f} ms / {step:.1f} ms",
                )
