# A mid-size non-life insurer. Money is in millions, times are in years, and rates are a year's.
model:
  horizon: 5
  initial_surplus: 600 # own funds: total assets less the reserves' value
  risk_aversion: 0.004 # 1 to 10 over own funds is usual
  short_rate:
    initial: 2.5%
    mean_reversion: 0.15
    long_run_mean: 3%
    volatility: 0.05
    market_price_of_risk: -0.04

  # Cash is the remainder. The one bond with no volatility of its own hedges the rate.
  assets:
    - {name: government bonds, tenor: 8, volatility: 0, capital_class: government}
    - name: corporate bonds
      tenor: 5
      risk_premium: 0.8%
      volatility: 3.5%
      capital_class: corporate
      credit_quality_step: 2 # rated A
    - name: equity
      risk_premium: 4.5%
      volatility: 17%
      capital_class: equity_type_1
      foreign_share: 30%
    - {name: property, risk_premium: 2.5%, volatility: 12%, capital_class: property}
  current: {government bonds: 650, corporate bonds: 430, equity: 145, property: 115}

  lines:
    - name: motor
      segment: 1 # of the standard formula: motor liability
      premium_rate: 380
      outflow_rate: 103 # expenses
      volatility: 25
      claim_intensity: 88000
      claim_size: {kind: exponential, rate: 333} # one over the mean claim
      reserves:
        payments: [190, 135, 100, 78, 60, 45, 32, 22, 15, 11, 7, 5]
        volatility: 5%
    - name: fire
      segment: 4
      premium_rate: 220
      outflow_rate: 180 # expenses and small claims
      volatility: 14
      claim_intensity: 10
      claim_size: {kind: generalized_pareto, shape: 0.4, scale: 1, location: 1}
      reinsurance: {kind: excess_of_loss, retention: 5, loading: 30%}
      reserves: {payments: [130, 48, 16, 6], volatility: 8%}

  correlations:
    names: [rate, corporate bonds, equity, property, motor, fire]
    matrix:
      - [1, 0.2, 0.1, 0, 0.1, 0]
      - [0.2, 1, 0.5, 0.3, -0.1, 0]
      - [0.1, 0.5, 1, 0.5, -0.1, 0]
      - [0, 0.3, 0.5, 1, 0, 0]
      - [0.1, -0.1, -0.1, 0, 1, 0.25]
      - [0, 0, 0, 0, 0.25, 1]

  limits:
    each: {min_share: 0} # no short sales and no borrowing
    assets:
      equity: {max_share: 15%}
      cash: {min_share: 3%}
    groups:
      - {name: growth, of: [equity, property], max_share: 25%}
    # solvency_ratio: {min: 160%}

  capital:
    rules: solvency2-2016
    given: {catastrophe: 30, counterparty_default: 12, operational: 25}
