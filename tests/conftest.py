import gc
import os
from itertools import groupby

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

from support.warm import lesson_of

settings.register_profile(
    "upward",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("upward")

# Recordings stay in memory from test to test, and the usual rate would search them for garbage all the time.
gc.set_threshold(100_000)


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="run only a sample of the tests")


def quick_sample(items):
    """Choose tests of every file, so that a new file needs no entry in a list.

    These are all doctests, all of tests/release and tests/cli, and the first and the middle test of each
    other file. Of the tests in a browser, only those marked `quick` count.
    """
    chosen = {item for item in items if item.get_closest_marker("quick")}
    cheap = (item for item in items if not item.get_closest_marker("long"))
    for path, group in groupby(cheap, lambda item: item.path):
        tests = list(group)
        if path.parent.name in ("release", "cli") or not path.name.startswith("test_"):
            chosen.update(tests)
        elif path.parent.name != "browser":
            chosen.update((tests[0], tests[len(tests) // 2]))
    return chosen


def turn(item):
    """Each worker starts with one half of the tests, and when done takes from the end of the other's.

    So the first builds the site and uses it, long tests first, while the second has the course to itself
    and records each example once. The library's short tests stand between them.
    """
    if item.path.parent.name == "browser" or "site" in getattr(item, "fixturenames", ()):
        return 0 if item.get_closest_marker("long") else 1
    return 2 if "library" in item.nodeid.split("/") else 3


def warm_lesson(item):
    """The tests that can share a lesson's page run one after the other."""
    return lesson_of(item) if "warm_tab" in getattr(item, "fixturenames", ()) else ""


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    if config.getoption("quick"):
        chosen = quick_sample(items)
        config.hook.pytest_deselected(items=[item for item in items if item not in chosen])
        items[:] = [item for item in items if item in chosen]
    items.sort(key=warm_lesson)
    if os.environ.get("PYTEST_XDIST_WORKER"):
        items.sort(key=turn)
    gc.freeze()


def pytest_sessionfinish():
    """pytest is about to search all memory for garbage, five times."""
    gc.freeze()


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The built site, shared by the workers of one run."""
    from support.course import ONLY
    from upward_app.site.build import build_site

    base = tmp_path_factory.getbasetemp()
    shared = base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base
    with FileLock(shared / "site.lock"):
        if not (shared / "site/sw.js").exists():
            build_site(shared / "site", only=ONLY)
    return shared / "site"
