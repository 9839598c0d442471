// Who is counting. The name is asked for once a shift.
import { all, one } from "../kit/dom.js";
import { HOUR_MS } from "./slots.js";

const KEY = "towerlog.observer";
/** Someone who picks their name just before a shift is picking it for that shift. */
const EARLY_MS = 5 * 60000;

export class Observer {
  /**
   * @param {import("./site.js").Site} site
   * @param {(name: string) => void} onPick
   */
  constructor(site, onPick) {
    this.site = site;
    this.form = one("#who", HTMLFormElement);
    this.other = one("[name=name]", HTMLInputElement, this.form);
    this.buttons = all(".names button", HTMLButtonElement, this.form);
    /** @param {string} name */
    const pick = (name) => {
      localStorage.setItem(KEY, JSON.stringify({ name, shift: this.shift() }));
      localStorage.setItem("towerlog.name", name);
      onPick(name);
    };
    for (const button of this.buttons) button.addEventListener("click", () => pick(button.value));
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.other.value.trim()) pick(this.other.value.trim());
    });
  }

  shift() {
    return Math.floor((this.site.now() + EARLY_MS) / (this.site.state.shift_hours * HOUR_MS));
  }

  /** @returns {string} the name picked for this shift, or "" */
  name() {
    const picked = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    return picked.shift === this.shift() ? picked.name : "";
  }

  forget() {
    localStorage.removeItem(KEY);
  }

  focus() {
    (this.buttons[0] ?? this.other).focus();
  }
}
