"""The left-right planarity test, on flat lists of integers.

It follows Brandes, "The Left-Right Planarity Test". A depth-first search turns each edge into a tree edge or
a *return edge*, which leads back to an ancestor. The graph is planar exactly when the return edges can be
shared between the left and the right side of the tree. networkx has the same test, and breaks ties alike,
but its dictionaries cost several times the time and memory.
"""

from collections.abc import Sequence

Pair = tuple[int, int]

_NONE = -1


class _Oriented:
    """A simple graph, directed by depth-first search. Edges are numbered in the order of the search.

    Attributes
    ----------
    names
        The caller's number for each vertex.
    height, arc
        Each vertex's distance from its root, and the tree edge into it.
    low
        For each edge, the least height that a return edge at or above it reaches.
    nesting
        Twice ``low``, plus 1 if a second height below the tail is reached. Outer edges have less.
    """

    def __init__(self, edges: Sequence[Pair]) -> None:
        number: dict[int, int] = {}
        ends = [number.setdefault(v, len(number)) for edge in edges for v in edge]
        self.names = list(number)
        self.height, self.arc = [_NONE] * len(number), [_NONE] * len(number)
        self.tail: list[int] = []
        self.head: list[int] = []
        self.low: list[int] = []
        self.nesting: list[int] = []
        self._search(self._neighbours(ends))

    def _neighbours(self, ends: list[int]) -> list[list[int]]:
        """List each vertex's neighbours: the earlier ones in order, then the later ones as given."""
        later: list[list[int]] = [[] for _ in self.names]
        for a, b in zip(ends[::2], ends[1::2], strict=True):
            if a < b:
                later[a].append(b)
            elif b < a:
                later[b].append(a)
        rows: list[list[int]] = [[] for _ in later]
        for a, row in enumerate(later):
            for b in row:
                if not rows[b] or rows[b][-1] != a:
                    rows[b].append(a)
                    rows[a].append(b)
        return rows

    def _search(self, rows: list[list[int]]) -> None:
        height, arc, tail, head, low = self.height, self.arc, self.tail, self.head, self.low
        rest = list(map(iter, rows))
        for root in range(len(rows)):
            if height[root] != _NONE:
                continue
            v, height[root] = root, 0
            while True:
                level = height[v]
                for w in rest[v]:
                    if (reached := height[w]) < level - 1 or reached == _NONE:
                        tail.append(v)
                        head.append(w)
                        if reached == _NONE:
                            v, height[w], arc[w] = w, level + 1, len(low)
                            low.append(level)
                            break
                        low.append(reached)
                else:
                    if v == root:
                        break
                    v = tail[arc[v]]
        self._pull_up()

    def _pull_up(self) -> None:
        height, arc, tail, low = self.height, self.arc, self.tail, self.low
        second = [height[v] for v in tail]
        for e in range(len(tail) - 1, -1, -1):
            if (below := arc[tail[e]]) == _NONE:
                continue
            if low[e] < low[below]:
                low[below], second[below] = low[e], min(low[below], second[e])
            elif (other := second[e] if low[e] == low[below] else low[e]) < second[below]:
                second[below] = other
        self.nesting += [2 * a + (b < height[v]) for a, b, v in zip(low, second, tail, strict=True)]

    def sorted_by(self, key: list[int]) -> list[list[int]]:
        """Return the edges out of each vertex."""
        rows: list[list[int]] = [[] for _ in self.names]
        tail = self.tail
        for e in sorted(range(len(key)), key=key.__getitem__):
            rows[tail[e]].append(e)
        return rows


class _Sides:
    """The test itself. Each edge gets a ``side`` of ±1, relative to that of the edge ``ref``.

    The stack holds conflict pairs [left low, left high, right low, right high]: two runs of return edges
    that must lie on opposite sides. In a run, ``ref`` links each edge to the next lower one.
    """

    def __init__(self, graph: _Oriented) -> None:
        self.graph, size = graph, len(graph.tail)
        # The last entry of each list takes what is read or written at _NONE.
        self.low = [*graph.low, _NONE]
        self.ref, self.side, self.lowest = [_NONE] * (size + 1), [1] * (size + 1), list(range(size))
        self.stack: list[list[int]] = []

    def assign(self) -> bool:
        """Walk the tree, outer edges first, and tell whether all constraints can be met."""
        graph, stack, low, lowest = self.graph, self.stack, self.low, self.lowest
        height, arc, tail, head = graph.height, graph.arc, graph.tail, graph.head
        if len(height) > 2 and len(tail) > 3 * len(height) - 6:
            return False
        rows = graph.sorted_by(graph.nesting)
        rest, bottom = list(map(iter, rows)), [0] * len(rows)
        for v in [root for root, e in enumerate(arc) if e == _NONE]:
            while (e := next(rest[v], _NONE)) != _NONE or arc[v] != _NONE:
                if e == _NONE:
                    e, floor, v = arc[v], bottom[v], tail[arc[v]]
                    self._trim(e, height[v])
                elif arc[head[e]] == e:
                    v = head[e]
                    bottom[v] = len(stack)
                    continue
                else:
                    floor = len(stack)
                    stack.append([_NONE, _NONE, e, e])
                if low[e] < height[v]:
                    if e == rows[v][0]:
                        lowest[arc[v]] = lowest[e]
                    elif not self._constrain(e, arc[v], floor):
                        return False
        return True

    def _constrain(self, e: int, below: int, floor: int) -> bool:
        """Put the return edges of e on the right, and those of earlier edges that conflict on the left."""
        stack, low, ref = self.stack, self.low, self.ref
        left_low = left_high = right_low = right_high = _NONE
        while len(stack) > floor:
            a, b, c, d = stack.pop()
            if b != _NONE:
                if d != _NONE:
                    return False
                c, d = a, b
            if low[c] <= low[below]:
                ref[c] = self.lowest[below]
                continue
            if right_high == _NONE:
                right_high = d
            ref[right_low], right_low = d, c
        reach = low[e]
        while stack and (low[stack[-1][1]] > reach or low[stack[-1][3]] > reach):
            a, b, c, d = stack.pop()
            if low[d] > reach:
                if low[b] > reach:
                    return False
                a, b, c, d = c, d, a, b
            ref[right_low] = d
            if c != _NONE:
                right_low = c
            if left_high == _NONE:
                left_high = b
            ref[left_low], left_low = b, a
        if left_high != _NONE or right_high != _NONE:
            stack.append([left_low, left_high, right_low, right_high])
        return True

    def _trim(self, e: int, level: int) -> None:
        """Drop the return edges that end at the tail of the tree edge e, and give e the highest's side."""
        stack, low, ref, side = self.stack, self.low, self.ref, self.side
        while stack and not (0 <= low[stack[-1][0]] < level or 0 <= low[stack[-1][2]] < level):
            side[stack.pop()[0]] = -1
        if not stack:
            return
        pair = stack[-1]
        for run in 0, 2:
            while low[pair[run + 1]] == level:
                pair[run + 1] = ref[pair[run + 1]]
            if pair[run + 1] == _NONE != pair[run]:
                ref[pair[run]], side[pair[run]], pair[run] = pair[2 - run], -1, _NONE
        if low[e] < level:
            ref[e] = pair[1] if low[pair[1]] > low[pair[3]] else pair[3]

    def resolved(self) -> list[int]:
        """Return each edge's absolute side."""
        ref, side = self.ref, self.side
        for e in range(len(ref) - 1):
            chain = []
            while ref[e] != _NONE:
                chain.append(e)
                e = ref[e]
            for f in reversed(chain):
                side[f] *= side[ref[f]]
                ref[f] = _NONE
        return side[:-1]


def has_rotation(edges: Sequence[Pair]) -> bool:
    """Tell whether a graph is planar. Loops and repeated edges are ignored."""
    return _Sides(_Oriented(edges)).assign()


def planar_rotation(edges: Sequence[Pair]) -> dict[int, list[int]] | None:
    """Return each vertex's neighbours clockwise in a planar embedding, or None if there is none.

    >>> planar_rotation([(0, 1), (1, 2), (2, 0), (2, 3)])
    {0: [1, 2], 1: [0, 2], 2: [1, 0, 3], 3: [2]}
    """
    graph = _Oriented(edges)
    sides = _Sides(graph)
    if not sides.assign():
        return None
    side, names, arc, tail, head = sides.resolved(), graph.names, graph.arc, graph.tail, graph.head
    rows = graph.sorted_by([sign * depth for sign, depth in zip(side, graph.nesting, strict=True)])
    around = [[] if e == _NONE else [names[tail[e]]] for e in arc]
    # The tails of the return edges that arrive left and right of the tree edge being walked.
    arrived: dict[int, list[list[int]]] = {-1: [[] for _ in rows], 1: [[] for _ in rows]}
    rest = list(map(iter, rows))
    for v in [root for root, e in enumerate(arc) if e == _NONE]:
        while (e := next(rest[v], _NONE)) != _NONE or arc[v] != _NONE:
            if e == _NONE:
                child, v = v, tail[arc[v]]
                left, right = arrived[-1][v], arrived[1][v]
                around[v] += [*reversed(left), names[child], *reversed(right)]
                del left[:], right[:]
            elif arc[head[e]] == e:
                v = head[e]
            else:
                around[v].append(names[head[e]])
                arrived[side[e]][head[e]].append(names[v])
    return dict(zip(names, around, strict=True))
