"""The method `published`: the two equations that close the article's appendix, as printed.

    0 = A_t + rA − κ(θ−r)A_r − ½σ² r A_rr + σ² r A_r² − ½mᵀΣ⁻¹m − ½A²β²
    0 = F_t − κ(θ−r)F_r − ½σ² r F_rr + ½σ² r F_r² − ½mᵀΣ⁻¹m + αA − ½A²β² + λA/(ξ − A)

The article's (G_i − G_{i+1})/Δt stands for G_t, which reverses time and is the only reason that
they can be marched. They do not solve the control problem; the method exists to show a validator
what the printed text computes. `scheme` marches them, at order 1.
"""

from solver_core.compiled import Array, kernel_with
from solver_core.methods.article.amounts import Pair, exposures, sharpe_ratios
from solver_core.model.rates import RateModel


@kernel_with(fastmath={"contract"})
def linearise(
    market: Pair,
    rates: RateModel,
    z: Array,
    values: Array,
    slopes: Array,
    drift: Array,
    diffusion: Array,
    growth: Array,
    source: Array,
) -> None:
    """As `projected.linearise`, with every sign turned by the reversed time difference."""
    for j in range(z.size):
        r, A = z[j] ** 2, values[0, j]
        variance, pull = rates.sigma**2 * r, rates.kappa * (rates.theta - r)
        s_S, s_P = sharpe_ratios(market, rates, r, z[j])
        stock, bond = exposures(market, s_S, s_P)
        shared = 0.5 * (stock * s_S + bond * s_P) + 0.5 * (A * market.beta) ** 2
        drift[0, j] = pull - variance * slopes[0, j]
        drift[1, j] = pull - 0.5 * variance * slopes[1, j]
        diffusion[j] = 0.5 * variance
        growth[j] = -r
        source[0, j] = shared
        source[1, j] = shared - market.alpha * A
