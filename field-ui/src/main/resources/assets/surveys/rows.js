// Tables that are typed into: Enter moves on, and a boat survey grows and adds itself up.
import { all, one } from "../kit/dom.js";

const table = one(".entry-rows", HTMLTableElement);
const steps = () => all("[data-step]", HTMLInputElement, table);
const isBoat = table.id === "miles";

function addMile() {
  const miles = all("[name=mile]", HTMLInputElement, table).map((input) => Number(input.value));
  const last = one("tbody tr:last-child", HTMLTableRowElement, table);
  last.after(last.cloneNode(true));
  const [mile, live, dead] = all("tbody tr:last-child input", HTMLInputElement, table);
  const [before, previous] = [miles[miles.length - 2] ?? -Infinity, miles.pop() ?? 0];
  const next = Number((previous + (previous < before ? -1 : 1)).toFixed(2));
  mile.value = next >= 0 ? `${next}` : "";
  live.value = "";
  dead.value = "";
  live.focus();
}

function addUp() {
  const fish = steps().reduce((sum, input) => sum + Number(input.value.replaceAll(",", "")), 0);
  const text = Number.isNaN(fish)
    ? "One count is not a number"
    : `${fish.toLocaleString("en-US")} fish in all`;
  one("#mile-total", HTMLOutputElement).value = text;
}

table.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
  const from = event.target;
  const next = steps().find(
    (input) => from.compareDocumentPosition(input) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  if (next) {
    event.preventDefault();
    next.focus();
    next.select();
  } else if (isBoat) {
    event.preventDefault();
    addMile();
  }
});

if (isBoat) {
  one("#add-mile", HTMLButtonElement).addEventListener("click", addMile);
  table.addEventListener("input", addUp);
  addUp();
} else {
  steps()
    .find((input) => input.value === "")
    ?.focus();
}
