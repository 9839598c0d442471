// Draws the tower screen's heading and its finished count, and fetches today's figures.
import { all, notice, one } from "../kit/dom.js";
import { nameOf } from "./entry.js";
import { clockText, dayText, HOUR_MS, pathOf } from "./slots.js";

/** @typedef {import("./slots.js").Slot} Slot */
/** @typedef {import("./site.js").Site} Site */
/** @typedef {"who" | "elsewhere" | "done" | "tally" | "entry"} Step */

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
}

/** @param {Slot} slot */
export const titleOf = (slot) =>
  `${clockText(slot.start)} count${slot.section && `, ${nameOf(slot.section)}`}`;

/**
 * @param {Site} site
 * @param {Slot} slot
 * @param {Slot} due
 */
export function drawSlot(site, slot, due) {
  const now = site.now();
  const minutes = Math.ceil((HOUR_MS - (now % HOUR_MS)) / 60000);
  const next = `Next count in ${minutes} min`;
  say("#slot-title", titleOf(slot));
  say("#slot-date", dayText(slot));
  say(
    "#due",
    site.count(due) || due.start > now ? next : `${clockText(due.start)} is due. ${next}`,
  );
  const count = site.count(slot);
  const saved = count?.standing === "Saved";
  notify("#done", saved ? "good" : "warn", count ? [`${count.standing}: ${count.text}`] : []);
  one("#correct", HTMLAnchorElement).href = `/sites/${site.state.id}/days/${pathOf(slot)}`;
  show("#correct", saved);
  show("#to-due", slot.start !== due.start || slot.section !== due.section);
}

/**
 * Brings today's figures and the banners up to date, as this page stays open all season.
 * @param {Site} site
 */
export async function drawToday(site) {
  const reply = await fetch(`/sites/${site.state.id}/count/today`).catch(() => null);
  if (!reply?.ok || reply.redirected) return;
  const fresh = new DOMParser().parseFromString(await reply.text(), "text/html");
  for (const selector of ["#today", "#banners"]) {
    const { innerHTML } = one(selector, HTMLElement, fresh);
    const place = one(selector, HTMLElement);
    if (place.innerHTML !== innerHTML) place.innerHTML = innerHTML;
  }
}
