"""Why upward point-set embedding is NP-hard: Theorems 1 and 2 of Alegría et al."""

from upward_app.kit.lesson import Challenge, Control, Example, Key, Lesson, Phase, Still, Term
from upward_app.lessons.reduction.challenge import show_attempt
from upward_app.lessons.reduction.instances import KINDS
from upward_app.lessons.reduction.narration import narrate, poster

_WALL = Key("line", "left", "wall")
_PATH = Key("line", "settled", "path of a number")
_MISFIT = Key("node", "conflict", "does not fit")

LESSON = Lesson(
    position=120,
    chapter="Point sets",
    title="NP-hardness from 3-Partition",
    blurb="Numbers become paths, and points become bins. Drawing the graph then means solving 3-Partition.",
    needs=["upse"],
    task="reduction",
    takes="numbers",
    controls={
        "shape": Control("Graph", {"st-paths": "paths", "tree": "tree"}, "paths"),
        "scale": Control("Points", {"spread out": False, "to scale": True}, False),
    },
    pseudocode={
        "paths": "Make a path for each number, and add walls",
        "rays": "Put points for the walls on rays from $s$",
        "regions": "Put a row of $B$ points in each region",
        "force": "Each wall is forced onto a ray of its own",
        "choose": "For each region, choose an unused number:",
        "try": "  try each triple of sum $B$ that contains it",
        "back": "  if none works, undo the last triple",
        "draw": "Draw each triple in its region",
        "read": "Read the triples off the drawing",
    },
    phases={
        "graph": Phase(
            "Graph",
            "3-Partition stays hard when its numbers are small, so we can afford to spell each one out as "
            "that many vertices.",
            [Key("line", "plain", "path of a number"), _WALL],
        ),
        "points": Phase(
            "Points",
            "No edge may run through a point. So of the points on a ray from $s$, only the lowest can hold a "
            "neighbour of $s$.",
            [
                Key("node", "current", "new points"),
                Key("line", "guide", "ray from $s$"),
                Key("area", "guide", "region"),
            ],
        ),
        "walls": Phase(
            "Walls",
            "Every point must be used, and $s$ can be joined to only a few of them. That leaves the walls "
            "no choice of where to go.",
            [_WALL, Key("node", "source", "seen from $s$"), _MISFIT],
        ),
        "search": Phase(
            "Find triples",
            "The search is no part of the reduction. It solves the hard problem that the drawing now poses, "
            "in exponential time at worst.",
            [
                Key("node", "current", "chosen"),
                Key("node", "source", "partner"),
                Key("node", "settled", "reserved"),
                _MISFIT,
            ],
        ),
        "draw": Phase(
            "Draw",
            "Within a region the three paths take three runs of points, one after another, so they never "
            "have to pass each other.",
            [_WALL, _PATH, Key("line", "current", "this step")],
        ),
        "read": Phase(
            "Read off",
            "A path cannot leave its region, and each region has $B$ points to fill. So any drawing sorts "
            "the numbers into triples of sum $B$.",
            [_WALL, _PATH],
        ),
        "no": Phase(
            "No",
            "Any drawing would sort the numbers into triples of sum $B$, and the search has ruled out every "
            "way to do that.",
            [_WALL, Key("area", "conflict", "cannot all be filled")],
        ),
    },
    examples=[
        Example("two-regions", "two triples", {"numbers": [6, 4, 5, 7, 4, 4]}),
        Example("no-partition", "no partition", {"numbers": [4, 4, 6, 4, 4, 4]}),
        Example("tree", "a tree", {"numbers": [6, 4, 5, 7, 4, 4]}, {"shape": "tree"}),
        Example("dead-end", "a dead end", {"numbers": [4, 6, 4, 6, 5, 4, 6, 4, 6]}),
        Example("smallest", "to scale", {"numbers": [1, 1, 1]}, {"scale": True}),
    ],
    thumbnail=Still("two-regions", "end", 1),
    terms={
        "three-partition": Term(
            "3-Partition",
            "Can $3b$ whole numbers be split into $b$ triples that all have the same sum $B$? This is "
            "NP-hard even if the numbers are small, and each is strictly between $B$/4 and $B$/2.",
            Still("two-regions", "end", 1),
        ),
    },
    random=KINDS["any numbers"],
    kinds=KINDS,
    sizes=(3, 9, 99),
    narrate=narrate,
    poster=poster,
    largest=100,
    challenge=Challenge(
        "Pack the paths into the regions so that every point is used, or say that it cannot be done.",
        show_attempt,
        [_WALL, _PATH, _MISFIT],
    ),
)
