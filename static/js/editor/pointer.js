/** Mouse, pen and touch on the sheet. There are no tools to switch between: where a drag ends decides. */
import { emit } from "../bus.js";
import { pointsOf } from "../stage/polyline.js";

/** In pixels: how far a pointer may miss a mark, and how far it may slip in a click. */
const MOUSE = { reach: 6, slip: 4 };
const FINGER = { reach: 13, slip: 9 };

/**
 * @param {number[]} at
 * @param {number[]} line
 */
function distanceToLine([x, y], line) {
  let least = Number.POSITIVE_INFINITY;
  for (let i = 2; i < line.length; i += 2) {
    const [ax, ay, dx, dy] = [line[i - 2], line[i - 1], line[i] - line[i - 2], line[i + 1] - line[i - 1]];
    const share = Math.min(Math.max(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1), 0), 1);
    least = Math.min(least, Math.hypot(ax + dx * share - x, ay + dy * share - y));
  }
  return least;
}

/** @param {import("./board.js").Board} board */
export function installPointer(board) {
  const { stage } = board;
  const { canvas } = stage;
  /** @type {{pointer: number, id: string, from: number[], offset: number[]} | null} */
  let press = null;

  /** @param {MouseEvent} event */
  function place({ clientX, clientY }) {
    const { left, top } = canvas.getBoundingClientRect();
    return stage.toStage(clientX - left, clientY - top);
  }

  /** @param {MouseEvent} event */
  const tolerance = (event) => ("pointerType" in event && event.pointerType === "touch" ? FINGER : MOUSE);

  /**
   * The id of the nearest vertex or edge within reach, or "".
   * @param {MouseEvent} event
   * @param {"node" | "edge"} kind
   */
  function nearest(event, kind, except = "") {
    const at = place(event);
    let [found, least] = ["", tolerance(event).reach / stage.scale];
    for (const [id, mark] of board.marks) {
      if (mark.kind !== kind || !mark.action || id === except) continue;
      const gap =
        kind === "node"
          ? Math.hypot(mark.x - at[0], mark.y - at[1]) - mark.r
          : distanceToLine(at, pointsOf(mark, board.marks) ?? []) - 2;
      if (gap < least) [found, least] = [id, gap];
    }
    return found;
  }

  /** @param {MouseEvent} event */
  const under = (event) => nearest(event, "node") || nearest(event, "edge");

  canvas.addEventListener("pointerdown", (event) => {
    if (!board.open || event.button !== 0 || !event.isPrimary) return;
    // First, so that a name which is being typed is taken before the selection changes.
    board.focus("");
    const [id, from] = [under(event), place(event)];
    const node = board.marks.get(id);
    press = { pointer: event.pointerId, id, from, offset: [node?.x - from[0], node?.y - from[1]] };
    canvas.setPointerCapture(event.pointerId);
  });
  // A finger on a vertex drags it. Anywhere else it scrolls the page.
  canvas.addEventListener("touchstart", (event) => press && board.isVertex(press.id) && event.preventDefault(), {
    passive: false,
  });

  /** @param {PointerEvent} event */
  function slipped(event) {
    const [at, from] = [place(event), press?.from ?? []];
    return Math.hypot(at[0] - from[0], at[1] - from[1]) * stage.scale > tolerance(event).slip;
  }

  canvas.addEventListener("pointermove", (event) => {
    if (!board.open) return;
    if (!press) canvas.dataset.over = board.marks.get(under(event))?.kind ?? "";
    if (!press || press.pointer !== event.pointerId || !board.isVertex(press.id) || !(board.drag || slipped(event)))
      return;
    const { id, offset } = press;
    const at = board.clamped(place(event).map((value, i) => value + offset[i]));
    board.drag = { id, at, onto: nearest(event, "node", id) };
    board.paint();
  });

  canvas.addEventListener("pointerup", (event) => {
    if (!press || press.pointer !== event.pointerId) return;
    const [{ id }, { drag }, still] = [press, board, !slipped(event)];
    press = board.drag = null;
    if (!board.open) return;
    if (drag?.onto) board.edit({ name: "join", of: [id, drag.onto] });
    else if (drag) board.edit({ name: "move", of: [id], at: drag.at });
    else if (still && (id || board.selected)) board.choose(id);
    else if (still) board.add(place(event));
  });

  function abort() {
    press = board.drag = null;
    board.paint();
  }
  canvas.addEventListener("pointercancel", abort);
  canvas.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !board.drag) return;
    event.preventDefault();
    abort();
  });

  // The marks' buttons are for the keyboard and for screen readers. A pointer's click is dealt with above.
  canvas.addEventListener("click", (event) => board.open && event.detail > 0 && event.stopPropagation());
  canvas.addEventListener("dblclick", () => board.open && board.isVertex(board.selected) && emit("sheet-rename"));
}
