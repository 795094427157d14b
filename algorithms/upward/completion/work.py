"""The counted budget that keeps the exponential parts from running on."""

from upward.errors import InputError

MAX_STEPS = 3_000_000
"""A step is about one row or state looked at. Work that is linear and done once is not counted."""


class Work:
    """Counts steps, and raises ``too-large`` past the limit. The count does not depend on the machine."""

    def __init__(self) -> None:
        self.steps = 0
        self.face_costs: dict[str, int] = {}  # By word, so that each is paid for once.

    def spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps > MAX_STEPS:
            message = (
                f"The search passed its limit of {MAX_STEPS:,} steps. Its work grows exponentially with the "
                "number of sources and sinks, and this graph has too many for its shape and size."
            )
            raise InputError("too-large", message, {"limit": MAX_STEPS, "size": self.steps, "what": "steps"})
