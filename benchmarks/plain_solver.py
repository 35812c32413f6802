"""The article's scheme in plain NumPy and SciPy: the yardstick, and a check on the kernels."""

import numpy as np
from scipy.linalg import solve_banded

from solver_core import Model, SolveRequest
from solver_core.compiled import Array
from solver_core.model.claim_sizes import ExponentialClaims


def _slope(values: Array, dr: float) -> Array:
    slope = np.zeros_like(values)
    slope[0] = (values[1] - values[0]) / dr
    slope[1:-1] = (values[2:] - values[:-2]) / (2 * dr)
    return slope


def _implicit_step(
    drift: Array, diffusion: Array, growth: Array | float, rhs: Array, dt: float, dr: float
) -> Array:
    flow, spread = dt * drift / (2 * dr), dt * diffusion / dr**2
    bands = np.zeros((3, rhs.size))
    bands[0, 1:] = -(spread + flow)[:-1]
    bands[1] = 1 + 2 * spread - dt * growth
    bands[2, :-1] = (flow - spread)[1:]
    bands[0, 1] = -2 * flow[0]
    bands[1, 0] += 2 * flow[0]
    bands[1, -1], bands[2, -2], rhs[-1] = 1.0, -1.0, 0.0
    return np.asarray(solve_banded((1, 1), bands, rhs, check_finite=False))


def article_scheme(request: SolveRequest) -> tuple[Array, Array, Array]:
    """The rates, and A and F at time 0, by the method `projected` on the request's grid.

    It covers the article's model: a bond, a plain CIR rate and exponential claims.
    """
    model, numerics = request.model, request.numerics
    assert isinstance(model, Model)
    rate, liabilities, law = model.short_rate, model.liabilities, model.liabilities.claim_size
    if not (numerics.time_steps and numerics.rate_steps and isinstance(law, ExponentialClaims)):
        raise ValueError("The plain scheme needs exponential claims and a given grid.")
    r = np.linspace(0, numerics.r_max or 0.2, numerics.rate_steps + 1)
    dt, dr, rho = model.horizon / numerics.time_steps, r[1], model.correlations.stock_rate
    variance, covariance = rate.volatility**2 * r, rho * rate.volatility * np.sqrt(r)
    pull = rate.mean_reversion * (rate.long_run_mean - r)
    stock_sharpe = (model.stock.expected_return - r) / model.stock.volatility
    bond_sharpe = rate.market_price_of_risk * np.sqrt(r) / rate.volatility

    A, F = np.full(r.size, model.risk_aversion), np.zeros(r.size)
    for _ in range(numerics.time_steps):
        A_later, F_later = A, F
        for _ in range(numerics.max_iterations):
            F_r = _slope(F, dr)
            q = A * F_r - _slope(A, dr)
            hedged = stock_sharpe - covariance * q / A
            stock = (hedged - rho * bond_sharpe) / ((1 - rho**2) * A)
            bond = (bond_sharpe - rho * hedged) / ((1 - rho**2) * A)
            w = stock * covariance
            risk = stock**2 + 2 * rho * stock * bond + bond**2 + liabilities.volatility**2
            source = (
                A * (stock * stock_sharpe + bond * bond_sharpe - liabilities.net_outflow)
                - 0.5 * A**2 * risk
                - w * q
                - liabilities.claim_intensity * A / (law.rate - A)
            )
            A_drift, F_drift = pull - variance * F_r - w * A, pull - 0.5 * variance * F_r
            A_new = _implicit_step(A_drift, variance / 2, r, A_later.copy(), dt, dr)
            F_new = _implicit_step(F_drift, variance / 2, 0.0, F_later + dt * source, dt, dr)
            change = np.max(np.abs(A_new - A) + np.abs(F_new - F))
            A, F = A_new, F_new
            if change < numerics.tolerance:
                break
    return r, A, F
