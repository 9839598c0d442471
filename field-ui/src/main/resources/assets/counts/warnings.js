// What the Count screen warns of. None of it stops a count.
import { EARLIEST_MS, expects, HOUR_MS } from "./slots.js";
import { isFull } from "./storage.js";

/** @type {Record<number, string>} By the status of the server's last reply. */
const LINK = {
  0: "Towerlog is not answering. Go on counting: your counts are kept here until it does.",
  401: "This device is no longer paired with the laptop. Your counts are kept here until it is.",
  404: "The laptop no longer has this site. Your counts are kept here. Tell the lead.",
};
const JUMPED =
  "The clock has jumped, or this computer slept. Check that the hour above is right. You can still save.";
const FUTURE =
  "This hour has not begun by the laptop's clock. Save it only if that clock is wrong.";
const OUTSIDE = "This hour is outside the site's counting hours.";
const FULL = "This browser's storage is full. Do not leave this page, and write your count down.";

/**
 * @param {import("./machine.js").World} world
 * @param {import("./slots.js").Slot} slot
 * @param {number | null} last the start of the latest hour that has a count
 * @param {{ status: number, jumped: boolean }} link
 */
export function warningsOf(world, slot, last, link) {
  return [
    isFull() && FULL,
    LINK[link.status],
    link.jumped && JUMPED,
    last !== null && leapText(world.time, last),
    slot.start > world.time + EARLIEST_MS && FUTURE,
    !expects(world, slot.start) && OUTSIDE,
  ].flatMap((text) => (text ? [text] : []));
}

/**
 * @param {number} time
 * @param {number} last
 */
function leapText(time, last) {
  if (time - last < 25 * HOUR_MS && last - time < 2 * HOUR_MS) return "";
  const [now, then] = [time, last].map((each) =>
    new Date(each).toLocaleString("en-GB", {
      day: "numeric",
      month: "short",
      year: "numeric",
      hour: "2-digit",
      minute: "2-digit",
      timeZone: "UTC",
    }),
  );
  return `Check the date: the laptop says ${now}, but the last count is from ${then}. If the laptop is wrong, set its clock before you count.`;
}
