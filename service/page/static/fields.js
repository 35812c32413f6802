// The fields that both forms of a model have. `form.js` says what a field may hold.

import { at } from "./values.js";

export const ZERO = { blank: "0" };
export const NONE = { blank: "none" };
export const AUTOMATIC = { blank: "automatic" };
export const PERCENT = { percent: true };

/** Makes the fields of the object at `path`. */
export const under =
  (...path) =>
  (name, label, ...options) =>
    Object.assign({ path: [...path, name], label }, ...options);

export const named = (...values) => Object.fromEntries(values.map((value) => [value, value]));

export function shortRate() {
  const field = under("model", "short_rate");
  return [
    field("initial", "Rate today", PERCENT),
    field("long_run_mean", "Long-run mean θ", PERCENT),
    field("mean_reversion", "Mean reversion κ"),
    field("volatility", "Rate volatility σ"),
    field("market_price_of_risk", "Price of rate risk φ", ZERO),
    field("shift", "Lowest rate (shift)", ZERO, PERCENT),
  ];
}

export function claimSize(request, line, ...options) {
  const field = under(...line, "claim_size");
  const choices = {
    ...named("exponential", "gamma", "lognormal"),
    generalized_pareto: "generalised Pareto",
    empirical: "listed amounts",
  };
  const [shape, rate] = [field("shape", "Shape"), field("rate", "Rate (1 / scale)")];
  const parameters = {
    exponential: [rate],
    gamma: [shape, rate],
    lognormal: [field("log_mean", "Mean of the log"), field("log_sd", "Deviation of the log")],
    generalized_pareto: [shape, field("scale", "Scale"), field("location", "Smallest claim", ZERO)],
    empirical: [field("amounts", "Claim amounts", { list: true })],
  };
  const law = field("kind", "Claim size law", { choices, governs: true }, ...options);
  const limit = under(...line)("claim_limit", "Most paid on one claim", { blank: "no limit" });
  return [law, parameters[at(request, law.path)], limit];
}

export function reinsurance(request, owner) {
  const field = under(...owner, "reinsurance");
  const choices = { excess_of_loss: "excess of loss", quota_share: "quota share" };
  const [optimal, loading] = [{ word: "optimal" }, field("loading", "Loading", PERCENT)];
  const terms = {
    excess_of_loss: [field("retention", "Retention, or “optimal”", optimal), loading],
    quota_share: [field("retained_share", "Share kept, or “optimal”", optimal, PERCENT), loading],
  };
  const treaty = field("kind", "Treaty", { choices, governs: true }, NONE);
  return [treaty, terms[at(request, treaty.path)]];
}

export function methodAndGrid(methods) {
  const field = under("numerics");
  const choices = named(...methods.map(({ name }) => name));
  return [
    under()("method", "Method", { choices }, AUTOMATIC),
    field("r_max", "Highest rate solved for", AUTOMATIC, PERCENT),
    field("time_steps", "Time steps", AUTOMATIC),
    field("rate_steps", "Rate steps", AUTOMATIC),
  ];
}
