/**
 * The input as text. Beside a drawing it is read whenever typing pauses, and otherwise when Run is pressed. Text
 * that has not been read is set aside, and not lost, when the input changes under it.
 */
import { on } from "../bus.js";
import { byId } from "../dom.js";

/** In milliseconds. */
const TYPING_PAUSE = 300;

export class TextBox {
  field = /** @type {HTMLTextAreaElement} */ (byId("source"));
  /** The last text that the page wrote or read, and the last that it wrote. */
  #known = "";
  #written = "";
  #aside = "";

  /** @param {import("./document.js").InputDocument} input */
  constructor(input) {
    on("input", (edit) => edit && this.#update(edit, input));
    this.field.addEventListener("input", () => {
      if (input.drawingWidth)
        input.edit({ name: "read", text: this.field.value, burst: "typing", pause: TYPING_PAUSE });
    });
    byId("source-back").addEventListener("click", () => {
      byId("source-back").hidden = true;
      this.type(this.#aside);
      this.field.focus();
    });
  }

  get unread() {
    return this.field.value !== this.#known;
  }

  /** Put text in the box as if it were typed. @param {string} text */
  type(text) {
    this.field.value = text;
    this.field.dispatchEvent(new Event("input"));
  }

  /** Write a line beneath the box. @param {string} message */
  say(message, faulty = false) {
    byId("source-note").textContent = message;
    byId("source-note").classList.toggle("faulty", faulty);
    this.field.ariaInvalid = String(faulty);
  }

  /**
   * @param {import("../types.js").Edit} edit One that has ended.
   * @param {import("./document.js").InputDocument} input
   */
  #update({ name, text, offered }, { current, outcome, pending }) {
    if (text !== undefined && !offered) {
      if (name === "read") this.say(outcome.notices.join(" "), outcome.refused);
      if (!outcome.refused) this.#known = text;
      return;
    }
    const typed = pending.some((edit) => edit.name === "read");
    // The user's own wording stays until the input changes.
    const unchanged = name === "show" || name === "options";
    if (typed || (unchanged ? this.field.value !== this.#written : outcome.refused)) return;
    if (this.unread && this.field.value.trim() && this.field.value !== current.text) {
      this.#aside = this.field.value;
      byId("source-back").hidden = false;
    }
    this.field.value = this.#known = this.#written = current.text;
    this.say("");
  }
}
