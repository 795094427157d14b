"""Hamiltonian planar st-graphs: Mchedlidze and Symvonis's Theorem 1."""

from typing import Any

from upward_app.kit.inputs import drawn, random_instance
from upward_app.kit.lesson import Challenge, Example, Key, Lesson, Phase, Still, Term
from upward_app.lessons.hamiltonian.challenge import show_attempt
from upward_app.lessons.hamiltonian.generator import random_hamiltonian
from upward_app.lessons.hamiltonian.narration import narrate
from upward_app.lessons.hamiltonian.poster import poster


def _either(size: int, seed: int) -> dict[str, Any]:
    return random_hamiltonian(size, seed) if seed % 2 else random_instance(size, seed, 0.9)


_PLACES = "s 0 0; a -2.2 1.3; b 0.3 1.5; c 2.3 2.2; d -0.6 2.9; e -2.3 3.9; f 1.5 4; t 0 5.3"

LESSON = Lesson(
    position=40,
    chapter="Book embeddings",
    title="Hamiltonian paths and rhombi",
    blurb="Hunt the faces for a rhombus. Either one turns up, or a single path visits all the vertices.",
    needs=["st-graphs"],
    task="hamiltonian",
    pseudocode={
        "vertex": "Test each face, and each edge between faces:",
        "face": "  two long borders make a weak rhombus",
        "edge": "  a median's two faces make a strong one",
        "stop": "A rhombus: no path joins its sides, so stop",
        "path": "None: the topological order is the path",
    },
    phases={
        "hunt": Phase(
            "Hunt for a rhombus",
            "Between two vertices that no path joins lies a chain of faces. The first is long on its left, "
            "the last on its right. Where that changes, there is a rhombus.",
            [
                Key("area", "current", "this face"),
                Key("line", "left", "left border"),
                Key("line", "right", "right border"),
                Key("line", "current", "this edge"),
                Key("area", "settled", "cleared"),
            ],
        ),
        "path": Phase(
            "The path",
            "With no rhombus, a path joins any two vertices. Neighbours in the topological order have "
            "nothing between them, so their path is a single edge.",
            [
                Key("line", "settled", "path so far"),
                Key("node", "current", "this step"),
                Key("node", "source", "must wait"),
            ],
        ),
        "no": Phase(
            "Witness",
            "A path from one side of a rhombus to the other would have to go round its top or its bottom. "
            "It would meet the way on to $t$, or the way from $s$, and close a cycle.",
            [
                Key("area", "conflict", "rhombus"),
                Key("node", "conflict", "no path joins these"),
                Key("line", "source", "all that it reaches"),
            ],
        ),
    },
    examples=[
        Example(
            "winding",
            "no rhombus: a winding path",
            drawn("s: a b c; a: e d b; b: d c; c: d f; d: e f; e: t f; f: t", _PLACES),
        ),
        Example(
            "weak",
            "a weak rhombus",
            drawn("s: a b c; a: e d b; b: d c; c: d f; d: e f; e: t; f: t", _PLACES),
        ),
        Example(
            "strong",
            "a strong rhombus",
            drawn("s: a b c; a: e d b; b: d c; c: d f; d: e t f; e: t; f: t", _PLACES),
        ),
        Example(
            "not-a-face",
            "a four-cycle, but no rhombus",
            drawn("s: a b; a: t b; b: t", "s 0 0; a -1.6 1.6; b 1.6 2.4; t 0 4"),
        ),
    ],
    thumbnail=Still("winding"),
    terms={
        "hamiltonian-path": Term(
            "hamiltonian path",
            "A directed path that visits every vertex once. An acyclic graph has at most one, and it is then "
            "the only topological order.",
            Still("winding"),
        ),
        "rhombus": Term(
            "rhombus",
            "A weak rhombus is a face with an inner vertex on each border. A strong one is the two faces "
            "beside a median. No path joins its left side to its right side.",
            Still("weak", "witness"),
        ),
    },
    random=_either,
    kinds={
        "With or without a path": _either,
        "With a path": random_hamiltonian,
        "Any planar st-graph": random_instance,
    },
    narrate=narrate,
    poster=poster,
    challenge=Challenge(
        "Walk a path through all the vertices, or show two vertices that no path joins.",
        show_attempt,
        [Key("line", "settled", "your path"), Key("line", "conflict", "violation")],
    ),
)
