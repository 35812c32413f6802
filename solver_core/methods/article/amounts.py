"""The article's amounts when V = −exp(−A x − F). With q = A F_r − A_r,

    u = Σ⁻¹m/A  −  Σ⁻¹c_r q/A²
        myopic      rate_hedge

Σ is singular where the bond has no volatility, so the work is done in the exposures u_S σ_S and
u_P σ_P, for which Σ becomes the correlation matrix.
"""

import math
from typing import NamedTuple

from solver_core.compiled import kernel_with
from solver_core.model.cir import duration
from solver_core.model.parameters import Model
from solver_core.model.rates import RateModel


class Pair(NamedTuple):
    """The article's stock, bond and liability, in the form that kernels take."""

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


def pair_of(model: Model) -> Pair:
    return Pair(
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


@kernel_with(inline="always")
def exposures(market: Pair, stock: float, bond: float) -> tuple[float, float]:
    """The inverse of the traded assets' correlation matrix, times (stock, bond)."""
    if market.bond_life == 0:
        return stock, 0.0
    scale = 1 / (1 - market.rho**2)
    return (stock - market.rho * bond) * scale, (bond - market.rho * stock) * scale


@kernel_with(inline="always")
def sharpe_ratios(market: Pair, rates: RateModel, r: float, root_y: float) -> tuple[float, float]:
    """Excess return per unit of exposure, for the stock and for the bond."""
    return (market.mu - r) * (1 / market.sigma_s), root_y * (rates.phi / rates.sigma)


@kernel_with(inline="always")
def bond_duration(market: Pair, rates: RateModel, t: float) -> float:
    """B: the traded bond's sensitivity to the rate at time t."""
    life = market.bond_life - market.bond_ageing * t
    return duration(life, rates.kappa + rates.phi, rates.sigma)


@kernel_with(inline="always")
def bond_per_exposure(market: Pair, rates: RateModel, B: float, y: float) -> float:
    """1/σ_P; NaN at the lowest rate, and zero with no bond."""
    if market.bond_life == 0:
        return 0.0
    return -1 / (B * rates.sigma * math.sqrt(y)) if y > 0 else math.nan
