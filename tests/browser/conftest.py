import pytest
from playwright.sync_api import sync_playwright

from support.browser import Tab, serving
from support.warm import SCREEN, WarmTab, lesson_of
from tools.chromium import launch


@pytest.fixture(scope="session")
def base(site):
    with serving(site) as address:
        yield address


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as playwright:
        yield playwright


@pytest.fixture(scope="session")
def browser(playwright):
    """Optimising Pyodide's WebAssembly is a third of a start's work, and few tests last until it pays."""
    return launch(playwright, "--js-flags=--no-wasm-tier-up --no-wasm-dynamic-tiering")


@pytest.fixture(scope="session")
def optimising_browser(playwright):
    """Chromium as visitors have it, for the tests marked `computes`."""
    return launch(playwright)


def watched_page(browser, base, faults, **settings):
    """A page in a fresh profile. Each script error and each outside request is added to the faults.

    Painting a glide takes much of a core, so marks glide only with `reduced_motion="no-preference"`.
    """
    usual = {"viewport": SCREEN, "service_workers": "block", "reduced_motion": "reduce"}
    context = browser.new_context(**usual | settings)
    context.set_default_timeout(90_000)
    inside = (base, "blob:", "data:", "file:")
    context.on("request", lambda request: request.url.startswith(inside) or faults.append(request.url))
    context.on("weberror", lambda error: faults.append(f"{error.error}\n{error.error.stack}"))
    return context.new_page()


@pytest.fixture
def new_tab(request, base):
    computes = request.node.get_closest_marker("computes")
    browser = request.getfixturevalue("optimising_browser" if computes else "browser")
    pages, faults = [], []

    def open_tab(base=base, **settings):
        pages.append(watched_page(browser, base, faults, **settings))
        return Tab(pages[-1], base)

    yield open_tab
    for page in pages:
        page.context.close()
    assert faults == []


@pytest.fixture
def tab(new_tab):
    return new_tab()


@pytest.fixture(scope="session")
def kept_open():
    """The one warm tab with its faults, or nothing."""
    return []


@pytest.fixture
def warm_tab(request, browser, base, kept_open):
    """The page of the test before, if that was on the same lesson and passed."""
    slug, failures = lesson_of(request.node), request.session.testsfailed
    if kept_open and kept_open[0][0].slug != slug:
        kept_open.pop()[0].page.context.close()
    if kept_open:
        tab, faults = kept_open.pop()
    else:
        faults = []
        page = watched_page(browser, base, faults, permissions=["clipboard-read", "clipboard-write"])
        tab = WarmTab(page, base)
        tab.slug = slug
    yield tab
    if faults or request.session.testsfailed > failures:
        tab.page.context.close()
    else:
        tab.put_away()
        kept_open.append((tab, faults))
    assert faults == []
