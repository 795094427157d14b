"""Finding and installing LaTeX for the tests that compile exported figures and slides."""

import shutil
import subprocess
import sys
from functools import cache

from tools.chromium import apt_install

PACKAGES = ("texlive-latex-recommended", "texlive-pictures", "poppler-utils")
ADVICE = (
    "The tests that compile exported TikZ and slides need pdflatex with TikZ and Beamer, and Poppler's "
    f"tools. Install them (Debian: sudo apt-get install --no-install-recommends {' '.join(PACKAGES)}; "
    "macOS: brew install texlive poppler). Until then those tests are skipped."
)


@cache
def present() -> bool:
    """Say whether everything that those tests run is installed."""
    if not all(map(shutil.which, ("pdflatex", "kpsewhich", "pdftotext", "pdffonts", "pdftoppm"))):
        return False
    files = ["tikz.sty", "beamer.cls", "colortbl.sty", "wncyi10.tfm"]
    return subprocess.call(["kpsewhich", *files], stdout=subprocess.DEVNULL) == 0


def ensure() -> None:
    """Install what is missing if we may, or else say how to."""
    if not present():
        print("Trying to install LaTeX", flush=True)
        apt_install(*PACKAGES)
        present.cache_clear()
    if not present():
        print(ADVICE, file=sys.stderr)
