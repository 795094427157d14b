"""A preview server for this machine alone."""

from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from upward_app.site import BuildError

DEFAULT_PORT = 8000


class _Handler(SimpleHTTPRequestHandler):
    # Windows takes media types from its registry, which may not know these.
    extensions_map = SimpleHTTPRequestHandler.extensions_map | {
        ".js": "text/javascript",
        ".mjs": "text/javascript",
        ".wasm": "application/wasm",
    }

    def log_message(self, format: str, *args: Any) -> None:
        """Keep the terminal for the address."""


class _Server(ThreadingHTTPServer):
    # A page asks for its modules all at once.
    request_queue_size = 64


def preview_server(folder: Path, port: int | None) -> ThreadingHTTPServer:
    """Listen on 127.0.0.1. With no port given, take the default one or, if that is busy, any."""
    handler = partial(_Handler, directory=str(folder))
    try:
        return _Server(("127.0.0.1", DEFAULT_PORT if port is None else port), handler)
    except (OSError, OverflowError) as error:
        if port is None:
            return _Server(("127.0.0.1", 0), handler)
        raise BuildError(f"Cannot listen on port {port}: {error}. Choose another with --port.") from None
