"""What the two enumerations share: paging, sampling, and the counting of operations.

One operation, a step of the ``Budget``, is one orientation test, one table entry or link read, one choice
made or undone, or one entry of a solution written.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from random import Random
from typing import ClassVar, Generic, TypeVar

from upward.budget import Budget
from upward.errors import InputError, malformed, shown
from upward.observer import Observer
from upward.pointsets.events import Extended, LinkFollowed, Moved, Output, Retreated, SetUp
from upward.pointsets.point_set import PointSet
from upward.result import Answer
from upward.task import Count

S = TypeVar("S")

MAX_LISTED = 4_000_000
"""The most solutions × points that one list may hold."""

BACKTRACKING_WORK = 1_000_000

_QUICKLY_COUNTED = 5_000


@dataclass(frozen=True)
class DelayTrace(Generic[S]):
    """The operations that a search really did.

    Attributes
    ----------
    setup
        Before the search began.
    solutions, delays
        Each solution, and the operations between the one before it and itself.
    tail
        After the last of those, until the search ended or was capped.
    end
        ``"limit"`` if enough solutions were out, ``"exhausted"`` if there are no more, or ``"capped"``.
    """

    setup: int
    solutions: list[S]
    delays: list[int]
    tail: int
    end: str

    @property
    def worst(self) -> int:
        """The longest wait."""
        return max([self.tail, *self.delays])


def size_in_words(count: int) -> str:
    """Write a count in full, or by its order of magnitude if it is long.

    >>> size_in_words(12345), size_in_words(27 * 10**40)
    ('12,345', 'about 2.7 × 10⁴¹')
    """
    digits = str(count)
    power = str(len(digits) - 1).translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return f"{count:,}" if len(digits) <= 18 else f"about {digits[0]}.{digits[1]} × 10{power}"


def _whole(name: str, value: object) -> None:
    if value is None:
        raise malformed(f"The option {name} must be a whole number, not {shown(value)}.", option=name)
    Count(0).validate(name, value)


class Solutions(Answer, ABC, Generic[S]):
    """All solutions of an instance, in a fixed order and numbered from 0. None is built until asked for.

    There is no ``len``, as the number may not fit a machine word: use ``count``. The object is false
    if there is no solution. ``to_json`` gives the count and the first solution; ``page`` gives more.
    """

    DELAY_FACTOR: ClassVar[int]
    _point_set: PointSet
    _setup: int
    _listed: list[S] | None = None

    @property
    @abstractmethod
    def count(self) -> int:
        """The exact number of solutions."""

    @abstractmethod
    def index(self, solution: S) -> int:
        """Find a solution's place in the order.

        Returns
        -------
        int
            Its number, counted from 0.

        Raises
        ------
        InputError
            ``malformed`` if it is not one of the solutions.
        """

    @abstractmethod
    def _seek(self, start: int, budget: Budget) -> list[int]:
        """Return the choices that lead to solution ``start``, which exists and is not the first."""

    @abstractmethod
    def _walk(self, route: list[int] | None, budget: Budget, observer: Observer | None) -> Iterator[S]:
        """Yield the solutions from the end of ``route`` on, or all of them."""

    @abstractmethod
    def _backtrack(self, budget: Budget, work: int, observer: Observer | None) -> Iterator[S]:
        """Yield the solutions by plain backtracking, and stop once the budget has passed ``work``."""

    @property
    def delay_bound(self) -> int:
        """No two outputs are more operations apart than this: ``DELAY_FACTOR`` times n."""
        return self.DELAY_FACTOR * len(self._point_set)

    def __bool__(self) -> bool:
        return any(True for _ in self)

    def __iter__(self) -> Iterator[S]:
        """Enumerate all solutions, as ``iterate`` does."""
        return self.iterate()

    def __getitem__(self, index: int) -> S:
        """Build the solution with this number. A negative number counts from the end."""
        if isinstance(index, slice):
            raise TypeError("Solutions cannot be sliced. Use page(start, limit) to list some of them.")
        if not -self.count <= index < self.count:
            raise IndexError("There is no solution with this number.")
        return next(self.iterate(index % self.count))

    def iterate(self, start: int = 0, *, observer: Observer | None = None) -> Iterator[S]:
        """Enumerate the solutions from number ``start`` on. The counts lead straight there.

        Returns
        -------
        iterator
            Each solution in turn, with O(n) delay.
        """
        _whole("start", start)
        budget = Budget()
        walk = self._open(start, budget, observer)
        if observer is None:
            return walk
        observer(SetUp(tuple(self._point_set.index), start, budget.lap()))
        return _reported(walk, start, budget, observer)

    def page(self, start: int = 0, limit: int | None = None, *, observer: Observer | None = None) -> list[S]:
        """List the solutions from number ``start`` on.

        Returns
        -------
        list
            Up to ``limit`` solutions, or all of them if it is None.

        Raises
        ------
        InputError
            ``too-large``, at once, if the list would be too long.
        """
        size = self._page_size(start, limit)
        return list(islice(self.iterate(start, observer=observer), size))

    def sample(self, seed: int | Random | None = None) -> S | None:
        """Draw a solution uniformly at random. To draw many, pass the same ``Random`` each time.

        Returns
        -------
        solution or None
            None if there is no solution.
        """
        rng = seed if isinstance(seed, Random) else Random(seed)
        return self[rng.randrange(self.count)] if self.count else None

    def delays(
        self, start: int = 0, limit: int | None = 100, *, observer: Observer | None = None
    ) -> DelayTrace[S]:
        """Count the operations before each solution of a page. The observer is told of each move.

        Returns
        -------
        DelayTrace
            The solutions and their delays, which are the same as in a run from number 0.
        """
        size = self._page_size(start, limit)
        budget = Budget()
        walk = self._open(max(start - 1, 0), budget, None if observer is None else _timed(observer, budget))
        if start:
            next(walk, None)
        return _traced(walk, budget, size, None)

    def backtracking_delays(
        self, limit: int | None = 100, work: int = BACKTRACKING_WORK, *, observer: Observer | None = None
    ) -> DelayTrace[S]:
        """Count the operations of plain backtracking, which has no tables, for comparison with ``delays``.

        Returns
        -------
        DelayTrace
            Up to ``limit`` solutions and their delays. The search stops after ``work`` operations.
        """
        Count(None).validate("limit", limit)
        _whole("work", work)
        budget = Budget()
        return _traced(
            self._backtrack(budget, work, observer), budget, work + 1 if limit is None else limit, work
        )

    def _first(self) -> list[S]:
        """Return the solutions that the JSON lists."""
        return self.page(0, 1) if self._listed is None else self._listed

    def _open(self, start: int, budget: Budget, observer: Observer | None) -> Iterator[S]:
        budget.steps += self._setup
        if start and start >= self.count:
            return iter(())
        return self._walk(self._seek(start, budget) if start else None, budget, observer)

    def _page_size(self, start: int, limit: int | None) -> int:
        """Return how many solutions to ask for. Small pages need no count."""
        _whole("start", start)
        Count(None).validate("limit", limit)
        most = MAX_LISTED // max(len(self._point_set), 1)
        if limit is not None and limit <= most:
            return limit
        # On many points it is quicker to walk past the limit than to count.
        beyond = (
            not start
            and len(self._point_set) > _QUICKLY_COUNTED
            and any(True for _ in islice(self, most, None))
        )
        size = most + 1 if beyond else self.count - start
        size = size if limit is None else min(limit, size)
        if size > most:
            message = (
                f"Too many solutions to list: {'at least ' * beyond}{size_in_words(size)}, where the limit "
                f"for this many points is {most:,}. Ask for fewer with the option limit; the count is exact "
                "either way."
            )
            raise InputError("too-large", message, {"limit": most, "size": size, "what": "solutions"})
        return most + 1


def listing_first(found: Solutions[S], limit: int | None, observer: Observer | None) -> Solutions[S]:
    """Enumerate up to ``limit`` solutions now, as those that ``to_json`` will list."""
    found._listed = found.page(0, limit, observer=observer)
    return found


def _reported(walk: Iterator[S], start: int, budget: Budget, observer: Observer) -> Iterator[S]:
    for index, solution in enumerate(walk, start):
        observer(Output(index, solution, budget.lap()))
        yield solution


def _timed(observer: Observer, budget: Budget) -> Observer:
    """Return an observer of a walk, which passes on its moves with the operations done so far."""

    def tell(event: object) -> None:
        if isinstance(event, Extended):
            observer(Moved(budget.steps, event.point, event.side))
        elif isinstance(event, LinkFollowed):
            observer(Moved(budget.steps, event.point, event.vertex))
        elif isinstance(event, Retreated):
            observer(Moved(budget.steps, event.point, None))

    return tell


def _traced(walk: Iterator[S], budget: Budget, size: int, work: int | None) -> DelayTrace[S]:
    setup = last = budget.steps
    solutions: list[S] = []
    delays: list[int] = []
    while len(solutions) < size:
        solution = next(walk, None)
        if solution is None:
            end = "capped" if work is not None and budget.steps > work else "exhausted"
            return DelayTrace(setup, solutions, delays, budget.steps - last, end)
        solutions.append(solution)
        delays.append(budget.steps - last)
        last = budget.steps
    return DelayTrace(setup, solutions, delays, 0, "limit")
