// A slot is the place of one count. Its hours are those on the site's wall clock, held as if UTC,
// so that the browser's own time zone plays no part.

export const MINUTE_MS = 60000;
export const HOUR_MS = 60 * MINUTE_MS;
/** From this long before an hour, it is that hour's count which is due. */
export const EARLY_MS = 5 * MINUTE_MS;
/** A tally may begin this long before its hour. */
export const EARLIEST_MS = 10 * MINUTE_MS;

/** @typedef {{ start: number, section: string }} Slot */

/**
 * What the site expects, and what it has.
 * @typedef {object} Plan
 * @property {number} period milliseconds
 * @property {string[]} sections
 * @property {number[]} hours the hours of the clock in which a count is expected
 * @property {(slot: Slot) => boolean} isDone
 */

/** @param {string} id a species or a section */
export const nameOf = (id) => id.charAt(0).toUpperCase() + id.slice(1);

/** @param {number} time */
export const topOf = (time) => time - (time % HOUR_MS);

/**
 * @param {Slot} one
 * @param {Slot} other
 */
export const same = (one, other) => one.start === other.start && one.section === other.section;

/** @param {Slot} slot */
export const titleOf = (slot) =>
  `${clockText(slot.start)} count${slot.section && `, ${nameOf(slot.section)}`}`;

/** @param {Slot} slot */
export const dateOf = (slot) => new Date(slot.start).toISOString().slice(0, 10);

/** @param {Slot} slot */
export const hourOf = (slot) => new Date(slot.start).getUTCHours();

/** @param {number} time */
export const clockText = (time) => new Date(time).toISOString().slice(11, 16);

/** @param {Slot} slot */
export const dayText = (slot) =>
  new Date(slot.start).toLocaleDateString("en-GB", {
    weekday: "short",
    day: "numeric",
    month: "short",
    timeZone: "UTC",
  });

/**
 * How a count is named while it waits to be sent.
 * @param {Slot} slot
 * @param {string} figures
 */
export const labelOf = (slot, figures) =>
  `${dayText(slot)} ${clockText(slot.start)}${slot.section && ` ${slot.section}`}, ${figures}`;

/**
 * The key by which the server lists the slot's count.
 * @param {Slot} slot
 */
export const keyOf = (slot) =>
  [dateOf(slot), clockText(slot.start).slice(0, 2), slot.section].filter(Boolean).join("/");

/**
 * The end of the address of the slot's count.
 * @param {Slot} slot
 */
export const pathOf = (slot) => `${dateOf(slot)}/${hourOf(slot)}?section=${slot.section}`;

/**
 * The slot after or before this one, going through the sections of each hour.
 * @param {Slot} slot
 * @param {string[]} sections
 * @param {1 | -1} by
 * @returns {Slot}
 */
export function neighbour(slot, sections, by) {
  const index = sections.indexOf(slot.section) + by;
  return {
    start: slot.start + Math.floor(index / sections.length) * HOUR_MS,
    section: sections[(index + sections.length) % sections.length],
  };
}

/**
 * @param {Plan} plan
 * @param {number} start
 */
export const expects = (plan, start) => plan.hours.includes(new Date(start).getUTCHours());

/**
 * An hour's first slot without a count.
 * @param {Plan} plan
 * @param {number} start
 * @returns {Slot | undefined}
 */
export const openIn = (plan, start) =>
  plan.sections.map((section) => ({ start, section })).find((slot) => !plan.isDone(slot));

/**
 * The slot to type a result in: this hour's first without a count. Once all have one, the last of
 * them, until the next hour is near.
 * @param {Plan} plan
 * @param {number} time
 * @returns {Slot}
 */
export function dueSlot(plan, time) {
  const hour = topOf(time);
  const coming = topOf(time + EARLY_MS);
  const last = { start: coming, section: plan.sections[plan.sections.length - 1] };
  return (expects(plan, hour) && openIn(plan, hour)) || openIn(plan, coming) || last;
}

/**
 * The slot of a tally that begins now, and the other that it could be meant for.
 * @param {Plan} plan
 * @param {number} time
 * @returns {{ slot?: Slot, other?: Slot }} no slot if this hour is done and the next is far off
 */
export function tallySlot(plan, time) {
  const hour = topOf(time);
  const left = hour + HOUR_MS - time;
  const open = openIn(plan, hour);
  const next = left <= EARLIEST_MS ? openIn(plan, hour + HOUR_MS) : undefined;
  if (!open || !expects(plan, hour)) return { slot: next ?? open };
  const mostlyLater = left <= EARLY_MS || left + MINUTE_MS < Math.min(plan.period / 2, EARLIEST_MS);
  return next && mostlyLater && expects(plan, next.start)
    ? { slot: next, other: open }
    : { slot: open };
}

/**
 * A result that is typed before its period can have ended may be the last hour's, if that has none.
 * @param {Plan} plan
 * @param {Slot} slot
 * @param {number} time
 * @returns {Slot | undefined}
 */
export function typedDoubt(plan, slot, time) {
  const before = slot.start - HOUR_MS;
  const early = time - slot.start < plan.period && slot.section === plan.sections[0];
  return early && expects(plan, before) ? openIn(plan, before) : undefined;
}
