/**
 * Real buttons over the marks that do something, so that mouse, touch, keys and screen readers all work.
 * @import {Action, Mark, Marks} from "../types.js"
 * @import {Stage} from "./stage.js"
 */
import { make } from "../dom.js";
import { pointsOf, resampled } from "./polyline.js";

/** @type {WeakMap<Element, Action>} */
const actions = new WeakMap();

/**
 * Make a button stand for an action.
 * @param {HTMLElement} element
 * @param {Action} action
 */
export function bind(element, action) {
  actions.set(element, action);
  element.dataset.action = action.kind;
  element.title = action.label;
}

/** @param {EventTarget | null} target */
export function actionAt(target) {
  const element = target instanceof Element ? target.closest("[data-action]") : null;
  return element ? actions.get(element) : undefined;
}

/**
 * The centre and size of a mark's button, in stage units.
 * @param {Mark} mark
 * @param {Marks} marks
 */
function extent(mark, marks) {
  if (mark.kind === "node") return [mark.x, mark.y, 2 * mark.r + 8, 2 * mark.r + 8];
  if (mark.kind === "box") return [mark.x, mark.y, mark.w + 2, Math.max(mark.h + 2, 24)];
  const points = pointsOf(mark, marks);
  if (!points) return null;
  if (mark.kind !== "area") return [...resampled(points, 3).slice(2, 4), 26, 26];
  const mean = (/** @type {number} */ axis) =>
    points.reduce((sum, value, i) => sum + (i % 2 === axis ? (2 * value) / points.length : 0), 0);
  return [mean(0), mean(1), 36, 36];
}

export class Hotspots {
  /** @type {Map<string, HTMLButtonElement>} */
  #buttons = new Map();

  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
  }

  /** @param {Marks} marks */
  show(marks) {
    for (const [id, button] of this.#buttons) {
      if (marks.get(id)?.action) continue;
      this.#buttons.delete(id);
      if (button === document.activeElement) this.stage.canvas.focus({ preventScroll: true });
      button.remove();
    }
    for (const [id, mark] of marks) {
      const box = mark.action && extent(mark, marks);
      if (!box || !mark.action) continue;
      const button = this.#buttons.get(id) ?? this.stage.canvas.appendChild(make("button", { type: "button" }));
      this.#buttons.set(id, button);
      bind(button, mark.action);
      button.className = `hotspot ${mark.kind}`;
      button.ariaLabel = mark.action.label;
      button.dataset.mark = id;
      const [left, top] = this.stage.toPixels(box[0], box[1]);
      const [width, height] = [box[2] * this.stage.scale, box[3] * this.stage.scale];
      button.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
    }
  }
}
