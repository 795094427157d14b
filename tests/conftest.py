import os

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

settings.register_profile(
    "upward",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("upward")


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
