"""How an algorithm reports its steps.

An algorithm takes ``observer=None``. Given a callable, it passes it one frozen dataclass for each thing
that happens, in the algorithm's own terms. Events are built only behind ``if observer is not None``, so an
unobserved run pays one comparison for each. An observer may raise to stop the run.
"""

from collections.abc import Callable

Observer = Callable[[object], None]
