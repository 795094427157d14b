/**
 * Dragging, adding and removing points, on any stage that has an editable `PointView`.
 * @import {Stage} from "../stage/stage.js"
 * @typedef {{index: number, pointer: number, stage: Stage, window: any, start: number[], from: number[],
 *   scale: number, to: number[] | null, live: boolean}} Drag
 */
import { on } from "../bus.js";
import { byId } from "../dom.js";
import { Edits, ORIGIN } from "../points/edits.js";
import { offerHalves } from "../points/halves.js";
import { Handles } from "../points/handles.js";

/** In pixels: how far a press may wander and still be a click, and how near it must be to a point. */
const [SLOP, REACH] = [4, 22];
/** In stage units: one press of an arrow key, and how far a point may leave its region. */
const [STRIDE, OVERHANG] = [8, 24];
/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * @param {Stage} stage
 * @param {number[]} place
 */
function confined({ size }, [x, y]) {
  const [left, bottom, width, height] = size.points.window.region;
  /** @type {(value: number, low: number, span: number, limit: number) => number} */
  const clamp = (value, low, span, limit) =>
    Math.min(Math.max(value, low - OVERHANG, Math.min(low, 12)), low + span + OVERHANG, limit - 12);
  return [clamp(x, left, width, size.width), clamp(y, bottom, height, size.height)];
}

/** @param {import("../lesson.js").Page} page */
export function installPoints(page) {
  const { screen, session, player } = page;
  const { body } = document;
  offerHalves(page);
  const handles = new Handles();
  const edits = new Edits(page, settle);
  const area = /** @type {HTMLElement} */ (screen.stages[0].element.parentElement);
  /** @type {Stage | undefined} The stage whose points can be edited now. */
  let stage;
  /** @type {Drag | null} */
  let drag = null;
  /** @type {Map<number, number[]>} Where points were put, until Python's picture has them there. */
  const ahead = new Map();
  let selected = -1;
  let dropped = false;

  /** @returns {number[][]} */
  const places = () =>
    stage?.size.points.at.map((/** @type {any} */ at, /** @type {number} */ i) => ahead.get(i) ?? at) ?? [];

  function refresh() {
    const free = !body.classList.contains("resting") && !body.dataset.question;
    const shown = (/** @type {Stage} */ s) => s.size.points && (s.marks.has("p:0") || !s.size.points.at.length);
    stage = free ? screen.stages.find((s) => !s.element.hidden && shown(s)) : undefined;
    if (!stage) return handles.hide();
    handles.show(stage, places(), selected < places().length ? selected : -1, edits.canUndo);
    if (!ahead.size) return;
    const marks = new Map(stage.marks);
    for (const [i, [x, y]] of ahead) {
      const mark = marks.get(`p:${i}`);
      if (mark) marks.set(`p:${i}`, { ...mark, x, y });
    }
    stage.show(marks, 0);
  }

  /** Mark the answer as outdated while it lags behind the points, and put back a point that was not moved. */
  function settle() {
    const pending = edits.busy || Boolean(drag?.to && !drag.live);
    body.toggleAttribute("data-points-pending", pending);
    byId("result").ariaBusy = String(pending);
    if (!edits.busy && !drag?.to && ahead.size) {
      ahead.clear();
      if (stage && screen.frame) screen.show(screen.frame, 200);
    }
    refresh();
  }

  /** @param {number} index */
  function select(index) {
    selected = index;
    refresh();
  }

  /** @param {number[]} [to] */
  function add(to) {
    selected = places().length;
    edits.send({ kind: "add", to });
  }

  function remove() {
    if (selected < 0 || selected >= places().length || edits.busy) return;
    const [index, byKeys] = [selected, handles.indexOf(document.activeElement) >= 0];
    selected = byKeys ? Math.min(index, places().length - 2) : -1;
    if (byKeys) handles.focus(selected);
    edits.send({ kind: "remove", index });
  }

  /** The place of an event on the editable stage, and the point there or -1. @param {MouseEvent} event */
  function locate(event) {
    const target = /** @type {Element} */ (event.target);
    if (!stage?.canvas.contains(target) || target.closest(".point-bar button")) return null;
    const box = stage.canvas.getBoundingClientRect();
    const place = stage.toStage(event.clientX - box.left, event.clientY - box.top);
    const gaps = places().map(([x, y]) => Math.hypot(x - place[0], y - place[1]));
    const nearest = Math.min(...gaps);
    const hit = nearest <= Math.max(REACH / stage.scale, stage.size.points.radius);
    return { place, index: hit ? gaps.lastIndexOf(nearest) : -1 };
  }

  area.addEventListener("pointerdown", (event) => {
    dropped = false;
    const found = event.button === 0 && !drag ? locate(event) : null;
    if (!found || !stage) return;
    const { index } = found;
    select(index);
    if (index < 0) return;
    const [start, from, { window }] = [[event.clientX, event.clientY], places()[index], stage.size.points];
    // A refusal has another layout than the answer, which must not arrive under the pointer.
    const live = Boolean(session.view?.result);
    drag = { index, pointer: event.pointerId, stage, window, start, from, scale: stage.scale, to: null, live };
  });
  // A pressed point takes no focus, so the arrow keys still step the run.
  handles.layer.addEventListener("mousedown", (event) => {
    event.preventDefault();
    byId("player").focus({ preventScroll: true });
  });

  addEventListener("pointermove", (event) => {
    if (event.pointerId !== drag?.pointer) return;
    const [dx, dy] = [event.clientX - drag.start[0], event.clientY - drag.start[1]];
    if (!drag.to && Math.hypot(dx, dy) < SLOP) return;
    if (!drag.to) {
      player.pause();
      area.setPointerCapture(event.pointerId);
      area.classList.add("dragging");
    }
    if (drag.stage !== stage) return;
    drag.to = confined(stage, [drag.from[0] + dx / drag.scale, drag.from[1] - dy / drag.scale]);
    ahead.set(drag.index, drag.to);
    if (drag.live) edits.send({ kind: "move", index: drag.index, to: drag.to, live: true }, drag.window);
    settle();
  });

  /** End the drag where it is, or if `back`, where it began. */
  function release(back = false) {
    const ended = drag;
    drag = null;
    area.classList.remove("dragging");
    if (!ended?.to) return;
    dropped = true;
    const to = back ? ended.from : ended.to;
    if (ahead.size) ahead.set(ended.index, to);
    if (back) edits.abort();
    else edits.send({ kind: "move", index: ended.index, to }, ended.window);
    settle();
  }
  addEventListener("pointerup", (event) => event.pointerId === drag?.pointer && release());
  addEventListener("pointercancel", (event) => event.pointerId === drag?.pointer && release(true));
  on("escape", () => {
    release(true);
    if (handles.indexOf(document.activeElement) >= 0) byId("player").focus({ preventScroll: true });
    select(-1);
  });
  // The end of a drag is no click on the mark beneath.
  area.addEventListener("click", (event) => dropped && event.detail > 0 && event.stopPropagation(), true);

  area.addEventListener("dblclick", (event) => {
    const found = locate(event);
    const taken = /** @type {Element} */ (event.target).closest("[data-action]");
    if (stage && found?.index === -1 && !taken) add(confined(stage, found.place));
  });
  handles.add.addEventListener("click", () => add());
  handles.remove.addEventListener("click", remove);
  handles.undo.addEventListener("click", () => edits.undo());

  handles.layer.addEventListener("focusin", (event) => select(handles.indexOf(event.target)));
  handles.layer.addEventListener("focusout", () => setTimeout(refresh));
  handles.layer.addEventListener("keydown", (event) => {
    const index = handles.indexOf(event.target);
    if (!stage || event.ctrlKey || event.metaKey || event.altKey) return;
    const [arrow, at, key] = [ARROWS[event.key], places(), event.key.toLowerCase()];
    if (arrow) {
      const stride = event.shiftKey ? 5 * STRIDE : STRIDE;
      const to = confined(stage, [at[index][0] + arrow[0] * stride, at[index][1] + arrow[1] * stride]);
      ahead.set(index, to);
      edits.send({ kind: "move", index, to }, stage.size.points.window);
      refresh();
    } else if (key === "n" || key === "p") handles.focus((index + (key === "n" ? 1 : at.length - 1)) % at.length);
    else if (key === "insert") add();
    else return;
    event.preventDefault();
  });
  byId("player").addEventListener("keydown", (event) => {
    if (!stage || (event.target !== event.currentTarget && !area.contains(/** @type {Node} */ (event.target)))) return;
    if (event.key === "Delete" || event.key === "Backspace") remove();
    else if (event.key === "z" && (event.ctrlKey || event.metaKey) && edits.canUndo) edits.undo();
  });

  on("view", ({ view, origin }) => {
    if (origin !== ORIGIN) {
      [drag, selected] = [null, -1];
      area.classList.remove("dragging");
    } else if (drag && !view.result) drag.live = false;
    if (origin !== ORIGIN || !view.result) ahead.clear();
    refresh();
    if (handles.indexOf(document.activeElement) >= 0) handles.focus(Math.min(selected, places().length - 1));
  });
  // Later in the same task: a new input's first frame comes just before its "view", and a question's before its mark.
  on("frame", () => queueMicrotask(refresh));
  on("mode-changed", refresh);
  const watcher = new ResizeObserver(refresh);
  for (const { canvas } of screen.stages) watcher.observe(canvas);
}
