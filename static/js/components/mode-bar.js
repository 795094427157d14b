import { fill, watch } from "./prelude.js";

/** @param {import("./prelude.js").Context} context */
export function render({ model, el }) {
  /** @type {[string, string][]} */
  const modes = model.modes;
  const buttons = modes.map(
    ([mode, label]) => `<button type="button" data-send="mode" data-value="${mode}">${label}</button>`,
  );
  const part = fill(
    el,
    `<div class="bar">
      <span class="joined" role="group" aria-label="Mode">${buttons.join("")}</span>
      <button type="button" data-send="share">Share</button>
      <button type="button" data-send="export">Export</button>
    </div>`,
  );
  watch(model, ["mode"], () => {
    for (const [mode] of modes) part(`[data-value=${mode}]`).ariaPressed = String(mode === model.mode);
  });
}
