/**
 * Marks as the columns of a figure's data sources. `upward_app/scene/shapes.py` does the same for files.
 * @import {Mark, Marks, Style} from "../types.js"
 * @import {Camera} from "./camera.js"
 * @typedef {Record<string, any[]>} Columns
 */
import { config } from "../config.js";
import { clamped } from "./camera.js";
import { segmentsInSight } from "./culling.js";
import { Names } from "./names.js";
import { cutBack, pointsOf } from "./polyline.js";

/** The data sources of `site/figure.py`, and their columns. */
const SOURCES = {
  fills: ["xs", "ys", "fill", "stroke", "width", "alpha"],
  lines: ["xs", "ys", "stroke", "width", "dash", "alpha"],
  heads: ["xs", "ys", "fill", "alpha"],
  nodes: ["x", "y", "size", "marker", "fill", "stroke", "width", "alpha", "angle"],
  texts: ["x", "y", "text", "colour", "size", "font", "style", "align", "halo", "alpha"],
};

const [MOST_ROWS, MOST_JOINED] = [100, 16];

/** Lines thin and thicken with the zoom only between these multiples of their natural width. */
const [THINNEST, THICKEST] = [0.45, 1.5];
/** Below this share of the natural scale, arrowheads and free text are left out. */
const FAR = 0.4;
/** In pixels, so that a step can be found from afar. */
const LEAST_RADIUS = /** @type {Record<string, number>} */ ({ current: 3.5, conflict: 3.5, left: 3, right: 3 });

const { styles, sans, serif, dashed } = config.theme;
const { proportions } = config;
const DEPTH = Object.fromEntries(Object.keys(styles).map((role, depth) => [role, depth]));

/** @param {number[]} points */
function split(points) {
  const [xs, ys] = [new Array(points.length / 2), new Array(points.length / 2)];
  for (let i = 0; i < xs.length; i++) {
    xs[i] = points[2 * i];
    ys[i] = points[2 * i + 1];
  }
  return [xs, ys];
}

/** The type size at which a node's or a box's label fits inside it. @param {Mark} mark */
function sizeInside({ kind, label, r, w, h }) {
  const count = [...label].length;
  if (kind === "node") {
    const across = (proportions.node_text_per_radius * r) / count;
    return Math.min(proportions.node_label, proportions.node_label_per_radius * r, across);
  }
  const across = (proportions.box_text_per_width * w) / count;
  return Math.min(proportions.box_label, proportions.box_label_per_height * h, across);
}

/**
 * Whether a node's or a box's label stands inside it, large enough to be read.
 * @param {Mark} mark
 * @param {Camera} camera
 */
export const readsInside = (mark, { sight, natural }) =>
  !mark.aside && sizeInside(mark) * sight.scale >= proportions.least_label * Math.min(natural, 1);

/**
 * @param {string} from
 * @param {string} to
 * @param {number} t
 */
function blend(from, to, t) {
  const a = Number.parseInt(from.slice(1, 7), 16);
  const b = Number.parseInt(to.slice(1, 7), 16);
  const channel = (/** @type {number} */ shift) =>
    Math.round(((a >> shift) & 255) * (1 - t) + ((b >> shift) & 255) * t) << shift;
  return `#${(channel(16) | channel(8) | channel(0)).toString(16).padStart(6, "0")}`;
}

class Painter {
  /** @type {Record<string, any[][]>} */
  rows = { areas: [], fills: [], lines: [], heads: [], nodes: [], texts: [] };

  /**
   * @param {Marks} marks
   * @param {Record<string, string>} palette
   * @param {number} scale Pixels to a stage unit.
   * @param {Camera} [camera]
   */
  constructor(marks, palette, scale, camera) {
    this.marks = marks;
    this.palette = palette;
    this.scale = scale;
    this.camera = camera;
    this.names = camera && new Names(camera);
    const natural = camera?.natural ?? scale;
    this.zoom = scale / natural;
    /** Pixels to a unit of a line's width. */
    this.pen = clamped(scale, THINNEST * natural, THICKEST * Math.max(natural, 1));
    /** Lines are bolder for the back of a hall. */
    this.weight = document.body.dataset.mode === "present" ? 1.45 : 1;
  }

  /**
   * @param {Mark} mark
   * @param {"stroke" | "outline" | "fill" | "label" | "wash" | "ink"} part
   */
  colour(mark, part) {
    const now = this.palette[styles[mark.role][part]];
    return mark.was && mark.was !== mark.role ? blend(this.palette[styles[mark.was][part]], now, mark.mix) : now;
  }

  /** @param {Mark} mark */
  paint(mark) {
    const [style, alpha] = [styles[mark.role], mark.alpha ?? 1];
    if (mark.kind === "node") this.node(mark, style, alpha);
    else if (mark.kind === "edge" || mark.kind === "line") this.line(mark, style, alpha);
    else if (mark.kind === "box") this.box(mark, style, alpha);
    else if (mark.kind === "mesh") this.mesh(mark, alpha);
    else if (mark.kind === "area") {
      this.rows.areas.push([...split(mark.points), this.colour(mark, "wash"), null, 0, alpha]);
    } else if (this.zoom >= FAR) this.fixedText(mark, this.colour(mark, "ink"));
  }

  /**
   * @param {Mark} mark
   * @param {number} alpha
   */
  mesh(mark, alpha) {
    const points = this.camera?.cropped ? segmentsInSight(mark.points, this.camera.box) : mark.points;
    const broken = split(points).map((axis) => axis.flatMap((v, i) => (i % 2 ? [v, Number.NaN] : v)));
    // From afar a grid would be one grey patch.
    const faded = mark.role === "guide" ? alpha * clamped(this.zoom / FAR, 0.15, 1) : alpha;
    this.rows.lines.push([...broken, this.colour(mark, "stroke"), proportions.mesh_width * this.pen, [], faded]);
  }

  /**
   * @param {Mark} mark
   * @param {Style} style
   * @param {number} alpha
   */
  line(mark, style, alpha) {
    let points = pointsOf(mark, this.marks);
    if (!points || points.length < 4) return;
    let size = 1;
    if (mark.kind === "edge") {
      const [tail, head] = [mark.tail, mark.head].map((id) => this.marks.get(id)?.r);
      size = Math.min(Math.max(Math.max(tail, head) / proportions.full_edge_radius, proportions.least_edge_scale), 1);
      points = cutBack(points, head + proportions.gap_before_head);
    }
    const [width, colour] = [style.width * size * this.weight, this.colour(mark, "stroke")];
    if (mark.arrow && this.zoom >= FAR) {
      const [x, y] = points.slice(-2);
      points = cutBack(points, ((proportions.arrow_length * size + width) * this.pen) / this.scale);
      const [bx, by] = points.slice(-2);
      const [dx, dy] = [(by - y) * proportions.wing_per_length, (x - bx) * proportions.wing_per_length];
      this.rows.heads.push([[x, bx + dx, bx - dx], [y, by + dy, by - dy], colour, alpha]);
    }
    const dash = (mark.dashed ? dashed : style.dash).map((length) => Math.ceil(length * this.pen));
    this.rows.lines.push([...split(points), colour, width * this.pen, dash, alpha]);
  }

  /**
   * @param {Mark} mark
   * @param {Style} style
   * @param {number} alpha
   */
  box(mark, style, alpha) {
    const { x, y, w, h } = mark;
    const [xs, ys] = [[-1, 1, 1, -1].map((i) => x + (i * w) / 2), [-1, -1, 1, 1].map((j) => y + (j * h) / 2)];
    const rim = Math.min(
      style.rim * proportions.box_rim_per_node_rim * this.pen,
      w * proportions.box_rim_per_width * this.scale,
    );
    this.rows.fills.push([xs, ys, this.colour(mark, "fill"), this.colour(mark, "outline"), rim, alpha]);
    if (mark.label) this.label(mark, mark.italic);
  }

  /**
   * @param {Mark} mark
   * @param {Style} style
   * @param {number} alpha
   */
  node(mark, style, alpha) {
    const { x, y } = mark;
    const r = Math.max(mark.r * this.scale, this.zoom < 1 ? (LEAST_RADIUS[mark.role] ?? 1.5) : 0);
    const [fill, outline] = [this.colour(mark, "fill"), this.colour(mark, "outline")];
    const rim = Math.min(style.rim * this.weight * this.pen, r * proportions.node_rim_per_radius);
    // Bokeh's diamond is narrow, so ours is its square, turned.
    const side = (mark.shape === "diamond" ? Math.SQRT2 : 2) * r;
    const marker = mark.shape === "circle" ? "circle" : "square";
    this.rows.nodes.push([x, y, side, marker, fill, outline, rim, alpha, mark.shape === "diamond" ? Math.PI / 4 : 0]);
    this.names?.avoided.push(mark);
    if (mark.label) this.label(mark, true);
  }

  /**
   * Write the label of a node or a box: inside if it can be read there, and else, if it is a name, beside it.
   * @param {Mark} mark
   * @param {boolean} italic Whether it is a name.
   */
  label(mark, italic) {
    const { x, y, label: text, aside, alpha } = mark;
    if (this.camera ? readsInside(mark, this.camera) || (!italic && this.zoom >= 1) : !aside) {
      this.fixedText({ x, y, text, italic, alpha, size: sizeInside(mark) }, this.colour(mark, "label"));
    } else if (!this.names) this.name(mark, x + aside[0], y + aside[1], 1);
    else if (italic) this.names.request(mark);
    if (mark.kind === "box") this.names?.avoided.push(mark);
  }

  /**
   * @param {Mark} mark
   * @param {number} x
   * @param {number} y
   * @param {number} share Of the size that it would have if it grew with the picture.
   */
  name(mark, x, y, share) {
    const text = { x, y, text: mark.label, size: proportions.label_aside * share, alpha: mark.alpha };
    this.text({ ...text, italic: true, halo: true }, this.colour(mark, "ink"));
  }

  /**
   * @param {Record<string, any>} text
   * @param {string} colour
   */
  fixedText(text, colour) {
    this.names?.reserved.push(text);
    this.text(text, colour);
  }

  /**
   * @param {Record<string, any>} text
   * @param {string} colour
   */
  text({ x, y, text, size, italic, bold, halo, align = "center", alpha = 1 }, colour) {
    const look = [bold && "bold", italic && "italic"].filter(Boolean).join(" ") || "normal";
    const pixels = `${(size * this.scale).toFixed(1)}px`;
    const behind = halo ? this.palette.paper : null;
    this.rows.texts.push([x, y, text, colour, pixels, italic ? serif : sans, look, align, behind, alpha]);
  }
}

/**
 * Join neighbouring rows that look alike into one, with gaps. Bokeh's work is mostly per row.
 * @param {any[][]} rows Each starts with its xs and ys.
 */
function joined(rows) {
  if (rows.length <= MOST_ROWS) return rows;
  /** @type {any[][]} */
  const result = [];
  let [look, count] = ["", 0];
  for (const row of rows) {
    const [own, last] = [row.slice(2).join(), result.at(-1)];
    if (last && own === look && count++ < MOST_JOINED)
      for (const axis of [0, 1]) last[axis].push(Number.NaN, ...row[axis]);
    else {
      result.push(row);
      [look, count] = [own, 1];
    }
  }
  return result;
}

/**
 * @param {Marks} marks
 * @param {Record<string, string>} palette
 * @param {number} scale
 * @param {Camera} [camera] Of a stage that zooms.
 * @param {Mark[]} [shown] The marks to paint, if not all.
 * @returns {Record<string, Columns>}
 */
export function columns(marks, palette, scale, camera, shown = [...marks.values()]) {
  const painter = new Painter(marks, palette, scale, camera);
  const drawn = shown.filter((mark) => mark.role);
  for (const mark of drawn.sort((a, b) => DEPTH[a.role] - DEPTH[b.role])) painter.paint(mark);
  const { rows, names } = painter;
  if (names) for (const { mark, x, y } of names.placed()) painter.name(mark, x, y, names.type / scale);
  rows.fills = rows.areas.concat(rows.fills);
  [rows.lines, rows.heads] = [rows.lines, rows.heads].map(joined);
  return Object.fromEntries(
    Object.entries(SOURCES).map(([source, names]) => [
      source,
      Object.fromEntries(names.map((name, i) => [name, rows[source].map((row) => row[i])])),
    ]),
  );
}
