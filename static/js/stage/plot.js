/**
 * Handing columns to a stage's Bokeh plot, without the work that Bokeh does for tools that a stage does not have.
 * This replaces methods of the pinned BokehJS's views, so run `benchmarks/stepping.py` when the pin changes.
 * @import {Columns} from "./shapes.js"
 */

/** Bokeh prepares each glyph four more times, in case that some of its rows are selected or left out. */
const SPARE_GLYPHS = ["decimated_glyph", "selection_glyph", "nonselection_glyph", "muted_glyph"];
const MOST_BOXES = 5000;
/** @type {Record<string, number>} */
const ANCHORS = { left: 0, center: 0.5, right: 1 };

const nothing = () => {};
/** @type {WeakSet<object>} */
const streamlined = new WeakSet();
const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
/** @type {Map<string, number[]>} By font and text. */
const boxes = new Map();

/**
 * Paint the texts in one pass. Bokeh would build a box for each, measure it three times, and save and set the whole pen.
 * @param {CanvasRenderingContext2D} pen
 * @param {any} glyph The view of the texts, which knows their places in pixels.
 * @param {Columns} data
 */
function paintTexts(pen, { sx, sy }, { text, colour, size, font, style, align, halo, alpha }) {
  Object.assign(pen, { textAlign: "left", textBaseline: "alphabetic" });
  let current = "";
  for (let i = 0; i < Math.min(text.length, sx.length); i++) {
    const face = `${style[i]} ${size[i]} ${font[i]}`;
    if (face !== current) pen.font = current = face;
    const pixels = Number.parseFloat(size[i]);
    const [width, ascent, height] = measured(style[i], font[i], text[i]).map((share) => share * pixels);
    const [left, top] = [sx[i] - width * ANCHORS[align[i]], sy[i] - height / 2];
    if (halo[i]) {
      Object.assign(pen, { globalAlpha: 0.8 * alpha[i], fillStyle: halo[i] });
      pen.beginPath();
      pen.roundRect(left, top, width, height, 4);
      pen.fill();
    }
    Object.assign(pen, { globalAlpha: alpha[i], fillStyle: colour[i] });
    pen.fillText(text[i], left, top + ascent);
  }
}

/**
 * A text's width, ascent and height, as multiples of its size, which changes in every frame of a zoom.
 * As in Bokeh, a number is as high as a capital.
 * @param {string} style
 * @param {string} font
 * @param {string} text
 */
function measured(style, font, text) {
  const face = `${style} 100px ${font}`;
  let box = boxes.get(`${face} ${text}`);
  if (!box) {
    ruler.font = face;
    const { width, fontBoundingBoxAscent: above, fontBoundingBoxDescent: below } = ruler.measureText(text);
    const capital = /^[\d,.+\-−e]*$/.test(text) ? ruler.measureText("M").actualBoundingBoxAscent : 0;
    box = [width, capital || above, capital || above + below].map((pixels) => pixels / 100);
    if (boxes.size > MOST_BOXES) boxes.clear();
    boxes.set(`${face} ${text}`, box);
  }
  return box;
}

/** @param {any} renderer The view of one data source. */
function streamlineRenderer(renderer) {
  const { glyph, update_data: update } = renderer;
  for (const name of SPARE_GLYPHS) {
    Object.assign(renderer[name] ?? {}, {
      set_data: nothing,
      set_visuals: nothing,
      after_visuals: nothing,
      map_data: nothing,
    });
  }
  // The stage has left out what is not in sight. Bokeh's own mask needs an index, and prepares the glyph anew.
  glyph.index_data = nothing;
  glyph.mask_data = renderer._update_masked_indices = () => renderer.all_indices;
  // The stage filters nothing, so the rows to draw change only with their number.
  const { view, data_source: source } = renderer.model;
  const filtering = renderer.cds_view;
  const filter = filtering.compute_indices.bind(filtering);
  filtering.compute_indices = () => view.indices.size === source.get_length() || filter();
  // A new number of rows is announced twice.
  let due = false;
  renderer.update_data = async () => {
    if (due) return;
    due = true;
    await null;
    due = false;
    await update.call(renderer);
  };
  // It would rewrite a style sheet at each painting, for an element that shows nothing.
  renderer.update_position = nothing;
  if (renderer.model.name !== "texts") return;
  Object.assign(glyph, { _set_lazy_data: nothing, set_visuals: nothing, after_visuals: nothing });
  glyph.paint = (/** @type {CanvasRenderingContext2D} */ pen) =>
    paintTexts(pen, glyph, renderer.model.data_source.data);
}

/** @param {any} figure */
function streamline(figure) {
  if (streamlined.has(figure)) return;
  const view = /** @type {any} */ (globalThis).Bokeh.index.find_one(figure);
  if (!view || !figure.renderers.every((/** @type {any} */ model) => view.renderer_views.get(model)?.glyph)) return;
  streamlined.add(figure);
  const renderers = figure.renderers.map((/** @type {any} */ model) => view.renderer_views.get(model));
  for (const renderer of renderers) streamlineRenderer(renderer);
  // No background, outline, title or clipping. Bokeh's own clearing misses half a pixel along two sides.
  view._paint_primary = (/** @type {CanvasRenderingContext2D} */ pen) => {
    pen.clearRect(-1, -1, view.bbox.width + 2, view.bbox.height + 2);
    for (const renderer of renderers) renderer.paint(pen);
    for (const other of view.computed_renderer_views) other.mark_finished();
  };
  // Nothing lies over the marks, so the browser need not blend in a second canvas.
  view.canvas_view.overlays.el.style.display = "none";
}

/** @type {(a: any, b: any) => boolean} Of values, or lists of them to any depth. */
const equal = (a, b) =>
  Array.isArray(a) ? a.length === b?.length && a.every((value, i) => equal(value, b[i])) : Object.is(a, b);

/**
 * Give new columns to those of a plot's data sources for which they differ from the old.
 * @param {any} figure The plot of `site/figure.py`.
 * @param {Record<string, Columns>} columns By the name of their data source.
 */
export function feed(figure, columns) {
  streamline(figure);
  for (const { name, data_source: source } of figure.renderers) {
    if (Object.entries(columns[name]).every(([key, column]) => equal(column, source.data[key]))) continue;
    // In place, since assigning `data` makes Bokeh compare the columns and search them for models.
    Object.assign(source.data, columns[name]);
    source.change.emit();
  }
}
