"""Simulations in plain NumPy: the yardsticks, and checks on the kernels.

Both are vectorised over the paths and take Euler steps. Claims fall at the end of their step, so
they do a little less work than the tuned path. `run` covers the article's model: a bond with a
fixed maturity, a plain CIR rate, exponential claims and an uncorrelated liability. `run_sheet`
covers a balance sheet like the general insurer's, and steps assets and reserves separately.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver_core import Model, solve
from solver_core.compiled import Array
from solver_core.model.balance_sheet import BalanceSheet
from solver_core.model.claim_sizes import ExponentialClaims
from solver_core.model.parameters import ShortRate
from solver_core.model.reinsurance import ExcessOfLoss
from solver_core.simulation import SimulationRequest
from solver_core.solution import Solution

_CELLS = 64
_FAN_TIMES = 20
_POLICY_TIMES = 40
_MANY_CLAIMS = 10_000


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


def _article(request: SimulationRequest) -> tuple[Model, float]:
    """The model, and its claims' rate."""
    model = request.model
    if not (
        isinstance(model, Model) and isinstance(model.liabilities.claim_size, ExponentialClaims)
    ):
        raise ValueError("This simulation needs the article's form, with exponential claims.")
    return model, model.liabilities.claim_size.rate


def zero_bond(rate: ShortRate, life: Array) -> tuple[Array, Array]:
    """log a and b of the price a exp(−b r)."""
    k, variance = rate.mean_reversion + rate.market_price_of_risk, rate.volatility**2
    h = np.sqrt(k**2 + 2 * variance)
    e = -np.expm1(-h * life)
    d, pull = 2 * h + (k - h) * e, rate.mean_reversion * rate.long_run_mean
    return 2 * pull / variance * (np.log(2 * h / d) + (k - h) * life / 2), 2 * e / d


def _cells(values: Array, nodes: Array) -> tuple[NDArray[np.intp], Array]:
    """Each value's cell among evenly spaced nodes, and how far across it lies."""
    position = ((values - nodes[0]) * (_CELLS / (nodes[-1] - nodes[0]))).clip(0, _CELLS - 1e-12)
    cell = position.astype(int)
    return cell, position - cell


def random_shocks(request: SimulationRequest) -> Iterator[Shocks]:
    (model, xi), paths, steps = _article(request), request.simulation.paths, request.step_count()
    rng = np.random.default_rng(request.simulation.seed)
    for _ in range(steps):
        count = rng.poisson(model.liabilities.claim_intensity * model.horizon / steps * paths)
        sizes = rng.exponential(1 / xi, count)
        claims = np.bincount(rng.integers(paths, size=count), sizes, paths).astype(float)
        yield Shocks(rng.standard_normal((3, paths)), claims, rng.standard_exponential(paths))


def run(request: SimulationRequest, shocks: Iterable[Shocks]) -> Paths:
    """`optimal` runs alone, because it alone keeps its surplus in the horizon's bond."""
    (model, xi), paths, steps = _article(request), request.simulation.paths, request.step_count()
    rate, liabilities, sigma_s = model.short_rate, model.liabilities, model.stock.volatility
    gamma, beta, rho = model.risk_aversion, liabilities.volatility, model.correlations.stock_rate
    dt, solution, names = model.horizon / steps, solve(request), request.strategy_names()
    times, is_hedged = dt * np.arange(steps), names == ["optimal"]
    life = model.bond.life_at_start if model.bond else 0
    sigma_p_per_root = -rate.volatility * zero_bond(rate, life - times)[1]
    hedge_per_root = -rate.volatility * zero_bond(rate, model.horizon - times)[1]

    roots = np.linspace(0, np.sqrt(solution.y_max), _CELLS + 1).clip(1e-8)
    found = solution.points(times[:, None], roots**2)
    tables = {
        name: (part["stock"] * sigma_s, part["bond"] * np.outer(sigma_p_per_root, roots))
        for name in names
        if (part := found.get(name))
    }
    opening = solution.point_fields(0, rate.initial)["myopic"]

    y, x = np.full(paths, rate.initial), np.full((len(names), paths), model.initial_surplus)
    ruined, charged = np.zeros(x.shape, bool), np.zeros(paths)
    growth, history = np.ones((steps + 1, paths)), []
    for n, (normals, claims, exponentials) in enumerate(shocks):
        r = np.maximum(y, 0)
        root, (dW_r, dZ, dW_L) = np.sqrt(r), np.sqrt(dt) * normals
        stock_gain = (model.stock.expected_return - r) * (dt / sigma_s)
        stock_gain += rho * dW_r + np.sqrt(1 - rho**2) * dZ
        bond_gain = rate.market_price_of_risk * dt / rate.volatility * root + dW_r
        interest, charges = 1 + r * dt, beta * dW_L + claims
        if is_hedged:
            interest += hedge_per_root[n] * root * bond_gain
        outgo, (cell, fraction) = liabilities.net_outflow * dt + charges, _cells(root, roots)

        for s, name in enumerate(names):
            after, variance = interest * x[s] - outgo, beta**2
            if name == "constant":
                stock = opening["stock"] * sigma_s
                bond = opening["bond"] * sigma_p_per_root[n] * root
            elif name in tables:
                stock, bond = (t[n][cell] + fraction * np.diff(t[n])[cell] for t in tables[name])
            if name != "cash":
                after += stock * stock_gain + bond * bond_gain
                variance += stock * stock + bond * (2 * rho * stock + bond)
            ruined[s] |= (after < 0) | (x[s] * (after + claims) < dt / 2 * variance * exponentials)
            x[s] = after
        charged = interest * charged + charges
        growth[n + 1] = growth[n] * interest
        y = y + rate.mean_reversion * dt * (rate.long_run_mean - r) + rate.volatility * root * dW_r
        if (n + 1) % max(steps // _FAN_TIMES, 1) == 0:
            history.append(x.copy())

    exponent = np.zeros(paths)
    for so_far in growth[1:]:
        a = gamma * growth[-1] / so_far
        cost = np.where(a < xi, liabilities.claim_intensity * a / (xi - a), np.inf)
        exponent += (cost + (beta * a) ** 2 / 2) * dt
    return Paths(x, ruined, exponent - gamma * (x + charged), np.array(history))


def _kept_claims(sheet: BalanceSheet, rng: np.random.Generator, dt: float, paths: int) -> Array:
    """Very many exponential claims are one gamma draw. The others have an excess-of-loss treaty."""
    total = np.zeros(paths)
    for line in sheet.lines:
        law, treaty, expected = line.claim_size, line.reinsurance, line.claim_intensity * dt
        if isinstance(law, ExponentialClaims) and line.claim_intensity > _MANY_CLAIMS:
            total += rng.gamma(expected / 2, 2 / law.rate, paths)
        elif law and isinstance(treaty, ExcessOfLoss) and treaty.retention != "optimal":
            count = rng.poisson(expected * paths)
            sizes = np.minimum(law.size_exceeded_with(1 - rng.random(count)), treaty.retention)
            total += np.bincount(rng.integers(paths, size=count), sizes, paths)
        else:
            raise ValueError(f"This simulation cannot draw the claims of {line.name}.")
    return total


def run_sheet(request: SimulationRequest, solution: Solution) -> Paths:
    """`current` and `optimal`, for rolled bonds, premiums over the rate and renewed reserves."""
    sheet, paths, steps = request.model, request.simulation.paths, request.step_count()
    if not isinstance(sheet, BalanceSheet) or not sheet.correlations or not sheet.current:
        raise ValueError("This simulation needs a sheet with correlations and current holdings.")
    rate, dt = sheet.short_rate, sheet.horizon / steps
    names, count = [asset.name for asset in sheet.assets], len(sheet.assets)
    sigma, premium, life = np.array(
        [(a.volatility, a.risk_premium, a.life) for a in sheet.assets]
    ).T
    B, correlation = zero_bond(rate, life)[1], sheet.correlations.among(sheet.noise_names)
    cholesky, rng = np.linalg.cholesky(correlation), np.random.default_rng(request.simulation.seed)
    outflow = sum(line.outflow_rate - line.premium_rate for line in sheet.lines)
    for kept in solution.problem.claims.lines.values():
        outflow += kept.ceded_premium(*kept.terms(np.ones(1)))[0]

    # Each line's reserves, and how their value moves with time, on monthly payments.
    roots = np.linspace(0, np.sqrt(solution.y_max), _CELLS + 1).clip(1e-8)
    patterns = [line.reserves.payments if line.reserves else [0.0] for line in sheet.lines]
    values, paid_in = np.empty((len(patterns), roots.size)), np.zeros(roots.size)
    for k, payments in enumerate(patterns):
        terms, amounts = (np.arange(12 * len(payments)) + 0.5) / 12, np.repeat(payments, 12) / 12
        (log_a, b), (log_older, b_older) = zero_bond(rate, terms), zero_bond(rate, terms - dt)
        values[k] = amounts @ np.exp(log_a[:, None] - np.outer(b, roots**2))
        paid_in += values[k] - amounts @ np.exp(log_older[:, None] - np.outer(b_older, roots**2))
    own, relative = np.array(
        [(k.volatility, k.reserves.volatility if k.reserves else 0) for k in sheet.lines]
    ).T[..., None]

    surpluses = sheet.initial_surplus * np.linspace(-0.5, 3.5, _CELLS + 1)
    times = sheet.horizon * (np.arange(_POLICY_TIMES) + 0.5) / _POLICY_TIMES
    found = solution.points(times[:, None, None], roots[:, None] ** 2, surpluses)["optimal"]
    policy = np.array([found["holdings"][name] for name in names]).swapaxes(0, 1)
    policy = policy.reshape(_POLICY_TIMES, count, -1)

    def read(table: Array, root: Array) -> Array:
        cell, fraction = _cells(root, roots)
        return np.asarray(table[..., cell] + fraction * np.diff(table)[..., cell])

    y, x = np.full(paths, rate.initial), np.full((2, paths), sheet.initial_surplus)
    reserves, ruined, history = read(values, np.sqrt(y)), np.zeros(x.shape, bool), []
    assets = x + reserves.sum(axis=0)
    shares = np.array([sheet.current.get(name, 0.0) for name in names]) / assets[0, 0]
    for n in range(steps):
        r = np.maximum(y, 0)
        root, dW = np.sqrt(r), cholesky @ rng.standard_normal((len(cholesky), paths)) * np.sqrt(dt)
        dy = rate.volatility * root * dW[count]
        excess = (premium * dt)[:, None] + sigma[:, None] * dW[:count]
        excess -= np.outer(B, rate.market_price_of_risk * dt * r + dy)
        noise = np.sum(np.sqrt(own**2 + (relative * reserves) ** 2) * dW[count + 1 :], axis=0)
        y = y + rate.mean_reversion * dt * (rate.long_run_mean - r) + dy
        new_root = np.sqrt(np.maximum(y, 0))
        flow = read(paid_in, new_root) - outflow * dt - noise - _kept_claims(sheet, rng, dt, paths)

        (row, up), (column, across) = _cells(root, roots), _cells(x[1], surpluses)
        table, corner = policy[n * _POLICY_TIMES // steps], row * (_CELLS + 1) + column
        low, high = (
            table[:, c] + across * (table[:, c + 1] - table[:, c])
            for c in (corner, corner + _CELLS + 1)
        )
        for s, held in enumerate((np.outer(shares, assets[0].clip(0)), low + up * (high - low))):
            assets[s] += assets[s] * r * dt + np.sum(held * excess, axis=0) + flow
        reserves = read(values, new_root)
        x = assets - reserves.sum(axis=0)
        ruined |= x < 0
        if (n + 1) % max(steps // _FAN_TIMES, 1) == 0:
            history.append(x)
    return Paths(x, ruined, -sheet.risk_aversion * x, np.array(history))


def statistics(request: SimulationRequest, solution: Solution | None = None) -> dict[str, Array]:
    """The tuned path's main statistics, each an array over the request's strategies."""
    settings = request.simulation
    if isinstance(request.model, Model):
        paths = run(request, random_shocks(request))
    else:
        paths = run_sheet(request, solution or solve(request))
    losses, gamma = request.model.initial_surplus - paths.terminal, request.model.risk_aversion
    at_risk = np.quantile(losses, settings.risk_levels, axis=1)
    disutility = np.exp(paths.log_disutility)
    mean, spread = disutility.mean(axis=1), disutility.std(axis=1, ddof=1)
    return {
        "mean": paths.terminal.mean(axis=1),
        "std": paths.terminal.std(axis=1, ddof=1),
        "probability_negative": (paths.terminal < 0).mean(axis=1),
        "ruin_probability": paths.ruined.mean(axis=1),
        "certainty_equivalent": -np.log(mean) / gamma,
        "standard_error": spread / mean / gamma / np.sqrt(settings.paths),
        "value_at_risk": at_risk,
        "tail_value_at_risk": np.array(
            [losses.mean(axis=1, where=losses >= var[:, None]) for var in at_risk]
        ),
        "fan": np.quantile(paths.history, settings.quantile_levels, axis=2),
    }
