// A preview holds only for the choices that it was made with, so changing one takes it away.
import { all } from "../kit/dom.js";

for (const form of all("form.previewed", HTMLFormElement)) {
  form.addEventListener("input", () => form.querySelector("[role=status]")?.replaceChildren());
}
