// Requests to the server. Only the network's failures are taken for "no answer": a mistake in a
// script is thrown, so that it shows.

const TIMEOUT_MS = 20000;

/**
 * @typedef {object} Reply
 * @property {boolean} ok
 * @property {number} status
 * @property {boolean} redirected
 * @property {Headers} headers
 * @property {string} text
 * @property {any} json the text's value, or null if it is not JSON
 */

/**
 * @param {string} url
 * @param {RequestInit} [options]
 * @param {number | null} [timeoutMs] null to wait as long as it takes
 * @returns {Promise<Reply | null>} null if no whole answer came
 */
export async function ask(url, options = {}, timeoutMs = TIMEOUT_MS) {
  const timeout = new AbortController();
  const request = new Request(url, { ...options, signal: timeout.signal });
  const timer = timeoutMs === null ? undefined : setTimeout(() => timeout.abort(), timeoutMs);
  const response = await fetch(request).catch(() => null);
  const text = response && (await response.text().catch(() => null));
  clearTimeout(timer);
  if (!response || text === null) return null;
  const { ok, status, redirected, headers } = response;
  return { ok, status, redirected, headers, text, json: parse(text) };
}

/**
 * @param {string} text
 * @returns {any} its value, or null if it is not JSON
 */
export function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
