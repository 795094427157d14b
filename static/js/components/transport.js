import { fill, send, watch } from "./prelude.js";

/**
 * @param {string} name
 * @param {string} label
 * @param {string} path
 */
const iconButton = (name, label, path) =>
  `<button type="button" class="icon" data-send="${name}" aria-label="${label}" title="${label}">
     <svg viewBox="0 0 16 16" aria-hidden="true"><path d="${path}"/></svg></button>`;

/** @param {import("./prelude.js").Context} context */
export function render({ model, el }) {
  const part = fill(
    el,
    `<div class="bar transport" role="group" aria-label="Player">
      ${iconButton("first", "First step", "M2 3h2v10H2zM14 3v10L5 8z")}
      ${iconButton("back", "Previous step", "M12 3v10L3 8z")}
      <button type="button" class="primary play" data-send="toggle"></button>
      ${iconButton("forward", "Next step", "M4 3v10l9-5z")}
      ${iconButton("last", "Last step", "M12 3h2v10h-2zM2 3v10l9-5z")}
      <div class="scrubber"><input type="range" aria-label="Step"><div class="phases" aria-hidden="true"></div></div>
      <span class="count"></span>
      <select aria-label="Speed">${[0.5, 1, 2, 4, 8].map((s) => `<option value="${s}">${s}×</option>`).join("")}</select>
      <button type="button" class="icon help" data-send="help" aria-label="Keys" title="Keys">?</button>
    </div>`,
  );
  const [range, track] = [part("input"), part(".phases")];

  function showStep() {
    const { phases, step } = model;
    if (!phases.length) return;
    const [first, last] = [phases[0].from, phases.at(-1).to];
    Object.assign(range, { min: first, max: last, value: step, ariaValueText: `${step + 1} of ${last + 1}` });
    part(".count").textContent = `${step - first + 1} / ${last - first + 1}`;
    part(".count").style.minWidth = `${2 * String(last + 1).length + 2}ch`;
    for (const [i, { from, to }] of phases.entries()) {
      const done = Math.min(Math.max((step - from + 1) / (to - from + 1), 0), 1);
      track.children[i].style.setProperty("--done", `${100 * done}%`);
      track.children[i].classList.toggle("now", from <= step && step <= to);
    }
  }

  watch(model, ["phases"], () => {
    track.replaceChildren();
    for (const { label, from, to } of model.phases) {
      const phase = Object.assign(document.createElement("div"), { textContent: label, title: label });
      phase.style.flex = `${to - from + 1} 1 ${model.phases.length <= 6 ? "auto" : "0"}`;
      track.append(phase);
    }
    track.classList.toggle("crowded", model.phases.length > 12);
    showStep();
  });
  watch(model, ["step"], showStep);
  watch(model, ["playing", "speed", "compact"], () => {
    part(".play").textContent = model.playing ? "Pause" : "Play";
    part("select").value = String(model.speed);
    part(".help").hidden = model.compact;
  });

  // A short phase is wider than its share, to hold its label, so the pointer is mapped phase by phase.
  /** @param {PointerEvent} event */
  function scrub(event) {
    const boxes = [...track.children].map((phase) => phase.getBoundingClientRect());
    const i = Math.max(
      boxes.findLastIndex((box) => box.left <= event.clientX),
      0,
    );
    const { from, to } = model.phases[i];
    const share = (event.clientX - boxes[i].left) / boxes[i].width;
    const step = Math.min(Math.max(from + Math.floor(share * (to - from + 1)), from), to);
    if (step !== model.step) send("seek", step);
  }
  track.addEventListener("pointerdown", (/** @type {PointerEvent} */ event) => {
    track.setPointerCapture(event.pointerId);
    scrub(event);
  });
  track.addEventListener("pointermove", (/** @type {PointerEvent} */ event) => {
    if (track.hasPointerCapture(event.pointerId)) scrub(event);
  });
  range.addEventListener("input", () => send("seek", range.valueAsNumber));
  part("select").addEventListener("change", () => send("speed", Number(part("select").value)));
}
