/** The table beside the stages. @import {Action, Mark, Marks} from "./types.js" */
import { byId, make, reveal, setHtml } from "./dom.js";
import { bind } from "./stage/hotspots.js";

export class Table {
  /** @type {Map<string, {mark: Mark, element: HTMLTableRowElement}>} */
  #rows = new Map();

  /**
   * @param {Marks} marks
   * @param {boolean} follow Whether to scroll to the row that is lit.
   */
  show(marks, follow) {
    const heading = marks.get("heading");
    byId("table-card").classList.toggle("empty", !heading);
    setHtml(byId("table-title"), heading?.title ?? "Table");
    setHtml(byId("table-note"), heading?.note ?? "");
    const head = (/** @type {string} */ html) => (html ? `<th scope="col">${html}</th>` : "<td></td>");
    setHtml(byId("table-head"), (heading?.columns ?? []).map(head).join(""));

    for (const [id, { element }] of this.#rows) {
      if (marks.has(id)) continue;
      element.remove();
      this.#rows.delete(id);
    }
    const body = byId("table-body");
    const rows = [...marks].filter(([, mark]) => mark.kind === "row").sort((a, b) => a[1].place - b[1].place);
    let next = body.firstElementChild;
    for (const [id, mark] of rows) {
      const known = this.#rows.get(id);
      const element = known?.element ?? make("tr");
      if (known?.mark !== mark) fill(element, mark.cells);
      this.#rows.set(id, { mark, element });
      if (element === next) next = next.nextElementSibling;
      else body.insertBefore(element, next);
    }
    if (follow) requestAnimationFrame(scrollToLit);
  }
}

function scrollToLit() {
  const lit = byId("table-body").querySelector(".current") ?? byId("table-body").querySelector(".conflict");
  if (lit) reveal(byId("table-scroll"), lit, byId("table-head").offsetHeight);
}

/**
 * Cells and their buttons are kept where possible, so that the pointer and the focus stay on them.
 * @param {HTMLTableRowElement} row
 * @param {[string, string, Action | null][]} cells
 */
function fill(row, cells) {
  while (row.cells.length > cells.length) row.deleteCell(-1);
  cells.forEach(([html, role, action], i) => {
    const cell = row.cells[i] ?? row.appendChild(i ? make("td") : make("th", { scope: "row" }));
    cell.className = role;
    if (cell.firstElementChild?.tagName !== (action ? "BUTTON" : "SPAN")) {
      cell.replaceChildren(action ? make("button", { type: "button" }) : make("span"));
    }
    const content = /** @type {HTMLElement} */ (cell.firstElementChild);
    setHtml(content, html);
    if (action) bind(content, action);
  });
}
