"""A balance sheet solved the plain way, with a general-purpose optimiser at each node.

It reads a validated model and shares no numerics with the solver, bar the claim laws' quantiles
and the capital formula's unit charges. It takes a constant shift, and limits that never give way.
"""

import math
from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

import clarabel
import numpy as np
from scipy import interpolate, optimize, sparse

from solver_core import BalanceSheet
from solver_core.capital.charges import outer_terms, unit_charges
from solver_core.capital.formula import Formula, formula_of
from solver_core.compiled import Array
from solver_core.model.claims import KeptClaims
from solver_core.model.mandate import Mandate
from solver_core.model.problem import Problem

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


class Cones(NamedTuple):
    """Maximise gain·v − ½ vᵀ risk v, with `limits` − `rows` v in the cones.

    v starts with the holdings. The rows are linear rules, then second-order cones of those sizes.
    """

    risk: Array
    gain: Array
    rows: Array
    limits: Array
    sizes: tuple[int, ...] = ()


def clarabel_for(problem: Cones, tolerance: float = 1e-8) -> Any:
    settings = clarabel.DefaultSettings()
    settings.verbose = settings.presolve_enable = False
    settings.tol_gap_abs = settings.tol_gap_rel = settings.tol_feas = tolerance
    cones = [clarabel.NonnegativeConeT(len(problem.rows) - sum(problem.sizes))]
    cones += [clarabel.SecondOrderConeT(size) for size in problem.sizes]
    risk, rows = sparse.csc_matrix(np.triu(problem.risk)), sparse.csc_matrix(problem.rows)
    return clarabel.DefaultSolver(risk, -problem.gain, rows, problem.limits, cones, settings)


def by_slsqp(problem: Cones, start: Array) -> Array:
    """For linear rules only."""
    risk, gain, rows, limits, _ = problem
    rules = {"type": "ineq", "fun": lambda u: limits - rows @ u, "jac": lambda u: -rows}
    found = optimize.minimize(
        lambda u: (u @ risk @ u / 2 - gain @ u, risk @ u - gain),
        start,
        jac=True,
        method="SLSQP",
        constraints=rules,
        options={"ftol": 1e-13, "maxiter": 500},
    )
    return np.asarray(found.x)


class State:
    """The sheet at time t and level y, with money in units of 1/γ."""

    def __init__(self, sheet: BalanceSheet, t: float, y: float) -> None:
        self.sheet, self.t, self.y, self.unit = sheet, t, y, 1 / sheet.risk_aversion
        rate, count = sheet.short_rate, len(sheet.assets)
        self.r, self.volatility = y + rate.shift, rate.volatility * math.sqrt(y)
        lives = np.array([a.maturity - t if a.maturity else a.tenor or 0.0 for a in sheet.assets])
        B, phi = self._bond(lives)[1], rate.market_price_of_risk
        premiums = [
            a.risk_premium if a.expected_return is None else a.expected_return - self.r
            for a in sheet.assets
        ]
        self.excess = np.array(premiums) - phi * B * y

        # Own funds' exposure to each noise is `loadings` @ u + `fixed`.
        names = sheet.noise_names
        self.loadings, self.fixed = np.zeros((len(names), count)), np.zeros(len(names))
        self.loadings[:count] = np.diag([asset.volatility for asset in sheet.assets])
        self.loadings[count] = -B * self.volatility
        self.reserves, self.income = np.zeros(len(sheet.lines)), 0.0
        for k, line in enumerate(sheet.lines):
            noise = line.volatility / self.unit
            self.income += (line.premium_rate - line.outflow_rate) / self.unit
            if line.reserves:
                starts = np.arange(len(line.reserves.payments)) - t * (not line.reserves.renewed)
                widths = np.clip(starts + 1, 0, 1)[:, None]
                prices, b = self._bond(np.maximum(starts, 0)[:, None] + widths * (1 + _NODES) / 2)
                worth = np.array(line.reserves.payments)[:, None] * widths * _WEIGHTS / 2 * prices
                self.reserves[k], duration = worth.sum() / self.unit, (worth * b).sum() / self.unit
                noise = math.hypot(noise, line.reserves.volatility * self.reserves[k])
                self.income += phi * y * duration
                self.fixed[count] += self.volatility * duration
            self.fixed[count + 1 + k] = -noise
        self.correlation = np.eye(len(names))
        if given := sheet.correlations:
            places = [names.index(name) for name in given.names]
            self.correlation[np.ix_(places, places)] = given.matrix

    def _bond(self, term: Array) -> tuple[Array, Array]:
        """The textbook's price and duration."""
        rate = self.sheet.short_rate
        k, variance = rate.mean_reversion + rate.market_price_of_risk, rate.volatility**2
        h, power = math.sqrt(k * k + 2 * variance), 2 * rate.mean_reversion / variance
        d = (k + h) * np.expm1(h * term) + 2 * h
        a = (2 * h * np.exp((k + h) * term / 2) / d) ** (power * (rate.long_run_mean - rate.shift))
        b = 2 * np.expm1(h * term) / d
        return a * np.exp(-b * self.y - rate.shift * term), b

    def rules(self, x: float) -> tuple[Array, Array]:
        """rows @ u ≤ limits. A deficit in total assets counts as none."""
        mandate, total = self.sheet.limits or Mandate(), max(x + self.reserves.sum(), 0.0)
        held = [*(asset.name for asset in self.sheet.assets), "cash"]
        own = {name: rule.model_dump() for name, rule in mandate.assets.items()}
        listed = [([name], mandate.each.model_dump() | own.get(name, {})) for name in held]
        rows, limits = [np.zeros(len(held) - 1)], [1.0]
        for names, rule in listed + [(group.of, group.model_dump()) for group in mandate.groups]:
            member = np.isin(held, names).astype(float)
            for bound in {"min", "max", "min_share", "max_share"} & rule.keys():
                size = rule[bound] * (total if "share" in bound else 1 / self.unit)
                sign = 1 if "max" in bound else -1
                rows.append(sign * (member[:-1] - member[-1]))
                limits.append(sign * (size - member[-1] * total))
        return np.array(rows), np.array(limits)

    def programme(self, x: float, tolerance: float, hedge: float) -> Cones:
        """Under the linear limits. `tolerance` and `hedge` are as in the HJB equation's maximum."""
        covariances = self.loadings.T @ self.correlation
        gain = tolerance * self.excess - covariances @ self.fixed
        gain += hedge * self.volatility * covariances[:, self.excess.size]
        return Cones(covariances @ self.loadings, gain, *self.rules(x))

    @cached_property
    def _capital(self) -> tuple[Formula, Array]:
        problem = Problem(self.sheet)
        formula = formula_of(problem)
        assert formula
        return formula, unit_charges(formula, problem.market, problem.rates, self.t, self.y)[0]

    def with_floor(self, x: float, linear: Cones) -> tuple[Cones, Cones]:
        """The programme within the floor's budget, and the one for the least market charge.

        After the holdings come their long parts, the two interest charges, the equity charge and
        the market charge.
        """
        (formula, charges), n = self._capital, self.excess.size
        cross, rest, _ = outer_terms(formula, self.reserves * self.unit)
        basic = max(x * self.unit / formula.floor - formula.add_on, 0.0)
        budget = (math.sqrt(max(cross**2 + basic**2 - rest, 0.0)) - cross) / self.unit

        u, long, (up, down, equity, market) = np.split(np.eye(2 * n + 4), [n, 2 * n])
        interest, losses = np.array([up, down]), charges[2:, :n] @ long
        rows = [linear.rows @ u, u - long, -long, -interest, charges[:2, :n] @ u - interest]
        limits = [linear.limits, np.zeros(2 * n + 2), -charges[:2, n] / self.unit]
        shared = formula.equity_correlation
        cones = [-np.array([equity, losses[0] + shared * losses[1], losses[1]])]
        cones[0][2] *= math.sqrt(1 - shared**2)
        ends = [np.zeros(3)]
        for charge, correlation in zip(interest, formula.market_correlation, strict=True):
            root = np.linalg.cholesky(correlation).T
            cones += [-market[None], -root[:, :5] @ np.array([charge, equity, *losses[2:]])]
            ends += [np.zeros(1), root[:, 5] * formula.concentration / self.unit]
        within = Cones(
            u.T @ linear.risk @ u,
            linear.gain @ u,
            np.concatenate([market[None], *rows, *cones]),
            np.concatenate([[budget], *limits, *ends]),
            (3, 7, 7),
        )
        return within, Cones(
            0 * within.risk, -market, within.rows[1:], within.limits[1:], (3, 7, 7)
        )

    def best(self, x: float, tolerance: float, hedge: float) -> Array:
        """The best holdings, by Clarabel."""
        problem = self.programme(x, tolerance, hedge)
        if self.sheet.solvency_floor:
            problem, least = self.with_floor(x, problem)
            charge = clarabel_for(least, 1e-10).solve().obj_val
            problem.limits[0] = max(problem.limits[0], charge * (1 + 1e-8) + 1e-9)
        return np.array(clarabel_for(problem, 1e-11).solve().x[: self.excess.size])

    def moments(self, u: Array) -> tuple[float, float, float]:
        """Own funds' income beside interest, their variance, and their covariance with the rate."""
        covariances = self.correlation @ (e := self.loadings @ u + self.fixed)
        income, variance = self.income + u @ self.excess, e @ covariances
        return float(income), float(variance), self.volatility * covariances[u.size]


def _claims(sheet: BalanceSheet) -> tuple[Array, Array, float]:
    """Kept claims as sizes with intensities, and the price of reinsurance, in units of 1/γ."""
    sizes, intensities, premium = [np.zeros(1)], [np.zeros(1)], 0.0
    for claims in (KeptClaims(line) for line in sheet.lines if line.claim_intensity):
        share, cap = claims.terms(np.ones(1))
        assert hasattr(claims.law, "log_survival")
        deepest = min(-claims.law.log_survival(cap)[0], 60.0)
        depths = deepest * (1 + _NODES) / 2
        sizes += [share * claims.law.size_exceeded_with(np.exp(-np.append(depths, deepest)))]
        chances = np.append(deepest / 2 * _WEIGHTS * np.exp(-depths), math.exp(-deepest))
        intensities += [claims.intensity * chances]
        premium += claims.ceded_premium(share, cap)[0]
    gamma = sheet.risk_aversion
    return gamma * np.concatenate(sizes), np.concatenate(intensities), gamma * premium


def solve_plainly(
    sheet: BalanceSheet, funds: Array, levels: Array, steps: int
) -> Callable[[float], tuple[float, Array]]:
    """Today's certainty equivalent and holdings, as a function of own funds.

    W is a cubic spline through `funds` and a polynomial through `levels` of y, which need no
    condition at their ends. Time takes that many of Heun's explicit steps, which are stable while
    a step's variance of own funds is under a third of the least squared gap in `funds`.
    """
    rate, gamma = sheet.short_rate, sheet.risk_aversion
    x, (sizes, intensities, premium) = gamma * funds, _claims(sheet)
    basis = interpolate.BarycentricInterpolator(levels, np.eye(levels.size))
    slope, bend = basis.derivative(levels), basis.derivative(levels, 2)

    def change(t: float, W: Array) -> Array:
        spline = interpolate.CubicSpline(x, W, bc_type="natural")
        W_x, W_y = spline(x, 1), W @ slope.T
        risk, cross = W_x**2 - spline(x, 2), W_x @ slope.T - W_x * W_y
        falls = W[:, None] - spline(x[:, None] - sizes)
        total = rate.mean_reversion * (rate.long_run_mean - rate.shift - levels) * W_y
        total += rate.volatility**2 * levels / 2 * (W @ bend.T - W_y**2)
        total -= np.einsum("k,ikj->ij", intensities, np.expm1(falls))
        for j, state in enumerate(State(sheet, t, y) for y in levels):
            for i, (A, weight, hedged) in enumerate(
                zip(W_x[:, j], risk[:, j], cross[:, j], strict=True)
            ):
                income, v, w = state.moments(state.best(x[i], A / weight, hedged / weight))
                total[i, j] += (state.r * x[i] + income - premium) * A - v * weight / 2 + w * hedged
        return np.asarray(total)

    W, dt = np.repeat(x[:, None], levels.size, axis=1), sheet.horizon / steps
    for step in range(steps, 0, -1):
        first = change(step * dt, W)
        W = W + dt / 2 * (first + change((step - 1) * dt, W + dt * first))

    y0 = rate.initial - rate.shift
    value, by_rate = (
        interpolate.CubicSpline(x, W @ row) for row in (basis(y0), basis.derivative(y0))
    )

    def today(own_funds: float) -> tuple[float, Array]:
        at = gamma * own_funds
        A, risk = value(at, 1), value(at, 1) ** 2 - value(at, 2)
        held = State(sheet, 0.0, y0).best(at, A / risk, (by_rate(at, 1) - A * by_rate(at)) / risk)
        return float(value(at)) / gamma, held / gamma

    return today
