"""The lessons under test. UPWARD_LESSONS=slug,slug narrows them while one is being written."""

import json
import os
from functools import cache

from upward_app import lessons
from upward_app.engine.recording import record
from upward_app.engine.requests import handle

ONLY = [slug for slug in os.environ.get("UPWARD_LESSONS", "").split(",") if slug]
COURSE = {slug: lessons.load(slug) for slug in ONLY} or lessons.course()
EXAMPLES = [(slug, example.name) for slug, lesson in COURSE.items() for example in lesson.examples]


def example(slug, name):
    return next(example for example in lessons.load(slug).examples if example.name == name)


@cache
def recorded(slug, name):
    """Return an example's run and film."""
    return record(lessons.load(slug), example(slug, name).instance, example(slug, name).options)


def shipped_view(site, slug, name):
    """Return an example's view as the build recorded it."""
    return json.loads(next(site.glob(f"assets/*/examples/{slug}/{name}.json")).read_bytes())


def ask(op, slug, **fields):
    """Send the engine a request as the page does."""
    return json.loads(handle(json.dumps({"op": op, "lesson": slug, "options": {}, **fields})))


def view_of(slug, instance, **fields):
    return ask("run", slug, source={"text": json.dumps(instance)}, **fields)


def edit_reply(slug, view, edit):
    """Send an edit that is made outside the graph editor."""
    known = {"result": view["result"]["json"]} if "result" in view else {}
    return ask("editor.requests.edit", slug, instance=view["instance"], edit=edit, **known)


def edited_view(slug, view, edit):
    return ask("run", slug, source={"text": edit_reply(slug, view, edit)["instance"]})


def step_address(slug, name, anchor):
    """Return the part after "#" of a link to the step of an example that has this anchor."""
    film = recorded(slug, name)[1]
    return f"example={name}&at={film.steps[film.find(anchor)].name}"
