// The Count screen: shows the machine's state, and turns the form and the buttons into actions.
import { one } from "../kit/dom.js";
import { showProblem, submit } from "../kit/forms.js";
import { EntryForm } from "./entry.js";
import { blur, counterOf, fieldKind, pageState } from "./live.js";
import { isRunning, nextTally, withDrafts } from "./machine.js";
import { NamePrompt } from "./observer.js";
import { forgetOffline, keepOffline } from "./offline.js";
import { enqueue, outbox } from "./outbox.js";
import { byTens, drawPad, listenToPad, tensKey } from "./pad.js";
import { drawQuestion, questionOf } from "./questions.js";
import { drawAside, drawSlot, drawToday, endText, notify, say, show, showStep } from "./screen.js";
import { lowerShield, raiseShield } from "./shield.js";
import { refuse } from "./sign.js";
import { dueSlot, expects, labelOf, neighbour, same, titleOf, topOf } from "./slots.js";
import { dueSound, querySound } from "./sounds.js";
import { PAUSE_MS, resume } from "./stopwatch.js";
import { read, write } from "./storage.js";
import { markText, startOf, summary, valuesOf } from "./values.js";
import { warningsOf } from "./warnings.js";

/** @typedef {import("./slots.js").Slot} Slot */

if (!pageState) throw new Error("The Count screen came without its state");
const page = pageState;
const counter = counterOf(page.id);
const { site } = counter;
const pad = one("#pad", HTMLElement);
const chime = one("#chime", HTMLInputElement);
const prompt = new NamePrompt(site, (name) => counter.act({ type: "name", name }));
const form = new EntryForm(one("#entry", HTMLFormElement), page, (values) => type(values, false));

/** @type {Slot | null} An hour that the user went to, in place of the one that is due. */
let chosen = null;
/** @type {import("./screen.js").Step | null} */
let shownStep = null;
let link = { status: 200, jumped: false };
let lastSaved = "";
/** Whether a save is waiting for the answer to a question. */
let saving = false;
let hour = topOf(site.now());
let drift = Date.now() - performance.now();

const held = () => counter.state.held;
const due = () => dueSlot(withDrafts(counter.state, counter.world()), site.now());
const slot = () => held()?.slot ?? chosen ?? due();
const name = () => held()?.observer || counter.world().observer;

/** @returns {import("./screen.js").Step} */
function step() {
  if (isRunning(counter.state)) return "tally";
  if (!name()) return "who";
  return !held() && site.count(slot()) ? "done" : "entry";
}

function draw() {
  const world = counter.world();
  const now = step();
  const tally = held()?.tally;
  showStep(now);
  drawSlot(site, withDrafts(counter.state, world), slot(), due());
  drawStart(world, now);
  drawQuestion(questionOf(held()), answer);
  drawAside(now === "tally" ? [] : counter.state.aside, (slot) => change({ type: "take", slot }));
  notify("#warnings", "warn", warningsOf(world, slot(), site.state.last, link));
  notify("#saved", "good", lastSaved && !held() && now !== "done" ? [`Saved: ${lastSaved}`] : []);
  say("#observer", `Counting: ${name()}`);
  show("#observer", Boolean(name()) && now !== "tally");
  show("#pair", link.status === 401);
  show("#untallied", !tally);
  show("#tallied-title", Boolean(tally));
  show("#discard", Boolean(held()));
  show("#resume", Boolean(tally && resume(tally.watch, world)));
  show("#keep-awake", !navigator.wakeLock && !read("towerlog.awake") && !held());
  form.form.classList.toggle("in-hand", Boolean(held()));
  one("#save", HTMLElement).classList.toggle("primary", Boolean(held()));
  form.fill(valuesOf(held(), page.species));
  if (tally) drawTally(tally);
  if (now !== shownStep) enter(now);
}

/**
 * @param {import("./machine.js").World} world
 * @param {import("./screen.js").Step} now
 */
function drawStart(world, now) {
  const next = nextTally(counter.state, world).slot;
  const picked = chosen && chosen.start === next?.start && !site.count(chosen) ? chosen : next;
  const start = one("#start", HTMLElement);
  start.hidden = !picked || now === "tally";
  start.classList.toggle("primary", !held()?.tally || next?.start === slot().start);
  if (!picked) return;
  start.dataset.section = picked.section;
  const usual = same(picked, slot()) && !picked.section;
  say(
    "#start span",
    `Start the ${usual ? `${page.period_minutes}-minute count` : titleOf(picked)}`,
  );
}

/** @param {import("./machine.js").Tally} tally */
function drawTally(tally) {
  const [mark, fish] = tally.recent[tally.recent.length - 1] ?? [];
  drawPad(pad, tally);
  pad.classList.toggle("by-tens", byTens(site.state));
  one("#tens", HTMLElement).setAttribute("aria-pressed", `${byTens(site.state)}`);
  say("#last-mark", mark ? `Last: ${markText(mark)}${fish > 1 ? ", ten" : ""}` : "");
  say("#tallied-title", endText(tally.watch, page.asks_clarity));
}

/** @param {import("./screen.js").Step} now */
function enter(now) {
  const watch = held()?.tally?.watch;
  if (shownStep === "tally" && watch && watch.ended !== "stopped")
    raiseShield(watch.ended === "full");
  shownStep = now;
  saving = false;
  form.reset();
  if (now === "entry") form.focus();
  if (now === "who") prompt.focus();
  if (now === "tally") {
    lowerShield();
    blur();
  }
}

/**
 * Does something after which another count, or none, is in hand.
 * @param {import("./machine.js").Action} action
 */
function change(action) {
  shownStep = null;
  lastSaved = "";
  counter.act(action);
}

/**
 * @param {import("./values.js").Values} values
 * @param {boolean} sure whether the hour is beyond doubt
 */
function type(values, sure) {
  saving = false;
  counter.act({ type: "type", values, slot: slot(), sure: sure || chosen !== null });
}

function noFish() {
  change({ type: "leave" });
  // With no count lately, the hour before is not one that was missed.
  if (step() === "entry") type(form.zeros(), Object.keys(site.state.saved).length === 0);
  form.focus();
}

/** @param {import("./machine.js").Action} action */
function answer(action) {
  const waiting = saving && !(action.type === "explain" && action.answer !== "away");
  counter.act(action);
  if (step() === "entry" && waiting) submit(form.form);
  else if (step() === "entry") form.focus();
}

function save() {
  counter.tick();
  const draft = held();
  const typed =
    !draft?.tally ||
    draft.tally.carried ||
    Object.keys(draft.typed).some((field) => field.includes("."));
  const body = form.read(typed ? site.state.most : null);
  if (!body || !draft || step() !== "entry") return;
  saving = questionOf(draft) !== null;
  if (saving) {
    showProblem(form.form, "Not saved yet: answer the question above.");
    one("#question button", HTMLElement).focus();
    return querySound();
  }
  const label = labelOf(draft.slot, summary(body));
  try {
    enqueue({
      url: site.url(draft.slot),
      label,
      body: { observer: name(), started: startOf(draft), ...body },
    });
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    querySound();
    return showProblem(
      form.form,
      "Not saved: this browser's storage is full. Write the count down.",
    );
  }
  // With nothing else due, an earlier hour that was filled in stays in view.
  chosen = site.count(due()) && draft.slot.start !== due().start ? draft.slot : null;
  link.jumped = false;
  change({ type: "drop" });
  scrollTo(0, 0);
}

/**
 * Goes to another hour. A count in hand goes along, which is how a wrong hour is put right.
 * @param {Slot | null} to null for the one that is due
 */
function go(to) {
  if (step() === "tally") return;
  const aside = to && counter.state.aside.some((draft) => same(draft.slot, to));
  if (!aside && held() && !confirm("Move the count that you have in hand to that hour?")) return;
  chosen = to;
  change({ type: aside ? "take" : "move", slot: to ?? due() });
  void refresh();
}

async function refresh() {
  const { status, jumped } = await site.refresh(slot());
  link = { status, jumped: jumped || link.jumped };
  draw();
  if (status === 404) await forgetOffline(site.href);
  if (status !== 200) return;
  // A kept page may be of an older release, or of settings that have changed since.
  if (
    site.state.page !== page.page &&
    step() !== "tally" &&
    sessionStorage.getItem("towerlog.page") !== site.state.page
  ) {
    sessionStorage.setItem("towerlog.page", site.state.page);
    return location.reload();
  }
  await Promise.all([drawToday(site), loaded.then(() => keepOffline(site.href))]);
}

function watchClock() {
  const before = drift;
  drift = Date.now() - performance.now();
  const jumped = Math.abs(drift - before) > PAUSE_MS;
  const turned = topOf(site.now()) !== hour;
  link.jumped ||= jumped;
  if (turned) {
    hour = topOf(site.now());
    chosen = null;
    lastSaved = "";
    if (chime.checked && expects(counter.world(), hour) && step() !== "tally") dueSound();
  }
  if (jumped || turned) void refresh();
}

/**
 * The keys that live.js has left.
 * @param {KeyboardEvent} event
 */
function onKey(event) {
  lowerShield();
  if (event.ctrlKey || event.metaKey || event.altKey || fieldKind(event.target) === "text") return;
  if (!/^\p{L}$/u.test(event.key)) return;
  if (step() === "who" && event.key !== "n") return prompt.other.focus();
  event.preventDefault();
  if (step() === "who") refuse("Pick your name first.");
  if (step() === "entry" && event.key.toUpperCase() === "N") noFish();
}

/** @type {Record<string, (button: HTMLElement) => unknown>} */
const buttons = {
  "#start": ({ dataset }) => counter.act({ type: "start", section: dataset.section }),
  "#resume": () => counter.act({ type: "resume" }),
  "#stop": () => counter.act({ type: "stop" }),
  "#undo": () => counter.act({ type: "undo" }),
  "#tens": () => write(tensKey(site.id), !byTens(site.state)),
  "#no-fish": noFish,
  "#earlier": () => go(neighbour(slot(), site.state.sections, -1)),
  "#later": () => go(neighbour(slot(), site.state.sections, 1)),
  "#to-due": () => go(null),
  "#discard": () => confirm("Throw this count away?") && change({ type: "drop" }),
  "#keep-awake button": () => write("towerlog.awake", true),
};
for (const [selector, action] of Object.entries(buttons)) {
  const button = one(selector, HTMLElement);
  button.addEventListener("click", () => {
    action(button);
    draw();
    // Or Space and Enter would press it again.
    if (step() === "tally") blur();
  });
}

one("#today", HTMLElement).addEventListener("click", (event) => {
  const picked = event.target instanceof HTMLElement && event.target.dataset.start;
  if (picked) go({ start: Number(picked), section: site.state.sections[0] });
});
form.form.addEventListener("submit", (event) => {
  event.preventDefault();
  save();
});
chime.checked = read("towerlog.chime") === true;
chime.addEventListener("change", () => {
  write("towerlog.chime", chime.checked);
  if (chime.checked) dueSound();
});
one("#note", HTMLElement).addEventListener("toggle", () => {
  one("#note [name=by]", HTMLInputElement).value = name();
});
listenToPad(pad, counter);
document.addEventListener("keydown", onKey);
counter.addEventListener("change", draw);
outbox.addEventListener("change", draw);
outbox.addEventListener("saved", (event) => {
  if (event instanceof CustomEvent) lastSaved = event.detail.label;
  void refresh();
});
document.addEventListener("visibilitychange", () => document.hidden || refresh());
setInterval(watchClock, 1000);
setInterval(() => document.hidden || refresh(), 60000);
setInterval(() => link.status === 0 && refresh(), 5000);

const loaded = new Promise((resolve) => addEventListener("load", resolve));
draw();
void refresh();
