"""The flow for large angles, against a search for upward drawings that knows nothing of angles."""

from itertools import combinations, permutations, product
from random import Random

import networkx as nx
import pytest

from upward import InputError, assign_large_angles
from upward.checks.angles import check_angles
from upward.checks.st_completion import check_st_graph
from upward.completion.events import SwitchAssigned, SwitchStuck
from upward.completion.saturate import Saturation

TRAPPED = nx.DiGraph(["ac", "ad", "cb", "db", "ax", "ay", "bx", "by"])
PLACES = {"a": (0, 0), "b": (0, 4), "c": (-3, 2), "d": (3, 2), "x": (-1, 2), "y": (1, 2)}
PATH = {"a": "b", "b": "ac", "c": "b"}


def cyclic(row):
    return min(tuple(row[i:] + row[:i]) for i in range(len(row)))


def swept(graph):
    """Yield the rotation and an outer edge of every upward drawing, built with a rising line."""
    pending = [((), {}, None)]
    while pending:
        cut, rows, outer = pending.pop()
        if len(rows) == len(graph):
            yield {v: cyclic(row) for v, row in rows.items()}, outer
        for v in (v for v in graph if v not in rows and all(u in rows for u in graph.pred[v])):
            size = graph.in_degree(v)
            for i in range(len(cut) - size + 1):
                if all(head == v for _, head in cut[i : i + size]):
                    for above in permutations(graph.succ[v]):
                        row = [*above, *(u for u, _ in reversed(cut[i : i + size]))]
                        new = (*cut[:i], *((v, w) for w in above), *cut[i + size :])
                        pending.append((new, {**rows, v: row}, outer or (v, above[0])))


def small_dags():
    pairs, rng = list(combinations("abcd", 2)), Random(1)
    chosen = [edges for size in range(1, 7) for edges in combinations(pairs, size)]
    chosen += [rng.sample(list(combinations("abcde", 2)), rng.randrange(5, 8)) for _ in range(40)]
    graphs = [TRAPPED, *(nx.DiGraph(list(edges)) for edges in chosen)]
    return [graph for graph in graphs if nx.is_weakly_connected(graph)]


def test_every_embedding_and_outer_face_of_small_graphs():
    outcomes = set()
    for graph in small_dags():
        drawings = {}
        for rotation, outer in swept(graph):
            drawings.setdefault(tuple(rotation[v] for v in graph), set()).add(outer)
        around = [sorted(nx.all_neighbors(graph, v)) for v in graph]
        for rows in product(*([(row[0], *rest) for rest in permutations(row[1:])] for row in around)):
            rotation = dict(zip(graph, rows, strict=True))
            try:
                faces = assign_large_angles(
                    graph, rotation=rotation, outer=next(iter(graph.edges))
                ).plane.faces
            except InputError as error:
                assert error.code == "bad-embedding" and rows not in drawings
                continue
            for face in faces:
                answer = assign_large_angles(graph, rotation=rotation, outer=face[0][:2])
                assert bool(answer) == any(angle[:2] in drawings.get(rows, ()) for angle in face)
                assert all(check.verified for check in answer.check())
                outcomes.add(bool(answer) or answer.reason)
    assert outcomes == {True, "overfull", "not-bimodal"}


def test_a_yes_extends_to_a_planar_st_graph_and_its_events_replay():
    longest = 0
    for seed in range(60):
        rng, grid = Random(seed), nx.hexagonal_lattice_graph(2, 2)
        rank = {v: rng.random() for v in grid}
        graph = nx.DiGraph([tuple(map(str, sorted(edge, key=rank.get))) for edge in grid.edges])
        events = []
        answer = assign_large_angles(graph, positions={str(v): v for v in grid}, observer=events.append)
        assert all(check.verified for check in answer.check())
        assert isinstance(events[-1], SwitchAssigned if answer else SwitchStuck)
        if answer:
            done = Saturation(answer.embedding())
            checks = check_st_graph(list(graph), list(graph.edges), done.added, done.successors())
            assert all(check.passed for check in checks)
            face_of = dict(move for event in events for move in event.moves)
            assert all(angle in answer.plane.faces[face_of[v]] for v, angle in answer.large.items())
            longest = max(longest, *(len(event.moves) for event in events))
    assert longest >= 2


def test_forged_answers_fail():
    no = assign_large_angles(TRAPPED, positions=PLACES)
    yes = assign_large_angles(TRAPPED, rotation=no.plane.rotation, outer=("a", "x")).to_json()
    no = no.to_json()
    assert no["witness"]["vertices"] == ["x", "y"] and yes["exists"]
    forged = [
        {**yes, "outer": no["outer"]},
        {**yes, "large": {**yes["large"], "x": yes["large"]["x"][::-1]}},
        {**yes, "large": {**yes["large"], "c": ["a", "b"]}},
        {**yes, "rotation": {**yes["rotation"], "a": yes["rotation"]["a"][::-1]}},
        {**no, "outer": yes["outer"]},
        {**no, "reason": "not-bimodal"},
        {**no, "witness": {**no["witness"], "vertices": ["x", "x"]}},
        {**no, "witness": {**no["witness"], "faces": no["witness"]["faces"][1:]}},
    ]
    for result in forged:
        assert not all(check.passed for check in check_angles(list(TRAPPED.edges), result))


@pytest.mark.parametrize(
    ("graph", "options", "code"),
    [
        (TRAPPED, {}, "malformed"),
        (nx.DiGraph(), {"positions": {}}, "malformed"),
        (TRAPPED, {"positions": PLACES, "outer": "ac"}, "malformed"),
        (TRAPPED, {"positions": {**PLACES, "x": (-3, 1)}}, "bad-embedding"),
        (TRAPPED, {"positions": {"a": (0, 0)}}, "bad-embedding"),
        (TRAPPED, {"rotation": {"a": ["c"]}, "outer": "ac"}, "bad-embedding"),
        (nx.DiGraph(["ab", "bc"]), {"rotation": PATH | {"a": "c"}, "outer": "bc"}, "bad-embedding"),
        (nx.DiGraph(["ab", "bc"]), {"rotation": PATH | {"a": "bb"}, "outer": "bc"}, "bad-embedding"),
        *(
            (nx.DiGraph(["ab", "bc"]), {"rotation": PATH, "outer": outer}, "malformed")
            for outer in ("abc", "xb", "ac")
        ),
        (nx.DiGraph(["ab", "ba"]), {"positions": PLACES}, "cycle"),
        (nx.DiGraph(["ac", "bd"]), {"positions": PLACES}, "wrong-class"),
    ],
)
def test_bad_input_is_named(graph, options, code):
    with pytest.raises(InputError) as caught:
        assign_large_angles(graph, **options)
    assert caught.value.code == code
