/** The text box. Text that has not been taken in is set aside, and not lost, when the input changes under it. */
import { byId } from "../dom.js";
import { remember } from "./saved.js";

export const box = /** @type {HTMLTextAreaElement} */ (byId("source"));
const back = byId("source-back");

/** The last text that the page wrote or took in. */
let taken = "";
let aside = "";

export const unread = () => box.value !== taken;

/** Write a line beneath the box. @param {string} message */
export function say(message, faulty = false) {
  byId("source-note").textContent = message;
  byId("source-note").classList.toggle("faulty", faulty);
  box.ariaInvalid = String(faulty);
}

/** Count a text as taken in. @param {string} text */
export function accept(text) {
  taken = text;
  remember({ typed: unread() ? box.value : undefined });
}

/** Put the input's own text in the box. @param {string} text */
export function follow(text) {
  if (unread() && box.value.trim() && box.value !== text) {
    aside = box.value;
    back.hidden = false;
  }
  box.value = text;
  accept(text);
  say("");
}

/** Put text in the box as if it were typed. @param {string} text */
export function type(text) {
  box.value = text;
  box.dispatchEvent(new Event("input"));
}

box.addEventListener("input", () => remember({ typed: box.value }));
back.addEventListener("click", () => {
  back.hidden = true;
  type(aside);
  box.focus();
});
