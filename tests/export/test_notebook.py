"""A result is a picture in Jupyter, and a dictionary everywhere."""

import copy
import json
import pickle
import subprocess
import sys
from xml.etree import ElementTree

import pytest

import upward
from support.course import COURSE
from support.latex import fan
from upward.solver import all_tasks


def test_a_result_is_a_dictionary():
    result = upward.solve("bitonic", fan("sabt"))
    plain = json.loads(json.dumps(result))
    assert isinstance(result, dict) and result == plain and repr(result) == repr(plain)
    for twin in (copy.copy(result), copy.deepcopy(result), pickle.loads(pickle.dumps(result)), result | {}):
        assert type(twin) is dict and twin == plain
    assert b"upward" not in pickle.dumps(result)


@pytest.mark.parametrize("slug", [slug for slug in COURSE if slug in all_tasks() or slug == "width"])
def test_a_result_draws_itself(slug):
    task = "jump-number" if slug == "width" else slug
    for example in COURSE[slug].examples:
        options = {key: value for key, value in example.options.items() if key in all_tasks()[task].options}
        bundle = upward.solve(task, example.instance, **options)._repr_mimebundle_()
        assert len(list(ElementTree.fromstring(bundle["image/svg+xml"]).iter())) > 5
        assert bundle["text/html"].startswith("<img")


def test_the_picture_is_of_what_was_solved():
    instance = fan(["s", "<script>", "t"])
    result = upward.solve("bitonic", instance)
    before = result._repr_svg_()
    instance["successors"]["s"].reverse()
    assert result._repr_svg_() == before
    assert "&lt;script&gt;" in before and "<script>" not in result._repr_mimebundle_()["text/html"]
    del result["order"]
    assert result._repr_svg_() is None


def test_a_large_result_has_no_picture():
    assert type(upward.solve("bitonic", fan([str(i) for i in range(3001)]))) is dict


def test_solving_does_not_import_the_app():
    script = "import sys, upward; upward.solve('bitonic', {'edges': [['s', 't']]}); print(*sys.modules)"
    assert "upward_app" not in subprocess.check_output([sys.executable, "-c", script], text=True)
