// A sign across the top of the screen. It stays until the next key or tap, and takes none itself.
import { refusalSound } from "./sounds.js";

const sign = document.createElement("p");
sign.id = "sign";
sign.setAttribute("role", "alert");
let refused = 0;

/**
 * @param {"warn" | "bad"} tone
 * @param {string} text
 */
export function showSign(tone, text) {
  sign.className = tone;
  sign.textContent = text;
  document.body.append(sign);
}

export function hideSign() {
  refused = 0;
  sign.remove();
}

/**
 * Says that a key or a tap did nothing, to the eye, the ear and the hand.
 * @param {string} text
 * @param {number} [fish] how many it stood for
 */
export function refuse(text, fish = 0) {
  refused += fish;
  showSign("bad", refused > 1 && fish ? `${text} ${refused} fish were refused.` : text);
  refusalSound();
  if ("vibrate" in navigator) navigator.vibrate(400);
}
