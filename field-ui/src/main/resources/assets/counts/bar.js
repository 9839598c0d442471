// The bar that shows a running or unsaved count on pages other than its own Count screen.
import { one } from "../kit/dom.js";
import { isRunning } from "./machine.js";
import { drawPad, listenToPad } from "./pad.js";
import { titleOf } from "./slots.js";
import { markText } from "./values.js";

/** @param {import("./counter.js").Counter} counter */
export function showBar(counter) {
  const { species, keys } = counter.site.state;
  const bar = document.createElement("aside");
  bar.className = "count-bar no-print";
  bar.setAttribute("aria-label", "Count in hand");
  bar.innerHTML = '<a></a><span class="pad"><strong role="timer"></strong></span>';
  const link = one("a", HTMLAnchorElement, bar);
  const pad = one(".pad", HTMLElement, bar);
  link.href = counter.site.href;
  for (const [key, mark] of Object.entries(keys)) {
    const button = document.createElement("button");
    button.className = `species-${species.indexOf(mark.split(".")[0])}`;
    button.dataset.mark = mark;
    button.title = `Key: ${key}`;
    button.append(`${markText(mark)} `, document.createElement("strong"));
    pad.append(button);
  }
  listenToPad(pad, counter);

  counter.addEventListener("change", () => {
    const { held, aside } = counter.state;
    const draft = held ?? aside[0];
    if (!draft) return bar.remove();
    const running = isRunning(counter.state);
    const title = titleOf(draft.slot);
    const asked = draft.tally?.watch.away || draft.other ? ": a question waits" : "";
    const text = running ? `${title}${asked}` : `The ${title} is not saved yet. Finish it`;
    if (link.textContent !== text) link.textContent = text;
    // The buttons stay when time is up, so that a late tap is refused and hits nothing else.
    if (!bar.isConnected) pad.hidden = true;
    if (running) pad.hidden = false;
    if (draft.tally) drawPad(pad, draft.tally);
    if (!bar.isConnected) one("main", HTMLElement).before(bar);
  });
}
