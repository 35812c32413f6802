"""The correlation of a stock's returns with the short rate's shocks, over the steps they share."""

import math
import re
from typing import NamedTuple

import numpy as np

from solver_core.calibration.cir_transitions import Transitions
from solver_core.calibration.options import CalibrationOptions, StockOptions
from solver_core.calibration.results import Read
from solver_core.calibration.series import FEWEST_OBSERVATIONS, Series, read_rate_series
from solver_core.calibration.short_rate import automatic_shift
from solver_core.calibration.source import Positions, Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.schema import Progress
from solver_core.tables.days import DAYS_PER_YEAR, to_date

_PREFIX = "rate_"
_OWN_OPTIONS = [
    name.removeprefix(_PREFIX) for name in StockOptions.model_fields if name.startswith(_PREFIX)
]
_LONG_WEEKEND = 4
_MOST_CORRELATED = 0.999


class Correlation(NamedTuple):
    value: float
    standard_error: float
    steps: int
    read: Read


def correlation_with_rate(
    source: Source, levels: Series, rate_file: bytes, options: StockOptions, progress: Progress
) -> Correlation:
    if levels.days is None:
        raise InputError(
            "The stock file has no dates to align the rate file by. Set date_column, or leave "
            "out rate_file.",
            "/date_column",
        )
    rates, read = _read_rates(source, rate_file, options, progress)
    assert rates.days is not None
    in_levels, in_rates = _align(source, levels.days, rates.days)
    if in_levels.size < FEWEST_OBSERVATIONS:
        raise InputError(
            f"The files share {in_levels.size} dates, and the correlation needs "
            f"{FEWEST_OBSERVATIONS}. The stock runs from {_span(levels.days)} and the rate from "
            f"{_span(rates.days)}. Send files for the same dates.",
            "/rate_file",
        )
    steps = np.diff(levels.days[in_levels]) / DAYS_PER_YEAR
    returns, path = np.diff(np.log(levels.values[in_levels])), rates.values[in_rates]
    stock_shocks = (returns - returns.sum() / steps.sum() * steps) / np.sqrt(steps)
    if np.ptp(path) < 1e-10 or np.ptp(stock_shocks) < 1e-10:
        raise InputError(
            "The rate or the stock does not move on the dates that the files share, so they have "
            "no correlation. Send a longer history, or leave out rate_file.",
            "/rate_file",
        )
    transitions = Transitions(path - automatic_shift(path), steps)
    rate_shocks = transitions.residuals(transitions.rough_fit())
    value = float(np.corrcoef(stock_shocks, rate_shocks)[0, 1])
    if not abs(value) < _MOST_CORRELATED:
        raise InputError(
            "The two files move as one, as if they held the same series. Check rate_column.",
            "/rate_column",
        )
    return Correlation(value, (1 - value**2) / math.sqrt(steps.size - 3), steps.size, read)


def _read_rates(
    stock: Source, file: bytes, options: StockOptions, progress: Progress
) -> tuple[Series, Read]:
    """Read as a short rate's file is, with errors and warnings that name the `rate_` options."""
    given = {name: getattr(options, _PREFIX + name) for name in _OWN_OPTIONS}
    try:
        source = Source(file, CalibrationOptions(unit=options.unit, **given), progress)
        series, read = read_rate_series(source)
    except InputError as error:
        name = error.pointer.removeprefix("/")
        if name == "periods_per_year":
            raise InputError(
                "The rate file has no dates to align it by. Set rate_date_column.",
                "/rate_date_column",
            ) from None
        pointer = f"/{_PREFIX}{name}" if name in (*_OWN_OPTIONS, "file") else error.pointer
        raise InputError(_about_rate_file(str(error)), pointer) from None
    for warning in source.warnings:
        stock.warn(warning.code, _about_rate_file(warning.message))
    return series, read


def _about_rate_file(message: str) -> str:
    names = "|".join(_OWN_OPTIONS)
    return "In the rate file: " + re.sub(rf"(?<=\b[Ss]et )({names})\b", rf"{_PREFIX}\1", message)


def _span(days: Array) -> str:
    return f"{to_date(days[0])} to {to_date(days[-1])}"


def _align(source: Source, level_days: Array, rate_days: Array) -> tuple[Positions, Positions]:
    """Positions in each series of the observations that belong together."""
    spacings = [float(np.median(np.diff(days))) for days in (level_days, rate_days)]
    if min(spacings) >= 28:
        months = [
            days.astype("datetime64[D]").astype("datetime64[M]") for days in (level_days, rate_days)
        ]
        _, in_levels, in_rates = np.intersect1d(months[0], months[1], return_indices=True)
        if (abs(level_days[in_levels] - rate_days[in_rates]) > _LONG_WEEKEND).any():
            source.warn(
                "aligned_by_month",
                "The files date their months on different days, and are matched by month. If they "
                "were observed weeks apart, the correlation is understated.",
            )
        return in_levels, in_rates
    if max(spacings) < 5:
        whole = [
            np.floor(days) if min(spacings) >= 0.9 else days for days in (level_days, rate_days)
        ]
        _, in_levels, in_rates = np.intersect1d(whole[0], whole[1], return_indices=True)
        return in_levels, in_rates
    if spacings[0] >= spacings[1]:
        return _latest_by(level_days, rate_days)
    in_rates, in_levels = _latest_by(rate_days, level_days)
    return in_levels, in_rates


def _latest_by(sparse: Array, dense: Array) -> tuple[Positions, Positions]:
    """Each sparse date with the last dense one by then: a month may end on a Sunday."""
    latest = np.searchsorted(dense, np.floor(sparse) + 1) - 1
    close = np.flatnonzero((latest >= 0) & (sparse - dense[latest] <= _LONG_WEEKEND))
    in_dense, first = np.unique(latest[close], return_index=True)
    return close[first], in_dense
