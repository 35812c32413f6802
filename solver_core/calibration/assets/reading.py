"""Which columns hold assets and cash, and whether as prices, decimals or percentages."""

import math
import re

import numpy as np

from solver_core.calibration.columns import says, value_candidates
from solver_core.calibration.growth import takes_back_moves
from solver_core.calibration.likelihood import describe_residuals
from solver_core.calibration.options import AssetsOptions, AssetValues, RateUnit, items
from solver_core.calibration.rate_units import SAYS_PERCENT
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.model import names
from solver_core.model.balance_sheet import MAX_ASSETS
from solver_core.tables import Column, Numbers
from solver_core.tables.cells import listed, quoted

_MONEY_RATE = r"\b(t?.?bills?|[a-z]+ibor|sofr|sonia|eonia|estr)\b"
_CASH = rf"{_MONEY_RATE}|\b(rf|cash|risk.?free|money market|[13].?m(onths?)?|geldmarkt)\b"
_EXCESS = r"excess|[-−] ?rf\b|over cash|premium"
_NOT_AN_ASSET = (
    r"(?<!high.)yield|(?<!floating.)\brate\b|inflation(?!.link|.prot)|volume|^(open|high|low)$"
    r"|\b(cpi|hicp|rpi|consumer prices?)\b"
)
_PADDING_STEPS = 6
_LONGEST_NAME = 100
# Volatilities a year.
_CALM_CASH, _LIVELIEST_CASH, _LIVELY_ASSET, _LIVELIEST_ASSET = 0.01, 0.05, 0.5, 1.0
_WILDEST_ASSET = 2.5
_HIGHEST_USUAL_CASH_RETURN = 0.07


def pick_columns(source: Source, options: AssetsOptions, cash: Column | None) -> dict[Column, str]:
    """Each column to read, with its asset's name."""
    picked: dict[Column, str] = {}
    for item in filter(None, items(options.columns)):
        header, _, name = (part.strip() for part in item.partition("="))
        column = source.table.find(header, "columns")
        if column in (*picked, *source.date_columns):
            raise InputError(f"{quoted(header)} holds the dates, or is listed twice.", "/columns")
        picked[column] = name or column.name
    if picked:
        return picked
    picked = {
        c: c.name for c in value_candidates(source.table, source.date_columns) if c is not cash
    }
    if odd := [c.name for c in picked if says(c, _NOT_AN_ASSET) and not says(c, _CASH)]:
        raise InputError(
            f"By its header, {listed(odd)} is not an asset's price or return. Set columns to the "
            f"assets among {listed(picked.values())}.",
            "/columns",
        )
    if unused := [
        c.name for c in source.table.columns if c not in (*picked, cash, *source.date_columns)
    ]:
        source.warn("columns_skipped", f"No series of numbers was found in {listed(unused)}.")
    return picked


def check_names(picked: dict[Column, str]) -> None:
    if not 0 < len(picked) <= MAX_ASSETS:
        raise InputError(
            f"The file gives {len(picked)} assets, and a model takes 1 to {MAX_ASSETS}. "
            "Set columns to those that you hold.",
            "/columns",
        )
    seen = {names.CASH, names.RATE}
    for column, name in picked.items():
        if names.folded(name) in seen or len(name) > _LONGEST_NAME or not name.isprintable():
            raise InputError(
                f"The name {quoted(name)} is reserved, repeated, or no short line of text. Rename "
                f'it in columns, as in "column {column.index + 1}=equity", or set cash to it.',
                "/columns",
            )
        seen.add(names.folded(name))


def kind_of_values(
    source: Source, cells: dict[Column, Numbers], cash: Column | None
) -> AssetValues:
    """Returns are negative at times. A column that never is, and is larger, holds prices."""
    values = {column: numbers.values[source.in_use] for column, numbers in cells.items()}
    returns = [c for c in cells if (values[c] < 0).any() or cells[c].is_percent.any()]
    if not returns:
        return "prices"
    largest = max(np.nanmax(abs(values[column])) for column in returns)
    if prices := [c for c in cells if c not in returns and np.nanmedian(values[c]) > largest]:
        raise InputError(
            f"{listed(c.name for c in prices)} look like prices or yields, and "
            f"{listed(c.name for c in returns)} like returns. Set columns to those of one kind.",
            "/columns",
        )
    risky = [c for c in cells if c is not cash and (says(c, _EXCESS) or not says(c, _CASH))]
    excess = [says(column, _EXCESS) for column in risky] or [False]
    if all(excess) or re.search(r"excess returns?", source.titles):
        return "excess_returns"
    if any(excess):
        raise InputError(
            "Some headers speak of returns over cash, and others do not. Set values to "
            '"excess_returns" if none includes the return of cash, or to "returns" if all do.',
            "/values",
        )
    is_titled = re.search(r"\b(log|ln)\b.?returns?", source.titles)
    return "log_returns" if is_titled or all(says(c, r"\b(log|ln)\b") for c in cells) else "returns"


def unit_of_returns(
    source: Source, bare: Array, columns: list[Column], per_year: float, values: AssetValues
) -> RateUnit:
    """Lively returns are percent only on a second clue: a heading, or a loss of over 100%."""
    spreads = [np.nanstd(column) for column in bare.T if not np.isnan(column).all()]
    volatility = float(np.quantile(spreads, 0.75)) * math.sqrt(per_year)
    labels = [label for column in columns for label in column.labels]
    is_headed = SAYS_PERCENT.search(" | ".join([*labels, *source.table.titles]))
    # A log return can be under −1, and a workbook may hold 0.04 for the 4% that it shows.
    loses_all = np.nanmin(bare) < -1 and (values != "log_returns" or volatility > _WILDEST_ASSET)
    if volatility > _LIVELY_ASSET and (loses_all or (is_headed and not source.table.format.sheet)):
        return "percent"
    if volatility < _LIVELY_ASSET and not is_headed:
        return "decimal"
    raise InputError(
        f"The assets' volatility is about {volatility:.0%} a year if the returns are decimals, and "
        f'{volatility / 100:.2%} if they are percentages. Set unit to "decimal" or "percent".',
        "/unit",
    )


def volatility_of(logs: Array, steps: Array) -> float:
    return float(np.nanstd(logs / np.sqrt(steps)))


def find_cash(source: Source, logs: dict[Column, Array], steps: Array) -> Column | None:
    """The column that barely moves, or that moves little and is named as cash is."""
    calm = [
        column
        for column, returns in logs.items()
        if volatility_of(returns, steps) < (_LIVELIEST_CASH if says(column, _CASH) else _CALM_CASH)
        and _is_steady(returns[~np.isnan(returns)])
    ]
    for column in logs:
        if column not in calm and says(column, _MONEY_RATE) and not says(column, _EXCESS):
            check_cash(source, column, logs[column], steps)
    if len(calm) > 1:
        raise InputError(
            f"Several columns could be cash. Set cash to one of {listed(c.name for c in calm)}, or "
            'to "none".',
            "/cash",
        )
    if calm:
        source.warn(
            "cash_assumed",
            f"{quoted(calm[0].name)} is taken as cash, and is not listed as an asset. If that is "
            'wrong, set cash, to "none" if no column is.',
        )
    return calm[0] if calm else None


def _is_steady(returns: Array) -> bool:
    return bool(np.mean(returns < 0) < 0.05 or describe_residuals(returns).autocorrelation > 0.4)


def without_padding(source: Source, column: Column, logs: Array) -> Array:
    """A series that stands still before its first move or after its last did not exist then."""
    moves, logs = np.flatnonzero(np.nan_to_num(logs)), logs.copy()
    for padding in (logs[: moves[0]], logs[moves[-1] + 1 :]) if moves.size else ():
        if (count := int(np.sum(padding == 0))) >= _PADDING_STEPS:
            padding[:] = math.nan
            source.warn(
                "gaps",
                f"{count:,} steps without a move at one end of {quoted(column.name)} are left out.",
            )
    if (still := np.sum(logs == 0) / np.sum(~np.isnan(logs))) > 1 / 3:
        source.warn(
            "smoothed_returns",
            f"{quoted(column.name)} stands still in {still:.0%} of the steps, as stale prices do, "
            "so its correlations are too low. Give the table at the dates on which it is valued.",
        )
    return logs


def check_cash(source: Source, column: Column, logs: Array, steps: Array) -> None:
    earned, volatility = float(np.nanmean(logs / steps)), volatility_of(logs, steps)
    cause = f"{quoted(column.name)} earns {earned:.1%} a year with a volatility of {volatility:.1%}"
    remedy = "If it is a rate a year, send the file as rate_file too, and name it in rate_column."
    if not -0.02 < earned < 0.2 or volatility > _LIVELIEST_CASH:
        choice = 'Set cash to another or to "none", or leave it out of columns.'
        raise InputError(f"{cause}, which cash does not. {choice} {remedy}", "/cash")
    is_headed = says(column, r"yield|\brate\b|ibor|p\.a|annual")
    if (is_headed or earned > _HIGHEST_USUAL_CASH_RETURN) and np.median(steps) < 0.9:
        source.warn("per_period_assumed", f"Taken as each row's own return, {cause}. {remedy}")


def check_moves(
    options: AssetsOptions, column: Column, logs: Array, steps: Array, are_prices: bool
) -> None:
    """Returns that are read as prices, or in the wrong unit, swing wildly."""
    known, volatility = logs[~np.isnan(logs)], volatility_of(logs, steps)
    cause, is_sure = f"has a volatility of {volatility:.2%} a year", options.values or options.unit
    least, most = (1e-4, _WILDEST_ASSET) if is_sure else (_CALM_CASH / 2, _LIVELIEST_ASSET)
    if least < volatility < most:
        if is_sure or not (are_prices and takes_back_moves(known)):
            return
        cause = "takes back each move, which prices do not"
    raise InputError(
        f"{quoted(column.name)} {cause}. Set values, and unit for returns, to say how it is "
        "written; or leave it out of columns.",
        "/values",
    )
