"""The HJB equation for W = −log(−V) on one time level:

    −W_t = κ(θ − y) W_y + ½σ² y (W_yy − W_y²) − λ E[exp(W(x) − W(x − Y)) − 1]
           + max over the box of { (r x + u·m − α) W_x + ½ v (W_xx − W_x²) + w (W_xy − W_x W_y) }

v is the variance of the surplus and w its covariance with the rate. Derivatives are centred, and
then each first derivative is moved to the stencil that leans along the drift that multiplies it
in the linearised equation. That damps oscillation where the drift dominates.

The value weighs paths by how much they hurt, which adds σ √y · tilt to the rate's drift, where
tilt = −σ √y W_y − e_r W_x and e_r is the surplus's exposure to the rate's noise. For an unhedged
deficit the tilt feeds on itself and carries the rate to the top of any grid. So the part of it
that neither the holdings nor the bond's premium explain is held to `most_tilt`, and at the top
rate the drift may not point out of the grid. There W_yy is a hedged insurer's, as in `exact`.
"""

import numpy as np

from solver_core.compiled import Array, kernel_with
from solver_core.methods import amounts
from solver_core.methods.constrained.differences import (
    BEND,
    DOWN,
    UP,
    Mesh,
    centred_derivatives,
    surplus_slope,
)
from solver_core.methods.constrained.frame import average_level, growth_at
from solver_core.methods.constrained.jumps import Jumps, claim_terms
from solver_core.methods.constrained.portfolio import (
    Box,
    amounts_at_floor,
    best_amounts,
    risk_weight,
    wanted_exposures,
)
from solver_core.methods.stencils import apply_stencil
from solver_core.model.cir import duration
from solver_core.model.problem import Market
from solver_core.model.rates import RateModel


@kernel_with(inline="always")
def bond_volatility_per_root(market: Market, rates: RateModel, t: float) -> float:
    """σ_P / √y. With no bond the amount is zero, and any number serves."""
    if market.bond_life == 0:
        return -1.0
    return -amounts.bond_duration(market, rates, t) * rates.sigma


@kernel_with(fastmath={"contract"})
def tendency(
    market: Market,
    rates: RateModel,
    box: Box,
    jumps: Jumps,
    mesh: Mesh,
    t: float,
    shift: float,
    ceiling: float,
    most_tilt: float,
    W: Array,
) -> tuple[Array, Array, Array, Array]:
    """−W_t, then the linearised equation's drift and diffusion in ξ and its drift in y."""
    xi, z, in_surplus, in_rate = mesh
    growth, level = growth_at(rates, market.horizon, t), average_level(rates, market.horizon)
    discount, beta, top = 1 / growth, market.beta, z.size - 1
    per_root = bond_volatility_per_root(market, rates, t)
    b = duration(market.horizon - t, rates.kappa + rates.phi, rates.sigma)

    W_xi, W_xixi, W_y, W_xiy = centred_derivatives(mesh, W)
    xi_up, xi_down = surplus_slope(in_surplus[UP], xi, W), surplus_slope(in_surplus[DOWN], xi, W)
    y_up, y_down = apply_stencil(in_rate[UP], W), apply_stencil(in_rate[DOWN], W)
    y_bend = apply_stencil(in_rate[BEND], W)
    claims, claims_outflow, claims_variance = claim_terms(jumps, xi, growth, ceiling, W, W_xi)

    change, xi_drift = np.empty(W.shape), np.empty(W.shape)
    xi_diffusion, y_drift = np.empty(W.shape), np.empty(W.shape)
    for i in range(xi.size):
        x = growth * xi[i]
        for j in range(z.size):
            y, volatility, slope = z[j] * z[j], rates.sigma * z[j], W_y[i, j]
            W_x = W_xi[i, j] * discount
            risk = risk_weight(W_x, W_xixi[i, j] * discount * discount)
            cross = W_xiy[i, j] * discount - W_x * slope

            s_S, s_P = amounts.sharpe_ratios(market, rates, y + shift, z[j])
            g_S, g_P = wanted_exposures(market, s_S, s_P, W_x / risk, volatility * cross / risk)
            sigma_p = per_root * z[max(j, 1)]
            if j == 0:
                stock, bond = amounts_at_floor(market, box, g_S, g_P, sigma_p)
            else:
                stock, bond = best_amounts(market, box, g_S, g_P, sigma_p)
            e_S, e_P = stock * market.sigma_s, bond * sigma_p
            v = e_S * (e_S + 2 * market.rho * e_P) + e_P * e_P
            v += beta * (beta - 2 * (e_S * market.rho_sl + e_P * market.rho_lr))
            e_r = market.rho * e_S + e_P - market.rho_lr * beta

            income = (y - level) * x + e_S * s_S + e_P * s_P - market.alpha
            pull = rates.kappa * (rates.theta - y)
            if j == top:
                income += 0.5 * (volatility * b) ** 2 * x
                pull = min(pull, 0.0)
            total = income * W_x - 0.5 * v * risk + e_r * volatility * cross - claims[i, j]
            total += pull * slope + 0.5 * (
                rates.sigma**2 * y_bend[i, j] - (volatility * slope) ** 2
            )

            tilt, held_tilt = -volatility * slope - e_r * W_x, -e_r * W_x
            allowed = most_tilt + max(held_tilt, -s_P, 0.0)
            if j == top:
                allowed = min(allowed, -pull / volatility)
            excess = max(tilt - allowed, 0.0)
            total += 0.5 * excess * excess

            along_y = pull + volatility * (tilt - excess)
            along_xi = income - v * W_x - e_r * (volatility * slope + excess) - claims_outflow[i, j]
            along_xi *= discount
            total += along_xi * ((xi_up[i, j] if along_xi > 0 else xi_down[i, j]) - W_xi[i, j])
            total += along_y * ((y_up[i, j] if along_y > 0 else y_down[i, j]) - slope)

            change[i, j], xi_drift[i, j], y_drift[i, j] = total, along_xi, along_y
            xi_diffusion[i, j] = 0.5 * (v + claims_variance[i, j]) * discount * discount
    return change, xi_drift, xi_diffusion, y_drift
