/**
 * One Bokeh figure, showing marks.
 * @import {Marks, StageSize} from "../types.js"
 * @import {Sight} from "./camera.js"
 */
import { config } from "../config.js";
import { setHtml } from "../dom.js";
import { isDark } from "../theme.js";
import { alike, between, Camera } from "./camera.js";
import { breadthOf, inSight, partsInSight } from "./culling.js";
import { Hotspots } from "./hotspots.js";
import { feed } from "./plot.js";
import { columns } from "./shapes.js";
import { tween } from "./tween.js";

const [MOST_TWEENED, CAMERA_GLIDE] = [700, 200];
/** So small a share of a glide is not drawn, which leaves its first frame to the caption and the table. */
const UNSEEN = 0.01;
/** A stage that would be shown below this scale, as a wide one on a phone, gives up its empty sides. */
const CRAMPED = 0.5;
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

/** @type {(a: Marks, b: Marks) => boolean} */
const sameMarks = (a, b) => a.size === b.size && [...a.keys()].every((id) => a.get(id) === b.get(id));

/** Sends "sight" when its camera has moved or changed hands, and "marks" when it has new ones. */
export class Stage extends EventTarget {
  /** @type {StageSize} */
  size = { width: 1, height: 1 };
  camera = new Camera();
  /** Whether the reader can zoom. Only then may a name move or wait for room. */
  zoomable = false;
  /** @type {Marks} The marks of the step, which the picture may still be gliding toward. */
  marks = new Map();
  /** @type {Marks} */
  #drawn = new Map();
  /** @type {Sight | undefined} */
  #drawnFor;
  #inSight = 0;
  #frame = 0;
  #fitted = false;

  /** @type {any} The Bokeh plot. Until there is one, the stage has only its buttons. */
  figure = null;

  /**
   * @param {HTMLElement} element Holds a title and then a `.canvas`.
   * @param {number} index The stage's number in a trace.
   */
  constructor(element, index) {
    super();
    this.index = index;
    this.element = element;
    this.canvas = /** @type {HTMLElement} */ (element.querySelector(".canvas"));
    this.hotspots = new Hotspots(this);
    new ResizeObserver(() => this.#fit() && this.#glide(0)).observe(this.canvas);
  }

  /** Pixels to a stage unit. */
  get scale() {
    return this.camera.sight.scale;
  }

  /** @param {any} figure The plot of `site/figure.py` that lies in the canvas. */
  attach(figure) {
    this.figure = figure;
    this.#fitted = false;
    if (this.#fit()) this.redraw();
  }

  /**
   * Take a size for a new trace, or with none, hide.
   * @param {StageSize | undefined} size
   */
  prepare(size) {
    this.element.hidden = !size;
    if (!size) return this.show(new Map(), 0);
    if (size.width !== this.size.width) this.camera.following = true;
    this.size = this.camera.window = size;
    this.element.style.setProperty("--width", String(size.width));
    this.element.style.setProperty("--height", String(size.height));
    this.#fitted = false;
  }

  /** Adapt the camera to the size of the canvas. Says whether anything changed. */
  #fit() {
    const { camera } = this;
    const pixels = [this.canvas.clientWidth, this.canvas.clientHeight];
    if (pixels.includes(0) || (this.#fitted && pixels.join() === camera.pixels.join())) return false;
    const before = camera.natural;
    const resized = !camera.pixels.includes(0);
    camera.pixels = pixels;
    if (resized) camera.sight = { ...camera.sight, scale: this.scale * (camera.natural / before) };
    this.#fitted = true;
    this.#trimSides();
    this.#aim(camera.goal());
    return true;
  }

  #trimSides() {
    const { camera, size } = this;
    const edited = size.points || document.body.classList.contains("sketching");
    const cramped = this.zoomable && camera.pixels[0] < CRAMPED * size.width && !edited && !camera.extent;
    const needed = cramped ? breadthOf(this.marks, size.width / 2) : Number.POSITIVE_INFINITY;
    // The view keeps still while small marks come and go at the sides.
    if (needed > camera.breadth || needed < 0.8 * camera.breadth) camera.breadth = needed;
  }

  /** @param {Sight} sight */
  #aim(sight, passing = false) {
    this.camera.sight = sight;
    const [left, bottom, right, top] = this.camera.box;
    this.figure?.x_range.setv({ start: left, end: right });
    this.figure?.y_range.setv({ start: bottom, end: top });
    this.hotspots.place(passing);
    this.dispatchEvent(new Event("sight"));
  }

  /**
   * From pixels within the canvas to stage units.
   * @param {number} left
   * @param {number} top
   */
  toStage(left, top) {
    return this.camera.toStage(left, top);
  }

  /**
   * From stage units to pixels within the canvas.
   * @param {number} x
   * @param {number} y
   */
  toPixels(x, y) {
    return this.camera.toPixels(x, y);
  }

  /**
   * Move the camera for the reader, which stops it from following the steps.
   * @param {Sight} sight
   */
  steer(sight) {
    const { camera } = this;
    const next = camera.confined(sight);
    if (alike(next, camera.sight)) return;
    camera.following = !camera.extent && next.scale <= camera.whole.scale * 1.001;
    this.#aim(camera.following ? camera.whole : next);
    // A pointer reports more often than the screen is painted.
    cancelAnimationFrame(this.#frame);
    this.element.toggleAttribute("data-moving", true);
    this.#frame = requestAnimationFrame(() => this.#glide(0));
  }

  /** Hand the camera back to the steps. */
  follow() {
    this.camera.following = true;
    this.dispatchEvent(new Event("sight"));
    this.#glide(CAMERA_GLIDE);
  }

  /**
   * @param {Marks} marks
   * @param {number} duration Of the glide, in milliseconds.
   * @param {Marks} [active] The marks that get buttons. During a peek they are not the ones shown.
   * @param {boolean} [held] Whether the camera must stay where it is, since the reader points at the stage.
   */
  show(marks, duration, active = marks, held = false) {
    const same = sameMarks(marks, this.marks);
    this.marks = marks;
    if (!held) this.camera.extent = marks.get("extent");
    const refitted = !this.#fitted && this.#fit();
    if (!held && !refitted) this.#trimSides();
    this.hotspots.show(active);
    if (same && !refitted) return;
    setHtml(/** @type {HTMLElement} */ (this.canvas.previousElementSibling), marks.get("heading")?.title ?? "");
    this.dispatchEvent(new Event("marks"));
    this.#glide(duration);
  }

  /** Bring the picture to the step's marks, and the camera to where it belongs. @param {number} duration */
  #glide(duration) {
    const { camera, marks } = this;
    cancelAnimationFrame(this.#frame);
    const [from, to] = [camera.sight, this.#fitted ? camera.goal() : camera.sight];
    const light = this.#inSight + Math.max(marks.size - this.#drawn.size, 0) <= MOST_TWEENED;
    this.element.removeAttribute("data-moving");
    if (!duration || stillness.matches || !light) {
      if (!alike(from, to)) this.#aim(to);
      return this.#draw(marks);
    }
    const [first, last] = [camera.boxOf(from), camera.boxOf(to)];
    const passed = first.map((side, i) => (i < 2 ? Math.min : Math.max)(side, last[i]));
    const [before, after] = camera.extent ? partsInSight(this.#drawn, marks, passed) : [this.#drawn, marks];
    if (from === this.#drawnFor && alike(from, to) && sameMarks(before, after)) {
      this.#drawn = marks;
      return;
    }
    this.element.toggleAttribute("data-moving", true);
    const [at, start] = [tween(before, after), performance.now()];
    const advance = () => {
      const t = this.#inSight > MOST_TWEENED ? 1 : Math.min((performance.now() - start) / duration, 1);
      const eased = t * t * (3 - 2 * t);
      if (eased > UNSEEN) {
        if (!alike(from, to)) this.#aim(t < 1 ? between(from, to, eased) : to, t < 1);
        this.#draw(t < 1 ? at(eased) : marks);
      }
      if (t < 1) this.#frame = requestAnimationFrame(advance);
      else this.element.removeAttribute("data-moving");
    };
    this.#frame = requestAnimationFrame(advance);
  }

  /** Paint again, after the theme or the mode has changed. */
  redraw() {
    this.#draw(this.#drawn);
  }

  /** @param {Marks} marks */
  #draw(marks) {
    this.#drawn = marks;
    if (!this.figure || this.camera.pixels.includes(0)) return;
    const palette = isDark() ? config.theme.dark : config.theme.light;
    const shown = this.camera.cropped ? inSight(marks, this.camera.box) : [...marks.values()];
    [this.#inSight, this.#drawnFor] = [shown.length, this.camera.sight];
    const camera = this.zoomable ? this.camera : undefined;
    feed(this.figure, columns(marks, palette, this.scale, camera, shown));
  }
}
