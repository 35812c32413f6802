"""The cumulative triangle as it was known at the valuation date."""

import math
import re
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from solver_core.calibration.options import TriangleAmounts, TriangleOptions
from solver_core.calibration.source import Positions, Source
from solver_core.calibration.triangle.cells import Cells, repeated_cell
from solver_core.calibration.triangle.periods import Periods, month_of, read_periods
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.tables.cells import joined
from solver_core.tables.days import first_days, to_date
from solver_core.tables.numbers import Mask

MOST_PERIODS = 600
_FEW_AGES = 5

_WORDS: dict[TriangleAmounts, str] = {
    "cumulative": r"(?<!non.)(?<!non)(\b|^)(cum|kum)|to date",
    "incremental": r"\bincr|non.?cum",
}


class Triangle(NamedTuple):
    cumulative: Array
    """NaN in a gap, and after the valuation date."""
    later: Array
    """The same with what the file holds after that date."""
    ages: Positions
    """Each origin's column at the valuation date, which may lie past the last."""
    origins: list[str]
    months: list[int]
    periods: Periods
    amounts: TriangleAmounts
    valuation_date: date | None


def read_triangle(source: Source, options: TriangleOptions, cells: Cells) -> Triangle:
    if min(np.unique(axis.values).size for axis in cells[:2]) < 3 or not cells.amounts.any():
        raise InputError("A triangle needs amounts for three origins at three ages.", "/file")
    if cells.amounts.max() <= 0:
        raise InputError("Every amount is negative. Write claims as positive amounts.", "/file")
    periods = read_periods(source, options, cells.origins, cells.developments)
    used = _cells_in_use(source, options, cells, periods)
    starts, ages = periods.starts[used], periods.ages[used]
    step = math.gcd(*np.unique(ages - ages.min()).tolist(), periods.length)
    rows, columns = (starts - starts.min()) // periods.length, (ages - ages.min()) // step
    if max(rows.max(), columns.max()) >= MOST_PERIODS:
        raise InputError(
            f"The triangle spans more than the limit of {MOST_PERIODS} periods. Correct a mistyped "
            "origin or development, or set periods_per_year or from.",
            "/file",
        )
    written = _laid_out(source, options, cells, used, rows, columns)
    row, column = np.indices(written.shape)
    ends = starts.min() + periods.length * row + ages.min() + step * column
    valuation = _valuation(source, options, written, ends, step)
    known = ends <= valuation
    _check_diagonal(options, periods, written, known)
    amounts = options.amounts or _kind_of_amounts(source, cells, np.where(known, written, np.nan))
    on_file = ends <= ends[np.nan_to_num(written) != 0].max()
    later = _cumulated(source, written, amounts, known, on_file)
    # Where development is finer than the origins, the valuation's anniversaries are kept.
    kept = (valuation - ends[0]) % periods.length == 0
    later, known, ends = later[:, kept], known[:, kept], ends[:, kept]
    cumulative = np.where(known, later, np.nan)
    has_claims = np.nan_to_num(cumulative) != 0
    origins = np.flatnonzero(has_claims.any(axis=1))
    width = has_claims.nonzero()[1].max(initial=0) + 1
    names = dict(zip(rows.tolist(), cells.origins.take(used).texts, strict=True))
    if empty := [names[row] for row in sorted(names) if known[row].any() and row not in origins]:
        source.warn(
            "origins_empty",
            f"Origins with no amount yet are left out, and get no reserve: {', '.join(empty)}. If "
            "claims are expected for them, the reserve is too low.",
        )
    if min(origins.size, width) < 3:
        raise InputError(
            "Fewer than three origins or ages have amounts. Give a larger triangle, or a later "
            "valuation_date.",
            "/file",
        )
    last_day = to_date(float(first_days(valuation)) - 1)
    return Triangle(
        cumulative[origins, :width],
        later[origins, :width],
        (valuation - ends[origins, 0]) // periods.length,
        [names[row] for row in origins.tolist()],
        (ends[0, :width] - starts.min()).tolist(),
        periods,
        amounts,
        last_day if periods.is_dated else None,
    )


def _cells_in_use(
    source: Source, options: TriangleOptions, cells: Cells, periods: Periods
) -> Positions:
    too_early = (periods.ages <= 0) & (cells.amounts != 0)
    if too_early.any():
        raise InputError(
            f"Row {source.table.row_numbers[cells.rows[too_early.argmax()]]} has an amount from "
            "before its origin. Check origin_column and development_column.",
            "/development_column",
        )
    first = month_of(options.from_) if options.from_ else -math.inf
    last = month_of(options.to) if options.to else math.inf
    inside = (periods.starts >= first) & (periods.starts <= last)
    outside = source.mask(np.setdiff1d(cells.rows, cells.rows[inside]))
    source.skip(outside, "outside_period", source.table.columns[0])
    used = np.flatnonzero(inside & (periods.ages > 0))
    if not cells.amounts[used].any():
        raise InputError("No origin with amounts lies between from and to. Widen them.", "/from")
    return used


def _laid_out(
    source: Source,
    options: TriangleOptions,
    cells: Cells,
    used: Positions,
    rows: Positions,
    columns: Positions,
) -> Array:
    places = rows * MOST_PERIODS + columns
    order = np.argsort(places, kind="stable")
    if (repeats := np.flatnonzero(np.diff(places[order]) == 0)).size:
        error = repeated_cell(source, cells.rows[used[order[repeats[0] : repeats[0] + 2]]])
        if options.amounts != "incremental":
            raise error
        hint = f" They may be of several triangles: {error}" if error.pointer == "/select" else ""
        source.warn("cells_added", f"Rows for the same origin and development are added up.{hint}")
    written = np.full((rows.max() + 1, columns.max() + 1), np.nan)
    written[rows, columns] = 0
    np.add.at(written, (rows, columns), cells.amounts[used])
    return written


def _valuation(
    source: Source, options: TriangleOptions, written: Array, ends: Positions, step: int
) -> int:
    """The month that follows the latest diagonal."""
    latest = int(ends[np.nan_to_num(written) != 0].max())
    if options.valuation_date is None:
        if padding := int(np.sum((ends > latest) & (written == 0))):
            source.warn(
                "zeros_as_future",
                f"The zeros after the latest amounts are taken as not yet known: {padding:,}. If "
                "nothing was paid in those periods, set valuation_date.",
            )
        if latest >= ends[-1, -1]:
            raise InputError(
                "Every origin is developed to the last age, so nothing is left to forecast. Set "
                "valuation_date to the date up to which the amounts were known; or, if the "
                'development counts calendar periods, set development_unit to "calendar".',
                "/valuation_date",
            )
        return latest
    wanted = month_of(min(options.valuation_date, date(9000, 1, 1)) + timedelta(1))
    if not ends.min() <= wanted < ends[~np.isnan(written)].max() + step:
        source.refuse("valuation_date", because="it lies outside the triangle")
    return int(ends[ends <= wanted].max())


def _check_diagonal(
    options: TriangleOptions, periods: Periods, written: Array, known: Mask
) -> None:
    """If the development is read in the wrong unit, the origins do not end at one date."""
    rows = np.flatnonzero(known.any(axis=1) & ~np.isnan(written).all(axis=1))
    is_stale = np.isnan(written[rows, known[rows].sum(axis=1) - 1])
    is_sure = options.development_unit or periods.development == "calendar"
    if is_stale.mean() > 0.5 and not is_sure:
        raise InputError(
            f"With the development read as {periods.development}, most origins end before the "
            'latest date. Set development_unit to "years", "quarters", "months" or "calendar".',
            "/development_unit",
        )


def _kind_of_amounts(source: Source, cells: Cells, written: Array) -> TriangleAmounts:
    """The older origins show it: increments die away, and cumulative amounts level off."""
    rows = [row[~np.isnan(row) & (row != 0)] for row in written]
    longest = max(row.size for row in rows)
    older = [row for row in rows if row.size > max(longest / 2, 1) and row.max() > 0]
    rising = np.mean([np.mean(np.diff(row) >= 0) for row in older]) if older else math.nan
    left = np.median([row[-1] / row.max() for row in older]) if older else math.nan
    text = joined([*cells.labels, source.titles])
    said = [kind for kind, words in _WORDS.items() if re.search(words, text)]
    shown: list[TriangleAmounts] = []
    if left > 0.9 and (rising > 0.8 or longest > _FEW_AGES):
        shown = ["cumulative"]
    elif left < 0.4 and rising < 0.6:
        shown = ["incremental"]
    elif left > 0.5 and not said and re.search("incur|reported", text):
        shown = ["cumulative"]
    if len({*said, *shown}) != 1:
        cause = "The amounts do not show whether they are cumulative or incremental."
        if len(said) == len(shown) == 1:
            cause = f"The headings say {said[0]}, but the amounts look {shown[0]}."
        raise InputError(f'{cause} Set amounts to "cumulative" or "incremental".', "/amounts")
    if not said and longest <= _FEW_AGES:
        source.warn(
            "amounts_assumed",
            f"The amounts look {shown[0]}, but so few ages may mislead. Set amounts to confirm it.",
        )
    return (*said, *shown)[0]


def _cumulated(
    source: Source, written: Array, amounts: TriangleAmounts, known: Mask, on_file: Mask
) -> Array:
    has_row = ~np.isnan(written).all(axis=1, keepdims=True)
    if amounts == "incremental":
        gaps, treatment = np.isnan(written), "taken as no payment"
        cumulative = np.where(on_file | known, np.nancumsum(written, axis=1), np.nan)
    else:
        had_claims = np.maximum.accumulate(np.nan_to_num(written) > 0, axis=1)
        cumulative = np.where(had_claims & (written == 0), np.nan, written)
        gaps = np.isnan(cumulative)
        treatment = "left out of the factors; one on the latest diagonal is forecast as if paid"
    if count := int((gaps & known & has_row).sum()):
        what = "Empty cells" if amounts == "incremental" else "Empty cells, and zeros after claims,"
        source.warn("gaps", f"{what} are {treatment}: {count:,}.")
    return cumulative
