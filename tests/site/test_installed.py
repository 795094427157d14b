"""The package, installed outside the checkout."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_wheel_solves_and_builds_on_its_own(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "installed")}
        return subprocess.check_output([sys.executable, *arguments], cwd=tmp_path, env=environment, text=True)

    (tmp_path / "graph.txt").write_text("s -> a\na -> t\ns -> t\n")
    assert json.loads(python("-m", "upward_app", "solve", "bitonic", "graph.txt", "--json"))["exists"]
    script = (
        "import pathlib, upward; from upward_app.site import STATIC, build;"
        "build.build_site(pathlib.Path('site'), only=['st-graphs']); print(upward.__file__); print(STATIC)"
    )
    assert all(Path(line).is_relative_to(tmp_path) for line in python("-c", script).splitlines()[-2:])
    assert (tmp_path / "site/st-graphs/index.html").is_file()
