"""The best amounts within the limits, given the derivatives of W.

In the exposures e = (u_S σ_S, u_P σ_P), the HJB equation's maximum is that of g·e − ½ eᵀCe on a
box, where C is the assets' correlation matrix, s holds their Sharpe ratios, and

    g = tolerance · s + hedge · σ_r √y (ρ_Sr, 1) + β (ρ_SL, ρ_Lr)
    tolerance = W_x / (W_x² − W_xx),   hedge = (W_xy − W_x W_y) / (W_x² − W_xx)
"""

from typing import NamedTuple

from solver_core.compiled import kernel, kernel_with
from solver_core.model.parameters import Limits, Model
from solver_core.model.problem import Market


class Box(NamedTuple):
    """The limits in money, infinite where there is none."""

    stock_min: float
    stock_max: float
    bond_min: float
    bond_max: float


def box_of(model: Model) -> Box:
    """A model without a bond holds none."""
    limits = model.limits or Limits()
    bond = (limits.bond.lower, limits.bond.upper) if model.bond else (0.0, 0.0)
    return Box(limits.stock.lower, limits.stock.upper, *bond)


@kernel_with(inline="always")
def risk_weight(W_x: float, W_xx: float) -> float:
    """W_x² − W_xx. W is concave in x, so only a grid's error can bring it near zero."""
    return max(W_x * W_x - W_xx, 0.5 * W_x * W_x)


@kernel_with(inline="always")
def wanted_exposures(
    market: Market, s_S: float, s_P: float, tolerance: float, rate_hedge: float
) -> tuple[float, float]:
    """g, where `rate_hedge` is hedge · σ_r √y."""
    return (
        tolerance * s_S + rate_hedge * market.rho + market.beta * market.rho_sl,
        tolerance * s_P + rate_hedge + market.beta * market.rho_lr,
    )


@kernel_with(inline="always")
def _stock_reply(market: Market, box: Box, g_S: float, e_P: float) -> float:
    stock = (g_S - market.rho * e_P) * (1 / market.sigma_s)
    return min(max(stock, box.stock_min), box.stock_max)


@kernel
def best_amounts(
    market: Market, box: Box, g_S: float, g_P: float, sigma_p: float
) -> tuple[float, float]:
    """The exact maximum on the box, as amounts; one that is on a limit equals it exactly.

    Under the stock's limits alone, the best stock amount is the free one clipped. The objective
    maximised over the stock is concave in the bond, so the best bond amount is the reply to that
    stock amount, clipped. The stock then replies in turn.
    """
    rho = market.rho
    stock = (g_S - rho * g_P) * (1 / (market.sigma_s * (1 - rho * rho)))
    stock = min(max(stock, box.stock_min), box.stock_max)
    bond = (g_P - rho * market.sigma_s * stock) / sigma_p
    bond = min(max(bond, box.bond_min), box.bond_max)
    return _stock_reply(market, box, g_S, sigma_p * bond), bond


@kernel
def amounts_at_floor(
    market: Market, box: Box, g_S: float, g_P: float, sigma_p: float
) -> tuple[float, float]:
    """What to hold on the node y = 0, as amounts of a bond with the next node's `sigma_p`.

    No amount of the bond carries risk at y = 0, but just above it a large one does. The exposure
    is therefore extrapolated from there: it is zero under limits that bind on the way down, and
    the free exposure under wide ones, which would otherwise put a jump in the equation.
    """
    halfway = best_amounts(market, box, g_S, g_P, sigma_p / 2)[1]
    bond = halfway - best_amounts(market, box, g_S, g_P, sigma_p)[1]
    return _stock_reply(market, box, g_S, sigma_p * bond), bond
