"""The vocabulary of the course: lists, faces, the dual and st-orderings."""

from upward_app.kit.inputs import drawn, random_instance
from upward_app.kit.lesson import Challenge, Example, Key, Lesson, Phase, Still, Term
from upward_app.lessons.st_graphs.challenge import show_attempt
from upward_app.lessons.st_graphs.narration import narrate, poster
from upward_app.lessons.st_graphs.survey import SURVEY

LESSON = Lesson(
    position=10,
    chapter="Foundations",
    title="Planar st-graphs",
    blurb=(
        "Left-to-right lists, faces with two borders, the dual and st-orderings: the words of every lesson."
    ),
    task=SURVEY,
    pseudocode={
        "ends": "Find the source $s$ and the sink $t$",
        "list": "List each vertex's successors, left to right",
        "face": "Between two successors, trace a face",
        "outer": "Cut the outer face into left and right",
        "dual": "Cross each edge from left to right",
        "ready": "While a vertex is ready:",
        "rank": "  give the leftmost one the next rank",
    },
    phases={
        "lists": Phase(
            "Lists",
            "In an upward drawing all edges into a vertex arrive from below and all others leave above. So "
            "two left-to-right lists say everything about the order around it.",
            [Key("line", "current", "to a successor"), Key("line", "source", "from a predecessor")],
        ),
        "faces": Phase(
            "Faces",
            "Each vertex has a path from $s$ and a path to $t$. In a face with two tops, these would cross "
            "or close a cycle. So a face has one top, one bottom and two upward borders.",
            [
                Key("area", "current", "this face"),
                Key("line", "left", "left border"),
                Key("line", "right", "right border"),
            ],
        ),
        "dual": Phase(
            "Dual",
            "Each edge has one face on its left and one on its right. A cycle of such crossings would "
            "shut in a source or a sink, so the dual is an st-graph too, lying on its side.",
            [
                Key("node", "added", "face", shape="diamond"),
                Key("line", "source", "crossed edge"),
                Key("line", "added", "dual edge"),
                Key("line", "current", "this step", dashed=True),
            ],
        ),
        "order": Phase(
            "st-ordering",
            "A vertex is ready once all its predecessors have ranks. Without cycles some vertex is always "
            "ready, and any choice among the ready ones keeps all edges pointing forward.",
            [
                Key("node", "settled", "ranked"),
                Key("node", "current", "this step"),
                Key("node", "source", "also ready"),
            ],
        ),
    },
    examples=[
        Example(
            "four-faces",
            "four faces",
            drawn(
                "s: a b; a: c d; b: d e; c: t; d: t e; e: t",
                "s 0 0; a -1.3 1.2; b 1.2 1.1; c -2 3.1; d -0.1 2.4; e 1.8 3.4; t -0.2 4.8",
            ),
        ),
        Example(
            "other-embedding",
            "its mirror image",
            drawn(
                "s: b a; a: d c; b: e d; c: t; d: e t; e: t",
                "s 0 0; a 1.3 1.2; b -1.2 1.1; c 2 3.1; d 0.1 2.4; e -1.8 3.4; t 0.2 4.8",
            ),
        ),
        Example(
            "cut-vertex",
            "a cut vertex and a bridge",
            drawn(
                "s: a b; a: m; b: m; m: c; c: d t; d: t",
                "s 0 0; a -1.2 1; b 1.2 1; m 0 2; c 0 3.1; d -1.4 4.1; t 0 5.1",
            ),
        ),
        Example(
            "one-order",
            "only one st-ordering",
            drawn(
                "s: a b; a: c b; b: c d; c: t d; d: t",
                "s 0 0; a -1.5 1; b 1.5 1.9; c -1.5 2.8; d 1.5 3.7; t 0 4.7",
            ),
        ),
    ],
    thumbnail=Still("four-faces", "dual-done"),
    terms={
        "st-graph": Term(
            "planar st-graph",
            "An acyclic digraph with one source $s$ and one sink $t$ that can be drawn without crossings, "
            "with $s$ and $t$ on the outside.",
            Still("four-faces", "start"),
        ),
        "embedding": Term(
            "embedding",
            "What a drawing fixes besides distances: for each vertex, the order of its successors from "
            "left to right.",
            Still("four-faces", "list-d"),
        ),
        "face": Term(
            "face",
            "A region that the edges enclose. It has a lowest vertex, a highest vertex, and a left and a "
            "right border between them.",
            Still("four-faces", "face-2"),
        ),
        "dual": Term(
            "dual",
            "The graph with a vertex for each face, and an edge across each edge from its left face to its "
            "right.",
            Still("four-faces", "dual-done"),
        ),
        "st-ordering": Term(
            "st-ordering",
            "A numbering of the vertices in which every edge leads to a higher number: a topological order. "
            "A vertex's number is its rank.",
            Still("four-faces", "end", 1),
        ),
    },
    random=lambda size, seed: random_instance(size, seed, 0.3),
    sizes=(3, 9, 2000),
    narrate=narrate,
    poster=poster,
    challenge=Challenge(
        "Rank the vertices so that every edge leads to a higher rank. Find another order than the lesson's.",
        show_attempt,
        [Key("node", "settled", "ranked"), Key("line", "conflict", "points backward")],
    ),
)
