// The sections of the decision's form. Each takes the form, and `change(words, action)`, which
// makes a change that can be undone.

import { byId, html } from "./dom.js";
import * as common from "./fields.js";
import { AUTOMATIC, named, NONE, PERCENT, under, ZERO } from "./fields.js";
import { section } from "./form.js";
import { METHODS } from "./methods.js";
import * as sheet from "./sheet.js";
import { ASSETS, CASH, CORRELATIONS, entries, GROUPS, LINES, namesIn, RATE } from "./sheet.js";
import { at, put } from "./values.js";

const OPTIONAL = { blank: "" };
const TEXT = { text: true };
const numbered = (first, ...names) => Object.fromEntries(names.map((name, n) => [first + n, name]));

const APPETITES = {
  same_risk: "the same risk as today",
  one_year_loss: "a largest loss in one year",
  breach_probability: "a largest chance of a breach",
};
const PERIODS = { before_horizon: "the whole horizon", within_a_year: "the first year" };
const CLASSES = {
  government: "government bond",
  other_government: "other government bond",
  corporate: "corporate bond",
  covered: "covered bond",
  equity_type_1: "equity, type 1",
  equity_type_2: "equity, type 2",
  infrastructure: "infrastructure",
  infrastructure_corporate: "infrastructure corporate",
  strategic: "strategic, type 1",
  strategic_type_2: "strategic, type 2",
  long_term: "long-term equity, type 1",
  long_term_type_2: "long-term equity, type 2",
  property: "property",
};
const RATINGS = {
  ...numbered(0, "AAA", "AA", "A", "BBB", "BB", "B", "CCC or lower"),
  unrated: "unrated",
};
const SEGMENTS = numbered(
  1,
  "motor liability",
  "other motor",
  "marine, aviation and transport",
  "fire and other damage",
  "general liability",
  "credit and suretyship",
  "legal expenses",
  "assistance",
  "miscellaneous financial loss",
  "non-proportional casualty",
  "non-proportional marine, aviation and transport",
  "non-proportional property",
);
const GIVEN_CAPITAL = {
  catastrophe: "Catastrophe risk",
  counterparty_default: "Counterparty default",
  concentration: "Concentration",
  operational: "Operational risk",
  loss_absorption: "Loss absorption",
  life: "Life module",
  health: "Health module",
};

const hint = (words) => html("p", { class: "hint" }, words);
const money = ({ request }) => `Money is in ${request.company?.unit ?? "any one unit"}.`;
const riskAversion = (...options) => under("model")("risk_aversion", "Risk aversion γ", ...options);

function kept(form, change, path, words) {
  const remove = () => change(`Removed ${path.at(-1)}.`, () => put(form.request, path, undefined));
  return at(form.request, path) !== undefined && form.kept(path, words, remove);
}

/** A table whose headers are the labels of its first row's fields. */
function table(form, first, rows) {
  const header = (cell) => (Array.isArray(cell) ? "Members" : (cell?.label ?? ""));
  return form.table([first, ...(rows[0]?.cells.slice(1).map(header) ?? [])], rows);
}

/** A row of `columns(field, entry)` for each entry of the list. */
const rowsOf = (form, list, columns) =>
  entries(form.request, list).map((entry, place) => ({
    name: entry.name,
    cells: [entry.name, ...columns(under(...list, place), entry, place)],
  }));

/** A table in which entries are also named, added and removed. */
function editable(form, change, { list, noun, title, fresh }, columns) {
  const add = () => {
    change("", () => sheet.addEntry(form.request, list, noun, fresh));
    const name = byId(`/${list.join("/")}/${entries(form.request, list).length - 1}/name`);
    name.focus();
    name.select();
  };
  const rows = entries(form.request, list).map((entry, place) => {
    const [field, { name }] = [under(...list, place), entry];
    const set = (typed) => sheet.rename(form.request, entry, typed);
    const remove = () => {
      change(`Removed “${name}”.`, () => sheet.removeEntry(form.request, list, entry));
      byId(`add-${noun}`).focus();
    };
    const button = form.button(`remove-${noun}-${place}`, "Remove", remove, `Remove ${name}`);
    const title = field("name", "Name", TEXT, { set, onLeaving: true });
    return { name, cells: [title, ...columns(field, entry, place), button] };
  });
  const button = form.button(`add-${noun}`, `Add ${/^a/.test(noun) ? "an" : "a"} ${noun}`, add);
  return [table(form, title, rows), form.errorsOf(list), button];
}

function company(form) {
  const [field, model, appetite] = ["company", "model", "appetite"].map((name) => under(name));
  const kind = form.request.appetite?.kind;
  const choice = { choices: APPETITES, governs: true, blank: "a given risk aversion" };
  return [
    form.fields(
      field("name", "Company", TEXT),
      field("date", "Date", TEXT, { type: "date" }),
      field("unit", "Unit of money", TEXT, { blank: "such as EUR million" }),
      model("initial_surplus", "Own funds today"),
      model("horizon", "Horizon (years)"),
    ),
    form.fields(
      appetite("kind", "Risk appetite", choice),
      kind === "one_year_loss" && appetite("at_most", "Largest loss, at 99.5%"),
      kind === "breach_probability" && [
        appetite("ratio", "Solvency ratio to stay above", PERCENT),
        appetite("at_most", "Largest chance of a breach", PERCENT),
        appetite("period", "Over", { choices: PERIODS, usual: "before_horizon" }),
      ],
      !kind && riskAversion(),
    ),
  ];
}

const assets = (form, change) => [
  hint(`${money(form)} Cash is the remainder. A bond has a tenor, if rolled, or a maturity.`),
  editable(form, change, { list: ASSETS, noun: "asset", title: "Asset" }, (field, { name }) => [
    under(...sheet.HOLDINGS)(name, "Held today", ZERO),
    field("risk_premium", "Risk premium", OPTIONAL, PERCENT),
    field("expected_return", "Or a fixed return", OPTIONAL, PERCENT),
    field("premium_standard_error", "Return's standard error", OPTIONAL, PERCENT),
    field("volatility", "Own volatility", PERCENT),
    field("tenor", "Tenor (years)", OPTIONAL),
    field("maturity", "Or maturity (years)", OPTIONAL),
  ]),
  form.errorsOf(sheet.HOLDINGS),
];

const lines = (form, change) => [
  hint(`${money(form)} The outflow is expenses and steady claims.`),
  editable(form, change, { list: LINES, noun: "line", title: "Line" }, (field) => [
    field("premium_rate", "Premium a year", ZERO),
    field("outflow_rate", "Outflow a year", ZERO),
    field("volatility", "Outflow's volatility", ZERO),
    field("claim_intensity", "Number of claims a year", NONE),
  ]),
];

function limits(form, change) {
  const held = [...namesIn(form.request, ASSETS), CASH];
  const bounds = (field) => [
    field("min_share", "Least share", OPTIONAL, PERCENT),
    field("max_share", "Largest share", OPTIONAL, PERCENT),
    field("min", "Least amount", OPTIONAL),
    field("max", "Largest amount", OPTIONAL),
  ];
  const rule = (name, ...path) => ({ name, cells: [name, ...bounds(under(...path))] });
  const rules = held.map((name) => rule(name, ...sheet.RULES, name));
  const members = (group, place) =>
    held.map((name) => ({
      path: [...GROUPS, place, "of", `+${name}`],
      label: name,
      check: true,
      get: () => group.of.includes(name),
      set(isIn) {
        group.of = [...group.of.filter((other) => other !== name), ...(isIn ? [name] : [])];
      },
    }));
  const groups = { list: GROUPS, noun: "group", title: "Group", fresh: { of: [] } };
  return [
    hint("Shares are of total assets. A holding's own limit replaces the same one for each."),
    form.errorsOf(["model", "limits"]),
    table(form, "Holding", [rule("Each holding", "model", "limits", "each"), ...rules]),
    editable(form, change, groups, (field, ...group) => [members(...group), ...bounds(field)]),
  ];
}

function reserves(form) {
  const choices = { true: "renewed each year", false: "in run-off" };
  const rows = rowsOf(form, LINES, (_, line, place) => {
    const field = under(...LINES, place, "reserves");
    const [payments, volatility] = [
      field("payments", "Payments by year", { list: true }),
      field("volatility", "Reserves' volatility", ZERO, PERCENT),
    ];
    const basis = field("renewed", "Reserves", { choices, governs: true, usual: true }, NONE);
    return [basis, ...(line.reserves ? [payments, volatility] : ["", ""])];
  });
  return [
    hint(`${money(form)} Payments are net of reinsurance: 130, 48, 16, or a row from a sheet.`),
    form.table(["Line", "Reserves", "Payments by year", "Reserves' volatility"], rows),
  ];
}

const claims = (form) =>
  entries(form.request, LINES).map(({ name }, place) => {
    const line = [...LINES, place];
    return html(
      "fieldset",
      {},
      html("legend", {}, name),
      form.fields(common.claimSize(form.request, line, NONE)),
      form.fields(common.reinsurance(form.request, line)),
    );
  });

function shortRate(form, change) {
  const path = ["model", "short_rate", "curve"];
  const years = at(form.request, path)?.maturities;
  const words = `Today's zero curve, at ${years?.length} maturities up to ${years?.at(-1)} years.`;
  return [form.fields(common.shortRate()), kept(form, change, path, words)];
}

function correlations(form) {
  const names = [RATE, ...namesIn(form.request, ASSETS), ...namesIn(form.request, LINES)];
  const given = () => at(form.request, CORRELATIONS);
  const pair = (first, second) => {
    const [row, column] = [first, second].map((name) => given()?.names.indexOf(name));
    return {
      path: [...CORRELATIONS, "pairs", first, second],
      alsoAt: [
        [...CORRELATIONS, "matrix", row, column],
        [...CORRELATIONS, "matrix", column, row],
      ],
      label: `Correlation with ${second}`,
      get: () => sheet.correlation(given(), first, second) || undefined,
      set: (value) => sheet.setCorrelation(form.request, first, second, value),
      ...ZERO,
    };
  };
  const columns = names.slice(0, -1);
  const rows = names.slice(1).map((name, row) => ({
    name,
    cells: [name, ...columns.map((other, column) => (column <= row ? pair(name, other) : ""))],
  }));
  return [
    hint("Of the short rate, each asset's own noise, and each line's outflow."),
    form.errorsOf([...CORRELATIONS, "matrix"]),
    form.table(["", ...columns], rows, "matrix"),
  ];
}

function capital(form) {
  const [field, given] = [under("model", "capital"), under("model", "capital", "given")];
  const choices = { "solvency2-2016": "Solvency II", "solvency2-2027": "Solvency II from 2027" };
  const rules = { choices, governs: true, usual: "solvency2-2016" };
  const byAsset = (field) => [
    field("capital_class", "Class", { choices: CLASSES }, NONE),
    field("credit_quality_step", "Rating", { choices: RATINGS }, NONE),
    field("foreign_share", "In foreign currency", ZERO, PERCENT),
  ];
  const byLine = (field) => [
    field("segment", "Segment", { choices: SEGMENTS }, NONE),
    field("region", "Region (1 to 18)", OPTIONAL),
  ];
  return [
    form.fields(
      field("rules", "Capital rules", rules, NONE),
      under("model", "limits", "solvency_ratio")("min", "Floor under the ratio", NONE, PERCENT),
      form.request.model.capital && [
        field("symmetric_adjustment", "Symmetric adjustment", ZERO, PERCENT),
        Object.entries(GIVEN_CAPITAL).map(([name, label]) => given(name, label, ZERO)),
      ],
    ),
    table(form, "Asset", rowsOf(form, ASSETS, byAsset)),
    table(form, "Line", rowsOf(form, LINES, byLine)),
  ];
}

function simulation(form) {
  const [field, trading] = [under("simulation"), under("simulation", "rebalancing")];
  const choices = named("monthly", "quarterly", "yearly");
  const frequency = { choices, governs: true, usual: "monthly", blank: "continuous, free" };
  const cost = (name) => under(...sheet.COSTS)(name, `Cost of trading ${name}`, ZERO, PERCENT);
  return [
    form.fields(
      trading("frequency", "Rebalancing", frequency),
      form.request.simulation?.rebalancing && [
        trading("band", "No trade within", ZERO, PERCENT),
        namesIn(form.request, ASSETS).map(cost),
      ],
    ),
    form.fields(
      field("paths", "Simulated paths", AUTOMATIC),
      field("time_steps", "Steps of a path", AUTOMATIC),
      field("seed", "Seed", AUTOMATIC),
      form.request.appetite && riskAversion(AUTOMATIC),
    ),
    form.fields(common.methodAndGrid(METHODS.filter((can) => !can.article_form_only))),
  ];
}

function fromFiles(form, change) {
  const warnings = Object.entries(at(form.request, sheet.WARNINGS) ?? {}).map(([source, found]) =>
    kept(form, change, [...sheet.WARNINGS, source], [
      html("strong", {}, `Warnings of the fit: ${source}`),
      found.map(({ message }) => hint(message)),
    ]),
  );
  // Correlations and the members of groups have fields, though not at their own paths.
  const others = form
    .pathsWithoutField()
    .filter((path) => path[1] !== "correlations" && !(path[2] === "groups" && path[4] === "of"))
    .map((path) => {
      const value = JSON.stringify(at(form.request, path));
      const words = `${path.join(".")}: ${value.slice(0, 200)}${value.length > 200 ? "…" : ""}`;
      return kept(form, change, path, html("code", {}, words));
    });
  return [...warnings, ...others];
}

const SECTIONS = {
  "Company and risk appetite": company,
  "Assets and today's holdings": assets,
  "Lines of business": lines,
  Limits: limits,
  Reserves: reserves,
  "Claims and reinsurance": claims,
  "Short rate": shortRate,
  Correlations: correlations,
  "Capital and solvency floor": capital,
  "Trading, simulation and method": simulation,
  // Last, since it lists what the others have no field for.
  "Also sent, from your files": fromFiles,
};

export const sections = (form, change) =>
  Object.entries(SECTIONS).map(([title, build], place) => {
    const content = build(form, change);
    return Object.assign(section(title, place < 4, content), { hidden: !content.length });
  });
