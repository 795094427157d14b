"""Inputs at and past the limits, each in a process of its own with caps on CPU time and memory.

A row is the larger of two shares: of the time allowed, and of 2 GB. The caps need Linux.
"""

import json
import math
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import upward
from benchmarks._extremes import ANSWERED, REFUSED
from benchmarks._measure import Row

MEMORY = 2_000_000_000
SECONDS_TO_ANSWER = 30
SECONDS_TO_REFUSE = 10
SECONDS_TO_KILL = 120


def _run_here(name: str) -> None:
    """Print a case's outcome, its seconds without building the input, and its memory with the input."""
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS_TO_KILL, SECONDS_TO_KILL))
    job = (ANSWERED | REFUSED)[name]()
    outcome, start = "answer", time.process_time()
    try:
        job()
    except upward.InputError as error:
        outcome = f"too-large ({error.witness['what']})" if error.code == "too-large" else error.code
    spent = time.process_time() - start
    # Not ru_maxrss, which starts from the size of the process that started this one.
    peak = Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]
    print(json.dumps([outcome, spent, 1024 * int(peak)]))


def measured(name: str) -> Row:
    """Run one case. A crash, or another outcome than the one due, misses the target."""
    done = subprocess.run([sys.executable, "-m", "benchmarks.limits", name], capture_output=True, text=True)
    if done.returncode:
        return Row(name, math.inf, 1, (done.stderr.splitlines() or [f"exit status {done.returncode}"])[-1])
    outcome, spent, memory = json.loads(done.stdout)
    due, allowed = ("answer", SECONDS_TO_ANSWER) if name in ANSWERED else ("too-large", SECONDS_TO_REFUSE)
    share = max(spent / allowed, memory / MEMORY) if outcome.startswith(due) else math.inf
    return Row(name, share, 1, f"{outcome}, {spent:.1f} s, {memory / 1e6:.0f} MB")


def rows() -> Iterator[Row]:
    return map(measured, ANSWERED | REFUSED)


if __name__ == "__main__":
    _run_here(sys.argv[1])
