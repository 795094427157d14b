"""Books by trying every spine and page, and small drawings to try them on."""

from itertools import combinations, combinations_with_replacement, pairwise
from random import Random

from support.graphs import edges_of, linear_extensions
from upward.geometry.drawing import drawing_fault


def lists_of(text):
    """Read "s: a b; a: t" as successor lists in which every vertex is a key."""
    rows = {u.strip(): heads.split() for u, heads in (row.split(":") for row in text.split(";"))}
    return {v: rows.get(v, []) for v in [*rows, *(v for _, v in edges_of(rows))]}


def _fans(row, span):
    """Yield the page strings on which arcs at one vertex appear in this left-to-right order."""
    for split in range(len(row) + 1):
        widths = [span(v) for v in row]
        if all(a > b for a, b in pairwise(widths[:split])) and all(
            a < b for a, b in pairwise(widths[split:])
        ):
            yield "L" * split + "R" * (len(row) - split)


def pagings(lists, order, tails=None):
    """Yield every choice of pages that draws the lists along this spine with no crossing."""
    rank = {v: i for i, v in enumerate(order)}
    pending = [(0, {})]
    while pending:
        i, pages = pending.pop()
        if i == len(order):
            yield pages
            continue
        v = order[i]
        if tails and "".join(pages[u, v] for u in tails[v]) not in _fans(tails[v], lambda u: -rank[u]):
            continue
        for fan in _fans(lists[v], rank.get):
            new = {(v, w): page for w, page in zip(lists[v], fan, strict=True)}
            if not any(
                page == other and i < rank[x] < rank[w]
                for (_, w), page in new.items()
                for (_, x), other in pages.items()
            ):
                pending.append((i + 1, pages | new))


def plain_orders(lists, tails=None):
    """Yield the spines of all books with no crossing."""
    return (
        order for order in linear_extensions(lists) if next(pagings(lists, order, tails), None) is not None
    )


def fewest_crossings(lists):
    """A spine crossing is a vertex that subdivides an edge: try ever more of them."""
    for k in range(2 * len(edges_of(lists)) + 1):
        for chosen in combinations_with_replacement(edges_of(lists), k):
            split, top = {u: list(row) for u, row in lists.items()}, {}
            for i, (u, v) in enumerate(chosen):
                tail = top.get((u, v), u)
                split[tail][split[tail].index(v)], split[i], top[u, v] = i, [v], i
            if next(plain_orders(split), None):
                return k
    raise AssertionError("two crossings an edge are always enough")


def random_drawing(n, seed, keep=0.8):
    """Return an instance: random points, and random upward segments that do not cross."""
    rng = Random(seed)
    at = {f"v{i}": divmod(cell, 9) for i, cell in enumerate(rng.sample(range(81), n))}
    heads = {v: [] for v in at}
    pairs = [(u, v) if at[u][1] < at[v][1] else (v, u) for u, v in combinations(at, 2)]
    rng.shuffle(pairs)
    for u, v in pairs:
        heads[u].append(v)
        if drawing_fault(heads, at):
            heads[u].pop()
    edges = [[u, v] for u, v in edges_of(heads) if rng.random() < keep]
    return {"vertices": list(at), "edges": edges, "positions": {v: list(p) for v, p in at.items()}}
