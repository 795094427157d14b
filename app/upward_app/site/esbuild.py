"""The bundler esbuild, which is kept in the cache."""

import json
import tempfile
from contextlib import suppress
from pathlib import Path

from upward_app.site.runtime import Report, cache_folder, run_node

ESBUILD = "0.28.2"


def npm_install(package: bytes, folder: Path, what: str) -> None:
    """Install what this ``package.json`` lists, and run none of its scripts."""
    (folder / "package.json").write_bytes(package)
    install = ["install", "--ignore-scripts", "--include=optional", "--no-audit", "--no-fund"]
    run_node("npm", install, folder, f"download {what}; the first build needs the network")


def run_esbuild(arguments: list[str], folder: Path, report: Report) -> None:
    """Bundle modules, downloading esbuild if the cache lacks it."""
    home = cache_folder() / f"esbuild-{ESBUILD}"
    program = home / "node_modules/esbuild/bin/esbuild"
    if not program.is_file():
        report(f"Downloading esbuild {ESBUILD} (once)")
        with tempfile.TemporaryDirectory(dir=home.parent) as scratch:
            (fresh := Path(scratch, "esbuild")).mkdir()
            npm_install(json.dumps({"dependencies": {"esbuild": ESBUILD}}).encode(), fresh, "esbuild")
            with suppress(OSError):  # Another build was quicker.
                fresh.rename(home)
    line = [str(program), "--bundle", "--format=esm", "--target=es2022", *arguments]
    run_node("node", line, folder, "bundle the scripts")
