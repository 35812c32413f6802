"""What a solution holds: over surplus and rate, and part by part over time."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from solver_core import Solution
from solver_core.compiled import Array
from solver_core.model.names import CASH
from solver_core.model.rates import shifts
from solver_core.reports.assets import asset_label, by_asset, held_today, largest
from solver_core.reports.charts import palette
from solver_core.reports.charts.canvas import Charts, fitted, mark, plain_ticks
from solver_core.reports.charts.lines import NODES, held_at, likely_rates, surpluses_around
from solver_core.reports.document import Figure
from solver_core.reports.numbers import RATE_AXIS, TIME_AXIS, Money
from solver_core.reports.strategies import PARTS
from solver_core.schema import Progress

_MOST_CHARTS = 4


def _charted(solution: Solution) -> tuple[dict[str, str], str]:
    """The labels of the assets that get a chart, and a remark if others get none."""
    held = held_today(solution.summary())
    del held[CASH]
    model, names = solution.request.model, largest(held, _MOST_CHARTS)
    remark = f" The {len(names)} largest holdings are drawn." * (len(names) < len(held))
    return {name: fitted(asset_label(model, name)) for name in names}, remark


def _shade(axes: Axes, x: Array, y: Array, amounts: Array, money: Money) -> None:
    known = amounts[np.isfinite(amounts)]
    if not known.size or np.ptp(known) < money.resolution:
        text = f"{money(known[0])} throughout" if known.size else "No amount exists"
        axes.text(0.5, 0.85, text, transform=axes.transAxes, ha="center", backgroundcolor="white")
        return
    low, high = known.min() / money.unit, known.max() / money.unit
    levels = MaxNLocator(9, steps=[1, 2, 5, 10]).tick_values(low, high)
    bands = axes.contourf(x, y, amounts / money.unit, levels, cmap=palette.SHADES)
    plain_ticks(axes.figure.colorbar(bands, label=money.axis("Held")).ax.yaxis)


def policy_map(solution: Solution, money: Money, progress: Progress) -> Figure:
    today, charts = solution.initial, Charts(progress)
    surpluses = surpluses_around(solution, abs(today.x))
    rates = likely_rates(solution)
    points = solution.points(0.0, rates[:, None], surpluses)
    x, y, hatched = surpluses / money.unit, 100 * rates, False
    labels, remark = _charted(solution)
    for asset, label in labels.items():
        with charts.draw(f"{label} today", money.axis("Surplus"), RATE_AXIS) as axes:
            _shade(axes, x, y, held_at(solution, points)[asset], money)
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
    return Figure("The policy over surplus and rate", caption + remark, charts)


def _expected_rates(solution: Solution, times: Array) -> Array:
    rates = solution.problem.rates
    levels = rates.theta + (rates.y0 - rates.theta) * np.exp(-rates.kappa * times)
    return np.asarray(np.minimum(levels, solution.y_max) + shifts(rates, times)[0])


def parts_over_time(
    solution: Solution, unlimited: Solution | None, money: Money, progress: Progress
) -> Figure:
    """`unlimited` lends its parts to a solution under limits, which has none of its own."""
    model, charts = solution.request.model, Charts(progress)
    times = np.linspace(0, model.horizon, NODES)
    states = times, _expected_rates(solution, times), model.initial_surplus
    points = solution.points(*states)
    split = unlimited.points(*states) if unlimited else points
    parts = {name: by_asset(model, split[name]) for name in PARTS if split.get(name)}
    held, (labels, remark) = held_at(solution, points), _charted(solution)
    for asset, label in labels.items():
        with charts.draw(f"{label} over time", TIME_AXIS, money.axis("Held")) as axes:
            axes.axhline(0, color=palette.MUTED, linewidth=0.6)
            axes.plot(times, held[asset] / money.unit, label="Held", **palette.BLUE)
            axes.set_xlim(0, model.horizon)
            for name, part in parts.items():
                if np.any(np.abs(part[asset]) > money.resolution):
                    pen = {"label": PARTS[name].label, **palette.BY_NAME[name]}
                    axes.plot(times, part[asset] / money.unit, **pen)
    if model.optimises_reinsurance:
        _draw_treaties(charts, times, points, money)
    caption = "The amounts if the rate follows its expected path and the surplus stays as it is."
    caption += remark
    if not parts:
        return Figure("The amounts over time", caption, charts)
    caption += " A part that is zero throughout is not drawn."
    if unlimited:
        caption += " The parts are those without limits, so they need not add up to what is held."
    return Figure("The myopic and hedging parts", caption, charts)


def _draw_treaties(charts: Charts, times: Array, points: dict[str, Any], money: Money) -> None:
    terms = {
        "retention": (money.axis("Retention"), money.unit),
        "retained_share": ("Share of each claim kept (%)", 0.01),
    }
    for term, (label, unit) in terms.items():
        if (kept := points[term]) is not None:
            by_line = kept if isinstance(kept, dict) else {"": kept}
            title = "Reinsurance over time"
            if len(by_line) > len(palette.PENS):
                title += f", for the first {len(palette.PENS)} of {len(by_line)} lines"
            with charts.draw(title, TIME_AXIS, label) as axes:
                for (name, values), pen in zip(by_line.items(), palette.PENS, strict=False):
                    axes.plot(times, values / unit, label=fitted(name), **pen)
                axes.axhline(0, color=palette.MUTED, linewidth=0.6)
