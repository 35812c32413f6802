// Fitting part of the request to a data file. The options are those of the API's own document.

import { multipart, Problem, readJson } from "./api.js";
import { byId, html } from "./dom.js";
import { named, under } from "./fields.js";
import { Form, section } from "./form.js";
import { openReport } from "./report.js";
import { drawn } from "./result.js";
import { adoptNames, ASSETS, LINES, namesIn, withFit } from "./sheet.js";
import { on, placeErrors, Work } from "./shell.js";

const PROCESS = ["mean_reversion", "long_run_mean", "shift"];
/** `takes` is what the fit needs of the form's short rate. */
const KINDS = {
  "short-rate": { into: "Short rate" },
  curve: { into: "Short rate", takes: [...PROCESS, "volatility", "initial"] },
  assets: { into: "Assets and today's holdings", takes: [...PROCESS, "market_price_of_risk"] },
  claims: { into: "Claims and reinsurance", ofLine: true },
  triangle: { into: "Reserves", ofLine: true },
};
const OWN_CONTROLS = ["file", "rate_file", "line"];

const route = () => `/v1/calibrations/${byId("data-kind").value}`;
const kind = () => KINDS[byId("data-kind").value];

function optionFields(api) {
  const resolved = (schema) => api.components.schemas[schema.$ref?.split("/").pop()] ?? schema;
  const { schema } = api.paths[route()].post.requestBody.content["multipart/form-data"];
  return Object.entries(resolved(schema).properties)
    .filter(([name]) => !OWN_CONTROLS.includes(name))
    .map(([name, option]) => {
      const values = resolved(option.anyOf?.[0] ?? option).enum;
      const hint = option.description?.replaceAll("`", "");
      const choices = values && named(...values);
      // The label is the name by which the service's messages call the option.
      return under()(name, name, { text: true, blank: "automatic", hint, choices });
    });
}

function outcome(before, calibration) {
  const { rows_used: used, rows_skipped: skipped, column, unit } = calibration.read;
  const known = namesIn(before, ASSETS);
  const added = namesIn(calibration, ASSETS).filter((name) => !known.includes(name));
  const message =
    `This adds ${added.join(", ")} to the assets, beside ${known.join(", ")}. To change one of ` +
    "those instead, undo this and list each “header=asset” in the option columns.";
  const additions = added.length && known.length ? [{ message }] : [];
  const read = `Read ${used} rows of “${column}” as ${unit}, and left out ${skipped}.`;
  return drawn([
    { kind: "Paragraph", text: `${read} The fit is now under “${kind().into}”.` },
    { kind: "Warnings", notices: [...additions, ...calibration.warnings] },
  ]);
}

/** Returns what to call when the main form has changed. */
export function setUpCalibration(main, change) {
  let [api, report, hasTried] = [null, null, false];
  const asked = new Set();
  const options = new Form(byId("data-options"), (form) => {
    const fields = api ? optionFields(api) : [];
    const isAsked = ({ label }) => asked.has(label);
    const others = form.fields(fields.filter((field) => !isAsked(field)));
    return [form.fields(fields.filter(isAsked)), section("Options for this file", false, others)];
  });
  const work = new Work(byId("data-working"), "Fitting…", () => {});
  const fetchOptions = async () => {
    api ??= await readJson("/openapi.json");
    options.draw();
  };

  function showControls() {
    const [line, { unit }] = [byId("data-line"), main.request.company ?? {}];
    const option = (name) => new Option(name, name, false, name === line.value);
    line.replaceChildren(...namesIn(main.request, LINES).map(option));
    line.parentElement.hidden = !kind().ofLine;
    byId("data-rates").parentElement.hidden = kind() !== KINDS.assets;
    byId("data-price").parentElement.hidden = kind() !== KINDS.curve;
    const sameUnit = `Its amounts are taken as they stand, in ${unit ?? "the tables' unit"}.`;
    byId("data-unit").textContent = kind().ofLine ? sameUnit : "";
  }

  /** What was said of one file must not be applied to the next. */
  function startAfresh() {
    work.stop();
    asked.clear();
    options.fill({});
    hasTried = false;
    byId("data-result").hidden = true;
    showControls();
  }

  async function body() {
    const [[file], [rates]] = [byId("data-file").files, byId("data-rates").files];
    const line = kind().ofLine ? byId("data-line").value : undefined;
    if (!file) throw new Problem({ detail: "Choose a data file." });
    if (line === "") throw new Problem({ detail: "Add a line of business for the fit to go to." });
    const isTaken = kind() === KINDS.curve ? byId("data-price").checked : rates;
    const takes = (isTaken && kind().takes) || [];
    const process = takes.map((name) => [name, main.request.model.short_rate?.[name]]);
    const files = { file, rate_file: kind() === KINDS.assets ? rates : undefined };
    return multipart({ ...Object.fromEntries(process), ...options.read(), line, ...files });
  }

  async function fit() {
    byId("data-result").hidden = true;
    await fetchOptions();
    options.showErrors([]);
    hasTried = true;
    try {
      const calibration = await work.run(async (post) => post(route(), await body()));
      adoptNames(calibration, main.request);
      byId("data-outcome").replaceChildren(...outcome(main.request, calibration));
      change(`Fitted to ${byId("data-file").files[0].name}.`, () => {
        main.request = withFit(main.request, calibration);
      });
      for (const title of main.container.querySelectorAll("summary")) {
        if (title.textContent === kind().into) title.parentElement.open = true;
      }
      byId("data-report").href = report = calibration.links.report;
      byId("data-result").hidden = false;
    } catch (error) {
      for (const { pointer } of error.errors ?? []) asked.add(pointer.split("/")[1]);
      placeErrors(options, error, "Not fitted yet. Answer at the marked option, and fit again.");
    }
  }

  on("data", "toggle", fetchOptions, "data-failure");
  on("data-kind", "change", startAfresh, "data-failure");
  on("data-file", "change", () => hasTried && startAfresh(), "data-failure");
  on("data-form", "submit", fit, "data-failure");
  on("data-report", "click", () => openReport(report), "data-failure");
  return showControls;
}
