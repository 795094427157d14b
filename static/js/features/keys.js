/** The keyboard, and a presenter's clicker. */
import { emit, on } from "../bus.js";
import { byId } from "../dom.js";

/** @param {import("../lesson.js").Page} page */
export function installKeys({ player }) {
  const { body } = document;
  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowRight: () => emit("forward"),
    ArrowLeft: () => emit("back"),
    PageDown: () => emit("forward"),
    PageUp: () => emit("back"),
    Home: () => emit("first"),
    End: () => emit("last"),
    " ": () => emit("toggle"),
    "]": () => emit("phase", 1),
    "[": () => emit("phase", -1),
    "+": () => emit("speed", player.speed * 2),
    "-": () => emit("speed", player.speed / 2),
    f: () => body.dataset.mode !== "embed" && emit("mode", body.dataset.mode === "present" ? "watch" : "present"),
    "?": () => emit("help"),
    Escape: () => emit("escape"),
  };
  for (let digit = 1; digit <= 9; digit++) keys[digit] = () => emit("answer", digit - 1);

  // A control that was only clicked keeps the focus, but should not take Space and the arrows from the player.
  let tabbed = false;
  addEventListener("pointerdown", () => {
    tabbed = false;
  });

  addEventListener("keydown", (event) => {
    tabbed ||= event.key === "Tab";
    const [target] = event.composedPath();
    const action = keys[event.key];
    const altGraph = event.getModifierState("AltGraph");
    if (!action || event.defaultPrevented || event.metaKey || ((event.ctrlKey || event.altKey) && !altGraph)) return;
    if (target instanceof Element) {
      if (target.closest("dialog, :popover-open, textarea, input[type=number], input[type=text]")) return;
      if (tabbed && target.matches(event.key === " " ? "button, summary, select" : "select, input.option")) return;
    }
    // Further down, in the lesson's text, these keys scroll as usual.
    const reading = byId("player").getBoundingClientRect().bottom < innerHeight / 3;
    if (reading && event.key !== "?") return;
    if (event.key !== "Escape") event.preventDefault();
    action();
  });

  on("help", () => /** @type {HTMLDialogElement} */ (byId("help")).showModal());
  byId("pseudocode").addEventListener("click", ({ target }) => {
    const line = /** @type {Element} */ (target).closest("[data-line]")?.getAttribute("data-line");
    if (line) emit("line", line);
  });
}
