/** The result, errors, notices and the engine's state. @import {View} from "../types.js" */
import { emit, on } from "../bus.js";
import { config } from "../config.js";
import { button, byId, make } from "../dom.js";
import { offerButtons } from "../input/offers.js";
import { noteProgress } from "../progress.js";

const LONGEST_CHECKS = 90;
const WHY_UNVERIFIED = "The independent checker found no fault, but could not prove this claim for this input.";
/** A notice takes room from the side cards, so a step taken after this time puts it away. */
let noticeRead = 0;

/** @param {View} view */
function showResult({ result, error }) {
  const element = byId("result");
  if (result) element.dataset.json = result.json;
  else delete element.dataset.json;
  const checks = (result?.checks ?? []).map(({ claim, passed, verified }) => {
    if (!passed) return make("li", { className: "failed" }, `FAILED: ${claim}`);
    if (!verified) return make("li", { className: "unverified", title: WHY_UNVERIFIED }, `Not verified: ${claim}`);
    return make("li", { className: "passed" }, claim);
  });
  const missing = `Not computed: ${error?.code === "too-large" ? "the search was stopped" : "this input was refused"}.`;
  const found = result?.headline ?? error?.headline;
  const headline = make("p", { className: found ? "headline" : "" }, found ?? missing);
  const list = make("ul", { className: "checks" }, ...checks);
  // A long list of passed checks is folded, since it would take the table's room.
  const folded = list.textContent.length > LONGEST_CHECKS && !list.querySelector(".failed");
  const open = list.querySelectorAll(".unverified").length;
  const summary = open
    ? make("summary", { className: "unverified" }, `${checks.length - open} of ${checks.length} claims verified`)
    : make("summary", { className: "passed" }, `All ${checks.length} independent checks pass`);
  const { about, note, legend = {} } = result?.changes ?? {};
  const changed = about ? [make("p", { className: "changed", title: note }, about)] : [];
  element.replaceChildren(headline, ...changed, folded ? make("details", {}, summary, list) : list);
  const keys = Object.entries(legend).map(([kind, label]) => make("li", { className: kind }, label));
  byId("changes").replaceChildren(make("li", {}, "Your graph was changed:"), ...keys);
  byId("changes").hidden = !about;
}

/**
 * @param {string} message
 * @param {HTMLElement[]} buttons
 */
function showError(message, buttons) {
  byId("error").textContent = message;
  byId("error").hidden = byId("problem").hidden = !message;
  byId("remedies").replaceChildren(...buttons);
}

/**
 * @param {string[]} lines
 * @param {HTMLElement[]} buttons
 */
function showNotices(lines, buttons = []) {
  const close = button("×", () => showNotices([]), "close");
  close.ariaLabel = "Dismiss";
  const notice = make("div", {}, make("p", {}, lines.join(" ")), ...buttons, close);
  byId("notices").replaceChildren(...(lines.length || buttons.length ? [notice] : []));
  noticeRead = buttons.length ? Number.POSITIVE_INFINITY : performance.now() + 3000 + 60 * lines.join(" ").length;
}

/** @param {import("../lesson.js").Page} page */
export function installStatus({ input, player }) {
  let failure = "";
  let outdated = false;
  const reload = () => button("Reload", () => location.reload(), "primary");

  const showProblem = () => {
    const restart = outdated ? reload() : button("Restart the engine", () => emit("restart"), "primary");
    if (failure) showError(`${failure}. Your input is kept.`, [restart]);
    else if (input.view?.error) showError(input.view.error.message, offerButtons(input, input.view.offers));
    else showError("", []);
  };

  on("view", ({ view, notices }) => {
    showResult(view);
    showProblem();
    // An error and the graph editor each have their own place for offers.
    const elsewhere = view.error || (input.drawingWidth && input.outcome.offers?.length);
    showNotices(notices, elsewhere ? [] : offerButtons(input, view.offers));
    document.body.classList.toggle("refused", Boolean(view.error));
  });
  on("engine", ({ message }) => {
    if (message === failure) return;
    failure = message;
    showProblem();
  });
  on("notice", showNotices);
  on("outdated", () => {
    outdated = true;
    showNotices(["A new version of the course is ready. Reloading keeps your input and your place."], [reload()]);
  });
  on("step", (step) => {
    if (performance.now() > noticeRead) byId("notices").replaceChildren();
    if (step > 0 && step === player.trace.steps.length - 1) noteProgress(config.slug, { watched: true });
  });
}
