"""Checkers that verify an answer from its definition. They import no solver."""

from upward.checks.verdict import Check

__all__ = ["Check"]
