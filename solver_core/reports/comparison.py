"""The tables that set simulated strategies side by side."""

from collections.abc import Callable

from solver_core.reports.document import Cell, Table
from solver_core.reports.numbers import (
    MARGIN_ERRORS,
    MISSING,
    Money,
    chance,
    percent,
    significant,
    to_margin,
)
from solver_core.reports.strategies import STRATEGIES, label
from solver_core.simulation import SimulationResult
from solver_core.simulation.request import StrategyName
from solver_core.simulation.results import Estimate, StrategyResult

_MINUS_INFINITY = Cell("−∞")


def _cell(
    estimate: Estimate | None, write: Callable[[float], str], margin: Callable[[float], str]
) -> Cell:
    if estimate is None or estimate.value is None:
        return Cell(MISSING)
    error = estimate.standard_error
    return Cell(write(estimate.value), "unreliable" if error is None else margin(error))


def amount(estimate: Estimate | None, money: Money) -> Cell:
    error = estimate.standard_error if estimate else None
    return _cell(estimate, lambda value: money(value, error), money.margin)


def ratio(estimate: Estimate) -> Cell:
    return _cell(
        estimate,
        lambda value: to_margin(value, estimate.standard_error),
        lambda error: f"± {significant(MARGIN_ERRORS * error, 2)}",
    )


def _probability(estimate: Estimate) -> Cell:
    if estimate.value in (0, 1):
        return Cell(percent(estimate.value), "every path" if estimate.value else "no path")
    return _cell(estimate, chance, lambda error: f"± {percent(MARGIN_ERRORS * error, 2)}")


def _unless_infinite(strategy: StrategyResult, cell: Cell) -> Cell:
    return _MINUS_INFINITY if strategy.utility.status == "minus_infinity" else cell


def strategy_cell(result: SimulationResult, name: StrategyName, explained: bool = True) -> Cell:
    strategy = result.strategies[name]
    notes = [STRATEGIES[name].meaning] if explained else []
    if strategy.method == "published":
        notes.append("as the article prints it")
    if strategy.respects_limits is False:
        notes.append("ignores the limits")
    return Cell(label(name), "; ".join(notes))


def outcomes(result: SimulationResult, subject: StrategyName | None, money: Money) -> Table:
    headers = [
        "Strategy",
        "Certainty equivalent",
        "Mean surplus",
        "Standard deviation",
        "Deficit at the horizon",
        "Ruin at any time",
    ]
    rows = [
        [
            strategy_cell(result, name, explained=subject is None),
            _unless_infinite(strategy, amount(strategy.certainty_equivalent, money)),
            amount(strategy.mean, money),
            amount(strategy.std, money),
            _probability(strategy.probability_negative),
            _probability(strategy.ruin_probability),
        ]
        for name, strategy in result.strategies.items()
    ]
    note = (
        "Amounts are at the horizon. ± is two standard errors, about 95% confidence, and covers "
        "sampling only. A figure marked unreliable has no honest margin, and may flatter."
    )
    if any(_MINUS_INFINITY in row for row in rows):
        note += " −∞ means that expected utility is minus infinity; the other figures still hold."
    stressed = list(result.strategies).index(subject) if subject else None
    return Table(headers, rows, note, stressed)


def risks(result: SimulationResult, money: Money) -> Table:
    strategies = list(result.strategies.values())
    rows: list[list[Cell | str]] = []
    if strategies[0].one_year_value_at_risk:
        name = f"One-year VaR {percent(strategies[0].one_year_value_at_risk.level, 6)}"
        rows.append([name, *(amount(each.one_year_value_at_risk, money) for each in strategies)])
    for index, level in enumerate(result.request.simulation.risk_levels):
        for name, field in (("VaR", "value_at_risk"), ("TVaR", "tail_value_at_risk")):
            losses = (amount(getattr(each, field)[index], money) for each in strategies)
            rows.append([f"{name} {percent(level, 6)}", *losses])
    utilities = (_unless_infinite(each, ratio(each.expected_utility)) for each in strategies)
    rows.append(["Expected utility", *utilities])
    note = (
        "A loss is today's surplus less the later one, so a negative loss is a gain. Value at risk "
        "(VaR) is the loss that is not exceeded with the stated confidence, and TVaR is the mean "
        "loss beyond it. Both are at the horizon unless stated."
    )
    return Table(["Measure", *map(label, result.strategies)], rows, note)
