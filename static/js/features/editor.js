/**
 * The graph editor: joins the sheet, the text box, the lesson's runs and the saved work.
 * @import {Change, Reply} from "../editor/desk.js"
 * @import {View} from "../types.js"
 */
import { emit, on } from "../bus.js";
import { byId } from "../dom.js";
import { Board } from "../editor/board.js";
import { installCarry } from "../editor/carry.js";
import { Desk } from "../editor/desk.js";
import { showFacts } from "../editor/facts.js";
import { installKeyboard } from "../editor/keyboard.js";
import { installPointer } from "../editor/pointer.js";
import { Runner } from "../editor/runner.js";
import { earlier, remember, returned } from "../editor/saved.js";
import { accept, box, follow, say, type, unread } from "../editor/source.js";
import { installTools } from "../editor/tools.js";
import { escaped, showOffers, verdict } from "../editor/verdict.js";

/** In milliseconds. */
const [TYPING_PAUSE, GLIDE] = [300, 320];
/** The edits that the page has drawn already when Python answers. */
const PREVIEWED = ["add", "move", "join", "delete", "reverse", "clear"];
const PHONE_SHEET = 400;

const phone = matchMedia("(max-width: 640px)");
const { body } = document;

/** @param {import("../lesson.js").Page} page */
export function installEditor(page) {
  if (document.getElementById("sheet-tools")) new Editor(page).install();
}

class Editor {
  /** @type {Change | null} How to put the lesson's input on the sheet, once the editor is open. */
  #incoming = null;
  /** @type {string | undefined} The instance of the last view that had one. */
  #seen;
  /** @type {string | undefined} What was being typed before a reload. */
  #resumedText;
  /** Whether the user has edited since the input came. */
  #touched = false;
  /** Whether Run was pressed, so that the editor closes when the view is in. */
  #leaving = false;
  /** HTML about the last edit. */
  #note = "";
  #typing = 0;
  /** @type {Reply | null} The reply whose facts and offers are shown. */
  #listed = null;

  /** @param {import("../lesson.js").Page} page */
  constructor(page) {
    this.player = page.player;
    this.session = page.session;
    const { width = "" } = byId("sheet-tools").dataset;
    const sheetWidth = () => (phone.matches ? PHONE_SHEET : Number(width));
    this.desk = new Desk(page.engine, sheetWidth, (change, refusal) => this.#done(change, refusal));
    this.board = new Board(page.screen, this.desk, (change) => this.#edit(change));
    this.runner = new Runner(page, this.desk);
  }

  install() {
    byId("notices").before(byId("sheet-tools"));
    byId("problem").before(byId("sheet-selection"));
    byId("choices").after(byId("sheet-offers"));
    for (const install of [installPointer, installKeyboard, installTools]) install(this.board);
    installCarry(async () => {
      await this.#drained();
      return this.desk.reply?.instance;
    });
    on("editing", (open) => this.#toggle(open));
    on("view", ({ view, origin }) => this.#viewed(view, origin));
    // An input that the user asks for replaces the sheet, even if it is the one that the sheet began as.
    for (const name of ["example", "random", "file", "following"]) {
      on(name, () => {
        this.#seen &&= "";
        this.#leaving = false;
      });
    }
    box.addEventListener("input", () => {
      clearTimeout(this.#typing);
      this.#typing = setTimeout(() => this.#takeText(), TYPING_PAUSE);
      body.dataset.sheet = "busy";
    });
    byId("source-run").addEventListener("click", () => this.#leave());
    byId("source-restore").addEventListener("click", () => {
      this.board.focus("");
      this.#edit({ name: "show", sheet: earlier.own });
    });
  }

  /** @param {boolean} open */
  #toggle(open) {
    this.#leaving = false;
    this.board.toggle(open);
    body.classList.toggle("sketching", open);
    this.player.rest(open || (body.dataset.mode === "try" && Boolean(this.session.view?.result)));
    if (open) this.#bringIn();
    else this.#drained().then(() => this.runner.soon(0));
    // Where the cards stand one above the other, Edit and Run are far from the picture.
    const start = byId(open ? "sheet-tools" : "player");
    if (start.getBoundingClientRect().top < 0 || (open && phone.matches)) start.scrollIntoView();
  }

  #bringIn() {
    if (this.#incoming || !(this.desk.reply || this.desk.pending.length)) {
      if (!this.desk.reply && !unread()) follow(this.session.view?.text ?? "");
      this.desk.submit(this.#incoming ?? { name: "show" });
    }
    this.#incoming = null;
    this.#show(0);
    this.#judge();
  }

  /**
   * @param {View} view
   * @param {string} origin
   */
  #viewed({ instance }, origin) {
    body.classList.toggle("unread", !instance);
    if (!instance) {
      // The sheet is still there, and closing the editor goes back to it.
      if (!this.#incoming) this.runner.matches("");
      return;
    }
    if (origin === "editor") {
      this.runner.matches();
      remember({ ahead: !this.runner.inStep });
    } else if (instance !== this.#seen) this.#expect(instance);
    else if (!this.#incoming) this.runner.repeated();
    this.#seen = instance;
    if (!this.board.open) return;
    if (!this.#leaving || !this.runner.inStep) return this.#bringIn();
    emit("edit", false);
    if (this.desk.reply?.notices.length) emit("notice", this.desk.reply.notices);
  }

  /** Get ready for an input from elsewhere. After a reload, that is the saved sheet. @param {string} instance */
  #expect(instance) {
    const same = this.#seen === undefined && earlier.shown === instance;
    const saved = same && earlier.own && earlier.current && (returned || !this.session.example);
    this.#incoming = saved ? { name: "show", sheet: earlier.own, instance } : { name: "load", instance };
    this.#resumedText = same && returned ? earlier.typed : undefined;
    this.#touched = false;
    this.runner.yield();
    if (!saved) remember({ current: false });
  }

  /** @param {Change} change */
  #edit(change) {
    if (this.#typing) this.#takeText();
    this.#touched = true;
    this.#leaving = false;
    body.classList.remove("unread");
    body.dataset.sheet = "busy";
    this.runner.edited();
    this.desk.submit(change);
    // Undo and redo need no Python, and are shown already.
    if (this.desk.pending.length) this.board.paint();
  }

  #takeText() {
    clearTimeout(this.#typing);
    this.#typing = 0;
    this.#edit({ name: "type", text: box.value, burst: "typing" });
  }

  /**
   * @param {Change} change
   * @param {string} refusal
   */
  #done(change, refusal) {
    const { reply, pending } = this.desk;
    if (!change.options) this.#report(change, refusal);
    if (change.instance && change.sheet && refusal) this.desk.submit({ name: "load", instance: change.instance });
    else if (change.instance) {
      const apart = refusal || (change.sheet && earlier.ahead) || !this.session.view?.instance;
      this.runner.matches(apart ? "" : reply?.sheet);
      if (this.#resumedText !== undefined) type(this.#resumedText);
      this.#resumedText = undefined;
    } else if (this.#touched && reply && !refusal) {
      remember({ own: reply.sheet, current: true, ahead: !this.runner.inStep });
    }
    this.#show(PREVIEWED.includes(change.name) ? 0 : GLIDE);
    if (pending.length) return;
    this.runner.soon();
    if (!change.options) this.#judge();
  }

  /**
   * Keep the text in step, and say what became of an edit: beneath the text if it was typed, or else in the caption.
   * @param {Change} change
   * @param {string} refusal
   */
  #report(change, refusal) {
    const { reply, pending } = this.desk;
    const notices = reply?.notices.join(" ") ?? "";
    if (change.name === "type") {
      say(refusal || notices, Boolean(refusal));
      if (!refusal) accept(change.text ?? "");
      this.#note = "";
      return;
    }
    this.#note = refusal ? `<b class="wrong">${escaped(refusal)}</b>` : escaped(notices);
    const typing = this.#typing || pending.some(({ name }) => name === "type");
    if (reply && !refusal && !typing) follow(reply.text);
  }

  /** Wait until Python has answered every edit, the text in the box included. */
  #drained() {
    if (this.#typing) this.#takeText();
    return this.desk.idle();
  }

  /** If the lesson refuses a graph that passed the quick tests, have its reason drawn on the sheet. */
  #judge() {
    const { view, options } = this.session;
    const { reply, pending } = this.desk;
    const unexplained = view?.error && view.error.code !== "too-large" && reply?.state !== "refused";
    if (unexplained && this.runner.inStep && !pending.length) this.desk.submit({ name: "show", options });
  }

  /** The Run button. */
  async #leave() {
    await this.#drained();
    if (unread()) {
      this.runner.yield();
      await this.session.run({ text: box.value }, { origin: "text" });
    } else if (!this.desk.reply?.instance) say("There is no graph to run yet.", true);
    else if (!this.#touched && this.runner.inStep) emit("edit", false);
    else {
      this.#leaving = true;
      this.runner.now();
    }
  }

  /** @param {number} duration */
  #show(duration) {
    const { reply, pending, past } = this.desk;
    const { state, html } = verdict(reply, this.runner.inStep ? this.session.view : null);
    this.board.caption = `${this.#note} ${html}`.trim();
    if (reply !== this.#listed) for (const show of [showOffers, showFacts]) show(this.board);
    this.#listed = reply;
    byId("source-restore").hidden = !earlier.own || [reply, ...past].some((known) => known?.sheet === earlier.own);
    body.dataset.sheet = pending.length || this.#typing ? "busy" : state;
    this.board.refresh(duration);
  }
}
