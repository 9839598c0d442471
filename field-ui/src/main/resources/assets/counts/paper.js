// The paper grid's keys. What is typed is kept in the browser until it has been saved.
import { all, notice, one } from "../kit/dom.js";

const form = one("#paper", HTMLFormElement);
const inputs = all("input:not([type=hidden], [name=by])", HTMLInputElement, form);
const key = `towerlog.paper.${form.getAttribute("action")}`;

function keep() {
  const typed = inputs.filter((input) => input.value !== input.defaultValue);
  if (typed.length > 0)
    localStorage.setItem(
      key,
      JSON.stringify(Object.fromEntries(typed.map((input) => [input.name, input.value]))),
    );
  else localStorage.removeItem(key);
}

/**
 * @param {HTMLInputElement} from
 * @param {string} pressed
 * @returns {HTMLElement | undefined}
 */
function destination(from, pressed) {
  const later = inputs.slice(inputs.indexOf(from) + 1);
  const column = from.closest("td")?.cellIndex;
  /** @param {HTMLInputElement} input */
  const inColumn = (input) => input.closest("td")?.cellIndex === column;
  if (pressed === "Enter")
    return (
      later.find((input) => "stop" in input.dataset) ?? one("button.primary", HTMLElement, form)
    );
  if (column === undefined || from.list) return undefined;
  if (pressed === "ArrowDown") return later.find(inColumn);
  return pressed === "ArrowUp"
    ? inputs.slice(0, inputs.indexOf(from)).reverse().find(inColumn)
    : undefined;
}

form.addEventListener("keydown", (event) => {
  const from = event.target;
  const to =
    from instanceof HTMLInputElement &&
    from.closest("td, .heading") &&
    destination(from, event.key);
  if (!to) return;
  event.preventDefault();
  to.focus();
  if (to instanceof HTMLInputElement) to.select();
});
form.addEventListener("input", keep);
form.addEventListener("saved", () => localStorage.removeItem(key));

const kept = JSON.parse(localStorage.getItem(key) ?? "{}");
for (const input of inputs) input.value = kept[input.name] ?? input.value;
if (inputs.some((input) => input.value !== input.defaultValue)) {
  form.prepend(
    notice("warn", "What you typed here earlier is back in the grid. It is not saved yet."),
  );
}
