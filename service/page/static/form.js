// The form: build it, fill it from a request, read a request from it, and show errors in it.

import { Problem } from "./api.js";
import { byId, html } from "./dom.js";
import { BOND_FORM, GROUPS } from "./fields.js";

const FIELDS = GROUPS.flatMap((group) => group.fields);
const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)$/;

const steps = (pointer) => pointer.split("/").slice(1);
const ARTICLE_ONLY = /^\/(form|model\/(stock|bond|liabilities|reinsurance|correlations|limits))\//;

/** A balance sheet that a preset gave. The form changes only what both forms of a model have. */
let sheet = null;

const applies = ({ pointer, when }) =>
  !(sheet && ARTICLE_ONLY.test(pointer)) && (!when || when.slice(1).includes(byId(when[0]).value));

function row({ pointer, label, choices, blank = "" }) {
  const common = { id: pointer, "aria-describedby": `${pointer}:error` };
  const options = Object.entries(choices ?? {}).map(([value, text]) => new Option(text, value));
  const control = choices
    ? html("select", common, ...options)
    : html("input", { ...common, placeholder: blank, autocomplete: "off", spellcheck: false });
  const error = html("p", { id: `${pointer}:error`, class: "error" });
  return html("div", { class: "field" }, html("label", { for: pointer }, label), control, error);
}

function showFieldsThatApply() {
  for (const field of FIELDS) byId(field.pointer).parentElement.hidden = !applies(field);
  for (const group of document.querySelectorAll("#fields details")) {
    group.hidden = !group.querySelector(".field:not([hidden])");
  }
}

export function buildForm(container) {
  for (const { title, open, fields } of GROUPS) {
    const summary = html("summary", {}, title);
    container.append(html("details", open ? { open: "" } : {}, summary, ...fields.map(row)));
  }
  container.addEventListener("input", showFieldsThatApply);
}

export function fillForm({ method, ...request }) {
  sheet = request.model.assets ? request.model : null;
  const bond = Object.keys(request.model.bond ?? { none: true })[0];
  // Left automatic, the method follows the limits and the bond as they are changed.
  const values = { ...request, form: { bond }, method: method === "exact" ? "" : method };
  for (const { pointer } of FIELDS) {
    byId(pointer).value = steps(pointer).reduce((value, step) => value?.[step], values) ?? "";
  }
  showFieldsThatApply();
}

/** A field's value, undefined if it may be left out, or an Error that says what is wrong. */
function valueOf({ pointer, choices, blank, word }) {
  const text = byId(pointer).value.trim().toLowerCase().replace("−", "-");
  if (choices) return text || undefined;
  if (!text) return blank ? undefined : new Error("Give a number.");
  if (text === word) return word;
  const [, digits, percentSign] = NUMBER.exec(text) ?? [];
  // The service knows which fields may be percentages, and refuses one for any other.
  if (Number.isFinite(Number(digits))) return percentSign ? text : Number(digits);
  // 1,500 is one and a half to some readers, so a comma is never guessed at.
  if (text.includes(",")) return new Error("Use a point for decimals, and no commas: 1500.25.");
  return new Error(`This is not a number. Give one such as 0.5${word ? `, or “${word}”` : ""}.`);
}

/** The request in the form. Throws a Problem, as the service would, for text that is no number. */
export function readForm() {
  const request = { model: { ...sheet, short_rate: {} } };
  const errors = [];
  for (const field of FIELDS.filter((field) => applies(field) && field.pointer !== BOND_FORM)) {
    const value = valueOf(field);
    if (value instanceof Error) errors.push({ pointer: field.pointer, detail: value.message });
    else if (value !== undefined) {
      const path = steps(field.pointer);
      const name = path.pop();
      path.reduce((parent, step) => (parent[step] ??= {}), request)[name] = value;
    }
  }
  if (errors.length) throw new Problem({ detail: "Some fields are not numbers.", errors });
  if (!sheet && !request.model.bond) {
    request.model.bond = null;
    request.method ??= "constrained";
  }
  return request;
}

export function clearErrors() {
  for (const { pointer } of FIELDS) {
    byId(pointer).removeAttribute("aria-invalid");
    byId(`${pointer}:error`).textContent = "";
  }
}

/** The field at the pointer, or the first one inside it, and a filled one by preference. */
function controlFor(pointer) {
  const inside = FIELDS.filter(applies)
    .filter((field) => `${field.pointer}/`.startsWith(`${pointer}/`))
    .map((field) => byId(field.pointer));
  return steps(pointer).length ? (inside.find((control) => control.value) ?? inside[0]) : undefined;
}

/** Put each error beside its field, and return those that have no field. */
export function showErrors(errors) {
  const homeless = [];
  for (const error of errors) {
    const control = controlFor(error.pointer);
    if (!control) {
      homeless.push(error);
      continue;
    }
    control.setAttribute("aria-invalid", "true");
    control.closest("details").open = true;
    byId(`${control.id}:error`).append(`${error.detail} `);
  }
  document.querySelector("#fields [aria-invalid]")?.focus();
  return homeless;
}
