// Copies the daily message. A tablet on plain HTTP has no clipboard, so there it is only selected.
import { one } from "../kit/dom.js";

one("#copy", HTMLButtonElement).addEventListener("click", async () => {
  const message = one("#message", HTMLElement);
  const said = one("#copied", HTMLElement);
  getSelection()?.selectAllChildren(message);
  try {
    await navigator.clipboard.writeText(message.textContent ?? "");
    said.textContent = "Copied.";
  } catch {
    said.textContent = "The message is selected. Copy it from there.";
  }
});
