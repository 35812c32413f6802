"""What a simulation drew: single paths, fans and the surplus at the horizon."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes

from solver_core.model.forms import as_balance_sheet
from solver_core.reports.charts import palette
from solver_core.reports.charts.canvas import Charts
from solver_core.reports.document import Figure
from solver_core.reports.numbers import PERCENT, RATE_AXIS, TIME_AXIS, Money, chance, percent
from solver_core.reports.strategies import label
from solver_core.schema import Progress
from solver_core.simulation import SimulationResult
from solver_core.simulation.request import StrategyName
from solver_core.simulation.results import Fan

_RATE_PATHS = 5
_SURPLUS_PATHS = 2


def rate_paths(result: SimulationResult, progress: Progress) -> Figure:
    paths, rate, charts = result.sample_paths, result.request.model.short_rate, Charts(progress)
    shown = paths.rate[:_RATE_PATHS]
    with charts.draw("The short rate", TIME_AXIS, RATE_AXIS) as axes:
        for number, (path, pen) in enumerate(zip(shown, palette.PENS, strict=False), start=1):
            style = {"color": pen["color"], "linewidth": 0.8, "label": f"Path {number}"}
            axes.plot(paths.times, 100 * np.array(path), **style)
        if rate.curve is None:
            axes.axhline(100 * rate.long_run_mean, label="Long-run mean", **palette.GREY)
    pull = "the path set by today's yield curve" if rate.curve else percent(rate.long_run_mean)
    caption = (
        f"The first {len(shown)} of the {result.request.simulation.paths:,} paths. The rate starts "
        f"at {percent(rate.initial)} and is pulled toward {pull}."
    )
    return Figure("Paths of the short rate", caption, charts)


def surplus_paths(
    result: SimulationResult, names: list[StrategyName], money: Money, progress: Progress
) -> Figure:
    paths, charts = result.sample_paths, Charts(progress)
    for index in range(min(len(paths.rate), _SURPLUS_PATHS)):
        with charts.draw(f"Path {index + 1}", TIME_AXIS, money.axis("Surplus")) as axes:
            axes.axhline(0, color=palette.INK, linewidth=0.7)
            for name in names:
                surplus = np.array(paths.surplus[name][index]) / money.unit
                pen = {**palette.BY_NAME[name], "linewidth": 1.1}
                axes.plot(paths.times, surplus, label=label(name), **pen)
    caption = (
        "Within a chart every strategy meets the same rates, returns and claims, so any gap "
        "comes from the strategy alone. One path is an example, and proves nothing."
    )
    return Figure("Surplus paths on the same shocks", caption, charts)


def _draw_fan(axes: Axes, fan: Fan, unit: float) -> None:
    """One colour for every strategy, since it is the widths that are compared."""
    quantiles = np.array(fan.quantiles) / unit
    middle = len(fan.levels) // 2
    for low, tint in zip(range(middle), palette.TINTS, strict=False):
        band = f"Middle {percent(fan.levels[-1 - low] - fan.levels[low])}"
        axes.fill_between(
            fan.times, quantiles[low], quantiles[-1 - low], facecolor=tint, label=band
        )
    axes.plot(fan.times, quantiles[middle], label="Median", **palette.BLUE)


def _fans(
    shown: dict[StrategyName, Fan], y_label: str, unit: float, line: float, progress: Progress
) -> Charts:
    charts, every = Charts(progress), np.array([fan.quantiles for fan in shown.values()]) / unit
    for name, fan in shown.items():
        with charts.draw(label(name), TIME_AXIS, y_label) as axes:
            axes.update_datalim([(0, every.min()), (0, every.max())])
            _draw_fan(axes, fan, unit)
            axes.axhline(line / unit, color=palette.INK, linewidth=0.7)
    return charts


def fans(
    result: SimulationResult, names: list[StrategyName], money: Money, progress: Progress
) -> Figure:
    shown = {name: result.strategies[name].fan for name in names}
    caption = (
        "The range of the surplus at each date, on a common scale. Below the black line the "
        "insurer is in deficit; the model carries on from there."
    )
    charts = _fans(shown, money.axis("Surplus"), money.unit, 0.0, progress)
    return Figure("Fan charts of the surplus", caption, charts)


def ratio_fans(
    result: SimulationResult, names: list[StrategyName], progress: Progress
) -> Iterator[Figure]:
    shown = {name: found.fan for name in names if (found := result.strategies[name].solvency)}
    if shown:
        floor = as_balance_sheet(result.request.model).solvency_floor or 1.0
        caption = f"The range of the ratio at each date. The black line is at {percent(floor, 6)}."
        charts = _fans(shown, PERCENT.axis("Solvency ratio"), PERCENT.unit, floor, progress)
        yield Figure("Fan charts of the solvency ratio", caption, charts)


def terminal_distribution(
    result: SimulationResult, names: list[StrategyName], money: Money, progress: Progress
) -> Figure:
    charts, paths = Charts(progress), result.request.simulation.paths
    histograms = {name: result.strategies[name].histogram for name in names}
    edges = np.array(histograms[names[0]].edges) / money.unit
    x_label = money.axis("Surplus at the horizon")
    with charts.draw("Distribution", x_label, "Paths in each bin (%)") as axes:
        for name, histogram in histograms.items():
            shares = 100 * np.array(histogram.counts) / paths
            axes.stairs(shares, edges, label=label(name), **palette.BY_NAME[name])
    with charts.draw("Chance of ending lower", x_label, "Paths that end lower (%)") as axes:
        for name, histogram in histograms.items():
            shares = 100 * np.cumsum([histogram.below, *histogram.counts]) / paths
            axes.plot(edges, shares, label=label(name), **palette.BY_NAME[name])
    caption = "Where the surplus ends. Further to the right is better, and narrower is safer."
    if outside := max(each.below + each.above for each in histograms.values()):
        caption += f" Paths that end outside the range drawn: at most {chance(outside / paths)}."
    return Figure("The terminal distribution", caption, charts)
