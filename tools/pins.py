"""``python -m tools.pins``: can the test command install itself everywhere, from pinned wheels alone?

It needs the network, and uv, which ``build.py`` installs: pip would evaluate the markers for this Python.
"""

import os
import subprocess
import sys
from itertools import product

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from build import NEWEST_PINNED, ROOT

PYTHONS = [f"3.{minor}.0" for minor in range(11, NEWEST_PINNED[1] + 1)]
SYSTEMS = (
    "x86_64-manylinux_2_28",
    "aarch64-manylinux_2_28",
    "aarch64-apple-darwin",
    "x86_64-apple-darwin",
    "x86_64-pc-windows-msvc",
)


def requirements(text: str) -> list[Requirement]:
    """Read a list such as constraints.txt."""
    return [Requirement(line) for line in text.splitlines() if line and not line.startswith("#")]


def _fault(python: str, system: str) -> str:
    line = [sys.executable, "-m", "uv", "pip", "compile", "pyproject.toml", "--extra=test", "--no-header"]
    line += ["--no-annotate", "-c", "constraints.txt", "--only-binary=:all:"]
    line += [f"--python-version={python}", f"--python-platform={system}"]
    environment = os.environ | {"MACOSX_DEPLOYMENT_TARGET": "14.0"}
    done = subprocess.run(line, cwd=ROOT, env=environment, capture_output=True, text=True)
    if done.returncode:
        return done.stderr.strip()
    pinned = {canonicalize_name(pin.name) for pin in requirements((ROOT / "constraints.txt").read_text())}
    loose = [str(need) for need in requirements(done.stdout) if canonicalize_name(need.name) not in pinned]
    return f"not pinned: {', '.join(loose)}" if loose else ""


def main() -> int:
    failed = False
    for python, system in product(PYTHONS, SYSTEMS):
        fault = _fault(python, system)
        print(f"{python} on {system}: {fault or 'fine'}", flush=True)
        failed = failed or bool(fault)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
