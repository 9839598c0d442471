// Reads out a date of a run chart by pointer, touch or arrow keys, and picks out a year. The
// listeners are the document's, as a chart may be swapped in later.
import { all, one } from "./dom.js";

/** @type {Record<string, number>} */
const STEPS = { ArrowLeft: -1, ArrowRight: 1, PageUp: -7, PageDown: 7, Home: -999, End: 999 };

/** @param {Event} event */
function chartOf({ target }) {
  const chart = target instanceof Element && target.closest(".run-chart");
  return chart instanceof HTMLElement ? chart : null;
}

/**
 * @param {HTMLElement} chart
 * @param {(shown: number, days: number) => number} choose gives the day's place on the axis
 */
function read(chart, choose) {
  const readings = all("ol li", HTMLElement, chart).map((item) => item.textContent ?? "");
  const latest = readings.map((text) => text.includes("This year")).lastIndexOf(true);
  const wanted = choose(Number(chart.dataset.day ?? Math.max(0, latest)), readings.length);
  const day = Math.max(0, Math.min(readings.length - 1, wanted));
  chart.dataset.day = `${day}`;
  const year = chart.querySelector("select")?.selectedOptions[0];
  const fish = year?.dataset.values?.split(",")[day];
  const picked = year?.value
    ? `\n${year.value}: ${fish ? Number(fish).toLocaleString("en-US") : "no count"}`
    : "";
  const share = (100 * (day + 0.5)) / readings.length;
  const cursor = one(".cursor", HTMLElement, chart);
  const reading = one(".reading", HTMLElement, chart);
  cursor.style.left = `${share}%`;
  reading.textContent = readings[day] + picked;
  reading.style.left = share > 50 ? "0.25rem" : "auto";
  reading.style.right = share > 50 ? "auto" : "0";
  cursor.hidden = reading.hidden = false;
}

/** @param {PointerEvent} event */
function point(event) {
  const chart = chartOf(event);
  if (!chart || !(event.target instanceof Element && event.target.closest(".dates"))) {
    if (event.pointerType === "mouse" || event.type === "pointerdown") hide();
    return;
  }
  const { left, width } = one(".dates", HTMLElement, chart).getBoundingClientRect();
  read(chart, (_, days) => Math.floor(((event.clientX - left) / width) * days));
}

function hide() {
  for (const part of all(".run-chart .cursor, .run-chart .reading", HTMLElement))
    part.hidden = true;
}

document.addEventListener("pointermove", point);
document.addEventListener("pointerdown", point);
document.addEventListener("keydown", (event) => {
  const chart = chartOf(event);
  if (!chart || event.target instanceof HTMLSelectElement) return;
  if (event.key in STEPS) {
    event.preventDefault();
    read(chart, (shown) => shown + STEPS[event.key]);
  } else if (event.key === "Escape" || event.key === "Tab") {
    hide();
  }
});
document.addEventListener("change", (event) => {
  const chart = chartOf(event);
  if (!chart) return;
  const year = one("select", HTMLSelectElement, chart).value;
  for (const line of all(".total .line.ink-faint", SVGElement, chart)) {
    line.classList.toggle("picked", line.dataset.name === year);
  }
  read(chart, (shown) => shown);
});
