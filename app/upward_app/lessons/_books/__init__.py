"""What the lessons on book embeddings share: a completion drawn in its graph, and as a book.

A morph is two steps on one stage, since both pictures use the same ids::

    view = GraphView.of(stage, run)
    done = completion_of(run.result)
    Router(view, run.graph).put_path(done.order, done.crossed)
    film.step(...)
    BookView(stage, done.book)
    film.step(...)
"""

from upward_app.lessons._books.book_view import BOOK_KEYS, PATH_KEYS, BookView
from upward_app.lessons._books.results import book_of, completion_of
from upward_app.lessons._books.routes import Router, added_id, crossing_id

__all__ = [
    "BOOK_KEYS",
    "PATH_KEYS",
    "BookView",
    "Router",
    "added_id",
    "book_of",
    "completion_of",
    "crossing_id",
]
