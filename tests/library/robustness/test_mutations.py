"""Whatever is asked, the answer is a checked result or an InputError, and the instance stays as it was."""

import gc
import json
import os
import subprocess
import sys
from collections import Counter
from fractions import Fraction
from pathlib import Path
from random import Random
from typing import get_args

import pytest

import upward
from support.contract import refusal, solved
from support.mutations import JUNK, OPTIONS, copied, mutated, some_options, valid_instance
from upward.errors import Code
from upward.geometry import exact
from upward.pointsets import solutions
from upward.solver import all_tasks


def outcome(task, instance, options):
    before = copied(instance)
    try:
        result = upward.solve(task, instance, **options)
    except upward.InputError as error:
        assert error.code in get_args(Code) and error.message.encode()
        result, kind = error.as_json(), error.code
    else:
        checks, kind = upward.check(task, instance, result), "result"
        assert checks and [check for check in checks if not check.passed] == []
        assert all_tasks()[task].describe(result)
    assert json.loads(json.dumps(result, allow_nan=False)) == result
    assert [instance] == [before]  # In a list, NaN equals itself.
    return kind


def test_every_task_and_option_is_covered():
    assert {name: set(task.options) for name, task in all_tasks().items()} == {
        name: set(options) for name, options in OPTIONS.items()
    }


@pytest.mark.parametrize("task", OPTIONS)
def test_mutated_instances(task):
    rng, kinds = Random(task), Counter()
    for _ in range(30):
        instance = valid_instance(task, rng)
        assert outcome(task, instance, {}) == "result"
        kinds.update(outcome(task, mutated(instance, rng), some_options(task, rng)) for _ in range(12))
    assert kinds["result"] >= 10 and kinds["malformed"] >= 10


@pytest.mark.parametrize("task", OPTIONS)
def test_junk_as_the_instance_or_an_option(task):
    instance = valid_instance(task, Random(0))
    for junk in JUNK:
        assert outcome(task, junk, {}) == "malformed"
        assert outcome(task, instance, {"colour": junk}) == "malformed"
        for name in OPTIONS[task]:
            assert outcome(task, instance, {name: junk}) in ("result", "malformed")


@pytest.mark.parametrize("task", OPTIONS)
def test_the_input_of_any_other_task(task):
    rng = Random(task)
    kinds = {outcome(task, valid_instance(other, rng), {}) for other in OPTIONS}
    assert {"result", "malformed"} <= kinds


def test_extreme_coordinates_are_exact():
    small = [[0, 0], [1, 1], [-1, 2], [1, 3], [0, 4]]
    extreme = [[x * 10**399, f"{y}e-400"] for x, y in small]
    assert solved("monotone-cycles", {"points": extreme}) == solved("monotone-cycles", {"points": small})


@pytest.mark.parametrize("x", [10**400, "1e400", "0.1e-400", Fraction(1, 10**401)], ids=range(4))
def test_a_coordinate_past_400_digits_is_refused(x):
    assert "400 digits" in refusal("monotone-cycles", {"points": [[x, 0]]}).message


def test_one_extreme_coordinate_cannot_lengthen_all_without_bound(monkeypatch):
    monkeypatch.setattr(exact, "MAX_GRID_DIGITS", 1000)
    edge = {"edges": [["s", "t"]]}
    assert solved("bitonic", edge | {"positions": {"s": [0, 0], "t": ["1e-100", 1]}})["exists"]
    assert refusal("bitonic", edge | {"positions": {"s": [0, 0], "t": ["1e-300", 1]}}).code == "too-large"


def test_a_long_list_on_many_points_is_refused_without_counting(monkeypatch):
    monkeypatch.setattr(solutions, "MAX_LISTED", 3 * 6000)
    error = refusal(
        "monotone-cycles", {"points": [[(-1) ** i * (i * i + 1), i] for i in range(6000)]}, limit=None
    )
    assert (error.code, error.witness) == ("too-large", {"limit": 3, "size": 4, "what": "solutions"})
    assert "at least 4" in error.message


@pytest.mark.parametrize("switch", [gc.disable, gc.enable])
def test_the_cycle_collector_is_left_as_it_was(switch):
    switch()
    try:
        solved("bitonic", {"edges": [["s", "t"]]})
        refusal("bitonic", {"edges": [["s", "s"]]})
        assert gc.isenabled() == (switch is gc.enable)
    finally:
        gc.enable()


ANSWER_ALL = """
import json
from random import Random
import upward
from support.mutations import OPTIONS, mutated, some_options, valid_instance

for task in OPTIONS:
    rng = Random(task)
    for _ in range(15):
        valid = valid_instance(task, rng)
        for instance in valid, mutated(valid, rng), mutated(valid, rng):
            try:
                print(task, json.dumps(upward.solve(task, instance, **some_options(task, rng))))
            except upward.InputError as error:
                print(task, json.dumps(error.as_json()))
"""


def test_no_result_or_error_depends_on_the_hash_seed():
    first, *others = (
        subprocess.check_output(
            [sys.executable, "-c", ANSWER_ALL],
            cwd=Path(__file__).parents[2],
            env=os.environ | {"PYTHONHASHSEED": seed},
        ).splitlines()
        for seed in ("0", "1", "4242")
    )
    assert len(first) == 45 * len(OPTIONS)
    assert others == [first, first]
