// Counts wait here, in the browser's storage, until the server says that they are on disk.
// Sending one twice is harmless: the server knows a queued count that it already has.
import { button, notice, one } from "../kit/dom.js";
import { ask } from "../kit/http.js";
import { HOUR_MS, labelOf, pathOf } from "./slots.js";
import { keysOf, read, write } from "./storage.js";

/** With a count's route, the key of its label from when the server took it until it lists it. */
export const SAVED = "towerlog.saved.";
const PREFIX = "towerlog.outbox.";
const RETRY_MS = 3000;
const NO_ANSWER = "Towerlog is not answering.";
const LAPTOP = ["127.0.0.1", "localhost", "[::1]"];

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
  return keysOf(PREFIX).map((key) => [key, read(key) ?? {}]);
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
  const waiting = entries();
  const notices = waiting.map(([key, entry]) => describe(key, entry));
  if (
    !LAPTOP.includes(location.hostname) &&
    waiting.some(([, { trouble, refused }]) => trouble && !refused)
  )
    notices.push(
      notice("plain", "Has the laptop a new address? ", button("Hand these over", handOver)),
    );
  one("#outbox", HTMLElement).replaceChildren(...notices);
  outbox.dispatchEvent(new Event("change"));
}

/**
 * A browser keeps each address's storage apart, so the counts travel in the link. They stay here
 * too, in case that address is wrong.
 */
function handOver() {
  const typed = prompt("The laptop's new address, as it shows under Settings:", location.host);
  const address = typed?.match(/^\s*(?:http:\/\/)?([\w.-]+)(?::(\d+))?\/?\s*$/);
  if (typed && !address) alert("That is not an address. It looks like 192.168.1.20:8340.");
  if (!address) return;
  const counts = entries().map(([, { url, label, body }]) => ({ url, label, body }));
  const host = `${address[1]}:${address[2] ?? location.port}`;
  location.assign(`http://${host}/pair/counts#${encodeURIComponent(JSON.stringify(counts))}`);
}

async function flush() {
  if (sending) return;
  sending = true;
  try {
    for (const [key, entry] of entries().filter(([, waiting]) => !waiting.refused)) {
      const left = await send(entry);
      if (localStorage.getItem(key)) keep(key, left);
      if (left?.refused) one("#outbox", HTMLElement).scrollIntoView({ block: "nearest" });
    }
  } finally {
    sending = false;
  }
}

/**
 * @param {Entry} entry
 * @returns {Promise<Entry | null>} what is left to keep
 */
async function send(entry) {
  const reply = await ask(`${entry.url}&queued=true`, {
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
  // Whatever else has taken the laptop's address does not answer in this JSON.
  if (!reply?.json) return { ...entry, trouble: NO_ANSWER };
  if (reply.ok) {
    write(SAVED + entry.url, entry.label);
    outbox.dispatchEvent(new CustomEvent("saved", { detail: entry }));
    return null;
  }
  const trouble = reply.json.detail;
  if (reply.status === 428 || reply.status === 412) {
    const rival = reply.headers.get("ETag") ?? undefined;
    return { ...entry, trouble, refused: Boolean(rival), rival, replace: undefined };
  }
  return { ...entry, trouble, refused: [400, 404, 422].includes(reply.status) };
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
  const move = entry.rival
    ? [button("Save mine in another hour", () => moveHour(key, entry)), " "]
    : [];
  return notice(
    "bad",
    `Not saved: ${entry.label}. ${entry.trouble} `,
    retry,
    " ",
    ...move,
    discard,
  );
}

/**
 * Sends a count to the hour of that number which is nearest its own, across midnight if need be.
 * @param {string} key
 * @param {Entry} entry
 */
function moveHour(key, entry) {
  const typed = prompt("Which hour is your count for? Type 0 to 23.");
  const hour = Number(typed?.match(/^\s*(\d\d?)(:00)?\s*$/)?.[1]);
  const [, route, date, from, section] = entry.url.match(/^(.*\/)(.*)\/(\d+)\?section=(.*)$/) ?? [];
  if (!(hour < 24)) return typed && alert("That is not an hour. Nothing was changed.");
  const by = ((hour - Number(from) + 36) % 24) - 12;
  const slot = { start: Date.parse(date) + (Number(from) + by) * HOUR_MS, section };
  const label = labelOf(
    slot,
    entry.label.slice(entry.label.search(/\d:\d\d/)).replace(/^.*?, /, ""),
  );
  const body = Math.abs(by) > 1 ? { ...entry.body, started: undefined } : entry.body;
  keep(key, { url: route + pathOf(slot), label, body });
  void flush();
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
