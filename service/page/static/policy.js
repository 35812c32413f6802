// The policy charts: today's amounts against the short rate, and against the surplus.

import { read } from "./api.js";
import { lineChart, swatch } from "./chart.js";
import { byId, html } from "./dom.js";
import { money, significant } from "./format.js";
import { assetsOf, held } from "./result.js";

const POINTS = 41;

/** Rounding must not carry the last value past the solved range. */
const evenly = (low, high) =>
  Array.from({ length: POINTS }, (_, i) => Math.min(low + ((high - low) * i) / (POINTS - 1), high));

/** Stays off the rate's floor, where the bond amount grows without limit. */
function ratesToShow({ request, error_estimate: trusted }) {
  const { initial, long_run_mean: mean, shift } = request.model.short_rate;
  const usual = shift + 2 * (Math.max(initial, mean) - shift);
  const high = Math.max(Math.min(usual, trusted.trusted_rate_max), initial);
  const top = high > shift ? high : request.numerics.r_max;
  const low = shift + (top - shift) / 10;
  return evenly(initial > shift ? Math.min(low, initial) : low, top);
}

function surplusesToShow({ request, initial: { x, A }, error_estimate: trusted }) {
  const reach = Math.max(Math.abs(x), 1 / (A > 0 ? A : request.model.risk_aversion));
  const lows = [x - reach, request.numerics.x_min, trusted.trusted_surplus_min];
  const highs = [x + reach, request.numerics.x_max, trusted.trusted_surplus_max];
  const low = Math.max(...lows.filter((bound) => bound < x));
  return evenly(low, Math.min(...highs.filter((bound) => bound > x)));
}

export async function showPolicy(solution, signal) {
  const { r, x } = solution.initial;
  const assets = assetsOf(solution);
  const amount = { label: "Amount (money units)", format: money };

  async function chart(states, axis) {
    const points = await (await read(solution.links.strategy, states, signal)).json();
    const series = Object.keys(assets).map((name) => ({
      name,
      values: held(points)[name],
      today: held(solution.initial)[name],
    }));
    return lineChart(axis, amount, series);
  }

  const [rates, surpluses] = [ratesToShow(solution), surplusesToShow(solution)];
  const inPercent = (rate) => significant(100 * rate);
  const charts = await Promise.all([
    chart(
      { t: 0, r: rates, x },
      { label: "Short rate (% a year)", format: inPercent, values: rates, today: r },
    ),
    chart(
      { t: 0, r, x: surpluses },
      { label: "Surplus (money units)", format: money, values: surpluses, today: x },
    ),
  ]);
  signal.throwIfAborted();
  const entry = ([name, label]) => html("li", {}, swatch(name), label);
  byId("legend").replaceChildren(...Object.entries(assets).map(entry));
  byId("charts").replaceChildren(...charts);
  byId("policy").hidden = false;
}
