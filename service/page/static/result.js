// Today's allocation and the admissibility margin.

import { byId, html } from "./dom.js";
import { money, percent, significant } from "./format.js";

const TITLES = {
  projected: "An approximation of what to hold today",
  published: "The article as printed: do not invest on this",
};
const BINDING = {
  min: "at its lower limit",
  max: "at its upper limit",
  fixed: "fixed by its limits",
};

export const held = (point) => point.optimal ?? point.projected;

export const assetsOf = ({ request }) =>
  request.model.bond
    ? { stock: "Stock", bond: "Bond", cash: "Cash" }
    : { stock: "Stock", cash: "Cash" };

const tile = (label, value, note) =>
  html("div", {}, html("dt", {}, label), html("dd", {}, value, html("small", {}, note)));

function tiles(solution) {
  const today = solution.initial;
  const found = Object.entries(assetsOf(solution)).map(([name, label]) => {
    const exact = held(today)[name];
    // Cash is a difference, so where it should be zero it may be rounding error.
    const amount = exact && Math.abs(exact) < 1e-12 * Math.abs(today.x) ? 0 : exact;
    const owed = amount < 0 && (name === "cash" ? "borrowed" : "sold short");
    const share = amount !== null && today.x > 0 && `${percent(amount / today.x)} of the surplus`;
    const notes = [share, owed, BINDING[today.binding?.[name]]];
    return tile(label, money(amount), notes.filter(Boolean).join(", "));
  });
  if (today.retention !== null) {
    found.push(tile("Retention", money(today.retention), "of each claim"));
  }
  if (today.retained_share !== null) {
    found.push(tile("Share kept", percent(today.retained_share), "of each claim"));
  }
  return found;
}

/** The approximate methods' own value is not what their strategy earns, so it is not shown. */
function worth({ request, initial, error_estimate, cost_of_limits: cost }) {
  const sentences = [`Solved by the method ${request.method}.`];
  if (initial.optimal) {
    const equivalent = money(initial.certainty_equivalent);
    sentences.push(`The certainty equivalent at the horizon is ${equivalent}.`);
  }
  if (cost && request.model.limits) {
    const isMeasured = cost.certainty_equivalent > error_estimate.initial.certainty_equivalent;
    const price = isMeasured ? money(cost.certainty_equivalent, 2) : "too little to measure";
    sentences.push(`The limits cost ${price}.`);
  }
  return sentences.join(" ");
}

export function showAllocation(solution) {
  byId("allocation-title").textContent = TITLES[solution.request.method] ?? "What to hold today";
  byId("amounts").replaceChildren(...tiles(solution));
  byId("worth").textContent = worth(solution);
  const warnings = solution.warnings.map(({ message }) => html("li", {}, message));
  byId("warnings").replaceChildren(...warnings);
  byId("report").href = solution.links.report;
  byId("allocation").hidden = false;
}

export function showAdmissibility({ admissible, max_A: largest, bound, margin, message }) {
  let words = "None: inadmissible";
  if (admissible && bound === null) words = "Unlimited";
  else if (admissible) {
    const figures = `A reaches ${significant(largest)} of ${significant(bound)}`;
    words = `${percent(margin / bound)} (${figures})`;
  }
  byId("margin").textContent = words;
  const gauge = byId("gauge");
  gauge.hidden = bound === null;
  gauge.classList.toggle("passed", !admissible);
  gauge.firstElementChild.style.width = `${admissible ? (100 * largest) / bound : 100}%`;
  byId("admissibility-message").textContent = message;
  byId("admissibility").hidden = false;
}

export function hideResult() {
  for (const id of ["allocation", "admissibility", "policy"]) byId(id).hidden = true;
}
