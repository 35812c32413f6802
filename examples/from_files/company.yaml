# What no data file says. The files add the rate, the assets' returns, the claims and the reserves.
company: {name: Example Fire Mutual, date: 2024-12-31, unit: euros}
appetite: {kind: one_year_loss, at_most: 1600000}
model:
  horizon: 5
  initial_surplus: 8000000
  assets:
    - {name: Government bonds, tenor: 7, volatility: 0, capital_class: government}
    - {name: Equities, capital_class: equity_type_1}
    - {name: Corporate bonds, capital_class: corporate, credit_quality_step: 2}
    - {name: Property, capital_class: property}
  current: {Government bonds: 7000000, Equities: 1000000, Corporate bonds: 3000000, Property: 1000000}
  lines:
    - name: fire
      segment: 4
      premium_rate: 5000000
      outflow_rate: 1000000
      reinsurance: {kind: excess_of_loss, retention: 450000, loading: 30%}
  limits:
    each: {min_share: 0}
    assets:
      Equities: {max_share: 20%}
      Corporate bonds: {max_share: 35%}
      Property: {max_share: 10%}
      cash: {min_share: 3%}
  capital:
    given: {catastrophe: 600000, counterparty_default: 150000, concentration: 50000, operational: 200000}
