// Keyboard entry of lengths. What is typed stays in this browser until it has been saved, so that a
// closed tab or a flat battery loses nothing.
import { notice, one } from "../kit/dom.js";

const form = one("#recording", HTMLFormElement);
const lengths = one("textarea", HTMLTextAreaElement, form);
const none = one("#none", HTMLButtonElement);
const draft = `towerlog.lengths.${location.pathname}${location.search}`;

/** @param {string} text */
function countFish(text) {
  let fish = 0;
  for (const word of text.replace(/[x*]/gi, " x").split(/[\s,;]+/)) {
    if (/^x\d+$/.test(word)) fish += Number(word.slice(1)) - 1;
    else if (/^[-+]?[\d.]+\??$/.test(word)) fish += 1;
  }
  return fish;
}

function show() {
  one("#tally", HTMLOutputElement).value = `${countFish(lengths.value)} fish`;
  none.disabled = lengths.value.trim() !== "";
}

const unsaved = localStorage.getItem(draft);
if (unsaved && unsaved !== lengths.value) {
  lengths.value = unsaved;
  form.prepend(notice("warn", "These lengths were typed here earlier and have not been saved."));
}
lengths.setSelectionRange(lengths.value.length, lengths.value.length);
lengths.focus();
show();

lengths.addEventListener("input", () => {
  if (lengths.value) localStorage.setItem(draft, lengths.value);
  else localStorage.removeItem(draft);
  show();
});

form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  (event.shiftKey ? none : one("#save", HTMLButtonElement)).click();
});

// A save ends by leaving the page: after a post that is over, and that showed no problem.
let posted = false;
form.addEventListener("submit", () => (posted = true));
form.addEventListener("input", () => (posted = false));
addEventListener("pagehide", () => {
  if (posted && form.ariaBusy !== "true" && !form.querySelector(".problem"))
    localStorage.removeItem(draft);
});
