/** The keys of the editor. They act on the vertex or edge that has the focus, or else on the selected one. */
import { emit, on } from "../bus.js";
import { byId } from "../dom.js";

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @param {import("./board.js").Board} board */
export function installKeyboard(board) {
  /** @type {Record<string, (id: string) => void>} */
  const keys = {
    n: () => emit("sheet-add"),
    t: () => board.edit({ name: "tidy" }),
    e: (id) => board.link(id),
    r: (id) => board.reverse(id),
    Delete: (id) => board.remove(id),
    Backspace: (id) => board.remove(id),
    F2: (id) => {
      if (!board.isVertex(id)) return;
      board.linking = false;
      board.choose(id);
      emit("sheet-rename");
    },
    Escape: () => {
      board.focus(board.selected);
      board.choose("");
    },
  };

  /**
   * @param {string} id
   * @param {KeyboardEvent} event
   */
  function nudge(id, { key, shiftKey }) {
    const node = board.marks.get(id);
    const at = [node?.x, node?.y].map((value, i) => value + ARROWS[key][i] * (shiftKey ? 40 : 10));
    board.edit({ name: "move", of: [id], at: board.clamped(at), burst: `nudge ${id}` });
  }

  document.addEventListener("keydown", (event) => {
    const [target] = event.composedPath();
    if (!board.open || event.defaultPrevented || event.altKey || !(target instanceof HTMLElement)) return;
    if (target.closest("dialog, textarea, input, select") || document.querySelector(":popover-open")) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const id = target.dataset.mark ?? board.selected;
    if (event.ctrlKey || event.metaKey) {
      if (key !== "z" && key !== "y") return;
      board.edit({ name: key === "y" || event.shiftKey ? "redo" : "undo" });
    } else if (!event.composedPath().includes(byId("player"))) return;
    else if (key in ARROWS && board.isVertex(id)) nudge(id, event);
    else if (key in keys) keys[key](id);
    else return;
    event.preventDefault();
  });

  on("choose", (/** @type {string[]} */ handles) => {
    board.choose(handles.join(">"));
    byId("sheet-selection")
      .querySelector(/** @type {"button"} */ ("button:not([hidden])"))
      ?.focus();
  });
}
