/** The ways to go on that Python offers. See `upward_app/engine/offers.py`. */
import { button, byId } from "../dom.js";

/**
 * A button for each offer of the last edit, and then for each of these.
 * @param {import("./document.js").InputDocument} input
 * @param {import("../types.js").Offer[]} [offers]
 */
export const offerButtons = (input, offers = []) =>
  [...(input.outcome.offers ?? []), ...offers].map(({ label, edit }) => {
    const accept = () => {
      byId("player").focus({ preventScroll: true });
      input.edit({ ...edit, offered: true });
    };
    return button(label, accept, "primary");
  });
