"""What every task owes its caller, and the worked cases in tests/data."""

import copy
import json
from pathlib import Path

import pytest

import upward

DATA = Path(__file__).parent.parent / "data"


def solved(task, instance, **options):
    """Solve, and assert that the input is untouched, the result is plain JSON, and its checks pass."""
    before = copy.deepcopy(instance)
    result = upward.solve(task, instance, **options)
    assert instance == before
    assert json.loads(json.dumps(result)) == result
    checks = upward.check(task, instance, result)
    assert checks
    assert [check for check in checks if not check.passed] == []
    return result


def refusal(task, instance, **options):
    """Return the InputError that solving raises, having asserted that it is plain JSON."""
    with pytest.raises(upward.InputError) as caught:
        upward.solve(task, instance, **options)
    assert json.loads(json.dumps(caught.value.as_json())) == caught.value.as_json()
    return caught.value


def worked_cases(name):
    return [pytest.param(case, id=case["name"]) for case in json.loads((DATA / name).read_text("utf-8"))]


def assert_case_holds(case):
    task, instance, options, expect = case["task"], case["instance"], case["options"], case["expect"]
    if "error" in expect:
        assert refusal(task, instance, **options).code == expect["error"]
    else:
        result = solved(task, instance, **options)
        assert {key: result[key] for key in expect} == expect
