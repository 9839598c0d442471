import assert from "node:assert/strict";
import { test } from "node:test";
import { valuesOf } from "../../main/resources/assets/counts/values.js";
import { at, MINUTE, Tower } from "./tower.js";

const START = { type: "start" };
const FISH = { type: "fish", mark: "chinook.up", fish: 1 };
const clock = (slot) => slot && new Date(slot.start).toISOString().slice(11, 16);
const from4 = [...Array(20).keys()].map((hour) => hour + 4);

for (const [time, site, saved, hour, other] of [
  ["04:00", {}, false, "04:00"],
  ["04:50", {}, false, "04:00"],
  ["04:52", {}, false, "05:00", "04:00"],
  ["04:54", { minutes: 5 }, false, "04:00"],
  ["04:57", {}, false, "05:00", "04:00"],
  ["05:53", {}, true, "06:00"],
  ["05:30", {}, true],
  ["03:53", { hours: from4 }, false, "04:00"],
  ["23:57", { hours: from4 }, false, "23:00"],
]) {
  test(`a tally begun at ${time}, that hour ${saved ? "saved" : "open"}, is ${hour ?? "refused"}`, () => {
    const tower = new Tower({ time: at(time), ...site });
    if (saved) tower.saved.add(`${at(`${time.slice(0, 2)}:00`)}`);
    assert.equal(tower.act(START).sound, hour ? "start" : "refusal");
    assert.equal(clock(tower.state.held?.slot), hour);
    assert.equal(clock(tower.state.held?.other), other);
  });
}

test("a late second bank stays in the first one's hour", () => {
  const tower = new Tower({ time: at("04:46"), minutes: 10, sections: ["left", "right"] });
  tower.act(START);
  tower.watch(10 * MINUTE);
  tower.act(START);
  assert.deepEqual(tower.state.held.slot, { start: at("04:00"), section: "right" });
});

for (const [answer, minutes] of [
  ["away", "12"],
  ["watched", "15"],
]) {
  test(`12 minutes and a break of 3, answered "${answer}", are ${minutes}`, () => {
    const tower = new Tower({ time: at("11:00") });
    tower.act(START);
    tower.watch(12 * MINUTE);
    tower.sleep(3 * MINUTE);
    tower.act({ type: "explain", answer });
    tower.act({ type: "stop" });
    assert.equal(valuesOf(tower.state.held, ["chinook"]).minutes, minutes);
  });
}

test("a clock that was set back while the page was closed does not hide the hour that passed", () => {
  for (const back of [47, 300]) {
    const tower = new Tower({ time: at("11:00") });
    tower.act(START);
    tower.watch(12 * MINUTE);
    tower.sleep(48 * MINUTE);
    tower.error = -back * MINUTE;
    tower.knownError = back === 47 ? tower.error : 0;
    tower.open();
    assert.equal(tower.act(FISH).sound, "refusal");
  }
});

test("numbers typed for another hour are set aside, and not carried into a tally", () => {
  const tower = new Tower({ time: at("11:00") });
  const slot = { start: at("09:00"), section: "" };
  tower.act({ type: "type", values: { "chinook.up": "7" }, slot, sure: true });
  tower.act(START);
  assert.deepEqual(tower.state.held.tally.fish, {});
  assert.deepEqual(tower.state.aside[0].typed, { "chinook.up": "7" });
});
