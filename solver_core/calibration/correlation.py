"""The correlation of a stock's returns with the short rate's shocks, over the steps they share."""

import math
from typing import NamedTuple

import numpy as np

from solver_core.calibration.cir_transitions import Transitions
from solver_core.calibration.options import StockOptions
from solver_core.calibration.rate_file import match_rates
from solver_core.calibration.results import Read
from solver_core.calibration.series import Series, closing_days
from solver_core.calibration.short_rate import automatic_shift
from solver_core.calibration.source import Source
from solver_core.errors import InputError
from solver_core.schema import Progress
from solver_core.tables.days import DAYS_PER_YEAR

_MOST_CORRELATED = 0.999


class Correlation(NamedTuple):
    value: float
    standard_error: float
    steps: int
    read: Read


def correlation_with_rate(
    source: Source, levels: Series, rate_file: bytes, options: StockOptions, progress: Progress
) -> Correlation:
    if options.rate_unit not in (None, options.unit):
        source.refuse("unit", because="rate_unit says otherwise")
    unit, days = options.rate_unit or options.unit, closing_days(source, levels)
    rates, read, in_levels, in_rates = match_rates(source, days, rate_file, unit, progress)
    assert levels.days is not None
    steps = np.diff(levels.days[in_levels]) / DAYS_PER_YEAR
    returns, path = np.diff(np.log(levels.values[in_levels])), rates.values[in_rates]
    stock_shocks = (returns - returns.sum() / steps.sum() * steps) / np.sqrt(steps)
    if np.ptp(stock_shocks) < 1e-10:
        raise InputError(
            "The stock does not move on the dates that the files share, so they have "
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
