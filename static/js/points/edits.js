/**
 * Sends gestures on the points to Python, one after another, and shows each answer at the learner's place.
 * @import {Step} from "../types.js"
 * @typedef {{kind: "move", index: number, to: number[], live?: boolean} | {kind: "add", to?: number[]}
 *   | {kind: "remove", index: number} | {kind: "keep", ifMidway?: boolean}} Gesture See `upward_app/engine/points.py`.
 * @typedef {{step: number, last: boolean, anchor?: string, phase: string}} Place
 * @typedef {{gesture: Gesture, window: object | undefined}} Job
 */
import { emit, on } from "../bus.js";

export const ORIGIN = "points";

/**
 * The step of a new run that matches a place in the old one.
 * @param {Step[]} steps
 * @param {Place} place
 */
function stepAt(steps, { step, last, anchor, phase }) {
  if (last) return steps.length - 1;
  const same = anchor ? steps.findIndex((other) => other.anchor === anchor) : -1;
  if (same >= 0) return same;
  const near = [...steps.keys()].filter((i) => steps[i].phase === phase);
  return near.find((i) => i >= step) ?? near.at(-1) ?? Math.min(step, steps.length - 1);
}

export class Edits {
  /** @type {Job[]} */
  #queue = [];
  /** @type {string[]} The instance before each finished gesture. */
  #history = [];
  /** @type {Place | null} Kept through refusals and shorter runs, until the learner steps. */
  #place = null;
  /** Whether the last gesture was the middle of a drag. */
  #midway = false;
  #turn = 0;
  busy = false;

  /**
   * @param {import("../lesson.js").Page} page
   * @param {() => void} changed Called when `busy` or `canUndo` may have changed.
   */
  constructor(page, changed) {
    this.page = page;
    this.changed = changed;
    on("view", ({ origin }) => origin === ORIGIN || this.#forget());
    on("cancel", () => this.#drop());
    on("step", () => {
      if (!this.busy && !this.#midway) this.#place = null;
    });
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  #drop() {
    this.#turn++;
    this.#queue = [];
    this.#midway = false;
  }

  #forget() {
    this.#drop();
    this.#history = [];
    this.#place = null;
  }

  /**
   * @param {Gesture} gesture A move replaces a waiting move of the same point.
   * @param {object} [window] The one in which the gesture's place was measured. By default, the one shown.
   */
  send(gesture, window) {
    const { session, player } = this.page;
    const waiting = this.#queue.at(-1)?.gesture;
    if (gesture.kind === "move" && waiting?.kind === "move" && waiting.index === gesture.index) this.#queue.pop();
    this.#queue.push({ gesture, window });
    player.pause();
    if (!this.#place && session.view?.result) {
      const { step, trace } = player;
      const { anchor, phase } = trace.steps[step];
      this.#place = { step, last: step > 0 && step === trace.steps.length - 1, anchor, phase };
    }
    if (!this.busy) this.#work();
  }

  undo() {
    this.send({ kind: "keep" });
  }

  /** Take back a drag that has not ended. */
  abort() {
    this.send({ kind: "keep", ifMidway: true });
  }

  async #work() {
    this.busy = true;
    this.changed();
    for (let job = this.#queue.shift(); job; job = this.#queue.shift()) {
      if (!(await this.#apply(job))) this.#drop();
    }
    this.busy = false;
    this.changed();
  }

  /** Says whether the gesture took effect. Another input, asked for meanwhile, always wins. @param {Job} job */
  async #apply({ gesture, window }) {
    const { engine, session, player } = this.page;
    const [view, turn, undoing] = [session.view, this.#turn, gesture.kind === "keep"];
    if (gesture.kind === "keep" && gesture.ifMidway && !this.#midway) return true;
    const instance = undoing ? this.#history.at(-1) : view?.instance;
    window ??= view?.trace.stages.find((stage) => stage.points)?.points.window;
    if (!instance || !window || !session.settled) return false;
    const reply = await engine.ask("points.edit", { instance, result: view?.result?.json, window, gesture });
    if (!reply || turn !== this.#turn || !session.settled) return false;
    if (reply.error) {
      emit("notice", [reply.error.message]);
      return false;
    }
    await session.run({ text: reply.instance }, { options: session.options, step: "same", origin: ORIGIN });
    if (turn !== this.#turn || session.view === view) return false;
    if (undoing) this.#history.pop();
    else if (!this.#midway) this.#history.push(instance);
    this.#midway = gesture.kind === "move" && Boolean(gesture.live);
    const step = this.#place ? stepAt(player.trace.steps, this.#place) : player.step;
    if (step !== player.step) player.seek(step);
    if (reply.notices.length) emit("notice", reply.notices);
    return true;
  }
}
