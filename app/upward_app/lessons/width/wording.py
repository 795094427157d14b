"""Captions and questions about one cell."""

from collections.abc import Mapping, Sequence

from upward.errors import counted
from upward.scheduling.events import Offer
from upward_app.lessons.width.cells import Entry
from upward_app.lessons.width.lattice import below, worded
from upward_app.scene.film import Answer
from upward_app.scene.markup import arrows, name

PRICES = {
    "jumps": "A step along an edge is free, and a jump costs 1.",
    "zero": "A step along an edge is free, one across a face costs 1, and one over an edge is forbidden.",
    "fewest": "A step costs the number of edges that it crosses.",
}


def total(offer: Offer[str]) -> int | None:
    return None if offer.price is None else int(offer.before + offer.price)


class Words:
    def __init__(self, goal: str, heads: Mapping[str, Sequence[str]]) -> None:
        self.goal, self.heads = goal, heads

    def move(self, u: str, w: str, price: float | None) -> str:
        """Say why a move has its price."""
        if price is None:
            return f"{arrows(u, w)} would cross an edge"
        if w in self.heads[u]:
            return f"{arrows(u, w)} is an edge"
        if self.goal == "jumps":
            return f"{arrows(u, w)} is a jump"
        if self.goal == "fewest" and price:
            return f"{arrows(u, w)} crosses {counted(int(price), 'edge')}"
        return f"{arrows(u, w)} stays inside a face"

    def offer(self, offer: Offer[str], w: str) -> str:
        reason = self.move(str(offer.last), w, offer.price)
        return reason if offer.price is None else f"{reason}: {offer.before} + {offer.price} = {total(offer)}"

    def cell(self, entry: Entry) -> str:
        w, start, offers = entry.vertex, worded(below(entry.move)), entry.offers
        if offers[0].last is None:
            return (
                f"{name(w)} has no predecessor, so an order may start with it. The first vertex costs **0**."
            )
        if len(offers) == 1:
            opening = f"{name(w)} is ready after {start}, where only {name(offers[0].last)} can be last."
        else:
            opening = f"{name(w)} is ready after {start}, which can end in {len(offers)} ways."
        ranked = sorted(offers, key=lambda offer: (offer.source != entry.source, offer.price is None))
        shown = [offer for offer in offers if offer in ranked[:3]]
        terms = "; ".join(self.offer(offer, w) for offer in shown) + ("; …" if len(offers) > 3 else ".")
        if entry.cost is None:
            return f"{opening} But {terms} That is **forbidden**, so the cell stays out of play."
        ties = sum(total(offer) == entry.cost for offer in offers)
        verdict = (
            "So the cell is" if len(offers) == 1 else "A tie: either gives" if ties > 1 else "Keep the least,"
        )
        return f"{opening} {terms} {verdict} **{entry.cost}**."

    def answers(self, entry: Entry) -> list[Answer]:
        """Return the values to choose from, if the cell is a real decision."""
        offers, w = entry.offers, entry.vertex
        if len(offers) < 2 and offers[0].price == 0:
            return []
        best = next(offer for offer in offers if offer.source == entry.source)
        if entry.cost is None:
            why = f"Every way in is forbidden: {self.offer(best, w)}."
            values = sorted({int(offer.before) + 1 for offer in offers})
            return [*(Answer(str(value), False, why) for value in values), Answer("forbidden", True, why)]
        right = f"{self.offer(best, w)}, and no other way in is cheaper."
        reasons = {entry.cost + 1: f"It can be had for less. {self.offer(best, w)}."}
        for offer in offers:
            if offer.before < entry.cost:
                reasons[int(offer.before)] = f"That leaves out the step itself. {self.offer(offer, w)}."
        for offer in offers:
            if (value := total(offer)) is not None:
                reasons[value] = f"{self.offer(offer, w)}. But {self.offer(best, w)}, which is less."
        reasons[entry.cost] = right
        answers = [Answer(str(value), value == entry.cost, reasons[value]) for value in sorted(reasons)]
        return answers + [Answer("forbidden", False, right)] * (self.goal == "zero")
