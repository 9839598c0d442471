// The form in which a count is typed, or a tally is finished.
import { all, one } from "../kit/dom.js";
import { clearProblem, showProblem, submit } from "../kit/forms.js";
import { nameOf } from "./slots.js";
import { querySound } from "./sounds.js";
import { bodyOf, Slip } from "./values.js";

/** @typedef {import("./values.js").Values} Values */

/** A typed number is queried from here on, when there is no recent count to compare it with. */
const MANY = 10000;

export class EntryForm {
  /**
   * @param {HTMLFormElement} form
   * @param {import("./site.js").State} site
   * @param {(values: Values) => void} onChange is given the values that have changed
   */
  constructor(form, site, onChange) {
    this.form = form;
    this.site = site;
    this.onChange = onChange;
    this.queried = "";
    this.missed = one("#missed", HTMLElement);
    this.muddy = one("#muddy", HTMLButtonElement);
    this.ratings = all("[name=clarity]", HTMLInputElement, form);
    this.ups = site.species.map((species) => this.input(`${species}.up`));
    one("#could-not", HTMLElement).addEventListener("click", () => {
      this.missed.hidden = false;
      this.input("missed").focus();
    });
    this.muddy.addEventListener("click", () => this.saveAsMuddy());
    form.addEventListener("input", ({ target }) => {
      this.clear();
      if (target instanceof HTMLInputElement) onChange({ [target.name]: target.value });
    });
    form.addEventListener("keydown", (event) => this.onKey(event));
  }

  /** @param {string} name */
  input(name) {
    return one(`[name="${name}"]`, HTMLInputElement, this.form);
  }

  /** @returns {Values} the values that are not blank */
  values() {
    return Object.fromEntries(
      [...new FormData(this.form)]
        .map(([name, value]) => [name, `${value}`])
        .filter(([, value]) => value.trim()),
    );
  }

  /** @param {Values} values */
  fill(values) {
    for (const input of all("input", HTMLInputElement, this.form)) {
      const value = values[input.name] ?? "";
      if (input.type === "radio") input.checked = input.value === value;
      else if (input.value !== value) input.value = value;
    }
    if (values.missed) this.missed.hidden = false;
  }

  clear() {
    clearProblem(this.form);
    this.muddy.hidden = true;
  }

  /** Makes ready for another count. */
  reset() {
    this.clear();
    this.missed.hidden = !this.input("missed").value;
    this.queried = "";
  }

  /** Goes to the first thing that is still needed. */
  focus() {
    const rating = this.ratings.find(({ checked }) => checked) ?? this.ratings[0];
    (this.ups.find(({ value }) => !value) ?? rating ?? one("#save", HTMLElement)).focus();
  }

  /** Gives a zero to each species that has no number yet. */
  zeros() {
    return Object.fromEntries(this.ups.map(({ name, value }) => [name, value || "0"]));
  }

  /** The first box's number, if it is all that was typed and could be meant as muddy water. */
  loneRating() {
    const typed = this.ups[0].value.trim();
    const rating = this.ratings.some(({ value }) => value === typed);
    const alone = Object.keys(this.values()).length === 1;
    return rating && alone && Number(typed) > this.site.usable_clarity ? typed : null;
  }

  saveAsMuddy() {
    const clarity = this.loneRating();
    this.clear();
    if (!clarity) return;
    this.onChange({ [this.ups[0].name]: "", clarity });
    submit(this.form);
  }

  /**
   * A digit chooses the clarity, and Enter in a number moves on until nothing more is needed.
   * @param {KeyboardEvent} event
   */
  onKey(event) {
    const target = event.target;
    if (!(target instanceof HTMLInputElement)) return;
    const rating = target.type === "radio" && this.ratings.find(({ value }) => value === event.key);
    if (rating) {
      rating.focus();
      rating.click();
    }
    if (event.key !== "Enter") return;
    event.preventDefault();
    if (event.repeat) return;
    const unrated = this.site.asks_clarity && !this.values().clarity;
    const unfinished = unrated || this.ups.some(({ value }) => !value);
    if (!this.muddy.hidden) this.saveAsMuddy();
    else if (target.inputMode === "numeric" && target.value && unfinished) this.moveOn();
    else submit(this.form);
  }

  moveOn() {
    this.focus();
    const lone = this.loneRating();
    if (!lone) return;
    const fish = `${lone} ${nameOf(this.site.species[0])}`;
    this.muddy.textContent = `Is that ${fish}? Then type on. If you meant clarity ${lone}, too muddy to count, press Enter again.`;
    this.muddy.hidden = false;
    querySound();
  }

  /**
   * @param {Record<string, number> | null} most each species' largest recent count, if a number
   *     far above it is to be queried once
   * @returns {import("./values.js").Body | null} the count; or null, after showing what is wrong
   */
  read(most) {
    const values = this.values();
    try {
      if (!this.missed.hidden && !values.missed && !this.ups.some(({ value }) => value))
        throw new Slip("missed", "Say why you could not count.");
      const body = bodyOf(values, this.site);
      if (most) this.query(body.fish, most);
      return body;
    } catch (slip) {
      if (!(slip instanceof Slip)) throw slip;
      showProblem(this.form, slip.message, slip.field);
      if (slip.field === "clarity") this.ratings[0].focus();
      querySound();
      return null;
    }
  }

  /**
   * @param {import("./values.js").Body["fish"]} fish
   * @param {Record<string, number>} most
   */
  query(fish, most) {
    if (this.queried === JSON.stringify(fish)) return;
    for (const [species, { up, down }] of Object.entries(fish)) {
      const known = species in most;
      if (Math.max(up, down) < (known ? 3 * most[species] + 10 : MANY)) continue;
      this.queried = JSON.stringify(fish);
      const number = up >= down ? `${up} ${nameOf(species)}` : `${down} ${nameOf(species)} down`;
      const lately = known ? ` The most lately was ${most[species]}.` : "";
      throw new Slip(
        `${species}.up`,
        `Not saved yet: is ${number} right?${lately} Correct it, or save again.`,
      );
    }
  }
}
