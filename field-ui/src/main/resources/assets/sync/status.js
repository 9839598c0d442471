// Keeps the state of sync fresh on a page that stays open.

const IDLE_MS = 60_000;
const RUNNING_MS = 2000;

/** The banner as the server would draw it now, or null if it does not answer. */
async function freshBanner() {
  try {
    const reply = await fetch("/sync/banner");
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    return page.getElementById("sync-banner");
  } catch {
    return null;
  }
}

async function refreshBanner() {
  const fresh = document.hidden ? null : await freshBanner();
  if (fresh) document.getElementById("sync-banner")?.replaceWith(fresh);
}

/** Shows how far a running sync has come, and the whole page afresh once it has ended. */
async function follow() {
  const fresh = await freshBanner();
  const now = fresh?.querySelector(".notice span");
  if (fresh?.dataset.running === "false") location.reload();
  else if (now) document.querySelector("#sync-state .notice span")?.replaceWith(now);
}

if (document.getElementById("sync-banner")) {
  setInterval(refreshBanner, IDLE_MS);
  document.addEventListener("visibilitychange", refreshBanner);
} else if (document.getElementById("sync-state")?.dataset.running === "true") {
  setInterval(follow, RUNNING_MS);
}
