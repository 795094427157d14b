"""Results that show as a picture in Jupyter.

The library draws nothing. It asks whichever package offers the entry point ``svg`` of ``upward.pictures``.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from upward.instance import Instance
from upward.task import Result

MOST_PICTURED = 3_000


class _Pictured(dict[str, Any]):
    """A result that remembers its question. Its copies and pickles are plain dictionaries."""

    __slots__ = ("_question", "_untouched")
    _question: tuple[str, Instance, Mapping[str, object]]
    _untouched: Result

    def __reduce__(self) -> tuple[type, tuple[Result]]:
        return dict, (dict(self),)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        from importlib.metadata import entry_points

        # Once a key is changed, this is the user's own data, and the picture would no longer be true of it.
        if self == getattr(self, "_untouched", None):
            for painter in entry_points(group="upward.pictures", name="svg"):
                return dict(painter.load()(*self._question, self._untouched))
        return {}

    def _repr_svg_(self) -> str | None:
        return self._repr_mimebundle_().get("image/svg+xml")


def pictured(result: Result, task: str, instance: Instance, options: Mapping[str, object]) -> Result:
    """Return an equal dictionary that can draw itself, unless the input is too large to be worth seeing."""
    if max(len(instance.heads), len(instance.points or ())) > MOST_PICTURED:
        return result
    if instance.successors is not None:
        # The one part of an instance that still belongs to the caller, who may go on to change it.
        instance = replace(instance, successors={u: list(row) for u, row in instance.successors.items()})
    shown = _Pictured(result)
    shown._question, shown._untouched = (task, instance, options), result
    return shown
