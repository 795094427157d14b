from pathlib import Path

import pytest

SAMPLES = sorted((Path(__file__).parent / "samples").iterdir())


@pytest.fixture(params=SAMPLES, ids=lambda path: path.name, scope="module")
def sample(request):
    """One of our files: each holds the same diamond, or the same four points."""
    return request.param
