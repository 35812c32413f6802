"""The opening of a report on a strategy: what to hold, why, and what it gains."""

from collections.abc import Iterator

from solver_core import Solution
from solver_core.reports import gains
from solver_core.reports.document import Block, Heading, Paragraph
from solver_core.reports.holdings import what_to_hold, why
from solver_core.reports.numbers import Money, years
from solver_core.simulation import SimulationResult
from solver_core.simulation.request import StrategyName

CERTAINTY_EQUIVALENT = (
    "Strategies are ranked by certainty equivalent: the sure surplus at the horizon that the "
    "insurer would accept in place of the uncertain one."
)


def subject_of(solution: Solution) -> StrategyName:
    """The name under which a simulation follows this solution."""
    return "optimal" if solution.initial.optimal else "projected"


def heading(solution: Solution) -> str:
    return "No recommendation" if solution.request.method == "published" else "Recommendation"


def simulated_paths(result: SimulationResult) -> str:
    settings = result.request.simulation
    return f"{settings.paths:,} simulated paths (seed {settings.seed})"


def _worth(solution: Solution, money: Money) -> str:
    """The approximate methods' own value is not what their strategy earns, so it is not given."""
    today = solution.initial
    if today.optimal is None or today.certainty_equivalent is None:
        return ""
    horizon, equivalent = years(solution.request.model.horizon), today.certainty_equivalent
    worth = f" For this strategy the solver puts it at {money(equivalent)} in {horizon}"
    if equivalent < today.x:
        return f"{worth}, which is less than today's surplus even with the best investment."
    return f"{worth}."


def advice(
    solution: Solution, unlimited: Solution | None, result: SimulationResult | None, money: Money
) -> Iterator[Block]:
    """`result` follows the solution's strategy, if it could be simulated."""
    subject = subject_of(solution)
    yield from what_to_hold(solution, money)
    if result:
        yield from gains.ruin(result, subject)
    yield from why(solution, unlimited, money)
    yield Heading("What it gains")
    yield Paragraph(CERTAINTY_EQUIVALENT + _worth(solution, money))
    if result is None:
        return
    if len(result.strategies) == 1:
        yield Paragraph("No benchmark was simulated, so no gain can be given.")
    else:
        method = f"The strategy was run beside its benchmarks on {simulated_paths(result)}."
        yield Paragraph(f"{method} {gains.summary(result, subject, money)}")
    yield from gains.against_cash(result, subject, money)
