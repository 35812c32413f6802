"""What the proposal gains, with the premiums as assumed and with half of them.

Gains come from common paths. But a high risk aversion puts nearly all weight on outcomes that a
simulation seldom draws, and then they come from the solver: constant shares are a mandate that
leaves no choice. The solver knows nothing of trading costs, or of optimal treaties under a mandate.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress

from solver_core.errors import SolverError, SurplusError
from solver_core.model.forms import AnyModel, as_balance_sheet
from solver_core.model.mandate import Mandate, Rule
from solver_core.request import Numerics, SolveRequest
from solver_core.schema import Progress, portion, stage
from solver_core.simulation import simulate
from solver_core.simulation.request import StrategyName
from solver_core.simulation.results import MARGIN_ERRORS, Estimate, StrategyResult
from solver_core.solution import Solution
from solver_core.solver import solve
from solver_core.studies.allocation.request import AllocationRequest
from solver_core.studies.allocation.results import DecisionGain, GainSource
from solver_core.studies.allocation.robustness import premiums_of, with_premiums

Shares = Mapping[str, float]
"""By asset, without cash."""

_PARTS: list[tuple[StrategyName, StrategyName]] = [
    ("optimal", "current"),
    ("constant_shares", "current"),
    ("optimal", "constant_shares"),
]
_UNSOUND = {"truncation_matters", "remote_paths_matter", "near_zero_assets"}


def is_clear_gain(gain: Estimate) -> bool | None:
    """None if it could not be measured."""
    if gain.value is None or gain.standard_error is None:
        return None
    return gain.value > MARGIN_ERRORS * gain.standard_error


def _worth(solution: Solution) -> Estimate:
    """Today's certainty equivalent, with its estimated error."""
    value = solution.initial.certainty_equivalent
    if value is None or any(warning.code in _UNSOUND for warning in solution.warnings):
        raise SolverError("The value's error can exceed its estimate.")
    error = solution.error_estimate.initial.certainty_equivalent
    return Estimate(value=value, standard_error=error)


def _worths(
    request: AllocationRequest, model: AnyModel, held: Sequence[Shares], progress: Progress
) -> list[Estimate]:
    worths = []
    for index, shares in enumerate(held):
        rules = {n: Rule.model_construct(min_share=s, max_share=s) for n, s in shares.items()}
        fixed = as_balance_sheet(model).model_copy(update={"limits": Mandate(assets=rules)})
        asked = SolveRequest(model=fixed, numerics=Numerics(r_max=request.numerics.r_max))
        worths.append(_worth(solve(asked, stage(progress, index, len(held)))))
    return worths


def _difference(one: Estimate, other: Estimate) -> Estimate:
    """Numerical errors are not independent, so they add."""
    error = (one.standard_error or 0.0) + (other.standard_error or 0.0)
    return Estimate(value=(one.value or 0.0) - (other.value or 0.0), standard_error=error)


def _needs_solver(request: AllocationRequest, *gains: Estimate) -> bool:
    is_possible = not (request.simulation.rebalancing or request.model.optimises_reinsurance)
    return is_possible and any(gain.standard_error is None for gain in gains)


def gain(
    request: AllocationRequest,
    solution: Solution,
    held: tuple[Shares, Shares],
    fared: Mapping[StrategyName, StrategyResult],
    progress: Progress,
) -> tuple[DecisionGain, list[Estimate]]:
    """The gain, and each strategy's worth. `held` is today's shares and the proposed ones."""
    worths = [each.certainty_equivalent for each in fared.values()]
    found = [fared[one].gains[other].certainty_equivalent for one, other in _PARTS]
    source: GainSource = "simulation"
    is_finite = all(each.utility.status != "minus_infinity" for each in fared.values())
    if is_finite and _needs_solver(request, *found):
        with suppress(SurplusError):
            worths = [*_worths(request, solution.request.model, held, progress), _worth(solution)]
            worth = dict(zip(fared, worths, strict=True))
            found, source = [_difference(worth[a], worth[b]) for a, b in _PARTS], "solver"
    asset_years = solution.problem.total_assets * request.model.horizon
    in_points = {name: money and 1e4 * money / asset_years for name, money in found[0]}
    whole = DecisionGain(
        **dict(found[0]),
        basis_points=Estimate(**in_points),
        from_constant_shares=found[1],
        from_dynamic_rule=found[2],
        unbounded=fared["optimal"].gains["current"].unbounded,
        source=source,
    )
    return whole, worths


def at_half_premiums(
    request: AllocationRequest,
    solution: Solution,
    held: tuple[Shares, Shares],
    threads: int | None,
    progress: Progress,
) -> tuple[Estimate, GainSource]:
    """The proposal stays as it is, and the world turns out otherwise."""
    found, model = Estimate(value=None, standard_error=None), solution.request.model
    with suppress(SurplusError):
        model = with_premiums(model, {name: each / 2 for name, each in premiums_of(model).items()})
        asked = request.simulation_of(model)
        fared = simulate(asked, portion(progress, 0, 0.7), threads, solution).strategies
        found = fared["optimal"].gains["current"].certainty_equivalent
        if found.value is not None and _needs_solver(request, found):
            today, proposed = _worths(request, model, held, portion(progress, 0.7, 1))
            return _difference(proposed, today), "solver"
    return found, "simulation"
