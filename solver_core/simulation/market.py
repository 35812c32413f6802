"""One step of the market: the rate, the assets' excess returns, and the growth of surplus.

The default scheme takes Andersen's quadratic-exponential step (2008), which has the CIR law's
exact mean and variance. `euler` lets y go below zero and uses max(y, 0) in its place.
"""

import math
from typing import NamedTuple

import numpy as np

from solver_core.methods.article.amounts import pair_of
from solver_core.model.problem import Problem
from solver_core.simulation.generator import polynomial
from solver_core.simulation.lanes import LANES, Row, Single, lane_kernel

# Past this ratio of variance to squared mean, the next level is zero or exponential.
_QUADRATIC_LIMIT = 1.5
_EXPONENTIAL = tuple(1 / math.factorial(n) for n in range(7, -1, -1))


class Dynamics(NamedTuple):
    """The coefficients of the surplus equation, on three independent Brownian motions."""

    euler: bool
    initial_surplus: float
    kappa: float
    theta: float
    sigma: float
    phi: float
    mu: float
    sigma_s: float
    alpha: float
    rho: float
    omega: float
    """dW^S = rho dW^r + omega dZ^S."""
    beta_rate: float
    beta_stock: float
    beta_own: float
    """β dW^L = beta_rate dW^r + beta_stock dZ^S + beta_own dZ^L."""


def dynamics_of(problem: Problem, euler: bool) -> Dynamics:
    market, rates = pair_of(problem.model), problem.rates
    omega = math.sqrt(1 - market.rho**2)
    along_stock = (market.rho_sl - market.rho * market.rho_lr) / omega
    return Dynamics(
        euler=euler,
        initial_surplus=problem.model.initial_surplus,
        kappa=rates.kappa,
        theta=rates.theta,
        sigma=rates.sigma,
        phi=rates.phi,
        mu=market.mu,
        sigma_s=market.sigma_s,
        alpha=market.alpha,
        rho=market.rho,
        omega=omega,
        beta_rate=market.beta * market.rho_lr,
        beta_stock=market.beta * along_stock,
        beta_own=market.beta * math.sqrt(1 - market.rho_lr**2 - along_stock**2),
    )


@lane_kernel
def _euler_rate(model: Dynamics, step: Row, noise: Row, market: Row) -> None:
    dt, root_dt = step.dt, math.sqrt(step.dt)
    for i in range(LANES):
        y = max(market.level[i], 0.0)
        root, shock = math.sqrt(y), root_dt * noise.rate[i]
        martingale = model.sigma * root * shock
        market.level[i] += model.kappa * (model.theta - y) * dt + martingale
        market.root[i], market.area[i] = root, y * dt
        market.rate_shock[i], market.martingale[i] = shock, martingale


@lane_kernel
def _quadratic_shock(dispersion: Single, z: Single) -> Single:
    """(b + Z)², standardised, with b such that its deviation over its mean is `dispersion`."""
    one, half = Single(1), Single(0.5)
    dispersion = min(dispersion, Single(math.sqrt(_QUADRATIC_LIMIT)))
    bend = half * dispersion / (one + np.sqrt(one - half * dispersion * dispersion))
    return Single(bend * (z * z - one) + np.sqrt(one - Single(2) * bend * bend) * z)


@lane_kernel
def _quadratic_rate(model: Dynamics, step: Row, noise: Row, market: Row) -> None:
    """The level's standardised surprise serves as ΔW^r. Only that is in single precision."""
    dt, root_dt, bridge, memory = step.dt, math.sqrt(step.dt), step.bridge, step.memory
    decay, pull, slope, floor = step.decay, step.pull, step.variance_slope, step.variance_floor
    # Three short loops overlap their square roots and divisions better than one long one.
    for i in range(LANES):
        y = market.level[i]
        market.mean[i], market.variance[i] = decay * y + pull, slope * y + floor
        market.root[i] = np.sqrt(Single(memory * y + (1 - memory) * model.theta))
    for i in range(LANES):
        deviation = market.deviation[i] = np.sqrt(market.variance[i])
        market.standardised[i] = _quadratic_shock(deviation / market.mean[i], noise.rate[i])
    for i in range(LANES):
        y, standardised = market.level[i], market.standardised[i]
        surprise, expected = (
            market.deviation[i] * standardised,
            memory * y + (1 - memory) * model.theta,
        )
        market.previous[i], market.level[i] = y, max(decay * y + pull + surprise, 0.0)
        market.area[i] = expected * dt + bridge * surprise
        market.rate_shock[i] = root_dt * standardised
        market.martingale[i] = (1 + model.kappa * bridge) * surprise


@lane_kernel
def _exponential_rate(model: Dynamics, step: Row, noise: Row, market: Row) -> None:
    """Redo the lanes that are too near zero for the quadratic step."""
    for i in range(LANES):
        mean = step.decay * market.previous[i] + step.pull
        variance = step.variance_slope * market.previous[i] + step.variance_floor
        if variance > _QUADRATIC_LIMIT * mean * mean:
            chance_positive = 2 * mean * mean / (variance + mean * mean)
            tail = math.erfc(noise.rate[i] / math.sqrt(2.0)) / 2
            level = mean / chance_positive * math.log(max(chance_positive / tail, 1.0))
            expected = step.memory * market.previous[i] + (1 - step.memory) * model.theta
            market.level[i] = level
            market.area[i] = expected * step.dt + step.bridge * (level - mean)
            market.rate_shock[i] = math.sqrt(step.dt) * noise.rate[i]
            market.martingale[i] = (1 + model.kappa * step.bridge) * (level - mean)


@lane_kernel
def move_market(model: Dynamics, step: Row, noise: Row, market: Row) -> None:
    if model.euler:
        _euler_rate(model, step, noise, market)
    else:
        _quadratic_rate(model, step, noise, market)
        if step.variance_floor > _QUADRATIC_LIMIT * step.pull**2:
            _exponential_rate(model, step, noise, market)

    dt, root_dt, shift = step.dt, math.sqrt(step.dt), step.shift
    per_stock, term_premium = 1 / model.sigma_s, model.phi / model.sigma * dt
    for i in range(LANES):
        accrual = market.area[i] + shift
        rate_shock, own_shock = market.rate_shock[i], root_dt * noise.stock[i]
        stock_shock = model.rho * rate_shock + model.omega * own_shock
        market.accrued[i] += accrual
        market.stock_gain[i] = (model.mu * dt - accrual) * per_stock + stock_shock
        market.bond_gain[i] = term_premium * market.root[i] + rate_shock
        market.outflow[i] = (
            model.alpha * dt + model.beta_rate * rate_shock + model.beta_stock * own_shock
        )


@lane_kernel
def grow(model: Dynamics, step: Row, market: Row, duration: float, account: Row) -> None:
    """The step's growth of money that is kept at that duration: zero for cash.

    The default scheme compounds it as the bond itself does, and lets the step's cash flow earn
    half of it.
    """
    shift, earning = step.shift, 1 - model.phi * duration
    if model.euler:
        for i in range(LANES):
            gain = shift + earning * market.area[i] - duration * market.martingale[i]
            account.growth[i], account.carry[i], account.volatility[i] = 1 + gain, 1.0, 0.0
            account.total[i] *= 1 + gain
        return
    earning -= (duration * model.sigma) ** 2 / 2
    for i in range(LANES):
        log_growth = shift + earning * market.area[i] - duration * market.martingale[i]
        carry = polynomial(_EXPONENTIAL, log_growth / 16) ** 8
        account.growth[i], account.carry[i] = carry * carry, carry
        account.volatility[i] = -duration * model.sigma * market.root[i]
        account.total[i] *= carry * carry
