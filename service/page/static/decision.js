// The page of the decision: how to change today's allocation, and what that gains.

import { multipart, readJson } from "./api.js";
import { setUpCalibration } from "./calibrate.js";
import { byId } from "./dom.js";
import { Form } from "./form.js";
import { download, openReport } from "./report.js";
import { drawn } from "./result.js";
import { sections } from "./sections.js";
import { Answer, attempt, on } from "./shell.js";

const SAVED = "surplus-allocation-request";
const SAME_RISK = { kind: "same_risk" };

const form = new Form(byId("fields"), (form) => sections(form, change), edited);
const answer = new Answer("/v1/allocations", form, {
  working: "Working…",
  stale: "The inputs have changed. Find the allocation again to see their answer.",
  refused: "No answer yet. See the marked fields.",
});
const refreshCalibration = setUpCalibration(form, change);
let beforeChange = null;
let uploaded = null;

function edited() {
  answer.markStale();
  refreshCalibration();
  byId("changed").hidden = true;
  byId("failure").textContent = "";
  try {
    localStorage.setItem(SAVED, JSON.stringify(form.request));
  } catch {
    byId("failure").textContent = "This browser cannot keep these inputs: a reload will lose them.";
    localStorage.removeItem(SAVED);
  }
}

/** A change beyond one field. With `words` to announce it, it can be undone until the next edit. */
function change(words, action) {
  beforeChange = structuredClone(form.request);
  action();
  form.fill(form.request);
  edited();
  byId("changed").hidden = !words;
  byId("change").textContent = words;
}

function replaceInputs(words, request) {
  change(words, () => (form.request = request));
  byId("data-result").hidden = true;
  byId("workbook-warnings").replaceChildren();
}

async function starter() {
  const { model } = await readJson("/v1/presets/general-insurer");
  delete model.risk_aversion;
  const company = { name: "My company", unit: "EUR million" };
  return { company, model, appetite: { ...SAME_RISK } };
}

async function uploadWorkbook(file) {
  const body = await multipart({ file });
  const { request, warnings } = await readJson("/v1/workbooks", body);
  if (!request.model.risk_aversion) request.appetite ??= { ...SAME_RISK };
  replaceInputs(`Read ${file.name}.`, request);
  uploaded = { file: body.get("file"), inputs: JSON.stringify(form.request) };
  byId("workbook-warnings").append(...drawn([{ kind: "Warnings", notices: warnings }]));
}

function restored() {
  try {
    form.fill(JSON.parse(localStorage.getItem(SAVED)));
    return true;
  } catch {
    // Nothing is saved, or nothing that the form can show.
    return false;
  }
}

const TOP = "workbook-failure";
on("upload", "click", () => byId("workbook").click(), TOP);
byId("workbook").addEventListener("change", ({ target }) => {
  const [file] = target.files;
  // Else the same file, once corrected, could not be chosen again.
  target.value = "";
  if (file) attempt(() => uploadWorkbook(file), TOP);
});
on("template", "click", () => download("/v1/workbooks/starter", "company.xlsx"), TOP);
on("reset", "click", async () => replaceInputs("Reset to the starter.", await starter()), TOP);
on("undo", "click", () => {
  replaceInputs("", beforeChange);
  byId("decide").focus({ preventScroll: true });
});
on("model", "submit", async () => {
  byId("changed").hidden = true;
  // While the inputs are the workbook's, errors are to name its cells.
  const file = uploaded?.inputs === JSON.stringify(form.request) ? uploaded.file : null;
  // With every holding left blank, all is in cash.
  await answer.ask((request) => ({ ...request, model: { current: {}, ...request.model } }), file);
  answer.bringIntoView();
});
const BELOW = "download-failure";
on("report", "click", () => openReport(answer.links.report), BELOW);
on("paper", "click", () => download(answer.links.report, "board-paper.html"), BELOW);
on("tables", "click", () => download(answer.links.tables, "board-paper.xlsx"), BELOW);
attempt(async () => {
  if (!restored()) form.fill(await starter());
  refreshCalibration();
  byId("model").hidden = byId("data").hidden = false;
}, TOP);
