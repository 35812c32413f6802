"""A model made ready for computing."""

import math
from typing import NamedTuple

import numpy as np

from solver_core.compiled import kernel
from solver_core.errors import SolverError
from solver_core.model.cir import duration, duration_integral
from solver_core.model.claims import CostCurve, KeptClaims
from solver_core.model.parameters import Model
from solver_core.model.rates import RateModel, rate_model, shift_at, shifts

# Past exp(200) the squares of A overflow.
MAX_LOG_GROWTH = 200.0


class Market(NamedTuple):
    """The model's numbers, other than the rate's and the claims', in the form that kernels take."""

    horizon: float
    gamma: float
    mu: float
    sigma_s: float
    rho: float
    rho_sl: float
    rho_lr: float
    alpha: float
    beta: float
    bond_life: float
    """At time 0; zero for no bond."""
    bond_ageing: float


@kernel
def peak_log_growth(rates: RateModel, horizon: float, y: float) -> float:
    """The largest log(A/γ) over time at level y, where A is γ over the horizon's zero bond."""
    k, pull = rates.kappa + rates.phi, rates.kappa * rates.theta
    accrued = shift_at(rates, horizon)[1]
    peak_is_at_start = rates.curve.size == 0 and rates.shift >= 0
    samples = 1 if peak_is_at_start else 512
    peak = 0.0
    for i in range(samples):
        tau = horizon * (1 - i / samples) ** 2
        growth = pull * duration_integral(tau, k, rates.sigma) + y * duration(tau, k, rates.sigma)
        peak = max(peak, growth + accrued - shift_at(rates, horizon - tau)[1])
    return peak


class Problem:
    """A model with its rate, market and claims in computing form."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.rates = rate_model(model.short_rate)
        self.claims = KeptClaims(model)
        self.market = Market(
            horizon=model.horizon,
            gamma=model.risk_aversion,
            mu=model.stock.expected_return,
            sigma_s=model.stock.volatility,
            rho=model.correlations.stock_rate,
            rho_sl=model.correlations.stock_liability,
            rho_lr=model.correlations.liability_rate,
            alpha=model.liabilities.net_outflow,
            beta=model.liabilities.volatility,
            bond_life=model.bond.life_at_start if model.bond else 0.0,
            bond_ageing=model.bond.ageing if model.bond else 0.0,
        )

    def max_hedged_A(self, y_max: float) -> float:
        """The largest A up to y_max when the rate is fully hedged; infinite past floating point."""
        growth = peak_log_growth(self.rates, self.market.horizon, y_max)
        return self.market.gamma * math.exp(growth) if growth < MAX_LOG_GROWTH else math.inf

    def cost_curve(self, y_max: float, headroom: float = 1.01) -> CostCurve:
        """J over every A that the grid can hold, up to `headroom` times the hedged maximum."""
        highest = self.max_hedged_A(y_max) * headroom
        if math.isinf(highest):
            raise SolverError(
                "At the top of the grid a unit of money grows by more than exp(200) before the "
                "horizon, which is past floating point's range. Shorten the horizon, lower "
                "numerics.r_max, or check that mean_reversion + market_price_of_risk is positive."
            )
        lowest = self.market.gamma / 1.01
        if self.rates.shift < 0 or self.rates.curve.size:
            accrued = shifts(self.rates, np.linspace(0, self.market.horizon, 257))[1]
            lowest *= math.exp(max(float(np.min(accrued[-1] - accrued)), -MAX_LOG_GROWTH))
        return self.claims.curve(lowest, highest)
