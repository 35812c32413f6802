"""The size laws at their maximum likelihood, for claims reported from a threshold u upward.

The exponential, gamma and lognormal laws describe every claim, reported or not, so an amount has
the likelihood f(x) / S(u). The generalised Pareto law starts at u, as in extreme value theory.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from pydantic import ValidationError
from scipy import special

from solver_core.calibration.goodness import EDGES, Goodness, judge, ks_statistic
from solver_core.calibration.likelihood import maximise
from solver_core.compiled import Array
from solver_core.model.claim_sizes import (
    ContinuousClaims,
    ExponentialClaims,
    GammaClaims,
    GeneralizedParetoClaims,
    LognormalClaims,
)
from solver_core.schema import Progress, stage

_WIDE = (-60.0, 60.0)


class Family(NamedTuple):
    """A law as a function of a few numbers that do not depend on the unit of money."""

    law: Callable[[Array], ContinuousClaims]
    log_density_sum: Callable[[Array], float]
    """Of the amounts in units of their mean."""
    start: Sequence[float]
    bounds: Sequence[tuple[float, float]]


class LawFit(NamedTuple):
    law: ContinuousClaims
    log_likelihood: float
    aic: float
    ks_statistic: float
    goodness: Goodness | None
    """None for a law that is not usable."""
    standard_errors: dict[str, float | None]
    reported_share: float
    """S(u): the share of the law's claims that reach the threshold."""
    log_share_error: float


def fit_laws(amounts: Array, threshold: float, progress: Progress) -> list[LawFit]:
    """Lowest AIC first."""
    unit = float(amounts.mean())
    makers = (_exponential, _gamma, _lognormal, _generalized_pareto)
    families = [make(amounts / unit, threshold, unit) for make in makers]
    stages = [stage(progress, index, len(makers)) for index in range(len(makers))]
    fits = [_fit(f, amounts, threshold, part) for f, part in zip(families, stages, strict=True)]
    return sorted(fits, key=lambda fit: fit.aic)


def _exponential(sizes: Array, threshold: float, unit: float) -> Family:
    return Family(
        law=lambda p: ExponentialClaims.model_construct(rate=math.exp(p[0]) / unit),
        log_density_sum=lambda p: sizes.size * (p[0] - math.exp(p[0])),
        start=[-math.log1p(-threshold / unit)],
        bounds=[_WIDE],
    )


def _gamma(sizes: Array, threshold: float, unit: float) -> Family:
    """In the logarithms of the shape and the mean, whose estimates are uncorrelated."""
    mean_log = float(np.log(sizes).mean())

    def log_density_sum(p: Array) -> float:
        shape, rate = math.exp(p[0]), math.exp(p[0] - p[1])
        each = shape * math.log(rate) - special.gammaln(shape) + (shape - 1) * mean_log - rate
        return float(sizes.size * each)

    return Family(
        law=lambda p: GammaClaims.model_construct(
            shape=math.exp(p[0]), rate=math.exp(p[0] - p[1]) / unit
        ),
        log_density_sum=log_density_sum,
        start=[-math.log(max(-2 * mean_log, 1e-6)), 0.0],
        bounds=[(math.log(1.001e-3), math.log(0.999e6)), _WIDE],
    )


def _lognormal(sizes: Array, threshold: float, unit: float) -> Family:
    logs = np.log(sizes)
    mean, variance = float(logs.mean()), float(logs.var())

    def log_density_sum(p: Array) -> float:
        spread = (variance + (mean - p[0]) ** 2) * math.exp(-2 * p[1])
        return float(-sizes.size * (mean + p[1] + (math.log(2 * math.pi) + spread) / 2))

    return Family(
        law=lambda p: LognormalClaims.model_construct(
            log_mean=float(p[0]) + math.log(unit), log_sd=math.exp(p[1])
        ),
        log_density_sum=log_density_sum,
        start=[mean, math.log(variance) / 2],
        bounds=[_WIDE, (math.log(1.001e-6), math.log(9.99))],
    )


def _generalized_pareto(sizes: Array, threshold: float, unit: float) -> Family:
    excesses = np.maximum(sizes - threshold / unit, 0)

    def log_density_sum(p: Array) -> float:
        shape, scale = p[0] or 1e-300, math.exp(p[1])
        logs = np.log1p(excesses * (shape / scale)).sum()
        return float(-sizes.size * p[1] - logs - logs / shape)

    return Family(
        law=lambda p: GeneralizedParetoClaims.model_construct(
            shape=float(p[0]), scale=math.exp(p[1]) * unit, location=threshold
        ),
        log_density_sum=log_density_sum,
        start=[0.2, math.log(np.median(excesses[excesses > 0]))],
        # Below −1 the likelihood has no upper limit.
        bounds=[(-0.99, 9.99), _WIDE],
    )


def _fit(family: Family, amounts: Array, threshold: float, progress: Progress) -> LawFit:
    def log_share(point: Array) -> float:
        return float(family.law(point).log_survival(np.array([threshold]))[0]) if threshold else 0.0

    best = maximise(
        lambda point: family.log_density_sum(point) - amounts.size * log_share(point),
        family.start,
        family.bounds,
        progress,
    )
    law = family.law(best.point)
    log_likelihood = best.log_likelihood - amounts.size * math.log(amounts.mean())

    def error_of(function: Callable[..., float]) -> float | None:
        return best.standard_error(_slopes(function, best.point))  # the delta method

    errors = {
        name: error_of(lambda point, name=name: getattr(family.law(point), name))
        for name in type(law).model_fields
        if name not in ("kind", "location")
    }

    def quantiles(point: Array, sizes: Array) -> Array:
        return -np.expm1(family.law(point).log_survival(sizes) - log_share(point))

    share, share_error = math.exp(log_share(best.point)), error_of(log_share) or 0.0
    distance, goodness = ks_statistic(quantiles(best.point, amounts)), None
    # Where S(u) is not known to within a factor of e, the claims' number is not identified.
    if best.covariance is not None and _is_valid(law) and share > 0 and share_error < 1:
        sizes = law.size_exceeded_with(share * (1 - EDGES))
        slopes = _slopes(lambda point: quantiles(point, sizes), best.point)
        goodness = judge(distance, amounts.size, slopes)
    return LawFit(
        law=law,
        log_likelihood=log_likelihood,
        aic=2 * best.point.size - 2 * log_likelihood,
        ks_statistic=distance,
        goodness=goodness,
        standard_errors=errors,
        reported_share=share,
        log_share_error=share_error,
    )


def _slopes(function: Callable[..., float | Array], point: Array) -> Array:
    steps = 1e-6 * np.eye(point.size)
    return np.array([(function(point + step) - function(point - step)) / 2e-6 for step in steps])


def _is_valid(law: ContinuousClaims) -> bool:
    try:
        type(law).model_validate(law.model_dump())
    except ValidationError:
        return False
    return True
