"""The few figures that tell one result from its neighbours in a batch."""

from pydantic import BaseModel

from solver_core.capital import CapitalResult
from solver_core.reports import advice, board, comparison
from solver_core.reports.assets import asset_label, held_today, money_for
from solver_core.reports.document import Cell
from solver_core.reports.numbers import PERCENT, Money, percent, significant
from solver_core.results import Admissibility, SheetPoint, SolutionSummary
from solver_core.simulation import SimulationResult
from solver_core.studies import AllocationResult, FrontierResult

_MOST_HOLDINGS = 8

Headline = dict[str, Cell]


def _solution(answer: SolutionSummary) -> Headline:
    model, held, money = answer.request.model, held_today(answer), money_for(answer)
    cells = {asset_label(model, name): Cell(amount, format=money) for name, amount in held.items()}
    worth = {"Certainty equivalent": Cell(advice.certainty_equivalent(answer), format=money)}
    if isinstance(today := answer.initial, SheetPoint) and today.scr is not None:
        worth["Solvency ratio"] = Cell(today.solvency_ratio, format=PERCENT)
    return cells | worth if len(held) <= _MOST_HOLDINGS else worth


def _frontier(result: FrontierResult) -> list[Headline]:
    spreads = (row.outcome.std.value for row in result.rows if row.outcome)
    money, rows = Money.fitting(result.request.model.initial_surplus, *spreads), []
    for row in result.rows:
        rows.append({"Risk aversion": Cell(significant(row.risk_aversion))})
        if found := row.outcome:
            rows[-1] |= {
                "Mean surplus": comparison.estimated(found.mean, money),
                "Standard deviation": comparison.estimated(found.std, money),
                f"VaR {percent(found.value_at_risk.level, 6)}": comparison.estimated(
                    found.value_at_risk, money
                ),
                "Ruin at any time": comparison.probability(found.ruin_probability),
            }
        else:
            rows[-1]["Mean surplus"] = Cell("no solution")
    return rows


def _allocation(result: AllocationResult) -> Headline:
    model, shares = result.request.model, result.proposed.shares
    cells = {asset_label(model, name): Cell(v, format=PERCENT) for name, v in shares.items()}
    return {
        "Risk aversion": Cell(significant(result.risk_aversion)),
        **(cells if len(shares) <= _MOST_HOLDINGS else {}),
        "Gain": comparison.estimated(result.gain, board.money_of(result)),
    }


def headlines(result: BaseModel) -> list[Headline]:
    """A row for most results, one for each point of a frontier, and none for other studies."""
    match result:
        case SolutionSummary():
            return [_solution(result)]
        case AllocationResult():
            return [_allocation(result)]
        case SimulationResult():
            name, strategy = [*result.strategies.items()][-1]
            worth = comparison.certainty_equivalent(strategy, comparison.money_of(result))
            return [{f"Certainty equivalent of {name}": worth}]
        case CapitalResult(scr=scr, solvency_ratio=ratio):
            return [{"SCR": Cell(scr), "Solvency ratio": Cell(ratio, format=PERCENT)}]
        case FrontierResult():
            return _frontier(result)
        case Admissibility():
            return [{"Admissible": Cell("yes" if result.admissible else "no")}]
    return []
