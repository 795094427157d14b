/**
 * Panel loads a component from one string, so the build puts this file in front of each in place of its import.
 * @typedef {{model: any, el: HTMLElement}} Context
 */

/**
 * Tell the page what the user asked for. See `bus.js`.
 * @param {string} name
 * @param {unknown} [detail]
 */
export function send(name, detail) {
  document.dispatchEvent(new CustomEvent(`upward:${name}`, { detail }));
}

/**
 * Fill a component with its fixed HTML. A click on `data-send` sends that event, with `data-value`.
 * @param {HTMLElement} el
 * @param {string} html
 * @returns {(selector: string) => any} Finds a part.
 */
export function fill(el, html) {
  el.innerHTML = html;
  el.addEventListener("click", ({ target }) => {
    const sender = /** @type {Element} */ (target).closest("[data-send]");
    if (sender instanceof HTMLElement) send(sender.dataset.send ?? "", sender.dataset.value);
  });
  return (selector) => el.querySelector(selector);
}

/**
 * Run a function now, and whenever one of these parameters changes.
 * @param {any} model
 * @param {string[]} parameters
 * @param {() => void} show
 */
export function watch(model, parameters, show) {
  for (const parameter of parameters) model.on(parameter, show);
  show();
}
