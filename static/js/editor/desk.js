/**
 * The sheet and its history. Edits go to Python one at a time, in order, each with the sheet before it.
 * @import {Trace} from "../types.js"
 *
 * @typedef {object} Change An edit of `engine/editor/operations.py`, or "undo" or "redo".
 * @property {string} name
 * @property {string[]} [of] The handles of the vertices that it is about.
 * @property {number[]} [at]
 * @property {string} [id] The handle for a new vertex.
 * @property {string} [to]
 * @property {string} [text]
 * @property {string} [instance] The lesson's input, if this puts it on the sheet.
 * @property {object} [options]
 * @property {string} [sheet] A sheet to use in place of the current one.
 * @property {string} [burst] Edits of one burst replace each other, and are undone together.
 *
 * @typedef {{label: string, state: string, why: string, marks: string[]}} Fact
 * @typedef {{sheet: string, instance: string | null, text: string, trace: Trace, notices: string[],
 *   state: "empty" | "refused" | "unclear" | "fine", offers: {label: string, edit: Change}[], facts: Fact[],
 *   vertices: Record<string, {name: string, successors: string[]}>}} Reply
 */
import { on } from "../bus.js";

const MOST_UNDONE = 200;

export class Desk {
  /** @type {Reply | null} */
  reply = null;
  /** @type {Change[]} The first is with Python. */
  pending = [];
  /** @type {Reply[]} */
  past = [];
  /** @type {Reply[]} */
  future = [];
  #burst = "";
  #working = false;
  /** @type {((nothing: null) => void)[]} */
  #waiting = [];
  /** @type {WeakSet<Change>} */
  #crashed = new WeakSet();

  /**
   * @param {import("../engine.js").Engine} engine
   * @param {() => number} width Of a new drawing.
   * @param {(change: Change, refusal: string) => void} done
   */
  constructor(engine, width, done) {
    this.engine = engine;
    this.width = width;
    this.done = done;
    on("engine", ({ state }) => state === "ready" && this.#work());
  }

  /** @param {Change} change */
  submit(change) {
    if (change.burst && this.pending.length > 1 && this.pending.at(-1)?.burst === change.burst) this.pending.pop();
    this.pending.push(change);
    this.#work();
  }

  /** Wait until every edit is answered. */
  async idle() {
    if (this.pending.length) await new Promise((resume) => this.#waiting.push(resume));
  }

  async #work() {
    if (this.#working) return;
    this.#working = true;
    try {
      while (this.pending.length) {
        const [change] = this.pending;
        const refusal = ["undo", "redo"].includes(change.name) ? this.#travel(change.name) : await this.#ask(change);
        // The engine was cancelled or has failed. The edits wait until it is back.
        if (refusal === null) return;
        this.pending.shift();
        this.done(change, refusal);
      }
      for (const resume of this.#waiting.splice(0)) resume(null);
    } finally {
      this.#working = false;
    }
  }

  /** @param {string} direction */
  #travel(direction) {
    const [from, to] = direction === "undo" ? [this.past, this.future] : [this.future, this.past];
    const goal = from.pop();
    if (!goal || !this.reply) return `There is nothing to ${direction}.`;
    to.push(this.reply);
    this.reply = { ...goal, notices: [] };
    this.#burst = "";
    return "";
  }

  /**
   * @param {Change} change
   * @returns {Promise<string | null>} Why the edit was refused, or "", or null if there was no answer.
   */
  async #ask(change) {
    const { sheet, ...edit } = change;
    const again = Boolean(change.burst) && change.burst === this.#burst;
    const base = again ? this.past.at(-1) : this.reply;
    const fields = { sheet: sheet ?? base?.sheet, edit, width: this.width() };
    const reply = await this.engine.ask("editor.requests.edit", fields);
    if (!reply) return this.#unanswered(change);
    if (reply.error) return reply.error.message;
    if (this.reply && reply.sheet !== this.reply.sheet) {
      if (!again) this.past = [...this.past.slice(1 - MOST_UNDONE), this.reply];
      this.future = [];
      this.#burst = change.burst ?? "";
    }
    this.reply = reply;
    return "";
  }

  /** An edit is tried again, unless it asks for a whole run or has stopped the engine twice. @param {Change} change */
  #unanswered(change) {
    if (change.options || this.#crashed.has(change)) return "That could not be worked out. The sheet is as it was.";
    if (document.body.dataset.engine === "failed") this.#crashed.add(change);
    return null;
  }
}
