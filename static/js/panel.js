/** The Bokeh models behind the Panel components and figures that the template embeds. */

/** @returns {any} */
const bokehDocument = () => /** @type {any} */ (globalThis).Bokeh?.documents[0];

/** Wait until Bokeh has rendered the page's roots. */
export async function rendered() {
  while (!bokehDocument()?.is_idle) await new Promise((resume) => setTimeout(resume, 10));
}

/**
 * @param {string} name
 * @returns {any}
 */
export const model = (name) => bokehDocument().get_model_by_name(name);

/**
 * The parameters of the component that is embedded in an element.
 * @param {string} id
 * @returns {any}
 */
export function component(id) {
  const root = document.querySelector(`#${id} > [data-root-id]`)?.getAttribute("data-root-id");
  return bokehDocument().get_model_by_id(root).data;
}

/**
 * @param {string} id
 * @param {Record<string, unknown>} parameters
 */
export const update = (id, parameters) => component(id).setv(parameters);
