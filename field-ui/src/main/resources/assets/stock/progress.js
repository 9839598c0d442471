// Follows a bootstrap on the server, and shows the page again when it has ended.
import { notice, one } from "../kit/dom.js";

const PAUSE_MS = 400;
const bar = one("#bootstrap", HTMLProgressElement);

async function follow() {
  try {
    const reply = await fetch(bar.dataset.url ?? "", { headers: { Accept: "application/json" } });
    const progress = await reply.json();
    if (!progress.running) {
      location.reload();
      return;
    }
    bar.value = progress.done;
    one("#drawn", HTMLElement).textContent = `${progress.done}`;
    setTimeout(follow, PAUSE_MS);
  } catch {
    bar.parentElement?.after(
      notice("bad", "The office did not answer. Reload this page when it is back."),
    );
  }
}

setTimeout(follow, PAUSE_MS);
