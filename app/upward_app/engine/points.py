"""Gestures on a point set, as changes to the instance."""

import json
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from upward.errors import counted, malformed, require_at_most
from upward.formats.numerals import plain
from upward.generators.dice import Dice
from upward.geometry.exact import Exact, ExactPoint
from upward.instance import Instance
from upward_app.engine.resizing import resized
from upward_app.kit.lesson import Lesson
from upward_app.kit.point_view import MOST_EDITED
from upward_app.layout.region import Region
from upward_app.layout.window import Window, hold
from upward_app.scene.marks import XY
from upward_app.scene.shapes import distance
from upward_app.scene.trace import Json

COARSEST_STEP = 4
"""A moved point snaps to round coordinates that are at most this many stage units apart."""


def apply_gesture(lesson: Lesson, data: Json, gesture: Json) -> tuple[Json, list[str]]:
    """Return the instance after a gesture in the stage's ``window``, and notices on what else had to change.

    A gesture is ``move-point`` (an ``index``, ``at`` a place, and ``live`` in the middle of a drag),
    ``add-point`` (``at`` a place, or else where there is room) or ``remove-point`` (an ``index``). Outside
    the graph editor it has the last ``result``, and the graph follows the points.
    """
    instance, window = Instance.parse(data), Window.from_json(gesture["window"])
    given, notices = instance.points or [], list[str]()
    points = _changed(lesson, given, window, gesture)
    if "result" in gesture and lesson.takes == "graph and points" and len(instance.heads) == len(given):
        places = [window.place(point) for point in points]
        data, notices = resized(data, instance, places, gesture.get("index"), json.loads(gesture["result"]))
    data = data | {"points": [[plain(x), plain(y)] for x, y in points]}
    Instance.parse(data)  # A coordinate may have grown too long, and the input would then be lost.
    xs, ys = zip(window.low, window.high, *([] if gesture.get("live") else points), strict=True)
    hold(points, replace(window, low=(min(xs), min(ys)), high=(max(xs), max(ys))))
    return data, notices


def more_points(points: Sequence[ExactPoint], number: int) -> list[ExactPoint]:
    """Scatter points among those given, each at its own height and on no line through two others."""
    side = 100 * (len(points) + number)
    window, dice, every = Window.around(points, Region(0, 0, side, side)), Dice(len(points)), list(points)
    for _ in range(number):
        place = dice.randrange(side), dice.randrange(side)
        every.append(_settled(_snapped(window, place), every, window, general=True))
    return every[len(points) :]


def _changed(lesson: Lesson, given: Sequence[ExactPoint], window: Window, gesture: Json) -> list[ExactPoint]:
    points = list(given)
    if gesture["name"] == "add-point":
        require_at_most(len(points) + 1, MOST_EDITED, "points to edit on the stage")
        place = gesture.get("at") or _roomiest(window, points)
        points.append(_settled(_snapped(window, place), points, window, general=True))
    elif gesture["name"] == "remove-point":
        least = min(lesson.sizes[0], 3)
        if len(points) <= least:
            raise malformed(f"This lesson needs at least {counted(least, 'point')}.", key="points")
        del points[gesture["index"]]
    elif gesture["name"] == "move-point":
        old = points.pop(gesture["index"])
        new = _snapped(window, gesture["at"], old)
        points.insert(gesture["index"], _settled(new, points, window, general=bool(gesture.get("live"))))
    return points


def _step(unit: Fraction) -> Fraction:
    """Return the greatest of …, 0.1, 0.2, 0.5, 1, 2, 5, 10, … that is fine enough for this scale."""
    most = COARSEST_STEP * unit
    power = Fraction(10) ** (len(str(most.numerator)) - len(str(most.denominator)) - 1)
    return max(step for k in (1, 2, 5, 10, 20, 50) if (step := k * power) <= most)


def _snapped(window: Window, place: XY, old: ExactPoint | None = None) -> ExactPoint:
    """Return a point with round coordinates near a place. A coordinate that did not move stays exact."""
    goal = window.point(place)

    def along(axis: int) -> Exact:
        unit = window.unit[axis]
        if old is not None and 2 * abs(Fraction(goal[axis] - old[axis])) < unit:
            return old[axis]
        return round(goal[axis] / _step(unit)) * _step(unit)

    return along(0), along(1)


def _settled(point: ExactPoint, others: Sequence[ExactPoint], window: Window, *, general: bool) -> ExactPoint:
    """Nudge a point off the others' heights, and if ``general`` off their lines too.

    A drag passes through such places all the time, and the answer should not flicker. The places tried come
    ever closer to the point on a parabola, which no line meets more than twice.
    """
    heights, distinct, (across, up) = {y for _, y in others}, set(others), map(_step, window.unit)
    (x, y), share = point, Fraction(1)
    while y in heights or (general and len({Fraction(a - x) / (b - y) for a, b in distinct}) < len(distinct)):
        share /= 2
        x, y = point[0] + across * share * share, point[1] - up * share
    return x, y


def _roomiest(window: Window, points: Sequence[ExactPoint]) -> XY:
    region, taken = window.region, [window.place(point) for point in points]
    shares = [i / 12 for i in range(2, 11)]
    spots = [
        (region.left + a * region.width, region.bottom + b * region.height) for a in shares for b in shares
    ]
    return max(spots, key=lambda spot: min((distance(spot, other) for other in taken), default=0))
