/** The editor's card: opening and closing it, Run, and undo. A lesson on a graph also gets the graph editor. */
import { emit, on } from "../bus.js";
import { byId } from "../dom.js";
import { GraphEditor } from "../editor/graph-editor.js";
import { installDropAndPaste } from "../input/drop-and-paste.js";
import { installOtherLessons } from "../input/other-lessons.js";
import { keepWork } from "../input/saved-work.js";
import { TextBox } from "../input/text-box.js";

/** @param {import("../lesson.js").Page} page */
export function installEditor(page) {
  const { input } = page;
  const { classList, dataset } = document.body;
  const drawable = document.getElementById("sheet-tools") !== null;
  const box = new TextBox(input);
  const firstEdit = keepWork(input, box, drawable);
  if (drawable) new GraphEditor(page, firstEdit);

  /** @param {boolean} open */
  function toggle(open) {
    if (open === classList.contains("editing")) return;
    if (open && drawable) emit("mode", "watch");
    classList.toggle("editing", open);
    (open && !drawable ? box.field : byId("player")).focus({ preventScroll: true });
    emit("editing", open);
    if (open && drawable && box.unread) box.type(box.field.value);
  }
  on("edit", (open) => toggle(open ?? !classList.contains("editing")));
  on("mode", (mode) => (drawable || mode !== "watch") && toggle(false));
  byId("source-close").addEventListener("click", () => toggle(false));

  const readText = () => input.load({ text: box.field.value }, { text: box.field.value });

  async function run() {
    await input.until();
    const { current, outcome } = input;
    if (!drawable || box.unread) return readText();
    if (!current.instance || current.picture?.state === "empty") return box.say("There is no graph to run yet.", true);
    input.solve();
    await input.until(() => input.settled);
    if (input.shown !== current || input.current !== current) return;
    toggle(false);
    if (outcome.notices.length && !outcome.refused) emit("notice", outcome.notices);
  }
  byId("source-run").addEventListener("click", run);
  box.field.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
  });

  for (const button of document.querySelectorAll(/** @type {"button"} */ ("button.history"))) {
    button.addEventListener("click", () => input.edit({ name: button.name }));
    // Not `disabled`, which would throw the focus out of the toolbar.
    on("input", () => {
      const { history, pending } = input;
      button.ariaDisabled = String(
        !(button.name === "undo" ? history.past.length + pending.length : history.future.length),
      );
    });
  }
  document.addEventListener("keydown", (event) => {
    const [[target], key] = [event.composedPath(), event.key.toLowerCase()];
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    if (dataset.mode === "try" || dataset.question) return;
    if (target instanceof Element && target.closest("dialog, textarea, input")) return;
    event.preventDefault();
    input.edit({ name: key === "y" || event.shiftKey ? "redo" : "undo" });
  });

  installDropAndPaste();
  installOtherLessons(async () => {
    if (!drawable && box.unread) readText();
    await input.until(() => !input.pending.length && !input.loading);
    return (drawable ? input.current : input.view)?.instance;
  });
}
