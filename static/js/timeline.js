/** @import {Changes, Mark, Marks, Scene, Trace} from "./types.js" */
import { config } from "./config.js";

/**
 * @param {Mark | null | undefined} before
 * @param {Partial<Mark> | null} change
 * @returns {Mark | null}
 */
function changed(before, change) {
  if (change?.kind) return /** @type {Mark} */ ({ ...config.defaults[change.kind], ...change });
  return change && before ? { ...before, ...change } : null;
}

/** A trace as the history of each mark, so that a jump to any step costs the same as the next step. */
export class Timeline {
  /** @type {Map<string, Map<string, {steps: number[], marks: (Mark | null)[]}>>} */
  #layers = new Map();

  /** @param {Trace} trace */
  constructor(trace) {
    for (const layer of [...trace.stages.keys(), "table"]) this.#layers.set(String(layer), new Map());
    trace.steps.forEach((step, index) => {
      for (const [layer, histories] of this.#layers) {
        for (const [id, change] of Object.entries(step.changes[layer] ?? {})) {
          const history = histories.get(id) ?? { steps: [], marks: [] };
          history.marks.push(changed(history.marks.at(-1), change));
          history.steps.push(index);
          histories.set(id, history);
        }
      }
    });
  }

  /**
   * The marks of one step. A mark that has not changed is the same object in every step.
   * @param {number} index
   * @returns {Scene}
   */
  scene(index) {
    /** @type {Scene} */
    const scene = {};
    for (const [layer, histories] of this.#layers) {
      /** @type {Marks} */
      const shown = new Map();
      histories.forEach(({ steps, marks }, id) => {
        let low = 0;
        let high = steps.length;
        while (low < high) {
          const middle = (low + high) >> 1;
          if (steps[middle] <= index) low = middle + 1;
          else high = middle;
        }
        const mark = low ? marks[low - 1] : null;
        if (mark) shown.set(id, mark);
      });
      scene[layer] = shown;
    }
    return scene;
  }
}

/**
 * A copy of a scene with a question's or a peek's changes laid over it.
 * @param {Scene} scene
 * @param {Changes} changes
 * @param {Record<string, string[]>} [cleared] Prefixes of the ids to remove first.
 * @param {Record<string, string[]>} [faded] Prefixes of the ids to mute first.
 */
export function overlaid(scene, changes, cleared = {}, faded = {}) {
  const result = { ...scene };
  for (const [layer, marks] of Object.entries(changes)) {
    const gone = (/** @type {string} */ id) => id !== "heading" && cleared[layer]?.some((p) => id.startsWith(p));
    const copy = new Map([...scene[layer]].filter(([id]) => !gone(id)));
    for (const [id, mark] of faded[layer] ? copy : []) {
      if (faded[layer].some((prefix) => id.startsWith(prefix))) copy.set(id, { ...mark, role: "muted" });
    }
    for (const [id, change] of Object.entries(marks)) {
      const mark = changed(copy.get(id), change);
      if (mark) copy.set(id, mark);
      else copy.delete(id);
    }
    result[layer] = copy;
  }
  return result;
}
