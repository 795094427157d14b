"""What kind of graph is in the editor, each claim with the part that shows it."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from itertools import pairwise
from typing import Literal

from upward import InputError, StGraph
from upward.embedding.orders import in_degrees, topological_order
from upward.embedding.planarity import is_planar, kuratowski_edges, kuratowski_shape
from upward.errors import counted
from upward.geometry.drawing import Fault
from upward.hamiltonian import embedded_n
from upward.scheduling.chains import cover_lists
from upward_app.engine.editor.document import GraphDocument, Lists, Pair, read_drawing
from upward_app.scene.markup import arrows, name, names, to_html, to_plain

State = Literal["yes", "no", "value", "none"]
_SIGNS = {"yes": ("✓", "yes"), "no": ("✗", "no"), "value": ("=", ""), "none": ("–", "does not apply")}


@dataclass(frozen=True)
class Fact:
    """A property, whether it holds ("none": it does not apply), why in markup, and the parts that show it."""

    label: str
    state: State
    why: str
    parts: Sequence[str | Pair] = ()

    def html(self, marks: Sequence[str]) -> str:
        """Return the list's item. Pointing at it lights the marks with these ids."""
        sign, words = _SIGNS[self.state]
        lighting = f' tabindex="0" data-marks="{escape(" ".join(marks))}"' if marks else ""
        return (
            f'<li class="{self.state}" title="{escape(to_plain(self.why))}"{lighting}>'
            f'<span class="sign" aria-hidden="true">{sign}</span><b>{self.label}</b>'
            f'<span class="unseen">: {words} </span><span class="why">{to_html(self.why)}</span></li>'
        )


def facts(document: GraphDocument) -> list[Fact]:
    """Return the same properties, in the same order, for every graph."""
    heads, graph = document.heads, document.embedding()
    if not heads:
        labels = ("Acyclic", "Planar", "st-graph", "Outerplanar", "N-free", "Width", "Drawn upward")
        return [Fact(label, "none", "") for label in labels]
    acyclic, unembedded = _acyclic(heads), "only for a planar st-graph"
    return [
        acyclic,
        _planar(heads),
        _st(heads, acyclic.state == "yes"),
        _outerplanar(graph) if graph else Fact("Outerplanar", "none", unembedded),
        _n_free(graph) if graph else Fact("N-free", "none", unembedded),
        _width(heads) if acyclic.state == "yes" else Fact("Width", "none", "only without cycles"),
        drawn_upward(document),
    ]


def _acyclic(heads: Lists) -> Fact:
    try:
        topological_order(heads)
    except InputError as error:
        walk = [*error.witness, error.witness[0]]
        return Fact("Acyclic", "no", arrows(*walk), [*error.witness, *pairwise(walk)])
    return Fact("Acyclic", "yes", "no directed cycle")


def _planar(heads: Lists) -> Fact:
    if is_planar(heads):
        return Fact("Planar", "yes", "no edges need to cross")
    edges = kuratowski_edges([(u, v) for u, row in heads.items() for v in row])
    return Fact("Planar", "no", f"holds a subdivision of {kuratowski_shape(edges)}", edges)


def _st(heads: Lists, is_dag: bool) -> Fact:
    sources = [v for v, degree in in_degrees(heads).items() if not degree]
    sinks = [v for v, row in heads.items() if not row]
    if len(sources) != 1 or len(sinks) != 1:
        why = f"{counted(len(sources), 'source')} and {counted(len(sinks), 'sink')}"
        return Fact("st-graph", "no", why, [*sources, *sinks])
    if not is_dag:
        return Fact("st-graph", "no", "it has a cycle")
    return Fact("st-graph", "yes", f"source {name(sources[0])}, sink {name(sinks[0])}", [*sources, *sinks])


def _outerplanar(graph: StGraph[str]) -> Fact:
    if inner := graph.inner_vertices():
        verb = "lies" if len(inner) == 1 else "lie"
        return Fact("Outerplanar", "no", f"{names(inner, most=5)} {verb} inside", inner)
    return Fact("Outerplanar", "yes", "every vertex is on a border")


def _n_free(graph: StGraph[str]) -> Fact:
    n, mirrored = embedded_n(graph), embedded_n(graph, mirror=True)
    if n is None:
        return Fact("N-free", "yes", "it has a mirror N only" if mirrored else "no N, and no mirror N")
    why = f"{name(n.a)} → {name(n.b)} ← {name(n.c)} → {name(n.d)}{'' if mirrored else '; no mirror N'}"
    return Fact("N-free", "no", why, [(n.a, n.b), (n.c, n.b), (n.c, n.d)])


def _width(heads: Lists) -> Fact:
    apart = cover_lists(heads).antichain
    why = f"no path joins two of {names(apart, most=5)}" if len(apart) > 1 else "one path holds all vertices"
    return Fact(f"Width {len(apart)}", "value", why, apart if len(apart) > 1 else ())


def drawn_upward(document: GraphDocument) -> Fact:
    """Say whether the drawing is upward and planar, and so gives an embedding."""
    fault = read_drawing(document.drawing)
    if not isinstance(fault, Fault):
        return Fact("Drawn upward", "yes", "all edges rise, none cross")
    edges, vertices = [arrows(*edge) for edge in fault.edges], [name(v) for v in fault.vertices]
    why = {
        "not-upward": "{} does not rise",
        "same-place": "{} and {} are in one place",
        "through-vertex": "{} runs through {}",
        "crossing": "{} crosses {}",
    }[fault.kind].format(*edges, *vertices)
    return Fact("Drawn upward", "no", why, [*fault.vertices, *fault.edges])
