/** The graph editor's buttons and keys. A key acts on the vertex or edge that has the focus, or else on the chosen one. */
import { on } from "../bus.js";
import { byId } from "../dom.js";
import { nudged } from "../input/gestures.js";

/** @type {Record<string, string>} */
const KEYS = { n: "add", t: "tidy", e: "link", r: "reverse", delete: "delete", backspace: "delete", f2: "rename" };

/** @param {import("./graph-editor.js").GraphEditor} editor */
export function installCommands(editor) {
  const { input, stage } = editor;

  /** @type {Record<string, (id: string) => void>} The button of each has the id "sheet-NAME". */
  const commands = {
    async add() {
      const id = editor.add();
      editor.select(id);
      await input.until();
      if (editor.selected === id && !document.activeElement?.matches("input, textarea")) editor.focus(id);
    },
    tidy: () => input.edit({ name: "tidy" }),
    clear: () => input.edit({ name: "clear" }),
    link(id) {
      if (!editor.isVertex(id)) return;
      editor.select(id, true);
      editor.focus(id);
    },
    unlink(id) {
      if (id) editor.focus(id);
      editor.select("");
    },
    rename(id) {
      if (!editor.isVertex(id)) return;
      editor.select(id);
      byId("sheet-name").focus();
      /** @type {HTMLInputElement} */ (byId("sheet-name")).select();
    },
    reverse(id) {
      if (!id.includes(">")) return;
      const [turned, focused] = [id.split(">").reverse().join(">"), stage.canvas.contains(document.activeElement)];
      if (!editor.marks.has(turned)) editor.selected = turned;
      input.edit({ name: "reverse", of: id.split(">") });
      if (focused) editor.focus(editor.selected);
    },
    delete(id) {
      if (!id) return;
      editor.select("");
      editor.focus("");
      input.edit({ name: "delete", of: id.split(">") });
    },
  };
  for (const [name, run] of Object.entries(commands)) {
    document.getElementById(`sheet-${name}`)?.addEventListener("click", () => run(editor.selected));
  }
  stage.canvas.addEventListener("dblclick", () => commands.rename(editor.selected));
  on("escape", () => commands.unlink(editor.selected));
  on("choose", (id) => {
    editor.choose(id);
    byId("sheet-selection")
      .querySelector(/** @type {"button"} */ ("button:not([hidden])"))
      ?.focus();
  });

  byId("player").addEventListener("keydown", (event) => {
    const [target] = event.composedPath();
    if (!editor.open || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    if (!(target instanceof HTMLElement) || target.closest("dialog, textarea, input, select")) return;
    if (document.querySelector(":popover-open")) return;
    const id = (stage.canvas.contains(target) && target.dataset.mark) || editor.selected;
    const command = KEYS[event.key.toLowerCase()];
    const at = editor.isVertex(id) && nudged(editor.placeOf(id), event, [10, 40]);
    if (at) input.edit({ name: "move", of: [id], at: editor.clamped(at), burst: `nudge ${id}` });
    else if (command) commands[command](id);
    if (at || command) event.preventDefault();
  });
}
