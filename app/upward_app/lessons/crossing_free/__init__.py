"""Crossing-free completion: Mchedlidze and Symvonis's Theorems 1 to 3."""

from upward_app.kit.inputs import drawn, random_instance
from upward_app.kit.lesson import Challenge, Example, Key, Lesson, Phase, Still, Term
from upward_app.lessons.crossing_free.challenge import show_attempt
from upward_app.lessons.crossing_free.makers import drawing_instance, n_free_instance
from upward_app.lessons.crossing_free.narration import narrate, poster

_PATH = [Key("line", "settled", "path"), Key("line", "added", "added edge")]

LESSON = Lesson(
    position=70,
    chapter="Book embeddings",
    title="Crossing-free HP-completion",
    blurb="If one small pattern is missing, a path can take in face after face and never cross an edge.",
    needs=["hp-completion"],
    task="crossing-free",
    takes="digraph",
    pseudocode={
        "hunt": "Look for an N, and if need be a mirror N",
        "search": "If both are there: search all orders",
        "enlarge": "Make it an st-graph with helper edges",
        "start": "Order the faces; the path is one border",
        "face": "For each face in turn:",
        "detour": "  climb its far border, and step back across",
        "book": "Make the path the spine",
    },
    phases={
        "hunt": Phase(
            "Find an N",
            "Every N has a diagonal, and an edge is one exactly when it is neither the leftmost into its "
            "head nor the rightmost out of its tail.",
            [
                Key("line", "current", "diagonal?"),
                Key("line", "source", "to look at"),
                Key("line", "conflict", "an N"),
            ],
        ),
        "enlarge": Phase(
            "Helpers",
            "A helper edge goes between two old edges, or is alone at its end. So each outermost edge of a "
            "vertex stays outermost, and no N appears.",
            [
                Key("line", "plain", "helper edge", dashed=True),
                Key("node", "added", "new vertex", shape="diamond"),
            ],
        ),
        "dual": Phase(
            "Dual",
            "When a face's turn comes, all of its near border is on the outside of what we have. The face "
            "then adds just one path, its far border.",
            [Key("node", "added", "face", shape="diamond"), Key("line", "added", "must come before")],
        ),
        "grow": Phase(
            "Grow the path",
            "An edge that the path skips on the outside is not the first into its head. If a later face "
            "began with it, it would be a diagonal.",
            [*_PATH, Key("area", "current", "this face"), Key("line", "muted", "still to come")],
        ),
        "search": Phase(
            "Search",
            "Edges with only their tail placed are open. A vertex can come next if no open edge lies between "
            "the spine and its in-edges.",
            [*_PATH, Key("line", "current", "this step")],
        ),
        "no": Phase(
            "Dead ends",
            "A crossing-free order has only crossing-free beginnings. The search extends each of them in "
            "every way, so it misses none.",
            [*_PATH, Key("line", "conflict", "blocked")],
        ),
        "book": Phase(
            "Book",
            "What lies left of the path goes on the left page, and the rest on the right. The path crosses "
            "no edge, so no edge changes its page.",
            [*_PATH, Key("area", "left", "left page"), Key("area", "right", "right page")],
        ),
    },
    examples=[
        Example(
            "n-free",
            "no N, so grow from the left",
            drawn(
                "s: a b c; a: d; b: d; c: e; d: g h; e: t; h: t; g: t h",
                "s 0 0; a -2.4 1; b -0.4 1.4; c 2 1; d -1.7 2.4; e 2.4 3.4; h -0.3 3.9; g -2.9 3.7; t 0 6.2",
            ),
        ),
        Example(
            "mirror",
            "an N, so grow from the right",
            drawn(
                "s: a c; a: b; c: b d; b: t; d: t", "s 0 0; a -1.3 1.2; c 1.3 1.2; b -1.3 3; d 1.3 3; t 0 4.2"
            ),
        ),
        Example(
            "both",
            "both Ns, and still a book",
            drawn(
                "s: u b a; u: t; a: b; b: c; c: t d; d: t",
                "s 0 0; u -1.9 2.5; a 1.9 0.8; b 0.4 1.9; c 0.4 3.1; d 1.9 4.2; t 0 5",
            ),
        ),
        Example(
            "none",
            "both Ns, and no book",
            drawn(
                "s: a b e; a: b; b: c t; c: t; e: t",
                "s 0 0; a -2 1; b -0.5 2.2; c -2 3.4; e 1.8 2.2; t 0 4.4",
            ),
        ),
        Example(
            "sources",
            "several sources and sinks",
            drawn(
                "a: c x; b: y d; y: x; c: z t; w: t; d: t",
                "a -1.7 0; b 1.3 0; y 0 1; x -0.8 2; c -2.2 2.3; w 1 1.8; d 2.6 2.3; t 0.3 4; z -2.8 3.7",
            ),
        ),
    ],
    thumbnail=Still("n-free", "detour-3"),
    terms={
        "embedded-n": Term(
            "embedded N",
            "Edges $a → b$, $c → b$ and $c → d$, where the first enters left of the diagonal $c → b$ and "
            "the last leaves right of it. In a mirror N, left and right are swapped.",
            Still("mirror", "found"),
        ),
    },
    random=n_free_instance,
    kinds={
        "st-graph without an N": n_free_instance,
        "any st-graph": random_instance,
        "several sources and sinks": drawing_instance,
    },
    narrate=narrate,
    poster=poster,
    largest=60,
    challenge=Challenge(
        "Order the vertices so that no added edge crosses an edge, or say that it cannot be done.",
        show_attempt,
        [*_PATH, Key("line", "conflict", "violation")],
    ),
)
