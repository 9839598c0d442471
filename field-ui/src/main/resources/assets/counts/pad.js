// The fish buttons and the timer, on the Count screen and in the bar on other pages.
import { all, one } from "../kit/dom.js";
import { read } from "./storage.js";

const TENS_FROM = 100;

/** @param {string} id */
export const tensKey = (id) => `towerlog.tens.${id}`;

/**
 * Counting by tens is on where fish come in hundreds, until someone chooses.
 * @param {import("./site.js").State} site
 * @returns {boolean}
 */
export const byTens = (site) =>
  read(tensKey(site.id)) ??
  site.species.some((each) => /sockeye|pink/.test(each) || site.most[each] >= TENS_FROM);

/**
 * A fish counts as the finger lands, so that two at once and one that slides all count. The buttons
 * never take the focus, or Space and Enter would add fish.
 * @param {HTMLElement} pad
 * @param {import("./counter.js").Counter} counter
 */
export function listenToPad(pad, counter) {
  for (const button of all("[data-mark], [data-tens]", HTMLButtonElement, pad)) {
    const { mark, tens } = button.dataset;
    const count = () =>
      counter.act({ type: "fish", mark: mark ?? tens ?? "", fish: mark ? 1 : 10 });
    button.tabIndex = -1;
    button.addEventListener("pointerdown", (event) => event.button === 0 && count());
    // A screen reader clicks with no pointer.
    button.addEventListener("click", (event) => event.detail === 0 && count());
    button.addEventListener("focus", () => button.blur());
    for (const type of ["mousedown", "contextmenu"])
      button.addEventListener(type, (event) => event.preventDefault());
  }
}

/**
 * @param {HTMLElement} pad
 * @param {import("./machine.js").Tally} tally
 */
export function drawPad(pad, { fish, watch }) {
  for (const button of all("[data-mark]", HTMLButtonElement, pad))
    one("strong", HTMLElement, button).textContent = `${fish[button.dataset.mark ?? ""] ?? 0}`;
  const seconds = Math.max(Math.ceil((watch.period - watch.watched) / 1000), 0);
  one("[role=timer]", HTMLElement, pad).textContent =
    `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, "0")}`;
}
