/** @type {import("./types.js").Config} */
export const config = JSON.parse(document.getElementById("config")?.textContent ?? "{}");

/**
 * The address of a file that was built together with this script.
 * @param {string} path
 */
export const asset = (path) => new URL(`../${path}`, import.meta.url).href;
