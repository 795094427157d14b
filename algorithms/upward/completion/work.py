"""The counted budget that keeps the exponential parts from running on."""

from upward.errors import InputError

MAX_STEPS = 2_000_000
"""A step is about one row or state looked at. Work that is linear and done once is not counted."""

STEPS_PER_EDGE = 500
"""Added to the limit. It pays for a few more passes over the graph, up to ``PAID_EDGES``."""

PAID_EDGES = 10_000
MAX_VERTICES = 100_000

MAX_ROWS = 20_000
"""Of one table. Rows cost more time than their steps say, and a table this large tends to double again."""


class Work:
    """Counts steps, and raises ``too-large`` past the limit. The count does not depend on the machine."""

    def __init__(self, edges: int = 0) -> None:
        self.steps = 0
        self.limit = MAX_STEPS + STEPS_PER_EDGE * min(edges, PAID_EDGES)
        self.face_costs: dict[str, int] = {}  # By word, so that each is paid for once.

    def spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps > self.limit:
            raise _too_large(self.limit, self.steps, "steps")

    def hold(self, rows: int) -> None:
        if rows > MAX_ROWS:
            raise _too_large(MAX_ROWS, rows, "rows in a table")

    def reprieve(self) -> None:
        """Leave a quarter of the limit for another method."""
        self.steps = self.limit - self.limit // 4


def _too_large(limit: int, size: int, what: str) -> InputError:
    message = (
        f"The search passed its limit of {limit:,} {what}. Its work grows exponentially with the number of "
        "sources and sinks, and this graph has too many for its shape and size."
    )
    return InputError("too-large", message, {"limit": limit, "size": size, "what": what})
