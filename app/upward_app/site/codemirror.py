"""CodeMirror, the editor of the coding exercises, as one script."""

import hashlib
import tempfile
from pathlib import Path

from upward_app.site import STATIC, BuildError
from upward_app.site.esbuild import npm_install, run_esbuild
from upward_app.site.runtime import Report, cache_folder, write_whole

SCRIPT = "js/coding/codemirror.js"
"""In ``static`` this file lists the names that we use. The build puts their bundle in its place."""

# Of the bundle, so it changes with that list and with the versions of its packages and of esbuild.
_SHA256 = "bf0d0e2e8bb98c89565f69eb566dc0d9ea2727b3e0b09a5fe9771625ec3a2785"


def codemirror_bundle(report: Report) -> bytes:
    """Return the bundle, downloading its packages and making it if the cache has no intact copy."""
    entry, pins = (STATIC / SCRIPT).read_bytes(), (STATIC / "tools/codemirror.json").read_bytes()
    cached = cache_folder() / f"codemirror-{hashlib.sha256(entry + pins).hexdigest()[:16]}.js"
    if cached.is_file() and hashlib.sha256(bundle := cached.read_bytes()).hexdigest() == _SHA256:
        return bundle
    report("Downloading CodeMirror (once)")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        npm_install(pins, folder, "CodeMirror")
        (folder / "entry.js").write_bytes(entry)
        run_esbuild(["entry.js", "--minify", "--outfile=bundle.js"], folder, report)
        bundle = (folder / "bundle.js").read_bytes()
    if (found := hashlib.sha256(bundle).hexdigest()) != _SHA256:
        raise BuildError(f"CodeMirror's bundle has the SHA-256 {found}, which is not the pinned one.")
    write_whole(cached, bundle)
    return bundle
