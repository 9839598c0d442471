// Runs one site's machine in a page: gives it the time, keeps its state, and sounds its signals.
import { Drafts } from "./drafts.js";
import { advance, apply, isRunning } from "./machine.js";
import { observerOf } from "./observer.js";
import { hideSign, refuse, showSign } from "./sign.js";
import { Site } from "./site.js";
import { MINUTE_MS } from "./slots.js";
import { endSound, fishSound, startSound, undoSound } from "./sounds.js";
import { PAUSE_MS } from "./stopwatch.js";

/** Fires "change" after each action and each tick. */
export class Counter extends EventTarget {
  /** @param {string} id */
  constructor(id) {
    super();
    this.site = new Site(id);
    this.drafts = new Drafts(id);
    this.lastLap = -Infinity;
    this.rang = false;
    this.drafts.adopt(this.world());
    this.state = this.drafts.load();
  }

  /** @returns {import("./machine.js").World} */
  world() {
    const { site } = this;
    return {
      wall: Date.now(),
      time: site.now(),
      steady: performance.now() - this.lastLap <= PAUSE_MS,
      period: site.state.period_minutes * MINUTE_MS,
      sections: site.state.sections,
      hours: site.state.hours,
      isDone: (slot) => site.count(slot) !== null,
      observer: observerOf(site),
    };
  }

  /** @param {import("./machine.js").Action} action */
  act(action) {
    const { state, signal } = apply(this.drafts.load(), action, this.world());
    this.drafts.keep(state);
    this.lastLap = performance.now();
    this.changed(state);
    if (signal?.sound === "refusal")
      return refuse(signal.text ?? "", action.type === "fish" ? action.fish : 0);
    if (signal?.text) showSign("warn", signal.text);
    else if (signal) hideSign();
    if (signal?.sound === "start") startSound();
    if (signal?.sound === "undo") undoSound();
    if (action.type === "fish") {
      const [species, direction] = action.mark.split(".");
      fishSound(this.site.state.species.indexOf(species), direction === "up", action.fish > 1);
    }
  }

  /** A page that is out of sight cannot take fish, so its time is not watched. It only rings. */
  tick() {
    this.site.recall();
    const before = this.drafts.load();
    const state = document.hidden ? before : advance(before, this.world());
    if (state !== before) this.drafts.keepWatch(state);
    if (!document.hidden) this.lastLap = performance.now();
    this.changed(state);
    const watch = state.held?.tally?.watch;
    if (!watch || !isRunning(before)) return;
    const over =
      Boolean(watch.ended) || watch.watched + Date.now() - watch.wall >= watch.period + 1000;
    if (over && !this.rang) endSound();
    this.rang = over;
  }

  /** @param {import("./machine.js").State} state */
  changed(state) {
    this.state = state;
    this.dispatchEvent(new Event("change"));
  }
}
