// What the server knows: the site's time, and which hours have a count. It is the laptop's clock
// that says what hour it is, because a tablet's may be anything.
import { entries, outbox } from "./outbox.js";
import { dateOf, keyOf, pathOf } from "./slots.js";

/** @typedef {import("./slots.js").Slot} Slot */

/**
 * @typedef {object} State
 * @property {string} id
 * @property {string[]} species
 * @property {string[]} sections
 * @property {number} period_minutes
 * @property {number} shift_hours
 * @property {number} usable_clarity
 * @property {number} instant the laptop's clock, in epoch milliseconds
 * @property {number} offset what the site's zone adds to that
 * @property {Record<string, string>} saved each recent count in words, by key
 * @property {Record<string, number>} most each species' largest recent count
 */

const JUMP_MS = 120000;
const LATE_MS = 30000;

export class Site {
  /** @param {State} state */
  constructor(state) {
    this.state = state;
    this.skew = state.instant - Date.now();
    /** @type {Map<string, string>} Counts taken by the server since it last gave its list. */
    this.justSaved = new Map();
    outbox.addEventListener("saved", (event) => {
      if (event instanceof CustomEvent) this.justSaved.set(event.detail.url, event.detail.label);
    });
  }

  /** The site's wall clock. */
  now() {
    return Date.now() + this.skew + this.state.offset;
  }

  /**
   * Asks the server again. A server that does not answer changes nothing.
   * @param {Slot} shown
   * @returns {Promise<boolean>} whether its clock has jumped against this browser's
   */
  async refresh(shown) {
    const asked = Date.now();
    try {
      const known = [...this.justSaved.keys()];
      const reply = await fetch(`/sites/${this.state.id}/count/state?date=${dateOf(shown)}`);
      if (!reply.ok) return false;
      this.state = await reply.json();
      known.forEach((url) => this.justSaved.delete(url));
    } catch {
      return false;
    }
    // A late reply, such as one sent before a sleep, tells a time that has passed.
    if (Math.abs(Date.now() - asked) > LATE_MS) return false;
    const before = this.skew;
    this.skew = this.state.instant - Date.now();
    return Math.abs(this.skew - before) > JUMP_MS;
  }

  /** @param {Slot} slot */
  url(slot) {
    return `/api/v1/sites/${this.state.id}/counts/${pathOf(slot)}`;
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
    const text = this.state.saved[keyOf(slot)] ?? this.justSaved.get(this.url(slot));
    return text ? { text, standing: "Saved" } : null;
  }
}
