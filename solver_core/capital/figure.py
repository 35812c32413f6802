"""Today's capital requirement, and what each asset and line contributes to it."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from solver_core.capital import charges, notices
from solver_core.capital.formula import (
    CURRENCY,
    DOWN,
    EQUITY_1,
    LOSSES,
    PROPERTY,
    SPREAD,
    UP,
    formula_of,
)
from solver_core.capital.records import (
    AssetCapital,
    CapitalRequest,
    CapitalResult,
    LineCapital,
    Requirement,
)
from solver_core.capital.rules import single_source, under_other_rules
from solver_core.compiled import Array
from solver_core.implied import about_balance_sheet, about_calibrations, implied_by
from solver_core.model.forms import with_risk_aversion
from solver_core.model.problem import Problem
from solver_core.model.solvency import CapitalSettings
from solver_core.presets import preset
from solver_core.schema import Notice, Progress, no_progress

_BUMP = 1e-5


class Figure:
    """The formula applied today to some holdings."""

    def __init__(self, problem: Problem, settings: CapitalSettings, holdings: Array) -> None:
        self._problem, self._rules, self._holdings = problem, settings.rules, holdings
        formula = formula_of(problem, settings)
        assert formula
        self.formula = formula
        self._state = problem.market, problem.rates, 0.0, problem.rates.y0
        self._charges, self._by_line = charges.unit_charges(formula, *self._state)
        self.reserves, self._losses, self._slopes = self._by_line[2], np.empty(LOSSES), np.empty(6)
        charges.fill_losses(self._charges, holdings, self._losses)
        self._direction = UP if self._losses[UP] >= self._losses[DOWN] else DOWN
        self._market = charges.market_charge(formula, self._losses, self._direction, self._slopes)
        self._cross, rest, self._non_life = charges.outer_terms(formula, self.reserves)
        self.scr = charges.requirement(formula, self._market, self._cross, rest)

    def requirement(self) -> Requirement:
        losses, formula = self._losses, self.formula
        return Requirement(
            rules=self._rules,
            interest_up=losses[UP],
            interest_down=losses[DOWN],
            equity=charges.equity_charge(formula, losses),
            property=losses[PROPERTY],
            spread=losses[SPREAD],
            currency=losses[CURRENCY],
            market=self._market,
            premium_reserve=charges.premium_reserve(formula, formula.lines[0], self.reserves),
            non_life=self._non_life,
            basic_scr=self.scr - formula.add_on,
            scr=self.scr,
            solvency_ratio=self._problem.model.initial_surplus / self.scr if self.scr > 0 else None,
        )

    def marginal_capital(self) -> Array:
        """By a small purchase of each asset, which is right at a holding of zero too."""
        count, market, rates = self._holdings.size, self._problem.market, self._problem.rates
        step = _BUMP**1.5 * (abs(self.scr) + np.abs(self._holdings).sum()) or 1.0
        bought = self._holdings[:, None] + step * np.eye(count)
        states = np.zeros(count), np.full(count, rates.y0)
        after = charges.solvency_capital(self.formula, market, rates, *states, bought)
        return (after - self.scr) / step

    def contributions(self) -> tuple[Array, Array, float]:
        """Of the assets, the lines and the given amounts: each one's size times the SCR's slope."""
        formula, reserves = self.formula, self.reserves
        modules = np.array([self._market, *formula.modules[1:-1], self._non_life])
        by_module = formula.basic_correlation @ modules / (self.scr - formula.add_on or 1.0)
        weights = np.empty(LOSSES)
        charges.fill_loss_slopes(formula, self._losses, self._direction, self._slopes, weights)
        weights *= by_module[0]
        long = np.maximum(self._holdings, 0)
        assets = weights[:EQUITY_1] @ self._charges[:EQUITY_1, :-1] * self._holdings
        assets += weights[EQUITY_1:] @ self._charges[EQUITY_1:, :-1] * long

        def scaled(sizes: Array) -> float:
            return charges.premium_reserve(formula, sizes * formula.lines[0], sizes * reserves)

        risk, catastrophe = scaled(np.ones(reserves.size)), formula.catastrophe
        shared, per_non_life = (
            formula.catastrophe_correlation,
            by_module[-1] / (self._non_life or 1),
        )
        bumps = _BUMP * np.eye(reserves.size)
        lines = np.array([scaled(1 + bump) - scaled(1 - bump) for bump in bumps]) / (2 * _BUMP)
        lines *= per_non_life * (risk + shared * catastrophe)
        lines += weights[:EQUITY_1] @ self._by_line[:EQUITY_1]

        given = formula.add_on + by_module @ formula.modules
        given += by_module[0] * self._slopes[-1] * formula.concentration
        given += per_non_life * (catastrophe + shared * risk) * catastrophe
        return assets + 0.0, lines, float(given)


def capital(
    request: CapitalRequest | Mapping[str, Any], progress: Progress = no_progress
) -> CapitalResult:
    """The SCR and the solvency ratio of `model.current`, under both sets of rules."""
    request = CapitalRequest.model_validate(request)
    # Without an optimal treaty, no figure depends on the risk aversion.
    problem = Problem(with_risk_aversion(request.model, request.model.risk_aversion or 1.0))
    sheet, implied = problem.sheet, implied_by(problem)
    assert sheet.capital and implied and implied.current
    holdings = np.array(list(implied.current.holdings.values()))
    figure = Figure(problem, sheet.capital, holdings)
    by_asset, by_line, by_given = figure.contributions()
    marginal = figure.marginal_capital()
    assets = {
        name: AssetCapital(
            holding=holdings[i],
            contribution=by_asset[i],
            marginal_capital=marginal[i],
            expected_return=asset.expected_return,
            excess_return=asset.expected_return - sheet.short_rate.initial,
        )
        for i, (name, asset) in enumerate(implied.assets.items())
    }
    lines = {
        line.name: LineCapital(
            premium_volume=figure.formula.lines[0, k],
            reserve_volume=figure.reserves[k],
            contribution=by_line[k],
        )
        for k, line in enumerate(sheet.lines)
    }
    warnings = [
        *notices.about_capital(problem, sheet.capital),
        *notices.about_long_cash_flows(problem),
        *about_calibrations(problem),
        *about_balance_sheet(problem, implied),
    ]
    if figure.scr <= 0:
        message = "The SCR is not positive, so there is no ratio. Check given.loss_absorption."
        warnings.append(Notice(code="no_solvency_ratio", message=message))
    return CapitalResult(
        **dict(figure.requirement()),
        request=request,
        own_funds=sheet.initial_surplus,
        assets=assets,
        lines=lines,
        given_contribution=by_given,
        other_rules=Figure(problem, under_other_rules(sheet.capital), holdings).requirement(),
        left_at_zero=notices.left_at_zero(sheet.capital),
        single_source=single_source(sheet.capital.rules),
        simplifications=notices.SIMPLIFICATIONS,
        warnings=warnings,
    )


def warm_up() -> None:
    capital(dict(preset("general-insurer")))
