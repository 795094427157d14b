/**
 * Opening and closing the editor's card, and the text box of a lesson without a graph. With a graph,
 * `editor.js` takes the text.
 * @import {View} from "../types.js"
 */
import { emit, on } from "../bus.js";
import { byId } from "../dom.js";
import { installCarry } from "../editor/carry.js";
import { installIntake } from "../editor/intake.js";
import { earlier, remember, returned } from "../editor/saved.js";
import { accept, box, follow, type, unread } from "../editor/source.js";

/** @param {import("../lesson.js").Page} page */
export function installTextBox({ session }) {
  const { classList } = document.body;
  const drawable = document.getElementById("sheet-tools") !== null;
  let first = true;

  /** @param {boolean} open */
  function toggle(open) {
    if (open === classList.contains("editing")) return;
    if (open && drawable) emit("mode", "watch");
    classList.toggle("editing", open);
    remember({ open });
    (open && !drawable ? box : byId("player")).focus({ preventScroll: true });
    emit("editing", open);
  }

  on("edit", (open) => toggle(open ?? !classList.contains("editing")));
  on("mode", (mode) => (drawable || mode !== "watch") && toggle(false));
  on("view", (/** @type {{view: View, origin: string}} */ { view, origin }) => {
    if (!drawable && origin !== "text" && view.text !== undefined) follow(view.text);
    if (view.instance) remember({ shown: view.instance });
    if (!first) return;
    first = false;
    const resumed = returned && earlier.shown === view.instance;
    if (resumed && !drawable && earlier.typed !== undefined) type(earlier.typed);
    // After the other features have seen this view.
    if (resumed && earlier.open && document.body.dataset.mode === "watch") queueMicrotask(() => toggle(true));
    else if (earlier.open) remember({ open: false });
  });
  byId("source-close").addEventListener("click", () => toggle(false));
  box.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) byId("source-run").click();
  });
  installIntake();
  if (!drawable) installPlainText(session);
}

/** @param {import("../session.js").Session} session */
function installPlainText(session) {
  const restore = byId("source-restore");

  async function run() {
    const text = box.value;
    await session.run({ text }, { origin: "text" });
    if (session.settled && session.view?.instance) accept(text);
  }

  byId("source-run").addEventListener("click", run);
  restore.addEventListener("click", () => {
    follow(earlier.own ?? "");
    run();
  });
  on("view", (/** @type {{view: View}} */ { view }) => {
    if (!session.example && view.text) remember({ own: view.text });
    restore.hidden = !earlier.own || earlier.own === view.text;
  });
  installCarry(async () => {
    if (unread()) await run();
    return session.view?.instance;
  });
}
