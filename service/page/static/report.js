// Opening and saving files. A plain link could neither send the key nor wait for the rendering.

import { hasKey, read } from "./api.js";
import { html } from "./dom.js";

export async function download(path, name) {
  const href = URL.createObjectURL(await (await read(path)).blob());
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function openReport(path) {
  // A browser allows a new tab only during the click itself.
  const tab = window.open("");
  if (tab) tab.document.body.textContent = "Preparing the report…";
  try {
    const report = await (await read(path)).blob();
    (tab ?? window).location = hasKey() ? URL.createObjectURL(report) : new URL(path, location);
  } catch (error) {
    tab?.close();
    throw error;
  }
}
