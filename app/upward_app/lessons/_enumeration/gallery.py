"""A page of solutions, each small in its frame."""

from collections.abc import Sequence

from upward_app.layout.region import Region
from upward_app.lessons._enumeration.pictures import Picture, differing, put_small
from upward_app.scene.layer import Stage
from upward_app.scene.marks import HEIGHT, XY, Action, Box, Text


def put_gallery(
    stage: Stage, at: Sequence[XY], entries: Sequence[tuple[str, Picture, Action]], floor: float
) -> bool:
    """Fill a stage above ``floor`` with labelled pictures. Says whether they show only where they differ."""
    size = len(entries)
    columns, rows = (2, 1) if size <= 2 else (2, 2) if size <= 4 else (3, 2) if size <= 6 else (4, 3)
    width, height = (stage.width - 16) / columns, min((HEIGHT - 4 - floor) / rows, 300)
    top = (HEIGHT + floor + rows * height) / 2
    band = differing([picture for _, picture, _ in entries], at)
    margin = 24 if size <= 6 else 15
    for i, (label, picture, action) in enumerate(entries):
        left = 8 + i % columns * width + (width / 2 if size == 1 else 0)
        bottom = top - (i // columns + 1) * height
        x = left + width / 2
        stage.put(
            f"tile:{i}", Box(x, bottom + height / 2, width - 6, height - 6, role="muted", action=action)
        )
        stage.put(f"tile:{i}:name", Text(left + 9, bottom + 13, label, "guide", 11, "left"))
        region = Region(left + margin, bottom + 28, width - 2 * margin, height - 28 - margin)
        put_small(stage, f"tile:{i}", picture, at, region, band)
    return band is not None
