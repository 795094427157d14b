/** The buttons around the sheet: the toolbar, and the bar for the selected vertex or edge. */
import { on } from "../bus.js";
import { button, byId, make } from "../dom.js";

/** @param {import("./board.js").Board} board */
export function installTools(board) {
  const { desk } = board;
  const field = /** @type {HTMLInputElement} */ (byId("sheet-name"));
  const order = byId("sheet-order");
  /** The vertex whose name is in the field, and that name. */
  let named = ["", ""];
  let listed = "";
  /** The vertex that the button has added. It gets the focus once it is there. */
  let awaited = "";

  function add() {
    awaited = board.add();
    Object.assign(board, { selected: awaited, linking: false });
  }

  /** @type {Record<string, () => void>} */
  const clicks = {
    add,
    tidy: () => board.edit({ name: "tidy" }),
    undo: () => board.edit({ name: "undo" }),
    redo: () => board.edit({ name: "redo" }),
    clear: () => board.edit({ name: "clear" }),
    link: () => board.link(board.selected),
    unlink: () => {
      board.focus(board.selected);
      board.choose("");
    },
    reverse: () => board.reverse(board.selected),
    delete: () => board.remove(board.selected),
  };
  for (const [name, click] of Object.entries(clicks)) byId(`sheet-${name}`).addEventListener("click", click);
  on("sheet-add", add);
  on("sheet-rename", () => {
    field.focus();
    field.select();
  });
  field.addEventListener("change", () => {
    if (field.value !== named[1]) board.edit({ name: "rename", of: [named[0]], to: field.value });
  });
  field.addEventListener("keydown", (event) => {
    if (event.key === "Escape") field.value = named[1];
    else if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    board.focus(board.selected);
  });

  /** @param {string} id */
  const nameOf = (id) => desk.reply?.vertices[id]?.name ?? "";

  /** The successors of a vertex, with a button between each two. @param {string} id */
  function showOrder(id) {
    const row = desk.reply?.vertices[id]?.successors ?? [];
    order.hidden = row.length < 2 || board.linking;
    const now = JSON.stringify([id, row, row.map(nameOf)]);
    if (now === listed) return;
    listed = now;
    const focused = [...order.children].findIndex((child) => child.matches(":focus"));
    const parts = row.flatMap((right, i) => {
      const name = make("i", {}, nameOf(right));
      if (!i) return [name];
      const swap = button("⇄", () => board.edit({ name: "swap", of: [id, row[i - 1], right] }));
      swap.title = swap.ariaLabel = `Swap ${nameOf(row[i - 1])} and ${nameOf(right)}`;
      return [swap, name];
    });
    order.replaceChildren(make("span", { className: "hint" }, "Successors"), ...parts);
    parts[focused - 1]?.focus();
  }

  on("sheet-painted", () => {
    const { selected, linking, drag, marks } = board;
    const kind = linking ? "linking" : (marks.get(selected)?.kind ?? "none");
    for (const part of byId("sheet-selection").querySelectorAll(/** @type {"div"} */ ("[data-for]"))) {
      part.hidden = !part.dataset.for?.split(" ").includes(drag ? "drag" : kind);
    }
    if (kind === "node" && (named[0] !== selected || named[1] !== nameOf(selected))) {
      named = [selected, nameOf(selected)];
      field.value = named[1];
    }
    byId("sheet-edge").textContent = selected.split(">").map(nameOf).join(" → ");
    byId("sheet-tail").textContent = nameOf(selected);
    showOrder(drag ? "" : selected);
    // Not `disabled`, which would throw the focus out of the toolbar.
    byId("sheet-undo").ariaDisabled = String(!desk.past.length && !desk.pending.length);
    byId("sheet-redo").ariaDisabled = String(!desk.future.length);
    if (marks.has(awaited) && awaited === selected && document.activeElement !== byId("source")) board.focus(awaited);
    if (marks.has(awaited)) awaited = "";
  });
}
