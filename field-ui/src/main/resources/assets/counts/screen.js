// Draws the parts of the Count screen, and fetches today's figures.
import { all, button, notice, one } from "../kit/dom.js";
import { ask } from "../kit/http.js";
import { clockText, dayText, EARLIEST_MS, expects, HOUR_MS, MINUTE_MS } from "./slots.js";
import { pathOf, same, titleOf, topOf } from "./slots.js";
import { fishText, marksIn } from "./values.js";

/** @typedef {import("./slots.js").Slot} Slot */
/** @typedef {import("./site.js").Site} Site */
/** @typedef {import("./machine.js").Draft} Draft */
/** @typedef {"who" | "done" | "tally" | "entry"} Step */

/**
 * Sets a text only when it differs, so that a screen reader does not repeat it.
 * @param {string} selector
 * @param {string} text
 */
export function say(selector, text) {
  const element = one(selector, HTMLElement);
  if (element.textContent !== text) element.textContent = text;
}

/**
 * @param {string} selector
 * @param {boolean} shown
 */
export function show(selector, shown) {
  one(selector, HTMLElement).hidden = !shown;
}

/**
 * @param {string} selector
 * @param {"good" | "warn"} tone
 * @param {string[]} texts
 */
export function notify(selector, tone, texts) {
  const place = one(selector, HTMLElement);
  if (place.textContent !== texts.join(""))
    place.replaceChildren(...texts.map((text) => notice(tone, text)));
}

/** @param {Step} step */
export function showStep(step) {
  for (const part of all("[data-step]", HTMLElement)) part.hidden = part.dataset.step !== step;
  document.documentElement.classList.toggle("counting", step === "tally");
}

/**
 * @param {Site} site
 * @param {import("./machine.js").World} world
 * @param {Slot} slot
 * @param {Slot} due
 */
export function drawSlot(site, world, slot, due) {
  const isDue = !world.isDone(due) && due.start <= world.time && expects(world, due.start);
  say("#slot-title", titleOf(slot));
  say("#slot-date", dayText(slot));
  const state = world.time < due.start + HOUR_MS - EARLIEST_MS ? "is due" : "has no count";
  say("#due", `${isDue ? `${clockText(due.start)} ${state}. ` : ""}${nextText(world)}`);
  const count = site.count(slot);
  const saved = count?.standing === "Saved";
  notify("#done", saved ? "good" : "warn", count ? [`${count.standing}: ${count.text}`] : []);
  one("#correct", HTMLAnchorElement).href = `/sites/${site.id}/days/${pathOf(slot)}`;
  show("#correct", saved);
  show("#to-due", !same(slot, due));
}

/** @param {import("./machine.js").World} world */
function nextText(world) {
  const starts = Array.from({ length: 24 }, (_, i) => topOf(world.time) + (i + 1) * HOUR_MS);
  const next = starts.find((start) => expects(world, start)) ?? starts[0];
  return next === starts[0]
    ? `Next count in ${Math.ceil((next - world.time) / MINUTE_MS)} min`
    : `Next count at ${clockText(next)}`;
}

/**
 * @param {import("./stopwatch.js").Watch} watch
 * @param {boolean} asksClarity
 */
export function endText({ ended, watched, period }, asksClarity) {
  const how = ended === "full" ? "Time is up." : ended === "late" ? "Cut short." : "Stopped early.";
  const short = watched < period / 2 ? " Under half the period is kept, but not used." : "";
  return `${how}${short} ${asksClarity ? "Choose the clarity, then save." : "Save it."}`;
}

/**
 * Lists the counts that were set aside.
 * @param {Draft[]} drafts
 * @param {(slot: Slot) => void} take
 */
export function drawAside(drafts, take) {
  const place = one("#aside", HTMLElement);
  const notices = drafts.map(({ slot, tally, typed }) => {
    const fish = fishText(marksIn(tally?.fish ?? {}, typed)) || "no fish";
    const text = `Not saved yet: ${dayText(slot)} ${titleOf(slot)} (${fish}). `;
    return notice(
      "warn",
      text,
      button("Finish it", () => take(slot)),
    );
  });
  if (place.textContent !== notices.map((each) => each.textContent).join(""))
    place.replaceChildren(...notices);
}

/**
 * Brings today's figures and the banners up to date, as this page stays open all season.
 * @param {Site} site
 */
export async function drawToday(site) {
  const reply = await ask(`${site.href}/today`);
  if (!reply?.ok || reply.redirected) return;
  const fresh = new DOMParser().parseFromString(reply.text, "text/html");
  for (const id of ["today", "handover", "banners"]) {
    const html = fresh.getElementById(id)?.innerHTML;
    const place = one(`#${id}`, HTMLElement);
    if (html !== undefined && place.innerHTML !== html) place.innerHTML = html;
  }
}
