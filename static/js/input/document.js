/**
 * The page's one input: a graph, points or numbers. `load` replaces it, `edit` changes it, and `solve` runs the lesson
 * on it. Each of these is a job. Python gets one job at a time, and a job that must give way is sent again later.
 * @import {Edit, Input, Offer, Options, Place, View} from "../types.js"
 * @import {Source} from "./sources.js"
 * @typedef {Edit & {source?: Source, place?: Place, crashed?: boolean}} Job
 */
import { emit, on } from "../bus.js";
import { config } from "../config.js";
import { placeOf } from "../places.js";
import { UndoHistory } from "./history.js";
import { exampleOptions, fetchSource } from "./sources.js";

/** How long the graph editor must be left alone before the lesson runs, in milliseconds. */
const EDITING_PAUSE = 450;
const NO_PYTHON = ["undo", "redo", "revert", "options"];
const GIVEN_UP = { error: { message: "That could not be worked out. The input is as it was." } };

export class InputDocument {
  history = new UndoHistory();
  /** The input that the view is of. It lags behind the current one until that is solved. */
  shown = this.history.current;
  /** @type {Job[]} The edits that have no answer yet. */
  pending = [];
  /** @type {{notices: string[], offers?: Offer[], refused?: boolean}} What became of the last edit. */
  outcome = { notices: [] };
  /** @type {(() => number) | null} Set while the graph editor is open. It gives the width for a new drawing. */
  drawingWidth = null;
  /** @type {View | undefined} */
  view;
  /** @type {Job | undefined} The load or the run that is due. */
  #run;
  /** @type {Job | undefined} The job that is with Python. */
  #sent;
  /** @type {Place | undefined} Where the next view opens. It outlasts refusals and shorter runs, until the next step. */
  #place;
  #timer = 0;

  /**
   * @param {import("../engine.js").Engine} engine
   * @param {import("../player.js").Player} player
   */
  constructor(engine, player) {
    this.engine = engine;
    this.player = player;
    on("example", (example) => this.load({ example }));
    on("random", (source) => this.load(source));
    on("file", (file) => this.load({ file }));
    on("rerun", (options) => {
      this.#run = undefined;
      this.edit({ name: "options", options });
    });
    on("cancel", () => this.#cancel());
    on("restart", () => {
      engine.start();
      this.#work();
    });
    on("engine", ({ state }) => state === "ready" && this.#work());
    on("step", () => {
      this.#place = undefined;
    });
  }

  get current() {
    return this.history.current;
  }

  /** Whether another input is on its way. */
  get loading() {
    return this.#run?.name === "load";
  }

  /** Whether no edit and no run is due. */
  get settled() {
    return !this.#run && !this.pending.length;
  }

  /** Wait for a state of this document, or else until every edit has its answer. */
  async until(reached = () => !this.pending.length) {
    while (!reached()) await new Promise((resume) => on("input", resume, { once: true }));
  }

  /**
   * Replace the input. This wins over all edits that have no answer by then.
   * @param {Source} source
   * @param {Pick<Job, "options" | "place" | "text">} [how] `text` is given if it was typed into the text box.
   */
  load(source, { options, place = {}, text } = {}) {
    if ("example" in source) options = { ...exampleOptions(source.example), ...options };
    // The options that the user has set, and not the example, outlast a change of input.
    options ??= controlled(this.shown.options, exampleOptions(this.shown.example));
    this.#run = { name: "load", source, options, place, text };
    this.player.pause();
    this.#work();
  }

  /** @param {Edit} edit It takes the place of a waiting edit of the same burst. */
  edit(edit) {
    const last = this.pending.at(-1);
    // Outside the graph editor, a change is meant for the input that can be seen.
    const forShown = !this.drawingWidth && edit.name !== "undo" && edit.name !== "redo";
    if (forShown && this.settled && this.shown.instance) this.history.push(this.shown);
    if (edit.burst && last?.burst === edit.burst && last !== this.#sent) this.pending.pop();
    this.pending.push({ ...edit, width: this.drawingWidth?.() });
    this.player.pause();
    this.#work();
    emit("input");
  }

  /** Run the lesson on the current input, unless another is on its way. */
  solve(pause = 0) {
    if (this.loading) return;
    this.#run = this.current.instance ? Object.assign(this.#run ?? { name: "solve" }, { pause }) : undefined;
    this.#work();
  }

  /** What the user has drawn or typed in the graph editor is never cancelled. It goes to the new worker. */
  #cancel() {
    clearTimeout(this.#timer);
    this.#run = this.#sent = undefined;
    this.pending = this.pending.filter(({ width, offered }) => width && !offered);
    if (this.shown.instance && this.current.instance === this.shown.instance) this.current.options = this.shown.options;
    this.engine.cancel();
    emit("notice", ["The run was cancelled."]);
    emit("input");
  }

  /** Send the next job. A load goes first. A run goes last, but before a gesture that builds on its result. */
  #work() {
    const [edit] = this.pending;
    const urgent = edit && !this.loading && (edit.width || NO_PYTHON.includes(edit.name));
    const job = urgent ? edit : (this.#run ?? edit);
    clearTimeout(this.#timer);
    if (job === this.#sent) return;
    this.engine.abandon("input");
    this.#sent = undefined;
    if (job?.pause && this.pending.length < 2) this.#timer = setTimeout(() => this.#send(job), job.pause);
    else if (job) this.#send(job);
  }

  /** @param {Job} job */
  async #send(job) {
    this.#sent = job;
    const reply = await (NO_PYTHON.includes(job.name) ? {} : this.#ask(job));
    if (job !== this.#sent || (!reply && document.body.dataset.engine !== "failed")) return;
    this.#sent = undefined;
    // After a failure the job waits until the engine is back. An edit that fails twice would block all others.
    if (!reply && (job === this.#run || !job.crashed)) job.crashed = true;
    else if (job === this.#run) this.#show(job, reply);
    else this.#finish(job, reply ?? GIVEN_UP);
  }

  /** Python's reply, or null if there is none for now. @param {Job} job */
  async #ask(job) {
    const { instance, drawing, options, previous, view } = this.history.before(job.burst);
    /** @type {(op: string, fields: object, file?: ArrayBuffer) => Promise<any>} */
    const ask = (op, fields, file) => this.engine.ask(op, fields, { channel: "input", file });
    if (job.name === "solve") return view ?? ask("run", { source: { text: instance }, options, previous });
    if (job.source) {
      const { view, source, file } = await fetchSource(job.source, job.options ?? {});
      return view ?? (job === this.#sent && ask("run", { source, options: job.options, previous: instance }, file));
    }
    const error = job.name === "show" ? view?.error : undefined;
    const context = job.width ? { drawing, previous, error } : { result: view?.result?.json };
    return ask("editor.requests.edit", { edit: job, instance, ...context });
  }

  /**
   * @param {Job} job A load or a run. Without a place, its view is a variant of the last, and opens at the same one.
   * @param {View} view
   */
  #show(job, view) {
    const { source, options = {}, place = this.#place ?? placeOf(this.player) } = job;
    const { instance, text = "" } = view;
    let notices = this.drawingWidth ? [] : this.outcome.notices;
    this.shown = this.current;
    if (source) {
      notices = view.notices ?? [];
      const example = instance && "example" in source ? source.example : "";
      this.shown = { instance, text, example, options, previous: this.current.instance };
      // What cannot be read is shown as an error, and leaves the current input as it is.
      if (instance) this.history.push(this.shown);
      [this.pending, this.outcome] = [[], { notices: [], refused: !instance }];
    }
    this.#run = undefined;
    this.view = this.shown.view = view;
    this.player.load(view.trace, place, "last" in place);
    this.#place = "last" in place ? place : undefined;
    emit("view", { view, notices });
    emit("input", source && job);
    this.#work();
  }

  /** @type {(edit: Edit, reply: any) => void} */
  #finish(edit, reply) {
    const before = this.current;
    this.pending.shift();
    this.outcome = NO_PYTHON.includes(edit.name) ? this.#applyLocally(edit) : this.#take(edit, reply);
    if (this.current !== before) {
      if (edit.width || edit.offered) this.#place = {};
      this.solve(this.drawingWidth ? EDITING_PAUSE : 0);
    } else if (this.outcome.refused && !edit.width) emit("notice", this.outcome.notices);
    emit("input", edit);
    this.#work();
  }

  /** @param {Edit} edit */
  #applyLocally({ name, burst, options }) {
    const { history, current } = this;
    if (name === "revert") history.revert(burst);
    else if (name !== "undo" && name !== "redo") {
      history.push({ ...current, options: { ...current.options, ...options }, view: undefined, picture: undefined });
    } else if (!history.step(name)) return { notices: [`There is nothing to ${name}.`], refused: true };
    return { notices: [] };
  }

  /**
   * @param {Edit} edit
   * @param {Partial<Input> & Pick<View, "error" | "notices" | "offers"> & {text: string}} reply
   */
  #take(edit, { error, notices = [], offers, ...made }) {
    const { current, outcome } = this;
    const same = made.instance === current.instance;
    if (error) return { notices: [error.message], offers, refused: true };
    if (made.picture && same && (edit.name === "show" || !current.drawing)) {
      // Drawing an input is no change to it.
      Object.assign(current, made);
      return outcome.refused ? { notices, offers } : outcome;
    }
    const options = edit.width ? controlled(current.options) : current.options;
    const previous = edit.name === "read" ? this.history.before(edit.burst).instance : current.previous;
    const example = same ? current.example : "";
    this.history.push({ drawing: current.drawing, ...made, example, options, previous }, edit.burst);
    return { notices, offers };
  }
}

/**
 * The options that have a control in the page. Others may be about one input's vertices or steps.
 * @param {Options} options
 * @param {Options} [except] Values to leave out.
 */
function controlled(options, except = {}) {
  const names = config.controls.map(({ name }) => name);
  return Object.fromEntries(
    Object.entries(options).filter(([key, value]) => names.includes(key) && value !== except[key]),
  );
}
