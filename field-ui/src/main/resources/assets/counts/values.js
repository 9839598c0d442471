// What the form's text means: numbers of fish, and the count that is sent.
import { HOUR_MS, MINUTE_MS, nameOf } from "./slots.js";

/** @typedef {Record<string, string>} Values the form's text, by name */

/**
 * @typedef {object} Body
 * @property {number | null} clarity
 * @property {number | null} minutes
 * @property {Record<string, { up: number, down: number }>} fish
 * @property {string} note
 * @property {string} missed
 */

const WHOLE = /^\s*[-−]?\d{1,6}\s*$/;
const DIRECTIONS = ["up", "down"];

/** A value that cannot be saved. */
export class Slip extends Error {
  /**
   * @param {string} field
   * @param {string} message
   */
  constructor(field, message) {
    super(message);
    this.field = field;
  }
}

/**
 * Crews write -1 for one fish down, in either box.
 * @param {number} up
 * @param {number} down
 */
const passage = (up, down) => ({ up: Math.max(up, 0), down: Math.abs(down) + Math.max(-up, 0) });

/** @param {string} text */
const numberIn = (text) => Number(text.replace("−", "-"));

/**
 * A tally's fish, with the whole numbers that were typed over them.
 * @param {Record<string, number>} fish by mark, such as "chinook.up"
 * @param {Values} typed
 */
export function marksIn(fish, typed) {
  const marks = { ...fish };
  const fields = Object.keys(typed).filter((field) => field.includes("."));
  for (const species of new Set(fields.map((field) => field.split(".")[0]))) {
    const [up, down] = DIRECTIONS.map((direction) => `${species}.${direction}`).map((mark) =>
      WHOLE.test(typed[mark] ?? "") ? numberIn(typed[mark]) : (fish[mark] ?? 0),
    );
    const both = passage(up, down);
    marks[`${species}.up`] = both.up;
    marks[`${species}.down`] = both.down;
  }
  return marks;
}

/**
 * "Chinook down 1, Chinook up 3", or "" if there are none.
 * @param {Record<string, number>} fish by mark
 */
export const fishText = (fish) =>
  Object.keys(fish)
    .filter((mark) => fish[mark] > 0)
    .sort()
    .map((mark) => `${markText(mark)} ${fish[mark]}`)
    .join(", ");

/** @param {string} mark */
export const markText = (mark) => nameOf(mark).replace(".", " ");

/**
 * What the form shows for a draft.
 * @param {import("./machine.js").Draft | null} draft
 * @param {string[]} species
 * @returns {Values}
 */
export function valuesOf(draft, species) {
  if (!draft?.tally) return draft?.typed ?? {};
  const { fish, watch } = draft.tally;
  const marks = species.flatMap((each) => DIRECTIONS.map((direction) => `${each}.${direction}`));
  const full = watch.watched >= watch.period && watch.watched < watch.period + MINUTE_MS / 2;
  return {
    ...Object.fromEntries(marks.map((mark) => [mark, `${fish[mark] ?? 0}`])),
    minutes: full ? "" : `${Math.floor(Math.min(watch.watched, HOUR_MS) / 6000) / 10}`,
    ...draft.typed,
  };
}

/**
 * When a tally began, as the server takes it. Nothing if it was moved to an hour far from that.
 * @param {import("./machine.js").Draft} draft
 */
export function startOf({ tally, slot }) {
  return tally?.began && Math.abs(tally.began - slot.start - HOUR_MS / 2) < 1.5 * HOUR_MS
    ? new Date(tally.began).toISOString().slice(11, 19)
    : undefined;
}

/**
 * @param {Values} values none of them blank
 * @param {import("./site.js").State} site
 * @returns {Body}
 * @throws {Slip}
 */
export function bodyOf(values, site) {
  const clarity = values.clarity ? Number(values.clarity) : null;
  const blind = clarity !== null && clarity > site.usable_clarity;
  const typed = site.species.filter((each) => values[`${each}.up`] || values[`${each}.down`]);
  const fish = Object.fromEntries(
    (blind || values.missed ? typed : site.species).map((species) => [
      species,
      passage(
        fishIn(values, species, "up"),
        values[`${species}.down`] ? fishIn(values, species, "down") : 0,
      ),
    ]),
  );
  if (values.missed && Object.values(fish).some(({ up, down }) => up + down > 0)) {
    throw new Slip(
      "missed",
      "There are fish here. Clear the reason to use them, and give the minutes that you watched.",
    );
  }
  if (clarity === null && site.asks_clarity && !values.missed)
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

/**
 * @param {Values} values
 * @param {string} species
 * @param {string} direction
 */
function fishIn(values, species, direction) {
  const field = `${species}.${direction}`;
  if (!WHOLE.test(values[field] ?? ""))
    throw new Slip(field, `${markText(field)} needs a whole number. Type 0 if you saw none.`);
  return numberIn(values[field]);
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
