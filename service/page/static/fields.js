// The form's fields, by JSON pointer into a request.
//
// `choices` makes a list. `when: [pointer, ...values]` shows a field only for those choices.
// `blank` says what leaving a field empty means. A pointer under /form is not sent.

const RATE = "/model/short_rate";
const CLAIMS = "/model/liabilities";
const LAW = `${CLAIMS}/claim_size/kind`;
const TREATY = "/model/reinsurance/kind";
export const BOND_FORM = "/form/bond";

const field = (pointer, label, options = {}) => ({ pointer, label, ...options });
const size = (name, label, ...laws) =>
  field(`${CLAIMS}/claim_size/${name}`, label, { when: [LAW, ...laws] });
const limit = (path, label, when) => field(`/model/limits/${path}`, label, { blank: "none", when });
const zero = { blank: "0" };
const automatic = { blank: "automatic" };
const withBond = [BOND_FORM, "maturity", "tenor"];

export const GROUPS = [
  {
    title: "Insurer",
    open: true,
    fields: [
      field("/model/initial_surplus", "Surplus today"),
      field("/model/horizon", "Horizon (years)"),
      field("/model/risk_aversion", "Risk aversion γ"),
    ],
  },
  {
    title: "Insurance business",
    open: true,
    fields: [
      field(`${CLAIMS}/premium_rate`, "Premium a year", zero),
      field(`${CLAIMS}/outflow_rate`, "Steady outflow a year"),
      field(`${CLAIMS}/volatility`, "Outflow's volatility β"),
      field(`${CLAIMS}/claim_intensity`, "Claims a year λ"),
      field(LAW, "Claim size law", {
        choices: {
          exponential: "exponential",
          gamma: "gamma",
          lognormal: "lognormal",
          generalized_pareto: "generalised Pareto",
        },
      }),
      size("shape", "Shape", "gamma", "generalized_pareto"),
      size("rate", "Rate (1 / scale)", "exponential", "gamma"),
      size("log_mean", "Mean of the log", "lognormal"),
      size("log_sd", "Deviation of the log", "lognormal"),
      size("scale", "Scale", "generalized_pareto"),
      { ...size("location", "Smallest claim", "generalized_pareto"), ...zero },
      field(`${CLAIMS}/claim_limit`, "Most paid on one claim", { blank: "no limit" }),
    ],
  },
  {
    title: "Short rate",
    fields: [
      field(`${RATE}/initial`, "Rate today"),
      field(`${RATE}/long_run_mean`, "Long-run mean θ"),
      field(`${RATE}/mean_reversion`, "Mean reversion κ"),
      field(`${RATE}/volatility`, "Rate volatility σ"),
      field(`${RATE}/market_price_of_risk`, "Price of rate risk φ", zero),
      field(`${RATE}/shift`, "Lowest rate (shift)", zero),
    ],
  },
  {
    title: "Stock and bond",
    fields: [
      field("/model/stock/expected_return", "Stock's expected return"),
      field("/model/stock/volatility", "Stock's volatility"),
      field(BOND_FORM, "Zero bond", {
        choices: { maturity: "fixed maturity", tenor: "rolled", none: "none" },
      }),
      field("/model/bond/maturity", "Matures in (years)", { when: [BOND_FORM, "maturity"] }),
      field("/model/bond/tenor", "Remaining life (years)", { when: [BOND_FORM, "tenor"] }),
    ],
  },
  {
    title: "Correlations",
    fields: [
      field("/model/correlations/stock_rate", "Stock with rate", zero),
      field("/model/correlations/stock_liability", "Stock with outflow", zero),
      field("/model/correlations/liability_rate", "Outflow with rate", zero),
    ],
  },
  {
    title: "Reinsurance",
    fields: [
      field(TREATY, "Treaty", {
        choices: { "": "none", excess_of_loss: "excess of loss", quota_share: "quota share" },
      }),
      field("/model/reinsurance/retention", "Retention, or “optimal”", {
        when: [TREATY, "excess_of_loss"],
        word: "optimal",
      }),
      field("/model/reinsurance/retained_share", "Share kept, or “optimal”", {
        when: [TREATY, "quota_share"],
        word: "optimal",
      }),
      field("/model/reinsurance/loading", "Loading", {
        when: [TREATY, "excess_of_loss", "quota_share"],
      }),
    ],
  },
  {
    title: "Position limits",
    fields: [
      limit("stock/min", "Least in the stock"),
      limit("stock/max", "Most in the stock"),
      limit("bond/min", "Least in the bond", withBond),
      limit("bond/max", "Most in the bond", withBond),
    ],
  },
  {
    title: "Method and grid",
    fields: [
      field("/method", "Method", {
        choices: {
          "": "automatic",
          exact: "exact",
          constrained: "constrained",
          projected: "projected",
          published: "published",
        },
      }),
      field("/numerics/r_max", "Highest rate solved for", automatic),
      field("/numerics/time_steps", "Time steps", automatic),
      field("/numerics/rate_steps", "Rate steps", automatic),
    ],
  },
];
