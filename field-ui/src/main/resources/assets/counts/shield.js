// When a tally ends, a thumb may still be tapping where the pad was. The shield covers the screen
// and refuses those taps, until they have stopped for as long as its animation lasts.
import { one } from "../kit/dom.js";
import { refuse } from "./sign.js";

const shield = one("#shield", HTMLElement);

/** @param {boolean} full whether the whole period was watched */
export function raiseShield(full) {
  shield.textContent = full ? "Time is up" : "The count has ended";
  shield.hidden = false;
}

export function lowerShield() {
  shield.hidden = true;
}

shield.addEventListener("animationend", lowerShield);
shield.addEventListener("pointerdown", () => {
  refuse("Not counted. The count has ended.", 1);
  for (const animation of shield.getAnimations()) animation.currentTime = 0;
});
// Or the tap would take the focus from the form.
shield.addEventListener("mousedown", (event) => event.preventDefault());
