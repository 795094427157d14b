/**
 * Dragging, adding and removing points, on any stage that has an editable `PointView`.
 * @import {Stage} from "../stage/stage.js"
 */
import { on } from "../bus.js";
import { byId } from "../dom.js";
import { nudged, onPress, placeOn, within } from "../input/gestures.js";
import { clamped } from "../stage/camera.js";
import { Hotspots } from "../stage/hotspots.js";
import { overlaid } from "../timeline.js";
import { markAt } from "../zoom/pointing.js";

/** How far a point may leave its region, in stage units. */
const OVERHANG = 24;
const SHORTCUTS = "ArrowUp ArrowDown ArrowLeft ArrowRight N P Insert Delete";

/** @type {(stage: Stage, place: number[]) => number[]} */
function confined(stage, place) {
  const { region } = stage.size.points.window;
  const near = place.map((value, i) => clamped(value, region[i] - OVERHANG, region[i] + region[i + 2] + OVERHANG));
  return within(stage, near, Math.min(region[0], region[1], 12));
}

/** @param {import("../lesson.js").Page} page */
export function installPoints({ screen, input, player }) {
  const { body } = document;
  const [bar, adder, remover] = ["points-bar", "points-add", "points-remove"].map(byId);
  /** A button over each point. They lie beneath the stage's own, which a lesson may give to the same points. */
  const handles = new Hotspots(screen.stages[0]);
  const layer = Object.assign(handles.layer, {
    className: "hotspots point-handles",
    role: "group",
    ariaLabel: "Points",
  });
  layer.setAttribute("aria-describedby", "points-hint");
  const buttons = /** @type {HTMLCollectionOf<HTMLElement>} */ (layer.children);
  const focused = () => [...buttons].indexOf(/** @type {HTMLElement} */ (document.activeElement));
  const area = /** @type {HTMLElement} */ (screen.stages[0].element.parentElement);
  /** @type {Stage | undefined} The stage whose points can be edited now. */
  let stage;
  /** @type {{live: boolean} | null} A drag. If it is live, the answer follows before the drop. */
  let drag = null;
  /** @type {Map<number, number[]>} Where points were put, until Python's picture has them there. */
  const ahead = new Map();
  let selected = -1;

  /** Whether the picture has every edit in it. The graph editor's does not wait for a run. */
  const caughtUp = () => (input.drawingWidth ? !input.pending.length : input.settled);
  /** @param {import("../types.js").Edit} edit */
  const send = (edit) => input.edit({ window: stage?.size.points.window, ...edit });

  /** @returns {number[][]} */
  const places = () =>
    stage?.size.points.at.map((/** @type {any} */ at, /** @type {number} */ i) => ahead.get(i) ?? at) ?? [];

  /** @returns {import("../types.js").Marks} The points, as the marks that their buttons stand for. */
  const grips = () =>
    new Map(
      places().map(([x, y], i) => {
        const action = { kind: /** @type {const} */ ("drag"), value: i, label: `Point ${i}` };
        return [`p:${i}`, { kind: "node", role: "plain", x, y, r: stage?.size.points.radius, action }];
      }),
    );

  function refresh() {
    const free = input.drawingWidth || !(body.classList.contains("resting") || body.dataset.question);
    const shown = (/** @type {Stage} */ s) => s.size.points && (s.marks.has("p:0") || !s.size.points.at.length);
    stage = free ? screen.stages.find((s) => !s.element.hidden && shown(s)) : undefined;
    const [byKeys, active] = [focused() >= 0, layer.querySelector(":focus") ?? bar.querySelector(":focus")];
    if (layer.parentElement !== stage?.canvas) for (const part of [layer, bar]) part.remove();
    if (!stage) return;
    if (!layer.isConnected) stage.canvas.firstElementChild?.after(layer, bar);
    handles.stage = stage;
    handles.show(grips());
    for (const [i, button] of [...buttons].entries()) {
      Object.assign(button, {
        tabIndex: i === (buttons[selected] ? selected : 0) ? 0 : -1,
        ariaKeyShortcuts: SHORTCUTS,
      });
      button.classList.toggle("selected", i === selected);
    }
    remover.ariaLabel = buttons[selected] ? `Remove point ${selected}` : "Remove the selected point";
    remover.title = buttons[selected] ? "" : "Select a point first";
    remover.ariaDisabled = String(!buttons[selected]);
    // The keyboard follows the selection, and outlasts a move of the buttons to another stage.
    const goal = (byKeys && buttons[selected]) || (active?.isConnected ? active : adder);
    if (active && goal instanceof HTMLElement) goal.focus({ preventScroll: true });
    const moved = Object.fromEntries([...ahead].map(([i, [x, y]]) => [`p:${i}`, { x, y }]));
    if (ahead.size) stage.show(overlaid({ 0: stage.marks }, { 0: moved })[0], 0);
  }

  /** Mark the answer as outdated while it lags behind the points, and put back a point that was not moved. */
  function settle() {
    const pending = Boolean(stage) && (!caughtUp() || drag?.live === false);
    body.toggleAttribute("data-points-pending", pending);
    byId("result").ariaBusy = String(pending);
    if (caughtUp() && !drag && ahead.size) {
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

  /** @param {number[]} [at] */
  function add(at) {
    selected = places().length;
    send({ name: "add-point", at });
  }

  function remove() {
    if (!places()[selected] || !caughtUp()) return;
    const index = selected;
    selected = focused() >= 0 ? Math.min(index, places().length - 2) : -1;
    send({ name: "remove-point", index });
  }

  /** The point at an event, or -1 for a free place; null off the editable stage. @param {MouseEvent} event */
  function pointAt(event) {
    const target = /** @type {Element} */ (event.target);
    if (!stage?.canvas.contains(target) || target.closest(".point-bar button, .stage-control")) return null;
    const marks = grips();
    return marks.get(markAt(stage, event, () => true, marks))?.action?.value ?? -1;
  }

  onPress(area, (event) => {
    const index = pointAt(event) ?? -1;
    if (!bar.contains(/** @type {Node} */ (event.target))) select(index);
    if (index < 0 || !stage) return null;
    const [pressed, from] = [stage, places()[index]];
    let at = from;
    const edit = { name: "move-point", index, window: stage.size.points.window, burst: `drag ${event.timeStamp}` };
    const move = (/** @type {number[]} */ to) => {
      // A refusal has another layout than the answer, which must not arrive under the pointer.
      drag ??= { live: Boolean(input.view?.result) && !input.drawingWidth };
      player.pause();
      if (pressed !== stage) return;
      at = confined(pressed, to);
      ahead.set(index, at);
      if (drag.live) send({ ...edit, at, live: true });
      settle();
    };
    const end = (/** @type {boolean} */ dropped) => {
      drag = null;
      if (!dropped && ahead.size) ahead.set(index, from);
      input.edit(dropped ? { ...edit, at } : { name: "revert", burst: edit.burst });
    };
    return { drag: { from, scale: stage.scale, move, end } };
  });
  // A pressed point takes no focus, so the arrow keys still step the run.
  layer.addEventListener("mousedown", (event) => {
    event.preventDefault();
    byId("player").focus({ preventScroll: true });
  });

  on("escape", () => {
    if (focused() >= 0) byId("player").focus({ preventScroll: true });
    select(-1);
  });

  area.addEventListener("dblclick", (event) => {
    const taken = /** @type {Element} */ (event.target).closest("[data-action]");
    if (stage && pointAt(event) === -1 && !taken) add(confined(stage, placeOn(stage, event)));
  });
  adder.addEventListener("click", () => add());
  remover.addEventListener("click", remove);

  layer.addEventListener("focusin", () => select(focused()));
  layer.addEventListener("keydown", (event) => {
    const index = focused();
    if (!stage || event.ctrlKey || event.metaKey || event.altKey) return;
    const [at, key] = [places(), event.key.toLowerCase()];
    const to = nudged(at[index], event, [8, 40]);
    if (to) {
      ahead.set(index, confined(stage, to));
      send({ name: "move-point", index, at: ahead.get(index), burst: `nudge point ${index}` });
    } else if (key === "n" || key === "p") select((index + (key === "n" ? 1 : at.length - 1)) % at.length);
    else if (key === "insert") add();
    else return;
    event.preventDefault();
  });
  byId("player").addEventListener("keydown", (event) => {
    const here = event.target === event.currentTarget || area.contains(/** @type {Node} */ (event.target));
    if (here && (event.key === "Delete" || event.key === "Backspace")) remove();
  });

  on("view", ({ view }) => {
    if (view.result || input.drawingWidth) return;
    if (drag) drag.live = false;
    ahead.clear();
  });
  on("input", (edit) => {
    if (edit?.name === "load") selected = -1;
    settle();
  });
  // Later in the same task: a new input's first frame comes just before its "view", and a question's before its mark.
  on("frame", () => queueMicrotask(refresh));
  on("mode-changed", refresh);
  for (const each of screen.stages) each.addEventListener("sight", () => handles.place());
  refresh();
}
