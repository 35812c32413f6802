"""The best holdings within the limits, given the derivatives of W.

Divided by W_x² − W_xx, the HJB equation's maximum is that of g·u − ½ uᵀΣu, where

    g = tolerance · m + (hedge · σ_r √y − d) c + (the assets' covariance with the lines' noise)
    tolerance = W_x / (W_x² − W_xx),   hedge = (W_xy − W_x W_y) / (W_x² − W_xx)

m holds the assets' excess returns, c their covariances with W^r, and d = σ_r √y D is the
reserves' exposure to W^r. Only tolerance, hedge and the bounds change along x.
"""

import math

import numpy as np

from solver_core.compiled import Array, kernel, kernel_with
from solver_core.methods.constrained.programme import Programme, maximise, new_programme
from solver_core.model.market import Market, fill_durations, line_noise, noise_moments
from solver_core.model.polytope import Polytope, fill_bounds
from solver_core.model.rates import RateModel
from solver_core.model.reserves import reserves_at, value_reserves

# The rows of an array of terms, by asset: m, c, the covariance with the lines, and ∂e_rate/∂u.
_EXCESS, _WITH_RATE, _WITH_LINES, _RATE_EXPOSURE, _TERMS = range(5)
# At y = 0 every amount of the hedging bond is equally good, so take the limit from above.
_LEAST_ROOT = 1e-100

_no_allocation = kernel_with(fastmath={"contract"}, _nrt=False)


@kernel_with(inline="always")
def risk_weight(W_x: float, W_xx: float) -> float:
    """W_x² − W_xx. W is concave in x, so only a grid's error can bring it near zero."""
    return max(W_x * W_x - W_xx, 0.5 * W_x * W_x)


@_no_allocation
def _set_market(
    market: Market,
    B: Array,
    k: Array,
    r: float,
    root: float,
    rate_volatility: float,
    p: Programme,
    terms: Array,
) -> None:
    """Fill Σ and the terms. Premiums are those at √y = `root`, whatever the rate's volatility."""
    rate, sigma, R, prices = B.size, market.volatility, market.correlation, market.prices
    for i in range(rate):
        exposure = terms[_RATE_EXPOSURE, i] = -rate_volatility * B[i]
        own_price, rate_price = prices[0, i] + prices[1, i] * r, prices[2, rate] * root
        terms[_EXCESS, i] = sigma[i] * own_price + exposure * rate_price
        terms[_WITH_RATE, i] = sigma[i] * R[i, rate] + exposure
        terms[_WITH_LINES, i] = sigma[i] * k[i] + exposure * k[rate]
    for i in range(rate):
        exposure, own = terms[_RATE_EXPOSURE, i], sigma[i] * R[i, rate]
        for j in range(rate):
            shared = exposure * terms[_WITH_RATE, j] + own * terms[_RATE_EXPOSURE, j]
            p.covariance[i, j] = sigma[i] * sigma[j] * R[i, j] + shared
        p.covariance[i, i] = max(p.covariance[i, i], _LEAST_ROOT**2.5)
    p.factored = 0


@kernel_with(inline="always")
def _choose(
    polytope: Polytope,
    terms: Array,
    tolerance: float,
    rate_hedge: float,
    total: float,
    p: Programme,
) -> None:
    """Solve at total assets `total`. `rate_hedge` is the factor of c in g."""
    for i in range(p.size):
        hedges = rate_hedge * terms[_WITH_RATE, i] + terms[_WITH_LINES, i]
        p.gain[i] = tolerance * terms[_EXCESS, i] + hedges
    fill_bounds(polytope, total, p.lower, p.upper)
    p.slack = 1e-11 * abs(total) + 1e-14 * abs(tolerance)
    maximise(p)


@kernel_with(inline="always")
def _held(p: Programme, terms: Array, row: int) -> float:
    total = 0.0
    for i in range(p.size):
        total += p.value[i] * terms[row, i]
    return total


@kernel_with(inline="always")
def _moments(
    p: Programme, terms: Array, d: float, rate_price: float, k_rate: float, beta_squared: float
) -> tuple[float, float, float]:
    """Own funds' income from risk, their variance, and their covariance with W^r."""
    with_rate, variance = _held(p, terms, _WITH_RATE), beta_squared
    for i in range(p.size):
        variance += p.value[i] * (p.gain[i] - p.residual[i] - 2 * terms[_WITH_LINES, i])
    variance += d * (d + 2 * with_rate - 2 * k_rate)
    return _held(p, terms, _EXCESS) + d * rate_price, variance, with_rate + d - k_rate


@kernel_with(fastmath={"contract"})
def best_on_level(
    market: Market,
    rates: RateModel,
    polytope: Polytope,
    t: float,
    shift: float,
    x: Array,
    z: Array,
    tolerance: Array,
    hedge: Array,
) -> Array:
    """`_moments` of the best holdings, as [moment, surplus node, rate node].

    No amount of the hedging bond carries risk at y = 0, but just above it a large one does. The
    exposure to the rate is therefore extrapolated to that node: it is zero under limits that bind
    on the way down, and the free exposure under wide ones, which would otherwise put a jump in
    the equation.
    """
    count, holder = market.volatility.size, new_programme(polytope.members)
    p, B, terms = holder[0], np.empty(count), np.empty((_TERMS, count))
    fill_durations(market, rates, t, B)
    reserves, money_duration, _ = value_reserves(market.payments, rates, t, z * z, True)
    k, beta_squared = noise_moments(market, line_noise(market, reserves))
    reserved, moments, at_floor = np.zeros(z.size), np.empty((3, x.size, z.size)), np.zeros(x.size)
    for line in range(len(reserves)):
        for j in range(z.size):
            reserved[j] += reserves[line, j]

    for share, weight in ((1.0, -1.0), (0.5, 2.0)):
        volatility = share * rates.sigma * z[1]
        _set_market(market, B, k[0], shift, 0.0, volatility, p, terms)
        d = volatility * money_duration[0]
        for i in range(x.size if market.hedging >= 0 else 0):
            _choose(polytope, terms, tolerance[i, 0], -d, x[i] + reserved[0], p)
            at_floor[i] += weight * (_held(p, terms, _RATE_EXPOSURE) + d)

    for j in range(z.size):
        volatility, rate_price = rates.sigma * z[j], market.prices[2, count] * z[j]
        _set_market(market, B, k[j], z[j] * z[j] + shift, z[j], volatility, p, terms)
        for step in range(x.size):
            # Up and down by turns, so that each node starts from a neighbour's active set.
            i = step if j % 2 else x.size - 1 - step
            d = volatility * money_duration[j] if j else at_floor[i]
            rate_hedge = hedge[i, j] * volatility - d
            _choose(polytope, terms, tolerance[i, j], rate_hedge, x[i] + reserved[j], p)
            found = _moments(p, terms, d, rate_price, k[j, count], beta_squared[j])
            moments[0, i, j], moments[1, i, j], moments[2, i, j] = found
    _keep(holder)
    return moments


@kernel
def _keep(holder: Programme) -> int:
    """numba frees an array after its last use, though a record in it may still be in use."""
    return int(holder.size)


@_no_allocation
def _has_bound(p: Programme, asset: int) -> bool:
    """Whether any rule stops more of the position that is held in that asset."""
    for rule in range(p.rules):
        way = p.members[rule, asset] * (1 if p.value[asset] > 0 else -1)
        if way and (p.side[rule] or math.isfinite(p.upper[rule] if way > 0 else p.lower[rule])):
            return True
    return False


@_no_allocation
def _put_answer(p: Programme, tolerance: float, answers: Array, n: int) -> None:
    for i in range(p.size):
        answers[1 + i, n] = min(max(p.value[i], p.lower[i]), p.upper[i]) + 0.0
    for rule in range(p.rules):
        value, side, row = p.value[rule], p.side[rule], 1 + p.size + rule
        at_min = side < 0 or value <= p.lower[rule] + p.slack
        at_max = side > 0 or value >= p.upper[rule] - p.slack
        answers[row, n] = at_min + 2 * at_max
        answers[row + p.rules, n] = abs(p.price[rule]) / tolerance if side else 0.0


@kernel_with(fastmath={"contract"})
def best_in_states(
    market: Market,
    rates: RateModel,
    polytope: Polytope,
    states: tuple[Array, Array, Array, Array],
    tolerance: Array,
    hedge: Array,
    answers: Array,
) -> Array:
    """Solve in any states (t, y, r, x), and give `_moments` as [moment, state].

    The rows of `answers` get the reserves' value, the holdings, for each rule 1 on its minimum
    plus 2 on its maximum, and each rule's shadow price.
    """
    (t, y, r, x), count, holder = states, market.volatility.size, new_programme(polytope.members)
    p, B, terms, h = holder[0], np.empty(count), np.empty((_TERMS, count)), market.hedging
    reserves, money_duration = reserves_at(market.payments, rates, t, y)
    k, beta_squared = noise_moments(market, line_noise(market, reserves))
    moments = np.empty((3, t.size))
    for n in range(t.size):
        root = max(math.sqrt(y[n]), _LEAST_ROOT)
        volatility, rate_price = rates.sigma * root, market.prices[2, count] * root
        is_new_time = n == 0 or t[n] != t[n - 1]
        if is_new_time:
            fill_durations(market, rates, t[n], B)
        if is_new_time or y[n] != y[n - 1]:
            _set_market(market, B, k[n], r[n], root, volatility, p, terms)
        d, reserved = volatility * money_duration[n], 0.0
        for line in range(len(reserves)):
            reserved += reserves[line, n]
        _choose(polytope, terms, tolerance[n], hedge[n] * volatility - d, x[n] + reserved, p)
        found = _moments(p, terms, d, rate_price, k[n, count], beta_squared[n])
        moments[0, n], moments[1, n], moments[2, n] = found
        answers[0, n] = reserved
        _put_answer(p, tolerance[n], answers, n)
        if y[n] == 0 and h >= 0 and not _has_bound(p, h):
            answers[1 + h, n] = math.nan
    _keep(holder)
    return moments
