"""The report on a solution. It runs a modest simulation to measure what the strategy gains."""

from pydantic import ValidationError

from solver_core import Solution, SurplusError
from solver_core.reports import advice, comparison, inputs, trust
from solver_core.reports.assets import money_for
from solver_core.reports.charts.canvas import drawn
from solver_core.reports.charts.lines import policy_today
from solver_core.reports.charts.paths import fans, ratio_fans
from solver_core.reports.charts.policy import parts_over_time, policy_map
from solver_core.reports.charts.value import value_slices
from solver_core.reports.document import Block, Heading, Paragraph, Warnings, render
from solver_core.reports.holdings import without_limits
from solver_core.reports.numbers import years
from solver_core.schema import Progress, no_progress, portion
from solver_core.simulation import SimulationRequest, SimulationResult, simulate
from solver_core.simulation.request import StrategyName

SEED = 0
MOST_PATHS = 20_000
FEWEST_PATHS = 1_000
# Work is counted in claims and in each asset's time steps, over all paths.
_USUAL_WORK = 40_000_000
_MOST_WORK = 1_000_000_000
_ABOUT_UNSHOWN_FIELD = "sample_mean_infinite_variance"


def _benchmark(solution: Solution, progress: Progress) -> SimulationResult | str:
    """The simulation, or the reason why there is none."""
    try:
        draft = SimulationRequest(**dict(solution.request), simulation={"paths": 2})
    except ValidationError as error:
        return error.errors()[0]["msg"]
    work_a_path = draft.step_count() * len(solution.problem.sheet.assets) + draft.claims_per_path()
    if FEWEST_PATHS * work_a_path > _MOST_WORK:
        return "This model has too many claims to simulate for a report. Run a simulation of it."
    paths = min(max(int(round(_USUAL_WORK / work_a_path, -3)), FEWEST_PATHS), MOST_PATHS)
    settings = {"paths": paths, "seed": SEED, "sample_paths": 0}
    optimal = solution if solution.request.traits.is_optimal else None
    try:
        return simulate({**dict(solution.request), "simulation": settings}, progress, 1, optimal)
    except SurplusError as error:
        return f"The simulation failed. {error}"


def render_solution(solution: Solution, progress: Progress = no_progress) -> str:
    """One HTML page: the recommendation, how far to trust it, the figures and the inputs."""
    answer, traits = solution.summary(), solution.request.traits
    money, subject = money_for(answer), traits.strategy
    outcome = _benchmark(solution, portion(progress, 0, 0.35))
    result = None if isinstance(outcome, str) else outcome
    unlimited = without_limits(solution, portion(progress, 0.35, 0.4))
    simulated = [w for w in (result.warnings if result else ()) if w.code != _ABOUT_UNSHOWN_FIELD]
    warnings = trust.merged(solution.warnings, simulated)

    opening = [*trust.grave_doubts(warnings), *advice.advice(solution, unlimited, result, money)]
    reliability = [
        Warnings(warnings),
        *trust.admissibility(solution.admissibility),
        Heading("Accuracy"),
        trust.accuracy(answer, money),
    ]
    sections: dict[str, list[Block]] = {
        advice.heading(solution): opening,
        "Warnings and admissibility": reliability,
        "The strategy": [
            drawn(policy_today(solution, money), portion(progress, 0.4, 0.45)),
            parts_over_time(solution, unlimited, money, portion(progress, 0.45, 0.5)),
            policy_map(solution, money, portion(progress, 0.5, 0.6)),
        ],
    }
    # An approximation's own value would mislead. The article's is drawn to compare with its text.
    if traits.is_optimal or traits.as_printed:
        sections["The strategy"].append(value_slices(solution, money, portion(progress, 0.6, 0.9)))
    if result is None:
        opening.append(Paragraph(f"No gain over the benchmarks was measured. {outcome}"))
    else:
        reliability.append(trust.checks(result, money))
        benchmark: StrategyName = "current" if "current" in result.strategies else "cash"
        pair = [benchmark, subject]
        sections["Comparison with the benchmarks"] = [
            comparison.outcomes(result, subject, money),
            *comparison.solvency(result),
            fans(result, pair, money, portion(progress, 0.9, 0.95)),
            *ratio_fans(result, pair, portion(progress, 0.95, 1)),
        ]
    request = result.request if result else solution.request
    sections["Inputs, version and seed"] = [inputs.describe(request)]
    subtitle = f"A plan for {years(request.model.horizon)}, by the method {request.method}"
    return render("Investing the surplus", subtitle, sections)
