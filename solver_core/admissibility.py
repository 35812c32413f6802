"""Admissibility: A must stay below the bound at which the kept claims' moment is infinite."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import optimize

from solver_core.finding import Admissibility
from solver_core.model.forms import AnyModel, line_path
from solver_core.model.parameters import MAX_HORIZON
from solver_core.model.problem import Problem, peak_log_growth
from solver_core.model.rates import discount_exponents, feller_satisfied
from solver_core.model.reach import passing_chance
from solver_core.schema import finite

_SEARCH_PRECISION = 2e-3


class Room(NamedTuple):
    """Where a model stops being admissible. None for no limit, or not known."""

    max_risk_aversion: float | None = None
    max_horizon: float | None = None
    critical_rate: float | None = None


def _rounded_down(value: float) -> str:
    """Three digits that are safe to type in."""
    unit = 10.0 ** (math.floor(math.log10(value)) - 2)
    return f"{math.floor(value * (1 - 1e-9) / unit) * unit:.3g}"


def _message(problem: Problem, r_max: float, admissible: bool, room: Room) -> str:
    bound = problem.claims.bound
    if math.isinf(bound):
        return "Admissible: the claims that the insurer keeps have every exponential moment."
    if admissible:
        finding = f"Admissible: A stays below the claims' bound {bound:.6g} up to r = {r_max:g}."
        if room.max_risk_aversion:
            finding += (
                f" That holds for risk_aversion up to {_rounded_down(room.max_risk_aversion)}."
            )
        return finding
    remedies = []
    if room.max_risk_aversion:
        remedies.append(f"lower risk_aversion to {_rounded_down(room.max_risk_aversion)} or less")
    if room.max_horizon:
        remedies.append(f"shorten the horizon to {_rounded_down(room.max_horizon)} years or less")
    line = next(name for name, kept in problem.claims.lines.items() if kept.bound == bound)
    limit = f"{line_path(problem.model, line)}.claim_limit"
    remedies.append(f"cap claims with {limit} or excess_of_loss reinsurance")
    where = f"below r_max = {r_max:g}"
    if room.critical_rate == problem.rates.shift:
        where = "at every rate"
    elif room.critical_rate is not None:
        where = f"at a rate of {room.critical_rate:.4g} (r_max is {r_max:g})"
    return (
        f"Inadmissible: the risk aversion carried back to today, A, reaches the claims' bound "
        f"{bound:.6g} {where}, and there expected utility is minus infinity. "
        f"To fix it, {', or '.join(remedies)}."
    )


def report(problem: Problem, r_max: float, max_A: float | None, room: Room) -> Admissibility:
    """The finding for a largest A, which is None when a march stopped at the bound."""
    bound, rates = problem.claims.bound, problem.rates
    admissible = math.isinf(bound) or (max_A is not None and max_A < bound)
    return Admissibility(
        admissible=admissible,
        message=_message(problem, r_max, admissible, room),
        max_A=finite(max_A),
        bound=finite(bound),
        margin=None if max_A is None else finite(bound - max_A),
        max_risk_aversion=room.max_risk_aversion,
        max_horizon=room.max_horizon,
        critical_rate=finite(room.critical_rate),
        feller_satisfied=feller_satisfied(rates),
        r_max=r_max,
        r_max_exceedance_probability=passing_chance(
            rates, problem.market.horizon, r_max - rates.shift
        ),
    )


def hedged_report(problem: Problem, r_max: float) -> Admissibility:
    """The closed-form finding for A = γ over the horizon's zero bond."""
    rates, market, bound = problem.rates, problem.market, problem.claims.bound
    y_max = r_max - rates.shift
    max_A = problem.max_hedged_A(y_max)
    if math.isinf(bound):
        return report(problem, r_max, max_A, Room())

    allowed = math.log(bound / market.gamma)

    def overshoot(horizon: float) -> float:
        return min(peak_log_growth(rates, horizon, y_max), 1e6) - allowed

    max_horizon: float | None = None
    shortest, longest = (market.horizon, MAX_HORIZON) if max_A < bound else (0.0, market.horizon)
    if allowed <= 0:
        max_horizon = 0.0
    elif overshoot(shortest) < 0 <= overshoot(longest):
        max_horizon = float(optimize.brentq(overshoot, shortest, longest, rtol=1e-10))
    growth, b = discount_exponents(rates, np.zeros(1), market.horizon)
    critical_level = max(float((allowed - growth[0]) / b[0]), 0.0)
    room = Room(market.gamma * bound / max_A, max_horizon, critical_level + rates.shift)
    return report(problem, r_max, max_A, room)


def _last_admissible(
    admits: Callable[[float], bool], start: float, lowest: float, highest: float
) -> float | None:
    """Bisect for the largest value that `admits`; None when the whole range or none of it does."""
    good, bad = start, start
    if admits(start):
        while good == bad or admits(bad):
            if bad >= highest:
                return None
            good, bad = bad, min(2 * bad, highest)
    else:
        while good == bad or not admits(good):
            if good <= lowest:
                return None
            good, bad = max(good / 2, lowest), good
    while bad > good * (1 + _SEARCH_PRECISION):
        middle = math.sqrt(good * bad)
        good, bad = (middle, bad) if admits(middle) else (good, middle)
    return good


def search_room(problem: Problem, r_max: float, admits: Callable[[AnyModel, float], bool]) -> Room:
    """Find the room by trial solves, for a method whose A has no closed form.

    `admits(model, y_max)` says whether the march stays below the bound.
    """
    model, shift = problem.model, problem.rates.shift
    gamma, y_max = model.risk_aversion, r_max - shift
    if math.isinf(problem.claims.bound):
        return Room()

    def varying(field: str) -> Callable[[float], bool]:
        return lambda value: admits(model.model_copy(update={field: value}), y_max)

    bound = problem.claims.bound
    level = _last_admissible(lambda level: admits(model, level), y_max, y_max / 16, 8 * y_max)
    return Room(
        _last_admissible(varying("risk_aversion"), min(gamma, bound), bound * 1e-12, 2 * bound),
        _last_admissible(varying("horizon"), model.horizon, 1e-4, MAX_HORIZON),
        None if level is None else level + shift,
    )
