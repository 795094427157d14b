"""How to read a row. Each of these steps is told once, when it is first needed."""

from collections.abc import Sequence

from upward.completion.rows import Row
from upward_app.lessons.st_completion.tables import Tables, symbol_markup
from upward_app.scene.markup import name, together


def explain_signature(tables: Tables, row: Row[str]) -> None:
    film = tables.film
    tables.pictures.row("What a row records", row)
    film.table.start("Symbols", "", "the two edges", "large angle")
    for symbol in ("σ", "τ", "σℓ", "τℓ"):
        edges = "leave the vertex" if symbol[0] == "σ" else "enter the vertex"
        film.table.row(
            symbol, symbol_markup(symbol), edges, "on neither side" if "ℓ" in symbol else "on one side"
        )
    caption = (
        "A row describes each half-boundary by its **signature**. It has $σ$ where both edges leave a "
        "vertex and $τ$ where both enter, with the angle's sign. An $ℓ$ replaces the sign "
        "if the vertex has no + on either side. Flat angles get nothing."
    )
    film.step("climb", "climb", caption, anchor="signature")


def explain_poles(tables: Tables, row: Row[str]) -> None:
    film = tables.film
    tables.pictures.row("What a row records", row).light_vertices(row.poles)
    flags = row.signature(tables.pictures.switches).flags
    film.table.start("Poles", "", "switch", "weight so far", "flag")
    for v, pole, flag in zip(row.poles, (row.low, row.high), flags, strict=True):
        switch = "yes" if v in tables.pictures.switches else "no"
        film.table.row(v, name(v), switch, str(pole.weight), "yes" if flag else "no")
    flagged = [name(v) for v, flag in zip(row.poles, flags, strict=True) if flag]
    here = f"here {together(flagged)}" if flagged else "here neither"
    caption = (
        "More edges will reach the poles, so a row also records the **weight** of their angles inside the "
        f"part. A pole has a **flag** if it is a switch that still needs its large angle: {here}. The row's "
        "**cost** is that of the faces inside."
    )
    film.step("climb", "climb", caption, anchor="poles")


def explain_outer(tables: Tables, own: str, rows: Sequence[Row[str]], row: Row[str]) -> None:
    pictures = tables.pictures
    pictures.outer_faces(pictures.row(tables.heading(row), row), row.embedding(), "current")
    tables.show(f"Table of {own}", rows, row)
    tables.film.table.highlight(tables.key(row))
    caption = (
        f"In {tables.name(row)} the signs of the shaded face sum to +2. That is allowed once: it will be the "
        "**outer** face, and the upward drawing will be this picture turned inside out. Such rows say "
        "“outer” beside their cost."
    )
    tables.film.step("climb", "climb", caption, anchor="outer-row")
