"""A figure for each kind of calibration."""

import numpy as np
from matplotlib.colors import BoundaryNorm

from solver_core.calibration import ClaimsCalibration, CurveCalibration, ShortRateCalibration
from solver_core.calibration.assets.results import FittedAsset
from solver_core.calibration.triangle.results import TriangleFit
from solver_core.model.claim_sizes import EmpiricalClaims
from solver_core.model.parameters import Stock
from solver_core.reports.charts import palette
from solver_core.reports.charts.canvas import Charts, log_ticks, mark, plain_ticks
from solver_core.reports.charts.palette import Pen
from solver_core.reports.document import Figure
from solver_core.reports.inputs import law_title
from solver_core.reports.numbers import MARGIN_ERRORS, TIME_AXIS, Money
from solver_core.schema import Progress

_OBJECTIVE_LEVELS = [0, 0.5, 1, 2, 3, 5, 10, 20]
_WIDE_RATIO = 5
_GROWTH_YEARS = 10
_MOST_MARKERS = 40


def objective_surface(result: ShortRateCalibration, progress: Progress) -> Figure:
    surface, fitted, charts = result.fit.surface, result.model.short_rate, Charts(progress)
    speeds, volatilities = surface.mean_reversion, surface.volatility
    excess = np.transpose(surface.values) - np.min(surface.values)
    labels = "Mean reversion κ (a year)", "Volatility σ (a year)"
    with charts.draw("Negative log-likelihood", *labels) as axes:
        norm = BoundaryNorm(_OBJECTIVE_LEVELS, 256, extend="max")
        shading: Pen = {"cmap": palette.SHADES.reversed(), "norm": norm, "extend": "max"}
        bands = axes.contourf(speeds, volatilities, excess, _OBJECTIVE_LEVELS, **shading)
        plain_ticks(axes.figure.colorbar(bands, label="Above its lowest value").ax.yaxis)
        if fitted.mean_reversion and fitted.volatility:
            mark(axes, fitted.mean_reversion, fitted.volatility, "Estimate")
        if speeds[-1] > _WIDE_RATIO * speeds[0]:
            axes.set_xscale("log")
            log_ticks(axes.xaxis)
    caption = (
        "How much worse other values fit the history, with the long-run mean held at its "
        "estimate. Pairs less than about 3 above the lowest value fit nearly as well, so a dark "
        "area that is long, or runs off the chart, marks a parameter that the data leave open."
    )
    return Figure("The objective's surface", caption, charts)


def stock_growth(stock: Stock, error: float | None, progress: Progress) -> Figure:
    drift, margin, charts = stock.expected_return, MARGIN_ERRORS * (error or 0.0), Charts(progress)
    times = np.linspace(0, _GROWTH_YEARS, 41)
    low, middle, high = np.exp(np.outer([drift - margin, drift, drift + margin], times))
    with charts.draw("Expected growth", TIME_AXIS, "Value (multiple of today's)") as axes:
        axes.plot(times, middle, label="At the estimate", **palette.BLUE)
        axes.fill_between(
            times, low, high, label="Within two standard errors", facecolor=palette.TINTS[0]
        )
    caption = (
        "What one unit in the stock is expected to grow to. The band is the doubt about the "
        "expected return alone; actual outcomes spread further."
    )
    return Figure("What the estimate implies", caption, charts)


def zero_curve(result: CurveCalibration, progress: Progress) -> Figure:
    curve, fit, charts = result.model.short_rate.curve, result.fit, Charts(progress)
    caption = "The file's quotes, and the continuously compounded zero rates made from them."
    with charts.draw("The yield curve", "Maturity (years)", "Yield (% a year)") as axes:
        maturities, every = curve.maturities, 1 + len(curve.maturities) // _MOST_MARKERS
        axes.plot(maturities, 100 * np.array(curve.zero_rates), label="Zero rates", **palette.BLUE)
        dots: Pen = {"color": palette.INK, "markersize": 3, "markevery": every}
        axes.plot(maturities, 100 * np.array(fit.quotes), "o", label="Quotes", **dots)
        if fit.cir_zero_rates:
            rates = 100 * np.array(fit.cir_zero_rates)
            axes.plot(maturities, rates, label="CIR process", **palette.ORANGE)
            caption += " The CIR process is shown before the shift that closes its gap to them."
        axes.margins(x=0.03)
    return Figure("The fitted curve", caption, charts)


def claim_tails(result: ClaimsCalibration, progress: Progress) -> Figure:
    fit, charts = result.fit, Charts(progress)
    money, threshold = Money.fitting(fit.mean_claim), result.request.threshold or 0.0
    sizes = np.geomspace(threshold or fit.mean_claim / 10, 2 * fit.largest_claim, 120)
    laws = [law.model.claims.claim_size for law in fit.laws if law.model]
    chosen = result.model.claims.claim_size
    with charts.draw("The tail", money.axis("Claim size"), "Claims that are larger (%)") as axes:
        others = [law for law in laws if law.kind != chosen.kind]
        for law, pen in zip([chosen, *others], palette.PENS, strict=False):
            if isinstance(law, EmpiricalClaims):
                larger = 1 - np.searchsorted(np.sort(law.amounts), sizes) / len(law.amounts)
            else:
                larger = np.exp(law.log_survival(sizes) - law.log_survival(np.array([threshold])))
            shares = 100 * np.maximum(larger, 1e-3 / fit.claims)
            axes.plot(sizes / money.unit, shares, label=law_title(law.kind), **pen)
        mark(axes, fit.largest_claim / money.unit, 100 / fit.claims, "Largest claim")
        axes.set(xscale="log", yscale="log", ylim=(5 / fit.claims, 130))
        log_ticks(axes.xaxis)
        log_ticks(axes.yaxis)
    caption = (
        "The share of reported claims above each size, on logarithmic scales. The solid line is "
        "the law chosen. A law that passes far under the largest claim understates the tail."
    )
    return Figure("The size laws compared", caption, charts)


def run_off(fit: TriangleFit, money: Money, progress: Progress) -> Figure:
    payments, actual = (np.array(a) / money.unit for a in (fit.payments, fit.actual_so_far))
    charts, labels = Charts(progress), ("Year after the valuation", money.axis("Paid"))
    with charts.draw("Payments by year", *labels) as axes:
        years = np.arange(1, payments.size + 1)
        axes.bar(years, payments, color=palette.TINTS[-1], label="Forecast")
        if actual.size:
            axes.plot(years[: actual.size], actual, "o", label="Really paid", **palette.RING)
        axes.locator_params("x", integer=True)
        axes.margins(x=0.03)
    return Figure("The run-off", "What is still to be paid on past claims, undiscounted.", charts)


def premiums(assets: list[FittedAsset], name: str, progress: Progress) -> Figure:
    charts, means = Charts(progress), [asset.mean for asset in assets]
    risks = [100 * asset.volatility for asset in assets]
    margins = [100 * MARGIN_ERRORS * asset.premium_standard_error for asset in assets]
    with charts.draw("Return and risk", "Own volatility (% a year)", f"{name} (%)") as axes:
        axes.errorbar(risks, 100 * np.array(means), margins, fmt="o", color=palette.BLUE["color"])
        axes.set_xlim(0, 1.1 * max(risks))
    caption = (
        "Each asset, with two standard errors either way. Where bars overlap, the history does not "
        "say which asset earns more."
    )
    return Figure("How well the returns are known", caption, charts)
