"""Each asset's premium and volatility, from its own history, as a stock's are estimated."""

import math

import numpy as np

from solver_core.calibration.assets.rate_exposure import Bond, split_bonds, with_rate
from solver_core.calibration.assets.results import (
    AssetHistory,
    AssetsCalibration,
    AssetsFit,
    AssetsFragment,
    FittedAsset,
)
from solver_core.calibration.assets.returns import Returns, read_returns
from solver_core.calibration.assets.shrinkage import shrunk_correlations
from solver_core.calibration.growth import WIDEST_ERROR, Growth, is_uncertain
from solver_core.calibration.options import AssetsOptions
from solver_core.calibration.rate_file import RATE_OPTIONS
from solver_core.calibration.series import FEWEST_OBSERVATIONS
from solver_core.calibration.source import Source
from solver_core.errors import InputError
from solver_core.model.balance_sheet import LEAST_VOLATILITY
from solver_core.model.correlation import CorrelationMatrix
from solver_core.model.names import RATE
from solver_core.schema import Progress, no_progress, portion
from solver_core.tables.cells import listed, quoted
from solver_core.tables.days import to_date

_PROCESS_OPTIONS = ("bonds", "mean_reversion", "long_run_mean", "market_price_of_risk", "shift")
_SMOOTHED = 0.2
_NOTABLE_CHANGE = 0.05


def calibrate_assets(
    file: bytes,
    options: AssetsOptions,
    progress: Progress = no_progress,
    *,
    rate_file: bytes | None = None,
) -> AssetsCalibration:
    """Fit the assets in a table of prices or returns. A rate's history splits the bond funds."""
    source = Source(file, options, portion(progress, 0, 0.5))
    returns, moves, bonds = read_returns(source, options), None, {}
    if rate_file is None:
        because = "it goes with rate_file, which was not sent"
        source.refuse(*RATE_OPTIONS, *_PROCESS_OPTIONS, because=because)
    else:
        returns, moves = with_rate(source, options, returns, rate_file, portion(progress, 0.5, 1))
    for name, logs in zip(returns.names, returns.logs.T, strict=True):
        if np.sum(~np.isnan(logs)) < FEWEST_OBSERVATIONS - 1 or np.nanstd(logs) < 1e-9:
            raise InputError(
                f"{quoted(name)} shares too few dates with cash or the rate, or does not differ "
                "from it. Leave it out of columns.",
                "/columns",
            )
    if moves:
        bonds = split_bonds(source, options, returns, moves)
    errors: dict[str, float | None] = {}
    fits = [
        _fit(source, options, returns, i, bonds.get(i), errors) for i in range(len(returns.names))
    ]
    assets, histories = [asset for asset, _ in fits], [history for _, history in fits]

    names = list(returns.names)
    noises = [bonds[i].own_logs if i in bonds else logs for i, logs in enumerate(returns.logs.T)]
    if moves:
        names, noises = [*names, RATE], [*noises, moves.shocks / np.sqrt(moves.levels)]
    shrunk = shrunk_correlations((noises / np.sqrt(returns.steps)).T, names)
    _warn(source, returns, assets, histories)
    if shrunk.largest_change > _NOTABLE_CHANGE:
        source.warn(
            "correlations_shrunk",
            "The histories are too short or too uneven to trust their correlations, which are "
            f"moved by up to {shrunk.largest_change:.2f}, mostly toward zero. That may overstate "
            "diversification: check the pairs that matter.",
        )
    return AssetsCalibration(
        request=options,
        model=AssetsFragment(
            assets=assets,
            correlations=CorrelationMatrix(names=names, matrix=shrunk.matrix.tolist()),
        ),
        standard_errors=errors,
        fit=AssetsFit(
            values=returns.values,
            cash=returns.cash.name if returns.cash else None,
            periods_per_year=round(1 / returns.steps.mean(), 6),
            assets=histories,
            shrinkage=shrunk.shrinkage,
        ),
        read=returns.read,
        rate_read=moves.read if moves else None,
        warnings=source.warnings,
    )


def _fit(
    source: Source,
    options: AssetsOptions,
    returns: Returns,
    index: int,
    bond: Bond | None,
    errors: dict[str, float | None],
) -> tuple[FittedAsset, AssetHistory]:
    """Adds the asset's standard errors to `errors`."""
    name, known = returns.names[index], np.flatnonzero(~np.isnan(returns.logs[:, index]))
    total, steps = returns.logs[known, index], returns.steps[known]
    own = bond.own_logs[known] if bond else total
    growth, total_variance = Growth(own, steps), Growth(total, steps).variance
    premium, volatility = growth.drift, max(math.sqrt(growth.variance), LEAST_VOLATILITY)
    residuals = growth.residuals
    rho = residuals.autocorrelation
    is_smoothed = rho > max(_SMOOTHED, 2 / math.sqrt(steps.size))
    # Geltner's correction, for returns that each carry on a share ρ of the last.
    widening = math.sqrt((1 + rho) / (1 - rho)) if is_smoothed else 1.0
    # Without φ, a bond's premium includes the term premium, which only its whole return shows.
    noise = total_variance if options.market_price_of_risk is None else growth.variance
    error = widening * growth.drift_error(noise)
    if not (abs(premium) < 1 and error < 1 and volatility < 3):
        raise InputError(
            f"{quoted(name)} gives a return of {premium:.0%} ± {error:.0%} a year, which no asset "
            "has. Check values, unit and periods_per_year, or give a longer history.",
            "/values",
        )
    days = returns.days
    if growth.has_jump:
        step = known[residuals.largest] + 1
        source.warn(
            "outlier",
            f"{quoted(name)} moves by {math.expm1(own[residuals.largest]):.0%} in the step to "
            f"{f'value {step}' if days is None else to_date(days[step])}. If that is a split or a "
            "typing error, correct it.",
        )
    mean = {"risk_premium" if returns.are_excess else "expected_return": premium}
    errors[f"{name}.{next(iter(mean))}"] = error
    errors[f"{name}.volatility"] = growth.variance_error / (2 * volatility)
    if error > WIDEST_ERROR:
        mean = {}
        source.warn(
            "unidentified",
            f"{growth.years:.3g} years give {quoted(name)} a return of {premium:.1%} ± "
            f"{error:.1%}, so the model is given none, and takes it to earn what cash does. Use a "
            "longer history, or set its risk_premium by judgement.",
        )
    if bond:
        errors[f"{name}.duration"] = bond.duration_error
    asset = FittedAsset(
        name=name,
        volatility=volatility,
        premium_standard_error=error,
        tenor=bond.tenor if bond else None,
        **mean,
    )
    return asset, AssetHistory(
        name=name,
        column=returns.columns[index].name,
        first_date=None if days is None else to_date(days[known[0]]),
        last_date=None if days is None else to_date(days[known[-1] + 1]),
        years=growth.years,
        total_volatility=math.sqrt(total_variance),
        autocorrelation=rho,
        unsmoothed_volatility=widening * volatility if is_smoothed else None,
        duration=bond.duration if bond else None,
        rate_share=bond.rate_share if bond else None,
    )


def _warn(
    source: Source, returns: Returns, assets: list[FittedAsset], histories: list[AssetHistory]
) -> None:
    for asset, history in zip(assets, histories, strict=True):
        if history.unsmoothed_volatility:
            source.warn(
                "smoothed_returns",
                f"Each return of {quoted(asset.name)} carries on {history.autocorrelation:.0%} of "
                f"the last, as appraisals do. Its volatility is then nearer "
                f"{history.unsmoothed_volatility:.1%} than {asset.volatility:.1%}, its "
                "correlations are too low, and the optimum holds too much. Raise both by hand.",
            )
    if rich := [a.name for a in assets if abs(a.risk_premium or 0) > a.volatility]:
        source.warn(
            "premium_unusual",
            f"The premium is larger than the volatility for {listed(rich)}. That seldom lasts, and "
            "would drive the allocation. Set it by judgement.",
        )
    given = [asset for asset in assets if asset.mean is not None]
    if loose := [a.name for a in given if is_uncertain(a.mean or 0, a.premium_standard_error)]:
        source.warn(
            "premiums_uncertain",
            f"The standard error is over half of the estimated return for {listed(loose)}, and "
            "the amounts move in step with it. Solve at both ends, or set it by judgement.",
        )
    if not returns.are_excess:
        source.warn(
            "no_cash",
            "The return of cash is not known, so each asset has a constant expected_return, and "
            "its premium depends on today's rate. For premiums, set cash or send rate_file.",
        )
    if returns.values == "prices":
        source.warn("dividends_left_out", "Unless the prices include income, the premiums lack it.")
    if len({round(history.years) for history in histories}) > 1:
        shortest = min(histories, key=lambda history: history.years)
        source.warn(
            "histories_differ",
            f"Each asset is fitted on its own history, from {shortest.years:.3g} years for "
            f"{quoted(shortest.name)}, so the premiums stem from different markets. For one common "
            "period, set from.",
        )
