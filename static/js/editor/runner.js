/** Runs the lesson on the sheet when the edits pause, so that the result, the address, Share and Export follow. */
import { on } from "../bus.js";

/** In milliseconds: the pause before a run, and how long an edit waits for a run before that is given up. */
const [PAUSE, PATIENCE] = [450, 1500];

export class Runner {
  /** The sheet that the lesson was last asked to run on, and the one that its view is of. */
  #sent = "";
  #shown = "";
  /** Another input is on its way, and a late run of the sheet must not overtake it. */
  #yielding = false;
  #timer = 0;

  /**
   * @param {import("../lesson.js").Page} page
   * @param {import("./desk.js").Desk} desk
   */
  constructor({ engine, session }, desk) {
    this.engine = engine;
    this.session = session;
    this.desk = desk;
    for (const name of ["example", "random", "file", "following"]) on(name, () => this.yield());
    on("cancel", () => {
      this.#sent = this.#shown;
      this.#yielding = false;
    });
  }

  /** Whether the lesson's view is of the sheet as it is. */
  get inStep() {
    return this.desk.reply?.sheet === this.#shown && !this.#yielding;
  }

  yield() {
    this.#yielding = true;
  }

  /** Note which sheet the view is of; "" for none. @param {string} sheet */
  matches(sheet = this.#sent) {
    if (!sheet) clearTimeout(this.#timer);
    this.#sent = this.#shown = sheet;
    this.#yielding = false;
  }

  /** The view was made again from the input that it had, in place of any run that was on its way. */
  repeated() {
    this.matches(this.#shown);
    this.soon();
  }

  /** The user is making an edit. That comes before a slow run. */
  edited() {
    this.#yielding = false;
    if (this.desk.pending.length) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (!this.desk.pending.length || this.session.settled) return;
      this.engine.abandon("run");
      this.#sent = "";
    }, PATIENCE);
  }

  soon(pause = PAUSE) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      if (!this.#yielding && !this.desk.pending.length && this.desk.reply?.sheet !== this.#sent) this.now();
    }, pause);
  }

  now() {
    const { reply } = this.desk;
    if (!reply?.instance) return;
    this.#sent = reply.sheet;
    this.session.run({ text: reply.instance }, { origin: "editor", options: this.session.controlled });
  }
}
