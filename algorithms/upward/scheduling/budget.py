"""The limits of every exact search."""

from dataclasses import dataclass

from upward.errors import require_at_most

MAX_STATES = 400_000
MAX_STEPS = 6_000_000
"""A step is one move priced or one vertex looked at, so that few but bulky states meet a limit too."""


@dataclass
class Budget:
    """What one search has used so far."""

    states: int = 0
    steps: int = 0

    def spend(self, states: int, steps: int) -> None:
        """Count some work, and raise ``too-large`` past a limit."""
        self.states += states
        self.steps += steps
        if self.states > MAX_STATES or self.steps > MAX_STEPS:
            require_at_most(self.states, MAX_STATES, "search states")
            require_at_most(self.steps, MAX_STEPS, "search steps")
