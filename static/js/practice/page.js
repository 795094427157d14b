/**
 * A lesson's practice page, and the mixed review: which problem comes next, and its address.
 * @import {Choice, Sitting, Skill} from "./desk.js"
 * @import {Command} from "./dialogue.js"
 * @import {Help} from "./mastery.js"
 */
import { asset } from "../config.js";
import { byId } from "../dom.js";
import { goOffline } from "../offline.js";
import "../theme.js";
import { Desk } from "./desk.js";
import { helpFor, recordOf, showMastery, toReview } from "./mastery.js";
import { offerSheets } from "./worksheet.js";

/** @type {{skills: Skill[], mixed: boolean}} */
const { skills, mixed } = JSON.parse(byId("skills-data").textContent ?? "");
const HELPS = /** @type {const} */ (["example", "hints", "alone"]);
const skillButtons = [...document.querySelectorAll(".skills button")];
const helpButtons = [...document.querySelectorAll(".help button")];
const desk = new Desk({ onward, opened });

/** @type {(skill: Skill, help?: Help) => Choice} */
function fresh(skill, help = mixed ? "alone" : helpFor(skill)) {
  return { skill, help, seed: help === "example" ? skill.example : newSeed() };
}

const newSeed = () => 1000 + Math.floor(Math.random() * 999_000);

/** The skill to go on with: the first, after this one, that is not mastered. @param {Skill} [last] */
function unmastered(last) {
  const start = last ? skills.indexOf(last) + 1 : 0;
  return [...skills.slice(start), ...skills.slice(0, start)].find((skill) => !recordOf(skill).mastered);
}

/** @param {Choice} choice */
function addressOf({ skill, help, seed }) {
  const parts = [
    mixed && `lesson=${skill.lesson}`,
    `skill=${skill.name}`,
    `seed=${seed}`,
    help !== "alone" && `help=${help}`,
  ];
  return `#${parts.filter(Boolean).join("&")}`;
}

/** The problem that the address asks for, if any. Throws if it makes no sense. @returns {Choice | null} */
function addressed() {
  const parts = new URLSearchParams(location.hash.slice(1));
  const [lesson, name, seed, asked] = ["lesson", "skill", "seed", "help"].map((key) => parts.get(key));
  if (name === null && seed === null) return null;
  const skill = skills.find(
    (skill) => (name ?? skill.name) === skill.name && (lesson ?? skill.lesson) === skill.lesson,
  );
  if (!skill) throw new Error("The address names a skill that is not on this page.");
  if (seed !== null && !/^\d{1,15}$/.test(seed))
    throw new Error("The seed in the address must be a whole number, from 0, of at most 15 digits.");
  const help = HELPS.find((help) => help === asked);
  return seed === null ? fresh(skill, help) : { skill, help: help ?? "alone", seed: Number(seed) };
}

/** Open a problem at the learner's wish. @param {Choice} choice */
async function choose(choice) {
  const { hash } = location;
  // If the address has changed meanwhile, that is a new link, whose event is still on its way.
  if (!(await desk.open(choice)) || location.hash !== hash) return;
  try {
    history.replaceState(null, "", addressOf(choice));
  } catch {
    // A sandboxed frame may not change its address.
  }
  if (desk.element.getBoundingClientRect().top < 0) desk.element.scrollIntoView();
}

/** @param {Choice} choice */
function opened(choice) {
  const { skill, help } = choice;
  for (const [i, button] of skillButtons.entries()) button.ariaPressed = String(skills[i] === skill);
  for (const [i, button] of helpButtons.entries()) button.ariaPressed = String(HELPS[i] === help);
  byId("problem-link").setAttribute("href", addressOf(choice));
  byId("tutorial-link").setAttribute("href", asset(`../../${skill.lesson}/learn/index.html`));
  if (!mixed) return;
  byId("skill-title").textContent = `${skill.source} · ${skill.title}`;
  Object.assign(byId("badge").dataset, { lesson: skill.lesson, skill: skill.name });
}

/** The ways on from a finished problem. Help fades. @type {(sitting: Sitting) => Command[]} */
function onward({ skill, help }) {
  /** @type {(label: string, choice: () => Choice, look?: string) => Command} */
  const way = (label, choice, look) => ({ label, act: () => choose(choice()), look });
  if (help === "example") {
    const another = way("Another example", () => ({ skill, help, seed: newSeed() }));
    return [way("Try one with hints", () => fresh(skill, "hints"), "primary"), another];
  }
  if (help === "hints")
    return [
      way("Try one alone", () => fresh(skill, "alone"), "primary"),
      way("Another with hints", () => fresh(skill, help)),
    ];
  if (mixed) return [way("Next problem", () => fresh(toReview(skills, skill)), "primary")];
  const next = recordOf(skill).mastered && unmastered(skill);
  if (!next) return [way("Next problem", () => fresh(skill, help), "primary")];
  return [way("Next skill", () => fresh(next), "primary"), way("One more of these", () => fresh(skill, help))];
}

/** @returns {{choice: Choice | null, fault: string}} */
function readAddress() {
  try {
    return { choice: addressed(), fault: "" };
  } catch (error) {
    return { choice: null, fault: /** @type {Error} */ (error).message };
  }
}

async function start() {
  const { choice, fault } = readAddress();
  const first = choice ?? fresh(mixed ? toReview(skills) : (unmastered() ?? skills[0]));
  const example = fresh(first.skill, "example");
  const waits = first.help !== "example" || first.seed !== example.seed;
  // Until Python has made the problem, its skill's worked example stands in for it.
  if (waits) delete desk.element.dataset.testid;
  if (waits) desk.engine.start();
  if (!mixed)
    await desk.recorded(skills[0]).then(
      ({ trace }) => desk.picture.adopt(trace),
      () => {},
    );
  if ((await desk.open(example)) && waits) {
    const opening = desk.open(first);
    desk.say("Starting Python for your problem. Meanwhile, here is a worked example.");
    await opening;
  }
  desk.element.dataset.testid = "problem";
  desk.engine.start();
  if (fault) desk.say(fault);
}

for (const [i, button] of skillButtons.entries()) button.addEventListener("click", () => choose(fresh(skills[i])));
for (const [i, button] of helpButtons.entries())
  button.addEventListener("click", () => choose(fresh(desk.sitting?.skill ?? skills[0], HELPS[i])));
addEventListener("hashchange", () => {
  const { choice, fault } = readAddress();
  const shown = desk.sitting && addressOf(desk.sitting);
  if (choice && addressOf(choice) !== shown) desk.open(choice);
  else desk.say(fault);
});
for (const type of ["pageshow", "storage"]) addEventListener(type, showMastery);
showMastery();
if (!mixed) offerSheets(desk.engine);
await start();
goOffline();
