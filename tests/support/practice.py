"""Playing a lesson's problems without a page."""

from functools import cache

from support.course import COURSE
from support.depth import depth
from upward_app.engine.practice import skills_of
from upward_app.kit.practice import Problem
from upward_app.kit.practice.work import Work

PROBLEMS = depth(40, 60)
PRACTISED = [slug for slug in COURSE if skills_of(slug)]
SKILLS = [(slug, name) for slug in PRACTISED for name in skills_of(slug)]


@cache
def _solved(slug, name, seed):
    problem = Problem(skills_of(slug)[name], seed)
    return problem, rough(problem, (), worked=True)


def rough(problem, moves, **how):
    """Play moves on a picture that is laid out in haste."""
    work = Work(problem.skill.height, moves, **how)
    work.rough = True
    return problem.played(work)


def solved(slug, name, count=PROBLEMS):
    """Return problems with their worked solutions. All tests share them, so none may change them."""
    return [_solved(slug, name, seed) for seed in range(count)]


def answers(slug, name, count=30):
    """Return each problem's instance and its turns, whose `right` moves an oracle can check."""
    return [(problem.instance, work.turns) for problem, work in solved(slug, name, count)]
