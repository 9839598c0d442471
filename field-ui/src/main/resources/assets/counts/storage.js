// JSON in the browser's storage, which every tab shares. What the storage will not take is held in
// this page instead, so that a count can go on.
import { parse } from "../kit/http.js";

/** @type {Map<string, string | null>} */
const unkept = new Map();

/**
 * @param {string} key
 * @returns {any} null if there is nothing
 */
export function read(key) {
  return parse((unkept.has(key) ? unkept.get(key) : localStorage.getItem(key)) ?? "null");
}

/**
 * @param {string} key
 * @param {unknown} value null to remove it
 */
export function write(key, value) {
  const text = value === null ? null : JSON.stringify(value);
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    unkept.delete(key);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    unkept.set(key, text);
  }
}

/** Whether something would be lost with this page. */
export const isFull = () => unkept.size > 0;

/** @param {string} prefix */
export const keysOf = (prefix) =>
  Object.keys(localStorage)
    .filter((key) => key.startsWith(prefix))
    .sort();
