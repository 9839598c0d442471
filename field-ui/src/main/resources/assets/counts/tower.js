// The tower screen: which count is in hand, and how it moves from tally to form to outbox.
import { one } from "../kit/dom.js";
import { showProblem } from "../kit/forms.js";
import { Drafts } from "./draft.js";
import { EntryForm, summary } from "./entry.js";
import { Observer } from "./observer.js";
import { enqueue, outbox } from "./outbox.js";
import { drawSlot, drawToday, notify, say, show, showStep } from "./screen.js";
import { Site } from "./site.js";
import { clockText, dayText, dueSlot, HOUR_MS, neighbour } from "./slots.js";
import { dueSound, endSound, startSound } from "./sounds.js";
import { lapSince, Stopwatch } from "./stopwatch.js";
import { TallyPad } from "./tally.js";

/** @typedef {import("./slots.js").Slot} Slot */

const UPSETS = {
  asleep:
    "The tally was interrupted. Your fish are kept, and the time away is not counted as watched.",
  clock:
    "The clock has jumped, or this computer slept. Check that the hour above is right. You can still save.",
};
const FUTURE =
  "This hour has not begun by the laptop's clock. Save it only if that clock is wrong.";

const site = new Site(JSON.parse(one("#tower", HTMLElement).dataset.state ?? ""));
const { sections, species } = site.state;
const periodMs = site.state.period_minutes * 60000;
const drafts = new Drafts(site.state.id);
const stopwatch = new Stopwatch();
const form = new EntryForm(one("#entry", HTMLFormElement), site.state);
const chime = one("#chime", HTMLInputElement);
const observer = new Observer(site, (name) => {
  if (draft) draft.observer = name;
  changed();
});
const pad = new TallyPad(species, (change) => {
  if (draft?.tally?.running && drafts.ours()) change(draft.tally);
  changed();
});

/** @type {import("./draft.js").Draft | null} The count in hand, which holds the screen on its hour. */
let draft = null;
/** @type {Slot | null} An hour that the user went to, in place of the one that is due. */
let chosen = null;
/** @type {import("./screen.js").Step | null} */
let shownStep = null;
let upset = "";
let lastSaved = "";
let hour = Math.floor(site.now() / HOUR_MS);
/** @type {Promise<WakeLockSentinel | null> | undefined} */
let awake;

const due = () => dueSlot(site.now(), sections, (slot) => site.count(slot) !== null);
const slot = () => draft?.slot ?? chosen ?? due();
const name = () => draft?.observer ?? observer.name();

/** @returns {import("./screen.js").Step} */
function step() {
  if (!drafts.ours()) return "elsewhere";
  if (draft?.tally?.running) return "tally";
  if (!name()) return "who";
  return !draft && site.count(slot()) ? "done" : "entry";
}

function draw() {
  const tally = draft?.tally;
  const now = step();
  showStep(now);
  drawSlot(site, slot(), due());
  say("#observer", `Counting: ${name()}`);
  show("#observer", Boolean(name()) && now !== "tally");
  show("#untallied", !tally);
  show("#tallied", Boolean(tally));
  const warnings = [upset, slot().start > site.now() + 5 * 60000 ? FUTURE : ""];
  notify("#warnings", "warn", warnings.filter(Boolean));
  notify("#saved", "good", lastSaved && !draft && now !== "done" ? [`Saved: ${lastSaved}`] : []);
  one("#save", HTMLElement).classList.toggle("primary", Boolean(draft));
  if (tally) {
    pad.draw(tally, periodMs);
    const short =
      tally.watched < periodMs / 2 ? " Under half the period is kept, but not used." : "";
    say(
      "#tallied-title",
      `${tally.watched < periodMs ? "Stopped early." : "Time is up."}${short} Choose the clarity, then save.`,
    );
    show("#resume", tally.watched < periodMs);
  }
  if (now !== shownStep && now === "entry") form.focus();
  if (now !== shownStep && now === "who") observer.focus();
  shownStep = now;
}

function changed() {
  drafts.keep(draft);
  draw();
}

/** @param {import("./draft.js").Draft | null} next */
function hold(next) {
  draft = next;
  form.fill(next?.typed ?? {});
  changed();
}

function claim() {
  hold(drafts.claim());
  if (draft?.tally?.running) advance(lapSince(draft.tally.wall));
}

/** @param {import("./stopwatch.js").Lap} lap */
function advance(lap) {
  const tally = draft?.tally?.running && drafts.ours() ? draft.tally : null;
  if (lap.upset === "clock" || (lap.upset && tally)) upset = UPSETS[lap.upset];
  if (lap.upset) void refresh();
  if (!tally) return draw();
  tally.watched = Math.min(periodMs, tally.watched + lap.watched);
  tally.wall = Date.now();
  if (tally.watched < periodMs) return changed();
  finish();
  endSound();
}

function start() {
  stopwatch.lap();
  const typed = form.values();
  // Numbers in the form, typed or corrected there, are carried into the tally.
  const marks = Object.keys(typed)
    .filter((field) => field.includes("."))
    .flatMap((field) => Array(Math.min(parseInt(typed[field]) >>> 0, 1e5)).fill(field));
  const before = draft?.tally;
  const untouched = before && [...marks].sort().join() === [...before.marks].sort().join();
  const tally = {
    running: true,
    marks: untouched ? before.marks : marks,
    watched: before?.watched ?? 0,
    wall: Date.now(),
  };
  hold({ slot: slot(), observer: name(), typed, tally });
  awake = navigator.wakeLock?.request("screen").catch(() => null);
  startSound();
}

function finish() {
  if (!draft?.tally) return;
  const { watched } = draft.tally;
  const minutes = watched < periodMs ? `${Math.floor(watched / 6000) / 10}` : "";
  void awake?.then((lock) => lock?.release());
  hold({
    ...draft,
    typed: { ...draft.typed, ...pad.totals(draft.tally), minutes },
    tally: { ...draft.tally, running: false },
  });
}

function save() {
  const body = form.read(draft?.tally ? {} : site.state.most);
  if (!body) return;
  const saving = slot();
  const label = `${dayText(saving)} ${clockText(saving.start)}${saving.section && ` ${saving.section}`}, ${summary(body)}`;
  try {
    enqueue({ url: site.url(saving), label, body: { observer: name(), ...body } });
  } catch {
    return showProblem(
      form.form,
      "Not saved: this browser's storage is full or turned off. Write the count down.",
    );
  }
  // With nothing else due, an earlier hour that was filled in stays in view.
  chosen = site.count(due()) && saving.start !== due().start ? saving : null;
  lastSaved = "";
  upset = "";
  shownStep = null;
  hold(null);
  scrollTo(0, 0);
}

/**
 * Goes to another hour. A count in hand goes along, which is how a wrong hour is put right.
 * @param {Slot | null} to null for the one that is due
 */
function go(to) {
  if (draft && !confirm("Move the count that you have in hand to that hour?")) return;
  if (draft) draft.slot = to ?? due();
  chosen = to;
  lastSaved = "";
  shownStep = null;
  changed();
  void refresh();
}

async function refresh() {
  if (await site.refresh(slot())) upset = UPSETS.clock;
  draw();
  await drawToday(site);
}

function tick() {
  const now = Math.floor(site.now() / HOUR_MS);
  if (now !== hour) {
    hour = now;
    chosen = null;
    lastSaved = "";
    if (chime.checked && drafts.ours()) dueSound();
    void refresh();
  }
  advance(stopwatch.lap());
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const writing =
    event.target instanceof HTMLInputElement &&
    event.target.type === "text" &&
    !event.target.inputMode;
  if (step() === "tally") return pad.onKey(event);
  if (step() !== "entry" || writing || !/^[a-z]$/i.test(event.key)) return;
  // No other letter has a place here, such as one meant for a tally that has just ended.
  event.preventDefault();
  if (draft?.tally) return;
  if (event.key.toUpperCase() === "T") start();
  if (event.key.toUpperCase() === "N") form.noFish();
}

/** @type {Record<string, () => void>} */
const actions = {
  "#start": start,
  "#resume": start,
  "#stop": finish,
  "#take-over": claim,
  "#earlier": () => go(neighbour(slot(), sections, -1)),
  "#later": () => go(neighbour(slot(), sections, 1)),
  "#to-due": () => go(null),
  "#discard": () => confirm("Throw this tally away?") && hold(null),
  "#observer": () => {
    observer.forget();
    if (draft) draft.observer = "";
    changed();
  },
};
for (const [selector, action] of Object.entries(actions))
  one(selector, HTMLElement).addEventListener("click", action);

one("#today", HTMLElement).addEventListener("click", (event) => {
  const picked = event.target instanceof HTMLElement && event.target.dataset.hour;
  const midnight = site.now() - (site.now() % (24 * HOUR_MS));
  if (picked) go({ start: midnight + Number(picked) * HOUR_MS, section: sections[0] });
});
form.form.addEventListener("input", () => {
  const typed = form.values();
  draft =
    draft?.tally || Object.keys(typed).length > 0
      ? { slot: slot(), observer: name(), ...draft, typed }
      : null;
  changed();
});
form.form.addEventListener("submit", (event) => {
  event.preventDefault();
  save();
});
chime.checked = localStorage.getItem("towerlog.chime") === "true";
chime.addEventListener("change", () => {
  localStorage.setItem("towerlog.chime", `${chime.checked}`);
  if (chime.checked) dueSound();
});
document.addEventListener("keydown", onKey);
outbox.addEventListener("change", draw);
outbox.addEventListener("saved", (event) => {
  if (event instanceof CustomEvent) lastSaved = event.detail.label;
  void refresh();
});
addEventListener("storage", draw);
setInterval(tick, 1000);
setInterval(() => document.hidden || refresh(), 60000);

claim();
void refresh();
