"""A line's reserves by the chain ladder: the payments by year, and their one-year volatility."""

import math
import re

import numpy as np

from solver_core.calibration.options import TriangleBasis, TriangleOptions, numbers_in
from solver_core.calibration.source import Source
from solver_core.calibration.triangle.amounts import Triangle, read_triangle
from solver_core.calibration.triangle.cells import Cells, open_triangle, read_cells
from solver_core.calibration.triangle.chain_ladder import (
    by_year,
    completed,
    estimate_links,
    standard_error,
)
from solver_core.calibration.triangle.results import (
    FittedReserves,
    FittedReservesLine,
    Origin,
    TriangleCalibration,
    TriangleFit,
    TriangleFragment,
)
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.model.balance_sheet import MAX_PAYMENT_YEARS
from solver_core.schema import MAX_MONEY, Progress, finite, no_progress, portion
from solver_core.tables.cells import joined

_DEFAULT_LINE = "claims"
_WORDS: dict[TriangleBasis, str] = {
    "paid": r"(?<!un)paid|payment|zahlung",
    "incurred": "incur|reported|ultimate|aufwand",
}
_NOT_CLAIMS = r"\b(counts?|number of|ratios?|factors?|outstanding|case (reserves|estimates))\b"
_STILL_DEVELOPING = 1.005
_LONGEST_TAIL_YEARS = 30
_HIGHEST_VOLATILITY = 3.0


def calibrate_triangle(
    file: bytes, options: TriangleOptions, progress: Progress = no_progress
) -> TriangleCalibration:
    """Run off the loss triangle in a file."""
    source = open_triangle(file, options, portion(progress, 0, 0.9))
    cells = read_cells(source, options)
    triangle = read_triangle(source, options, cells)
    basis = _basis(source, options.basis, cells)
    source.warn_of_scale(cells.labels)
    cumulative, ages, per_year = triangle.cumulative, triangle.ages, triangle.periods.per_year
    estimated = estimate_links(cumulative)
    links = estimated._replace(factors=_factors(source, options, triangle, estimated.factors))
    square = completed(cumulative, ages, links.factors)
    if not abs(square[:, -1]).sum() < MAX_MONEY / 1e3:
        raise InputError(
            "The factors lead to amounts that no model holds. Set factors.", "/factors"
        )
    tail = options.tail or 1.0
    latest = square[np.arange(ages.size), np.minimum(ages, links.factors.size)]
    reserves = tail * square[:, -1] - latest
    errors = [tail * standard_error(square, ages, links, span) for span in (math.inf, per_year)]
    mack, one_year = map(finite, errors)
    _warn(source, options, triangle, links.factors, basis)

    payments = fitted = None
    if basis == "paid":
        payments = _payments(source, options, square, triangle)
        fitted = _for_model(source, payments, one_year)
    else:
        source.refuse("tail_years", because="an incurred triangle gives no payments")
    actual = by_year(triangle.later, ages, per_year)
    years_shown = int(np.isnan(np.append(actual, np.nan)).argmax())
    return TriangleCalibration(
        request=options,
        model=TriangleFragment(
            lines=[FittedReservesLine(name=options.line or _DEFAULT_LINE, reserves=fitted)]
        ),
        standard_errors={"reserve": mack},
        fit=TriangleFit(
            basis=basis,
            amounts=triangle.amounts,
            development=triangle.periods.development,
            periods_per_year=per_year,
            valuation_date=triangle.valuation_date,
            ages=triangle.months,
            origins=[
                Origin(
                    name=name,
                    cumulative=list(map(finite, cumulative[row, : ages[row] + 1])),
                    ultimate=tail * square[row, -1],
                    reserve=reserves[row],
                )
                for row, name in enumerate(triangle.origins)
            ],
            factors=links.factors.tolist(),
            estimated_factors=list(map(finite, estimated.factors)),
            tail=tail,
            reserve=reserves.sum(),
            mack_standard_error=mack,
            one_year_standard_error=one_year,
            payments=None if payments is None else payments.tolist(),
            forecast_so_far=by_year(square, ages, per_year)[:years_shown].tolist(),
            actual_so_far=actual[:years_shown].tolist(),
        ),
        read=source.report(cells.name, cells.numbers, "money"),
        warnings=source.warnings,
    )


def _basis(source: Source, given: TriangleBasis | None, cells: Cells) -> TriangleBasis:
    texts = joined(cells.labels), source.titles
    own, above = ([b for b, words in _WORDS.items() if re.search(words, text)] for text in texts)
    said = own or above
    if given:
        if said and given not in said:
            source.warn(
                "basis_conflict",
                f"basis is {given}, but the headings say {said[0]}. If the {given} claims are in "
                "another table or column, set header_row or column.",
            )
        return given
    if (other := re.search(_NOT_CLAIMS, " | ".join(texts))) or len(said) > 1:
        cause = f'"{other[0]}"' if other else "paid and of incurred claims"
        raise InputError(
            f'The headings speak of {cause}. For amounts, set basis to "paid" or "incurred".',
            "/basis",
        )
    if said:
        return said[0]
    source.warn(
        "paid_assumed",
        "The file does not say whether its claims are paid or incurred, and they are taken as "
        "paid. Incurred claims would give too small a reserve, paid too soon. Set basis.",
    )
    return "paid"


def _factors(
    source: Source, options: TriangleOptions, triangle: Triangle, estimated: Array
) -> Array:
    own = np.array(numbers_in(options.factors))
    if own.size > estimated.size:
        raise InputError(
            f"The triangle has {estimated.size} factors, not {own.size}. Give the rest as tail.",
            "/factors",
        )
    own = np.pad(own, (0, estimated.size - own.size), constant_values=np.nan)
    factors = np.where(np.isnan(own), estimated, own)
    if (steps := np.flatnonzero(~(factors > 0))).size:
        age, next_age = triangle.months[steps[0] : steps[0] + 2]
        raise InputError(
            f"No origin has positive amounts at both {age} and {next_age} months. Give factor "
            f'number {steps[0] + 1} in factors, leaving the others blank, as in ", 1.2".',
            "/factors",
        )
    return factors


def _payments(source: Source, options: TriangleOptions, square: Array, triangle: Triangle) -> Array:
    """The tail is paid evenly, by default at the pace of the triangle's last year."""
    per_year, ages = triangle.periods.per_year, triangle.ages
    if options.tail is None or options.tail == 1:
        source.refuse("tail_years", because="no tail is given")
        return by_year(square, ages, per_year)
    last_year = square[:, -1] - square[:, max(square.shape[1] - 1 - per_year, 0)]
    pace = np.nansum(last_year) / square[:, -1].sum()
    needed = math.ceil((options.tail - 1) / pace) if pace > 0 else _LONGEST_TAIL_YEARS
    years = options.tail_years or min(needed, _LONGEST_TAIL_YEARS)
    source.warn(
        "tail_assumed",
        f"The tail is paid evenly over {years} years (tail_years), and is taken as known: the "
        "standard errors hold no doubt about it.",
    )
    tail = np.outer(square[:, -1], np.linspace(1, options.tail, years * per_year + 1)[1:])
    return by_year(np.hstack([square, tail]), np.minimum(ages, square.shape[1] - 1), per_year)


def _for_model(source: Source, payments: Array, one_year: float | None) -> FittedReserves | None:
    reserve = float(payments.sum())
    if one_year is None or not one_year < _HIGHEST_VOLATILITY * reserve:
        doubt = "unknown" if one_year is None else f"{one_year:,.6g}"
        source.warn(
            "unidentified",
            f"The reserve is {reserve:,.6g} and its one-year standard error {doubt}, so the model "
            "is given no reserves. Give a larger triangle, or set them by judgement.",
        )
        return None
    if payments.size > MAX_PAYMENT_YEARS:
        raise InputError(
            f"The payments run for {payments.size} years, over the limit of {MAX_PAYMENT_YEARS}. "
            "Check periods_per_year and tail_years.",
            "/periods_per_year",
        )
    if (payments < 0).any():
        source.warn(
            "recoveries_netted",
            "Some years are forecast to recover more than they pay. The model takes no negative "
            "payment, so those are netted against the years before them, which keeps the total.",
        )
        paid_by = np.minimum.accumulate(payments.cumsum()[::-1])[::-1]
        payments = np.diff(np.maximum(paid_by, 0), prepend=0)
    return FittedReserves(
        payments=np.trim_zeros(payments, "b").tolist(), volatility=one_year / reserve
    )


def _warn(
    source: Source,
    options: TriangleOptions,
    triangle: Triangle,
    factors: Array,
    basis: TriangleBasis,
) -> None:
    cumulative, per_year = triangle.cumulative, triangle.periods.per_year
    if basis == "incurred":
        source.warn(
            "no_payment_pattern",
            "An incurred triangle shows when claims are reported, not when they are paid, and its "
            "reserve leaves out the case reserves. So the model is given no reserves: send the "
            "paid triangle.",
        )
    elif count := int((np.diff(cumulative) < 0).sum()):
        source.warn(
            "negative_increments", f"Negative increments are kept, as recoveries: {count:,}."
        )
    if count := int(((cumulative[:, :-1] <= 0) & ~np.isnan(cumulative[:, 1:])).sum()):
        source.warn(
            "zeros_skipped",
            f"Amounts of zero or less have no link ratio, so the factors skip them: {count:,}.",
        )
    if options.tail is None and (growth := factors[-per_year:].prod()) > _STILL_DEVELOPING:
        source.warn(
            "no_tail",
            f"Claims still grow by {growth - 1:.1%} in the triangle's last year, and nothing is "
            "reserved after it. Set tail, to 1 if nothing more is paid.",
        )
    if triangle.ages[-1] and not (options.to or source.has_warned("origins_empty")):
        source.warn(
            "origins_empty",
            f"No origin after {triangle.origins[-1]} has an amount, though later dates are known. "
            "Unless the line is in run-off, the reserve is too low.",
        )
    if triangle.months[0] < triangle.periods.length and triangle.ages[-1] == 0:
        source.warn(
            "partial_origin",
            f"The latest origin is {triangle.months[0]} months old, and is forecast for its whole "
            "period. Its reserve includes claims that have not happened yet.",
        )
    if options.line is None and basis == "paid":
        source.warn(
            "line_unnamed",
            f'The reserves are for a line named "{_DEFAULT_LINE}". To merge them into a line of '
            "your balance sheet, set line to its name.",
        )
