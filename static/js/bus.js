/** Named events between the parts of the page. Panel components send the same DOM event from their shadow roots. */

/**
 * @param {string} name
 * @param {any} [detail]
 */
export function emit(name, detail) {
  document.dispatchEvent(new CustomEvent(`upward:${name}`, { detail }));
}

/**
 * @param {string} name
 * @param {(detail: any) => void} listener
 */
export function on(name, listener) {
  document.addEventListener(`upward:${name}`, (event) => listener(/** @type {CustomEvent} */ (event).detail));
}
