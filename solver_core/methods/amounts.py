"""The best amounts when V = −exp(−A x − F). With q = A F_r − A_r,

    u = Σ⁻¹m/A  −  Σ⁻¹c_r q/A²  +  β Σ⁻¹c_L  −  Σ⁻¹c_r (A_r/A) x
        myopic      rate_hedge     liability_hedge   surplus_hedge

Σ is singular where the bond has no volatility, so the work is done in the exposures u_S σ_S and
u_P σ_P, for which Σ becomes the correlation matrix.
"""

import math

from solver_core.compiled import Array, kernel_with
from solver_core.methods.surface import MYOPIC, PROJECTED
from solver_core.model.cir import duration
from solver_core.model.problem import Market
from solver_core.model.rates import RateModel


@kernel_with(inline="always")
def exposures(market: Market, stock: float, bond: float) -> tuple[float, float]:
    """The inverse of the traded assets' correlation matrix, times (stock, bond)."""
    if market.bond_life == 0:
        return stock, 0.0
    scale = 1 / (1 - market.rho**2)
    return (stock - market.rho * bond) * scale, (bond - market.rho * stock) * scale


@kernel_with(inline="always")
def sharpe_ratios(market: Market, rates: RateModel, r: float, root_y: float) -> tuple[float, float]:
    """Excess return per unit of exposure, for the stock and for the bond."""
    return (market.mu - r) * (1 / market.sigma_s), root_y * (rates.phi / rates.sigma)


@kernel_with(inline="always")
def bond_duration(market: Market, rates: RateModel, t: float) -> float:
    """B: the traded bond's sensitivity to the rate at time t."""
    life = market.bond_life - market.bond_ageing * t
    return duration(life, rates.kappa + rates.phi, rates.sigma)


@kernel_with(inline="always")
def bond_per_exposure(market: Market, rates: RateModel, B: float, y: float) -> float:
    """1/σ_P; NaN at the lowest rate, and zero with no bond."""
    if market.bond_life == 0:
        return 0.0
    return -1 / (B * rates.sigma * math.sqrt(y)) if y > 0 else math.nan


@kernel_with(inline="always")
def put(table: Array, row: int, n: int, stock: float, bond: float) -> None:
    """Write one part of point n. Adding zero turns -0.0 into 0.0."""
    table[row, n], table[row + 1, n] = stock + 0.0, bond + 0.0


@kernel_with(inline="always")
def put_projected(table: Array, n: int, end_row: int) -> None:
    """Write the sum of the parts from `myopic` up to the row `end_row`."""
    stock = bond = 0.0
    for row in range(MYOPIC, end_row, 2):
        stock += table[row, n]
        bond += table[row + 1, n]
    put(table, PROJECTED, n, stock, bond)
