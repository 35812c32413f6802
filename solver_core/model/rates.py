"""The short rate r = y + ψ(t): a CIR process y, and a shift that is constant or fits a curve.

To fit a curve, −log(discount factor) is joined by a piecewise cubic whose slope, the forward
rate, is continuous, starts at today's short rate and stays flat past the last maturity. ψ is that
forward rate less the CIR process's own, so ψ(0) is the given `shift`.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from solver_core.compiled import Array, kernel, kernel_with
from solver_core.model.cir import bond_coefficients, duration, duration_integral
from solver_core.model.parameters import ShortRate

_NO_CURVE = np.empty((3, 0))


class RateModel(NamedTuple):
    """The short rate in the form that kernels take. `theta` and `y0` belong to y."""

    kappa: float
    theta: float
    sigma: float
    phi: float
    y0: float
    shift: float
    curve: Array
    """Rows of maturity, −log(discount factor) and forward rate; no columns without a curve."""


def rate_model(rate: ShortRate) -> RateModel:
    return RateModel(
        kappa=rate.mean_reversion,
        theta=rate.long_run_mean - rate.shift,
        sigma=rate.volatility,
        phi=rate.market_price_of_risk,
        y0=rate.initial - rate.shift,
        shift=rate.shift,
        curve=_curve_knots(rate),
    )


def _curve_knots(rate: ShortRate) -> Array:
    if rate.curve is None:
        return _NO_CURVE
    maturities = np.array([0.0, *rate.curve.maturities])
    exponents = maturities * np.array([0.0, *rate.curve.zero_rates])
    widths = np.diff(maturities)
    means = np.diff(exponents) / widths
    inner = (widths[1:] * means[:-1] + widths[:-1] * means[1:]) / (widths[1:] + widths[:-1])
    return np.array([maturities, exponents, [rate.initial, *inner, means[-1]]])


@kernel_with(_nrt=False)
def shift_at(rates: RateModel, t: float) -> tuple[float, float]:
    """ψ(t), and its integral from 0 to t."""
    knots = rates.curve
    count = knots.shape[1]
    if count == 0 or t == 0:
        return rates.shift, rates.shift * t
    i = np.searchsorted(knots[0], t, side="right") - 1
    elapsed = t - knots[0, i]
    forward, square, cube = knots[2, i], 0.0, 0.0
    if i < count - 1:
        width = knots[0, i + 1] - knots[0, i]
        mean = (knots[1, i + 1] - knots[1, i]) / width
        square = (3 * mean - 2 * forward - knots[2, i + 1]) / width
        cube = (forward + knots[2, i + 1] - 2 * mean) / width**2
    exponent = knots[1, i] + elapsed * (forward + elapsed * (square + elapsed * cube))
    forward += elapsed * (2 * square + 3 * elapsed * cube)

    k, pull = rates.kappa + rates.phi, rates.kappa * rates.theta
    b = duration(t, k, rates.sigma)
    cir_forward = pull * b + rates.y0 * (1 - k * b - 0.5 * (rates.sigma * b) ** 2)
    cir_exponent = pull * duration_integral(t, k, rates.sigma) + rates.y0 * b
    return forward - cir_forward, exponent - cir_exponent


@kernel
def shifts(rates: RateModel, times: Array) -> tuple[Array, Array]:
    """`shift_at` for each time."""
    shift, integral = np.empty(times.size), np.empty(times.size)
    for i in range(times.size):
        shift[i], integral[i] = shift_at(rates, times[i])
    return shift, integral


def discount_exponents(rates: RateModel, times: Array, maturity: float) -> tuple[Array, Array]:
    """(c, b) such that at each time a zero bond due at `maturity` costs exp(−c − b y)."""
    b, integral = bond_coefficients(maturity - times, rates.kappa + rates.phi, rates.sigma)
    accrued = shifts(rates, np.append(times, maturity))[1]
    return rates.kappa * rates.theta * integral + accrued[-1] - accrued[:-1], b


def zero_bond_prices(rate: ShortRate, maturities: ArrayLike) -> Array:
    """Today's price of a zero bond for each maturity."""
    rates = rate_model(rate)
    tau = np.array(maturities, dtype=float, ndmin=1)
    b, integral = bond_coefficients(tau, rates.kappa + rates.phi, rates.sigma)
    return np.exp(-rates.kappa * rates.theta * integral - b * rates.y0 - shifts(rates, tau)[1])


def feller_satisfied(rates: RateModel) -> bool:
    """2κθ ≥ σ², with equality honoured despite rounding."""
    return 2 * rates.kappa * rates.theta >= rates.sigma**2 * (1 - 1e-12)
