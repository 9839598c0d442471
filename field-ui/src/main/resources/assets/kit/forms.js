// Posts forms without leaving the page, so that a refusal or a stopped server loses no typing.
// A reply that is not a redirect is placed in the element that the form's data-target names.
import { all, notice, one } from "./dom.js";
import { ask } from "./http.js";

const NAME = "towerlog.name";
const NO_ANSWER =
  "Towerlog did not answer, so this may not be saved. Check that it is running, then try again.";

/** @param {ParentNode} within */
export function offerName(within) {
  for (const input of all("input[name=by]", HTMLInputElement, within)) {
    input.value ||= localStorage.getItem(NAME) ?? "";
  }
}

/** @param {FormData} data */
export function rememberName(data) {
  const by = data.get("by");
  if (typeof by === "string" && by) localStorage.setItem(NAME, by);
}

/**
 * Shows why a form was not taken, and goes to the field at fault.
 * @param {HTMLFormElement} form
 * @param {string} message
 * @param {string} [field]
 */
export function showProblem(form, message, field) {
  clearProblem(form);
  const problem = notice(
    "bad",
    message.replace(/^[a-z]+(?= )/, (word) => word[0].toUpperCase() + word.slice(1)),
  );
  problem.classList.add("problem");
  problem.setAttribute("role", "alert");
  form.append(problem);
  const input = field ? form.elements.namedItem(field) : null;
  if (input instanceof HTMLElement) {
    input.setAttribute("aria-invalid", "true");
    input.focus();
  }
  problem.scrollIntoView({ block: "nearest" });
}

/** @param {HTMLFormElement} form */
export function clearProblem(form) {
  form.querySelector(".problem")?.remove();
  form.querySelectorAll("[aria-invalid]").forEach((input) => input.removeAttribute("aria-invalid"));
}

/**
 * Submits a form as its button would. Safari has `requestSubmit` only from version 16.
 * @param {HTMLFormElement | null} form
 */
export function submit(form) {
  const button = document.createElement("button");
  button.hidden = true;
  form?.append(button);
  button.click();
  button.remove();
}

/**
 * What a form sends, with the name and value of the button that was pressed.
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} submitter
 */
export function dataOf(form, submitter) {
  const data = new FormData(form);
  if (submitter instanceof HTMLButtonElement && submitter.name)
    data.append(submitter.name, submitter.value);
  return data;
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} submitter
 */
async function post(form, submitter) {
  const data = dataOf(form, submitter);
  rememberName(data);
  const withFiles = form.enctype === "multipart/form-data";
  const reply = await ask(
    submitter?.getAttribute("formaction") ?? form.getAttribute("action") ?? "",
    {
      method: "POST",
      headers: { "Towerlog-Form": "1" },
      body: withFiles
        ? data
        : new URLSearchParams([...data].map(([name, value]) => [name, `${value}`])),
    },
    null,
  );
  const next = reply?.headers.get("Location");
  if (!reply?.ok) {
    showProblem(form, reply?.json?.detail ?? NO_ANSWER, reply?.json?.field);
  } else if (next) {
    form.dispatchEvent(new Event("saved"));
    goTo(new URL(next, location.href));
  } else {
    const target = one(form.dataset.target ?? "main", HTMLElement);
    target.innerHTML = reply.text;
    offerName(target);
    target.scrollIntoView({ block: "nearest" });
  }
}

/** @param {URL} url */
function goTo(url) {
  if (url.pathname === location.pathname && url.search === location.search) {
    history.scrollRestoration = "manual";
    history.replaceState(null, "", url);
    location.reload();
  } else {
    location.assign(url);
  }
}

export function takeOverForms() {
  offerName(document);
  document.addEventListener("submit", async (event) => {
    const form = event.target;
    if (!(form instanceof HTMLFormElement) || event.defaultPrevented) return;
    if (form.method !== "post" || "plain" in form.dataset) return;
    event.preventDefault();
    if (form.ariaBusy === "true") return;
    clearProblem(form);
    form.ariaBusy = "true";
    try {
      await post(form, event.submitter);
    } finally {
      form.ariaBusy = "false";
    }
  });
}
