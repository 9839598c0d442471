// Finds the files in what was dropped or chosen, and packs them as one part of a form, in which
// each follows a line with its size and path. A sonar's own recordings, which are huge, stay behind.

/** @typedef {{ path: string, file: File }} Found */

const READABLE = /^[^.~].*\.(txt|csv|tsv|xls[xm]?|ods|json)$/i;

/**
 * @param {FileSystemEntry} entry
 * @param {(found: Found) => void} add
 */
async function search(entry, add) {
  if (entry.isDirectory) {
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    /** @returns {Promise<FileSystemEntry[]>} */
    const more = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    for (let batch = await more(); batch.length; batch = await more()) {
      for (const inner of batch) await search(inner, add);
    }
  } else if (READABLE.test(entry.name)) {
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    add({ path: entry.fullPath.slice(1), file });
  }
}

/**
 * A file that was dropped by itself is taken whatever its name.
 * @param {DataTransferItem[]} items
 * @param {(sofar: number) => void} progress
 * @returns {Promise<Found[]>}
 */
export async function dropped(items, progress) {
  // The items can be read only until the first await.
  const tops = items.map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  /** @type {Found[]} */
  const found = [];
  for (const { entry, file } of tops) {
    if (entry?.isDirectory) await search(entry, (one) => progress(found.push(one)));
    else if (file) found.push({ path: file.name, file });
  }
  return found;
}

/**
 * @param {HTMLInputElement} picker
 * @returns {Found[]}
 */
export function picked(picker) {
  return [...(picker.files ?? [])]
    .filter((file) => !file.webkitRelativePath || READABLE.test(file.name))
    .map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/**
 * The files, oldest first, as one file that is named for the folder which holds them all.
 * @param {Found[]} found
 */
export function pack(found) {
  const top = found[0].path.slice(0, found[0].path.indexOf("/") + 1);
  const folder = found.every(({ path }) => path.startsWith(top)) ? top : "";
  const parts = [...found]
    .sort((a, b) => a.file.lastModified - b.file.lastModified || a.path.localeCompare(b.path))
    .flatMap(({ path, file }) => [
      `${file.size} ${encodeURIComponent(path.slice(folder.length))}\n`,
      file,
    ]);
  return new File(parts, folder.slice(0, -1) || "files");
}
