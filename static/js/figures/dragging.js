/**
 * Dragging a mark of a sandbox, by pointer or by the arrow keys.
 * @import {Stage} from "../stage/stage.js"
 * @import {Moves} from "./controls.js"
 */
import { nudged, onPress, within } from "../input/gestures.js";
import { actionAt } from "../stage/hotspots.js";

const MARGIN = 16;

/**
 * @param {Stage} stage
 * @param {Moves} moves
 */
export function installDragging(stage, moves) {
  /** @param {Event} event */
  function grasped({ target }) {
    const [action, mark] = [actionAt(target), stage.marks.get(/** @type {HTMLElement} */ (target).dataset.mark ?? "")];
    return action?.kind === "drag" && mark ? { ...action.value, from: [mark.x, mark.y] } : null;
  }

  onPress(stage.canvas, (event) => {
    const held = grasped(event);
    if (!held) return null;
    let at = held.from;
    const move = (/** @type {number[]} */ to) => {
      at = within(stage, to, MARGIN);
      moves.set(held.name, at, false);
    };
    const end = (/** @type {boolean} */ dropped) => moves.set(held.name, dropped ? at : held.from, true);
    return { drag: { from: held.from, scale: stage.scale, move, end } };
  });

  stage.canvas.addEventListener("keydown", (event) => {
    const held = grasped(event);
    const stride = held?.stride[Number(/Up|Down/.test(event.key))];
    const to = held && nudged(held.from, event, [stride, 4 * stride]);
    if (!to) return;
    event.preventDefault();
    moves.set(held.name, within(stage, to, MARGIN), true);
  });
}
