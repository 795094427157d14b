"""Set up .venv, then build the site, preview it, test it or measure it.

python3 build.py [DIR]            write the site (default dist/site)
python3 build.py serve [--port N] build and preview
python3 build.py test [ARGS]      linters, type checks and tests; ARGS go to pytest alone
python3 build.py test --quick     the linters, the type checks and a sample of the tests
python3 build.py bench [NAMES]    the benchmarks; the name north is followed by the PATH of its corpus
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
NEWEST_PINNED = (3, 15)
"""The newest Python for which every version in constraints.txt has a wheel."""


def pip_arguments(extra: str, python: tuple[int, ...]) -> list[str]:
    """Return how to install the project and an optional extra, with no need for a compiler."""
    # A Python newer than the pins gets the newest versions that have wheels for it.
    pins = ["-c", "constraints.txt"] if python <= NEWEST_PINNED else []
    # The peer that the benchmarks measure against has wheels for fewer systems.
    wheels = "--prefer-binary" if extra == "bench" else "--only-binary=:all:"
    # Most modules are never imported, and compiling them all would take longer than the rest.
    return ["install", wheels, "--no-compile", *pins, "-e", f".[{extra}]" if extra else "."]


def installed_by_uv(extra: str) -> bool:
    """Try uv, which is several times as quick as pip. It would ignore an index that pip is set to use."""
    pip: list[str | Path] = [PYTHON, "-m", "pip"]
    settings = subprocess.run([*pip, "config", "list"], capture_output=True, text=True).stdout
    if extra == "bench" or ".index-url=" in settings or ".no-index=" in settings:
        return False
    pinned_wheel = ["--only-binary=:all:", "-c", "constraints.txt"]
    if subprocess.call([*pip, "install", "-q", *pinned_wheel, "uv"], cwd=ROOT):
        return False
    arguments = [*pip_arguments(extra, sys.version_info[:2]), "--python", str(PYTHON)]
    return subprocess.call([str(PYTHON), "-m", "uv", "pip", *arguments], cwd=ROOT) == 0


def install(extra: str) -> None:
    """Install the project and an optional extra, unless that was done for these pins in this place."""
    pins = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    wanted = hashlib.sha256(pins + bytes(ROOT)).hexdigest()
    stamp = VENV / f"installed-{extra or 'site'}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print("Installing into .venv (once; this can take a minute or two)", flush=True)
    if not PYTHON.exists() or subprocess.call([PYTHON, "-m", "pip", "--version"], stdout=subprocess.DEVNULL):
        venv.create(VENV, with_pip=True)
    line: list[str | Path] = [PYTHON, "-m", "pip", *pip_arguments(extra, sys.version_info[:2])]
    if not installed_by_uv(extra) and subprocess.call(line, cwd=ROOT):
        sys.exit("The installation failed; pip's message is above. The first run needs the network.")
    stamp.write_text(wanted)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("upward needs Python 3.11 or later.")
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    command = arguments.pop(0) if arguments[:1] in (["build"], ["serve"], ["test"], ["bench"]) else "build"
    # pip leaves compiling to the first import, whose bytecode must therefore be kept.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    install(command if command in ("test", "bench") else "")
    module = {"test": ["tools.check"], "bench": ["benchmarks"]}.get(command, ["upward_app", command])
    line = [str(PYTHON), "-m", *module, *arguments]
    if os.name == "nt":
        return subprocess.call(line, cwd=ROOT)
    os.chdir(ROOT)
    return os.execv(PYTHON, line)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
