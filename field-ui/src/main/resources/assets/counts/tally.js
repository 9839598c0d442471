// The live tally's buttons, keys and timer.
import { all, one } from "../kit/dom.js";
import { nameOf } from "./entry.js";
import { fishSound, undoSound } from "./sounds.js";

/** @typedef {import("./draft.js").Tally} Tally */

export class TallyPad {
  /**
   * @param {string[]} species
   * @param {(change: (tally: Tally) => void) => void} update changes the running tally, if there is one, and keeps it
   */
  constructor(species, update) {
    this.buttons = all("[data-mark]", HTMLButtonElement);
    this.species = species;
    this.update = update;
    for (const button of this.buttons) button.addEventListener("click", () => this.mark(button));
    one("#undo", HTMLElement).addEventListener("click", () => this.undo());
  }

  /** @param {HTMLButtonElement} button */
  mark(button) {
    const mark = button.dataset.mark ?? "";
    const [species, direction] = mark.split(".");
    this.update((tally) => tally.marks.push(mark));
    fishSound(this.species.indexOf(species), direction === "up");
  }

  undo() {
    this.update((tally) => tally.marks.pop());
    undoSound();
  }

  /**
   * A key that is held down counts one fish.
   * @param {KeyboardEvent} event
   */
  onKey(event) {
    const button = this.buttons.find(({ dataset }) => dataset.key === event.key.toUpperCase());
    const undo = ["U", "BACKSPACE"].includes(event.key.toUpperCase());
    if (button || undo) event.preventDefault();
    if (event.repeat) return;
    if (button) this.mark(button);
    else if (undo) this.undo();
  }

  /**
   * @param {Tally} tally
   * @param {number} periodMs
   */
  draw(tally, periodMs) {
    const totals = this.totals(tally);
    for (const button of this.buttons)
      one("strong", HTMLElement, button).textContent = totals[button.dataset.mark ?? ""];
    const seconds = Math.ceil((periodMs - tally.watched) / 1000);
    one("#timer", HTMLElement).textContent =
      `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, "0")}`;
    const last = tally.marks[tally.marks.length - 1];
    const text = last ? `Last: ${nameOf(last).replace(".", " ")}` : "No fish yet";
    const shown = one("#last-mark", HTMLElement);
    if (shown.textContent !== text) shown.textContent = text;
  }

  /**
   * The fish of each species and direction, under the names of the form's fields.
   * @param {Tally} tally
   * @returns {Record<string, string>}
   */
  totals(tally) {
    const marks = this.buttons.map((button) => button.dataset.mark ?? "");
    return Object.fromEntries(
      marks.map((mark) => [mark, `${tally.marks.filter((made) => made === mark).length}`]),
    );
  }
}
