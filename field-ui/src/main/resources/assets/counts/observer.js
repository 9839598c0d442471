// Who is counting. The name is asked for once a shift.
import { all, one } from "../kit/dom.js";
import { EARLY_MS, HOUR_MS } from "./slots.js";
import { read, write } from "./storage.js";

/** @typedef {import("./site.js").Site} Site */

const KEY = "towerlog.observer";

/**
 * Someone who picks their name just before a shift is picking it for that shift.
 * @param {Site} site
 */
const shiftOf = (site) =>
  Math.floor(
    (site.now() + EARLY_MS - site.state.day_start * HOUR_MS) / (site.state.shift_hours * HOUR_MS),
  );

/**
 * @param {Site} site
 * @returns {string} the name picked for this shift, or ""
 */
export function observerOf(site) {
  const picked = read(KEY);
  return picked?.shift === shiftOf(site) ? picked.name : "";
}

/**
 * Whether someone counted here in this shift or the last.
 * @param {Site} site
 */
export const isInUse = (site) => Math.abs(shiftOf(site) - read(KEY)?.shift) <= 1;

export class NamePrompt {
  /**
   * @param {Site} site
   * @param {(name: string) => void} onPick
   */
  constructor(site, onPick) {
    const form = one("#who", HTMLFormElement);
    this.other = one("[name=name]", HTMLInputElement, form);
    this.buttons = all(".names button", HTMLButtonElement, form);
    /** @param {string} name */
    const pick = (name) => {
      write(KEY, { name, shift: shiftOf(site) });
      this.other.value = "";
      onPick(name);
      if (name) localStorage.setItem("towerlog.name", name);
    };
    for (const button of this.buttons) button.addEventListener("click", () => pick(button.value));
    one("#observer", HTMLElement).addEventListener("click", () => pick(""));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.other.value.trim()) pick(this.other.value.trim());
    });
  }

  /** Never to the box for a name, which would swallow the keys of someone watching the water. */
  focus() {
    this.buttons[0]?.focus();
  }
}
