/**
 * Which part of a picture a stage shows. Lengths are in stage units unless they are called pixels.
 * @import {Mark} from "../types.js"
 * @typedef {{x: number, y: number, scale: number}} Sight The place at the centre, and pixels to a unit.
 * @typedef {{width: number, height: number}} Size
 */

/** The deepest zoom, the least scale at which a large picture is followed closely, and the pixels kept round a step. */
const [DEEPEST, LEAST_CLOSE, MARGIN] = [12, 0.85, 44];
/** The pixels kept between a step and a control. */
const CLEARANCE = 26;
/** Following does not crop a picture to enlarge it by less than this factor. */
const LEAST_GAIN = 1.15;

/** @type {(value: number, low: number, high: number) => number} Halfway between the bounds if they are reversed. */
export const clamped = (value, low, high) => (low > high ? (low + high) / 2 : Math.min(Math.max(value, low), high));

/**
 * The sight at a time from 0 to 1 on the way between two.
 * @param {Sight} from
 * @param {Sight} to
 * @param {number} t
 * @returns {Sight}
 */
export const between = (from, to, t) => ({
  x: from.x + (to.x - from.x) * t,
  y: from.y + (to.y - from.y) * t,
  scale: 1 / (1 / from.scale + (1 / to.scale - 1 / from.scale) * t),
});

/** @type {(a: Sight, b: Sight) => boolean} */
export const alike = (a, b) => a.x === b.x && a.y === b.y && a.scale === b.scale;

export class Camera {
  /** The canvas's width and height. */
  pixels = [0, 0];
  /** @type {Size} The stage's own size. */
  window = { width: 1, height: 1 };
  /** How much of the stage's width, about its middle, must be in sight. */
  breadth = Number.POSITIVE_INFINITY;
  /** @type {Mark | undefined} The size of a picture that is larger than the stage, and where its step happens. */
  extent;
  /** @type {Sight} */
  sight = { x: 0, y: 0, scale: 1 };
  /** False from the reader's own pan or zoom until they hand the camera back. */
  following = true;
  /** @type {number[][]} Left, top, right and bottom of the overview and of the buttons, in pixels, if it is cropped. */
  covered = [];

  /** @returns {Size} */
  get world() {
    return { width: this.extent?.width ?? this.window.width, height: this.extent?.height ?? this.window.height };
  }

  /** The scale at which marks have the size that they were drawn for. */
  get natural() {
    return this.extent ? Math.max(this.#fitting(this.window), LEAST_CLOSE) : this.whole.scale;
  }

  /** @returns {Sight} */
  get whole() {
    const { width, height } = this.world;
    const needed = this.extent ? width : Math.min(width, this.breadth);
    return { x: width / 2, y: height / 2, scale: this.#fitting({ width: needed, height }) };
  }

  /** Whether a part of the picture is out of sight. */
  get cropped() {
    return (Boolean(this.extent) || !this.following) && this.sight.scale > this.whole.scale * 1.001;
  }

  /** Left, bottom, right and top of what is in sight. */
  get box() {
    return this.boxOf(this.sight);
  }

  /** @param {Sight} sight */
  boxOf({ x, y, scale }) {
    const [across, up] = this.pixels.map((length) => length / 2 / scale);
    return [x - across, y - up, x + across, y + up];
  }

  /** @param {Size} size */
  #fitting({ width, height }) {
    return Math.min(Math.max(this.pixels[0], 1) / width, Math.max(this.pixels[1], 1) / height);
  }

  /** @param {number} scale */
  #allowed(scale) {
    return clamped(scale, this.whole.scale, DEEPEST * Math.max(this.natural, 1));
  }

  /**
   * The nearest sight that does not stray from the picture.
   * @param {Sight} sight
   * @param {boolean} [tight] Whether it must show as little as it can beside the picture. The reader may go further, so
   *   that the place on which they zoom in stays under their pointer.
   * @returns {Sight}
   */
  confined(sight, tight = false) {
    const [scale, { width, height }] = [this.#allowed(sight.scale), this.world];
    /** @type {(centre: number, length: number, pixels: number) => number} */
    const along = (centre, length, pixels) => {
      const free = tight ? length - pixels / scale : Math.min(pixels / this.whole.scale - pixels / scale, length);
      return clamped(centre, (length - free) / 2, (length + free) / 2);
    };
    return { x: along(sight.x, width, this.pixels[0]), y: along(sight.y, height, this.pixels[1]), scale };
  }

  /** Where the camera belongs now. While it follows, it stays put for as long as the step is in sight. */
  goal() {
    if (!this.following) return this.confined(this.sight);
    if (!this.extent?.focus.length) return this.whole;
    const { focus } = this.extent;
    const [[width, height], { x, y }] = [this.pixels, this.sight];
    const [overview = [width, height], tools = [width]] = this.covered;
    const beside = this.#framing(focus, Math.min(overview[0], tools[0]), height);
    const above = this.#framing(focus, tools[0], overview[1]);
    if (beside.scale !== above.scale) return beside.scale > above.scale ? beside : above;
    return Math.hypot(beside.x - x, beside.y - y) <= Math.hypot(above.x - x, above.y - y) ? beside : above;
  }

  /**
   * The sight that shows a step in the part of the canvas that is free of controls.
   * @param {number[]} focus
   * @param {number} across The free part's right side, in pixels.
   * @param {number} down Its lower side.
   * @returns {Sight}
   */
  #framing([left, bottom, right, top], across, down) {
    const [width, height] = this.pixels;
    const [east, south] = [width - across, height - down].map((taken) => Math.max(taken + CLEARANCE, MARGIN));
    const most = Math.min(
      Math.max(width - MARGIN - east, 1) / (right - left),
      Math.max(height - MARGIN - south, 1) / (top - bottom),
      this.natural,
    );
    const kept = most < this.natural && this.sight.scale <= most && this.sight.scale > 0.8 * most;
    const scale = this.#allowed(kept ? this.sight.scale : most);
    if (scale <= this.whole.scale * LEAST_GAIN) return this.whole;
    // The least and the greatest centre from which the step is in the free part.
    const xs = [right - (width / 2 - east) / scale, left + (width / 2 - MARGIN) / scale];
    const ys = [top - (height / 2 - MARGIN) / scale, bottom + (height / 2 - south) / scale];
    /** @type {(now: number, range: number[]) => number} */
    const centre = (now, [low, high]) => (low <= now && now <= high ? now : (low + high) / 2);
    const { x, y } = this.confined({ x: centre(this.sight.x, xs), y: centre(this.sight.y, ys), scale }, true);
    // To clear a control, the view may pass the picture's edge.
    return { x: across < width ? Math.max(x, xs[0]) : x, y: down < height ? Math.min(y, ys[1]) : y, scale };
  }

  /**
   * The sight after zooming about a pixel of the canvas, which stays over its place.
   * @param {number} factor
   * @param {number[]} about
   */
  zoomed(factor, about = this.pixels.map((length) => length / 2)) {
    const [[x, y], scale] = [this.toStage(about[0], about[1]), this.#allowed(this.sight.scale * factor)];
    const share = this.sight.scale / scale;
    return { x: x + (this.sight.x - x) * share, y: y + (this.sight.y - y) * share, scale };
  }

  /**
   * The sight after the picture has been pulled by so many pixels.
   * @param {number} right
   * @param {number} down
   */
  pulled(right, down) {
    const { x, y, scale } = this.sight;
    return { x: x - right / scale, y: y + down / scale, scale };
  }

  /**
   * @param {number} left
   * @param {number} top
   */
  toStage(left, top) {
    const { x, y, scale } = this.sight;
    return [x + (left - this.pixels[0] / 2) / scale, y - (top - this.pixels[1] / 2) / scale];
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  toPixels(x, y) {
    const { sight, pixels } = this;
    return [pixels[0] / 2 + (x - sight.x) * sight.scale, pixels[1] / 2 - (y - sight.y) * sight.scale];
  }
}
