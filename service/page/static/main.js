// Wires the page together.

import { compute, curlCall, forgetKey, hasKey, read, useKey } from "./api.js";
import { byId } from "./dom.js";
import { buildForm, clearErrors, fillForm, readForm, showErrors } from "./form.js";
import { openReport } from "./report.js";
import { drawn } from "./result.js";

const SOLUTIONS = "/v1/solutions";
const FIRST_PRESET = "profitable";

let presets = [];
let solving = new AbortController();

function askForKey(complaint) {
  forgetKey();
  byId("key-error").textContent = complaint;
  byId("key-form").hidden = false;
  byId("key").focus();
}

function showFailure(error) {
  if (error.status === 401) return askForKey(hasKey() ? "The service does not know this key." : "");
  const errors = error.errors ?? [];
  const allPlaced = showErrors(errors).length === 0 && errors.length > 0;
  byId("failure").textContent = allPlaced ? "Not solved. See the marked fields." : error.message;
}

/** Ends the solve under way, if any, so that its answer never lands beside other inputs. */
function stopSolving(notice) {
  solving.abort();
  byId("working").hidden = true;
  byId("notice").textContent = notice;
}

async function solve() {
  stopSolving("");
  const { signal } = (solving = new AbortController());
  clearErrors();
  byId("allocation").hidden = true;
  byId("answer").classList.remove("stale");
  byId("failure").textContent = "";
  byId("progress").removeAttribute("value");
  byId("call").hidden = true;
  try {
    const request = readForm();
    byId("curl").textContent = curlCall(SOLUTIONS, request);
    byId("copy").textContent = "Copy";
    byId("call").hidden = byId("working").hidden = false;
    const solution = await compute(SOLUTIONS, request, signal, (done) => {
      byId("progress").value = done;
    });
    const { links } = solution;
    const { blocks } = await (await read(`${links.self}/overview`, undefined, signal)).json();
    signal.throwIfAborted();
    byId("working").hidden = true;
    byId("overview").replaceChildren(...drawn(blocks));
    byId("report").href = links.report;
    byId("allocation").hidden = false;
  } catch (error) {
    if (signal.aborted) return;
    byId("working").hidden = true;
    showFailure(error);
  }
}

function choosePreset() {
  const { description, request } = presets[byId("preset").selectedIndex];
  byId("preset-description").textContent = description;
  fillForm(request);
  return solve();
}

async function start() {
  presets = await (await read("/v1/presets")).json();
  const option = ({ name }) => new Option(name, name, false, name === FIRST_PRESET);
  byId("preset").replaceChildren(...presets.map(option));
  byId("model").hidden = false;
  await choosePreset();
}

async function submitKey() {
  const key = byId("key").value.trim();
  byId("key").value = "";
  if (!/^[ -~]+$/.test(key)) return askForKey("A key has only ASCII characters. Paste it again.");
  useKey(key);
  byId("key-form").hidden = true;
  await (presets.length ? solve() : start());
}

async function submitModel() {
  await solve();
  // On a phone the answer is under the form, out of sight.
  const answer = byId("allocation");
  const { top } = answer.getBoundingClientRect();
  if (!answer.hidden && (top < 0 || top > innerHeight / 2)) answer.scrollIntoView();
}

async function copyCall() {
  getSelection().selectAllChildren(byId("curl"));
  // There is no clipboard over plain HTTP to another machine; the selection serves there.
  await navigator.clipboard?.writeText(byId("curl").textContent);
  byId("copy").textContent = navigator.clipboard ? "Copied" : "Selected";
}

function markStale() {
  stopSolving("The inputs have changed. Solve to see their answer.");
  byId("answer").classList.add("stale");
}

function on(id, type, action) {
  byId(id).addEventListener(type, async (event) => {
    event.preventDefault();
    try {
      await action();
    } catch (error) {
      showFailure(error);
    }
  });
}

buildForm(byId("fields"));
on("key-form", "submit", submitKey);
on("preset", "change", choosePreset);
on("model", "submit", submitModel);
on("fields", "input", markStale);
on("cancel", "click", () => stopSolving("Cancelled."));
on("report", "click", () => openReport(byId("report").getAttribute("href")));
on("copy", "click", copyCall);
start().catch(showFailure);
