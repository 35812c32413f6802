"""The short rate's shocks over the assets' steps, and the part of a bond fund that they explain.

With y the rate less its shift, the shock over a step is ε = Δy − κ(θ − y)Δ. A bond's log return
over cash is

    (π − σ²/2) Δ + σ ΔW − B ε − (φ B + B² σ_r² / 2) y Δ

B comes from least squares on ε. The tenor is that of the model's zero bond with the same B.
"""

import math
import re
from typing import NamedTuple

import numpy as np
from scipy import integrate

from solver_core.calibration.assets.returns import Returns
from solver_core.calibration.columns import says
from solver_core.calibration.options import AssetsOptions, items
from solver_core.calibration.rate_file import match_rates
from solver_core.calibration.results import Read
from solver_core.calibration.short_rate import Estimate, fit_process
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.model.cir import bond_coefficients
from solver_core.schema import Progress, portion
from solver_core.tables.cells import folded, listed, quoted

_BOND = (
    r"bond|gilt|treasur|govern|corporate|credit|fixed income|anleihe|renten|obligat|\d ?y(ear|r)?\b"
)
_TENORS = np.geomspace(1e-3, 100, 4000)
_MOSTLY_RATE = 0.5
_SIGNIFICANT = 3.0


class RateMoves(NamedTuple):
    shocks: Array
    levels: Array
    """y, on average over each step."""
    process: Estimate
    read: Read


class Bond(NamedTuple):
    duration: float
    duration_error: float
    rate_share: float
    tenor: float
    own_logs: Array


def with_rate(
    source: Source, options: AssetsOptions, returns: Returns, file: bytes, progress: Progress
) -> tuple[Returns, RateMoves]:
    """The returns over the steps that the two files share, and over the rate if not over cash."""
    matched = match_rates(source, returns.days, file, options.rate_unit, portion(progress, 0, 0.4))
    rates, ends = matched.rates, matched.in_prices
    process = fit_process(source, rates, options, portion(progress, 0.4, 1))
    logs, steps = (np.add.reduceat(a[: ends[-1]], ends[:-1]) for a in (returns.logs, returns.steps))
    if steps.sum() < 0.9 * returns.steps.sum():
        source.warn(
            "period_shortened",
            f"The rate file covers {steps.sum():.3g} of the {returns.steps.sum():.3g} years, and "
            "the assets are fitted on those alone.",
        )
    times = np.append(0, rates.steps.cumsum())
    earned = integrate.cumulative_trapezoid(rates.values, times, initial=0)[matched.in_rates]
    average = np.diff(earned) / np.diff(times[matched.in_rates])
    levels, (kappa, theta, _) = average - process.shift, process.cir
    shocks = np.diff(rates.values[matched.in_rates]) - kappa * (theta - levels) * steps
    if not returns.are_excess:
        logs = logs - (average * steps)[:, None]
    assert returns.days is not None
    shared = returns._replace(logs=logs, are_excess=True, steps=steps, days=returns.days[ends])
    _warn_of_lag(source, logs, shocks)
    return shared, RateMoves(shocks, levels, process, matched.read)


def _warn_of_lag(source: Source, logs: Array, shocks: Array) -> None:
    centred = np.nan_to_num(logs - np.nanmean(logs, axis=0))
    scale = np.linalg.norm(centred, axis=0) * np.linalg.norm(shocks) + 1e-300
    before, now, after = (abs(np.roll(shocks, lag) @ centred / scale).max() for lag in (-1, 0, 1))
    if max(before, after) > now + _SIGNIFICANT / math.sqrt(shocks.size):
        source.warn(
            "dates_misaligned",
            "The returns follow the rate's moves of the step before or after more closely than "
            "those of their own. Date both files on the days that they were observed.",
        )


def split_bonds(
    source: Source, options: AssetsOptions, returns: Returns, moves: RateMoves
) -> dict[int, Bond]:
    """By the asset's position."""
    named, bonds = _named_bonds(options, returns), {}
    (kappa, _, sigma), phi = moves.process.cir, options.market_price_of_risk or 0.0
    durations, _ = bond_coefficients(_TENORS, kappa + phi, sigma)
    for index in range(len(returns.names)) if named is None else named:
        logs, name = returns.logs[:, index], returns.names[index]
        duration, error, share = _regression(logs, moves.shocks, returns.steps)
        is_headed = says(returns.columns[index], _BOND) or re.search(_BOND, folded(name))
        if named is None and not (is_headed or (duration > 0 and share > _MOSTLY_RATE)):
            continue
        if duration < max((2 if named else _SIGNIFICANT) * error, durations[0]):
            cause = "does not clearly fall when the rate rises"
        elif "mean_reversion" in moves.process.open:
            cause = "needs the rate's mean_reversion for a tenor, which the rate file leaves open"
        elif duration > 0.99 * durations[-1]:
            cause = f"moves more than any bond does at a mean_reversion of {kappa:.3g}"
        else:
            convexity = (
                (phi * duration + (duration * sigma) ** 2 / 2) * moves.levels * returns.steps
            )
            tenor = float(np.interp(duration, durations, _TENORS))
            bonds[index] = Bond(
                duration, error, share, tenor, logs + duration * moves.shocks + convexity
            )
            continue
        message = f"{quoted(name)}, with a duration of {duration:.3g} ± {error:.2g}, {cause}."
        if named is not None:
            raise InputError(f"{message} Leave it out of bonds, or set mean_reversion.", "/bonds")
        source.warn(
            "not_split", f"{message} It keeps its whole volatility, correlated with the rate."
        )
    if loose := [returns.names[i] for i, bond in bonds.items() if bond.rate_share < _MOSTLY_RATE]:
        source.warn(
            "rate_explains_little",
            f"The short rate explains under half of the variance of {listed(loose)}. The rest, "
            "with the moves of long yields, counts as own noise, so the tenor is likely shorter "
            "than the fund's stated duration.",
        )
    if bonds:
        premium = (
            ""
            if phi
            else " Their premiums include the term premium, so keep φ at 0 or set it here."
        )
        source.warn(
            "bonds_split",
            f"Taken as bond funds (bonds): {listed(returns.names[index] for index in bonds)}. "
            f"Their tenors hold for a mean_reversion of {kappa:.3g} and a market_price_of_risk of "
            f"{phi:.3g}; if your model has others, set them.{premium}",
        )
    return bonds


def _named_bonds(options: AssetsOptions, returns: Returns) -> list[int] | None:
    if options.bonds is None:
        return None
    places = {folded(column.name): index for index, column in enumerate(returns.columns)}
    places |= {folded(name): index for index, name in enumerate(returns.names)}
    wanted = [folded(name) for name in items(options.bonds) if folded(name) not in ("", "none")]
    if unknown := [name for name in wanted if name not in places]:
        raise InputError(
            f"{quoted(unknown[0])} is no asset. Set bonds to some of {listed(returns.names)}.",
            "/bonds",
        )
    return [places[name] for name in wanted]


def _regression(logs: Array, shocks: Array, steps: Array) -> tuple[float, float, float]:
    """B, its standard error, and the share of the variance that the rate explains."""
    known = ~np.isnan(logs)
    time = steps[known]
    x, y = (a[known] - time * a[known].sum() / time.sum() for a in (shocks, logs))
    if not (x @ x > 0 and y @ y > 0):
        return 0.0, math.inf, 0.0
    slope = float(x @ y / (x @ x))
    left = y - slope * x
    # The rate moves more when it is high, so the error does not assume an even spread.
    return -slope, float(np.linalg.norm(x * left) / (x @ x)), float(1 - left @ left / (y @ y))
