"""A task's JSON result, as the library's values again."""

from upward.hamiltonian import Book, Completion, Crossing
from upward.task import Result


def book_of(result: Result) -> Book[str]:
    """Return the book of an ``hp-completion`` or ``crossing-free`` result."""
    book = result["book"]
    spine = [s if isinstance(s, str) else Crossing((s["edge"][0], s["edge"][1])) for s in book["spine"]]
    return Book(spine, {(arc["edge"][0], arc["edge"][1]): "".join(arc["pages"]) for arc in book["arcs"]})


def completion_of(result: Result) -> Completion[str]:
    """Return the whole completion of such a result."""
    book = book_of(result)
    return Completion(result["order"], crossed_along(book), book, result["method"])


def crossed_along(book: Book[str]) -> dict[tuple[str, str], tuple[tuple[str, str], ...]]:
    """Return the added edges on a book's spine, each with the edges that it crosses."""
    crossed = {}
    last: str | None = None
    passed: list[tuple[str, str]] = []
    for stop in book.spine:
        if isinstance(stop, Crossing):
            passed.append(stop.edge)
            continue
        if last is not None and (last, stop) not in book.pages:
            crossed[last, stop] = tuple(passed)
        last, passed = stop, []
    return crossed
