"""The tables that set simulated strategies side by side."""

from collections.abc import Iterator

from solver_core.model.names import CASH
from solver_core.reports.assets import in_sentence
from solver_core.reports.document import Block, Cell, Row, Table
from solver_core.reports.numbers import (
    MARGIN_ERRORS,
    PERCENT,
    Format,
    Money,
    chance,
    listed,
    percent,
)
from solver_core.reports.strategies import STRATEGIES, label
from solver_core.simulation import SimulationResult
from solver_core.simulation.request import StrategyName
from solver_core.simulation.results import Estimate, StrategyResult
from solver_core.traits import METHODS

_MINUS_INFINITY = Cell("−∞")


def money_of(result: SimulationResult) -> Money:
    spreads = (each.std.value for each in result.strategies.values())
    return Money.fitting(result.request.model.initial_surplus, *spreads)


def estimated(estimate: Estimate | None, format: Format | None = None) -> Cell:
    """With its margin, and as many decimals as that needs."""
    if estimate is None or estimate.value is None:
        return Cell(None)
    format = format or Format.fitting(estimate.value)
    if estimate.standard_error is None:
        return Cell(estimate.value, "unreliable", format)
    margin = MARGIN_ERRORS * estimate.standard_error
    return Cell(estimate.value, "", format.showing(margin), margin)


def probability(estimate: Estimate) -> Cell:
    value = estimate.value
    if value in (0, 1):
        return Cell(value, "every path" if value else "no path", Format(-2, 0))
    if value and not 1e-4 <= value <= 0.999:
        return Cell(chance(value))
    return estimated(estimate, PERCENT.showing(value or 0.0))


def _unless_infinite(strategy: StrategyResult, cell: Cell) -> Cell:
    return _MINUS_INFINITY if strategy.utility.status == "minus_infinity" else cell


def certainty_equivalent(strategy: StrategyResult, money: Money) -> Cell:
    return _unless_infinite(strategy, estimated(strategy.certainty_equivalent, money))


def what_it_holds(result: SimulationResult, name: StrategyName, money: Money) -> str:
    model, strategy, words = result.request.model, result.strategies[name], STRATEGIES[name].meaning
    held: dict[str, float] = result.shares.get(name, {})
    write = PERCENT if held else money
    if name == "constant" and result.constant_amounts:
        held = result.constant_amounts.model_dump()
    if held:
        amounts = [f"{write(v)} in {in_sentence(model, n)}" for n, v in held.items() if n != CASH]
        words += f": {listed([*amounts, 'the rest in cash'])}"
    if strategy.method and METHODS[strategy.method].as_printed:
        words += ", as the article prints it"
    return words + ("; it ignores the limits" if strategy.respects_limits is False else "")


def outcomes(result: SimulationResult, subject: StrategyName | None, money: Money) -> Table:
    headers = [
        "Strategy",
        "Certainty equivalent",
        "Mean surplus",
        "Standard deviation",
        "Deficit at the horizon",
        "Ruin at any time",
    ]
    rows: list[Row] = [
        [
            label(name),
            certainty_equivalent(strategy, money),
            estimated(strategy.mean, money),
            estimated(strategy.std, money),
            probability(strategy.probability_negative),
            probability(strategy.ruin_probability),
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
    rows: list[Row] = []
    if strategies[0].one_year_value_at_risk:
        name = f"One-year VaR {percent(strategies[0].one_year_value_at_risk.level, 6)}"
        rows.append([name, *(estimated(each.one_year_value_at_risk, money) for each in strategies)])
    for index, level in enumerate(result.request.simulation.risk_levels):
        for name, field in (("VaR", "value_at_risk"), ("TVaR", "tail_value_at_risk")):
            losses = (estimated(getattr(each, field)[index], money) for each in strategies)
            rows.append([f"{name} {percent(level, 6)}", *losses])
    utilities = (_unless_infinite(each, estimated(each.expected_utility)) for each in strategies)
    rows.append(["Expected utility", *utilities])
    note = (
        "A loss is today's surplus less the later one, so a negative loss is a gain. Value at risk "
        "(VaR) is the loss that is not exceeded with the stated confidence, and TVaR is the mean "
        "loss beyond it. Both are at the horizon unless stated."
    )
    return Table(["Measure", *map(label, result.strategies)], rows, note)


def solvency(result: SimulationResult) -> Iterator[Block]:
    rows: list[Row] = [
        [
            label(name),
            Cell(breach.ratio, format=PERCENT),
            probability(breach.within_a_year),
            probability(breach.before_horizon),
        ]
        for name, strategy in result.strategies.items()
        if strategy.solvency
        for breach in strategy.solvency.breaches()
    ]
    if rows:
        headers = ["Strategy", "Solvency ratio under", "Within a year", "Before the horizon"]
        yield Table(headers, rows, "The chance of a breach, today or at the end of any month.")


def trading(result: SimulationResult, money: Money) -> Iterator[Block]:
    rows: list[Row] = [
        [
            label(name),
            estimated(found.traded, money),
            estimated(found.turnover, PERCENT),
            estimated(found.cost, money),
            Cell(found.first_trade_cost, format=money.showing(found.first_trade_cost)),
        ]
        for name, strategy in result.strategies.items()
        if (found := strategy.trading)
    ]
    if rebalancing := result.request.simulation.rebalancing:
        note = (
            f"Holdings are rebalanced {rebalancing.frequency}, outside a band of "
            f"{percent(rebalancing.band)} of total assets. Every simulated figure is net of the "
            "cost, but the solver's own certainty equivalent is not."
        )
        headers = ["Strategy", "Traded a year", "Turnover", "Cost to the horizon", "Of it, today"]
        yield Table(headers, rows, note)
