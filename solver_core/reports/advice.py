"""The opening of a report on a strategy: what to hold, why, and what it gains."""

from collections.abc import Iterator

from solver_core import Solution
from solver_core.reports import gains
from solver_core.reports.document import Block, Heading, Paragraph
from solver_core.reports.holdings import parts, reasoning, what_to_hold
from solver_core.reports.implied import implied_tables
from solver_core.reports.limits import limits
from solver_core.reports.numbers import Money, years
from solver_core.results import SolutionSummary
from solver_core.simulation import SimulationResult

CERTAINTY_EQUIVALENT = (
    "Strategies are ranked by certainty equivalent: the sure surplus at the horizon that the "
    "insurer would accept in place of the uncertain one."
)


def heading(solution: Solution) -> str:
    return "No recommendation" if solution.request.traits.as_printed else "Recommendation"


def simulated_paths(result: SimulationResult) -> str:
    settings = result.request.simulation
    return f"{settings.paths:,} simulated paths (seed {settings.seed})"


def certainty_equivalent(answer: SolutionSummary) -> float | None:
    """An approximate method's own value is not what its strategy earns, so it is never shown."""
    return answer.initial.certainty_equivalent if answer.request.traits.is_optimal else None


def worth(answer: SolutionSummary, money: Money) -> Iterator[Block]:
    if (equivalent := certainty_equivalent(answer)) is not None:
        remark = " That is less than today's surplus, even with the best investment."
        yield Paragraph(
            f"The certainty equivalent is {money(equivalent)}: the sure surplus in "
            f"{years(answer.request.model.horizon)} that is worth as much as this strategy."
            + remark
            * (equivalent < answer.initial.x)
        )


def advice(
    solution: Solution, unlimited: Solution | None, result: SimulationResult | None, money: Money
) -> Iterator[Block]:
    """`result` follows the solution's strategy, if it could be simulated."""
    answer, traits = solution.summary(), solution.request.traits
    yield from what_to_hold(answer, money)
    yield from worth(answer, money)
    yield from limits(answer, money)
    if result:
        yield from gains.ruin(result, traits.strategy)
    yield Heading("Where these amounts come from" if traits.as_printed else "Why")
    yield reasoning(solution.request.model)
    yield from parts(answer, unlimited, money)
    if result:
        yield Heading("What it gains")
        yield Paragraph(f"It was run on {simulated_paths(result)}. {CERTAINTY_EQUIVALENT}")
        yield from gains.over_benchmarks(result, traits.strategy, money)
    yield from implied_tables(answer, money)
    if result and result.request.method != solution.request.method:
        yield Paragraph(
            f"The amounts above come from the method {solution.request.method}, not from "
            f"{result.request.method}, which gives only the benchmarks."
        )
