// The drop zone. The server keeps nothing between previews, so each sends the files again, with
// every answer. A preview holds only for the answers that it was made with.
import { all, one } from "../kit/dom.js";
import { clearProblem, dataOf, offerName, rememberName, showProblem } from "../kit/forms.js";
import { ask } from "../kit/http.js";
import { dropped, pack, picked } from "./folders.js";

const form = one("#files", HTMLFormElement);
const drop = one("#drop", HTMLElement);
const result = one("#result", HTMLElement);
const progress = one("#progress", HTMLElement);
const chosen = one("#chosen", HTMLElement);

/** @type {File | null} */
let packed = null;
/** Counts the requests, so that only the latest is shown. */
let latest = 0;
let storing = false;

/** @param {string} words empty when nothing is under way */
function report(words) {
  progress.hidden = !words;
  form.setAttribute("aria-busy", `${Boolean(words)}`);
  one("span", HTMLElement, progress).textContent = words;
}

/** @param {boolean} allowed */
function allowImport(allowed) {
  for (const button of all("[name=confirm]", HTMLButtonElement, form)) button.disabled = !allowed;
}

/** @param {import("./folders.js").Found[]} found */
function choose(found) {
  if (storing) return;
  latest++;
  report("");
  result.replaceChildren();
  clearProblem(form);
  packed = found.length ? pack(found) : null;
  const count = found.length.toLocaleString("en-US");
  chosen.textContent = `${count} ${found.length === 1 ? "file" : "files"} chosen.`;
  const mb = (packed?.size ?? 0) / 2 ** 20;
  if (!packed) {
    showProblem(form, "There are no tables or sonar exports in that folder.");
  } else if (mb > Number(form.dataset.limitMb)) {
    packed = null;
    showProblem(
      form,
      `These files are too large: ${Math.ceil(mb)} MB, and the limit is ${form.dataset.limitMb} MB at a time. Drop fewer of them.`,
    );
  } else {
    send(null);
  }
}

/** @param {HTMLElement | null} submitter */
async function send(submitter) {
  if (!packed || storing) return;
  const data = dataOf(form, submitter);
  const mine = ++latest;
  const confirming = data.has("confirm");
  data.set("folder", packed);
  rememberName(data);
  clearProblem(form);
  allowImport(false);
  storing = confirming;
  report(confirming ? "Importing…" : "Reading the files…");
  const options = { method: "POST", headers: { "Towerlog-Form": "1" }, body: data };
  const reply = await ask(form.getAttribute("action") ?? "", options, null);
  if (mine !== latest) return;
  storing = false;
  report("");
  if (reply && !reply.json) return show(reply.text);
  allowImport(confirming);
  if (reply) showProblem(form, reply.json.detail, reply.json.field);
  else {
    showProblem(
      form,
      "The files could not be sent. Check that Towerlog is running, and choose them again.",
    );
  }
}

/**
 * Shows a preview, with the options open that were open.
 * @param {string} html
 */
function show(html) {
  const open = all("details[data-key][open]", HTMLElement, result).map((it) => it.dataset.key);
  const focused = document.activeElement?.getAttribute("name");
  result.innerHTML = html;
  offerName(result);
  for (const details of all("details[data-key]", HTMLDetailsElement, result)) {
    if (open.includes(details.dataset.key)) details.open = true;
  }
  const again = focused ? form.elements.namedItem(focused) : null;
  if (again instanceof HTMLElement && focused !== "confirm") again.focus();
  else {
    result.focus({ preventScroll: true });
    drop.scrollIntoView({ block: "start" });
  }
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  send(event.submitter);
});

result.addEventListener("input", ({ target }) => {
  if (!(target instanceof HTMLInputElement) || target.name === "by") return;
  allowImport(target.name === "agree" && target.checked);
});

// A question about a table takes several choices, and so waits for Continue.
result.addEventListener("change", ({ target }) => {
  if (target instanceof Element && !target.closest("[name=by], [name=agree], .question")) {
    send(null);
  }
});

for (const button of all("[data-opens]", HTMLButtonElement, form)) {
  const picker = one(button.dataset.opens ?? "", HTMLInputElement);
  button.addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    choose(picked(picker));
    picker.value = "";
  });
}

// The whole page takes a drop: a near miss would otherwise open the file in place of Towerlog.
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  drop.classList.add("over");
});
document.addEventListener("dragleave", () => drop.classList.remove("over"));
document.addEventListener("drop", async (event) => {
  event.preventDefault();
  drop.classList.remove("over");
  const items = [...(event.dataTransfer?.items ?? [])].filter((item) => item.kind === "file");
  if (!items.length) return;
  const found = await dropped(items, (sofar) => report(`Found ${sofar} files…`)).catch(() => null);
  if (found) return choose(found);
  report("");
  showProblem(form, "The browser could not open that folder. Use Choose a folder instead.");
});
