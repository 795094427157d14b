"""What can be known of the installation without a network. `python -m tools.pins` asks the registry."""

import sys
import tomllib
from collections import Counter
from importlib.metadata import distributions

import pytest
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name

import build
from build import NEWEST_PINNED, ROOT, pip_arguments
from tools.pins import PYTHONS, requirements

PINS = requirements((ROOT / "constraints.txt").read_text("utf-8"))
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
INSTALLED = {(canonicalize_name(found.name), found.version): found for found in distributions()}


@pytest.mark.parametrize("python", PYTHONS)
def test_each_python_has_one_pin_for_each_package_and_it_fits(python):
    markers = {"python_full_version": python, "python_version": python.rpartition(".")[0]}
    pins = [pin for pin in PINS if pin.marker is None or pin.marker.evaluate(markers)]
    names = [canonicalize_name(pin.name) for pin in pins]
    assert Counter(names) == Counter({canonicalize_name(pin.name) for pin in PINS})
    versions = {name: str(pin.specifier).removeprefix("==") for name, pin in zip(names, pins, strict=True)}
    for need in map(Requirement, [*PROJECT["dependencies"], *PROJECT["optional-dependencies"]["test"]]):
        assert need.specifier.contains(versions[canonicalize_name(need.name)], prereleases=True), need
    for pin in versions.items() & INSTALLED.keys():
        assert python in SpecifierSet(INSTALLED[pin].metadata.get("Requires-Python", "")), pin


@pytest.mark.parametrize("extra", ["", "test"])
def test_nothing_is_built_from_source_and_a_newer_python_is_not_held_to_the_pins(extra):
    pinned, newer = pip_arguments(extra, NEWEST_PINNED), pip_arguments(extra, (3, NEWEST_PINNED[1] + 1))
    assert "--only-binary=:all:" in pinned and "--only-binary=:all:" in newer
    assert "constraints.txt" in pinned and "constraints.txt" not in newer


def test_uv_is_not_tried_where_pip_has_an_index_of_its_own(monkeypatch):
    tried = []
    monkeypatch.setattr(build, "PYTHON", sys.executable)
    monkeypatch.setattr(build.subprocess, "call", lambda line, **_: tried.append(line) or 1)
    monkeypatch.setenv("PIP_INDEX_URL", "https://example.invalid/simple")
    assert not build.installed_by_uv("") and tried == []
