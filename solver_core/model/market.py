"""Assets and lines as arrays, in the form that kernels take.

Risk comes from n + 1 factors: each asset's own noise, then the rate's. Holdings u give exposures

    eᵢ = uᵢ σᵢ        e_rate = −(u·B − D) σ_r √y

With R the factors' correlations, s their prices of risk, k their covariance with the lines' noise
and β² that noise's variance, own funds gain e·s a year over interest, with variance
eᵀRe − 2 e·k + β². R is constant, and the exposures stay finite at y = 0, where holdings need not.
"""

import math
from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array, kernel, kernel_with
from solver_core.model.balance_sheet import BalanceSheet
from solver_core.model.cir import duration
from solver_core.model.rates import RateModel
from solver_core.model.reserves import Payments, payments_of


class Market(NamedTuple):
    """The model's numbers, other than the rate's, the claims' and the limits'."""

    horizon: float
    gamma: float
    alpha: float
    """Outflow less premium, over all lines."""
    hedging: int
    """The asset with no noise of its own, or −1. Its own factor is idle."""
    volatility: Array
    """[asset]: σᵢ."""
    life: Array
    """[today or lost a year, asset]: a bond's remaining life; zero for other assets."""
    prices: Array
    """[1 or r or √y, factor]: s is the sum of these rows times those three."""
    correlation: Array
    """Of the factors, and after them the lines' noises."""
    line_volatility: Array
    """[in money or as a share of its reserves, line]"""
    payments: Payments


def market_of(sheet: BalanceSheet, rates: RateModel) -> Market:
    assets, lines, names = sheet.assets, sheet.lines, sheet.noise_names
    correlation = sheet.correlations.among(names) if sheet.correlations else np.eye(len(names))
    prices, hedging = np.zeros((3, len(assets) + 1)), -1
    prices[2, -1] = rates.phi / rates.sigma
    for i, asset in enumerate(assets):
        if asset.volatility == 0:
            hedging = i
            correlation[i] = correlation[:, i] = 0.0
            correlation[i, i] = 1.0
        elif asset.expected_return is None:
            prices[0, i] = asset.risk_premium / asset.volatility
        else:
            prices[:2, i] = asset.expected_return / asset.volatility, -1 / asset.volatility
    reserve_volatility = [line.reserves.volatility if line.reserves else 0.0 for line in lines]
    return Market(
        horizon=sheet.horizon,
        gamma=sheet.risk_aversion,
        alpha=math.fsum(line.outflow_rate - line.premium_rate for line in lines),
        hedging=hedging,
        volatility=np.array([asset.volatility for asset in assets]),
        life=np.array([[a.life for a in assets], [float(bool(a.maturity)) for a in assets]]),
        prices=prices,
        correlation=correlation,
        line_volatility=np.array([[line.volatility for line in lines], reserve_volatility]),
        payments=payments_of(lines, rates),
    )


@kernel_with(_nrt=False)
def fill_durations(market: Market, rates: RateModel, t: float, B: Array) -> None:
    """Each asset's sensitivity to the rate at time t."""
    for i in range(B.size):
        life = market.life[0, i] - market.life[1, i] * t
        B[i] = duration(life, rates.kappa + rates.phi, rates.sigma) if life > 0 else 0.0


@kernel
def durations(market: Market, rates: RateModel, times: Array) -> Array:
    """B as [time, asset]."""
    B = np.empty((times.size, market.volatility.size))
    for n in range(times.size):
        fill_durations(market, rates, times[n], B[n])
    return B


@kernel
def line_noise(market: Market, reserves: Array) -> Array:
    """β_k as [line, state], from L in that shape."""
    beta = np.empty(reserves.shape)
    for line in range(len(beta)):
        own, relative = market.line_volatility[0, line], market.line_volatility[1, line]
        for n in range(reserves.shape[1]):
            beta[line, n] = math.sqrt(own * own + (relative * reserves[line, n]) ** 2)
    return beta


@kernel
def noise_moments(market: Market, beta: Array) -> tuple[Array, Array]:
    """k as [state, factor], and β² in each state, from `line_noise`."""
    factors, lines, count = market.volatility.size + 1, len(beta), beta.shape[1]
    k, variance = np.zeros((count, factors)), np.zeros(count)
    for line in range(lines):
        row = market.correlation[factors + line]
        for n in range(count):
            for factor in range(factors):
                k[n, factor] += row[factor] * beta[line, n]
        for other in range(lines):
            for n in range(count):
                variance[n] += row[factors + other] * beta[line, n] * beta[other, n]
    return k, variance
