"""The outcome of one check."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Check:
    """A claim about an answer, and whether it holds.

    Attributes
    ----------
    claim
        What was tested, in a few words.
    witness
        For a failed check, the vertices or edges that break the claim.
    """

    claim: str
    passed: bool
    witness: Any = None


def unless(claim: str, fault: object) -> Check:
    """Return a check that passes if no fault was found, that is, if ``fault`` is None."""
    return Check(claim, fault is None, fault)
