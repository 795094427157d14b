/**
 * Real buttons over the marks that do something, so that mouse, touch, keys and screen readers all work.
 * @import {Action, Mark, Marks} from "../types.js"
 * @import {Stage} from "./stage.js"
 */
import { make } from "../dom.js";
import { pointsOf, resampled } from "./polyline.js";

const [LEAST_PIXELS, FAR_PIXELS] = [8, 60];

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
  /** It clips the buttons, when the stage shows only a part of its picture. */
  layer = make("div", { className: "hotspots" });
  /** @type {Map<string, {button: HTMLButtonElement, mark: Mark | null, box: number[], style: string, away?: boolean}>} */
  #spots = new Map();

  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    stage.canvas.append(this.layer);
  }

  /** @param {Marks} marks */
  show(marks) {
    for (const [id, { button }] of this.#spots) {
      if (marks.get(id)?.action) continue;
      this.#spots.delete(id);
      if (button === document.activeElement) this.stage.canvas.focus({ preventScroll: true });
      button.remove();
    }
    marks.forEach((mark, id) => {
      const box = mark.action && extent(mark, marks);
      if (!box || !mark.action) return;
      const spot = this.#spots.get(id) ?? {
        button: this.layer.appendChild(make("button")),
        mark: null,
        box,
        style: "",
      };
      if (spot.mark !== mark) {
        bind(spot.button, mark.action);
        Object.assign(spot.button, { type: "button", className: `hotspot ${mark.kind}`, ariaLabel: mark.action.label });
        spot.button.dataset.mark = id;
      }
      this.#spots.set(id, Object.assign(spot, { mark, box }));
    });
    this.place();
  }

  /**
   * Put the buttons where the camera shows their marks.
   * @param {boolean} [passing] Whether the camera is still on its way. Buttons that stay out of sight then wait.
   */
  place(passing = false) {
    const { stage } = this;
    const [across, down] = stage.camera.pixels;
    for (const spot of this.#spots.values()) {
      const [left, top] = stage.toPixels(spot.box[0], spot.box[1]);
      const away = left < -FAR_PIXELS || top < -FAR_PIXELS || left > across + FAR_PIXELS || top > down + FAR_PIXELS;
      if (passing && away && spot.away) continue;
      spot.away = away;
      const [width, height] = [spot.box[2], spot.box[3]].map((length) => Math.max(length * stage.scale, LEAST_PIXELS));
      const style = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
      if (style !== spot.style) spot.button.style.cssText = style;
      spot.style = style;
    }
  }
}
