"""The site without a network, a new deployment, and the site opened from a file."""

import shutil
from urllib.parse import urlsplit

from playwright.sync_api import expect

import upward
from support.browser import instance_address, serving
from support.course import COURSE
from upward_app.site.build import _service_worker

DIAMOND = {"edges": [["s", "a"], ["s", "b"], ["a", "t"], ["b", "t"]]}
UPDATE = """async () => {
  const registration = await navigator.serviceWorker.getRegistration();
  await registration.update();
  const worker = registration.installing;
  while (!["activated", "redundant"].includes(worker.state)) await new Promise((go) => setTimeout(go, 20));
  return [worker.state, (await caches.keys()).map((name) => name.split(" ").at(-1))];
}"""


def test_after_one_visit_a_new_input_is_solved_with_the_server_stopped(new_tab, site):
    with serving(site) as base:
        tab = new_tab(base, service_workers="allow")
        tab.page.goto(f"{base}index.html")
        tab.until(offline="ready")
    tab.open("polyline", instance_address(DIAMOND))
    assert tab.result == upward.solve("polyline", DIAMOND)
    last = list(COURSE)[-1]
    assert tab.open(last, f"example={COURSE[last].examples[-1].name}").steps > 1
    tab.page.goto(base)
    expect(tab.page.get_by_role("link", name="Start with lesson 1")).to_be_visible()


def test_a_new_deployment_replaces_the_cache_whole_or_not_at_all(new_tab, site, tmp_path):
    folder = shutil.copytree(site, tmp_path / "site")
    old, new = next(folder.glob("assets/*")).name, "0123456789ab"
    with serving(folder) as base:
        tab = new_tab(base, service_workers="allow").open("bitonic", "step=3")
        tab.until(offline="ready")

        (folder / "assets" / old).rename(folder / "assets" / new)
        for page in folder.rglob("*.html"):
            page.write_bytes(page.read_bytes().replace(old.encode(), new.encode()))
        paths = [path for path in folder.rglob("*") if path.is_file() and path.name != "sw.js"]
        files = {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
        (folder / "sw.js").write_bytes(_service_worker(new, files))
        style = folder / "assets" / new / "site.css"
        style.write_text("/* still being uploaded */")
        assert tab.page.evaluate(UPDATE) == ["redundant", [old]]

        style.write_bytes(files[f"assets/{new}/site.css"])
        assert tab.page.evaluate(UPDATE) == ["activated", [new]]
    asked = []
    tab.page.on("request", lambda request: asked.append(urlsplit(request.url).path))
    with tab.page.expect_navigation():
        tab.button("Reload").click()
    tab.until(step=3, engine="ready")
    assert any(new in path for path in asked) and not any(old in path for path in asked)


def test_opened_from_a_file_the_page_says_how_to_serve_it(browser, site):
    with browser.new_context() as context:
        page = context.new_page()
        for name in ("index.html", "bitonic/index.html"):
            page.goto((site / name).as_uri())
            expect(page.get_by_text("python3 -m http.server")).to_be_visible()
