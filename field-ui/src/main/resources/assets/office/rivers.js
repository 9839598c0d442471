// Finds a river by name, and keeps the page fresh: quickly while figures are being worked out.
import { all, one } from "../kit/dom.js";
import { ask } from "../kit/http.js";

const UPDATING_MS = 1500;
const IDLE_MS = 60000;
const find = document.getElementById("find");
let shown = document.getElementById("rivers")?.outerHTML;
let tries = 0;
let timer = 0;

function filter() {
  const wanted = find instanceof HTMLInputElement ? find.value.trim().toLowerCase() : "";
  for (const river of all(".river", HTMLElement)) {
    river.hidden = !river.dataset.name?.toLowerCase().includes(wanted);
  }
  const groups = all(".rivers", HTMLElement);
  for (const group of groups) group.hidden = !group.querySelector(".river:not([hidden])");
  const none = document.getElementById("none-found");
  if (none) none.hidden = !wanted || groups.some((group) => !group.hidden);
}

async function refresh() {
  if (document.hidden) return schedule();
  const reply = await ask(location.pathname);
  if (reply?.redirected) location.reload();
  one("#no-answer", HTMLElement).hidden = Boolean(reply?.ok);
  const page = new DOMParser().parseFromString(reply?.text ?? "", "text/html");
  const fresh = page.getElementById("rivers");
  if (fresh && fresh.outerHTML !== shown) {
    const link = document.activeElement?.closest("#rivers a")?.getAttribute("href");
    shown = fresh.outerHTML;
    tries = 0;
    document.getElementById("rivers")?.replaceWith(fresh);
    filter();
    all("#rivers a", HTMLElement)
      .find((a) => a.getAttribute("href") === link)
      ?.focus({ preventScroll: true });
  }
  schedule();
}

function schedule() {
  const updating = document.getElementById("rivers")?.dataset.updating === "true";
  clearTimeout(timer);
  timer = setTimeout(refresh, updating ? Math.min(IDLE_MS, UPDATING_MS * ++tries) : IDLE_MS);
}

find?.addEventListener("input", filter);
document.addEventListener("visibilitychange", refresh);
schedule();
