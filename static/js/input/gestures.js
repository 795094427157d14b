/** Pressing, dragging and nudging a mark, for vertices and points alike. @import {Stage} from "../stage/stage.js" */
import { on } from "../bus.js";

/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @type {WeakSet<PointerEvent>} */
const grasping = new WeakSet();

/** Whether a press has taken hold of a mark already, on its way out from the stage. @param {PointerEvent} event */
export const grasps = (event) => grasping.has(event);

/** @param {MouseEvent} event */
export const byFinger = (event) => "pointerType" in event && event.pointerType === "touch";

/**
 * An event's place in stage units.
 * @param {Stage} stage
 * @param {MouseEvent} event
 */
export function placeOn(stage, { clientX, clientY }) {
  const { left, top } = stage.canvas.getBoundingClientRect();
  return stage.toStage(clientX - left, clientY - top);
}

/** @type {(stage: Stage, at: number[], margin: number) => number[]} The nearest place that is on the stage. */
export const within = ({ size }, at, margin) =>
  [size.width, size.height].map((most, i) => Math.min(Math.max(at[i], margin), most - margin));

/**
 * Where an arrow key takes a mark, or null for any other key.
 * @param {number[]} at
 * @param {KeyboardEvent} event
 * @param {number[]} strides Without Shift, and with it.
 */
export const nudged = (at, { key, shiftKey }, strides) =>
  key in ARROWS ? at.map((value, i) => value + ARROWS[key][i] * strides[Number(shiftKey)]) : null;

/**
 * @typedef {object} Press What becomes of a press.
 * @property {{from: number[], scale: number, move: (to: number[], event: PointerEvent) => void,
 *   end: (dropped: boolean) => void}} [drag] If it is on a mark at `from`. Escape or a new input ends it undropped.
 * @property {() => void} [click]
 */

/**
 * Follow presses of mouse, pen and finger on an element.
 * @param {HTMLElement} area
 * @param {(event: PointerEvent) => Press | null} begin
 */
export function onPress(area, begin) {
  /** @type {(Press & {start: PointerEvent}) | null} */
  let press = null;
  let moved = false;

  /** @param {boolean} dropped */
  function end(dropped) {
    const ended = press;
    press = null;
    area.classList.remove("dragging");
    if (moved) ended?.drag?.end(dropped);
    else if (dropped) ended?.click?.();
  }

  area.addEventListener("pointerdown", (start) => {
    if (start.button !== 0) return;
    // A second finger makes it a pinch.
    end(false);
    if (!start.isPrimary) return;
    const begun = begin(start);
    if (begun?.drag) grasping.add(start);
    [press, moved] = [begun && { ...begun, start }, false];
  });
  addEventListener("pointermove", (event) => {
    if (event.pointerId !== press?.start.pointerId) return;
    const { start, drag } = press;
    const [dx, dy] = [event.clientX - start.clientX, start.clientY - event.clientY];
    // A pointer may slip a little in a click.
    moved ||= Math.hypot(dx, dy) > (byFinger(event) ? 9 : 4);
    if (!moved || !drag) return;
    area.setPointerCapture(event.pointerId);
    area.classList.add("dragging");
    drag.move([drag.from[0] + dx / drag.scale, drag.from[1] + dy / drag.scale], event);
  });
  addEventListener("pointerup", (event) => event.pointerId === press?.start.pointerId && end(true));
  addEventListener("pointercancel", (event) => event.pointerId === press?.start.pointerId && end(false));
  on("escape", () => end(false));
  on("input", (edit) => edit?.name === "load" && end(false));
  // The end of a drag is no click on the mark beneath.
  area.addEventListener(
    "click",
    (event) => moved && press === null && event.detail > 0 && event.stopPropagation(),
    true,
  );
}
