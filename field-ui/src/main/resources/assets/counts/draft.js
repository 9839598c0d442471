// The count in hand. It is written to the browser's storage at every fish and every keystroke.
// One tab holds it at a time, so that two cannot write over each other.

/**
 * @typedef {object} Draft
 * @property {import("./slots.js").Slot} slot
 * @property {string} observer
 * @property {Record<string, string>} typed the form's values, by name
 * @property {Tally} [tally]
 */

/**
 * @typedef {object} Tally
 * @property {boolean} running
 * @property {string[]} marks each fish in order, such as "chinook.up"
 * @property {number} watched milliseconds
 * @property {number} wall the browser's clock when that was last added to
 */

export class Drafts {
  /** @param {string} site */
  constructor(site) {
    this.tab = `${Math.random()}`;
    this.key = `towerlog.draft.${site}`;
  }

  /**
   * Makes this the tab that counts.
   * @returns {Draft | null} what an earlier page left
   */
  claim() {
    localStorage.setItem(`${this.key}.tab`, this.tab);
    return JSON.parse(localStorage.getItem(this.key) ?? "null");
  }

  ours() {
    return localStorage.getItem(`${this.key}.tab`) === this.tab;
  }

  /** @param {Draft | null} draft */
  keep(draft) {
    if (!this.ours()) return;
    if (draft) localStorage.setItem(this.key, JSON.stringify(draft));
    else localStorage.removeItem(this.key);
  }
}
