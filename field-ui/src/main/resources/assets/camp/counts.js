// Takes in the counts that waited under the laptop's old address. Any page could link here, so
// they are listed first, and nothing is kept until someone agrees.
import { one } from "../kit/dom.js";
import { parse } from "../kit/http.js";
import { enqueue, entries } from "../counts/outbox.js";

const ROUTE = /^\/api\/v1\/sites\/[\w-]+\/counts\/[\d-]+\/\d+\?section=[\w-]*$/;

const given = parse(new URLSearchParams(`counts=${location.hash.slice(1)}`).get("counts") ?? "");
const counts = (Array.isArray(given) ? given : []).filter(
  (count) => ROUTE.test(count?.url) && typeof count.label === "string" && count.body,
);
for (const { label } of counts)
  one("#handed", HTMLElement).appendChild(document.createElement("li")).textContent = label;
one("#none", HTMLElement).hidden = counts.length > 0;

const take = one("#take", HTMLButtonElement);
take.hidden = counts.length === 0;
take.addEventListener("click", () => {
  const waiting = entries().map(([, { url, body }]) => JSON.stringify([url, body]));
  for (const { url, label, body } of counts)
    if (!waiting.includes(JSON.stringify([url, body]))) enqueue({ url, label, body });
  location.replace("/pair");
});
