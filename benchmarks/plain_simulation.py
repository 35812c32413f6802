"""The article's simulation in plain NumPy: the yardstick, and a check on the kernels.

It is vectorised over the paths and takes Euler steps. It covers the article's model: a bond with
a fixed maturity, a plain CIR rate, exponential claims and an uncorrelated liability. Claims fall
at the end of their step, so it does a little less work than the tuned path.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from solver_core import solve
from solver_core.compiled import Array
from solver_core.model.claim_sizes import ExponentialClaims
from solver_core.simulation import SimulationRequest

STRATEGIES = ("cash", "constant", "myopic", "projected")
_CELLS = 64
_FAN_TIMES = 20


class Shocks(NamedTuple):
    """One step's random numbers, for each path."""

    normals: Array
    """Three independent rows: for the rate, the stock and the liability."""
    claims: Array
    """The total of the step's claims."""
    exponentials: Array
    """They decide whether the surplus dips below zero within the step."""


class Paths(NamedTuple):
    """Arrays over [strategy, path]."""

    terminal: Array
    ruined: Array
    log_disutility: Array
    """Given the market path; infinite where utility is minus infinity."""
    history: Array
    """The surplus at a few times, which come first."""


def _claim_rate(request: SimulationRequest) -> float:
    law = request.model.liabilities.claim_size
    if not isinstance(law, ExponentialClaims):
        raise ValueError("The plain simulation needs exponential claims.")
    return law.rate


def random_shocks(request: SimulationRequest) -> Iterator[Shocks]:
    model, paths, steps = request.model, request.simulation.paths, request.step_count()
    rng = np.random.default_rng(request.simulation.seed)
    for _ in range(steps):
        count = rng.poisson(model.liabilities.claim_intensity * model.horizon / steps * paths)
        sizes = rng.exponential(1 / _claim_rate(request), count)
        claims = np.bincount(rng.integers(paths, size=count), sizes, paths).astype(float)
        yield Shocks(rng.standard_normal((3, paths)), claims, rng.standard_exponential(paths))


def run(request: SimulationRequest, shocks: Iterable[Shocks]) -> Paths:
    model, paths, steps = request.model, request.simulation.paths, request.step_count()
    rate, liabilities, sigma_s = model.short_rate, model.liabilities, model.stock.volatility
    gamma, beta, rho = model.risk_aversion, liabilities.volatility, model.correlations.stock_rate
    dt, solution = model.horizon / steps, solve(request)
    times = dt * np.arange(steps)

    k = rate.mean_reversion + rate.market_price_of_risk
    h = np.sqrt(k**2 + 2 * rate.volatility**2)
    e = -np.expm1(-h * ((model.bond.life_at_start if model.bond else 0) - times))
    sigma_p_per_root = -rate.volatility * 2 * e / (2 * h + (k - h) * e)

    roots = np.linspace(0, np.sqrt(solution.y_max), _CELLS + 1).clip(1e-8)
    found = solution.points(times[:, None], roots**2)
    stock_tables = [found[name]["stock"] * sigma_s for name in STRATEGIES[2:]]
    bond_tables = [found[n]["bond"] * np.outer(sigma_p_per_root, roots) for n in STRATEGIES[2:]]
    opening = solution.point_fields(0, rate.initial)["myopic"]

    y, x = np.full(paths, rate.initial), np.full((4, paths), model.initial_surplus)
    ruined, setback = np.zeros((4, paths), bool), np.zeros(paths)
    growth, history = np.ones((steps + 1, paths)), []
    for n, (normals, claims, exponentials) in enumerate(shocks):
        r = np.maximum(y, 0)
        root, (dW_r, dZ, dW_L) = np.sqrt(r), np.sqrt(dt) * normals
        stock_gain = (model.stock.expected_return - r) * (dt / sigma_s)
        stock_gain += rho * dW_r + np.sqrt(1 - rho**2) * dZ
        bond_gain = rate.market_price_of_risk * dt / rate.volatility * root + dW_r
        interest, charges = 1 + r * dt, beta * dW_L + claims
        outgo = liabilities.net_outflow * dt + charges

        position = np.minimum(root * (_CELLS / roots[-1]), _CELLS - 1e-12)
        cell = position.astype(int)
        fraction = position - cell
        stocks = [0.0, opening["stock"] * sigma_s]
        bonds = [0.0, opening["bond"] * sigma_p_per_root[n] * root]
        for held, tables in ((stocks, stock_tables), (bonds, bond_tables)):
            held += [table[n][cell] + fraction * np.diff(table[n])[cell] for table in tables]

        for s, (stock, bond) in enumerate(zip(stocks, bonds, strict=True)):
            after, variance = interest * x[s] - outgo, beta**2
            if s > 0:
                after += stock * stock_gain + bond * bond_gain
                variance += stock * stock + bond * (2 * rho * stock + bond)
            ruined[s] |= (after < 0) | (x[s] * (after + claims) < dt / 2 * variance * exponentials)
            x[s] = after
        setback = interest * setback + charges
        growth[n + 1] = growth[n] * interest
        y = y + rate.mean_reversion * dt * (rate.long_run_mean - r) + rate.volatility * root * dW_r
        if (n + 1) % max(steps // _FAN_TIMES, 1) == 0:
            history.append(x.copy())

    exponent, xi = np.zeros(paths), _claim_rate(request)
    for so_far in growth[1:]:
        a = gamma * growth[-1] / so_far
        cost = np.where(a < xi, liabilities.claim_intensity * a / (xi - a), np.inf)
        exponent += (cost + (beta * a) ** 2 / 2) * dt
    return Paths(x, ruined, exponent - gamma * (x + setback), np.array(history))


def statistics(request: SimulationRequest) -> dict[str, Array]:
    """The tuned path's main statistics, each an array over `STRATEGIES`."""
    paths, settings = run(request, random_shocks(request)), request.simulation
    losses = request.model.initial_surplus - paths.terminal
    at_risk = np.quantile(losses, settings.risk_levels, axis=1)
    disutility = np.exp(paths.log_disutility).mean(axis=1)
    return {
        "mean": paths.terminal.mean(axis=1),
        "std": paths.terminal.std(axis=1, ddof=1),
        "probability_negative": (paths.terminal < 0).mean(axis=1),
        "ruin_probability": paths.ruined.mean(axis=1),
        "certainty_equivalent": -np.log(disutility) / request.model.risk_aversion,
        "value_at_risk": at_risk,
        "tail_value_at_risk": np.array(
            [losses.mean(axis=1, where=losses >= var[:, None]) for var in at_risk]
        ),
        "fan": np.quantile(paths.history, settings.quantile_levels, axis=2),
    }
