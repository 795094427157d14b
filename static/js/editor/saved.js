/**
 * A lesson's work in progress, under the key "upward-work-SLUG". The address holds the input itself; this holds
 * what the address cannot: curves, an empty sheet, half-typed text, and the work of an earlier visit.
 * @typedef {object} Work
 * @property {string} [own] The last sheet that the user edited; in a lesson without a graph, the last text.
 * @property {boolean} [current] Whether `own` is still what the editor shows.
 * @property {boolean} [ahead] Whether the lesson has yet to run on it.
 * @property {string} [typed] Text in the box that could not be read, or has not been run.
 * @property {string} [shown] The instance that the lesson showed meanwhile.
 * @property {boolean} [open]
 */
import { config } from "../config.js";
import { store, stored } from "../storage.js";

const FORMAT = 1;
const KEY = `work-${config.slug}`;
const LONGEST = 400_000;

/** @returns {Work & {format: number}} */
function load() {
  try {
    const saved = JSON.parse(stored(KEY) ?? "");
    if (saved.format > FORMAT) return { format: saved.format };
    const texts = [saved.own, saved.typed, saved.shown].every((text) => typeof (text ?? "") === "string");
    if (saved.format === FORMAT && texts) return saved;
  } catch {
    // Nothing is saved, or nothing readable.
  }
  return { format: FORMAT };
}

/** What was saved when the page opened. */
export const earlier = load();
let work = earlier;

const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
/** Whether the user is back on a page that they had open, rather than following a link to it. */
export const returned = visit?.type === "reload" || visit?.type === "back_forward";

/** @param {Work} change */
export function remember(change) {
  const { format, own } = load();
  // A later release wrote it, and this one must not spoil it.
  if (format > FORMAT) return;
  // Work done in another tab since then gives way only to an edit in this one.
  if (own !== work.own) work = { ...work, own, current: false };
  const fitting = Object.entries(change).map(([key, value]) => [
    key,
    String(value).length > LONGEST ? undefined : value,
  ]);
  work = { ...work, ...Object.fromEntries(fitting), format };
  store(KEY, JSON.stringify(work));
}
