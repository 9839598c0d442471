// What only the technician can know about the count in hand. Each must be answered before a save.
import { button, notice, one } from "../kit/dom.js";
import { clockText, MINUTE_MS, titleOf } from "./slots.js";

/** @typedef {import("./machine.js").Action} Action */
/** @typedef {{ text: string, answers: [string, Action][] }} Question the likeliest answer first */

/**
 * @param {import("./machine.js").Draft | null} draft
 * @returns {Question | null}
 */
export function questionOf(draft) {
  const watch = draft?.tally?.watch;
  if (watch?.away) {
    /** @type {[string, Action][]} */
    const answers = [
      ["No, I was away", { type: "explain", answer: "away" }],
      ["Yes, I kept watching", { type: "explain", answer: "watched" }],
    ];
    if (watch.leap) answers.push(["Only the clock jumped", { type: "explain", answer: "clock" }]);
    const minutes = Math.ceil(watch.away / MINUTE_MS);
    return {
      text: `The tally was interrupted, and lost ${minutes} min. Did you go on watching? If so, add the fish that you saw.`,
      answers,
    };
  }
  if (!draft?.other) return null;
  const { slot, other, tally } = draft;
  const why = tally
    ? `It began at ${clockText(tally.began ?? slot.start)}`
    : `The ${titleOf(slot)} cannot be over yet`;
  return {
    text: `Which hour is this for? ${why}, and ${clockText(other.start)} has no count.`,
    answers: (tally ? [slot, other] : [other, slot]).map((each) => [
      titleOf(each),
      { type: "move", slot: each },
    ]),
  };
}

/**
 * @param {Question | null} question
 * @param {(action: Action) => void} answer
 */
export function drawQuestion(question, answer) {
  const place = one("#question", HTMLElement);
  const row = document.createElement("span");
  row.className = "answers";
  for (const [label, action] of question?.answers ?? [])
    row.append(button(label, () => answer(action)));
  const shown = question ? [notice("warn", question.text, row)] : [];
  if (place.textContent !== (shown[0]?.textContent ?? "")) place.replaceChildren(...shown);
}
