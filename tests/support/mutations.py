"""A valid question for every task, and seeded ways to damage one, or to damage a file."""

import copy
import json
import re
from itertools import pairwise

from upward import InputError
from upward.embedding import st_ordering
from upward.formats import parse
from upward.generators import random_st_graph
from upward.generators.biconnected import random_biconnected, random_incomplete_dag
from upward.generators.completions import random_n_free, random_narrow_dag, random_outerplanar
from upward.generators.points import random_points
from upward.instance import Instance

OPTIONS = {
    "hamiltonian": {},
    "polygons": {},
    "hp-completion": {"method": ["auto", "polygons", "sweep"]},
    "crossing-free": {"method": ["auto", "n-free", "width"]},
    "jump-number": {},
    "bitonic": {},
    "polyline": {},
    "layout": {"direction": ["up", "down", "right", "left"], "effort": [0, 1]},
    "spqr": {"method": ["auto", "linear", "simple"]},
    "st-completion": {"k": [None, 0, 1, 4, 10**30], "find": ["smallest", "first"]},
    "upse": {"limit": [None, 0, 1, 3, 10**30]},
    "two-paths": {},
    "monotone-cycles": {"limit": [None, 0, 1, 3, 10**30]},
    "reduction": {"shape": ["paths", "tree"]},
}


def _graph(graph):
    return {"edges": [list(edge) for edge in graph.edges()]}


def _embedded(graph, rng):
    """State the embedding in one of the ways there are. The two st-orderings give a dominance drawing."""
    left, right = st_ordering(graph), st_ordering(graph, "right")
    places = {v: [left.index(v) - right.index(v), left.index(v) + right.index(v)] for v in left}
    lists = {"successors": graph.successor_lists()}
    plain = _graph(graph)
    return rng.choice([plain, lists, plain | lists | {"vertices": left}, plain | {"positions": places}])


def valid_instance(task, rng):
    n, seed = rng.randint(5, 8), rng.randrange(1000)
    points = {"points": [list(point) for point in random_points(n, seed, general_position=True)]}
    if task == "reduction":
        return {"numbers": rng.choice([[4, 4, 5], [4, 4, 5, 5, 4, 4], [4, 4, 4, 4, 4, 6]])}
    if task == "monotone-cycles":
        return points
    if task == "two-paths":
        inner, cut = list("abcdef"[: n - 2]), rng.randrange(n - 2)
        paths = ["s", *inner[:cut], "t"], ["s", *inner[cut:], "t"]
        return {"edges": [list(edge) for path in paths for edge in pairwise(path)]} | points
    if task == "spqr":
        return _graph(random_biconnected(n, seed))
    if task in ("jump-number", "layout"):
        return _graph(random_narrow_dag(n, seed))
    if task == "st-completion" or (task == "polyline" and seed % 2):
        return _graph(random_incomplete_dag(n, 2, seed))
    kinds = (
        [random_outerplanar] if task == "polygons" else [random_outerplanar, random_n_free, random_st_graph]
    )
    return _embedded(rng.choice(kinds)(n, seed), rng) | (points if task == "upse" else {})


def _nested(depth):
    value = []
    for _ in range(depth):
        value = [value]
    return value


DEEP = _nested(20_000)
JUNK = [
    None,
    True,
    0,
    -1,
    1.5,
    -0.0,
    5e-324,
    1.7e308,
    float("nan"),
    float("inf"),
    10**399,
    10**5000,
    "1e999999",
]
JUNK += [
    "",
    "s",
    "t",
    "x",
    "<b>",
    "\ud800",
    "0.1",
    [],
    [[]],
    ["s", "t"],
    [0, 0],
    {},
    {"s": ["t"]},
    {"s": 1},
    DEEP,
]
KEYS = ["format", "vertices", "edges", "successors", "positions", "points", "numbers"]


def copied(value):
    """Copy deeply, but share ``DEEP``, which is too deep to copy or compare."""
    return copy.deepcopy(value, {id(DEEP): DEEP})


def _places(container):
    for key in container if isinstance(container, dict) else range(len(container)):
        yield container, key
        if isinstance(container[key], list | dict) and container[key] is not DEEP:
            yield from _places(container[key])


def mutated(instance, rng):
    """Most changes keep the types, so that they get past validation and reach the algorithms."""
    instance = copied(instance)
    for _ in range(rng.choice((1, 1, 2, 4))):
        places = list(_places(instance))
        kind = rng.choice(("delete", "swap", "swap", "swap", "insert", "reverse", "junk", "key"))
        if kind == "key" or not places:
            instance[rng.choice(KEYS)] = copied(rng.choice(JUNK))
            continue
        container, key = rng.choice(places)
        value = container[key]
        alike = copied(rng.choice([c[k] for c, k in places if type(c[k]) is type(value)]))
        if kind == "delete":
            del container[key]
        elif kind == "insert" and isinstance(container, list):
            container.insert(key, alike)
        elif kind == "reverse" and isinstance(value, list):
            container[key] = value[::-1]
        else:
            container[key] = copied(rng.choice(JUNK)) if kind == "junk" else alike
    return instance


def some_options(task, rng):
    return {name: rng.choice(values) for name, values in OPTIONS[task].items()}


NUMBERS = ["0", "1", "-2", "1.5", "1,5", "1e400", "1e-400", "1e999999", "NaN", "9" * 5000, "²", "1.200,5"]
SIGNS = [*"\n\n  \t,;:\"'\\#%<>&{}[]()=|-+.", "->", "--", "//", "/*", "é", "\\ud800", "a", "b"]


def mutated_bytes(data, rng):
    for _ in range(rng.randint(1, 3)):
        start, source = rng.randint(0, len(data)), rng.randint(0, len(data))
        pieces = b"", rng.randbytes(1), rng.choice(SIGNS + NUMBERS).encode(), data[source : source + 30]
        data = data[:start] + rng.choice(pieces) + data[start + rng.choice((0, 0, 1, 1, 5, 40)) :]
    return data


def mutated_words(data, rng):
    """Replace a word by another, or drop or repeat a line. The syntax mostly survives that."""
    for _ in range(rng.randint(1, 2)):
        lines, words = data.split(b"\n"), list(re.finditer(rb"[\w.]+", data))
        if words and rng.random() < 0.7:
            word = rng.choice(words)
            other = rng.choice(
                [rng.choice(words)[0], rng.choice(words)[0], rng.choice(NUMBERS).encode(), b""]
            )
            data = data[: word.start()] + other + data[word.end() :]
        else:
            lines[rng.randrange(len(lines))] = rng.choice([b"", rng.choice(lines)])
            data = b"\n".join(lines)
    return data


def read_or_refused(data, **options):
    """Return "read" for a sound instance, or the code of a sound error. Anything else fails."""
    try:
        reading = parse(data, **options)
    except InputError as error:
        assert error.code in ("malformed", "too-large")
        assert json.loads(json.dumps(error.as_json())) == error.as_json()
        assert error.message.encode()
        return error.code
    assert json.loads(json.dumps(reading.instance, allow_nan=False)) == reading.instance
    assert " ".join([reading.summary(), *reading.notices]).encode()
    Instance.parse(reading.instance)
    return "read"
