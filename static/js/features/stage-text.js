/** The stages in words, for whoever cannot see them. @import {Mark, Marks} from "../types.js" */
import { on } from "../bus.js";
import { byId, make } from "../dom.js";

const KINDS = { node: "Nodes", edge: "Edges", line: "Lines", area: "Regions", box: "Cells", text: "Labels" };
const LEGEND_KINDS = /** @type {Record<string, string>} */ ({ edge: "line" });
const MOST = 200;

/**
 * @param {Mark} mark
 * @param {Marks} marks
 */
function words(mark, marks) {
  if (mark.kind !== "edge") return mark.label || mark.text || "";
  const [tail, head] = [mark.tail, mark.head].map((id) => marks.get(id)?.label || "an unnamed node");
  return `${tail} ${mark.arrow ? "to" : "and"} ${head}`;
}

/** One line for each kind and role, named as the legend names it. @param {Marks} marks */
function describe(marks) {
  const lines = [];
  for (const [kind, plural] of Object.entries(KINDS)) {
    const ofKind = [...marks.values()].filter((mark) => mark.kind === kind);
    for (const role of new Set(ofKind.map((mark) => mark.role))) {
      const group = ofKind.filter((mark) => mark.role === role);
      const key = document.querySelector(`#legend .now [data-key="${LEGEND_KINDS[kind] ?? kind} ${role}"]`);
      const meaning = role === "plain" ? "" : ` (${key?.textContent?.trim() ?? role})`;
      const named = group.map((mark) => words(mark, marks)).filter(Boolean);
      const rest = group.length - Math.min(named.length, MOST);
      const items = [...named.slice(0, MOST), ...(rest ? [named.length ? `${rest} more` : String(rest)] : [])];
      lines.push(make("li", {}, `${plural}${meaning}: ${items.join(", ")}.`));
    }
  }
  return lines;
}

/** @param {import("../lesson.js").Page} page */
export function installStageText({ screen }) {
  const details = /** @type {HTMLDetailsElement} */ (byId("stage-text"));
  function write() {
    if (!details.open) return;
    const shown = screen.stages.filter((stage) => !stage.element.hidden);
    const parts = shown.flatMap(({ marks }) => [
      make("p", { innerHTML: marks.get("heading")?.title ?? "" }),
      make("ul", {}, ...describe(marks)),
    ]);
    byId("stage-words").replaceChildren(...parts);
  }
  details.addEventListener("toggle", write);
  on("frame", write);
}
