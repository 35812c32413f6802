"""The HJB equation for W = −log(−V) on one time level:

    −W_t = κ(θ − y) W_y + ½σ² y (W_yy − W_y²) − λ E[exp(W(x) − W(x − Y)) − 1]
           + max over allowed u { (r x + e·s − α) W_x + ½ v (W_xx − W_x²) + w (W_xy − W_x W_y) }

v is the variance of the surplus and w its covariance with the rate. Derivatives are centred, and
then each first derivative is moved to the stencil that is upwind for its drift in the
linearised equation. That damps oscillation where the drift dominates.

The value weighs paths by marginal utility. That change of measure adds σ √y · tilt to the rate's
drift, where tilt = −σ √y W_y − e_r W_x and e_r is the surplus's covariance with W^r. For an
unhedged deficit the tilt feeds on itself and carries the rate to the top of any grid. So the part
of it that neither the holdings nor the bond's premium explain is held to `max_tilt`, and at the top
rate the drift may not point out of the grid. There W_yy is a hedged insurer's, as in `exact`.
"""

import numpy as np

from solver_core.compiled import Array, kernel_with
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
from solver_core.methods.constrained.portfolio import Curvature, Limits, best_on_level, risk_weight
from solver_core.methods.stencils import apply_stencil
from solver_core.model.cir import duration
from solver_core.model.market import Market
from solver_core.model.rates import RateModel


@kernel_with(fastmath={"contract"})
def _weights(
    mesh: Mesh, curvature: Curvature, discount: float, W: Array
) -> tuple[tuple[Array, Array, Array, Array], Array, Array]:
    """W_ξ, W_y, W_x² − W_xx and W_xy − W_x W_y; then `portfolio`'s tolerance and hedge."""
    W_xi, risks, W_y, crosses = centred_derivatives(mesh, W)
    tolerance, hedge = np.empty(W.shape), np.empty(W.shape)
    for i in range(W.shape[0]):
        for j in range(W.shape[1]):
            W_x, W_xx = W_xi[i, j] * discount, risks[i, j] * discount * discount
            risk = risk_weight(curvature, W_x, W_xx)
            # The holdings need a positive weight, but their value takes the true one.
            risks[i, j] = risk if curvature.is_concave else W_x * W_x - W_xx
            crosses[i, j] = crosses[i, j] * discount - W_x * W_y[i, j]
            tolerance[i, j], hedge[i, j] = W_x / risk, crosses[i, j] / risk
    return (W_xi, W_y, risks, crosses), tolerance, hedge


@kernel_with(fastmath={"contract"})
def _assemble(
    business: tuple[float, float, float],
    rates: RateModel,
    mesh: Mesh,
    growth: float,
    max_tilt: float,
    W: Array,
    derivatives: tuple[Array, Array, Array, Array],
    best: Array,
    jumps: tuple[Array, Array, Array],
) -> tuple[Array, Array, Array, Array]:
    (xi, z, in_surplus, in_rate), (horizon, time_left, alpha) = mesh, business
    (W_xi, W_y, risks, crosses), (claims, claims_outflow, claims_variance) = derivatives, jumps
    discount, top, level = 1 / growth, z.size - 1, average_level(rates, horizon)
    b = duration(time_left, rates.kappa + rates.phi, rates.sigma)
    xi_up, xi_down = surplus_slope(in_surplus[UP], xi, W), surplus_slope(in_surplus[DOWN], xi, W)
    y_up, y_down = apply_stencil(in_rate[UP], W), apply_stencil(in_rate[DOWN], W)
    y_bend = apply_stencil(in_rate[BEND], W)

    change, xi_drift = np.empty(W.shape), np.empty(W.shape)
    xi_diffusion, y_drift = np.empty(W.shape), np.empty(W.shape)
    for i in range(xi.size):
        x = growth * xi[i]
        for j in range(z.size):
            y, volatility, slope = z[j] * z[j], rates.sigma * z[j], W_y[i, j]
            W_x, risk = W_xi[i, j] * discount, risks[i, j]
            cross, s_P = crosses[i, j], z[j] * (rates.phi / rates.sigma)
            v, e_r = best[1, i, j], best[2, i, j]
            income = (y - level) * x + best[0, i, j] - alpha
            pull = rates.kappa * (rates.theta - y)
            if j == top:
                income += 0.5 * (volatility * b) ** 2 * x
                pull = min(pull, 0.0)
            total = income * W_x - 0.5 * v * risk + e_r * volatility * cross - claims[i, j]
            total += pull * slope + 0.5 * (
                rates.sigma**2 * y_bend[i, j] - (volatility * slope) ** 2
            )

            tilt, held_tilt = -volatility * slope - e_r * W_x, -e_r * W_x
            allowed = max_tilt + max(held_tilt, -s_P, 0.0)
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


def hjb_terms(
    market: Market,
    rates: RateModel,
    limits: Limits,
    jumps: Jumps,
    mesh: Mesh,
    t: float,
    shift: float,
    ceiling: float,
    max_tilt: float,
    W: Array,
) -> tuple[Array, Array, Array, Array]:
    """−W_t, then the linearised equation's drift and diffusion in ξ and its drift in y.

    A kernel that called these four would compile each of them all over again.
    """
    growth = growth_at(rates, market.horizon, t)
    derivatives, *weights = _weights(mesh, limits.curvature, 1 / growth, W)
    best = best_on_level(market, rates, limits, t, shift, growth * mesh.xi, mesh.z, *weights)
    claims = claim_terms(jumps, mesh.xi, growth, ceiling, W, derivatives[0])
    business = market.horizon, market.horizon - t, market.alpha
    return _assemble(business, rates, mesh, growth, max_tilt, W, derivatives, best, claims)
