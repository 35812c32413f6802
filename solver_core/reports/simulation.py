"""The report on a simulation. It solves again for the strategy that it recommends."""

from collections.abc import Iterator

from solver_core import Numerics, Solution, SolveRequest, assess, solve
from solver_core.reports import advice, comparison, gains, inputs, trust
from solver_core.reports.assets import money_for
from solver_core.reports.charts import paths
from solver_core.reports.charts.policy import parts_over_time
from solver_core.reports.document import Block, Heading, Lead, Paragraph, Warnings, render
from solver_core.reports.holdings import without_limits
from solver_core.reports.numbers import Money, listed, years
from solver_core.reports.strategies import featured, in_words
from solver_core.schema import Progress, no_progress, portion
from solver_core.simulation import SIMULATION_VERSION, SimulationResult
from solver_core.simulation.request import StrategyName

_CHARTS_A_PAGE = 6


def _solution(result: SimulationResult, progress: Progress) -> Solution | None:
    """The solution that one of the strategies follows in full, the optimal one by preference."""
    request, strategies = result.request, result.strategies
    if "optimal" in strategies and strategies["optimal"].method != request.method:
        numerics = Numerics(r_max=request.numerics.r_max)
        return solve(SolveRequest(model=request.model, numerics=numerics), progress)
    return solve(request, progress) if request.traits.strategy in strategies else None


def _no_advice(result: SimulationResult, money: Money) -> Iterator[Block]:
    names, horizon = list(result.strategies), years(result.request.model.horizon)
    yield Lead("This simulation leaves out the optimal strategy, so it recommends nothing.")
    yield Paragraph(
        f"It follows {listed([in_words(name) for name in names])} for {horizon}, on "
        f"{advice.simulated_paths(result)}. {advice.CERTAINTY_EQUIVALENT}"
    )
    yield from gains.over_benchmarks(result, names[-1], money)
    yield from gains.ruin(result, names[-1])


def _reliability(
    result: SimulationResult, solution: Solution | None, money: Money
) -> Iterator[Block]:
    if solution:
        yield from trust.admissibility(solution.admissibility)
        yield Heading("Accuracy")
        yield trust.accuracy(solution.summary(), money)
    elif result.request.needs_solve():
        yield from trust.admissibility(assess(result.request))
    else:
        yield Paragraph(
            "Nothing was solved for, so admissibility was not assessed. The comparison shows "
            "whether each strategy's expected utility is finite."
        )
    yield trust.checks(result, money)


def _figures(
    result: SimulationResult, subject: StrategyName | None, money: Money, progress: Progress
) -> Iterator[Block]:
    few = featured(result, subject)
    yield paths.terminal_distribution(result, few, money, portion(progress, 0, 0.2))
    if result.sample_paths.rate:
        yield paths.rate_paths(result, portion(progress, 0.2, 0.3))
        yield paths.surplus_paths(result, few, money, portion(progress, 0.3, 0.5))
    else:
        yield Paragraph("No single path is drawn, because simulation.sample_paths is 0.")
    fanned = list(result.strategies) if len(result.strategies) <= _CHARTS_A_PAGE else few
    yield paths.fans(result, fanned, money, portion(progress, 0.5, 0.8))
    yield from paths.ratio_fans(result, few, portion(progress, 0.8, 1))


def render_simulation(
    result: SimulationResult, progress: Progress = no_progress, engine: str = SIMULATION_VERSION
) -> str:
    """One HTML page: the recommendation, how far to trust it, the outcomes and the inputs."""
    model, solution = result.request.model, _solution(result, portion(progress, 0, 0.3))
    warnings = trust.merged(result.warnings, solution.warnings if solution else ())
    subject, strategy = None, []
    if solution:
        money, subject = money_for(solution.summary()), solution.request.traits.strategy
        unlimited = without_limits(solution, portion(progress, 0.3, 0.35))
        heading = advice.heading(solution)
        opening = advice.advice(solution, unlimited, result, money)
        strategy = [parts_over_time(solution, unlimited, money, portion(progress, 0.35, 0.45))]
    else:
        money = comparison.money_of(result)
        heading, opening = "No recommendation", _no_advice(result, money)

    sections: dict[str, list[Block]] = {
        heading: [*trust.grave_doubts(warnings), *opening],
        "Warnings and admissibility": [Warnings(warnings), *_reliability(result, solution, money)],
        "Comparison of the strategies": [
            Heading("Outcomes"),
            comparison.outcomes(result, subject, money),
            *comparison.solvency(result),
            *comparison.trading(result, money),
            Heading("Losses in the tail"),
            comparison.risks(result, money),
        ],
        "Figures": [*_figures(result, subject, money, portion(progress, 0.45, 1)), *strategy],
        "Inputs, version and seed": [inputs.describe(result.request, engine)],
    }
    subtitle = f"{years(model.horizon)} on {advice.simulated_paths(result)}"
    return render("Simulating the surplus", subtitle, sections, engine)
