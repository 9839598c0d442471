// The grid is one stop for the Tab key, and the arrow keys move within it.
import { all, one } from "../kit/dom.js";

const grid = one(".coverage", HTMLTableElement);
const rows = all("tbody tr", HTMLTableRowElement, grid).map((row) =>
  all("td:not(.num)", HTMLTableCellElement, row),
);
const links = all("td a", HTMLAnchorElement, grid);

/** @type {Record<string, number[] | undefined>} */
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

let stop = links.find((link) => link.closest(".needed")) ?? links[0];
links.forEach((link) => (link.tabIndex = link === stop ? 0 : -1));

grid.addEventListener("keydown", (event) => {
  const step = STEPS[event.key];
  const cell = document.activeElement?.closest("td");
  if (!step || !cell || event.altKey) return;
  event.preventDefault();
  let row = rows.findIndex((cells) => cells.includes(cell));
  let hour = rows[row].indexOf(cell);
  do {
    row += step[0];
    hour += step[1];
  } while (rows[row]?.[hour] && !rows[row][hour].querySelector("a"));
  const next = rows[row]?.[hour]?.querySelector("a");
  if (!next) return;
  stop.tabIndex = -1;
  stop = next;
  stop.tabIndex = 0;
  stop.focus();
});
