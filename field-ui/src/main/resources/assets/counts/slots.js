// A slot is the place of one count. Its hours are those on the site's wall clock, held as if UTC,
// so that the browser's own time zone plays no part.

export const HOUR_MS = 3600000;

/** @typedef {{ start: number, section: string }} Slot */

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
 * This hour's first slot without a count. Once all have one, the last of them, until the next hour
 * is five minutes off.
 * @param {number} now
 * @param {string[]} sections
 * @param {(slot: Slot) => boolean} isDone
 * @returns {Slot}
 */
export function dueSlot(now, sections, isDone) {
  const start = now - (now % HOUR_MS);
  const starts = now - start >= 55 * 60000 ? [start, start + HOUR_MS] : [start];
  const slots = starts.flatMap((hour) => sections.map((section) => ({ start: hour, section })));
  return slots.find((slot) => !isDone(slot)) ?? slots[slots.length - 1];
}
