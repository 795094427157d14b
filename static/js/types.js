/**
 * The data that Python sends. `upward_app/scene/trace.py` and `engine/views.py` write it.
 *
 * @typedef {{kind: "peek" | "jump" | "rerun" | "pick" | "answer" | "choose" | "drag", value: any, label: string}} Action
 * @typedef {{kind: string, role: string, action?: Action | null, [field: string]: any}} Mark
 * @typedef {Map<string, Mark>} Marks
 * @typedef {Record<string, Marks>} Scene Marks by layer: "0", "1", … for the stages, and "table".
 * @typedef {Record<string, Record<string, Partial<Mark> | null>>} Changes
 * @typedef {{label: string, right: boolean, why: string, on: [string, string, number] | null}} Answer
 * @typedef {{prompt: string, answers: Answer[], changes: Changes}} Question
 * @typedef {{phase: string, line: string, caption: string, changes: Changes, name?: string, anchor?: string,
 *   question?: Question}} Step
 * @typedef {{step?: number, name?: string, anchor?: string, renamed?: string, phase?: string, last?: boolean}} Place
 *   A step, by its name or anchor; failing that, by the name that it has been given since; or by its phase and number.
 * @typedef {{example: string, options: Options[], steps: string[], moved: Record<string, string>}} ReleasedRun
 * @typedef {{caption: string, cleared: Record<string, string[]>, faded: Record<string, string[]>,
 *   changes: Changes}} Peek
 * @typedef {{width: number, height: number, [extra: string]: any}} StageSize
 * @typedef {{stages: StageSize[], steps: Step[], peeks: Peek[]}} Trace
 * @typedef {{json: string, headline: string, checks: {claim: string, passed: boolean, verified: boolean}[],
 *   changes?: {about: string, note: string, legend: Record<string, string>}}} Result
 * @typedef {{label: string, edit: Edit}} Offer
 * @typedef {Record<string, any>} Options
 *
 * @typedef {object} View Everything shown for one input.
 * @property {Trace} trace
 * @property {string} [instance] JSON text. It is never parsed here, as that would round its numbers.
 * @property {string} [text] The instance for the text box.
 * @property {string} [summary]
 * @property {string[]} [notices]
 * @property {Result} [result]
 * @property {{code: string, message: string, witness?: string, headline?: string}} [error] A search that had to stop
 *   states its bounds in `headline`.
 * @property {Offer[]} [offers]
 *
 * @typedef {object} Input One state of the page's input.
 * @property {string} [instance] JSON text. An empty drawing has none.
 * @property {string} text The instance for the text box.
 * @property {string} example The name of the example that it is, or "".
 * @property {Options} options
 * @property {string} [previous] The instance that it replaced, from which an offer may take a graph or points.
 * @property {string} [drawing] The graph editor's drawing, as text that only Python reads.
 * @property {Picture} [picture]
 * @property {View} [view]
 *
 * @typedef {object} Picture What the graph editor shows. `engine/editor/picture.py` writes it.
 * @property {Trace} trace
 * @property {"empty" | "refused" | "unclear" | "fine"} state
 * @property {Offer[]} offers
 * @property {string} facts The list's items, as HTML.
 * @property {Record<string, {name: string, order: string}>} vertices By their handles. `order` is HTML.
 *
 * @typedef {object} Edit One of `engine/edits.py` or `engine/editor/operations.py`; or "undo", "redo", "revert" or
 *   "options", which need no Python.
 * @property {string} name
 * @property {string} [burst] Edits of one burst replace each other, and are undone together.
 * @property {number} [pause] How many milliseconds it waits to be replaced, unless another edit is behind it.
 * @property {boolean} [offered] Whether it comes from an offer.
 * @property {number} [width] For a new drawing, if the edit was made while the graph editor was open.
 * @property {string[]} [of] The handles of the vertices that it is about.
 * @property {string} [id] The handle for a new vertex.
 * @property {string} [to] A vertex's new name.
 * @property {number[]} [at] A place on the stage.
 * @property {number} [index] The point that it is about.
 * @property {object} [window] The part of the plane that the points' stage showed.
 * @property {boolean} [live] Whether a point is still being dragged.
 * @property {string} [text]
 * @property {string} [drawing]
 * @property {Options} [options]
 *
 * @typedef {{stroke: string, width: number, dash: number[], outline: string, rim: number, fill: string,
 *   label: string, wash: string, ink: string}} Style
 * @typedef {{styles: Record<string, Style>, light: Record<string, string>, dark: Record<string, string>,
 *   sans: string, serif: string, dashed: number[]}} Theme
 *
 * @typedef {{name: string, values: [string, unknown][], default: unknown}} Control An option, with labelled values.
 *
 * @typedef {object} Config What the build wrote into the page.
 * @property {string} slug
 * @property {string} title
 * @property {{name: string, title: string, options: Options}[]} examples
 * @property {Record<string, string>} phases Labels by key.
 * @property {Record<string, Partial<Mark>>} defaults Fields by kind of mark.
 * @property {{default: string | null, runs: ReleasedRun[]}} released See `upward_app/site/released.py`.
 * @property {string[]} modes Those that have a button.
 * @property {Control[]} controls
 * @property {Theme} theme
 * @property {string} bokeh Where BokehJS is, in a page that loads it only when needed.
 * @property {Record<string, number>} proportions The fields of `upward_app/scene/proportions.py`.
 */

export {};
