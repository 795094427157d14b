"""Reading a recorded lesson on HP-completion as its learner would."""

import json

from support.course import ask
from upward_app import lessons
from upward_app.engine.recording import record
from upward_app.scene.markup import to_plain


def filmed(slug, graph, **options):
    """Return the run and the film for an embedded graph."""
    return record(lessons.load(slug), {"successors": graph.successor_lists()}, options)


def right_answers(step):
    return [to_plain(answer.label) for answer in step.question.answers if answer.right]


def attempt(slug, graph, picks):
    """Return the engine's reply to a learner's picks."""
    return ask(
        "attempt", slug, instance=json.dumps({"successors": graph.successor_lists()}), picks=list(picks)
    )
