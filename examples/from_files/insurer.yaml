# What no data file says: the insurer's own choices and terms. Money is in euros, as in claims.csv.
model:
  horizon: 5
  risk_aversion: 5.0e-7 # one over a risk tolerance of 2 million
  initial_surplus: 8000000
  bond:
    tenor: 7
  liabilities:
    premium_rate: 5000000
    outflow_rate: 1000000
    volatility: 100000
  reinsurance:
    kind: excess_of_loss
    retention: optimal
    loading: 0.3
