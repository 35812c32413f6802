"""The myopic portfolio of a stock and a bond within limits in money, in closed form.

`constrained` sets its range of surplus from this forecast, and that range is part of a solution's
id. The general programme agrees only to rounding, so the article's form keeps this arithmetic.
"""

import numpy as np

from solver_core.compiled import Array
from solver_core.methods.article.amounts import pair_of
from solver_core.model.cir import bond_coefficients
from solver_core.model.parameters import Limits, Model
from solver_core.model.rates import RateModel


def myopic_business(
    model: Model, rates: RateModel, times: Array, y: Array, r: Array, A: Array
) -> tuple[Array, Array]:
    """At each time, the income and the variance of the surplus."""
    pair, limits, root = pair_of(model), model.limits or Limits(), np.sqrt(np.maximum(y, 1e-12))
    rho, sigma_s, beta = pair.rho, pair.sigma_s, pair.beta
    s_S, s_P = (pair.mu - r) * (1 / sigma_s), root * (rates.phi / rates.sigma)
    g_S, g_P = 1 / A * s_S + beta * pair.rho_sl, 1 / A * s_P + beta * pair.rho_lr
    stock_range, e_P = (limits.stock.lower, limits.stock.upper), np.zeros(times.size)
    if model.bond:
        life = pair.bond_life - pair.bond_ageing * times
        B = bond_coefficients(life, rates.kappa + rates.phi, rates.sigma)[0]
        sigma_p = -B * rates.sigma * root
        stock = np.clip((g_S - rho * g_P) * (1 / (sigma_s * (1 - rho * rho))), *stock_range)
        bond = (g_P - rho * sigma_s * stock) / sigma_p
        e_P = np.clip(bond, limits.bond.lower, limits.bond.upper) * sigma_p
    e_S = np.clip((g_S - rho * e_P) * (1 / sigma_s), *stock_range) * sigma_s
    variance = e_S * (e_S + 2 * rho * e_P) + e_P * e_P + beta * beta
    return e_S * s_S + e_P * s_P - pair.alpha, variance
