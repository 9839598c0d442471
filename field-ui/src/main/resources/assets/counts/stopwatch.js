// A tally's time, as plain values. Time in which no page was showing is a break: it is not counted
// as watched until the technician says so, unless it was as short as a reload.
import { EARLY_MS, HOUR_MS } from "./slots.js";

export const PAUSE_MS = 90000;

/**
 * @typedef {object} Moment
 * @property {number} wall the browser's clock
 * @property {number} time the site's wall clock
 * @property {boolean} steady whether this page ran a moment ago, by a timer that no clock moves.
 *     Some systems stop that timer in sleep, so that waking looks like a leap of the clock.
 */

/**
 * All lengths are in milliseconds.
 * @typedef {object} Watch
 * @property {number} period
 * @property {number} watched
 * @property {number} away the part of the period that fell in breaks, and is not yet answered for
 * @property {number} room how much longer it may run, breaks and all, before it is the next hour's turn
 * @property {number} leap the last break's length, if a leap of the clock could explain it
 * @property {number} wall
 * @property {number} time
 * @property {"" | "full" | "stopped" | "late"} ended
 */

/**
 * @param {number} period
 * @param {number} hour the start of the tally's hour
 * @param {Moment} now
 * @returns {Watch}
 */
export function begin(period, hour, { wall, time }) {
  const room = Math.max(hour + HOUR_MS - EARLY_MS - time, period + PAUSE_MS);
  return { period, watched: 0, away: 0, room, leap: 0, wall, time, ended: "" };
}

/**
 * The time since the last lap. If the clock was set back unseen, it may be any.
 * @param {Watch} watch
 * @param {Moment} now
 */
export function since(watch, now) {
  const passed = now.wall - watch.wall;
  if (now.steady && !watch.ended) return Math.max(passed, 0);
  return passed < -PAUSE_MS ? 24 * HOUR_MS : Math.max(passed, now.time - watch.time, 0);
}

/**
 * @param {Watch} watch
 * @param {Moment} now
 * @returns {Watch}
 */
export function lap(watch, now) {
  if (watch.ended) return watch;
  const passed = since(watch, now);
  const left = watch.period - watch.watched;
  const next = { ...watch, wall: now.wall, time: now.time, room: watch.room - passed };
  if (passed <= PAUSE_MS)
    return settle({ ...next, watched: watch.watched + Math.min(passed, left) });
  const away = Math.max(watch.away, Math.min(watch.away + passed, left));
  return settle({ ...next, away, leap: now.steady ? passed : 0 });
}

/**
 * @param {Watch} watch
 * @returns {Watch}
 */
function settle(watch) {
  if (watch.watched >= watch.period) return { ...watch, ended: "full" };
  return watch.room <= 0 ? { ...watch, ended: "late" } : watch;
}

/**
 * @param {Watch} watch
 * @param {Moment} now
 * @returns {Watch | null} the stopped watch running again, or null if it is too late for that
 */
export function resume(watch, now) {
  const room = watch.room - since(watch, now);
  return watch.ended === "stopped" && room > 0
    ? { ...watch, room, wall: now.wall, time: now.time, ended: "" }
    : null;
}

/**
 * Takes the technician's word on the breaks.
 * @param {Watch} watch
 * @param {"watched" | "away" | "clock"} answer "clock" if there was no break, but a leap of the clock
 * @param {Moment} now
 * @returns {Watch}
 */
export function explain(watch, answer, { wall, time }) {
  const next = { ...watch, away: 0, leap: 0 };
  if (answer === "watched") return settle({ ...next, watched: watch.watched + watch.away });
  if (answer === "away" || !watch.leap) return next;
  const room = watch.room + watch.leap - Math.max(wall - watch.wall, 0);
  return settle({ ...next, room, wall, time, ended: "" });
}
