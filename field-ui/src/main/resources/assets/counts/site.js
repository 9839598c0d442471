// What the server last said of a site, kept for every page. It is the laptop's clock that says what
// hour it is, because a tablet's may be anything.
import { ask } from "../kit/http.js";
import { entries, SAVED } from "./outbox.js";
import { dateOf, keyOf, pathOf } from "./slots.js";
import { keysOf, read, write } from "./storage.js";

/** @typedef {import("./slots.js").Slot} Slot */

/**
 * @typedef {object} State
 * @property {string} id
 * @property {string} page changes when the Count screen must be drawn anew
 * @property {string[]} species
 * @property {Record<string, string>} keys each fish key's mark, such as "chinook.up"
 * @property {string[]} sections
 * @property {number[]} hours
 * @property {number} day_start
 * @property {number} period_minutes
 * @property {number} shift_hours
 * @property {boolean} asks_clarity
 * @property {number} usable_clarity
 * @property {number | null} instant the laptop's clock, in epoch milliseconds; null in a kept page
 * @property {number} offset what the site's zone adds to that
 * @property {number | null} last the start of the latest hour that has a count
 * @property {Record<string, string>} saved each recent count in words, by key
 * @property {Record<string, number>} most each species' largest recent count
 */

const PREFIX = "towerlog.site.";
const SKEW = "towerlog.skew";
const JUMP_MS = 120000;
const LATE_MS = 30000;

/** The sites whose Count screen this browser has opened. */
export const knownSites = () => keysOf(PREFIX).map((key) => key.slice(PREFIX.length));

/**
 * Takes in a state. One from a kept page is of unknown age, and gives way to any other.
 * @param {State} state
 */
export function learn(state) {
  if (state.instant !== null) write(SKEW, state.instant - Date.now());
  if (state.instant !== null || !read(PREFIX + state.id)) write(PREFIX + state.id, state);
}

export class Site {
  /** @param {string} id */
  constructor(id) {
    this.id = id;
    this.href = `/sites/${id}/count`;
    /** @type {State} */
    this.state = read(PREFIX + id);
  }

  /** Reads what another tab may have learnt. */
  recall() {
    this.state = read(PREFIX + this.id) ?? this.state;
  }

  /** The site's wall clock. */
  now() {
    return Date.now() + (read(SKEW) ?? 0) + this.state.offset;
  }

  /**
   * Asks the server again. A server that does not answer changes nothing.
   * @param {Slot} shown
   * @returns {Promise<{ status: number, jumped: boolean }>} the reply's status, or 0 for none; and
   *     whether the server's clock has jumped against this browser's
   */
  async refresh(shown) {
    const asked = Date.now();
    const known = keysOf(`${SAVED}/api/v1/sites/${this.id}/`);
    const reply = await ask(`${this.href}/state?date=${dateOf(shown)}`, {
      headers: { Accept: "application/json" },
    });
    if (!reply?.ok || reply.json?.id !== this.id)
      return { status: !reply || reply.ok ? 0 : reply.status, jumped: false };
    const before = read(SKEW) ?? 0;
    // A late reply, such as one sent before a sleep, tells of a time that has passed.
    if (Math.abs(Date.now() - asked) <= LATE_MS) {
      learn(reply.json);
      this.recall();
      known.forEach((key) => write(key, null));
    }
    return { status: reply.status, jumped: Math.abs(read(SKEW) - before) > JUMP_MS };
  }

  /** @param {Slot} slot */
  url(slot) {
    return `/api/v1/sites/${this.id}/counts/${pathOf(slot)}`;
  }

  /**
   * The slot's count in words, if it has one, and whether it is still only in this browser.
   * @param {Slot} slot
   * @returns {{ text: string, standing: "Saved" | "Waiting to be saved" | "Not saved" } | null}
   */
  count(slot) {
    const waiting = entries().find(([, entry]) => entry.url === this.url(slot));
    if (waiting)
      return {
        text: waiting[1].label,
        standing: waiting[1].refused ? "Not saved" : "Waiting to be saved",
      };
    const text = this.state.saved[keyOf(slot)] ?? read(SAVED + this.url(slot));
    return text ? { text, standing: "Saved" } : null;
  }
}
