// Sends a dropped or chosen folder to the sonar import as one part, in which each file follows a
// line with its size and path. The sonar's own recordings, which are huge, stay behind.
import { all, one } from "../kit/dom.js";
import { clearProblem, dataOf, showProblem } from "../kit/forms.js";

/** @typedef {{ path: string, file: File }} Export */

const EXPORT = /^[^.~].*\.(txt|csv|tsv|xlsx)$/i;
const form = one("#folder", HTMLFormElement);
const drop = one("#drop", HTMLElement);
const result = one("#result", HTMLElement);
const progress = one("#progress", HTMLElement);

/** @type {Export[]} */
let chosen = [];

/**
 * @param {string} words
 * @param {number} [done] from 0 to 1, if it is known
 */
function report(words, done) {
  const bar = one("progress", HTMLProgressElement, progress);
  progress.hidden = false;
  one("span", HTMLElement, progress).textContent = words;
  if (done === undefined) bar.removeAttribute("value");
  else bar.value = done;
}

/** @param {Export[]} found */
function choose(found) {
  chosen = found.filter(({ file }) => EXPORT.test(file.name));
  chosen.sort((a, b) => a.file.lastModified - b.file.lastModified || a.path.localeCompare(b.path));
  progress.hidden = true;
  result.replaceChildren();
  clearProblem(form);
  const files = `${chosen.length.toLocaleString("en-US")} ${chosen.length === 1 ? "file" : "files"}`;
  one("#chosen", HTMLElement).textContent = chosen.length
    ? `${files} chosen from ${folderName()}. Now check the station, and preview.`
    : "There are no exports in that. Towerlog reads .txt, .csv, .tsv and .xlsx files.";
}

/** The one folder that holds every chosen file, with its slash; or nothing. */
function sharedFolder() {
  const top = chosen[0].path.slice(0, chosen[0].path.indexOf("/") + 1);
  return chosen.every(({ path }) => path.startsWith(top)) ? top : "";
}

function folderName() {
  return sharedFolder().slice(0, -1) || "this computer";
}

/**
 * @param {FileSystemEntry} entry
 * @param {Export[]} found
 */
async function search(entry, found) {
  if (entry.isDirectory) {
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    /** @returns {Promise<FileSystemEntry[]>} */
    const more = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    for (let batch = await more(); batch.length; batch = await more()) {
      for (const inner of batch) await search(inner, found);
    }
  } else if (EXPORT.test(entry.name)) {
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    found.push({ path: entry.fullPath.slice(1), file });
    report(`Found ${found.length} files…`);
  }
}

/** @param {FormData} data */
async function pack(data) {
  const skipped = sharedFolder().length;
  const parts = [];
  for (const [i, { path, file }] of chosen.entries()) {
    report(`Opening file ${i + 1} of ${chosen.length}…`, i / chosen.length);
    const bytes = await new Response(file).arrayBuffer();
    parts.push(`${bytes.byteLength} ${encodeURIComponent(path.slice(skipped))}\n`, bytes);
  }
  data.set("folder", new Blob(parts), chosen.length === 1 ? chosen[0].file.name : folderName());
}

/** @param {FormData} data */
async function send(data) {
  localStorage.setItem("towerlog.name", `${data.get("by") ?? ""}`);
  await pack(data);
  report(data.has("confirm") ? "Importing…" : "Reading the recordings…");
  const reply = await fetch(form.action, {
    method: "POST",
    headers: { "Towerlog-Form": "1" },
    body: data,
  });
  if (reply.ok) {
    result.innerHTML = await reply.text();
    result.scrollIntoView({ block: "nearest" });
  } else {
    const problem = await reply.json();
    showProblem(form, problem.detail, problem.field);
  }
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (!progress.hidden) return;
  if (!chosen.length) return showProblem(form, "Drop or choose the folder first.");
  clearProblem(form);
  try {
    await send(dataOf(form, event.submitter));
  } catch {
    showProblem(
      form,
      "The files could not be sent. Check that Towerlog is running, then choose them again.",
    );
  } finally {
    progress.hidden = true;
  }
});

// A preview holds only for the choices that it was made with.
form.addEventListener("input", () => result.replaceChildren());

for (const button of all("[data-opens]", HTMLButtonElement, form)) {
  const picker = one(button.dataset.opens ?? "", HTMLInputElement);
  button.addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    choose(
      [...(picker.files ?? [])].map((file) => ({
        path: file.webkitRelativePath || file.name,
        file,
      })),
    );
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
  const dropped = [...(event.dataTransfer?.items ?? [])].map((item) => ({
    entry: item.webkitGetAsEntry(),
    file: item.getAsFile(),
  }));
  /** @type {Export[]} */
  const found = [];
  try {
    for (const { entry, file } of dropped) {
      if (entry) await search(entry, found);
      else if (file) found.push({ path: file.name, file });
    }
    choose(found);
  } catch {
    progress.hidden = true;
    showProblem(form, "The browser could not open that folder. Use Choose a folder instead.");
  }
});
