/** Leaving out the marks that are out of sight, since Bokeh's work is per mark. @import {Mark, Marks} from "../types.js" */
import { widthOf } from "./names.js";

/** Stage units round the part in sight, for the width of lines and for names beside their nodes. */
const SLACK = 12;
const { min, max } = Math;

/** @type {WeakMap<number[], number[]>} */
const boxes = new WeakMap();

/** Left, bottom, right and top of a list of points. @param {number[]} points */
function boxOf(points) {
  let box = boxes.get(points);
  if (!box) {
    box = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 0; i < points.length; i++) {
      box[i % 2] = min(box[i % 2], points[i]);
      box[2 + (i % 2)] = max(box[2 + (i % 2)], points[i]);
    }
    boxes.set(points, box);
  }
  return box;
}

/**
 * @param {Mark} mark
 * @param {Marks} marks
 * @returns {number[] | null}
 */
function around(mark, marks) {
  if (mark.points) return boxOf(mark.points);
  if (mark.kind === "edge") {
    const a = marks.get(mark.tail);
    const b = marks.get(mark.head);
    if (!a || !b) return null;
    const via = boxOf(mark.via);
    return [min(via[0], a.x, b.x), min(via[1], a.y, b.y), max(via[2], a.x, b.x), max(via[3], a.y, b.y)];
  }
  if (mark.x === undefined) return null;
  const across = mark.r ?? (mark.kind === "text" ? mark.size * widthOf(mark.text, mark.italic, mark.bold) : mark.w) / 2;
  const x = mark.x + (mark.align === "left" ? across : mark.align === "right" ? -across : 0);
  const up = mark.r ?? mark.size ?? mark.h / 2;
  return [x - across, mark.y - up, x + across, mark.y + up];
}

/**
 * Whether a mark may reach into a box.
 * @param {Mark} mark
 * @param {Marks} marks
 * @param {number[]} box Left, bottom, right and top.
 */
function reaches(mark, marks, box) {
  const own = around(mark, marks);
  return (
    own && own[0] < box[2] + SLACK && own[2] > box[0] - SLACK && own[1] < box[3] + SLACK && own[3] > box[1] - SLACK
  );
}

/** @type {(marks: Marks, box: number[]) => Mark[]} */
export const inSight = (marks, box) => [...marks.values()].filter((mark) => reaches(mark, marks, box));

/**
 * Two pictures, with only the marks that reach into a box in either, and the ends of such edges.
 * @param {Marks} before
 * @param {Marks} after
 * @param {number[]} box
 * @returns {Marks[]}
 */
export function partsInSight(before, after, box) {
  const ids = new Set();
  // This runs too seldom to be optimised, and `forEach` is then much quicker than taking pairs apart.
  after.forEach((mark, id) => {
    if (reaches(mark, after, box)) ids.add(id).add(mark.tail).add(mark.head);
  });
  before.forEach((mark, id) => {
    if (mark !== after.get(id) && reaches(mark, before, box)) ids.add(id).add(mark.tail).add(mark.head);
  });
  return [before, after].map((marks) => {
    const part = new Map();
    for (const id of marks.keys()) if (ids.has(id)) part.set(id, marks.get(id));
    return part;
  });
}

/**
 * The width of the narrowest upright strip about `middle` that holds all marks.
 * @param {Marks} marks
 * @param {number} middle
 */
export function breadthOf(marks, middle) {
  let reach = 0;
  for (const mark of marks.values()) {
    const box = around(mark, marks);
    if (box) reach = max(reach, middle - box[0], box[2] - middle);
  }
  return 2 * (reach + SLACK);
}

/**
 * The segments of a mesh that may reach into a box.
 * @param {number[]} points
 * @param {number[]} box
 */
export function segmentsInSight(points, [left, bottom, right, top]) {
  const found = [];
  for (let i = 0; i < points.length; i += 4) {
    const [ax, ay, bx, by] = [points[i], points[i + 1], points[i + 2], points[i + 3]];
    if (min(ax, bx) < right && max(ax, bx) > left && min(ay, by) < top && max(ay, by) > bottom)
      found.push(ax, ay, bx, by);
  }
  return found;
}
