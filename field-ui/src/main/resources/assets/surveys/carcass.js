// Carcass entry. The form stays in place from fish to fish, so that a tablet's keyboard stays open.
import { all, one } from "../kit/dom.js";
import { showProblem } from "../kit/forms.js";

const form = one("#carcass", HTMLFormElement);
const sexes = all("[name=sex]", HTMLInputElement, form);

/** @param {string} name */
const field = (name) => one(`[name=${name}]`, HTMLInputElement, form);
const length = field("length");

form.addEventListener("keydown", (event) => {
  const onFish = event.target === length || sexes.some((sex) => sex === event.target);
  if (!onFish || event.ctrlKey || event.metaKey || event.altKey) return;
  const chosen = sexes.find((sex) => sex.value[0] === event.key.toLowerCase());
  if (chosen) {
    event.preventDefault();
    chosen.checked = true;
    length.focus();
  }
});

for (const sex of sexes) {
  sex.addEventListener("click", (event) => {
    // Arrow keys also click, with no count of presses, and must be able to go on to the next choice.
    if (event.detail > 0) length.focus();
  });
}

// An unlikely length is saved only at the second try.
form.addEventListener("submit", (event) => {
  const typed = length.value.trim();
  const mm = Number(typed);
  const { shortest, longest } = form.dataset;
  // What no salmon measures is left for the server to refuse.
  const possible = mm >= 100 && mm <= 1700;
  const unlikely = possible && (mm < Number(shortest) || mm > Number(longest));
  if (field("card").value.trim()) field("position").value ||= "1";
  if (unlikely && field("checked").value !== typed && !event.submitter?.matches("[name=delete]")) {
    event.preventDefault();
    field("checked").value = typed;
    const usual = `Most are ${shortest} to ${longest} mm.`;
    showProblem(
      form,
      `Not saved yet: is ${typed} mm right? ${usual} Correct it, or save again to keep it.`,
      "length",
    );
    length.select();
  }
});

/** @param {Element} tally which the server has just drawn anew, after a save */
function startNextFish(tally) {
  const next = one("[data-fish]", HTMLElement, tally).dataset;
  for (const name of ["fish", "card", "position", "length", "checked", "note"]) {
    field(name).value = next[name] ?? "";
  }
  for (const sex of sexes) sex.checked = false;
  length.focus();
}

const tally = document.querySelector("#tally");
if (tally) {
  new MutationObserver(() => startNextFish(tally)).observe(tally, { childList: true });
  length.focus({ preventScroll: true });
}
