/**
 * Finding room for names beside their marks, at the present zoom. A name that finds none is left out.
 * `upward_app/scene/names.py` does this for files, where none may be left out.
 * @import {Camera} from "./camera.js"
 * @import {Mark} from "../types.js"
 * @typedef {number[]} Patch Left, top, right and bottom, in pixels.
 */
import { config } from "../config.js";

const [CELL, MOST_NAMES, GAP] = [40, 120, 3];
/** To the right, to the left, above and below, and at the corners. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];
/** The roles whose names come first, and may cover other marks. */
export const URGENT = ["conflict", "current", "left", "right", "source"];

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
/** @type {Map<string, number>} */
const widths = new Map();

/**
 * The width of a text, as a multiple of its size.
 * @param {string} text
 * @param {boolean} italic
 */
export function widthOf(text, italic, bold = false) {
  const key = `${+italic}${+bold}${text}`;
  let width = widths.get(key);
  if (width === undefined) {
    ruler.font = `${bold ? "bold " : ""}${italic ? `italic 100px ${config.theme.serif}` : `100px ${config.theme.sans}`}`;
    width = ruler.measureText(text).width / 100;
    widths.set(key, width);
  }
  return width;
}

/** @type {(x: number, y: number, across: number, up: number) => Patch} */
const patch = (x, y, across, up) => [x - across, y - up, x + across, y + up];

/** Patches of the canvas that are taken. */
class Taken {
  /** @type {Map<number, Patch[]>} */
  #cells = new Map();

  /** @param {number[]} pixels The canvas's size. */
  constructor(pixels) {
    this.pixels = pixels;
  }

  /** @param {Patch} patch */
  #keys([left, top, right, bottom]) {
    const keys = [];
    for (let i = Math.floor(Math.max(left, 0) / CELL); i <= Math.min(right, this.pixels[0]) / CELL; i++) {
      for (let j = Math.floor(Math.max(top, 0) / CELL); j <= Math.min(bottom, this.pixels[1]) / CELL; j++)
        keys.push(i * 1024 + j);
    }
    return keys;
  }

  /** @param {Patch} patch */
  add(patch) {
    for (const key of this.#keys(patch)) this.#cells.get(key)?.push(patch) ?? this.#cells.set(key, [patch]);
  }

  /** @param {Patch} a */
  meets(a) {
    const overlaps = (/** @type {Patch} */ b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
    return this.#keys(a).some((key) => this.#cells.get(key)?.some(overlaps));
  }
}

export class Names {
  /** @type {Mark[]} */
  #waiting = [];
  /** @type {Mark[]} The nodes and boxes to keep names off. */
  avoided = [];
  /** @type {Record<string, any>[]} The texts that have their own place. */
  reserved = [];

  /** @param {Camera} camera */
  constructor(camera) {
    this.camera = camera;
    const { natural, sight } = camera;
    /** Pixels to a unit of type. A name does not shrink with the picture, and grows only a little with it. */
    this.type = Math.min(Math.max(sight.scale, 0.92 * natural), 1.15 * Math.max(natural, 1));
    this.texts = new Taken(camera.pixels);
    this.marks = new Taken(camera.pixels);
    if (camera.cropped) for (const control of camera.covered) this.marks.add(control);
  }

  /** Half the width and height of a node or a box, in pixels. @param {Mark} mark */
  #reach({ r, w, h }) {
    return [r ?? w / 2, r ?? h / 2].map((length) => length * this.camera.sight.scale);
  }

  /** @param {Mark} mark */
  #avoid(mark) {
    const [[x, y], [across, up]] = [this.camera.toPixels(mark.x, mark.y), this.#reach(mark)];
    this.marks.add(patch(x, y, 0.85 * across, 0.85 * up));
  }

  /** @param {Record<string, any>} text */
  #reserve({ x, y, text, size, italic = false, bold = false, align }) {
    const [[left, top], height] = [this.camera.toPixels(x, y), size * this.camera.sight.scale];
    const half = (widthOf(text, italic, bold) * height) / 2;
    this.texts.add(patch(left + (align === "left" ? half : align === "right" ? -half : 0), top, half, 0.42 * height));
  }

  /** Ask for room for the label of a node or a box. @param {Mark} mark */
  request(mark) {
    this.#waiting.push(mark);
  }

  /** The names that have room, each with its centre in stage units. */
  *placed() {
    if (!this.#waiting.length) return;
    for (const mark of this.avoided) this.#avoid(mark);
    for (const text of this.reserved) this.#reserve(text);
    const rank = (/** @type {Mark} */ { role }) => (URGENT.includes(role) ? URGENT.indexOf(role) : URGENT.length);
    const size = config.proportions.label_aside * this.type;
    // Seen from afar, names keep further apart, so that the picture shows between them.
    const air = this.camera.sight.scale < 0.6 * this.type ? 0.5 * size : 0;
    let count = 0;
    for (const mark of this.#waiting.sort((a, b) => rank(a) - rank(b))) {
      const [across, up] = [(widthOf(mark.label, true) * size) / 2, 0.45 * size];
      const spot = this.#room(mark, across, up, rank(mark) < URGENT.length ? 0 : air);
      if (!spot) continue;
      this.texts.add(patch(spot[0], spot[1], across + GAP, up));
      const [x, y] = this.camera.toStage(spot[0], spot[1]);
      yield { mark, x, y };
      if (++count === MOST_NAMES) return;
    }
  }

  /**
   * @param {Mark} mark
   * @param {number} across Half the name's width.
   * @param {number} up Half its height.
   * @param {number} air
   */
  #room(mark, across, up, air) {
    const { camera, type } = this;
    const [[x, y], [wide, high], { scale }] = [camera.toPixels(mark.x, mark.y), this.#reach(mark), camera.sight];
    const spots = SIDES.map(([i, j]) => {
      const slant = i && j ? 0.7 : 1;
      return [x + i * ((wide + GAP) * slant + across), y + j * ((high + GAP) * slant + up)];
    });
    /** @param {number[]} spot */
    const legible = ([left, top]) =>
      left > across - 1 &&
      top > up - 1 &&
      left < camera.pixels[0] - across + 1 &&
      top < camera.pixels[1] - up + 1 &&
      !this.texts.meets(patch(left, top, across + air, up + air));
    if (mark.aside) {
      // Python chose this side, with the edges in mind.
      const far = Math.hypot(mark.aside[0], mark.aside[1]) || 1;
      const stretch = (mark.r * scale + (far - mark.r) * type) / far;
      spots.unshift([x + mark.aside[0] * stretch, y - mark.aside[1] * stretch]);
      if (scale >= type * 0.999 && legible(spots[0])) return spots[0];
    }
    const clear = spots.find((spot) => legible(spot) && !this.marks.meets(patch(spot[0], spot[1], across, up)));
    return clear ?? (URGENT.includes(mark.role) || !air ? spots.find(legible) : undefined);
  }
}
