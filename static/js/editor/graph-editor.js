/**
 * The drawing on the first stage: Python's picture, with the waiting edits, the gesture and the selection on top.
 * @import {Changes, Edit, Marks, Picture, Scene} from "../types.js"
 */
import { on } from "../bus.js";
import { byId, make } from "../dom.js";
import { within } from "../input/gestures.js";
import { offerButtons } from "../input/offers.js";
import { overlaid, Timeline } from "../timeline.js";
import { installCommands } from "./commands.js";
import { installPointer } from "./pointer.js";
import { previewed } from "./preview.js";
import { installSelectionBar, keepingFocus } from "./selection-bar.js";

/** In stage units. The margin is as in `engine/editor/document.py`. */
const [MARGIN, PHONE_WIDTH] = [18, 400];
const phone = matchMedia("(max-width: 640px)");

/** @param {string} text */
const escaped = (text) => make("span", {}, text).innerHTML;

export class GraphEditor {
  /** The id of the chosen vertex or edge, or "". */
  selected = "";
  /** Whether the next vertex that is chosen gets an edge from the selected one. */
  linking = false;
  /** @type {Edit | null} The edit that the drag under way would make, if it ended here. */
  drag = null;
  /** @type {Marks} The vertices and edges, as they will be once Python has caught up. */
  marks = new Map();
  /** @type {Scene} */
  #scene = { 0: new Map(), table: new Map() };
  /** @type {Picture | undefined} The one on the screen. It stays until the current input has its own. */
  picture;
  /** HTML about the last edit. */
  #note = "";
  #serial = 0;

  /**
   * @param {import("../lesson.js").Page} page
   * @param {() => Edit} firstEdit Gives the edit that draws an input which has no picture yet.
   */
  constructor({ screen, player, input }, firstEdit) {
    this.screen = screen;
    this.player = player;
    this.input = input;
    this.firstEdit = firstEdit;
    this.stage = screen.stages[0];
    byId("input-bar").after(byId("sheet-tools"));
    byId("problem").before(byId("sheet-selection"));
    byId("choices").after(byId("sheet-offers"));
    installPointer(this);
    installCommands(this);
    this.showSelection = installSelectionBar(this);
    screen.stages[1].canvas.addEventListener("pointerdown", () => this.select(""));
    const facts = byId("sheet-facts");
    for (const type of ["pointerover", "pointerleave", "focusin", "focusout"]) {
      facts.addEventListener(type, () => queueMicrotask(() => this.paint()));
    }
    on("editing", (open) => this.#toggle(open));
    on("input", (edit) => this.#update(edit));
  }

  get open() {
    return this.input.drawingWidth !== null;
  }

  /** Take or give up the screen. @param {boolean} open */
  #toggle(open) {
    const { input } = this;
    const width = () => (phone.matches ? PHONE_WIDTH : Number(byId("sheet-tools").dataset.width));
    input.drawingWidth = open ? width : null;
    Object.assign(this, { selected: "", linking: false, drag: null, picture: undefined });
    [this.#note, this.#scene] = ["", { 0: new Map(), table: new Map() }];
    document.body.classList.toggle("sketching", open);
    document.body.classList.toggle("unread", Boolean(input.view && !input.view.instance));
    this.player.rest(open || (document.body.dataset.mode === "try" && Boolean(input.view?.result)));
    if (open) this.screen.prepare({ stages: [{ width: width(), height: 450 }], peeks: [] });
    else if (input.shown !== input.current) input.solve();
    this.#update();
    // Where the cards stand one above the other, Edit and Run are far from the picture.
    const start = byId(open ? "sheet-tools" : "player");
    if (start.getBoundingClientRect().top < 0 || (open && phone.matches)) start.scrollIntoView();
  }

  /** Follow the input. @param {Edit} [edit] One that has just ended. */
  #update(edit) {
    if (!this.open) return;
    const { current, pending, outcome } = this.input;
    const { picture = this.picture } = current;
    if (edit && (edit.name !== "show" || outcome.refused)) {
      // What became of typed text is said beneath the box.
      const said = edit.burst === "typing" ? "" : escaped(outcome.notices.join(" "));
      this.#note = said && outcome.refused ? `<b class="wrong">${said}</b>` : said;
      document.body.classList.toggle("unread", edit.name === "load" && Boolean(outcome.refused));
      if (edit.name === "load") this.select("");
    }
    // The lesson may refuse a graph that passed the quick tests. Python then marks its reason too.
    const outdated = !current.picture || (current.view?.error && ["fine", "unclear"].includes(current.picture.state));
    const failed = edit?.name === "show" && outcome.refused;
    if (outdated && !failed && !pending.length && !this.input.loading) this.input.edit(this.firstEdit());

    const before = this.picture;
    if (picture && picture !== before) {
      [this.picture, this.#scene] = [picture, new Timeline(picture.trace).scene(0)];
      this.screen.prepare(picture.trace);
      keepingFocus(byId("sheet-facts"), picture.facts);
    }
    if (edit || !before) byId("sheet-offers").replaceChildren(...offerButtons(this.input, picture?.offers));
    document.body.dataset.sheet = pending.length || !picture ? "busy" : picture.state;
    this.paint(before && picture !== before && !this.drag ? 320 : 0);
  }

  /** What the lesson makes of the graph, as HTML. */
  #verdict() {
    if (!this.picture) return "The drawing opens as soon as Python has loaded…";
    const [{ state, trace }, result] = [this.picture, this.input.current.view?.result];
    const [{ caption }] = trace.steps;
    if (state === "refused" && this.input.current.view?.error?.headline) return caption;
    if (state === "refused") return `<b class="wrong">✗ Not for this lesson yet.</b> ${caption}`;
    if (state !== "fine") return caption;
    // The second line is there from the start, so that the first stays put.
    return `${caption}<br>${result ? `<b>✓ Ready to run.</b> ${escaped(result.headline)}.` : "&nbsp;"}`;
  }

  paint(duration = 0) {
    if (!this.open) return;
    const { drag, input } = this;
    const scene = previewed(this.#scene, input.pending);
    this.marks = scene[0];
    if (!this.marks.has(this.selected) && !input.pending.length) [this.selected, this.linking] = ["", false];
    const fact = byId("sheet-facts").querySelector("li:hover") ?? byId("sheet-facts").querySelector("li:focus");
    /** @type {Changes[string]} */
    const cues = {};
    for (const id of fact?.getAttribute("data-marks")?.split(" ") ?? []) cues[id] = { role: "settled" };
    const [held = this.selected, onto] = drag?.of ?? [];
    cues[held] = { role: "current" };
    if (onto) [cues[onto], cues[`${held}>${onto}`]] = [{ role: "source" }, { role: "current" }];
    else if (drag) cues.home = { ...this.marks.get(held), label: "", action: null, role: "muted" };
    const shown = previewed(scene, drag ? [drag] : []);
    const caption = `${this.#note} ${this.#verdict()}`.trim();
    this.screen.show({ scene: overlaid(shown, { 0: cues }), caption, phase: "", line: "" }, duration);
    this.showSelection();
  }

  /** @param {string} id */
  isVertex(id) {
    return this.marks.get(id)?.kind === "node";
  }

  /** @param {string} id A vertex. */
  placeOf(id) {
    return [this.marks.get(id)?.x, this.marks.get(id)?.y];
  }

  /** The nearest whole place on the stage. @param {number[]} at */
  clamped(at) {
    return within(this.stage, at, MARGIN).map(Math.round);
  }

  /** Add a vertex, and return its handle. @param {number[]} [at] Without it, Python finds a free place. */
  add(at) {
    const id = `n${Date.now().toString(36)}-${this.#serial++}`;
    this.input.edit({ name: "add", id, at: at && this.clamped(at) });
    return id;
  }

  /** @param {string} id A vertex or an edge, or "" for nothing. */
  select(id, linking = false) {
    [this.selected, this.linking] = [id, linking];
    this.paint();
  }

  /** Select a vertex or an edge; or end the edge that is being drawn there. @param {string} id */
  choose(id) {
    const joining = this.linking && this.isVertex(id) && id !== this.selected;
    if (joining) this.input.edit({ name: "join", of: [this.selected, id] });
    this.select(joining ? "" : id);
  }

  /** Put the keyboard on a vertex or an edge, or else on the stage. @param {string} id */
  focus(id) {
    const spot = this.stage.canvas.querySelector(`[data-mark="${CSS.escape(id)}"]`);
    (spot instanceof HTMLElement ? spot : this.stage.canvas).focus({ preventScroll: true });
  }
}
