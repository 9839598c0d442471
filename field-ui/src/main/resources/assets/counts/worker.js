// The service worker. While the server answers it changes nothing. When it does not, any page gives
// way to the copy of the Count screen that offline.js kept, so that the keys still count.

/** How long a server that has hung may keep the Count screen waiting. */
const WAIT_MS = 5000;

/** @param {Request} request */
async function open(request) {
  const { pathname } = new URL(request.url);
  const answer = fetch(request);
  const own = await caches.match(pathname);
  if (!own)
    return answer.catch(async () =>
      (await caches.match("/")) ? Response.redirect("/") : Response.error(),
    );
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, WAIT_MS, own));
  return Promise.race([answer.catch(() => own), late]);
}

addEventListener("install", () => /** @type {any} */ (self).skipWaiting());
addEventListener("fetch", (event) => {
  const fetching =
    /** @type {Event & { request: Request, respondWith(reply: Promise<Response>): void }} */ (
      event
    );
  const { request } = fetching;
  if (request.method !== "GET") return;
  if (request.mode === "navigate") fetching.respondWith(open(request));
  else if (request.url.includes("/assets/v-"))
    fetching.respondWith(
      caches.match(request, { ignoreVary: true }).then((kept) => kept ?? fetch(request)),
    );
});
