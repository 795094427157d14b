/** Mouse, pen and touch on the drawing. There are no tools to switch between: where a drag ends decides. */
import { onPress, placeOn } from "../input/gestures.js";
import { markAt } from "../zoom/pointing.js";

/** @param {import("./graph-editor.js").GraphEditor} editor */
export function installPointer(editor) {
  const { stage } = editor;
  const { canvas } = stage;
  let onVertex = false;

  /** @type {(event: MouseEvent, kind: "node" | "edge", except?: string) => string} */
  const nearest = (event, kind, except) =>
    markAt(stage, event, (mark, id) => mark.kind === kind && mark.action && id !== except);
  /** @param {MouseEvent} event */
  const under = (event) => nearest(event, "node") || nearest(event, "edge");

  onPress(canvas, (event) => {
    if (!editor.open) return null;
    // First, so that a name which is being typed is taken before the selection changes.
    editor.focus("");
    const id = under(event);
    const click = () => (id || editor.selected ? editor.choose(id) : editor.add(placeOn(stage, event)));
    onVertex = editor.isVertex(id);
    if (!onVertex) return { click };
    /** @type {(to: number[], event: PointerEvent) => void} */
    const move = (to, event) => {
      const onto = nearest(event, "node", id);
      editor.drag = onto ? { name: "join", of: [id, onto] } : { name: "move", of: [id], at: editor.clamped(to) };
      editor.paint();
    };
    const end = (/** @type {boolean} */ dropped) => {
      const { drag } = editor;
      editor.drag = null;
      if (drag && dropped) editor.input.edit(drag);
      else editor.paint();
    };
    return { click, drag: { from: editor.placeOf(id), scale: stage.scale, move, end } };
  });
  // A finger on a vertex drags it. Anywhere else it scrolls the page.
  canvas.addEventListener("touchstart", (event) => editor.open && onVertex && event.preventDefault(), {
    passive: false,
  });
  canvas.addEventListener("pointermove", (event) => {
    if (editor.open && !event.buttons) canvas.dataset.over = editor.marks.get(under(event))?.kind ?? "";
  });
  // The marks' buttons are for the keyboard and for screen readers. A pointer's click is dealt with above.
  canvas.addEventListener("click", (event) => editor.open && event.detail > 0 && event.stopPropagation());
}
