"""What a face's signs say, in words and as questions."""

from collections.abc import Sequence

from upward.completion.words import best_plan, total
from upward_app.scene.film import Answer, Film
from upward_app.scene.markup import name, names, together


def signed(number: int) -> str:
    """Write a sum of signs."""
    return f"{number:+}".replace("-", "−") if number else "0"


def summed(word: str) -> str:
    """Give a face's signs and their sum, as the end of a clause."""
    if not word:
        return "has no signs at all"
    spelt = "\u00a0".join(word.replace("-", "−"))
    if len(word) > 10:
        return f"has {len(word)} signs, with sum {signed(total(word))}"
    return f"reads {spelt}, with sum {signed(total(word))}"


def priced(word: str, at: Sequence[str]) -> str:
    """Say what an upward face costs, and why."""
    plan = best_plan(word)
    shared = {i for pair in plan.pairs for i in pair}
    single = [at[i] for i, sign in enumerate(word) if sign == "+" and i not in shared and i not in plan.kept]
    clauses = []
    if plan.kept:
        clauses.append(f"{names([at[i] for i in plan.kept], ' and ')} may stay")
    if len(plan.pairs) == 1:
        clauses.append(f"{names([at[i] for i in plan.pairs[0]], ' and ')} share one edge")
    elif plan.pairs:
        clauses.append(f"{len(plan.pairs)} pairs share an edge each")
    if single:
        who = together([name(v) for v in single]) if len(single) <= 3 else f"{len(single)} switches"
        clauses.append(f"{who} {'needs an edge' if len(single) == 1 else 'need an edge each'}")
    if not clauses:
        return "No angle is large, so it costs **0**."
    return f"It costs **{plan.cost}**: {'; '.join(clauses)}."


def told(word: str, at: Sequence[str]) -> str:
    """Say all that, as the end of a sentence whose subject is the face."""
    if abs(total(word)) != 2:
        return f"{summed(word)}, but an inner face needs −2 and the outer face +2."
    kind = "the outer face" if total(word) > 0 else "an inner face"
    return f"{summed(word)}, so it is {kind}. {priced(word, at)}"


def ask_kind(film: Film, word: str, at: Sequence[str]) -> None:
    """Ask whether the shaded face can be drawn upward."""
    right = total(word) if abs(total(word)) == 2 else 0
    labels = {-2: "yes, as an inner face", 2: "yes, as the outer face", 0: "no"}
    answers = [Answer(text, key == right, f"It {told(word, at)}") for key, text in labels.items()]
    film.ask("Can the shaded face be drawn upward with these signs?", answers)


def ask_cost(film: Film, word: str, at: Sequence[str]) -> None:
    """Ask how many edges the shaded face needs."""
    cost = best_plan(word).cost
    guesses = range(max(cost - 2, 0), max(cost + 2, 3))
    answers = [Answer(str(guess), guess == cost, f"It {told(word, at)}") for guess in guesses]
    film.ask("How many edges must be added in the shaded face?", answers)
