/** The bar beneath the drawing, about the selected vertex or edge. */
import { byId, setHtml } from "../dom.js";

/** Set Python's HTML, and leave the focus on the child in the same place. @type {typeof setHtml} */
export const keepingFocus = (element, html) => {
  const focused = [...element.children].findIndex((child) => child.matches(":focus"));
  setHtml(element, html);
  /** @type {HTMLElement | undefined} */ (element.children[focused])?.focus({ preventScroll: true });
};

/**
 * @param {import("./graph-editor.js").GraphEditor} editor
 * @returns {() => void} Makes the bar show the selection.
 */
export function installSelectionBar(editor) {
  const field = /** @type {HTMLInputElement} */ (byId("sheet-name"));
  const order = byId("sheet-order");
  /** The vertex whose name is in the field, and that name. */
  let named = ["", ""];

  field.addEventListener("change", () => {
    if (field.value !== named[1]) editor.input.edit({ name: "rename", of: [named[0]], to: field.value });
  });
  field.addEventListener("keydown", (event) => {
    if (event.key === "Escape") field.value = named[1];
    else if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    editor.focus(editor.selected);
  });
  order.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement) editor.input.edit({ name: "swap", of: target.value.split(" ") });
  });

  /** @param {string} id */
  const nameOf = (id) => editor.picture?.vertices[id]?.name ?? "";

  return () => {
    const { selected, linking, drag, marks } = editor;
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
    keepingFocus(order, editor.picture?.vertices[selected]?.order ?? "");
    order.hidden = Boolean(drag) || linking || !order.firstChild;
  };
}
