"""A model made ready for computing."""

import math
from functools import cached_property

import numpy as np

from solver_core.compiled import Array, kernel
from solver_core.errors import SolverError
from solver_core.model.cir import duration, duration_integral
from solver_core.model.claims import Claims, CostCurve
from solver_core.model.forms import AnyModel, as_balance_sheet
from solver_core.model.market import market_of
from solver_core.model.polytope import Polytope, polytope_of
from solver_core.model.rates import RateModel, discount_exponents, rate_model, shift_at, shifts
from solver_core.model.reserves import reserves_at

# Past exp(200) the squares of A overflow.
MAX_LOG_GROWTH = 200.0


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
    """A model of either form, with its rate, market, claims and limits in computing form."""

    def __init__(self, model: AnyModel) -> None:
        self.model, self.sheet = model, as_balance_sheet(model)
        self.rates = rate_model(model.short_rate)
        self.claims = Claims(self.sheet.lines)
        self.market = market_of(self.sheet, self.rates)

    @cached_property
    def total_assets(self) -> float:
        """Today: own funds and the reserves' value."""
        today = np.zeros(1), np.array([self.rates.y0])
        reserves = reserves_at(self.market.payments, self.rates, *today)[0]
        return self.model.initial_surplus + float(reserves.sum())

    @cached_property
    def polytope(self) -> Polytope:
        """Raises `InputError` for limits that no portfolio meets today."""
        return polytope_of(self.sheet, self.total_assets)

    def reinsurance_premium(self, line: str) -> float:
        """A year's price of the line's treaty. An optimal one is on today's terms."""
        kept = self.claims.lines.get(line)
        if kept is None or kept.treaty is None:
            return 0.0
        today = self.hedged_A(np.zeros(1), np.array([self.rates.y0]))[0]
        return float(kept.ceded_premium(*kept.terms(today))[0])

    def A_after(self, log_growth: Array) -> Array:
        """The aversion to risk in money that will grow so much by the horizon."""
        return self.market.gamma * np.exp(np.minimum(log_growth, MAX_LOG_GROWTH))

    def hedged_A(self, times: Array, levels: Array) -> Array:
        """γ over the horizon's zero bond, as [time, level]."""
        growth, b = discount_exponents(self.rates, times, self.market.horizon)
        return self.A_after(growth[:, None] + np.outer(b, levels))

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
