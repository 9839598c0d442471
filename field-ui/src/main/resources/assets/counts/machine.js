// The tally's rules, as a pure function from a state and an action to the next state and a signal.
// The rule above all: each fish is counted in the hour when it was pressed, or is refused aloud.
import { clockText, EARLIEST_MS, EARLY_MS, HOUR_MS, MINUTE_MS } from "./slots.js";
import { openIn, same, tallySlot, titleOf, topOf, typedDoubt } from "./slots.js";
import { begin, explain, lap, resume, since } from "./stopwatch.js";
import { fishText, marksIn } from "./values.js";

/** @typedef {import("./slots.js").Slot} Slot */
/** @typedef {import("./stopwatch.js").Moment & import("./slots.js").Plan & { observer: string }} World */

/**
 * @typedef {object} Tally
 * @property {number | null} began on the site's clock; null if that is not known
 * @property {Record<string, number>} fish by mark, such as "chinook.up"
 * @property {[string, number][]} recent the presses that Undo can take back
 * @property {boolean} carried whether some of its fish were typed
 * @property {import("./stopwatch.js").Watch} watch
 */

/**
 * A count that is not saved yet.
 * @typedef {object} Draft
 * @property {Slot} slot
 * @property {Slot} [other] another slot that it could be meant for, until the technician says
 * @property {string} observer
 * @property {Record<string, string>} typed the form's values, which stand over the tally's
 * @property {number} touched
 * @property {Tally} [tally]
 */

/** @typedef {{ held: Draft | null, aside: Draft[] }} State */

/**
 * @typedef {{ type: "fish", mark: string, fish: number }
 *   | { type: "start", section?: string }
 *   | { type: "undo" | "stop" | "resume" | "leave" | "drop" }
 *   | { type: "type", values: Record<string, string>, slot: Slot, sure: boolean }
 *   | { type: "explain", answer: "watched" | "away" | "clock" }
 *   | { type: "move" | "take", slot: Slot }
 *   | { type: "name", name: string }} Action
 */

/** @typedef {{ sound: "fish" | "undo" | "start" | "refusal", text?: string }} Signal */
/** @typedef {{ state: State, signal?: Signal }} Outcome */

const MOST_UNDONE = 200;

/** @type {State} */
export const EMPTY = { held: null, aside: [] };

/** @param {State} state */
export const isRunning = (state) => state.held?.tally?.watch.ended === "";

/**
 * Lets time pass. Only the watch of the tally in hand can change.
 * @param {State} state
 * @param {World} world
 * @returns {State}
 */
export function advance(state, world) {
  const tally = state.held?.tally;
  return tally && isRunning(state) ? withTally(state, { watch: lap(tally.watch, world) }) : state;
}

/**
 * @param {State} before
 * @param {Action} action
 * @param {World} world
 * @returns {Outcome}
 */
export function apply(before, action, world) {
  const state = advance(before, world);
  const { held, aside } = state;
  const tally = held?.tally;
  switch (action.type) {
    case "fish":
      return count(state, action.mark, action.fish, world);
    case "undo":
      return undo(state);
    case "start":
      return start(state, world, action.section);
    case "resume":
      return goOn(state, world);
    case "stop":
      return { state: stopped(state) };
    case "type":
      return { state: isRunning(state) ? state : type(state, action, world) };
    case "explain":
      return {
        state: tally
          ? withTally(state, { watch: explain(tally.watch, action.answer, world) })
          : state,
      };
    case "name":
      return { state: { aside, held: held && { ...held, observer: action.name } } };
    case "move":
      return { state: { aside, held: held && { ...held, slot: action.slot, other: undefined } } };
    case "leave":
      return { state: isStale(state, world) ? setAside(state) : state };
    case "take":
      return { state: isRunning(state) ? state : take(state, action.slot, world) };
    case "drop":
      return { state: isRunning(state) ? state : drop(state, world) };
  }
}

/**
 * @param {State} state
 * @param {Partial<Tally>} change
 * @returns {State}
 */
function withTally({ held, aside }, change) {
  return { aside, held: held?.tally ? { ...held, tally: { ...held.tally, ...change } } : held };
}

/**
 * @param {State} state
 * @param {string} text
 * @returns {Outcome}
 */
const refuse = (state, text) => ({ state, signal: { sound: "refusal", text } });

/**
 * @param {State} state
 * @param {string} mark
 * @param {number} fish
 * @param {World} world
 * @returns {Outcome}
 */
function count(state, mark, fish, world) {
  const { held } = state;
  if (!held?.tally || !isRunning(state)) {
    const why = held?.tally ? `The ${titleOf(held.slot)} has ended.` : "No count is running.";
    const { slot } = nextTally(state, world);
    return refuse(state, `Not counted. ${why}${slot ? ` Start the ${titleOf(slot)} (T).` : ""}`);
  }
  /** @type {[string, number][]} */
  const recent = [...held.tally.recent.slice(1 - MOST_UNDONE), [mark, fish]];
  const next = withTally(state, { fish: add(held.tally, mark, fish), recent });
  return { state: next, signal: { sound: "fish" } };
}

/**
 * @param {Tally} tally
 * @param {string} mark
 * @param {number} more
 */
const add = ({ fish }, mark, more) => ({ ...fish, [mark]: (fish[mark] ?? 0) + more });

/**
 * @param {State} state
 * @returns {Outcome}
 */
function undo(state) {
  const tally = state.held?.tally;
  if (!tally || !isRunning(state)) return refuse(state, "Nothing was undone: no count is running.");
  if (tally.recent.length === 0) return refuse(state, "There is nothing to undo.");
  const [mark, fish] = tally.recent[tally.recent.length - 1];
  const next = withTally(state, {
    fish: add(tally, mark, -fish),
    recent: tally.recent.slice(0, -1),
  });
  return { state: next, signal: { sound: "undo" } };
}

/**
 * The plan, in which a count that is still only a draft has its slot too.
 * @param {State} state
 * @param {World} world
 * @returns {World}
 */
export function withDrafts({ held, aside }, world) {
  const drafts = held ? [held, ...aside] : aside;
  /** @param {Slot} slot */
  const isDone = (slot) =>
    world.isDone(slot) || drafts.some((draft) => draft.tally && same(draft.slot, slot));
  return { ...world, isDone };
}

/**
 * The slot that Start would count. One bank follows another in the same hour, even past its end.
 * @param {State} state
 * @param {World} world
 * @returns {{ slot?: Slot, other?: Slot }}
 */
export function nextTally(state, world) {
  const plan = withDrafts(state, world);
  const { held } = state;
  const watch = held?.tally?.watch;
  if (held && watch && !isRunning(state) && watch.ended !== "late") {
    const bank = openIn(plan, held.slot.start);
    const soon = since(watch, world) < EARLY_MS;
    const near = Math.abs(world.time - held.slot.start - HOUR_MS / 2) < HOUR_MS / 2 + EARLY_MS;
    if (bank && soon && near) return { slot: bank };
  }
  return tallySlot(plan, world.time);
}

/**
 * @param {State} state
 * @param {World} world
 * @param {string} [section] the one to count first, if not the usual
 * @returns {Outcome}
 */
function start(state, world, section) {
  const { held } = state;
  const next = nextTally(state, world);
  if (held && isRunning(state)) {
    const hour = next.slot?.start ?? held.slot.start;
    if (hour === held.slot.start || hour > world.time + EARLY_MS)
      return refuse(state, `The ${titleOf(held.slot)} is running already.`);
  }
  if (!next.slot) {
    if (held?.tally && resume(held.tally.watch, world)) return goOn(state, world);
    const hour = topOf(world.time);
    const from = clockText(hour + HOUR_MS - EARLIEST_MS);
    return refuse(
      state,
      `Not started: ${clockText(hour)} has its count. The next can start at ${from}.`,
    );
  }
  const wanted = { ...next.slot, section: section ?? next.slot.section };
  const slot = withDrafts(state, world).isDone(wanted) ? next.slot : wanted;
  // What was typed for this slot is carried in, unless it looks like the last hour's whole result.
  const carry = held && !held.tally && same(held.slot, slot) && !(held.other && held.typed.clarity);
  const watch = begin(world.period, slot.start, world);
  const draft = counting(
    {
      slot,
      other: next.other,
      observer: world.observer,
      typed: carry ? held.typed : {},
      touched: world.time,
    },
    { began: world.time, fish: {}, recent: [], carried: false, watch },
  );
  const carried = fishText(draft.tally.fish);
  const text = carried
    ? `Started with what you typed: ${carried}.`
    : held && !carry
      ? `Started the ${titleOf(slot)}. The ${titleOf(held.slot)} is set aside, and is not saved yet.`
      : undefined;
  const { aside } = carry ? state : setAside(state);
  return { state: { held: draft, aside }, signal: { sound: "start", text } };
}

/**
 * Moves the fish that were typed into the tally, which is about to run.
 * @param {Draft} draft
 * @param {Tally} tally
 * @returns {Draft & { tally: Tally }}
 */
function counting(draft, tally) {
  const { clarity = "", note = "" } = draft.typed;
  const fish = marksIn(tally.fish, draft.typed);
  const retyped = fishText(fish) !== fishText(tally.fish);
  return {
    ...draft,
    typed: { clarity, note },
    tally: retyped ? { ...tally, fish, recent: [], carried: true } : tally,
  };
}

/**
 * @param {State} state
 * @param {World} world
 * @returns {Outcome}
 */
function goOn(state, world) {
  const { held, aside } = state;
  const watch = held?.tally && resume(held.tally.watch, world);
  if (!held?.tally || !watch) return refuse(state, "It is too late to go on with that count.");
  const draft = counting(held, { ...held.tally, watch });
  return { state: { aside, held: draft }, signal: { sound: "start" } };
}

/** @param {State} state */
function stopped(state) {
  const watch = state.held?.tally?.watch;
  return watch && !watch.ended
    ? withTally(state, { watch: { ...watch, ended: "stopped" } })
    : state;
}

/**
 * @param {State} state
 * @returns {State}
 */
function setAside(state) {
  const { held, aside } = stopped(state);
  return { held: null, aside: held ? [...aside, held] : aside };
}

/**
 * Whether the count in hand was left behind in an earlier hour.
 * @param {State} state
 * @param {World} world
 */
function isStale(state, { time }) {
  const { held } = state;
  if (!held || isRunning(state)) return false;
  return held.slot.start < topOf(time) && time - held.touched > 5 * MINUTE_MS;
}

/**
 * @param {State} state
 * @param {{ values: Record<string, string>, slot: Slot, sure: boolean }} action
 * @param {World} world
 * @returns {State}
 */
function type(state, { values, slot, sure }, world) {
  const other = sure ? undefined : typedDoubt(withDrafts(state, world), slot, world.time);
  const draft = state.held ?? {
    slot,
    other,
    observer: world.observer,
    typed: {},
    tally: undefined,
  };
  const typed = { ...draft.typed, ...values };
  const blank = !draft.tally && Object.values(typed).every((value) => !value.trim());
  return { ...state, held: blank ? null : { ...draft, typed, touched: world.time } };
}

/**
 * Takes in hand a count that was set aside.
 * @param {State} state
 * @param {Slot} slot
 * @param {World} world
 * @returns {State}
 */
function take(state, slot, world) {
  const draft = state.aside.find((each) => same(each.slot, slot));
  if (!draft) return state;
  const aside = setAside(state).aside.filter((each) => each !== draft);
  return { held: { ...draft, touched: world.time }, aside };
}

/**
 * Lets go of the count in hand, which is saved or discarded. The same hour's other bank comes next.
 * @param {State} state
 * @param {World} world
 * @returns {State}
 */
function drop({ held, aside }, world) {
  const bank = aside.find(({ slot }) => slot.start === held?.slot.start);
  const rest = { held: null, aside };
  if (!bank) return rest;
  const values = { clarity: bank.typed.clarity || (held?.typed.clarity ?? "") };
  return type(take(rest, bank.slot, world), { values, slot: bank.slot, sure: true }, world);
}
