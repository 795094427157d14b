/** The table beside the stages. @import {Action, Mark, Marks} from "./types.js" */
import { byId, make, setHtml } from "./dom.js";
import { bind } from "./stage/hotspots.js";

/** A table of more than LONG rows keeps only a window in the page, until the user turns to it. */
const LONG = 60;
/** The window has the rows that fit the box, if each is this many pixels high, and a margin of rows at each end. */
const [LOWEST_ROW, MARGIN] = [22, 1];

/** @type {(role: string) => (row: [string, Mark]) => boolean} */
const having = (role) => (row) => row[1].cells.some((/** @type {string[]} */ cell) => cell[1] === role);

export class Table {
  /** @type {Map<string, {mark: Mark, element: HTMLTableRowElement}>} */
  #rows = new Map();
  /** @type {[string, Mark][]} */
  #all = [];
  /** The index of the window's first row. */
  #first = 0;
  /** The number of the window's rows. */
  #size = LONG;
  /** How often the table has been shown. */
  #turn = 0;

  constructor() {
    for (const type of ["pointerenter", "focusin"]) byId("table-scroll").addEventListener(type, () => this.#unfold());
    byId("table-scroll").addEventListener("scroll", () => this.#trim());
    new ResizeObserver(([{ contentRect }]) => {
      this.#size = Math.floor(contentRect.height / LOWEST_ROW) + 2 * MARGIN;
      if (this.#rows.size < this.#all.length) this.#list(this.#window());
      this.#settle(true);
    }).observe(byId("table-scroll"));
    byId("table-more").addEventListener("click", () => {
      byId("table-more").ariaExpanded = String(byId("table-more").ariaExpanded !== "true");
      shareSide();
      this.#unfold();
    });
  }

  /**
   * @param {Marks} marks
   * @param {boolean} follow Whether to scroll to the row that is lit.
   */
  show(marks, follow) {
    const heading = marks.get("heading");
    byId("table-card").classList.toggle("empty", !heading);
    shareSide();
    setHtml(byId("table-title"), heading?.title ?? "Table");
    setHtml(byId("table-note"), heading?.note ?? "");
    fillHead(byId("table-head"), heading?.columns ?? []);

    holdColumns(false);
    this.#all = rowsOf(marks);
    const turnedTo =
      byId("table-scroll").matches(":hover, :focus-within") || byId("table-more").ariaExpanded === "true";
    const whole = this.#all.length <= LONG || turnedTo;
    this.#list(whole ? this.#all : this.#window());
    // Measure once the whole step is in the page, but while the browser still waits for its next frame.
    const turn = ++this.#turn;
    queueMicrotask(() => turn === this.#turn && this.#settle(follow));
  }

  /**
   * Scroll so that the view begins with a whole row, and can do so at the table's end too.
   * @param {boolean} follow Whether the row that is lit must be in view.
   */
  #settle(follow) {
    const { box, rows, head, room } = measure();
    /** @type {(bottom: number) => number} The first row's top for which everything down to `bottom` fits. */
    const topFor = (bottom) => (rows.find((row) => row.top >= bottom - room - 0.5) ?? rows[rows.length - 1]).top;
    const end = rows.at(-1)?.bottom ?? 0;
    const slack = end > room + 0.5 ? Math.max(topFor(end) + room - end, 0) : 0;
    box.style.scrollPaddingTop = `${head}px`;
    /** @type {HTMLElement} */ (box.firstElementChild).style.marginBottom = `${Math.ceil(slack)}px`;
    const lit = byId("table-body").querySelector(".current") ?? byId("table-body").querySelector(".conflict");
    const row = follow && rows.find(({ element }) => element.contains(lit));
    if (row) box.scrollTop = Math.min(Math.max(box.scrollTop, topFor(row.bottom)), row.top);
    this.#trim();
  }

  /** Hide the rows that an edge of the box would cut, and say how many are out of view. */
  #trim() {
    const { box, rows, room } = measure();
    const [first, last] = [box.scrollTop - 1.5, box.scrollTop + room + 1.5];
    let shown = 0;
    for (const { element, top, bottom } of rows) {
      const whole = (top >= first && bottom <= last) || bottom - top > room;
      element.classList.toggle("cut", !whole && bottom > first && top < last);
      if (whole) shown++;
    }
    const [more, hidden] = [byId("table-more"), this.#all.length - shown];
    const expanded = more.ariaExpanded === "true";
    more.hidden = !expanded && hidden <= 0;
    setHtml(more, expanded ? "Shrink" : `${hidden} more ${hidden === 1 ? "row" : "rows"}`);
  }

  #window() {
    const lit = ["current", "conflict"].map((role) => this.#all.findIndex(having(role))).find((i) => i >= 0) ?? -1;
    const size = this.#size;
    if (lit >= 0 && (lit < this.#first + MARGIN || lit >= this.#first + size - MARGIN)) this.#first = lit - (size >> 1);
    this.#first = Math.max(Math.min(this.#first, this.#all.length - size), 0);
    return this.#all.slice(this.#first, this.#first + size);
  }

  /** Add the other rows around those that are there, which stay in their place. */
  #unfold() {
    const anchor = byId("table-body").firstElementChild;
    if (!anchor || this.#rows.size === this.#all.length) return;
    const { top } = anchor.getBoundingClientRect();
    holdColumns(true);
    this.#list(this.#all);
    const moved = anchor.getBoundingClientRect().top - top;
    byId("table-scroll").scrollTop += moved;
    this.#settle(false);
  }

  /** @param {[string, Mark][]} rows */
  #list(rows) {
    const wanted = new Map(rows);
    for (const [id, { element }] of this.#rows) {
      if (wanted.has(id)) continue;
      element.remove();
      this.#rows.delete(id);
    }
    const body = byId("table-body");
    let next = body.firstElementChild;
    for (const [id, mark] of rows) {
      const known = this.#rows.get(id);
      const element = known?.element ?? make("tr");
      if (known?.mark !== mark) fill(element, mark.cells);
      this.#rows.set(id, { mark, element });
      if (element === next) next = next.nextElementSibling;
      else body.insertBefore(element, next);
    }
  }
}

/** Let an expanded table have the other cards' room. With `:has`, each step would restyle all the cards. */
function shareSide() {
  const alone = byId("table-more").ariaExpanded === "true" && !byId("table-card").classList.contains("empty");
  byId("table-card").closest(".side")?.classList.toggle("table-only", alone);
}

/** Keep the columns as wide as they are, so that more rows do not make those in view wrap anew. @param {boolean} held */
function holdColumns(held) {
  const table = /** @type {HTMLElement} */ (byId("table-scroll").firstElementChild);
  const heads = /** @type {HTMLElement[]} */ ([...byId("table-head").children]);
  const widths = heads.map((head) => (held ? `${head.getBoundingClientRect().width}px` : ""));
  for (const [i, head] of heads.entries()) head.style.width = widths[i];
  table.style.tableLayout = held ? "fixed" : "";
}

/** The scrolling box, the heights of the table's head and of the room below it, and the rows' places in the body. */
function measure() {
  const [box, body] = [byId("table-scroll"), byId("table-body")];
  const origin = body.getBoundingClientRect().top;
  const rows = [...body.children].map((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return { element, top: top - origin, bottom: bottom - origin };
  });
  const head = byId("table-head").getBoundingClientRect().height;
  return { box, rows, head, room: box.clientHeight - head };
}

/** A table's rows with their ids, from top to bottom. @param {Marks} marks */
export const rowsOf = (marks) =>
  [...marks].filter(([, mark]) => mark.kind === "row").sort((a, b) => a[1].place - b[1].place);

/**
 * @param {HTMLElement} row
 * @param {string[]} columns The HTML of each column's head, which may be empty.
 */
export function fillHead(row, columns) {
  setHtml(row, columns.map((html) => (html ? `<th scope="col">${html}</th>` : "<td></td>")).join(""));
}

/**
 * Cells and their buttons are kept where possible, so that the pointer and the focus stay on them.
 * @param {HTMLTableRowElement} row
 * @param {[string, string, Action | null][]} cells
 */
export function fill(row, cells) {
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
