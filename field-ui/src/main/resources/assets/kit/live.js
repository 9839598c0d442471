// Brings parts of a page up to date without reloading it, so that typing is not lost.
import { all, one } from "./dom.js";

import { offerName } from "./forms.js";
import { ask } from "./http.js";

/**
 * Swaps in the fetched page's version of each part that has data-live, or else its whole content.
 * @param {string} url
 * @returns {Promise<boolean>} whether the page came
 */
export async function refresh(url) {
  const reply = await ask(url, {}, null);
  if (!reply?.ok || reply.redirected) return false;
  const fresh = new DOMParser().parseFromString(reply.text, "text/html");
  const main = one("main", HTMLElement);
  const parts = all("[data-live]", HTMLElement);
  for (const part of parts) part.innerHTML = fresh.getElementById(part.id)?.innerHTML ?? "";
  if (!parts.length) {
    const said = all("main > .notice", HTMLElement);
    main.innerHTML = one("main", HTMLElement, fresh).innerHTML;
    main.prepend(...said);
  }

  offerName(main);
  await Promise.all(all("script[src]", HTMLScriptElement, main).map(({ src }) => load(src)));
  document.dispatchEvent(new Event("refreshed"));
  return true;
}

/**
 * Scripts that come as HTML do not run by themselves. One that has run already does not run again.
 * @param {string} src
 */
function load(src) {
  return src.endsWith("/pending.js") ? null : import(src);
}
