"""Keeping the cycle collector out of linear passes over large graphs."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Pause the cycle collector, then leave it as it was. Reference counts still free memory.

    A pass that builds a list for each vertex makes no cycles, yet sets off searches of the whole heap
    for them: a quarter of its time at 100,000 vertices.
    """
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()
