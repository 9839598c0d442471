// The form in which a count is typed, or a tally is finished.
import { all, one } from "../kit/dom.js";
import { clearProblem, showProblem } from "../kit/forms.js";

/**
 * @typedef {object} Body
 * @property {number | null} clarity
 * @property {number | null} minutes
 * @property {Record<string, { up: number, down: number }>} fish
 * @property {string} note
 * @property {string} missed
 */

/** A value that cannot be saved. */
class Slip extends Error {
  /**
   * @param {string} field
   * @param {string} message
   */
  constructor(field, message) {
    super(message);
    this.field = field;
  }
}

/** @param {string} id */
export const nameOf = (id) => id.charAt(0).toUpperCase() + id.slice(1);

export class EntryForm {
  /**
   * @param {HTMLFormElement} form
   * @param {import("./site.js").State} site
   */
  constructor(form, site) {
    this.form = form;
    this.site = site;
    this.queried = "";
    this.missed = one("#missed", HTMLElement);
    this.ratings = all("[name=clarity]", HTMLInputElement, form);
    one("#no-fish", HTMLElement).addEventListener("click", () => this.noFish());
    one("#could-not", HTMLElement).addEventListener("click", () => {
      this.missed.hidden = false;
      this.input("missed").focus();
    });
    form.addEventListener("input", () => clearProblem(form));
    form.addEventListener("keydown", (event) => this.onKey(event));
  }

  /** @param {string} name */
  input(name) {
    return one(`[name="${name}"]`, HTMLInputElement, this.form);
  }

  /** @returns {Record<string, string>} the values that are not blank */
  values() {
    return Object.fromEntries(
      [...new FormData(this.form)]
        .map(([name, value]) => [name, `${value}`])
        .filter(([, value]) => value.trim()),
    );
  }

  /** @param {Record<string, string>} values */
  fill(values) {
    for (const input of all("input", HTMLInputElement, this.form)) {
      if (input.type === "radio") input.checked = input.value === values[input.name];
      else input.value = values[input.name] ?? "";
    }
    this.missed.hidden = !values.missed;
    clearProblem(this.form);
  }

  /** Goes to the first thing that is still needed. */
  focus() {
    const blank = this.site.species
      .map((species) => this.input(`${species}.up`))
      .find((input) => !input.value);
    (blank ?? this.ratings.find((rating) => rating.checked) ?? this.ratings[0]).focus();
  }

  /** Gives a zero to each species that has no number yet. */
  noFish() {
    for (const species of this.site.species) this.input(`${species}.up`).value ||= "0";
    this.form.dispatchEvent(new Event("input"));
    this.focus();
  }

  /**
   * A digit chooses the clarity, and Enter in a number moves on until nothing more is needed.
   * @param {KeyboardEvent} event
   */
  onKey(event) {
    const target = event.target;
    if (!(target instanceof HTMLInputElement)) return;
    const rating = target.type === "radio" && this.ratings.find(({ value }) => value === event.key);
    const values = this.values();
    const unfinished =
      !values.clarity || this.site.species.some((species) => !values[`${species}.up`]);
    if (rating) {
      rating.focus();
      rating.click();
    } else if (
      event.key === "Enter" &&
      target.inputMode === "numeric" &&
      target.value &&
      unfinished
    ) {
      event.preventDefault();
      this.focus();
    }
  }

  /**
   * @param {Record<string, number>} most a typed number far above its species' entry here is queried once
   * @returns {Body | null} the count; or null, after showing what is wrong
   */
  read(most) {
    try {
      const body = this.parse(this.values());
      this.query(body, most);
      return body;
    } catch (slip) {
      if (!(slip instanceof Slip)) throw slip;
      showProblem(this.form, slip.message, slip.field);
      if (slip.field === "clarity") this.ratings[0].focus();
      return null;
    }
  }

  /**
   * @param {Body} body
   * @param {Record<string, number>} most
   */
  query(body, most) {
    const spike = Object.entries(body.fish).find(
      ([species, { up }]) => up >= 3 * most[species] + 10,
    );
    if (!spike || this.queried === JSON.stringify(body.fish)) return;
    this.queried = JSON.stringify(body.fish);
    const [species, { up }] = spike;
    throw new Slip(
      `${species}.up`,
      `Not saved yet: is ${up} ${nameOf(species)} right? The most lately was ${most[species]}. Correct it, or save again.`,
    );
  }

  /**
   * @param {Record<string, string>} values
   * @returns {Body}
   */
  parse(values) {
    const clarity = values.clarity ? Number(values.clarity) : null;
    const blind = clarity !== null && clarity > this.site.usable_clarity;
    const typed = this.site.species.filter(
      (species) => values[`${species}.up`] || values[`${species}.down`],
    );
    if (!this.missed.hidden && !values.missed && typed.length === 0)
      throw new Slip("missed", "Say why you could not count.");
    const fish = Object.fromEntries(
      (blind || values.missed ? typed : this.site.species).map((species) => [
        species,
        {
          up: fishIn(values, species, "up"),
          down: values[`${species}.down`] ? fishIn(values, species, "down") : 0,
        },
      ]),
    );
    if (values.missed && Object.values(fish).some(({ up, down }) => up + down > 0)) {
      throw new Slip(
        "missed",
        "There are fish here. Clear the reason to use them, and give the minutes that you watched.",
      );
    }
    if (clarity === null && !values.missed)
      throw new Slip("clarity", "Choose the water clarity, 1 to 5.");
    const minutes = values.minutes ? Number(values.minutes.replace(",", ".")) : null;
    if (minutes !== null && !(minutes >= 0 && minutes <= 60))
      throw new Slip("minutes", "Minutes must be a number from 0 to 60.");
    return {
      clarity,
      minutes,
      fish: values.missed ? {} : fish,
      note: values.note ?? "",
      missed: values.missed ?? "",
    };
  }
}

/**
 * @param {Record<string, string>} values
 * @param {string} species
 * @param {string} direction
 */
function fishIn(values, species, direction) {
  const field = `${species}.${direction}`;
  if (!/^\s*\d{1,6}\s*$/.test(values[field] ?? "")) {
    throw new Slip(
      field,
      `${nameOf(species)} ${direction} needs a whole number. Type 0 if you saw none.`,
    );
  }
  return Number(values[field]);
}

/** @param {Body} body */
export function summary(body) {
  const fish = Object.entries(body.fish).map(
    ([species, { up, down }]) => `${nameOf(species)} ${down ? `${up} up, ${down} down` : up}`,
  );
  return [
    body.missed && `Not counted: ${body.missed}`,
    ...fish,
    body.clarity && `clarity ${body.clarity}`,
  ]
    .filter(Boolean)
    .join("; ");
}
