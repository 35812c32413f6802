"""The warnings that a model and its solution can carry."""

from collections.abc import Iterator, Sequence

from solver_core.capital.notices import about_capital, about_long_cash_flows
from solver_core.implied import about_calibrations, about_inputs, asset_moments
from solver_core.model.claim_sizes import shape_hint
from solver_core.model.forms import asset_path, line_path
from solver_core.model.parameters import Model
from solver_core.model.problem import Problem
from solver_core.model.reach import LIKELY_CHANCE
from solver_core.request import SolveRequest
from solver_core.results import (
    Admissibility,
    AnyPoint,
    ErrorEstimate,
    FloorFinding,
    Implied,
    SheetPoint,
)
from solver_core.schema import Notice

HIGH_LEVERAGE = 5.0
THIN_MARGIN = 0.02
_UNUSUAL_RATE = 0.3
_UNUSUAL_SHARPE_RATIO = 2.0

REPEATED_IN_LOOKUPS = frozenset(
    {
        "engine_changed",
        "published_not_optimal",
        "large_discretisation_error",
        "truncation_matters",
        "remote_paths_matter",
    }
)

NO_BOND_AMOUNT = Notice(
    code="bond_amount_undefined",
    message="At the lowest rate the bond has no volatility, so no bond amount is best. "
    "The bond and cash amounts there are null; ask at a slightly higher rate.",
)
OUT_OF_RANGE = Notice(
    code="value_out_of_range",
    message="A number here is past floating point's range and is null. "
    "Use the certainty equivalent in place of the value.",
)
FLOOR_OUT_OF_REACH = Notice(
    code="floor_out_of_reach",
    message="Where `floor` is out_of_reach, no allowed portfolio keeps the solvency ratio at its "
    "floor. The holdings there are those that need least capital.",
)
GAMBLING_EXCLUDED = Notice(
    code="gambling_excluded",
    message="A little more own funds would loosen the limits so much that the strict optimum is to "
    "gamble for them. These holdings keep some aversion to risk, and the value is theirs.",
)
NEAR_ZERO_ASSETS = Notice(
    code="near_zero_assets",
    message="Total assets are within a grid step of zero, where the limits put a corner in the "
    "value, so its error can exceed the estimate. Check initial_surplus, or raise "
    "numerics.surplus_steps.",
)
COST_OF_LIMITS_UNKNOWN = Notice(
    code="cost_of_limits_unknown",
    message="The same model could not be solved without its limits, so their cost is left out. "
    "Solve it without them to see why.",
)


def _amount(money: float) -> str:
    return f"{money:,.0f}" if money >= 1000 else f"{money:.4g}"


def remote_paths_matter(move: float, deviations: float) -> Notice:
    return Notice(
        code="remote_paths_matter",
        message="Rare paths of high rates weigh on expected utility, because the rate cannot be "
        f"hedged. They are followed to {deviations:g} standard deviations, and today's answer is "
        f"uncertain by {move:.1e} (relative) from that choice; see error_estimate.initial. Lower "
        "the risk aversion, the horizon, or the claim limit or retention, or allow a larger short "
        "position in a bond.",
    )


def near_r_max(trusted_rate_max: float) -> Notice:
    return Notice(
        code="near_r_max",
        message=f"Above a rate of {trusted_rate_max:.4g} the answer feels the edge of the grid and "
        "is less accurate than the error estimate says. Raise numerics.r_max to rely on it.",
    )


def surplus_not_trusted(lowest: float, highest: float) -> Notice:
    return Notice(
        code="surplus_not_trusted",
        message=f"Outside a surplus of {lowest:.4g} to {highest:.4g} the answer is less accurate "
        "than the error estimate says. Give more steps in numerics; at a deep deficit it also "
        "depends on r_max.",
    )


def _about_sharpe_ratios(problem: Problem) -> Iterator[Notice]:
    model, rate = problem.model, problem.model.short_rate
    level = max(rate.initial, rate.long_run_mean) - rate.shift
    moments = asset_moments(problem, rate.initial, level)
    for asset, found in zip(problem.sheet.assets, moments, strict=True):
        ratio = abs(found.expected_return - rate.initial) / found.volatility
        if ratio > _UNUSUAL_SHARPE_RATIO:
            path = asset_path(model, asset.name)
            premium = "risk_premium" if asset.expected_return is None else "expected_return"
            remedy = f"Check {path}.{premium} and {path}.volatility."
            if asset.volatility == 0:
                remedy = (
                    "Move short_rate.market_price_of_risk toward 0; a deterministic rate needs 0."
                )
            whose = f"The {path}'s" if isinstance(model, Model) else f'For "{asset.name}" the'
            yield Notice(
                code="near_arbitrage",
                message=f"{whose} excess return is {ratio:.3g} times its volatility, nearly a "
                f"free profit, and that drives the answer. {remedy}",
            )


def _about_sources(problem: Problem) -> Iterator[Notice]:
    yield from about_calibrations(problem)
    for line in problem.sheet.lines:
        if line.claim_intensity and (hint := shape_hint(line.claim_size)):
            yield Notice(
                code="pareto_shape_above_one",
                message=f"{line_path(problem.model, line.name)}.claim_size.shape is above 1, so "
                f"the mean claim would be infinite but for claim_limit. {hint}",
            )


def about_model(
    problem: Problem, admissibility: Admissibility, implied: Implied | None
) -> Iterator[Notice]:
    model, rate = problem.model, problem.model.short_rate
    yield from _about_sources(problem)
    if implied:
        yield from about_inputs(problem, implied)
    if settings := problem.sheet.capital_settings:
        yield from about_capital(problem, settings)
        if settings.rules == "solvency2-2027":
            yield from about_long_cash_flows(problem)
    if not admissibility.feller_satisfied:
        yield Notice(
            code="feller_violated",
            message="The Feller condition 2κθ ≥ σ_r² fails, so the rate can touch its floor. The "
            "solution holds, but the best bond amount grows without limit as the rate nears it.",
        )
    chance = admissibility.r_max_exceedance_probability
    if chance > LIKELY_CHANCE:
        yield Notice(
            code="r_max_within_reach",
            message=f"The rate passes r_max = {admissibility.r_max:g} before the horizon with a "
            f"chance of {chance:.2%}, and the grid does not see what lies beyond. "
            "Raise numerics.r_max, or leave it out.",
        )
    margin, bound = admissibility.margin, admissibility.bound
    if margin is not None and bound is not None and 0 < margin < THIN_MARGIN * bound:
        yield Notice(
            code="thin_admissibility_margin",
            message=f"A comes within {margin / bound:.2%} of the claims' bound, so a slightly "
            "higher rate or risk aversion has no answer. A claim limit removes the bound.",
        )
    rates = {
        "short_rate.initial": rate.initial,
        "short_rate.long_run_mean": rate.long_run_mean,
        **{
            f"{asset_path(model, asset.name)}.{field}": getattr(asset, field) or 0.0
            for asset in problem.sheet.assets
            for field in ("expected_return", "risk_premium")
        },
        "short_rate.curve": max(rate.curve.zero_rates, key=abs) if rate.curve else 0.0,
    }
    for name, value in rates.items():
        if abs(value) > _UNUSUAL_RATE:
            yield Notice(
                code="unusual_rate",
                message=f"{name} is read as {value:.0%} a year. If {value:g}% was meant, "
                f"give {value / 100:g}.",
            )
    yield from _about_sharpe_ratios(problem)
    sheet = problem.sheet
    last_payment = max((len(k.reserves.payments) for k in sheet.lines if k.reserves), default=0)
    if rate.curve and (end := rate.curve.maturities[-1]) < max(model.horizon, last_payment):
        yield Notice(
            code="curve_extrapolated",
            message=f"The curve ends at {end:g} years, before "
            f"{'the horizon' if end < model.horizon else 'the last payment of the reserves'}, "
            "and its last forward rate is held from there. Add longer maturities.",
        )


def about_floor(floor: FloorFinding | None) -> Iterator[Notice]:
    if floor and floor.shortfall:
        yield Notice(
            code="own_funds_under_floor",
            message=f"Today's own funds fall short of a solvency ratio of {floor.min:.0%} by "
            f"{_amount(floor.shortfall)}, even with the holdings that need least capital. Raise "
            "capital, cede more insurance risk, loosen the mandate, or lower the floor.",
        )


def about_method(request: SolveRequest) -> Iterator[Notice]:
    model = request.model
    if request.traits.as_printed:
        yield Notice(
            code="published_not_optimal",
            message="The method published computes the article's equations as printed. They do "
            "not solve the control problem, so do not invest on them. Use the method exact.",
        )
    elif not request.traits.is_optimal and isinstance(model, Model):
        if model.bond:
            yield Notice(
                code="exact_does_better",
                message="The method projected ignores the bond's covariance with the rate, so its "
                "strategy is not optimal and its value is not what that strategy earns. "
                "The method exact does better.",
            )
        correlations = model.correlations
        if model.liabilities.volatility and (
            correlations.stock_liability or correlations.liability_rate
        ):
            yield Notice(
                code="liability_correlations_ignored",
                message="The method projected treats the liability as uncorrelated. "
                "Use the method exact or constrained to hedge it.",
            )


def about_accuracy(
    estimate: ErrorEstimate,
    acceptable: Sequence[float],
    remedy: str = "Give more steps in numerics, or leave them out.",
) -> Iterator[Notice]:
    """`acceptable` holds the largest errors in A, F and the amounts that pass without a word."""
    errors = {"A": estimate.A, "F": estimate.F, "the amounts": estimate.amounts}
    large = [
        f"{error:.1e} in {name} (aim: under {limit:.0e})"
        for (name, error), limit in zip(errors.items(), acceptable, strict=True)
        if error > limit
    ]
    if large:
        yield Notice(
            code="large_discretisation_error",
            message=f"The grid's estimated relative error is {' and '.join(large)}. {remedy}",
        )
    if estimate.truncation > max(acceptable):
        yield Notice(
            code="truncation_matters",
            message=f"Today's answer moves by {estimate.truncation:.1e} (relative) when the grid "
            "is cut shorter, so it depends on rates near or past r_max. Raise numerics.r_max; if "
            "the answer keeps moving, lower the risk aversion or the horizon.",
        )


def _about_borrowing(point: SheetPoint) -> Iterator[Notice]:
    held, noticed = point.optimal, -1e-6 * abs(point.total_assets or 0.0)
    if held is None:
        return
    sales = [
        f'sells {_amount(-u)} of "{n}" short' for n, u in held.holdings.items() if u and u < noticed
    ]
    loans = [f"borrows {_amount(-held.cash)}"] if held.cash and held.cash < noticed else []
    if loans or sales:
        yield Notice(
            code="borrows_or_sells_short",
            message=f"This allocation {' and '.join(loans + sales)}. If the mandate forbids that, "
            "set limits.each.min_share to 0.",
        )


def about_leverage(point: AnyPoint) -> Iterator[Notice]:
    if isinstance(point, SheetPoint):
        yield from _about_borrowing(point)
        return
    held = point.optimal or point.projected
    gross = abs(held.stock or 0.0) + abs(held.bond or 0.0) if held else 0.0
    if gross > HIGH_LEVERAGE * abs(point.x):
        yield Notice(
            code="high_leverage",
            message=f"The stock and bond positions total {gross:.4g}, over {HIGH_LEVERAGE:g} times "
            f"the surplus of {point.x:.4g}. If the mandate forbids that, set model.limits.",
        )
