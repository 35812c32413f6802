// The page of the article's small model: a stock, a bond and one line.

import { readJson } from "./api.js";
import { byId } from "./dom.js";
import * as common from "./fields.js";
import { NONE, PERCENT, under, ZERO } from "./fields.js";
import { Form, section } from "./form.js";
import { METHODS } from "./methods.js";
import { openReport } from "./report.js";
import { Answer, attempt, on } from "./shell.js";
import { put } from "./values.js";

const FIRST_PRESET = "profitable";
const WITHOUT_BOND = METHODS.find((can) => can.strategy === "optimal" && !can.needs_hedging_bond);

function groups(request) {
  const [LINE, bondKind] = [["model", "liabilities"], request.model.bond?.kind];
  const [model, line] = [under("model"), under(...LINE)];
  const [stock, bond, pair] = ["stock", "bond", "correlations"].map((n) => under("model", n));
  const choices = { maturity: "fixed maturity", tenor: "rolled" };
  const limits = (name) => [
    under("model", "limits", name)("min", `Least in the ${name}`, NONE),
    under("model", "limits", name)("max", `Most in the ${name}`, NONE),
  ];
  // Of a balance sheet that a preset gave, only what both forms of a model have can be changed.
  const isArticle = !request.model.assets;
  return {
    Insurer: [
      model("initial_surplus", "Surplus today"),
      model("horizon", "Horizon (years)"),
      model("risk_aversion", "Risk aversion γ"),
    ],
    "Insurance business": isArticle && [
      line("premium_rate", "Premium a year", ZERO),
      line("outflow_rate", "Steady outflow a year"),
      line("volatility", "Outflow's volatility β"),
      line("claim_intensity", "Claims a year λ"),
      common.claimSize(request, LINE),
    ],
    "Short rate": common.shortRate(),
    "Stock and bond": isArticle && [
      stock("expected_return", "Stock's expected return", PERCENT),
      stock("volatility", "Stock's volatility", PERCENT),
      bond("kind", "Zero bond", { choices, governs: true }, NONE),
      bondKind === "maturity" && bond("maturity", "Matures in (years)"),
      bondKind === "tenor" && bond("tenor", "Remaining life (years)"),
    ],
    Correlations: isArticle && [
      pair("stock_rate", "Stock with rate", ZERO),
      pair("stock_liability", "Stock with outflow", ZERO),
      pair("liability_rate", "Outflow with rate", ZERO),
    ],
    Reinsurance: isArticle && common.reinsurance(request, ["model"]),
    "Position limits": isArticle && [limits("stock"), bondKind && limits("bond")],
    "Method and grid": common.methodAndGrid(METHODS),
  };
}

function layout(form) {
  return Object.entries(groups(form.request)).map(([title, fields], place) => {
    const group = section(title, place < 2, form.fields(fields));
    return Object.assign(group, { hidden: !fields });
  });
}

/** The form's bond has a `kind`, which a request does not know. */
function prepared(request) {
  if (request.model.bond) delete request.model.bond.kind;
  else if (!request.model.assets) {
    put(request, ["model", "limits", "bond"], undefined);
    request.model.bond = null;
    request.method ??= WITHOUT_BOND.name;
  }
  return request;
}

const form = new Form(byId("fields"), layout, () => answer.markStale());
const answer = new Answer("/v1/solutions", form, {
  working: "Solving…",
  stale: "The inputs have changed. Solve to see their answer.",
  refused: "Not solved. See the marked fields.",
});
let presets = [];

function choosePreset() {
  const { description, request } = structuredClone(presets[byId("preset").selectedIndex]);
  byId("preset-description").textContent = description;
  const { bond } = request.model;
  if (bond) bond.kind = Object.keys(bond)[0];
  // Left automatic, the method follows the limits and the bond as they are changed.
  delete request.method;
  form.fill(request);
  return answer.ask(prepared);
}

on("preset", "change", choosePreset);
on("model", "submit", async () => {
  await answer.ask(prepared);
  answer.bringIntoView();
});
on("report", "click", () => openReport(answer.links.report));
attempt(async () => {
  presets = await readJson("/v1/presets");
  const option = ({ name }) => new Option(name, name, false, name === FIRST_PRESET);
  byId("preset").replaceChildren(...presets.map(option));
  byId("model").hidden = false;
  await choosePreset();
});
