"""What the calibrations of a triangle and of many assets found."""

from collections.abc import Iterator
from itertools import zip_longest

from solver_core.calibration import AssetsCalibration, TriangleCalibration
from solver_core.calibration.triangle.results import TriangleFit
from solver_core.reports.document import Block, Cell, Heading, Row, Table
from solver_core.reports.fit_summaries import WITHIN_TWO_ERRORS, FitSummary
from solver_core.reports.numbers import MISSING, Money, fixed, percent, significant, years

_COLUMNS_A_TABLE = 10


def _in_parts(headers: list[str], rows: list[list[str]], note: str) -> Iterator[Block]:
    """A wide table as several that fit a page, each without the rows that it leaves empty."""
    starts = range(1, len(headers), _COLUMNS_A_TABLE)
    for start in starts:
        part = slice(start, start + _COLUMNS_A_TABLE)
        width = len(headers[part])
        shown = [[row[0], *(row[part] + [""] * width)[:width]] for row in rows if row[part]]
        yield Table([headers[0], *headers[part]], shown, note if start == starts[-1] else "")


def _development(fit: TriangleFit, money: Money) -> Iterator[Block]:
    yield Heading("The triangle")
    rows = [[origin.name, *map(money, origin.cumulative)] for origin in fit.origins]
    note = f"Cumulative {fit.basis} claims by age in months. The file's amounts are {fit.amounts}."
    yield from _in_parts(["Origin", *map(str, fit.ages)], rows, note)
    totals = [
        [origin.name, money(origin.ultimate), money(origin.reserve)] for origin in fit.origins
    ]
    yield Table(["Origin", "Ultimate", "Reserve"], totals)


def _factors(fit: TriangleFit) -> Table:
    steps = [
        [f"{age} to {later} months", MISSING if own is None else fixed(own, 4), fixed(used, 4)]
        for age, later, own, used in zip(
            fit.ages, fit.ages[1:], fit.estimated_factors, fit.factors, strict=False
        )
    ]
    tail = [f"After {fit.ages[-1]} months", "", fixed(fit.tail, 4)]
    origins = f"{len(fit.origins)} origins from {fit.origins[0].name} to {fit.origins[-1].name}"
    note = (
        f"Weighted by volume over {origins}, {fit.periods_per_year} a year, of {fit.amounts} "
        f"{fit.basis} claims. Development: {fit.development}."
    )
    return Table(["Factor", "Estimated", "Used"], [*steps, tail], note)


def _run_off(fit: TriangleFit, money: Money) -> Iterator[Block]:
    if fit.payments is None:
        return
    columns = {"Forecast payments": fit.payments}
    if fit.actual_so_far:
        columns |= {"Without the tail": fit.forecast_so_far} if fit.tail > 1 else {}
        columns["Really paid"] = fit.actual_so_far
    rows = [
        [f"Year {year}", *map(money, amounts)]
        for year, amounts in enumerate(zip_longest(*columns.values()), start=1)
    ]
    yield Table(["After the valuation", *columns], rows)


def money_of(fit: TriangleFit) -> Money:
    return Money.fitting(*(origin.ultimate for origin in fit.origins))


def triangle(result: TriangleCalibration) -> FitSummary:
    fit, money = result.fit, money_of(result.fit)
    when = f" at {fit.valuation_date}" if fit.valuation_date else ""
    finding = f"The chain ladder gives a reserve of {money(fit.reserve)}{when}, undiscounted."
    if fit.basis == "incurred":
        finding = (
            f"Incurred claims are forecast to change by {money(fit.reserve)}{when}. An incurred "
            "triangle gives no pattern of payments, so the model gets no reserves from it."
        )
    rows = [
        ["Reserve" if fit.basis == "paid" else "Still to be incurred", money(fit.reserve)],
        ["Mack's standard error, over the whole run-off", money(fit.mack_standard_error)],
        ["One-year standard error", money(fit.one_year_standard_error)],
    ]
    if reserves := result.model.lines[0].reserves:
        rows.append(["Volatility in the model", percent(reserves.volatility)])
    estimates = [Table([result.model.lines[0].name, "Amount"], rows)]
    quality = [_factors(fit), *_run_off(fit, money)]
    return FitSummary("a line's reserves", finding, quality, estimates, [*_development(fit, money)])


def mean_name_of(result: AssetsCalibration) -> str:
    are_whole = any(warning.code == "no_cash" for warning in result.warnings)
    return "Expected return" if are_whole else "Premium over cash"


def assets(result: AssetsCalibration) -> FitSummary:
    fitted, fit, correlations = result.model.assets, result.fit, result.model.correlations
    means, mean_name = [a.mean for a in fitted if a.mean is not None], mean_name_of(result)
    doubt = max(asset.premium_standard_error for asset in fitted)
    ends = dict.fromkeys(percent(end(means)) for end in (min, max) if means)
    span = f"is {' to '.join(ends)} a year" if ends else "cannot be estimated"
    finding = f"The {mean_name.lower()} {span}, with standard errors of up to {percent(doubt, 2)}."
    rows: list[Row] = [
        [
            Cell(asset.name, f"a bond of {years(round(asset.tenor, 1))}" if asset.tenor else ""),
            MISSING if asset.mean is None else percent(asset.mean),
            percent(asset.premium_standard_error, 2),
            percent(asset.volatility),
        ]
        for asset in fitted
    ]
    headers = ["Asset", mean_name, "Standard error", "Own volatility"]
    estimates = [Table(headers, rows, WITHIN_TWO_ERRORS)]
    histories: list[Row] = [
        [
            Cell(history.name, f"“{history.column}”" if history.column != history.name else ""),
            Cell(years(round(history.years, 1)), f"from {history.first_date or 'the first row'}"),
            percent(history.total_volatility),
            fixed(history.autocorrelation, 2),
            significant(history.duration),
        ]
        for history in fit.assets
    ]
    note = f"The file holds {fit.values.replace('_', ' ')}, {fit.periods_per_year:.3g} rows a year."
    note += f" Cash is “{fit.cash}”." if fit.cash else ""
    matrix = [
        [name, *(fixed(value, 2) for value in row)]
        for name, row in zip(correlations.names, correlations.matrix, strict=True)
    ]
    shrunk = f"Of the assets' own noises, shrunk toward zero by {percent(fit.shrinkage, 2)}."
    headers = ["Asset", "History", "Whole volatility", "Autocorrelation", "Duration"]
    history = Table(headers, histories, note)
    pairs = list(_in_parts(["Correlations", *correlations.names], matrix, shrunk))
    if len(pairs) > 1:
        return FitSummary("the assets", finding, [history], estimates, pairs)
    return FitSummary("the assets", finding, [history, *pairs], estimates)
