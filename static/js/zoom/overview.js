/** A small copy of a stage's whole picture, which shows the part in sight and moves it. @import {Stage} from "../stage/stage.js" */
import { on } from "../bus.js";
import { config } from "../config.js";
import { make } from "../dom.js";
import { URGENT } from "../stage/names.js";
import { pointsOf } from "../stage/polyline.js";
import { isDark } from "../theme.js";

/** Its largest size, as a share of the canvas and in pixels. A thin picture is widened to the least side. */
const [SHARE, MOST_WIDTH, MOST_HEIGHT, LEAST_SIDE] = [0.3, 130, 150, 26];
/** It is painted this many milliseconds after a step, when its glide is over. */
const DELAY = 500;
/** As in zoom.css: its distance from the corner, and the size of the column of buttons. */
const [INSET, TOOLS] = [4, [30, 114]];

export class Overview {
  #picture = make("canvas");
  #frame = make("div");
  #timer = 0;
  #outdated = true;
  /** @type {import("../types.js").Mark[]} The vertices of the step. */
  #urgent = [];
  element = make("div", { className: "stage-control stage-overview", hidden: true }, this.#picture, this.#frame);

  /** @param {Stage} stage */
  constructor(stage) {
    this.stage = stage;
    // Keys do all that it does.
    Object.assign(this.element, { ariaHidden: "true", title: "Overview: drag to move the view" });
    stage.element.append(this.element);
    const outdate = () => {
      this.#urgent = [];
      stage.marks.forEach((mark) => {
        if (mark.kind === "node" && URGENT.includes(mark.role)) this.#urgent.push(mark);
      });
      this.#outdated = true;
      this.#update();
    };
    stage.addEventListener("sight", () => this.#update());
    stage.addEventListener("marks", outdate);
    on("theme", outdate);
    this.element.addEventListener("pointerdown", (event) => {
      this.element.setPointerCapture(event.pointerId);
      this.#move(event);
    });
    this.element.addEventListener("pointermove", (event) => {
      if (this.element.hasPointerCapture(event.pointerId)) this.#move(event);
    });
  }

  /** @param {PointerEvent} event */
  #move({ clientX, clientY }) {
    const [box, { world, sight }] = [this.element.getBoundingClientRect(), this.stage.camera];
    const [x, y] = [(clientX - box.left) / box.width, (box.bottom - clientY) / box.height];
    this.stage.steer({ x: x * world.width, y: y * world.height, scale: sight.scale });
  }

  #size() {
    const { world, pixels } = this.stage.camera;
    const most = [Math.min(SHARE * pixels[0], MOST_WIDTH), Math.min(SHARE * pixels[1], MOST_HEIGHT)];
    const scale = Math.min(most[0] / world.width, most[1] / world.height);
    return [world.width, world.height].map((length) => Math.round(Math.max(length * scale, LEAST_SIDE)));
  }

  #update() {
    const { cropped, world, box } = this.stage.camera;
    if (this.element.hidden === cropped) this.element.hidden = !cropped;
    const [[width, height], [across, down]] = [this.#size(), this.stage.camera.pixels];
    const own = [across - width - INSET, down - height - INSET, across, down];
    this.stage.camera.covered = [own, [across - TOOLS[0], 0, across, TOOLS[1]]];
    if (!cropped) return;
    this.element.classList.toggle("shy", this.#hidesStep(own));
    if (this.element.style.width !== `${width}px` || this.element.style.height !== `${height}px`) {
      this.element.style.cssText = `width:${width}px;height:${height}px`;
      this.#outdated = true;
    }
    const [left, bottom, right, top] = box.map((value, i) =>
      Math.min(Math.max((100 * value) / (i % 2 ? world.height : world.width), 0), 100),
    );
    this.#frame.style.cssText = `left:${left}%;bottom:${bottom}%;width:${right - left}%;height:${top - bottom}%`;
    if (this.#outdated) this.#timer ||= setTimeout(() => this.#paint(), DELAY);
  }

  /** Whether a vertex of the step lies under the overview. @param {number[]} patch */
  #hidesStep([left, top, right, bottom]) {
    const places = this.#urgent.map(({ x, y }) => this.stage.toPixels(x, y));
    return places.some(([x, y]) => left < x && x < right && top < y && y < bottom);
  }

  #paint() {
    [this.#timer, this.#outdated] = [0, false];
    const [{ marks, camera }, palette] = [this.stage, isDark() ? config.theme.dark : config.theme.light];
    const [width, height] = this.#size().map((length) => length * devicePixelRatio);
    Object.assign(this.#picture, { width, height });
    const [across, up] = [width / camera.world.width, height / camera.world.height];
    /** @type {Record<string, Path2D>} */
    const paths = {};
    for (const mark of marks.values()) {
      if (!mark.role || mark.role === "guide" || mark.kind === "area" || mark.kind === "text") continue;
      paths[mark.role] ??= new Path2D();
      const [path, points] = [paths[mark.role], pointsOf(mark, marks) ?? []];
      if (mark.x !== undefined) path.rect(mark.x * across - 0.5, height - mark.y * up - 0.5, 1, 1);
      for (let i = 0; i < points.length; i += 2) {
        const joined = mark.kind === "mesh" ? i % 4 : i;
        path[joined ? "lineTo" : "moveTo"](points[i] * across, height - points[i + 1] * up);
      }
    }
    const pen = /** @type {CanvasRenderingContext2D} */ (this.#picture.getContext("2d"));
    for (const [role, style] of Object.entries(config.theme.styles)) {
      Object.assign(pen, { strokeStyle: palette[style.stroke], lineWidth: 0.35 * style.width * devicePixelRatio });
      if (paths[role]) pen.stroke(paths[role]);
    }
  }
}
