import { fill, send, watch } from "./prelude.js";

/**
 * A lesson's option as a menu or a slider.
 * @param {any} model
 * @param {{name: string, label: string, values: [string, unknown][], default: unknown, slider: boolean}} control
 */
function optionControl(model, { name, label, values, default: usual, slider }) {
  const wrapper = Object.assign(document.createElement("label"), { innerHTML: `<span>${label}</span>` });
  const shown = document.createElement("output");
  const input = slider
    ? Object.assign(document.createElement("input"), { type: "range", min: "0", max: String(values.length - 1) })
    : document.createElement("select");
  input.className = "option";
  input.name = name;
  if (!slider) input.append(...values.map(([text], i) => new Option(text, String(i))));
  wrapper.append(input, ...(slider ? [shown] : []));
  watch(model, ["options"], () => {
    const value = name in model.options ? model.options[name] : usual;
    const index = values.findIndex((entry) => entry[1] === value);
    input.value = String(index);
    shown.textContent = values[index]?.[0] ?? String(value);
    if (slider) input.ariaValueText = shown.textContent;
  });
  input.addEventListener("input", () => {
    const [text, value] = values[Number(input.value)];
    shown.textContent = text;
    send("rerun", { [name]: value });
  });
  return wrapper;
}

/** @param {import("./prelude.js").Context} context */
export function render({ model, el }) {
  const [least, usual, most] = model.sizes;
  const part = fill(
    el,
    `<div class="bar" role="group" aria-label="Input">
      <select class="examples" aria-label="Example"><option value="" hidden>Your own input</option></select>
      <span class="joined">
        <button type="button" class="random">Random</button>
        <button type="button" class="icon more" popovertarget="random" aria-label="Size and seed" title="Size and seed">▾</button>
      </span>
      <form id="random" popover>
        <label class="kind">Kind <select name="kind"></select></label>
        <label>Size <input type="number" name="size" required min="${least}" max="${most}" value="${usual}"></label>
        <label>Seed <input type="number" name="seed" required min="0" max="999999999" value="0"></label>
        <button class="primary">Make</button>
      </form>
      <button type="button" data-send="edit" aria-pressed="false">Edit</button>
      <button type="button" class="open">Open file</button>
      <input type="file" hidden aria-label="Open file">
      <span class="options"></span>
      <span class="summary"></span>
      <button type="button" class="cancel" data-send="cancel" hidden>Cancel</button>
    </div>`,
  );
  const [examples, form, file] = [part(".examples"), part("form"), part("[type=file]")];
  for (const [name, title] of model.examples) examples.append(new Option(`Example: ${title}`, name));
  examples.addEventListener("change", () => send("example", examples.value));
  part(".options").append(...model.settings.map((/** @type {any} */ control) => optionControl(model, control)));

  form.kind.append(...model.kinds.map((/** @type {string} */ kind) => new Option(kind)));
  part(".kind").hidden = !model.kinds.length;
  form.addEventListener("submit", (/** @type {Event} */ event) => {
    event.preventDefault();
    form.hidePopover();
    send("random", { size: form.size.valueAsNumber, seed: form.seed.valueAsNumber, kind: form.kind.value });
  });
  form.addEventListener("beforetoggle", () => {
    const { left, bottom } = part(".random").getBoundingClientRect();
    form.style.inset = `${bottom + scrollY + 6}px auto auto ${Math.max(Math.min(left, innerWidth - 350), 8)}px`;
  });
  part(".random").addEventListener("click", () => {
    form.seed.valueAsNumber = (form.seed.valueAsNumber || 0) + 1;
    if (!form.checkValidity()) form.showPopover();
    form.requestSubmit();
  });
  document.addEventListener("upward:editing", (event) => {
    part("[data-send=edit]").ariaPressed = String(/** @type {CustomEvent} */ (event).detail);
  });
  part(".open").addEventListener("click", () => file.click());
  file.addEventListener("change", () => {
    if (file.files[0]) send("file", file.files[0]);
    file.value = "";
  });

  let delay = 0;
  watch(model, ["example"], () => {
    examples.value = model.example;
  });
  watch(model, ["summary", "engine", "waiting"], () => {
    const show = (/** @type {boolean} */ waiting) => {
      const activity = model.engine === "loading" ? "Loading Python…" : "Solving…";
      part(".summary").textContent = waiting ? activity : model.summary;
      part(".cancel").hidden = !waiting;
    };
    // A quick run should not make the bar flicker.
    clearTimeout(delay);
    if (model.waiting) delay = setTimeout(show, 200, true);
    else {
      show(false);
      examples.value = model.example;
    }
  });
}
