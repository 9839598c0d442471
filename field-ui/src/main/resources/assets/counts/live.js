// What every page does for the tally: keeps its time, takes its keys, and shows it.
import { showBar } from "./bar.js";
import { Counter } from "./counter.js";
import { isRunning } from "./machine.js";
import { isInUse } from "./observer.js";
import { byTens } from "./pad.js";
import { hideSign, refuse, showSign } from "./sign.js";
import { knownSites, learn } from "./site.js";
import { wakeSounds } from "./sounds.js";
import { PAUSE_MS } from "./stopwatch.js";
import { read, write } from "./storage.js";

const LAST_SITE = "towerlog.last-site";
const FOCUSED = "towerlog.focused";
const UNFOCUSED_MS = 3000;
const MODIFIERS = ["Shift", "Control", "Alt", "Meta"];

const embedded = document.getElementById("tower")?.dataset.state;
/** @type {import("./site.js").State | null} The state that came with the page, on a Count screen. */
export const pageState = embedded ? JSON.parse(embedded) : null;
/** @type {Map<string, Counter>} */
const counters = new Map();
/** @type {Promise<WakeLockSentinel | null> | undefined} */
let awake;
let unfocused = false;

if (pageState) {
  learn(pageState);
  write(LAST_SITE, pageState.id);
}

/** @param {string} id */
export function counterOf(id) {
  const known = counters.get(id);
  if (known) return known;
  if (counters.size === 0) addStyles();
  const counter = new Counter(id);
  counters.set(id, counter);
  if (id !== pageState?.id) showBar(counter);
  return counter;
}

function addStyles() {
  const link = document.createElement("link");
  link.rel = "stylesheet";
  link.href = new URL("live.css", import.meta.url).href;
  document.head.append(link);
}

/** The counter that the keys go to: one that is running, or else the one last shown. */
function keyed() {
  const usual = counters.get(pageState?.id ?? read(LAST_SITE));
  return (
    [usual, ...counters.values()].find((each) => each && isRunning(each.drafts.load())) ?? usual
  );
}

/**
 * @param {EventTarget | null} target
 * @returns {"text" | "number" | "choice" | null} what is entered in it
 */
export function fieldKind(target) {
  if (target instanceof HTMLTextAreaElement) return target.inputMode ? "number" : "text";
  if (target instanceof HTMLSelectElement) return "choice";
  if (!(target instanceof HTMLInputElement)) return null;
  if (target.inputMode || ["number", "date", "time"].includes(target.type)) return "number";
  return ["radio", "checkbox", "file", "range"].includes(target.type) ? "choice" : "text";
}

/** Takes the focus from whatever has it, so that no key can go there. */
export function blur() {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}

/**
 * A key that is held down counts once.
 * @param {KeyboardEvent} event
 * @param {boolean} [early] whether it was pressed while the page loaded
 */
function onKey(event, early) {
  const counter = keyed();
  if (!counter || !event.key || MODIFIERS.includes(event.key)) return;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const running = isRunning(counter.drafts.load());
  const field = fieldKind(event.target);
  const key = event.key.toUpperCase().replace("<", ",").replace(">", ".");
  const action = actionOf(key, event.shiftKey, field, counter.site.state);
  if (running && key === "ESCAPE") blur();
  if (action?.type === "fish" && running && field === "text")
    return refuse("Not counted: that key went into the text. Press Esc to count by keys again.");
  if (!action || field === "text" || !(running || listens(counter, event, action)))
    return hideSign();
  event.preventDefault();
  event.stopImmediatePropagation();
  if (!event.repeat) counter.act(action);
  if (action.type === "start" && !early && isRunning(counter.state)) blur();
}

/**
 * Whether a key is meant for a tally although none is running.
 * @param {Counter} counter
 * @param {KeyboardEvent} event
 * @param {import("./machine.js").Action} action
 */
function listens(counter, event, action) {
  if (event.key === "Backspace") return false;
  // A capital at the name prompt begins a name.
  if (pageState) return !(event.shiftKey && document.getElementById("who")?.hidden === false);
  // Once a tally is well over, other pages' fields keep their keys, such as F for a female carcass.
  const field = fieldKind(event.target);
  const watch = counter.state.held?.tally?.watch;
  if (watch && Date.now() - watch.wall < PAUSE_MS) return true;
  const free = !field || (field === "number" && action.type === "start");
  return free && (counter.state.held !== null || isInUse(counter.site));
}

/**
 * @param {string} key
 * @param {boolean} shift
 * @param {ReturnType<typeof fieldKind>} field
 * @param {import("./site.js").State} site
 * @returns {import("./machine.js").Action | null}
 */
function actionOf(key, shift, field, site) {
  if (field === "number" && !/^[A-Z]$/.test(key)) return null;
  if (key === "T")
    return { type: "start", section: document.getElementById("start")?.dataset.section };
  if (key === "U" || key === "BACKSPACE") return { type: "undo" };
  const mark = site.keys[key];
  return mark ? { type: "fish", mark, fish: shift && byTens(site) ? 10 : 1 } : null;
}

function tick() {
  knownSites().forEach(counterOf);
  counters.forEach((counter) => counter.tick());
  const running = [...counters.values()].some(({ state }) => isRunning(state));
  stayAwake(running && !document.hidden);
  if (running) watchFocus();
}

/** @param {boolean} wanted */
function stayAwake(wanted) {
  if (wanted) awake ??= navigator.wakeLock?.request("screen").catch(() => null);
  else {
    void awake?.then((lock) => lock?.release());
    awake = undefined;
  }
}

/** Keys that go to another program cannot be refused one by one, so the loss of them is sounded. */
function watchFocus() {
  const touch = matchMedia("(hover: none)").matches;
  if (!document.hidden && (touch || document.hasFocus())) write(FOCUSED, Date.now());
  const lost = Date.now() - read(FOCUSED) > UNFOCUSED_MS;
  if (lost && !unfocused) refuse("Keys do not reach Towerlog. Click here to go on counting.");
  if (unfocused && !lost)
    showSign("warn", "Keys reach Towerlog again. Add any fish that it missed.");
  unfocused = lost;
}

export function runTallies() {
  tick();
  setInterval(tick, 1000);
  document.addEventListener("visibilitychange", tick);
  addEventListener("storage", ({ key }) => key?.startsWith("towerlog.counts.") && tick());
  addEventListener("keydown", onKey, true);
  addEventListener("pointerdown", ({ target }) => {
    if (!(target instanceof Element && target.closest("[data-mark], [data-tens], #shield")))
      hideSign();
  });
  addEventListener("early-keys", (event) => {
    if (event instanceof CustomEvent) for (const key of event.detail) onKey(key, true);
  });
  dispatchEvent(new Event("tally-ready"));
  const counter = keyed();
  if (counter)
    for (const type of ["click", "touchend"])
      addEventListener(type, () => isRunning(counter.state) && wakeSounds());
  // A page's own script, which runs after this one, may put the focus in a box for text.
  if (counter && isRunning(counter.state))
    addEventListener("load", () => fieldKind(document.activeElement) === "text" && blur());
}
