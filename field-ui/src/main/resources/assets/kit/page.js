// What every page does.
import { all, one } from "./dom.js";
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

for (const button of all("[data-print]", HTMLButtonElement)) {
  button.addEventListener("click", () => print());
}
for (const choice of all("[data-submit]", HTMLElement)) {
  choice.addEventListener("change", () => submit(choice.closest("form")));
}

// On a phone the tabs scroll sideways.
const here = document.querySelector(".pages [aria-current]");
if (here instanceof HTMLElement) here.parentElement?.scrollTo(here.offsetLeft - 120, 0);

labelTheme();
takeOverForms();
runTallies();
watchOutbox();
