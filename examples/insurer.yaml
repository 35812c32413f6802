# Rates are decimals a year, times are years, and money is in millions.
model:
  horizon: 5
  risk_aversion: 2e-2
  initial_surplus: 120
  short_rate:
    initial: 0.03
    mean_reversion: 0.3
    long_run_mean: 0.035
    volatility: 0.06
    market_price_of_risk: -0.03
  stock: {expected_return: 0.07, volatility: 0.18}
  bond: {tenor: 8}
  liabilities:
    premium_rate: 76
    outflow_rate: 12
    volatility: 4
    claim_intensity: 40
    claim_size: {kind: gamma, shape: 0.75, rate: 0.5}
  correlations: {stock_rate: -0.2}
