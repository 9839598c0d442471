// The server is away while it restores. This shows the result once it is back.
import { ask } from "../kit/http.js";

const PAUSE_MS = 500;

async function watch() {
  if (document.getElementById("restoring") && (await ask(location.pathname))?.status === 200) {
    location.reload();
  } else {
    setTimeout(watch, PAUSE_MS);
  }
}

watch();
