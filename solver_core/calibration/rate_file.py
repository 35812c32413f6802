"""A rate's history as a second file, matched by date with the prices in the first."""

import re
from typing import NamedTuple

import numpy as np

from solver_core.calibration.options import RateFileOptions, RateHistoryOptions, RateUnit
from solver_core.calibration.rate_history import read_rate_series
from solver_core.calibration.results import Read
from solver_core.calibration.series import FEWEST_OBSERVATIONS, Series, closing_days
from solver_core.calibration.source import Positions, Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.schema import Progress
from solver_core.tables.days import span, to_months

_PREFIX = "rate_"
RATE_OPTIONS = [name for name in RateFileOptions.model_fields if name.startswith(_PREFIX)]
_OWN_OPTIONS = [name.removeprefix(_PREFIX) for name in RATE_OPTIONS]
_LONG_WEEKEND = 4


class Matched(NamedTuple):
    rates: Series
    read: Read
    in_prices: Positions
    in_rates: Positions
    """With `in_prices`, the positions of the observations that belong together."""


def match_rates(
    source: Source, days: Array | None, file: bytes, unit: RateUnit | None, progress: Progress
) -> Matched:
    """`days` are those of the prices, and `unit` is the rates'."""
    if days is None:
        raise InputError(
            "The file has no dates to align the rate file by. Set date_column, or leave out "
            "rate_file.",
            "/date_column",
        )
    rates, rate_days, read = _read_rates(source, file, unit, progress)
    in_prices, in_rates = _matched(source, days, rate_days)
    if in_prices.size < FEWEST_OBSERVATIONS:
        raise InputError(
            f"The files share {in_prices.size} dates, and the correlation needs "
            f"{FEWEST_OBSERVATIONS}. The prices run from {span(days)} and the rate from "
            f"{span(rate_days)}. Send files for the same dates.",
            "/rate_file",
        )
    if np.ptp(rates.values[in_rates]) < 1e-10:
        raise InputError(
            "The rate does not move on the dates that the files share, so it has no correlation. "
            "Send a longer history, or leave out rate_file.",
            "/rate_file",
        )
    return Matched(rates, read, in_prices, in_rates)


def _read_rates(
    prices: Source, file: bytes, unit: RateUnit | None, progress: Progress
) -> tuple[Series, Array, Read]:
    """Read as a short rate's file is, with errors and warnings that name the `rate_` options."""
    given = {name: getattr(prices.options, _PREFIX + name) for name in _OWN_OPTIONS}
    options = RateHistoryOptions(**given | {"unit": unit})
    try:
        source = Source(file, options, progress)
        series, read = read_rate_series(source, options)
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
        prices.warn(warning.code, _about_rate_file(warning.message))
    days = closing_days(source, series)
    assert days is not None
    return series, days, read


def _about_rate_file(message: str) -> str:
    names = "|".join(_OWN_OPTIONS)
    return "In the rate file: " + re.sub(rf"(?<=\b[Ss]et )({names})\b", rf"{_PREFIX}\1", message)


def _matched(source: Source, level_days: Array, rate_days: Array) -> tuple[Positions, Positions]:
    """Positions in each series of the observations that belong together."""
    spacings = [float(np.median(np.diff(days))) for days in (level_days, rate_days)]
    if min(spacings) >= 28:
        months = to_months(level_days), to_months(rate_days)
        _, in_levels, in_rates = np.intersect1d(*months, return_indices=True)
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
