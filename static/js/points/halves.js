/** Offers the missing half of an input that needs both a graph and points. See `upward_app/engine/halves.py`. */
import { emit, on } from "../bus.js";
import { button, byId } from "../dom.js";

/** @param {import("../lesson.js").Page} page */
export function offerHalves({ engine, session }) {
  /** @type {string | undefined} The last instance that was shown, and the different one before it. */
  let current;
  /** @type {string | undefined} */
  let previous;

  /** @param {{label: string, instance: string, notices: string[]}} offer */
  const offered = ({ label, instance, notices }) =>
    button(
      label,
      async () => {
        const before = session.view;
        await session.run({ text: instance }, { step: 0 });
        if (notices.length && session.view !== before) emit("notice", notices);
      },
      "primary",
    );

  on("view", async (/** @type {{view: import("../types.js").View, origin: string}} */ { view, origin }) => {
    const { instance, error } = view;
    if (!instance) return;
    // Editing the half that is there does not lose the one from before.
    if (instance !== current && origin !== "points") previous = current;
    current = instance;
    if (!error || origin === "editor" || !["malformed", "wrong-class"].includes(error.code)) return;
    const reply = await engine.ask("halves.offers", { instance, previous, error });
    if (session.view === view && reply?.offers) byId("remedies").append(...reply.offers.map(offered));
  });
}
