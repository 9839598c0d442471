// Fetches the page again once its models are fitted. If that fails, the link stays.
import { one } from "./dom.js";
import { refresh } from "./live.js";

const link = one("#pending a", HTMLAnchorElement);
link.hidden = true;
refresh(link.href).then((came) => {
  link.hidden = came;
  if (came && location.hash) document.getElementById(location.hash.slice(1))?.scrollIntoView();
});
