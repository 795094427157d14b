/** Keeps the address and the page in step, in both directions. @import {Page} from "../lesson.js" */
import { LONGEST_ADDRESS, readAddress, writeAddress } from "../address.js";
import { emit, on } from "../bus.js";
import { config } from "../config.js";
import { defaultExample, placesOf } from "../places.js";

/**
 * @param {Page} page
 * @returns {import("../address.js").Address}
 */
export function currentAddress({ input, player }) {
  const { example, options } = input.shown;
  const own = config.examples.find((known) => known.name === example)?.options ?? {};
  const changed = Object.entries(options).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(own[key]));
  const { mode } = document.body.dataset;
  return {
    example,
    instance: input.view?.instance,
    options: Object.fromEntries(changed),
    step: player.step,
    at: player.trace.steps[player.step]?.name,
    mode,
    ...rangeAddress(player.trace.steps, player.first, player.last),
  };
}

/**
 * The parts of an address for a range of steps. An end that is the run's own is left open.
 * @param {import("../types.js").Step[]} steps
 * @param {number} from
 * @param {number} to
 * @returns {import("../address.js").Address}
 */
export function rangeAddress(steps, from, to) {
  return {
    ...(from > 0 && { from, "from-at": steps[from].name }),
    ...(to < steps.length - 1 && { to, "to-at": steps[to].name }),
  };
}

/** @param {Page} page */
export async function installLinks(page) {
  const { input, player } = page;
  let timer = 0;
  /** The address as last read or written. Any other is a new link, whose event is still on its way. */
  let known = "";

  async function follow() {
    clearTimeout(timer);
    const hash = location.hash;
    known = hash;
    try {
      const address = await readAddress(hash);
      if (hash !== location.hash) return;
      const { instance, options, mode } = address;
      const example = instance === undefined ? (address.example ?? defaultExample(address)) : "";
      const { place, range } = placesOf({ ...address, example });
      player.range = mode === "embed" ? range : [];
      emit("mode", mode ?? "watch");
      input.load(instance === undefined ? { example } : { text: instance }, { options, place });
    } catch (error) {
      input.load({ fault: /** @type {Error} */ (error).message });
    }
  }

  async function save() {
    // What could not be read stays in the address as it came, and so does a link that is still being solved.
    if (!input.view?.instance || input.loading) return;
    const [before, view] = [known, input.view];
    const hash = await writeAddress(currentAddress(page));
    if (before !== location.hash || view !== input.view) return;
    try {
      history.replaceState(null, "", hash.length <= LONGEST_ADDRESS ? hash : "#");
    } catch {
      // Firefox's limit is lower. The address must not go on naming the input before this one.
      history.replaceState(null, "", "#");
    }
    known = location.hash;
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
  await follow();
}
