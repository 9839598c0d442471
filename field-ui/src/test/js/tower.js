// A simulated browser on a tower: its tabs, its clock and its storage, around the real machine.
import { Drafts } from "../../main/resources/assets/counts/drafts.js";
import { advance, apply } from "../../main/resources/assets/counts/machine.js";

export const MINUTE = 60000;
export const HOUR = 60 * MINUTE;
/** @param {string} clock such as 11:00 */
export const at = (clock) => Date.parse(`2024-07-20T${clock}Z`);

export class Tower {
  /** @param {{ time: number, minutes?: number, sections?: string[], hours?: number[] }} site */
  constructor({ time, minutes = 20, sections = [""], hours = [...Array(24).keys()] }) {
    const stored = new Map();
    const localStorage = {
      getItem: (key) => stored.get(key) ?? null,
      setItem: (key, text) => stored.set(key, text),
      removeItem: (key) => stored.delete(key),
    };
    Object.defineProperty(globalThis, "localStorage", { value: localStorage, configurable: true });
    this.plan = { period: minutes * MINUTE, sections, hours };
    /** The true time, which the laptop has. */
    this.time = time;
    /** How wrong the browser's clock is, and how wrong the page takes it to be. */
    this.error = 0;
    this.knownError = 0;
    /** The timer that no clock moves. */
    this.timer = 0;
    this.saved = new Set();
    this.open();
  }

  /** Opens a tab, or reloads one. The others stay behind it. */
  open() {
    this.tab = { drafts: new Drafts("river"), lastLap: -Infinity };
    this.tick();
  }

  get state() {
    return this.tab.drafts.load();
  }

  world(tab = this.tab) {
    return {
      ...this.plan,
      wall: this.time + this.error,
      time: this.time + this.error - this.knownError,
      steady: this.timer - tab.lastLap <= 90000,
      isDone: (slot) => this.saved.has(slot.start + slot.section),
      observer: "AB",
    };
  }

  /** @returns {() => void} the end of a tick, which a slow tab may reach after other things */
  beginTick(tab = this.tab) {
    const before = tab.drafts.load();
    const state = advance(before, this.world(tab));
    tab.lastLap = this.timer;
    return () => state !== before && tab.drafts.keepWatch(state);
  }

  tick() {
    this.beginTick()();
  }

  act(action) {
    const { state, signal } = apply(this.state, action, this.world());
    this.tab.drafts.keep(state);
    this.tab.lastLap = this.timer;
    return signal;
  }

  /** Lets time pass with the page in sight. */
  watch(length) {
    for (let left = length; left > 0; left -= MINUTE) {
      this.sleep(Math.min(left, MINUTE));
      this.tick();
    }
  }

  sleep(length, timerStops = false) {
    this.time += length;
    if (!timerStops) this.timer += length;
  }

  save() {
    const { slot } = this.state.held;
    this.saved.add(slot.start + slot.section);
    this.act({ type: "drop" });
  }
}
