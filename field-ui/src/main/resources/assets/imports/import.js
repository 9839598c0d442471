// A preview holds only for the choices that it was made with, so any change takes it away.
import { one } from "../kit/dom.js";

one("#import", HTMLFormElement).addEventListener("input", () => {
  one("#result", HTMLElement).replaceChildren();
});
