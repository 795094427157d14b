"""Compiling with the real pdflatex, and inputs whose names would trip each format."""

import subprocess
import warnings
from itertools import pairwise

import pytest

from tools import latex

NAMES = [
    "a_1",
    "50%",
    "<b>",
    "=x",
    "\\end",
    '"q"',
    "it's",
    "$#&",
    "{",
    "~^",
    "é",
    "Жук",
    "λ",
    "中",
    "[1]",
    "--",
]


def fan(names):
    """A planar st-graph in which the first name leads to all others, and those form a path."""
    return {"successors": {names[0]: list(names[1:]), **{u: [v] for u, v in pairwise(names[1:])}}}


def run(*command, folder):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace", timeout=300)
    assert done.returncode == 0, done.stdout[-1500:] + done.stderr
    return done.stdout


def compiled(source, folder):
    """Compile to main.pdf, and return the log and each page's text."""
    if not latex.present():
        warnings.warn(latex.ADVICE, stacklevel=1)
        pytest.skip(latex.ADVICE)
    (folder / "main.tex").write_text(source, "utf-8")
    run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "main", folder=folder)
    log = (folder / "main.log").read_text("latin-1")
    assert "Missing character" not in log
    return log, run("pdftotext", "-raw", "main.pdf", "-", folder=folder).split("\f")[:-1]
