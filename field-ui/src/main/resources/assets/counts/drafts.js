// Keeps a site's unsaved counts in the browser, for all its tabs. Only a key or a tap writes the
// counts. The passing of time writes the watch alone, so that a tick in one tab can never write over
// a fish in another.
import { EMPTY } from "./machine.js";
import { begin } from "./stopwatch.js";
import { read, write } from "./storage.js";

/** @typedef {import("./machine.js").State} State */

export class Drafts {
  /** @param {string} site */
  constructor(site) {
    this.site = site;
    this.key = `towerlog.counts.${site}`;
    this.watchKey = `towerlog.watch.${site}`;
    this.version = 0;
  }

  /** @returns {State} */
  load() {
    const { version, held, aside } = read(this.key) ?? { version: 0, ...EMPTY };
    const later = read(this.watchKey);
    if (held?.tally && later?.version === version) held.tally.watch = later.watch;
    this.version = version;
    return { held, aside };
  }

  /** @param {State} state */
  keep(state) {
    write(this.key, { version: Math.random(), ...state });
  }

  /** @param {State} state what was last loaded, at a later time */
  keepWatch(state) {
    write(this.watchKey, { version: this.version, watch: state.held?.tally?.watch });
  }

  /**
   * Takes over the draft that release 0.1.0 left, and tells a tab of that release to stop counting.
   * @param {import("./machine.js").World} world
   */
  adopt(world) {
    const key = `towerlog.draft.${this.site}`;
    const old = read(key);
    if (!old?.slot) return;
    const { slot, observer, typed, tally } = old;
    /** @type {import("./machine.js").Draft} */
    const draft = { slot, observer, typed, touched: slot.start };
    if (tally) {
      const then = { ...world, wall: tally.wall, time: world.time - (world.wall - tally.wall) };
      const watch = begin(world.period - tally.watched, slot.start, then);
      const ended = tally.running ? "" : tally.watched < world.period ? "stopped" : "full";
      /** @type {Record<string, number>} */
      const fish = {};
      for (const mark of tally.marks) fish[mark] = (fish[mark] ?? 0) + 1;
      if (tally.running) draft.typed = { clarity: typed.clarity ?? "", note: typed.note ?? "" };
      draft.tally = {
        began: null,
        fish,
        recent: [],
        carried: true,
        watch: { ...watch, period: world.period, watched: tally.watched, ended },
      };
    }
    const { held, aside } = this.load();
    if (held && draft.tally) draft.tally.watch.ended ||= "stopped";
    this.keep(held ? { held, aside: [...aside, draft] } : { held: draft, aside });
    write(`${key}.tab`, "upgraded");
    if (localStorage.getItem(this.key)) write(key, null);
  }
}
