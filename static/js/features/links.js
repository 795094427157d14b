/** Keeps the address and the page in step, in both directions. @import {Page} from "../lesson.js" */
import { readAddress, writeAddress } from "../address.js";
import { emit, on } from "../bus.js";
import { config } from "../config.js";
import { byId } from "../dom.js";

/** Browsers refuse addresses from about 2 MB. */
export const LONGEST_ADDRESS = 1_900_000;

/**
 * @param {Page} page
 * @returns {import("../address.js").Address}
 */
export function currentAddress({ session, player }) {
  const { example, options } = session;
  const own = config.examples.find((known) => known.name === example)?.options ?? {};
  const changed = Object.entries(options).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(own[key]));
  const [from, to] = player.range;
  const { mode } = document.body.dataset;
  return {
    example,
    instance: session.view?.instance,
    options: Object.fromEntries(changed),
    step: player.step,
    mode,
    from,
    to,
  };
}

/** @param {Page} page */
export async function installLinks(page) {
  const { session, player } = page;
  let timer = 0;

  async function follow() {
    clearTimeout(timer);
    emit("following");
    const hash = location.hash;
    try {
      const { example, instance, options, step, mode, from, to } = await readAddress(hash);
      if (hash !== location.hash) return;
      player.range = mode === "embed" ? [from ?? 0, to ?? Number.POSITIVE_INFINITY] : [0, Number.POSITIVE_INFINITY];
      emit("mode", mode ?? "watch");
      if (instance === undefined) await session.open(example ?? config.examples[0].name, { options, step });
      else await session.run({ text: instance }, { options, step });
    } catch (error) {
      session.refuse(/** @type {Error} */ (error).message);
    }
  }

  async function save() {
    // What could not be read stays in the address as it came, and so does a link that is still being solved.
    if (!session.view?.instance || !session.settled) return;
    const [before, view] = [location.hash, session.view];
    const hash = await writeAddress(currentAddress(page));
    if (before !== location.hash || view !== session.view) return;
    history.replaceState(null, "", hash.length <= LONGEST_ADDRESS ? hash : "#");
  }

  // Browsers limit how often the address may change, so steps are saved once they pause.
  on("step", () => {
    clearTimeout(timer);
    timer = setTimeout(save, 200);
  });
  on("view", save);
  on("mode-changed", () => {
    clearTimeout(timer);
    timer = setTimeout(save, 200);
  });
  addEventListener("hashchange", follow);

  // A link in the text leads to a step, and keeps the mode.
  byId("text").addEventListener("click", async (event) => {
    const link = /** @type {Element} */ (event.target).closest("a.step");
    if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState(null, "", link.hash);
    emit("following");
    emit("edit", false);
    const { example = "", step } = await readAddress(link.hash);
    if (document.body.dataset.mode === "try") emit("mode", "watch");
    scrollTo({ top: 0 });
    byId("player").focus({ preventScroll: true });
    await session.open(example, { step });
  });
  await follow();
}
