"""Reading the steps of the two lessons on enumeration back as data."""

import re
from itertools import combinations

from upward_app import lessons
from upward_app.engine.recording import record
from upward_app.scene.film import Film
from upward_app.scene.marks import Edge
from upward_app.scene.markup import to_plain


def played(slug, instance, **options):
    """Return a run, its film, and each step as (step, plain caption, scene)."""
    run, film = record(lessons.load(slug), instance, options)
    scenes = [{layer: dict(marks) for layer, marks in scene.items()} for scene in film.scenes()]
    captions = [to_plain(step.caption).replace("\u00a0", " ") for step in film.steps]
    return run, film, list(zip(film.steps, captions, scenes, strict=True))


def attempt(slug, run, picks):
    return lessons.load(slug).challenge.show(Film(), run, picks)


def number(pattern, caption):
    return int(re.search(pattern.replace("#", r"(\d[\d,]*\d|\d)"), caption)[1].replace(",", ""))


def segments(scene):
    """Return the role of each segment on the points."""
    edges = (mark for mark in scene["0"].values() if isinstance(mark, Edge))
    return {(int(edge.tail[2:]), int(edge.head[2:])): edge.role for edge in edges}


def _turn(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def is_plane(points, pairs):
    """Do these segments rise, miss all other points, and not cross?"""
    lines = [(points[i], points[j]) for i, j in pairs]
    if len(set(pairs)) < len(pairs) or any(a[1] >= b[1] for a, b in lines):
        return False
    if any(a[1] < p[1] < b[1] and not _turn(a, b, p) for a, b in lines for p in points):
        return False
    return not any(
        _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0
        for (a, b), (c, d) in combinations(lines, 2)
    )
