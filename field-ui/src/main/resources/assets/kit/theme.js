// Not a module, so that it runs before the first paint: a white flash would ruin night vision.
document.documentElement.dataset.theme =
  localStorage.getItem("towerlog.theme") ??
  (matchMedia("(prefers-color-scheme: dark)").matches ? "night" : "day");
