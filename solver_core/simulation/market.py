"""One step of the market: the rate, the assets' excess returns, and the growth of surplus.

The default scheme takes Andersen's quadratic-exponential step (2008), which has the CIR law's
exact mean and variance. `euler` lets y go below zero and uses max(y, 0) in its place.

The factors are independent Brownian motions: the rate's, then one for each asset that has noise of
its own.
"""

import math
from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array, inner_kernel
from solver_core.model.market import Market
from solver_core.model.problem import Problem
from solver_core.simulation.batch import BATCH_PATHS, Row, Single, path_kernel
from solver_core.simulation.generator import polynomial

# Past this ratio of variance to squared mean, the next level is zero or exponential.
_QUADRATIC_LIMIT = 1.5
_EXPONENTIAL = tuple(1 / math.factorial(n) for n in range(7, -1, -1))

EXCESS, OWN_SHOCK, TOTAL_RETURN = range(3)
"""An asset's step: the gain over cash on an amount held throughout; the noise in that, without the
rate's part; and what a unit becomes that is left alone."""
LEVEL, INTEREST, DURATION_GAIN, FIRST_FACTOR = range(4)
"""The rows of a step that is replayed. After the factors' normals come the total returns."""


class Dynamics(NamedTuple):
    """The coefficients of the rate and of the assets."""

    euler: bool
    initial_surplus: float
    kappa: float
    theta: float
    sigma: float
    phi: float
    alpha: float
    least_root: float
    """The tables' first √y, just above zero."""
    premiums: Array
    """[asset, 1 or r]: its own excess return is the sum of these times those two."""
    loadings: Array
    """[asset, factor], of its own noise."""
    covariance: Array
    """Of the assets' own noises, without the rate's factor."""


def factors_of(market: Market) -> tuple[list[int], Array]:
    """The rows of the correlation matrix that get a factor, and their Cholesky factor."""
    rows = [market.volatility.size, *np.flatnonzero(market.volatility).tolist()]
    return rows, np.linalg.cholesky(market.correlation[np.ix_(rows, rows)]).astype(float)


def dynamics_of(problem: Problem, euler: bool, least_root: float) -> Dynamics:
    market, rates = problem.market, problem.rates
    rows, cholesky = factors_of(market)
    loadings = np.zeros((market.volatility.size, len(rows)))
    loadings[rows[1:]] = market.volatility[rows[1:], None] * cholesky[1:]
    return Dynamics(
        euler=euler,
        initial_surplus=problem.model.initial_surplus,
        kappa=rates.kappa,
        theta=rates.theta,
        sigma=rates.sigma,
        phi=rates.phi,
        alpha=market.alpha,
        least_root=least_root,
        premiums=(market.prices[:2, :-1] * market.volatility).T.copy(),
        loadings=loadings,
        covariance=np.einsum("if,jf->ij", loadings[:, 1:], loadings[:, 1:], order="C"),
    )


@inner_kernel
def _euler_rate(model: Dynamics, step: Row, normals: Array, state: Row) -> None:
    dt, root_dt = step.dt, math.sqrt(step.dt)
    for p in range(BATCH_PATHS):
        y = max(state.level[p], 0.0)
        root, shock = max(math.sqrt(y), model.least_root), root_dt * normals[p]
        martingale = model.sigma * root * shock
        state.level[p] += model.kappa * (model.theta - y) * dt + martingale
        state.root[p], state.area[p] = root, y * dt
        state.rate_shock[p], state.martingale[p] = shock, martingale


@inner_kernel
def _quadratic_shock(dispersion: Single, z: Single) -> Single:
    """(b + Z)², standardised, with b such that its deviation over its mean is `dispersion`."""
    one, half = Single(1), Single(0.5)
    dispersion = min(dispersion, Single(math.sqrt(_QUADRATIC_LIMIT)))
    bend = half * dispersion / (one + np.sqrt(one - half * dispersion * dispersion))
    return Single(bend * (z * z - one) + np.sqrt(one - Single(2) * bend * bend) * z)


@inner_kernel
def _quadratic_rate(model: Dynamics, step: Row, normals: Array, state: Row) -> None:
    """The level's standardised surprise serves as ΔW^r. Only that is in single precision."""
    dt, root_dt, bridge, memory = step.dt, math.sqrt(step.dt), step.bridge, step.memory
    decay, pull, slope, floor = step.decay, step.pull, step.variance_slope, step.variance_floor
    # Three short loops overlap their square roots and divisions better than one long one.
    for p in range(BATCH_PATHS):
        y = state.level[p]
        state.level_mean[p], state.level_variance[p] = decay * y + pull, slope * y + floor
        state.root[p] = np.sqrt(Single(memory * y + (1 - memory) * model.theta))
    for p in range(BATCH_PATHS):
        deviation = state.deviation[p] = np.sqrt(state.level_variance[p])
        state.standardised[p] = _quadratic_shock(deviation / state.level_mean[p], normals[p])
    for p in range(BATCH_PATHS):
        y, standardised = state.level[p], state.standardised[p]
        surprise, expected = (
            state.deviation[p] * standardised,
            memory * y + (1 - memory) * model.theta,
        )
        state.previous[p], state.level[p] = y, max(decay * y + pull + surprise, 0.0)
        state.area[p] = expected * dt + bridge * surprise
        state.rate_shock[p] = root_dt * standardised
        state.martingale[p] = (1 + model.kappa * bridge) * surprise


@inner_kernel
def _exponential_rate(model: Dynamics, step: Row, normals: Array, state: Row) -> None:
    """Redo the paths that are too near zero for the quadratic step."""
    for p in range(BATCH_PATHS):
        mean = step.decay * state.previous[p] + step.pull
        variance = step.variance_slope * state.previous[p] + step.variance_floor
        if variance > _QUADRATIC_LIMIT * mean * mean:
            chance_positive = 2 * mean * mean / (variance + mean * mean)
            tail = math.erfc(normals[p] / math.sqrt(2.0)) / 2
            level = mean / chance_positive * math.log(max(chance_positive / tail, 1.0))
            expected = step.memory * state.previous[p] + (1 - step.memory) * model.theta
            state.level[p] = level
            state.area[p] = expected * step.dt + step.bridge * (level - mean)
            state.rate_shock[p] = math.sqrt(step.dt) * normals[p]
            state.martingale[p] = (1 + model.kappa * step.bridge) * (level - mean)


@path_kernel
def move_market(
    model: Dynamics, step: Row, B: Array, normals: Array, state: Row, returns: Array
) -> None:
    """Fill the rate's part of the state, and the assets' `EXCESS` and `OWN_SHOCK`."""
    if model.euler:
        _euler_rate(model, step, normals[0], state)
    else:
        _quadratic_rate(model, step, normals[0], state)
        if step.variance_floor > _QUADRATIC_LIMIT * step.pull**2:
            _exponential_rate(model, step, normals[0], state)

    dt, root_dt, shift = step.dt, math.sqrt(step.dt), step.shift
    for p in range(BATCH_PATHS):
        root = state.root[p]
        state.interest[p] = state.area[p] + shift
        state.duration_gain[p] = -root * (model.phi * dt * root + model.sigma * state.rate_shock[p])
    for i in range(B.size):
        excess, own = returns[EXCESS, i], returns[OWN_SHOCK, i]
        kept = 0.0
        for factor in range(1, model.loadings.shape[1]):
            loading, shocks = model.loadings[i, factor] * root_dt, normals[factor]
            if loading != 0:
                for p in range(BATCH_PATHS):
                    own[p] = kept * own[p] + loading * shocks[p]
                kept = 1.0
        premium, per_interest = model.premiums[i, 0] * dt, model.premiums[i, 1]
        with_rate, duration = model.loadings[i, 0], B[i]
        for p in range(BATCH_PATHS):
            from_rate = with_rate * state.rate_shock[p] + duration * state.duration_gain[p]
            excess[p] = premium + per_interest * state.interest[p] + from_rate + own[p]


@inner_kernel
def replay_market(step: Row, given: Array, normals: Array, state: Row, returns: Array) -> None:
    """Take a step of given scenarios, whose level may be under zero."""
    factors, root_dt = len(normals) - 1, math.sqrt(step.dt)
    for p in range(BATCH_PATHS):
        state.previous[p], state.level[p] = state.level[p], given[LEVEL, p]
        state.root[p] = math.sqrt(max(state.previous[p], 0.0))
        state.interest[p], state.duration_gain[p] = given[INTEREST, p], given[DURATION_GAIN, p]
        state.rate_shock[p] = root_dt * given[FIRST_FACTOR, p]
        for factor in range(factors):
            normals[factor, p] = given[FIRST_FACTOR + factor, p]
        for i in range(returns.shape[1]):
            returns[TOTAL_RETURN, i, p] = given[FIRST_FACTOR + factors + i, p]


@inner_kernel
def _half_exp(x: float) -> float:
    """exp(x / 2), in a form that vectorises."""
    return polynomial(_EXPONENTIAL, x / 16) ** 8


@path_kernel
def compound(model: Dynamics, step: Row, B: Array, state: Row, returns: Array) -> None:
    """Fill each asset's `TOTAL_RETURN`."""
    half_dt = step.dt / 2
    for i in range(B.size):
        excess, total = returns[EXCESS, i], returns[TOTAL_RETURN, i]
        own, with_rate, per_root = model.covariance[i, i], model.loadings[i, 0], B[i] * model.sigma
        for p in range(BATCH_PATHS):
            variance = own + (with_rate - per_root * state.root[p]) ** 2
            total[p] = _half_exp(state.interest[p] + excess[p] - variance * half_dt) ** 2


@inner_kernel
def grow(model: Dynamics, step: Row, state: Row, duration: float, account: Row) -> None:
    """The step's growth of money that is kept at that duration: zero for cash.

    The default scheme compounds it as the bond itself does, and lets the step's cash flow earn
    half of it.
    """
    given_up = model.phi * duration
    if model.euler:
        for p in range(BATCH_PATHS):
            gain = state.interest[p] - given_up * state.area[p] - duration * state.martingale[p]
            account.growth[p], account.carry[p] = 1 + gain, 1.0
            account.total[p] *= 1 + gain
        return
    given_up += (duration * model.sigma) ** 2 / 2
    for p in range(BATCH_PATHS):
        log_growth = state.interest[p] - given_up * state.area[p] - duration * state.martingale[p]
        carry = _half_exp(log_growth)
        account.growth[p], account.carry[p] = carry * carry, carry
        account.total[p] *= carry * carry
