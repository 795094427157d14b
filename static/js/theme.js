/** Light or dark. The page's head has applied a stored choice before anything was painted. */
import { emit } from "./bus.js";
import { store } from "./storage.js";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const root = document.documentElement;

export const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : prefersDark.matches);

prefersDark.addEventListener("change", () => emit("theme"));
document.getElementById("theme")?.addEventListener("click", () => {
  root.dataset.theme = isDark() ? "light" : "dark";
  store("theme", root.dataset.theme);
  emit("theme");
});
