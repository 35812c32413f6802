"""The method `projected`: the article's projection, with its algebra redone.

The article's generator leaves out the bond's covariance with the rate and the liability's
correlations. With u the best amounts at x = 0, w = ρ_Sr σ_S σ√y u_S and q = A F_y − A_y, the HJB
residual's linear and constant terms in x vanish when

    0 = A_t + rA + κ(θ−y)A_y + ½σ² y A_yy − σ² y A_y F_y − w A A_y
    0 = F_t + κ(θ−y)F_y + ½σ² y (F_yy − F_y²) + A(u·m − α) − ½A²(uᵀΣu + β²) − w q − J(A)

`scheme` marches them, at order 1.
"""

from solver_core.compiled import Array, kernel_with
from solver_core.methods.article.amounts import Pair, exposures, sharpe_ratios
from solver_core.model.rates import RateModel


@kernel_with(fastmath={"contract"})
def linearise(
    market: Pair,
    rates: RateModel,
    shift: float,
    z: Array,
    values: Array,
    slopes: Array,
    drift: Array,
    diffusion: Array,
    growth: Array,
    source: Array,
) -> None:
    """Write 0 = G_t + drift G_y + diffusion G_yy + growth G + source about the current iterate.

    Row 0 of each two-row array is for G = A and row 1 for G = F. J is left to the caller.
    """
    dy, diffusion_at_mean = z[1] ** 2, 0.5 * rates.sigma**2 * rates.theta
    for j in range(z.size):
        y, A, A_y, F_y = z[j] ** 2, values[0, j], slopes[0, j], slopes[1, j]
        variance, covariance = rates.sigma**2 * y, market.rho * rates.sigma * z[j]
        s_S, s_P = sharpe_ratios(market, rates, y + shift, z[j])
        hedged_sharpe = s_S - covariance * (F_y - A_y / A)
        # A times the exposures, so the first is wA / covariance.
        stock, bond = exposures(market, hedged_sharpe, s_P)
        moved = rates.kappa * (rates.theta - y) - variance * F_y - covariance * stock
        drift[0, j] = drift[1, j] = moved
        # Where the drift dominates, central differences carry the edges' errors inward as a
        # sawtooth; diffusion of |drift| dy / 2 makes them one-sided. Near zero the drift always
        # dominates for a node or two, harmlessly, so there the test is the diffusion at θ.
        one_sided = 0.5 * dy * moved
        diffusion[j] = max(0.5 * variance, -one_sided, one_sided - diffusion_at_mean)
        growth[j] = y + shift
        source[0, j] = 0.0
        source[1, j] = (
            0.5 * (stock * hedged_sharpe + bond * s_P)
            - A * (market.alpha + 0.5 * A * market.beta**2)
            + (0.5 * variance * F_y + covariance * stock) * F_y
        )
