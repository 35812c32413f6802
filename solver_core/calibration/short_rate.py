"""A CIR process from a rate history, by exact maximum likelihood given the first rate."""

import math
from itertools import compress
from typing import NamedTuple

import numpy as np

from solver_core.calibration.cir_transitions import Cir, Transitions
from solver_core.calibration.goodness import NORMAL_SLOPES, Goodness, judge, ks_statistic
from solver_core.calibration.likelihood import Residuals, describe_residuals, maximise
from solver_core.calibration.options import AssetsOptions, ShortRateOptions
from solver_core.calibration.rate_history import read_rate_series
from solver_core.calibration.results import (
    FittedShortRate,
    ObjectiveSurface,
    ShortRateCalibration,
    ShortRateFit,
    ShortRateFragment,
)
from solver_core.calibration.series import Series
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.schema import Progress, no_progress, portion

_SHIFT_MARGIN = 0.01
_KAPPA_RANGE = (1e-4, 1000.0)
_SIGMA_RANGE = (1e-7, 2.99)
_HIGHEST_MEAN = 0.99
_LONG_HISTORY = 100_000
_FAR_OUT = 12.0
_NAMES = ("mean_reversion", "long_run_mean", "volatility")


class Estimate(NamedTuple):
    cir: Cir
    shift: float
    errors: list[float | None]
    open: list[str]
    """The parameters that lie at a bound, or that the data do not tell from zero."""
    log_likelihood: float


def calibrate_short_rate(
    file: bytes, options: ShortRateOptions, progress: Progress = no_progress
) -> ShortRateCalibration:
    """Fit κ, θ and σ_r to the rates in a file."""
    source = Source(file, options, portion(progress, 0, 0.2))
    series, read = read_rate_series(source, options)
    rates = series.values
    if np.ptp(rates) < 1e-10:
        raise InputError(
            f"The rate stands at {rates[0]:.4%} throughout, which says nothing of how it moves. "
            "Give a longer history, or set column to another rate.",
            "/column",
        )
    found = fit_process(source, series, options, portion(progress, 0.2, 0.7))
    shift, transitions = found.shift, Transitions(rates - found.shift, series.steps)
    cir, errors = found.cir, found.errors
    values = dict(zip(_NAMES, (cir.kappa, cir.theta + shift, cir.sigma), strict=True))
    held = {name: value for name in _NAMES[:2] if (value := getattr(options, name)) is not None}

    residuals = describe_residuals(transitions.residuals(cir))
    progress(0.7)
    quantiles = transitions.quantiles(cir)
    progress(0.7)
    # κ and θ move a step's law, and σ widens it, much as a normal law's two parameters do.
    goodness = judge(ks_statistic(quantiles), quantiles.size, NORMAL_SLOPES)
    unchanged = float(np.mean(np.diff(rates) == 0))
    is_poor = _warn_of_poor_fit(source, goodness, residuals, unchanged)
    is_unidentified = _warn_of_doubt(source, found, series)
    feller = 2 * cir.kappa * cir.theta >= cir.sigma**2
    _remark(source, series, residuals, feller or bool(found.open))
    fitted = {name: None if name in found.open else v for name, v in (values | held).items()}
    return ShortRateCalibration(
        request=options,
        model=ShortRateFragment(
            short_rate=FittedShortRate(initial=rates[-1], shift=shift, **fitted)
        ),
        standard_errors={
            name: None if name in found.open else error
            for name, error in zip(_NAMES, errors, strict=True)
            if name not in held
        },
        fit=ShortRateFit(
            verdict="poor" if is_poor else "unidentified" if is_unidentified else "good",
            log_likelihood=found.log_likelihood,
            aic=2 * (3 - len(held) - found.log_likelihood),
            years=series.steps.sum(),
            ks_statistic=goodness.distance,
            ks_p_value=goodness.p_value,
            residual_kurtosis=residuals.kurtosis,
            residual_autocorrelation=residuals.autocorrelation,
            unchanged_share=unchanged,
            feller_satisfied=feller,
            surface=_surface(transitions, cir, errors, portion(progress, 0.7, 1)),
        ),
        read=read,
        warnings=source.warnings,
    )


def automatic_shift(rates: Array) -> float:
    """Not estimated: the likelihood can grow without limit as the shift nears the lowest rate."""
    lowest = float(rates.min())
    return 0.0 if lowest > 0 else round(lowest - _SHIFT_MARGIN, 6)


def _shift(source: Source, rates: Array, given: float | None) -> float:
    if given is not None:
        if rates.min() - given < 1e-12:
            raise InputError(
                f"The lowest rate, {rates.min():g}, is not above the shift {given:g}. "
                f"Leave shift out, or set it to {rates.min() - _SHIFT_MARGIN:.4g} or so.",
                "/shift",
            )
        return given
    shift = automatic_shift(rates)
    if shift:
        source.warn(
            "shift_applied",
            f"{np.sum(rates <= 0):,} rates are zero or negative, so the process is shifted to a "
            f"floor of {shift:g}, one percentage point under the lowest. The volatility depends "
            "on that choice; set shift to try another.",
        )
    return shift


def fit_process(
    source: Source, series: Series, options: ShortRateOptions | AssetsOptions, progress: Progress
) -> Estimate:
    """The maximum of the likelihood, with κ or θ held where it is given."""
    shift = _shift(source, series.values, options.shift)
    transitions = Transitions(series.values - shift, series.steps)
    kappa, mean = options.mean_reversion, options.long_run_mean
    if mean is not None and mean <= shift:
        raise InputError(f"long_run_mean must lie above the shift, {shift:g}.", "/long_run_mean")
    theta = None if mean is None else mean - shift
    free, start = np.array([kappa is None, theta is None, True]), transitions.rough_fit()
    logs = np.log([kappa or start.kappa, theta or start.theta, start.sigma])
    bounds = np.log([_KAPPA_RANGE, (1e-8, _HIGHEST_MEAN - shift), _SIGMA_RANGE])

    def process(point: Array) -> Cir:
        logs[free] = point
        return Cir(*map(math.exp, logs))

    best = maximise(
        lambda point: transitions.log_likelihood(process(point)),
        logs[free].tolist(),
        bounds[free].tolist(),
        progress,
    )
    cir = process(best.point)
    errors = [
        best.standard_error(gradient[free]) if is_free else 0.0
        for gradient, is_free in zip(np.diag(cir), free, strict=True)
    ]
    doubt = [(math.inf if e is None else e) / value for e, value in zip(errors, cir, strict=True)]
    was_seen = transitions.before.min() <= cir.theta <= transitions.before.max()
    # Where each step forgets the last, only σ²/κ shows.
    forgets = kappa is None and cir.kappa * np.median(transitions.steps) > 3
    is_open = (
        doubt[0] > 1,
        doubt[1] > (1 if was_seen else 0.5),
        (forgets and doubt[0] > 1) or abs(logs[2] - bounds[2]).min() < 1e-3,
    )
    return Estimate(cir, shift, errors, list(compress(_NAMES, is_open)), best.log_likelihood)


def _surface(
    transitions: Transitions, cir: Cir, errors: list[float | None], progress: Progress
) -> ObjectiveSurface:
    """Centred on the estimate, and four standard errors wide each way where that is sensible."""
    count = transitions.steps.size
    offsets = np.linspace(-1, 1, 11 if count > _LONG_HISTORY else 25)
    kappa_width = 4 * (errors[0] or math.inf) / cir.kappa
    sigma_width = 4 * (errors[2] / cir.sigma if errors[2] else 1 / math.sqrt(2 * count))
    kappas = (cir.kappa * np.exp(min(kappa_width, 2.5) * offsets)).tolist()
    sigmas = (cir.sigma * np.exp(min(sigma_width, 1.5) * offsets)).tolist()
    values = np.empty((offsets.size, offsets.size))
    for done, (i, j) in enumerate(np.ndindex(values.shape)):
        progress(done / values.size)
        values[i, j] = -transitions.log_likelihood(Cir(kappas[i], cir.theta, sigmas[j]))
    return ObjectiveSurface(mean_reversion=kappas, volatility=sigmas, values=values.tolist())


def _warn_of_poor_fit(
    source: Source, goodness: Goodness, residuals: Residuals, unchanged: float
) -> bool:
    causes = []
    if unchanged > 0.5:
        causes.append(f"the rate moves in steps, standing still {unchanged:.0%} of the time")
    if goodness.is_poor:
        causes.append(f"its changes do not follow the law ({goodness})")
    if residuals.is_correlated:
        causes.append(f"successive changes have a correlation of {residuals.autocorrelation:.2f}")
    if causes:
        source.warn(
            "poor_fit",
            f"A CIR process fits this history poorly: {'; '.join(causes)}. The standard "
            "errors then understate the doubt. A traded rate, taken at each month's end over one "
            "policy regime, usually fits better.",
        )
    return bool(causes)


def _warn_of_doubt(source: Source, found: Estimate, series: Series) -> bool:
    cir, (kappa_error, theta_error, sigma_error) = found.cir, found.errors
    if kappa_error is None or theta_error is None or sigma_error is None:
        cause = "The likelihood has no peak inside the range that the model allows"
    elif kappa_error > cir.kappa / 2:
        cause = f"The mean reversion is {cir.kappa:.3g} ± {kappa_error:.2g}"
    elif theta_error > cir.theta / 2:
        cause = f"The long-run mean is {cir.theta + found.shift:.3g} ± {theta_error:.2g}"
    else:
        return False
    withheld = f" The model is given no {' or '.join(found.open)}." if found.open else ""
    source.warn(
        "unidentified",
        f"{cause}, so {series.steps.sum():.3g} years of this rate do not identify where it "
        f"reverts to or how fast.{withheld} Use a longer history, or set mean_reversion and "
        "long_run_mean by judgement.",
    )
    return True


def _remark(source: Source, series: Series, residuals: Residuals, feller: bool) -> None:
    if residuals.largest_size > _FAR_OUT:
        before, after = source.ends_of_step(residuals.largest, series.positions, series.column)
        source.warn(
            "outlier",
            f"The move from {before} to {after} is far larger than the others, and raises "
            "the volatility. Check that both values are right.",
        )
    if not feller:
        source.warn(
            "feller_violated",
            "The fit fails the Feller condition 2κθ ≥ σ_r², so the rate can touch its "
            "floor. It can be used as it is; a lower shift keeps the rate off the floor.",
        )
