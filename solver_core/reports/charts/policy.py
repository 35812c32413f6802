"""What a solution holds: over surplus and rate, and part by part over time."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from solver_core import Solution
from solver_core.compiled import Array
from solver_core.model.rates import shifts
from solver_core.model.reach import likely_range
from solver_core.reports.charts import palette
from solver_core.reports.charts.canvas import RATE_AXIS, TIME_AXIS, Charts, mark, plain_ticks
from solver_core.reports.document import Figure
from solver_core.reports.numbers import Money
from solver_core.reports.strategies import PARTS
from solver_core.schema import MAX_MONEY, Progress

_NODES = 41
# The bond amount grows without limit at the rate's floor, and would flatten everything else.
_LOWEST_SHARE_OF_RANGE = 0.05


def _assets(solution: Solution) -> list[str]:
    return ["stock", "bond"] if solution.request.model.bond else ["stock"]


def _held(points: dict[str, Any]) -> dict[str, Array]:
    held: dict[str, Array] = points["optimal"] or points["projected"]
    return held


def surpluses_around(solution: Solution, reach: float) -> Array:
    """Surpluses within `reach` of today's, as far as the solution can be trusted."""
    today, estimate = solution.initial.x, solution.error_estimate
    solved_low, solved_high = solution.surface.surplus_range
    lows = today - reach, solved_low, estimate.trusted_surplus_min, -MAX_MONEY
    highs = today + reach, solved_high, estimate.trusted_surplus_max, MAX_MONEY
    low = max(bound for bound in lows if bound is not None and bound <= today)
    high = min(bound for bound in highs if bound is not None and bound >= today)
    return np.linspace(low, high, _NODES)


def risk_tolerance(solution: Solution) -> float:
    """1/A: the change of surplus over which utility bends."""
    slope = solution.initial.A
    return 1 / (slope if slope and slope > 0 else solution.request.model.risk_aversion)


def _likely_rates(solution: Solution) -> Array:
    rates = solution.problem.rates
    low, high = likely_range(rates, solution.request.model.horizon)
    trusted = solution.error_estimate.trusted_rate_max - rates.shift
    high = min(max(min(max(high, 1.25 * rates.y0), trusted), rates.y0) or high, solution.y_max)
    low = max(min(low, 0.75 * rates.y0), min(_LOWEST_SHARE_OF_RANGE * high, rates.y0 or high))
    return rates.shift + np.linspace(min(low, 0.75 * high), high, _NODES)


def _shade(axes: Axes, x: Array, y: Array, amounts: Array, money: Money, asset: str) -> None:
    known = amounts[np.isfinite(amounts)]
    if not known.size or np.ptp(known) < money.resolution:
        text = f"{money(known[0])} throughout" if known.size else "No amount exists"
        axes.text(0.5, 0.85, text, transform=axes.transAxes, ha="center", backgroundcolor="white")
        return
    scaled = amounts / money.unit
    levels = MaxNLocator(9, steps=[1, 2, 5, 10]).tick_values(
        known.min() / money.unit, known.max() / money.unit
    )
    bands = axes.contourf(x, y, scaled, levels, cmap=palette.SHADES)
    bar = axes.figure.colorbar(bands, label=money.axis(f"In the {asset}"))
    plain_ticks(bar.ax.yaxis)


def policy_map(solution: Solution, money: Money, progress: Progress) -> Figure:
    today, charts = solution.initial, Charts(progress)
    surpluses = surpluses_around(solution, max(abs(today.x), risk_tolerance(solution)))
    rates = _likely_rates(solution)
    points = solution.points(0.0, rates[:, None], surpluses)
    x, y, hatched = surpluses / money.unit, 100 * rates, False
    for asset in _assets(solution):
        with charts.draw(f"{asset.title()} held today", money.axis("Surplus"), RATE_AXIS) as axes:
            _shade(axes, x, y, _held(points)[asset], money, asset)
            binds = points["binding"] and np.array(points["binding"][asset]) != "none"
            if np.any(binds):
                hatched = True
                axes.contourf(x, y, binds, [0.5, 1.5], colors="none", hatches=["///"])
            mark(axes, today.x / money.unit, 100 * today.r, "Today")
            axes.set(xlim=(x[0], x[-1]), ylim=(min(y[0], 100 * today.r), y[-1]))
    caption = (
        "The amounts held if today's surplus or rate were different, over the rates that are "
        "likely before the horizon. Bands that lie flat mean that the surplus makes no difference."
    )
    if hatched:
        caption += " In the hatched area the amount sits on a limit."
    return Figure("The policy over surplus and rate", caption, charts)


def _expected_rates(solution: Solution, times: Array) -> Array:
    rates = solution.problem.rates
    levels = rates.theta + (rates.y0 - rates.theta) * np.exp(-rates.kappa * times)
    return np.asarray(np.minimum(levels, solution.y_max) + shifts(rates, times)[0])


def parts_over_time(
    solution: Solution, unlimited: Solution | None, money: Money, progress: Progress
) -> Figure:
    """`unlimited` lends its parts to a solution under limits, which has none of its own."""
    model, charts = solution.request.model, Charts(progress)
    times = np.linspace(0, model.horizon, _NODES)
    states = times, _expected_rates(solution, times), model.initial_surplus
    points = solution.points(*states)
    split = unlimited.points(*states) if unlimited else points
    for asset in _assets(solution):
        title = f"{asset.title()} over time"
        with charts.draw(title, TIME_AXIS, money.axis(f"In the {asset}")) as axes:
            axes.axhline(0, color=palette.MUTED, linewidth=0.6)
            axes.plot(times, _held(points)[asset] / money.unit, label="Held", **palette.BLUE)
            axes.set_xlim(0, model.horizon)
            for name, part in PARTS.items():
                if split[name] and np.any(np.abs(split[name][asset]) > money.resolution):
                    axes.plot(times, split[name][asset] / money.unit, label=part.label, **part.pen)
    if model.optimises_reinsurance:
        _draw_treaty(charts, times, points, money)
    caption = "The amounts if the rate follows its expected path and the surplus stays as it is."
    if not split["myopic"]:
        return Figure("The amounts over time", caption, charts)
    caption += " A part that is zero throughout is not drawn."
    if unlimited:
        caption += " The parts are those without limits, so they need not add up to what is held."
    return Figure("The myopic and hedging parts", caption, charts)


def _draw_treaty(charts: Charts, times: Array, points: dict[str, Any], money: Money) -> None:
    if points["retention"] is None:
        label, kept = "Share of each claim kept (%)", 100 * points["retained_share"]
    else:
        label, kept = money.axis("Retention"), points["retention"] / money.unit
    with charts.draw("Best reinsurance over time", TIME_AXIS, label) as axes:
        axes.plot(times, kept, **palette.BLUE)
        axes.axhline(0, color=palette.MUTED, linewidth=0.6)
