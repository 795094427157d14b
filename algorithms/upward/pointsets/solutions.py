"""What the two enumerations share: paging, sampling, and the counting of operations."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from random import Random
from typing import ClassVar, Generic, TypeVar

from upward.errors import InputError, malformed, shown
from upward.observer import Observer
from upward.pointsets.events import Output, SetUp
from upward.pointsets.plane import Plane
from upward.task import Count

S = TypeVar("S")

MAX_LISTED = 4_000_000
"""The most solutions × points that one list may hold."""

BACKTRACKING_WORK = 1_000_000

_QUICKLY_COUNTED = 5_000


@dataclass(slots=True)
class Meter:
    """Counts operations as they are done.

    One operation is one orientation test, one table entry or link read, one choice made or undone, or one
    entry of a solution written.
    """

    operations: int = 0

    def lap(self) -> int:
        """Return the operations since the last lap."""
        done, self.operations = self.operations, 0
        return done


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


class Solutions(ABC, Generic[S]):
    """All solutions of an instance, in a fixed order and numbered from 0. None is built until asked for.

    There is no ``len``, as the number may not fit a machine word: use ``count``.
    """

    DELAY_FACTOR: ClassVar[int]
    _plane: Plane
    _setup: int

    @property
    @abstractmethod
    def count(self) -> int:
        """The exact number of solutions."""

    @abstractmethod
    def index(self, solution: S) -> int:
        """Return the number of a solution, or raise ``malformed`` if it is none."""

    @abstractmethod
    def _seek(self, start: int, meter: Meter) -> list[int]:
        """Return the choices that lead to solution ``start``, which exists and is not the first."""

    @abstractmethod
    def _walk(self, route: list[int] | None, meter: Meter, observer: Observer | None) -> Iterator[S]:
        """Yield the solutions from the end of ``route`` on, or all of them."""

    @abstractmethod
    def _backtrack(self, meter: Meter, work: int) -> Iterator[S]:
        """Yield the solutions by plain backtracking, and stop once the meter has passed ``work``."""

    @property
    def delay_bound(self) -> int:
        """No two outputs are more operations apart than this: ``DELAY_FACTOR`` times n."""
        return self.DELAY_FACTOR * len(self._plane)

    def __bool__(self) -> bool:
        return any(True for _ in self)

    def __iter__(self) -> Iterator[S]:
        return self.iterate()

    def __getitem__(self, index: int) -> S:
        if not -self.count <= index < self.count:
            raise IndexError("There is no solution with this number.")
        return next(self.iterate(index % self.count))

    def iterate(self, start: int = 0, *, observer: Observer | None = None) -> Iterator[S]:
        """Yield the solutions from number ``start`` on, with O(n) delay. The counts lead straight there."""
        _whole("start", start)
        meter = Meter()
        walk = self._open(start, meter, observer)
        if observer is None:
            return walk
        observer(SetUp(tuple(self._plane.index), start, meter.lap()))
        return _reported(walk, start, meter, observer)

    def page(self, start: int = 0, limit: int | None = None, *, observer: Observer | None = None) -> list[S]:
        """List up to ``limit`` solutions from number ``start`` on, or raise ``too-large`` at once."""
        size = self._page_size(start, limit)
        return list(islice(self.iterate(start, observer=observer), size))

    def sample(self, seed: int | Random | None = None) -> S | None:
        """Return a uniformly random solution, or None if there is none. Pass one ``Random`` to draw many."""
        rng = seed if isinstance(seed, Random) else Random(seed)
        return self[rng.randrange(self.count)] if self.count else None

    def delays(self, start: int = 0, limit: int | None = 100) -> DelayTrace[S]:
        """Count the operations before each solution of a page. They are the same as in a run from 0."""
        size = self._page_size(start, limit)
        meter = Meter()
        walk = self._open(max(start - 1, 0), meter, None)
        if start:
            next(walk, None)
        return _traced(walk, meter, size, None)

    def backtracking_delays(self, limit: int | None = 100, work: int = BACKTRACKING_WORK) -> DelayTrace[S]:
        """Count the same for plain backtracking, which has no tables. It stops after ``work`` operations."""
        Count(None).validate("limit", limit)
        _whole("work", work)
        meter = Meter()
        return _traced(self._backtrack(meter, work), meter, work + 1 if limit is None else limit, work)

    def _open(self, start: int, meter: Meter, observer: Observer | None) -> Iterator[S]:
        meter.operations += self._setup
        if start and start >= self.count:
            return iter(())
        return self._walk(self._seek(start, meter) if start else None, meter, observer)

    def _page_size(self, start: int, limit: int | None) -> int:
        """Return how many solutions to ask for. Small pages need no count."""
        _whole("start", start)
        Count(None).validate("limit", limit)
        most = MAX_LISTED // max(len(self._plane), 1)
        if limit is not None and limit <= most:
            return limit
        # On many points it is quicker to walk past the limit than to count.
        beyond = (
            not start and len(self._plane) > _QUICKLY_COUNTED and any(True for _ in islice(self, most, None))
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


def _reported(walk: Iterator[S], start: int, meter: Meter, observer: Observer) -> Iterator[S]:
    for index, solution in enumerate(walk, start):
        observer(Output(index, solution, meter.lap()))
        yield solution


def _traced(walk: Iterator[S], meter: Meter, size: int, work: int | None) -> DelayTrace[S]:
    setup = last = meter.operations
    solutions: list[S] = []
    delays: list[int] = []
    while len(solutions) < size:
        solution = next(walk, None)
        if solution is None:
            end = "capped" if work is not None and meter.operations > work else "exhausted"
            return DelayTrace(setup, solutions, delays, meter.operations - last, end)
        solutions.append(solution)
        delays.append(meter.operations - last)
        last = meter.operations
    return DelayTrace(setup, solutions, delays, 0, "limit")
