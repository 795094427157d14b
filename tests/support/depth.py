"""UPWARD_THOROUGH=1 gives the slowest searches larger inputs or more seeds."""

import os


def depth(usual, thorough):
    return thorough if os.environ.get("UPWARD_THOROUGH") else usual
