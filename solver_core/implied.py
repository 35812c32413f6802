"""What a balance sheet's inputs imply, and warnings where that is implausible."""

import math
from collections.abc import Iterator

import numpy as np

from solver_core.model.balance_sheet import BalanceSheet, Line
from solver_core.model.claim_sizes import EmpiricalClaims
from solver_core.model.market import durations
from solver_core.model.names import CASH
from solver_core.model.problem import Problem
from solver_core.model.reinsurance import ExcessOfLoss
from solver_core.model.reserves import value_reserves
from solver_core.results import Implied, ImpliedAsset, ImpliedLine, Portfolio
from solver_core.schema import Notice, finite

_COMBINED_RATIOS = 0.5, 1.5
# Of risk aversion times own funds.
_RELATIVE_RISK_AVERSIONS = 0.02, 100.0
# Fewer claims than this are expected above a retention that does nothing.
_IDLE_RETENTION_CLAIMS = 1e-4
_CASH_MISMATCH = 0.005


def asset_moments(problem: Problem, r: float, y: float) -> Iterator[ImpliedAsset]:
    """Each asset at time 0, where the observed rate is r and the level y."""
    market, rates = problem.market, problem.rates
    own_prices = (market.prices[0] + r * market.prices[1]).tolist()
    sensitivities = durations(market, rates, np.zeros(1))[0].tolist()
    for i, (own, B) in enumerate(zip(market.volatility.tolist(), sensitivities, strict=True)):
        from_rate = -B * rates.sigma * math.sqrt(y)
        covariance = own * from_rate * market.correlation[i, len(sensitivities)]
        yield ImpliedAsset(
            expected_return=r + own * own_prices[i] - rates.phi * B * y,
            volatility=math.sqrt(own**2 + 2 * covariance + from_rate**2),
            rate_sensitivity=B,
        )


def _ratio(part: float, whole: float) -> float | None:
    return finite(part / whole) if whole else None


def _line(problem: Problem, line: Line, reserves: float, weighted_term: float) -> ImpliedLine:
    claims = cost = 0.0
    if (kept := problem.claims.lines.get(line.name)) and kept.intensity:
        claims = kept.intensity * kept.mean
        if kept.treaty:
            price = problem.reinsurance_premium(line.name)
            cost = price * kept.treaty.loading / (1 + kept.treaty.loading)
    return ImpliedLine(
        reserves=reserves,
        reserves_duration=_ratio(weighted_term, reserves),
        expected_claims=finite(claims),
        reinsurance_cost=cost,
        combined_ratio=_ratio(line.outflow_rate + claims + cost, line.premium_rate),
    )


def portfolio_of(holdings: dict[str, float], total: float) -> Portfolio:
    """Cash is what the holdings leave of total assets."""
    cash = total - math.fsum(holdings.values())
    shares = {name: _ratio(held, max(total, 0)) for name, held in (holdings | {CASH: cash}).items()}
    return Portfolio(holdings=holdings, cash=cash, shares=shares)


def implied_by(problem: Problem) -> Implied | None:
    """None for the article's form."""
    sheet, rates = problem.model, problem.rates
    if not isinstance(sheet, BalanceSheet):
        return None
    found = value_reserves(problem.market.payments, rates, 0.0, np.array([rates.y0]), False)
    reserves, terms = found[0][:, 0].tolist(), found[2][:, 0].tolist()
    rows = zip(sheet.lines, reserves, terms, strict=True)
    lines = {row[0].name: _line(problem, *row) for row in rows}
    costs = sum(line.outflow_rate for line in sheet.lines)
    costs += sum(
        (math.inf if k.expected_claims is None else k.expected_claims) + k.reinsurance_cost
        for k in lines.values()
    )
    assets = asset_moments(problem, sheet.short_rate.initial, rates.y0)
    total = problem.total_assets
    return Implied(
        reserves=sum(reserves),
        reserves_duration=_ratio(sum(terms), sum(reserves)),
        total_assets=total,
        combined_ratio=_ratio(costs, sum(line.premium_rate for line in sheet.lines)),
        assets=dict(zip((asset.name for asset in sheet.assets), assets, strict=True)),
        lines=lines,
        current=None if sheet.current is None else portfolio_of(sheet.current_holdings, total),
    )


def _about_combined_ratios(implied: Implied) -> Iterator[Notice]:
    low, high = _COMBINED_RATIOS
    ratios = {f'"{name}"': line.combined_ratio for name, line in implied.lines.items()}
    for whose, ratio in (ratios | {"all lines together": implied.combined_ratio}).items():
        is_repeat = whose not in ratios and ratio in ratios.values()
        if ratio is not None and not low <= ratio <= high and not is_repeat:
            yield Notice(
                code="implausible_combined_ratio",
                message=f"The combined ratio of {whose} is {ratio:.0%}. Check that premium_rate, "
                "outflow_rate and the claims are a year's, and in one unit of money.",
            )


def _about_line(problem: Problem, line: Line) -> Iterator[Notice]:
    treaty, kept = line.reinsurance, problem.claims.lines.get(line.name)
    retention = treaty.retention if isinstance(treaty, ExcessOfLoss) else None
    if kept and kept.intensity and isinstance(retention, float):
        chance = float(retention < kept.limit)
        if chance and not isinstance(kept.law, EmpiricalClaims):
            chance = math.exp(kept.law.log_survival(np.array([retention]))[0])
        if chance * kept.intensity * problem.market.horizon < _IDLE_RETENTION_CLAIMS:
            yield Notice(
                code="retention_above_claims",
                message=f'The retention of "{line.name}", {retention:g}, is above '
                f"practically every claim (the mean is {kept.mean:.3g}), so the treaty pays "
                "nothing. Check that both are in one unit of money.",
            )
    if line.reserves and line.reserves.renewed and not line.premium_rate:
        yield Notice(
            code="renewed_without_premium",
            message=f'"{line.name}" has no premium, yet its reserves are renewed and never run '
            "down. For a closed book set reserves.renewed to false.",
        )


def _about_correlations(sheet: BalanceSheet) -> Iterator[Notice]:
    remedies = {
        asset.name: 'It moves against "rate", so give its correlations there, with the other sign.'
        for asset in sheet.assets
        if asset.volatility == 0
    } | {
        line.name: "Claims are independent of everything, so give the line a volatility."
        for line in sheet.lines
        if not line.volatility and not (line.reserves and line.reserves.volatility)
    }
    given = sheet.correlations
    for name, row in zip(given.names, given.matrix, strict=True) if given else ():
        if name in remedies and np.count_nonzero(row) > 1:
            message = f'"{name}" has no noise of its own, so its correlations have no effect.'
            yield Notice(code="correlations_unused", message=f"{message} {remedies[name]}")


def about_calibrations(problem: Problem) -> Iterator[Notice]:
    for source, warnings in (problem.model.calibration_warnings or {}).items():
        # A valid model has the cap that a heavy tail asks for.
        for warning in (each for each in warnings if each.code != "heavy_tail"):
            message = f"From the calibration of the {source}: {warning.message}"
            yield Notice(code=f"calibration_{warning.code}", message=message)


def about_balance_sheet(problem: Problem, implied: Implied) -> Iterator[Notice]:
    """The warnings that bear on capital as well as on a solution."""
    sheet = problem.sheet
    yield from _about_combined_ratios(implied)
    for line in sheet.lines:
        yield from _about_line(problem, line)
    if implied.current and (cash := implied.current.cash) is not None:
        stated = (sheet.current or {}).get(CASH, max(cash, 0.0))
        if abs(stated - cash) > _CASH_MISMATCH * abs(implied.total_assets):
            yield Notice(
                code="current_does_not_add_up",
                message=f"The current holdings come to {implied.total_assets - cash + stated:.6g}, "
                f"but own funds and the reserves' value come to {implied.total_assets:.6g}. Cash "
                f"is taken as the remainder, {cash:.6g}. Check current and initial_surplus.",
            )


def about_inputs(problem: Problem, implied: Implied) -> Iterator[Notice]:
    sheet = problem.sheet
    yield from about_balance_sheet(problem, implied)
    relative, (low, high) = sheet.risk_aversion * sheet.initial_surplus, _RELATIVE_RISK_AVERSIONS
    if relative > 0 and not low <= relative <= high:
        yield Notice(
            code="implausible_risk_aversion",
            message=f"risk_aversion is {relative:,.4g} times 1 / initial_surplus, and 1 to 10 "
            f"times is usual: here {1 / sheet.initial_surplus:.2g} to "
            f"{10 / sheet.initial_surplus:.2g}. It is per unit of money, so check the unit.",
        )
    for asset in sheet.assets:
        if asset.life and asset.expected_return is not None and problem.rates.phi:
            yield Notice(
                code="term_premium_added",
                message=f'"{asset.name}" is a bond, so the term premium comes on top of its '
                f"expected_return: {implied.assets[asset.name].expected_return:.2%} in all today. "
                "For a spread over government bonds, give risk_premium.",
            )
    yield from _about_correlations(sheet)
