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

async function reloadWhenEnded() {
  if ((await freshBanner())?.dataset.running === "false") location.reload();
}

if (document.getElementById("sync-banner")) {
  setInterval(refreshBanner, IDLE_MS);
  document.addEventListener("visibilitychange", refreshBanner);
} else if (document.getElementById("sync-state")?.dataset.running === "true") {
  setInterval(reloadWhenEnded, RUNNING_MS);
}
