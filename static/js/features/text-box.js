/** Typing an input. @import {View} from "../types.js" */
import { on } from "../bus.js";
import { byId } from "../dom.js";

/** @param {import("../lesson.js").Page} page */
export function installTextBox({ session }) {
  const box = /** @type {HTMLTextAreaElement} */ (byId("source"));
  const run = () => session.run({ text: box.value }, { origin: "text" });

  /** @param {boolean} open */
  function toggle(open) {
    document.body.classList.toggle("editing", open);
    (open ? box : byId("player")).focus({ preventScroll: true });
  }

  on("edit", () => toggle(!document.body.classList.contains("editing")));
  on("view", (/** @type {{view: View, origin: string}} */ { view, origin }) => {
    if (origin !== "text" && view.text !== undefined) box.value = view.text;
  });
  byId("source-run").addEventListener("click", run);
  byId("source-close").addEventListener("click", () => toggle(false));
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
  });
}
