// Counts wait here, in the browser's storage, until the server says that they are on disk.
// Sending one twice is harmless: the server knows a queued count that it already has.
import { button, notice, one } from "../kit/dom.js";

const PREFIX = "towerlog.outbox.";
const RETRY_MS = 3000;

/**
 * @typedef {object} Entry
 * @property {string} url the count's route, with its section
 * @property {string} label its hour and figures, in words
 * @property {object} body
 * @property {string} [trouble] why the last try failed
 * @property {boolean} [refused] whether trying again cannot help
 * @property {string} [rival] the ETag of another count that stands in its place
 * @property {string} [replace] that ETag, once the user has chosen to replace the other count
 */

/** Fires "change" when an entry comes or goes, and "saved" when the server has taken one. */
export const outbox = new EventTarget();
let sending = false;

/** @returns {[string, Entry][]} */
export function entries() {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  return keys.sort().map((key) => [key, JSON.parse(localStorage.getItem(key) ?? "{}")]);
}

/**
 * Keeps a count and starts to send it. Throws if the browser cannot keep it.
 * @param {Entry} entry
 */
export function enqueue(entry) {
  keep(`${PREFIX}${Date.now()}-${Math.random()}`, entry);
  void flush();
}

/**
 * @param {string} key
 * @param {Entry | null} entry
 */
function keep(key, entry) {
  const text = entry && JSON.stringify(entry);
  if (text === localStorage.getItem(key)) return;
  if (text) localStorage.setItem(key, text);
  else localStorage.removeItem(key);
  changed();
}

function changed() {
  one("#outbox", HTMLElement).replaceChildren(
    ...entries().map(([key, entry]) => describe(key, entry)),
  );
  outbox.dispatchEvent(new Event("change"));
}

async function flush() {
  if (sending) return;
  sending = true;
  for (const [key, entry] of entries().filter(([, waiting]) => !waiting.refused)) {
    const left = await send(entry).catch(() => ({
      ...entry,
      trouble: "Towerlog is not answering.",
    }));
    if (localStorage.getItem(key)) keep(key, left);
    if (left?.refused) one("#outbox", HTMLElement).scrollIntoView({ block: "nearest" });
  }
  sending = false;
}

/**
 * @param {Entry} entry
 * @returns {Promise<Entry | null>} what is left to keep
 */
async function send(entry) {
  const reply = await fetch(`${entry.url}&queued=true`, {
    method: "PUT",
    headers: {
      "Content-Type": "application/json",
      ...(entry.replace && { "If-Match": entry.replace }),
    },
    body: JSON.stringify({
      ...entry.body,
      ...(entry.replace && { reason: "Replaced from the tower screen" }),
    }),
  });
  const answer = await reply.json();
  if (reply.ok) {
    outbox.dispatchEvent(new CustomEvent("saved", { detail: entry }));
    return null;
  }
  if (reply.status === 428 || reply.status === 412) {
    const rival = reply.headers.get("ETag") ?? undefined;
    return { ...entry, trouble: answer.detail, refused: Boolean(rival), rival, replace: undefined };
  }
  return { ...entry, trouble: answer.detail, refused: [400, 404, 422].includes(reply.status) };
}

/**
 * @param {string} key
 * @param {Entry} entry
 */
function describe(key, entry) {
  if (!entry.refused) {
    const why = entry.trouble
      ? ` ${entry.trouble} It is safe in this browser, and will be sent by itself.`
      : "";
    return notice("warn", `Waiting to be saved: ${entry.label}.${why}`);
  }
  const retry = button(entry.rival ? "Replace it with mine" : "Try again", () => {
    keep(key, { ...entry, refused: false, trouble: undefined, replace: entry.rival });
    void flush();
  });
  const discard = button("Discard mine", () => {
    if (confirm(`Throw away ${entry.label}?`)) keep(key, null);
  });
  return notice("bad", `Not saved: ${entry.label}. ${entry.trouble} `, retry, " ", discard);
}

/** Shows and sends what is waiting. Every page does, so that no count depends on one tab. */
export function watchOutbox() {
  addEventListener("storage", (event) => {
    if (event.key?.startsWith(PREFIX)) changed();
  });
  setInterval(flush, RETRY_MS);
  changed();
  void flush();
}
