// Keeps a copy of the Count screen, to open when the server is away. The laptop's browser has a
// service worker for that. A tablet on plain HTTP may have none, and uses the browser's own cache.
import { ask } from "../kit/http.js";

const CACHE = "towerlog-count";
/** Asks for the copy that may be kept, which carries no time and no news. */
const KEEP = { headers: { "Towerlog-Keep": "1" } };

let kept = false;

/**
 * Does its work once for each load of the page, or again if that failed.
 * @param {string} href the Count screen's address
 */
export async function keepOffline(href) {
  if (kept) return;
  kept = true;
  kept = await ("serviceWorker" in navigator ? keepForWorker(href) : keepInCache(href));
}

/**
 * Stops a tablet's cache from leading to a site that the laptop no longer has.
 * @param {string} href
 */
export async function forgetOffline(href) {
  for (const url of ["/", href]) await ask(url, { cache: "reload" });
}

/** @param {string} href */
async function keepInCache(href) {
  const home = await ask("/", { ...KEEP, cache: "reload" });
  return Boolean(home?.ok && (await ask(href, { ...KEEP, cache: "reload" }))?.ok);
}

/** @param {string} href */
async function keepForWorker(href) {
  const page = await ask(href, { ...KEEP, cache: "no-store" });
  if (!page?.ok || page.redirected) return false;
  const loaded = performance.getEntriesByType("resource").map(({ name }) => name);
  const files = [...new Set(loaded)].filter((name) => name.includes("/assets/v-"));
  try {
    const cache = await caches.open(CACHE);
    const kept = await cache.keys();
    await cache.addAll(files.filter((file) => !kept.some(({ url }) => url === file)));
    const headers = new Headers(page.headers);
    headers.delete("Content-Encoding");
    for (const url of [href, "/"]) await cache.put(url, new Response(page.text, { headers }));
    const version = new URL("..", import.meta.url).href;
    const old = kept.filter(({ url }) => url.includes("/assets/") && !url.startsWith(version));
    for (const file of old) await cache.delete(file);
    await navigator.serviceWorker.register("/assets/counts/worker.js", { scope: "/" });
    return true;
  } catch (error) {
    // A private window may refuse, or the server may go meanwhile.
    console.warn("The Count screen will not open without the server.", error);
    return false;
  }
}
