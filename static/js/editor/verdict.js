/** What the lesson makes of the sheet. @import {View} from "../types.js" @import {Reply} from "./desk.js" */
import { button, byId, make } from "../dom.js";

/** @param {string} text */
export const escaped = (text) => make("span", {}, text).innerHTML;

/**
 * @param {Reply | null} reply
 * @param {View | null} view The lesson's, if it is of this sheet.
 * @returns {{state: string, html: string}}
 */
export function verdict(reply, view) {
  if (!reply) return { state: "busy", html: "The sheet opens as soon as Python has loaded…" };
  const { state, trace } = reply;
  const [{ caption }] = trace.steps;
  const refused = (/** @type {string} */ why) => ({
    state: "refused",
    html: `<b class="wrong">✗ Not for this lesson yet.</b> ${why}`,
  });
  if (state === "refused") return refused(caption);
  if (view?.error) return refused(escaped(view.error.message));
  if (state !== "fine") return { state, html: caption };
  // The second line is there from the start, so that the first stays put.
  const outcome = view?.result ? `<b>✓ Ready to run.</b> ${escaped(view.result.headline)}.` : "&nbsp;";
  return { state, html: `${caption}<br>${outcome}` };
}

/** @param {import("./board.js").Board} board */
export function showOffers(board) {
  const offers = (board.desk.reply?.offers ?? []).map(({ label, edit }) =>
    button(label, () => {
      board.focus("");
      board.edit(edit);
    }),
  );
  byId("sheet-offers").replaceChildren(...offers);
}
