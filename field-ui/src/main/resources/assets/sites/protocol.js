// Choosing a preset fills in the protocol's inputs, and changing an input shows which preset is left.
import { one } from "../kit/dom.js";

const presets = one("select[name=preset]", HTMLSelectElement);
const details = one("#protocol", HTMLDetailsElement);

/** @param {string} name */
function input(name) {
  const found = presets.form?.elements.namedItem(name);
  if (found instanceof HTMLInputElement || found instanceof HTMLSelectElement) return found;
  throw new Error(`The form has no ${name}`);
}

/**
 * @param {HTMLOptionElement | undefined} option
 * @returns {[string, string][]}
 */
function values(option) {
  return Object.entries(JSON.parse(option?.dataset.values ?? "{}"));
}

function showClarity() {
  one("#usable-clarity", HTMLElement).hidden = input("gear").value !== "tower";
}

function applyPreset() {
  for (const [name, value] of values(presets.selectedOptions[0])) input(name).value = value;
  details.open = true;
  showClarity();
}

function showPreset() {
  // The last option has no values, so it fits whatever the others do not.
  presets.selectedIndex = Array.from(presets.options).findIndex((option) =>
    values(option).every(([name, value]) => input(name).value.trim() === value),
  );
  showClarity();
}

presets.addEventListener("change", applyPreset);
details.addEventListener("input", showPreset);

// On a slow computer, either may have been changed before this script ran.
if (presets.selectedOptions[0]?.defaultSelected) showPreset();
else applyPreset();
