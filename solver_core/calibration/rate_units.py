"""Whether a file's rates are percentages or decimals."""

import re
from collections.abc import Callable, Sequence

import numpy as np

from solver_core.calibration.options import RateUnit
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.tables import Column, Numbers
from solver_core.tables.numbers import Mask

LARGEST_PERCENTAGE = 100.0

_LOWEST_RATE = -0.2
_HIGHEST_USUAL_DECIMAL = 0.25
_WIDEST_CURVE = 0.4
SAYS_PERCENT = re.compile(r"(?i)%(?![a-z])|per ?cent(?!ile)|\bpct\b|prozent|pour ?cent|procent")
_SAYS_DECIMAL = re.compile(r"(?i)\bdecimals?\b(?! places)|\bfraction\b")
_SAYS_BASIS_POINTS = re.compile(r"(?i)\bbps?\b|basis points?")
_REMEDY = 'Set unit to "percent" (4 for 4%) or "decimal" (0.04 for 4%).'


def as_decimals(
    source: Source,
    columns: Sequence[Column],
    numbers: Sequence[Numbers],
    is_curve: bool = False,
    periods: float = 1.0,
) -> tuple[Array, RateUnit]:
    """The rates with a row for each of `columns`, and how they were written.

    The whole file is the evidence, so a period of rates under 1% is read as the rest is. The
    rates are for a year over `periods`.
    """
    values = np.array([column.values for column in numbers])
    marked = np.array([column.is_percent for column in numbers])
    bare = ~marked & ~np.isnan(values)

    def detect() -> RateUnit:
        if marked.any():
            return _like_the_marked(values, bare, marked)
        yearly = periods * values[bare]
        return _from_labels(source, columns, yearly) or _from_sizes(source, yearly, is_curve)

    return in_unit(source, values, bare, detect)


def in_unit(
    source: Source, values: Array, bare: Mask, detect: Callable[[], RateUnit]
) -> tuple[Array, RateUnit]:
    """The values as decimals. Those that are `bare` have no percent sign to give their unit."""
    given, is_workbook = source.options.unit, source.table.format.sheet
    if given == "decimal" and not (bare.any() or is_workbook):
        source.refuse("unit", because="every value has a percent sign")
    unit: RateUnit = (given or detect()) if bare.any() else "percent"
    if unit == "percent" and is_workbook and 0 < abs(values[bare]).max(initial=0) < 1:
        source.warn(
            "unit_assumed",
            f"The largest cell holds {values[bare].max():g}, and is read as that many percent. If "
            f'the sheet shows it as {100 * values[bare].max():g}%, set unit to "decimal".',
        )
    decimals = np.where(bare & (unit == "percent"), values / 100, values)
    # Without the last digits' noise, 1.68% and 0.0168 are the same number.
    return np.round(decimals.clip(-1e6, 1e6), 14), unit


def check_plausible(source: Source, column: Column, rates: Array) -> None:
    wrong = ((rates >= 1) | (rates < _LOWEST_RATE)) & source.in_use
    if wrong.any():
        raise InputError(
            f"{source.first_of(wrong, column)} would be a rate of {rates[wrong][0]:.0%} a year. "
            f"Check the column, and empty any cell that stands for a missing value. {_REMEDY}",
            "/unit",
        )
    is_high = np.mean(rates[source.in_use] > _HIGHEST_USUAL_DECIMAL) > 0.5
    if is_high and not source.options.unit:
        source.warn(
            "rates_unusual",
            f"Rates of over {_HIGHEST_USUAL_DECIMAL:.0%} a year were read. Check that they are not "
            "basis points or prices, and set unit to confirm them.",
        )


def _like_the_marked(values: Array, bare: Mask, marked: Mask) -> RateUnit:
    typical_bare, typical_marked = (np.median(abs(values[cells])) for cells in (bare, marked))
    return "percent" if typical_bare == 0 or typical_bare > 10 * typical_marked else "decimal"


def _from_labels(source: Source, columns: Sequence[Column], values: Array) -> RateUnit | None:
    own = " | ".join(label for column in columns for label in column.labels)
    for text in (own, " | ".join(source.table.titles)):
        if _SAYS_BASIS_POINTS.search(text) and (text is own or not SAYS_PERCENT.search(text)):
            raise InputError(
                "The headings say that the rates are in basis points. Divide them by 100 to give "
                "percent. If they are not, set unit.",
                "/unit",
            )
        percent, decimal = SAYS_PERCENT.search(text), _SAYS_DECIMAL.search(text)
        if decimal and not percent and abs(values).max() < 1:
            return "decimal"
        if percent and not decimal:
            if abs(values).max() > _HIGHEST_USUAL_DECIMAL:
                return "percent"
            # A workbook may show 0.04 as 4% in a format that cannot be seen from here.
            if source.table.format.sheet or _places(values) > 3:
                raise InputError(
                    f"The heading says percent, but no rate is over {abs(values).max():g}, as "
                    f"with decimals. {_REMEDY}",
                    "/unit",
                )
            source.warn("unit_assumed", _assumed("percent", "the heading says so", values))
            return "percent"
    return None


def _from_sizes(source: Source, values: Array, is_curve: bool) -> RateUnit:
    sizes = abs(values)
    large, small = sizes[sizes > _HIGHEST_USUAL_DECIMAL], sizes[sizes <= _HIGHEST_USUAL_DECIMAL]
    if large.size and small.size > large.size and large.min() > 20 * small.max() > 0:
        raise InputError(
            f"Most rates are at most {small.max():g}, and the others {large.min():g} or more, as "
            f"if decimals and percentages were mixed. Write them all one way. {_REMEDY}",
            "/unit",
        )
    if sizes.max() >= 1 or values.min() < -0.1:
        return "percent"
    # A fall from just under 1 is that of discount factors.
    if is_curve and np.ptp(values) > _WIDEST_CURVE and values[0] < 0.8:
        source.warn("unit_assumed", _assumed("percent", "no curve is that steep", values))
        return "percent"
    places = _places(sizes)
    if not large.size and (places > 2 or is_curve or not sizes.any()):
        if places < 4 or np.median(sizes) > 0.1:
            reason = f"none is over {_HIGHEST_USUAL_DECIMAL:g}"
            source.warn("unit_assumed", _assumed("decimals", reason, values))
        return "decimal"
    raise InputError(
        f"The rates run from {values.min():g} to {values.max():g}, which can be percent or "
        f"decimals. {_REMEDY}",
        "/unit",
    )


def _places(values: Array) -> int:
    """Percentages are quoted to two or three places, which is too coarse for a decimal."""
    return next((n for n in (2, 3) if np.allclose(np.round(values, n), values, 0, 1e-12)), 4)


def _assumed(unit: str, reason: str, values: Array) -> str:
    highest = values.max() * (1 if unit == "percent" else 100)
    return (
        f"The rates are read as {unit}, because {reason}, so the highest is {highest:g}% a year. "
        "If that is wrong, set unit."
    )
