/** The marks between two steps. @import {Mark, Marks} from "../types.js" */
import { pointsOf, resampled } from "./polyline.js";

const SAMPLES = 25;
const NUMBERS = ["x", "y", "r", "w", "h"];

/**
 * @param {number[]} from
 * @param {number[]} to
 * @param {number} t
 */
const mixed = (from, to, t) => to.map((value, i) => from[i] + (value - from[i]) * t);

/**
 * @param {Mark} from
 * @param {Mark} to
 * @param {Marks} before
 * @param {Marks} after
 * @returns {(t: number) => Mark}
 */
function glide(from, to, before, after) {
  const key = to.kind === "edge" ? "via" : "points";
  let [start, end] = [from[key], to[key]];
  if (end && start.length !== end.length) {
    const [a, b] = [pointsOf(from, before), pointsOf(to, after)];
    if (!a || !b || a.length < 4 || b.length < 4 || to.kind === "mesh") return () => to;
    [start, end] = [a, b].map((line) => resampled(line, SAMPLES)).map((l) => (key === "via" ? l.slice(2, -2) : l));
  }
  const moving = NUMBERS.filter((field) => field in to && from[field] !== to[field]);
  return (t) => {
    const mark = { ...to, was: from.was && from.mix < 0.5 ? from.was : from.role, mix: t, alpha: 1 };
    for (const field of moving) Object.assign(mark, { [field]: from[field] + (to[field] - from[field]) * t });
    return end ? { ...mark, [key]: mixed(start, end, t) } : mark;
  };
}

/**
 * Marks that keep their id glide and change colour; the others fade in or out.
 * @param {Marks} before
 * @param {Marks} after
 * @returns {(t: number) => Marks} The marks at a time from 0 to 1.
 */
export function tween(before, after) {
  /** @type {[string, (t: number) => Mark][]} */
  const changing = [];
  for (const [id, from] of before) {
    if (!after.has(id)) changing.push([id, (t) => ({ ...from, alpha: (from.alpha ?? 1) * Math.max(1 - 2 * t, 0) })]);
  }
  for (const [id, to] of after) {
    const from = before.get(id);
    if (from === to) continue;
    changing.push([id, from?.kind === to.kind ? glide(from, to, before, after) : (t) => ({ ...to, alpha: t })]);
  }
  return (t) => {
    const marks = new Map(after);
    for (const [id, at] of changing) {
      const mark = at(t);
      if (mark.alpha !== 0) marks.set(id, mark);
      else marks.delete(id);
    }
    return marks;
  };
}
