"""Continuously compounded zero rates from spot, par or forward yields."""

import math

import numpy as np
from scipy import optimize

from solver_core.calibration.options import Compounding
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.model.parameters import ShortRate, ZeroCurve
from solver_core.model.rates import zero_bond_prices
from solver_core.schema import Progress

_TIMES_A_YEAR = {"annual": 1, "semiannual": 2, "quarterly": 4, "monthly": 12}
_MOST_PAR_YIELDS = 200


def from_spot(maturities: Array, yields: Array, compounding: Compounding) -> Array:
    if compounding == "continuous":
        return yields
    period = maturities if compounding == "simple" else 1 / _TIMES_A_YEAR[compounding]
    with np.errstate(all="ignore"):
        return _checked(np.log1p(yields * period) / period, maturities)


def from_forward(
    maturities: Array, yields: Array, compounding: Compounding, instantaneous: bool
) -> Array:
    """The mean forward rate. An instantaneous one is linear between quotes, and flat before."""
    lengths = np.diff(maturities, prepend=0)
    forwards = from_spot(lengths, yields, compounding)
    if instantaneous:
        forwards = (forwards + np.append(forwards[0], forwards[:-1])) / 2
    return np.cumsum(forwards * lengths) / maturities


def from_par(
    maturities: Array, yields: Array, compounding: Compounding, progress: Progress
) -> Array:
    """The zero rates at which the model's own curve prices every par bond at one.

    Coupons are counted back from maturity, and a short first period pays its share. So a bill
    that matures within one period earns simple interest.
    """
    if compounding not in _TIMES_A_YEAR:
        raise InputError(
            f"Par yields need coupon dates. Set compounding to one of {', '.join(_TIMES_A_YEAR)}.",
            "/compounding",
        )
    if maturities.size > _MOST_PAR_YIELDS:
        raise InputError(
            f"The curve has {maturities.size:,} par yields, and may have {_MOST_PAR_YIELDS}. "
            "Keep the traded maturities.",
            "/file",
        )
    period = 1 / _TIMES_A_YEAR[compounding]
    schedules = [
        term - period * np.arange(math.ceil(term / period - 1e-3) or 1) for term in maturities
    ]
    dates = np.concatenate(schedules)
    lasts = np.cumsum([0, *map(len, schedules)])[:-1]
    accruals = np.minimum(dates, period)

    def yield_errors(zero_rates: Array) -> Array:
        progress(0.5)
        prices = _discount_factors(maturities, zero_rates, dates)
        return np.asarray((1 - prices[lasts]) / np.add.reduceat(accruals * prices, lasts) - yields)

    with np.errstate(all="ignore"):
        found = optimize.root(yield_errors, from_spot(maturities, yields, compounding), tol=1e-13)
    return _checked(np.where(abs(found.fun) < 1e-10, found.x, np.nan), maturities)


def _discount_factors(maturities: Array, zero_rates: Array, dates: Array) -> Array:
    """The model reprices its curve whatever the process, so any process serves here."""
    curve = ZeroCurve.model_construct(
        maturities=maturities.tolist(), zero_rates=zero_rates.tolist()
    )
    rate = ShortRate.model_construct(
        initial=float(zero_rates[0]),
        mean_reversion=1.0,
        long_run_mean=0.05,
        volatility=0.1,
        curve=curve,
    )
    return zero_bond_prices(rate, dates)


def _checked(zero_rates: Array, maturities: Array) -> Array:
    wrong = ~(abs(zero_rates) < 1)
    if wrong.any():
        raise InputError(
            f"No sensible discount factor gives the yield at {maturities[wrong][-1]:g} years. "
            "Check the long yields, and that curve_type, compounding and unit are right.",
            "/curve_type",
        )
    return zero_rates
