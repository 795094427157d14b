"""The reduction, told from the numbers to the drawing and back, and its final picture alone."""

from upward.pointsets import Reduction
from upward.pointsets.events import NumberChosen, PathPacked
from upward_app.kit.graph_view import mesh
from upward_app.kit.lesson import Run
from upward_app.lessons.reduction.board import Board, plus, region_name
from upward_app.lessons.reduction.building import build_graph, build_points, raise_walls
from upward_app.lessons.reduction.places import places
from upward_app.lessons.reduction.search import Search
from upward_app.scene.film import Answer, Film
from upward_app.scene.marks import WIDTH

MOST_REGIONS = 10
_MOST_ROWS = 100


def narrate(film: Film, run: Run) -> None:
    board = Board(film, run)
    build_graph(board)
    build_points(board, run)
    raise_walls(board)
    Search(board).tell(run)
    if run.result["partition"] is None:
        (index,) = board.indices([run.of(NumberChosen)[0].number], [])
        board.rack.set([index], "conflict")
        for j in range(board.count):
            board.field.shade(j, "conflict")
        board.field.stage.look_at_all()
        lead = f"No choice of partners works for the path of {board.built.numbers[index]:,}."
        film.step("no", "back", f"{lead} {_verdict(run)}", anchor="none")
        return
    for i, event in enumerate(event for event in run.of(PathPacked) if event.number is not None):
        _pack(board, event, i % 3)
    _read(board, run)


def _verdict(run: Run) -> str:
    size, target = len(run.result["instance"]["points"]), run.result["target"]
    if run.result["partition"] is None:
        return (
            f"The numbers have no 3-partition. Any drawing would show one, a triple of sum {target:,} in "
            f"each region, so the graph has **no drawing** on these {size:,} points."
        )
    return f"The numbers form triples of sum {target:,}, so the graph can be drawn on its {size:,} points."


def _pack(board: Board, event: PathPacked, place: int) -> None:
    assert event.number is not None
    field, j, a = board.field, event.place, board.built.numbers[event.number]
    field.look_at(j)
    if board.tree and place == 0 and j == 0:
        _ask_last_point(board, event)
    field.path(event.points, "settled")
    field.path(event.points, "current", lasting=False)
    field.label(event.points, str(a), "current", lasting=False)
    board.rack.set([event.number], "current", lasting=False)
    board.film.table.highlight(j)
    reasons = (
        (
            "takes the middle door. That is in line with the hidden points, so it must go on with the lowest "
            "ones.",
            "takes the right door, passes the first path on its right, and joins the line just above it.",
            "takes the left door and passes both others on their left. It has that side to itself, so "
            "nothing crosses.",
        )
        if board.tree
        else (
            "comes up from $s$, runs along the lowest points of the row, and leaves for $t$.",
            "takes the next run of points. Edges from $s$ fan out below the row and edges to $t$ above "
            "it, both in the order of the runs, so none cross.",
            "takes the last run. It ends on the row's last point, because the three add up to $B$.",
        )
    )
    caption = f"In {region_name(j)}, the path of {a:,} {reasons[place]}"
    board.film.step("draw", "draw", caption, anchor=f"pack-{j + 1}-{place + 1}")


def _ask_last_point(board: Board, event: PathPacked) -> None:
    a = len(event.points) - 1
    board.field.path(event.points[:1], "current", lasting=False)
    skipping = "To get that high, an edge would have to run through a point that another vertex needs."
    whys = {
        board.built.target: skipping,
        a + 1: "Its first vertex is on the door, and takes no hidden point.",
        a - 1: f"In the tree, the path of {a:,} has {a + 1:,} vertices after $s$.",
        a: f"It has {a:,} left after the door, and cannot skip a point of the line.",
    }
    board.film.ask(
        f"The path of {a:,} has come in by the middle door. Count the hidden points from the bottom. On "
        "which does it end?",
        [Answer(str(value), value == a, why) for value, why in whys.items()],
    )


def _read(board: Board, run: Run) -> None:
    triples = board.built.partition_of(run.result["embedding"])
    sums = [plus(sorted(board.built.numbers[i] for i in triple)) for triple in triples]
    for j in range(board.count):
        board.film.table.highlight(j, 1, "settled")
    board.field.stage.look_at_all()
    caption = (
        f"All {len(board.built.points):,} points are used, so this is a **drawing**. Conversely, in any "
        "drawing the paths that share a region form a triple: here "
        f"{'; '.join(sums[:3])}{', and so on' * (len(sums) > 3)}. So drawing is at least as hard as "
        "3-Partition."
    )
    board.film.step("read", "read", caption, anchor="read")


def poster(film: Film, run: Run) -> str:
    drawing = run.result["embedding"]
    if len(run.instance.numbers or ()) > 3 * MOST_REGIONS:
        _sketch(film, run)
        return _verdict(run)
    board = Board(film, run)
    board.build_all()
    for j, triple in enumerate(board.built.partition_of(drawing) if drawing else ()):
        board.fill(j, sorted(triple, key=lambda i: drawing[board.built.paths[i][-1]]))
    return _verdict(run)


def _sketch(film: Film, run: Run) -> None:
    """Draw hairlines only: the walls, and the numbers' paths if they have a place."""
    built, stage = run.answer_as(Reduction), film.stage("The points")
    at = places(built, WIDTH, to_scale=run.options["scale"]).at
    drawing = run.result["embedding"]
    if drawing:
        film.table.start("Regions", "", "paths")
        for j, triple in enumerate(built.partition_of(drawing)[:_MOST_ROWS]):
            film.table.row(j, region_name(j), plus([built.numbers[i] for i in triple]))
        stage.put("paths", mesh(((at[drawing[u]], at[drawing[v]]) for u, v in built.edges()), "settled"))
    else:
        stage.put("rays", mesh((at[0], at[ray[-1]]) for ray in built.rays))
        stage.put("segments", mesh(((at[chain[0]], at[chain[-1]]) for chain in built.segments), "conflict"))
