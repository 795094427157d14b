/**
 * The sheet on the first stage: what Python drew, with the waiting edits, the gesture and the selection on top.
 * @import {Marks, Scene} from "../types.js"
 * @import {Change, Desk} from "./desk.js"
 */
import { emit } from "../bus.js";
import { Timeline } from "../timeline.js";
import { mark, previewed } from "./preview.js";

/** As in `engine/editor/sheet.py`. */
const MARGIN = 18;

export class Board {
  open = false;
  /** The id of the chosen vertex or edge, or "". */
  selected = "";
  /** Whether the next vertex that is chosen gets an edge from the selected one. */
  linking = false;
  /** @type {{id: string, at: number[], onto: string} | null} A vertex being dragged, perhaps onto another. */
  drag = null;
  /** @type {string[]} The marks that show the fact which is pointed at. */
  lit = [];
  /** HTML. */
  caption = "";
  /** @type {Marks} The vertices and edges, as they will be once Python has caught up. */
  marks = new Map();
  /** @type {Scene} */
  #scene = { 0: new Map(), table: new Map() };
  #sizes = "";
  #serial = 0;

  /**
   * @param {import("../screen.js").Screen} screen
   * @param {Desk} desk
   * @param {(change: Change) => void} edit
   */
  constructor(screen, desk, edit) {
    this.screen = screen;
    this.desk = desk;
    this.edit = edit;
    this.stage = screen.stages[0];
  }

  /** Take or give up the screen. @param {boolean} open */
  toggle(open) {
    Object.assign(this, { open, selected: "", linking: false, drag: null, lit: [] });
    this.#sizes = "";
  }

  /** Show Python's latest reply. @param {number} duration */
  refresh(duration) {
    if (!this.open) return;
    const { reply, width } = this.desk;
    const stages = reply?.trace.stages ?? [{ width: width(), height: 450 }];
    if (reply) this.#scene = new Timeline(reply.trace).scene(0);
    const resized = JSON.stringify(stages) !== this.#sizes;
    if (resized) this.screen.prepare({ stages, peeks: [] });
    this.#sizes = JSON.stringify(stages);
    this.paint(resized || this.drag ? 0 : duration);
  }

  paint(duration = 0) {
    if (!this.open) return;
    this.marks = previewed(this.#scene[0], this.desk.pending);
    if (!this.marks.has(this.selected) && !this.desk.pending.length)
      Object.assign(this, { selected: "", linking: false });
    const { drag } = this;
    const shown = previewed(this.marks, drag && !drag.onto ? [{ name: "move", of: [drag.id], at: drag.at }] : []);
    const tint = (/** @type {string} */ id, /** @type {string} */ role) => {
      const plain = shown.get(id);
      if (plain) shown.set(id, { ...plain, role });
    };
    for (const id of this.lit) tint(id, "settled");
    tint(drag?.id ?? this.selected, "current");
    if (drag?.onto) {
      tint(drag.onto, "source");
      shown.set("coming", mark("edge", { tail: drag.id, head: drag.onto, role: "current" }));
    } else if (drag) {
      const { x, y, r } = this.marks.get(drag.id) ?? mark("node", {});
      shown.set("home", mark("node", { x, y, r, role: "muted" }));
    }
    this.screen.show({ scene: { ...this.#scene, 0: shown }, caption: this.caption, phase: "", line: "" }, duration);
    emit("sheet-painted");
  }

  /** @param {string} id */
  isVertex(id) {
    return this.marks.get(id)?.kind === "node";
  }

  /**
   * The nearest whole place on the sheet.
   * @param {number[]} at
   */
  clamped(at) {
    const { width, height } = this.stage.size;
    return [width, height].map((most, i) => Math.round(Math.min(Math.max(at[i], MARGIN), most - MARGIN)));
  }

  /**
   * Add a vertex, and return its handle.
   * @param {number[]} [at] Python finds a free place if there is none.
   */
  add(at) {
    const id = `n${Date.now().toString(36)}-${this.#serial++}`;
    this.edit({ name: "add", id, at: at && this.clamped(at) });
    return id;
  }

  /** Select a vertex or an edge, or with "" nothing; or end the edge that is being drawn there. @param {string} id */
  choose(id) {
    const [tail, joining] = [this.selected, this.linking && this.isVertex(id) && id !== this.selected];
    Object.assign(this, { selected: joining ? "" : id, linking: false });
    if (joining) this.edit({ name: "join", of: [tail, id] });
    else this.paint();
  }

  /** Start an edge at a vertex. @param {string} id */
  link(id) {
    if (!this.isVertex(id)) return;
    Object.assign(this, { selected: id, linking: true });
    this.paint();
    this.focus(id);
  }

  /** @param {string} id */
  reverse(id) {
    const ends = id.split(">");
    if (ends.length !== 2) return;
    const turned = ends.toReversed().join(">");
    const focused = this.stage.canvas.contains(document.activeElement);
    if (!this.marks.has(turned)) this.selected = turned;
    this.edit({ name: "reverse", of: ends });
    if (focused) this.focus(this.selected);
  }

  /** @param {string} id */
  remove(id) {
    if (!id) return;
    Object.assign(this, { selected: "", linking: false });
    this.focus("");
    this.edit({ name: "delete", of: id.split(">") });
  }

  /** Put the keyboard on a vertex or an edge, or else on the sheet. @param {string} id */
  focus(id) {
    const spot = this.stage.canvas.querySelector(`[data-mark="${CSS.escape(id)}"]`);
    (spot instanceof HTMLElement ? spot : this.stage.canvas).focus({ preventScroll: true });
  }
}
