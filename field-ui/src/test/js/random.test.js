// Seeded random days on a tower. A ledger, kept apart from the machine, says where each fish must be.
import assert from "node:assert/strict";
import { test } from "node:test";
import { at, HOUR, MINUTE, Tower } from "./tower.js";

const SEEDS = 160;
const STEPS = 200;
const MARKS = ["chinook.up", "chinook.down", "chum.up"];
const RELOAD = 90000;

/** @returns {(below: number) => number} whole numbers, by the Park-Miller generator */
function dice(seed) {
  let state = seed * 7919;
  return (below) => (state = (state * 48271) % 2147483647) % below;
}

const keyOf = ({ slot }) => slot.start + slot.section;
const runs = (tower) => tower.state.held?.tally?.watch.ended === "";

class Day {
  constructor(seed, seen) {
    this.roll = dice(seed);
    this.seen = seen;
    this.tower = new Tower({
      time: at("00:00") + this.roll(24 * 60) * MINUTE,
      minutes: this.pick([10, 20, 20, 30, 60]),
      sections: this.pick([[""], [""], ["left", "right"]]),
    });
    /** Each unsaved tally's presses, true start, and the error of the hour that it started by. */
    this.ledger = new Map();
    this.online = true;
    this.behind = [];
  }

  pick(choices) {
    return choices[this.roll(choices.length)];
  }

  note(what) {
    this.seen[what] = (this.seen[what] ?? 0) + 1;
  }

  get entry() {
    return this.ledger.get(keyOf(this.tower.state.held));
  }

  fish() {
    const { tower } = this;
    const press = { type: "fish", mark: this.pick(MARKS), fish: this.pick([1, 1, 10]) };
    const slowTick = this.behind.length > 0 && tower.beginTick(this.pick(this.behind));
    const signal = tower.act(press);
    if (slowTick) slowTick();
    this.note(signal.sound);
    if (signal.sound === "refusal") return assert.match(signal.text, /^Not counted/);
    assert.equal(signal.sound, "fish");
    const { presses, began, error } = this.entry;
    presses.push(press);
    const intoHour = tower.time + error - tower.state.held.slot.start;
    const unbroken = tower.time - began <= tower.plan.period + RELOAD;
    assert.ok(intoHour >= -10 * MINUTE && (intoHour < HOUR || unbroken), "a fish is misfiled");
  }

  undo() {
    if (this.tower.act({ type: "undo" }).sound === "undo") this.entry.presses.pop();
  }

  start() {
    const { tower } = this;
    const { time } = tower.world();
    const hour = time - (time % HOUR);
    const taken = (section) => tower.saved.has(hour + section) || this.ledger.has(hour + section);
    const signal = tower.act({ type: "start" });
    if (!tower.plan.sections.every(taken)) assert.ok(runs(tower), "T left a due hour uncounted");
    if (signal.sound === "refusal") return assert.ok(signal.text);
    if (this.entry) return this.note("resumed");
    const intoHour = time - tower.state.held.slot.start;
    assert.ok(intoHour >= -10 * MINUTE && intoHour < 65 * MINUTE, "a tally began in another hour");
    assert.ok(!tower.saved.has(keyOf(tower.state.held)), "a saved hour is counted again");
    this.ledger.set(keyOf(tower.state.held), {
      presses: [],
      began: tower.time,
      error: time - tower.time,
    });
    this.note(tower.state.aside.length > 0 ? "set aside" : "started");
  }

  stop() {
    this.tower.act({ type: this.pick(["stop", "resume", "leave"]) });
  }

  watch() {
    this.tower.watch(1 + this.roll(this.pick([MINUTE, 12 * MINUTE])));
  }

  /** A sleep, a locked screen or a closed page, after which a key may come before any tick. */
  sleep() {
    const { tower } = this;
    tower.tick();
    const wasRunning = runs(tower);
    const length = 2 * MINUTE + this.roll(this.pick([5, 70, 3000]) * MINUTE);
    tower.sleep(length, this.roll(2) === 0);
    this.pick([() => this.fish(), () => this.open(), () => tower.tick()])();
    if (!wasRunning) return;
    assert.ok(tower.state.held.tally.watch.away > 0, "a break passed with no question");
    this.note("break");
    if (this.roll(2)) tower.act({ type: "explain", answer: this.pick(["away", "watched"]) });
  }

  open() {
    if (this.roll(2)) this.behind.push(this.tower.tab);
    if (this.online) this.tower.knownError = this.tower.error;
    this.tower.open();
  }

  jump() {
    const { tower } = this;
    tower.tick();
    const wasRunning = runs(tower);
    const by = this.pick([-1, 1]) * this.pick([3 * MINUTE, HOUR, 366 * 24 * HOUR]);
    tower.error += by;
    tower.tick();
    if (this.online) tower.knownError = tower.error;
    if (!wasRunning) return;
    if (by > 0) tower.act({ type: "explain", answer: "clock" });
    assert.ok(runs(tower), "a jump of the clock ended a tally");
    this.note("jump");
  }

  outage() {
    this.online = !this.online;
  }

  save() {
    const { tower } = this;
    const { held, aside } = tower.state;
    if (!held && aside.length > 0) tower.act({ type: "take", slot: this.pick(aside).slot });
    if (!held || runs(tower)) return;
    this.ledger.delete(keyOf(held));
    tower.save();
    this.note("saved");
  }

  check() {
    const { held, aside } = this.tower.state;
    const drafts = held ? [held, ...aside] : aside;
    assert.deepEqual(drafts.map(keyOf).sort(), [...this.ledger.keys()].sort());
    for (const draft of drafts) {
      const { presses, began } = this.ledger.get(keyOf(draft));
      for (const mark of MARKS) {
        const pressed = presses.reduce(
          (sum, each) => sum + (each.mark === mark ? each.fish : 0),
          0,
        );
        assert.equal(draft.tally.fish[mark] ?? 0, pressed, `${mark} is dropped or invented`);
      }
      assert.ok(draft.tally.watch.watched <= this.tower.time - began, "time is invented");
    }
  }
}

test("every fish is counted in the hour when it was pressed, or is refused aloud", () => {
  const often = { fish: 10, watch: 4, start: 3, save: 2, sleep: 2 };
  const steps = [
    "fish",
    "undo",
    "start",
    "stop",
    "watch",
    "sleep",
    "open",
    "jump",
    "outage",
    "save",
  ];
  const weighted = steps.flatMap((step) => Array(often[step] ?? 1).fill(step));
  const seen = {};
  for (let seed = 1; seed <= SEEDS; seed++) {
    const day = new Day(seed, seen);
    for (let i = 0; i < STEPS; i++) {
      const step = day.pick(weighted);
      try {
        day[step]();
        day.check();
      } catch (error) {
        throw new Error(`Seed ${seed}, step ${i} (${step}): ${error.message}`, { cause: error });
      }
    }
  }
  for (const what of ["fish", "refusal", "resumed", "set aside", "break", "jump", "saved"])
    assert.ok(seen[what] > 30, `Only ${seen[what]} of "${what}": the days are too tame`);
});
