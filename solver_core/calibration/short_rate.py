"""A CIR process from a rate history, by exact maximum likelihood given the first rate."""

import math
from collections.abc import Iterator

import numpy as np

from solver_core.calibration.cir_transitions import Cir, Transitions
from solver_core.calibration.likelihood import (
    Maximum,
    Residuals,
    describe_residuals,
    is_far_off,
    ks_statistic,
    maximise,
)
from solver_core.calibration.options import ShortRateOptions
from solver_core.calibration.results import (
    FittedShortRate,
    ObjectiveSurface,
    ShortRateCalibration,
    ShortRateFit,
    ShortRateFragment,
)
from solver_core.calibration.series import Series, read_rate_series
from solver_core.calibration.source import Source
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.schema import Notice, Progress, no_progress, portion

_SHIFT_MARGIN = 0.01
_KAPPA_RANGE = (1e-4, 1000.0)
_SIGMA_RANGE = (1e-7, 2.99)
_HIGHEST_MEAN = 0.99
_LONG_HISTORY = 100_000
_FAR_OUT = 12.0


def calibrate_short_rate(
    file: bytes, options: ShortRateOptions, progress: Progress = no_progress
) -> ShortRateCalibration:
    """Fit κ, θ and σ_r to the rates in a CSV, TSV or xlsx file."""
    source = Source(file, options, portion(progress, 0, 0.2))
    series, read = read_rate_series(source)
    rates = series.values
    if np.ptp(rates) < 1e-10:
        raise InputError(
            f"The rate stands at {rates[0]:.4%} throughout, which says nothing of how it moves. "
            "Give a longer history, or set column to another rate.",
            "/column",
        )
    shift = _shift(source, rates, options.shift)
    transitions = Transitions(rates - shift, series.steps)
    best = _maximum(transitions, _HIGHEST_MEAN - shift, portion(progress, 0.2, 0.7))
    cir = Cir(*np.exp(best.point).tolist())
    errors = [best.standard_error(gradient) for gradient in np.diag(cir)]

    residuals = describe_residuals(transitions.residuals(cir))
    progress(0.7)
    quantiles = transitions.quantiles(cir)
    progress(0.7)
    distance = ks_statistic(quantiles)
    unchanged = float(np.mean(np.diff(rates) == 0))
    poor = list(_poor_fit(distance, residuals, unchanged, series.steps.size))
    unidentified = list(_unidentified(cir, errors, series, shift))
    feller = 2 * cir.kappa * cir.theta >= cir.sigma**2
    return ShortRateCalibration(
        request=options,
        model=ShortRateFragment(
            short_rate=FittedShortRate(
                initial=rates[-1],
                mean_reversion=cir.kappa,
                long_run_mean=cir.theta + shift,
                volatility=cir.sigma,
                shift=shift,
            )
        ),
        standard_errors=dict(
            zip(("mean_reversion", "long_run_mean", "volatility"), errors, strict=True)
        ),
        fit=ShortRateFit(
            verdict="poor" if poor else "unidentified" if unidentified else "good",
            log_likelihood=best.log_likelihood,
            aic=6 - 2 * best.log_likelihood,
            years=series.steps.sum(),
            ks_statistic=distance,
            residual_kurtosis=residuals.kurtosis,
            residual_autocorrelation=residuals.autocorrelation,
            unchanged_share=unchanged,
            feller_satisfied=feller,
            surface=_surface(transitions, cir, errors, portion(progress, 0.7, 1)),
        ),
        read=read,
        warnings=[
            *source.warnings,
            *poor,
            *unidentified,
            *_remarks(source, series, residuals, feller),
        ],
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


def _maximum(transitions: Transitions, highest_theta: float, progress: Progress) -> Maximum:
    bounds = np.log([_KAPPA_RANGE, (1e-8, highest_theta), _SIGMA_RANGE])
    return maximise(
        lambda point: transitions.log_likelihood(Cir(*map(math.exp, point))),
        [math.log(value) for value in transitions.rough_fit()],
        bounds.tolist(),
        progress,
    )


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


def _poor_fit(
    distance: float, residuals: Residuals, unchanged: float, count: int
) -> Iterator[Notice]:
    causes = []
    if unchanged > 0.5:
        causes.append(f"the rate moves in steps, standing still {unchanged:.0%} of the time")
    if is_far_off(distance, count):
        causes.append(f"its changes do not follow the law (Kolmogorov-Smirnov {distance:.2f})")
    if abs(residuals.autocorrelation) > max(0.2, 3 / math.sqrt(count)):
        causes.append(f"successive changes have a correlation of {residuals.autocorrelation:.2f}")
    if causes:
        yield Notice(
            code="poor_fit",
            message=f"A CIR process fits this history poorly: {'; '.join(causes)}. The standard "
            "errors then understate the doubt. A traded rate, taken at each month's end over one "
            "policy regime, usually fits better.",
        )


def _unidentified(
    cir: Cir, errors: list[float | None], series: Series, shift: float
) -> Iterator[Notice]:
    kappa_error, theta_error, _ = errors
    years = series.steps.sum()
    if kappa_error is None or theta_error is None:
        cause = "The likelihood has no peak inside the range that the model allows"
    elif kappa_error > cir.kappa / 2:
        cause = f"The mean reversion is {cir.kappa:.3g} ± {kappa_error:.2g}"
    elif theta_error > cir.theta / 2:
        cause = f"The long-run mean is {cir.theta + shift:.3g} ± {theta_error:.2g}"
    else:
        return
    yield Notice(
        code="unidentified",
        message=f"{cause}, so {years:.3g} years of this rate do not identify where it reverts to "
        "or how fast. Use a longer history, or set mean_reversion and long_run_mean by judgement.",
    )


def _remarks(
    source: Source, series: Series, residuals: Residuals, feller: bool
) -> Iterator[Notice]:
    if residuals.largest_size > _FAR_OUT:
        before, after = (
            source.table.describe(series.column, series.positions[residuals.largest + step])
            for step in (0, 1)
        )
        yield Notice(
            code="outlier",
            message=f"The move from {before} to {after} is far larger than the others, and raises "
            "the volatility. Check that both values are right.",
        )
    if not feller:
        yield Notice(
            code="feller_violated",
            message="The fit fails the Feller condition 2κθ ≥ σ_r², so the rate can touch its "
            "floor. It can be used as it is; a lower shift keeps the rate off the floor.",
        )
