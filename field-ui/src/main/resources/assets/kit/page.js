// What every page does.
import { one } from "./dom.js";
import { submit, takeOverForms } from "./forms.js";
import { runTallies } from "../counts/live.js";
import { watchOutbox } from "../counts/outbox.js";

const root = document.documentElement;
const theme = one("#theme", HTMLButtonElement);

function labelTheme() {
  theme.textContent = root.dataset.theme === "night" ? "Day" : "Night";
  theme.title = `Switch to the ${theme.textContent.toLowerCase()} colours`;
}

theme.addEventListener("click", () => {
  root.dataset.theme = root.dataset.theme === "night" ? "day" : "night";
  localStorage.setItem("towerlog.theme", root.dataset.theme);
  labelTheme();
});

document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && "print" in target.dataset) print();
});
document.addEventListener("change", ({ target }) => {
  if (target instanceof HTMLElement && "submit" in target.dataset) submit(target.closest("form"));
});

// On a phone the tabs scroll sideways.
const here = document.querySelector(".pages [aria-current]");
if (here instanceof HTMLElement) here.parentElement?.scrollTo(here.offsetLeft - 120, 0);

// A link to something that is folded opens it.
function unfold() {
  const target = document.getElementById(location.hash.slice(1));
  if (target instanceof HTMLDetailsElement) target.open = true;
}
addEventListener("hashchange", unfold);
document.addEventListener("refreshed", unfold);

unfold();
labelTheme();
takeOverForms();
runTallies();
watchOutbox();
