// Copies the update or the short message, and shows a signed day as signed.
import { one } from "../kit/dom.js";
import { ask } from "../kit/http.js";
import { refresh } from "../kit/live.js";

/**
 * A tablet on plain HTTP has no clipboard, and a browser may refuse; the text then stays selected.
 * @param {string} selector
 */
async function copy(selector) {
  const text = one(selector, HTMLElement);
  getSelection()?.selectAllChildren(text);
  const copied = await navigator.clipboard?.writeText(text.textContent ?? "").then(
    () => true,
    () => false,
  );
  const done = copied || document.execCommand("copy");
  if (done) getSelection()?.removeAllRanges();
  one("#copied", HTMLElement).textContent = done
    ? "Copied. Paste it into your message."
    : "It is selected. Copy it from there.";
}

/** @param {string} url */
async function fetchUpdate(url) {
  const place = one("#update", HTMLElement);
  const reply = await ask(url, {}, null);
  if (reply?.ok) {
    place.innerHTML = reply.text;
    place.scrollIntoView({ block: "nearest" });
  } else {
    place.textContent =
      "Towerlog did not give the update. Check that it is running, and try again.";
  }
}

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLElement)) return;
  if (target.dataset.copy) copy(target.dataset.copy);
  if (target.dataset.update) fetchUpdate(target.dataset.update);
});

// The reply to a sign-off is the update.
const place = document.getElementById("update");
if (place) new MutationObserver(copyUpdate).observe(place, { childList: true });

async function copyUpdate() {
  if (!document.getElementById("update-text")) return;
  await copy("#update-text");
  one("#signing", HTMLElement).dataset.live = "";
  await refresh(location.pathname + location.search);
}
