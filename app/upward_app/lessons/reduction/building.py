"""The graph and the points are built, and the walls turn out to have only one place."""

from upward.errors import counted
from upward.pointsets.events import RayBuilt, RegionBuilt
from upward_app.kit.lesson import Run
from upward_app.lessons.reduction.board import Board, region_name
from upward_app.scene.film import Answer


def build_graph(board: Board) -> None:
    film, built, b = board.film, board.built, board.count
    target, numbers = built.target, built.numbers
    path = (
        "from $s$ with that many vertices and one more"
        if board.tree
        else "from $s$ to $t$ with that many inner vertices"
    )
    caption = (
        f"The {len(numbers)} numbers add up to {sum(numbers):,}. Can they form {counted(b, 'triple')} of sum "
        f"$B$ = **{target:,}**? We turn this into a question about drawing. Each number becomes a path "
        f"{path}, and each shaded region is to hold one triple."
    )
    film.step("graph", "paths", caption, anchor="numbers")
    least, most = min(numbers), max(numbers)
    board.rack.set({numbers.index(least): None, numbers.index(most): None}, "current", lasting=False)
    caption = (
        "In **3-Partition**, every number is strictly between $B$/4 and $B$/2. So two of them make at most "
        f"{2 * most:,} and four at least {4 * least:,}: any set of these paths that fills exactly "
        f"{target:,} points is a triple."
    )
    film.step("graph", "paths", caption, anchor="bounds")
    if not built.walls:
        return
    _ask_wall_count(board)
    board.rack.add_walls()
    caption = (
        f"Add {counted(b - 1, 'leaf', 'leaves')} to $s$. The edge to a leaf will be a **wall** between "
        f"two regions. Now $s$ has {4 * b - 1} children."
        if board.tree
        else f"Add {b + 1} **walls**: paths with 2$B$ + 1 = {len(built.walls[0]):,} inner vertices, "
        f"far more than any number. They will fence off {counted(b, 'region')}, one for each triple."
    )
    film.step("graph", "paths", caption, anchor="walls")


def _ask_wall_count(board: Board) -> None:
    b, count = board.count, len(board.built.walls)
    where = "between any two neighbouring regions" if board.tree else "on both sides of every region"
    why = f"There are {b} regions side by side." if b > 1 else "There is one on each side."
    hint, least = "Count the regions first. Two neighbouring regions share a wall.", max(count - 2, 0)
    board.film.ask(
        f"We want one region for each triple, and a wall {where}. How many walls is that?",
        [Answer(str(k), k == count, why if k == count else hint) for k in range(least, least + 4)],
    )


def build_points(board: Board, run: Run) -> None:
    for tell in (_regions, _rays) if board.tree else (_rays, _regions):
        tell(board, run)


def _rays(board: Board, run: Run) -> None:
    for event in run.of(RayBuilt):
        j, k = event.ray, len(event.points)
        board.field.ray(j)
        board.field.stage.look_at_all()
        board.field.points(event.points, "current", lasting=False)
        if board.tree:
            caption = (
                f"Put one point between {region_name(j)} and {region_name(j + 1)}, higher than all so far. "
                "The segment from $s$ up to it parts the two regions over their whole height."
            )
        elif j == 0:
            caption = (
                f"Put {k:,} points, as many as a wall needs, on a **ray** from $s$. They are in line with "
                "$s$, so $s$ can be joined only to the lowest, the **foot**. A longer edge "
                "would run through it."
            )
        else:
            caption = (
                f"Ray {j + 1} gets {k:,} points too, and again only its foot is in reach. Between it and ray "
                f"{j} lies the region {region_name(j - 1)}."
            )
        board.film.step("points", "rays", caption, anchor=f"ray-{j + 1}")


def _regions(board: Board, run: Run) -> None:
    for event in run.of(RegionBuilt):
        j, size = event.region, len(event.segment)
        board.field.region(j)
        board.field.look_at(j)
        board.field.points(event.doors, "source", lasting=False)
        board.field.points(event.segment, "current", lasting=False)
        board.film.table.highlight(j, 3)
        if board.tree:
            caption = (
                f"{region_name(j)} gets three **doors**, which $s$ can see, and $B$ = {size:,} points hidden "
                "in line behind the middle door. So at most three paths can start here."
            )
        else:
            caption = (
                f"{region_name(j)} gets a gently rising **row** of $B$ = {size:,} points, above all the "
                "rays. Its line passes between $s$ and $t$, so both can be joined to each of these points."
            )
        board.film.step("points", "regions", caption, anchor=f"region-{j + 1}")


def raise_walls(board: Board) -> None:
    board.field.stage.look_at_all()
    if board.built.walls:
        (_force_leaves if board.tree else _force_walls)(board)
        for ray in board.built.rays:
            board.field.path(ray, "left")
        board.field.stage.look_at_all()
    b, target = board.count, board.built.target
    if board.tree:
        lead = "So each point between two regions holds a leaf, whose edge no path can cross. " * (b > 1)
        caption = (
            f"{lead}Each region is left with three doors for three paths, and {target:,} points behind them."
        )
    else:
        caption = (
            "So the walls take the rays, one each, or else two would cross. No path can get through a wall. "
            f"The numbers must now fill {counted(b, 'region')} of {target:,} points exactly: this is "
            "3-Partition."
        )
    board.film.step("walls", "force", caption, anchor="fenced")


def _ask_about_largest(board: Board, prompt: str, right: int, whys: dict[int, str]) -> int:
    """Ask for a count that the path of the largest number decides. Returns that number's index."""
    i = board.built.numbers.index(max(board.built.numbers))
    board.rack.set([i], "current", lasting=False)
    board.film.ask(prompt, [Answer(str(value), value == right, why) for value, why in whys.items()])
    return i


def _force_walls(board: Board) -> None:
    field, rays, a = board.field, board.built.rays, max(board.built.numbers)
    k, count = len(rays[0]), len(rays)
    entered = (
        f"Only {count} paths can get onto the rays, one at each foot, and they must use all {count * k:,} "
        "points."
    )
    for ray in rays:
        field.points(ray[:1], "source", lasting=False)
    prompt = (
        f"A path can get onto the {count} rays of {k:,} points only at their feet. If the path of {a:,} "
        "takes one foot, at least how many of their points stay empty?"
    )
    whys = {
        0: f"{entered} No path has more than {k:,} inner vertices to make up for this one.",
        k: f"The path of {a:,} does fill some points itself.",
        count * k - a: "Other paths can still come in at the other feet.",
        k - a: f"At best, walls take the other feet and fill {k:,} points each. That leaves {k:,} − {a:,}.",
    }
    i = _ask_about_largest(board, prompt, k - a, whys)
    field.path(rays[0][:a], "current", lasting=False, whole=False)
    field.points(rays[0][a:], "conflict", lasting=False)
    board.rack.set([i], "current", lasting=False)
    caption = (
        f"{entered} That takes {k:,} vertices each, and only a wall has so many. Even the path of the "
        f"largest number, {a:,}, would leave {k - a:,} points empty."
    )
    board.film.step("walls", "force", caption, anchor="too-short")


def _force_leaves(board: Board) -> None:
    field, built = board.field, board.built
    size = 4 * board.count - 1
    seen = f"The root $s$ has {size} children and sees just {size} points, so each of those holds a child."

    def show_seen() -> None:
        for chain in (*built.doors, *built.rays):
            field.points(chain, "source", lasting=False)

    show_seen()
    field.points(built.rays[-1], "current", lasting=False)
    a = max(built.numbers)
    prompt = (
        f"{seen} If the path of {a:,} starts on the marked one, the highest, how many of its vertices find "
        "no point?"
    )
    whys = {
        0: "Its next vertex would need a point that is higher still.",
        a - 1: f"In the tree, the path of {a:,} has {a + 1:,} vertices after $s$.",
        a + 1: "Its first vertex does have a point: the marked one.",
        a: f"It has {a + 1:,} vertices after $s$, and no edge can rise from the first.",
    }
    i = _ask_about_largest(board, prompt, a, whys)
    field.path(built.rays[-1], "conflict", lasting=False)
    board.rack.set([i], "conflict", lasting=False)
    caption = (
        f"{seen} A path that started on the highest one could not rise any further, so a "
        "leaf must go there. Then the same holds for the next highest point between two regions, and so on."
    )
    board.film.step("walls", "force", caption, anchor="too-short")
