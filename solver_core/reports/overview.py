"""A result's main blocks, for the terminal and the page. They need no solve and no matplotlib."""

from collections.abc import Iterator
from functools import singledispatch

from pydantic import BaseModel

from solver_core.calibration import AnyCalibration
from solver_core.capital import CapitalResult
from solver_core.reports import advice, board, comparison, fit_overview, gains, trust
from solver_core.reports.assets import money_for
from solver_core.reports.capital import capital_figure
from solver_core.reports.document import Block, Heading, Lead, Paragraph, Warnings
from solver_core.reports.holdings import parts, what_to_hold
from solver_core.reports.implied import implied_tables
from solver_core.reports.limits import limits
from solver_core.reports.numbers import years
from solver_core.reports.scenarios import scenarios_read
from solver_core.results import SolutionSummary
from solver_core.simulation import BacktestResult, SimulationResult
from solver_core.studies import AllocationResult


@singledispatch
def overview(result: BaseModel) -> Iterator[Block]:
    raise TypeError(f"A {type(result).__name__} has no overview.")


@overview.register
def _solution(answer: SolutionSummary) -> Iterator[Block]:
    money = money_for(answer)
    yield from trust.grave_doubts(answer.warnings)
    yield from what_to_hold(answer, money)
    yield from advice.worth(answer, money)
    yield from limits(answer, money)
    yield from parts(answer, None, money)
    yield from implied_tables(answer, money)
    yield Heading("How far to trust it")
    yield Warnings(trust.merged(answer.warnings))
    yield trust.margin(answer.admissibility)
    yield trust.accuracy(answer, money)


@overview.register
def _allocation(result: AllocationResult) -> Iterator[Block]:
    if unit := result.request.company.unit:
        yield Paragraph(f"Money is in {unit}.")
    for place, (heading, blocks) in enumerate(board.main_sections(result).items()):
        yield from [Heading(heading), *blocks] if place else blocks
    yield Heading("How far to trust it")
    yield board.risk_aversion(result)
    yield Warnings(trust.merged(result.warnings))
    yield trust.accuracy(result.solution, money_for(result.solution))


@overview.register
def _simulation(result: SimulationResult) -> Iterator[Block]:
    money, horizon = comparison.money_of(result), years(result.request.model.horizon)
    subject = "optimal" if "optimal" in result.strategies else [*result.strategies][-1]
    yield from trust.grave_doubts(result.warnings)
    yield Lead(f"The surplus in {horizon}, on {advice.simulated_paths(result)}.")
    yield comparison.outcomes(result, subject, money)
    yield from gains.over_benchmarks(result, subject, money)
    yield from comparison.solvency(result)
    yield from comparison.trading(result, money)
    yield comparison.risks(result, money)
    yield trust.checks(result, money)
    yield Warnings(trust.merged(result.warnings))


@overview.register
def _backtest(result: BacktestResult) -> Iterator[Block]:
    yield from scenarios_read(result)
    yield from _simulation(result)


@overview.register
def _capital(result: CapitalResult) -> Iterator[Block]:
    yield from trust.grave_doubts(result.warnings)
    yield from capital_figure(result)
    yield Warnings(trust.merged(result.warnings))


@overview.register
def _calibration(result: AnyCalibration) -> Iterator[Block]:
    summary = fit_overview.summary_of(result)
    yield from fit_overview.what_was_read(result)
    yield from fit_overview.finding(result, summary)
    yield from summary.quality
    yield Warnings(result.warnings)
