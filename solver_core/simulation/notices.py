"""The warnings that a simulation can carry."""

import math
from collections.abc import Iterable, Iterator, Mapping

from solver_core.admissibility import hedged_report
from solver_core.implied import implied_by
from solver_core.model.rates import feller_satisfied
from solver_core.notices import about_model
from solver_core.schema import Notice
from solver_core.simulation.conditional import RARE
from solver_core.simulation.distribution import FEWEST_TAIL_PATHS
from solver_core.simulation.plan import Plan
from solver_core.simulation.request import StrategyName
from solver_core.simulation.results import Check, Checks, StrategyResult

Results = Mapping[StrategyName, StrategyResult]

_OFF_GRID_SHARE = 1e-3
_FAINT_CHANCE = RARE / 1000
# Holding the amounts for a step costs about as much as the sampling error of this many
# (1 / step)² paths. Measured on the presets.
_PATHS_PER_SQUARED_FREQUENCY = 225
_LONGEST_STEP = 0.1
_MOST_REVERSION_A_STEP = 0.25
_ABOUT_A_GRID = ("r_max_within_reach", "thin_admissibility_margin")
_ABOUT_HOLDINGS = ("high_leverage", "borrows_or_sells_short")
_CAP_CLAIMS = "Cap claims with a claim_limit or excess_of_loss reinsurance"


def _about(names: Iterable[str], code: str, message: str) -> Iterator[Notice]:
    if listed := ", ".join(names):
        yield Notice(code=code, message=message.format(listed))


def _from_solutions(plan: Plan) -> Iterable[Notice]:
    """The first solution's warnings come first, and each code appears once."""
    found: dict[str, Notice] = {}
    for solution in plan.sources.solutions:
        is_asked = solution.request.traits == plan.request.traits
        is_asked &= (solution.request.model.limits is None) == (plan.request.model.limits is None)
        for notice in solution.warnings:
            if is_asked or notice.code not in _ABOUT_HOLDINGS:
                found.setdefault(notice.code, notice)
    if plan.sources.solutions:
        return found.values()
    finding = hedged_report(plan.problem, plan.y_max + plan.problem.rates.shift)
    notices = about_model(plan.problem, finding, implied_by(plan.problem))
    return (notice for notice in notices if notice.code not in _ABOUT_A_GRID)


def _about_steps(plan: Plan) -> Iterator[Notice]:
    settings, rates = plan.request.simulation, plan.problem.rates
    unnoticed = math.sqrt(_PATHS_PER_SQUARED_FREQUENCY / settings.paths)
    longest = min(_LONGEST_STEP, _MOST_REVERSION_A_STEP / rates.kappa, unnoticed)
    horizon, steps = plan.problem.market.horizon, plan.timeline.steps.size
    if horizon / steps > longest * (1 + 1e-9):
        yield Notice(
            code="coarse_time_steps",
            message=f"A step is {horizon / steps:.3g} years, which can bias the figures by more "
            f"than their standard errors. Use {math.ceil(horizon / longest):,} time_steps or more, "
            "or double them and see that the answer stays.",
        )
    if settings.scheme == "euler":
        floor = "" if feller_satisfied(rates) else ", and more so as the Feller condition fails"
        yield Notice(
            code="euler_biased",
            message="Euler steps have a bias in proportion to their length, which the standard "
            f"errors leave out{floor}. Leave simulation.scheme out for a smaller one.",
        )


def _about_utility(plan: Plan, results: Results) -> Iterator[Notice]:
    usable = {n: r for n, r in results.items() if r.utility.status != "minus_infinity"}
    share = max(result.utility.infinite_path_share for result in results.values())
    chance = max(result.utility.infinite_path_probability for result in results.values())
    cause = (
        "on some market paths interest magnifies a claim past the claims' exponential moment "
        f"({100 * share:.3g}% of the paths drawn; the model's chance is about {100 * chance:.2g}%)"
        f". The other statistics hold. {_CAP_CLAIMS}, or lower risk_aversion."
    )
    if plan.conditional.has_heavy_tail:
        cause = f"the claims have no exponential moment. The other statistics hold. {_CAP_CLAIMS}."
    yield from _about(
        (name for name in results if name not in usable),
        "utility_minus_infinity",
        f"The expected utility of {{}} is minus infinity: {cause}",
    )
    yield from _about(
        (name for name, result in usable.items() if result.utility.status == "unreliable"),
        "utility_unreliable",
        "The expected utility of {} rests on a few paths, or on outcomes too rare to have been "
        "drawn. It has no standard error and is probably too favourable. Use more paths; if this "
        "stays, lower risk_aversion or cap claims lower.",
    )
    yield from _about(
        (n for n, r in usable.items() if r.utility.infinite_path_probability > _FAINT_CHANCE),
        "utility_ignores_rare_paths",
        "The expected utility of {} leaves out market paths, rarer than one in a million, on "
        f"which it is minus infinity. {_CAP_CLAIMS}, to remove them.",
    )
    yield from _about(
        (name for name, result in usable.items() if result.sample_mean.infinite_variance),
        "sample_mean_infinite_variance",
        "The plain sample mean of utility has infinite variance for {}, so `sample_mean` has no "
        "standard error and is usually far too favourable.",
    )


def _about_statistics(plan: Plan, results: Results) -> Iterator[Notice]:
    yield from _about(
        (name for name, result in results.items() if result.respects_limits is False),
        "limits_ignored",
        "These strategies are not held within model.limits, and serve only for comparison: {}.",
    )
    yield from _about(
        (name for name, result in results.items() if result.off_grid_share > _OFF_GRID_SHARE),
        "paths_left_grid",
        "Under {} more than 0.1% of path-steps left the solved grid, where the strategy is carried "
        "on from its edge. Widen the grid in numerics, or leave it out.",
    )
    if plan.has_infinite_variance:
        yield Notice(
            code="claims_infinite_variance",
            message="Uncapped Pareto claims with a shape of 0.5 or more have infinite variance, "
            "and from 1 an infinite mean. `mean`, `std` and TVaR then rest on the largest claims "
            f"drawn, and are too favourable. Chances and quantiles hold. {_CAP_CLAIMS}.",
        )
    first = next(iter(results.values()))
    year = [first.one_year_value_at_risk] if first.one_year_value_at_risk else []
    tails = [*first.quantiles, *first.value_at_risk, *year]
    yield from _about(
        (f"{level:g}" for level in sorted({e.level for e in tails if e.standard_error is None})),
        "few_tail_paths",
        f"Fewer than {FEWEST_TAIL_PATHS} paths lie beyond the levels {{}}, so those figures have "
        "no standard error and may understate the tail. Use more paths.",
    )
    if not year and plan.problem.market.horizon > 1:
        message = "One step does not stop at one year, so there is no one-year VaR. Use more steps."
        yield Notice(code="no_one_year_value_at_risk", message=message)


def _about_check(check: Check | None, code: str, what: str, source: str) -> Iterator[Notice]:
    if check and check.passed is False:
        yield Notice(
            code=code,
            message=f"The simulated {what} is {check.simulated.value:.6g}, but {source} gives "
            f"{check.expected:.6g}, and chance explains a gap of {check.tolerance:.2g} at most. "
            "Do not rely on this answer. Use more simulation.time_steps and the default scheme; "
            "if the gap stays, refine or widen the grid in numerics.",
        )


def warnings_for(plan: Plan, results: Results, checks: Checks) -> list[Notice]:
    value = "certainty equivalent of optimal", "the value function"
    discount = "mean discount factor", "its closed form"
    return [
        *_about_check(checks.value_function, "value_check_failed", *value),
        *_about_check(checks.discount_factor, "discount_check_failed", *discount),
        *_about_utility(plan, results),
        *plan.sources.left_out,
        *(() if plan.replay else _about_steps(plan)),
        *_about_statistics(plan, results),
        *_from_solutions(plan),
    ]
