"""The board paper's sections. The terminal, the page, the HTML and the workbook all draw these."""

import datetime

from solver_core.reports import board_tables as tables
from solver_core.reports import inputs, trust
from solver_core.reports.assets import money_for
from solver_core.reports.board_opening import (
    FIRST_PAGE_ASSETS,
    allocation_table,
    appetite_in_words,
    opening,
)
from solver_core.reports.document import Block, Heading, Paragraph, Warnings
from solver_core.reports.holdings import treaties
from solver_core.reports.implied import implied_tables
from solver_core.reports.limits import limits
from solver_core.reports.numbers import Money, significant
from solver_core.studies import AllocationResult

Sections = dict[str, list[Block]]


def money_of(result: AllocationResult) -> Money:
    amounts = result.current.holdings.values()
    return Money.fitting(result.solution.initial.x, *amounts, *result.proposed.holdings.values())


def title(result: AllocationResult) -> str:
    name = result.request.company.name
    return f"{name}: asset allocation" if name else "Asset allocation"


def subtitle(result: AllocationResult) -> str:
    company = result.request.company
    day = company.date or datetime.date.today()
    when = f"{'balance sheet of' if company.date else 'prepared on'} {day.day} {day:%B %Y}"
    return f"Board paper, {when}. Money is in {company.unit or 'the unit of the inputs'}."


def main_sections(result: AllocationResult) -> Sections:
    money, count = money_of(result), len(result.trades)
    every_asset = [allocation_table(result, money, count)] if count > FIRST_PAGE_ASSETS else []
    return {
        "Proposal": list(opening(result, money)),
        "Today beside the proposal": [
            *every_asset,
            *(treaties(result.solution) if result.request.model.optimises_reinsurance else ()),
            tables.outcomes(result, money),
            tables.gain_parts(result, money),
        ],
        "The rule": list(tables.rule(result, money)),
        "More risk, or less": list(tables.frontier(result, money)),
        "If the returns are wrong": list(tables.robustness(result)),
    }


def risk_aversion(result: AllocationResult) -> Paragraph:
    source = "as given"
    if result.appetite and result.appetite.status == "already_optimal":
        source = "whose optimum is nearest to today's allocation"
    elif result.appetite:
        source = f"found by simulation for {appetite_in_words(result, money_of(result))}"
    return Paragraph(
        "The proposal maximises the expected exponential utility of own funds at the horizon, with "
        f"a risk aversion of {significant(result.risk_aversion, 4)} per unit of money, {source}."
    )


def annex(result: AllocationResult, engine: str) -> Sections:
    solution, money = result.solution, money_for(result.solution)
    solved = result.request.simulation_of(solution.request.model)
    solved = solved.model_copy(update={"numerics": solution.request.numerics})
    return {
        "Technical annex": [
            risk_aversion(result),
            tables.trials(result, money),
            *limits(solution, money),
            Heading("Warnings"),
            Warnings(trust.merged(result.warnings)),
            *trust.admissibility(solution.admissibility),
            trust.accuracy(solution, money),
            *implied_tables(solution, money),
        ],
        "Annex of inputs": [inputs.describe(solved, engine)],
    }
