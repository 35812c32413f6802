# The same insurer as a balance sheet. The files add its assets, its claims and its reserves.
model:
  horizon: 5
  risk_aversion: 5.0e-7
  initial_surplus: 8000000
  assets:
    - { name: government bonds, tenor: 7, volatility: 0 }
  lines:
    - name: fire
      premium_rate: 5000000
      outflow_rate: 1000000
      reinsurance: { kind: excess_of_loss, retention: 450000, loading: 0.3 }
