"""Maximum likelihood in a few parameters, and the figures that describe a fit's residuals."""

import math
from collections.abc import Callable, Sequence
from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np
from scipy import optimize

from solver_core.compiled import Array
from solver_core.schema import Progress, finite

_USUAL_EVALUATIONS = 200
_CURVATURE_STEP = 1e-3


class Maximum(NamedTuple):
    point: Array
    log_likelihood: float
    covariance: Array | None
    """The inverse of the observed information; None at a bound or on a ridge."""

    def standard_error(self, gradient: Sequence[float] | Array) -> float | None:
        """Of a function of the point that has this gradient."""
        if self.covariance is None:
            return None
        slope = np.asarray(gradient)
        return finite(math.sqrt(max(slope @ self.covariance @ slope, 0)))


def maximise(
    log_likelihood: Callable[[Array], float],
    start: Sequence[float],
    bounds: Sequence[tuple[float, float]],
    progress: Progress,
) -> Maximum:
    """Nelder-Mead, which minds neither flat ridges nor points where the likelihood is zero.

    The parameters should be on a scale where 0.1 is a modest step, as logarithms are.
    """
    evaluations = 0

    def loss(point: Array) -> float:
        nonlocal evaluations
        evaluations += 1
        progress(evaluations / (evaluations + _USUAL_EVALUATIONS))
        with np.errstate(all="ignore"):
            value = log_likelihood(point)
        return -value if math.isfinite(value) else 1e300

    lower, upper = np.array(bounds).T
    point, least = np.clip(start, lower, upper), math.inf
    # The simplex can collapse short of the top, so it starts afresh until that gains nothing.
    for size in (0.1, 0.01, 0.1, 0.1, 0.1):
        inward = np.where(point + size > upper, -size, size)
        simplex = np.vstack([point, point + np.diag(inward)])
        settings = {"initial_simplex": simplex, "xatol": 1e-7, "fatol": math.inf, "maxfev": 2000}
        found = optimize.minimize(
            loss, point, method="Nelder-Mead", bounds=bounds, options=settings
        )
        gain, point, least = least - found.fun, found.x, float(found.fun)
        if gain < 1e-6:
            break
    at_bound = np.minimum(point - lower, upper - point).min() < _CURVATURE_STEP
    return Maximum(point, -least, None if at_bound else _covariance(loss, point))


def _covariance(loss: Callable[[Array], float], point: Array) -> Array | None:
    steps = _CURVATURE_STEP * np.eye(point.size)
    information = np.empty((point.size, point.size))
    for i, j in combinations_with_replacement(range(point.size), 2):
        along, across = steps[i] + steps[j], steps[i] - steps[j]
        corners = [loss(point + offset) for offset in (along, -along, across, -across)]
        if max(corners) >= 1e300:
            return None
        curvature = (sum(corners[:2]) - sum(corners[2:])) / (2 * _CURVATURE_STEP) ** 2
        information[i, j] = information[j, i] = curvature
    is_peak = np.linalg.eigvalsh(information).min() > 1e-6
    return np.asarray(np.linalg.inv(information), float) if is_peak else None


class Residuals(NamedTuple):
    kurtosis: float
    autocorrelation: float
    is_correlated: bool
    largest: int
    """The position of the residual that lies furthest out."""
    largest_size: float
    """Its size in standard deviations, as the bulk of the residuals measures them."""


def describe_residuals(residuals: Array) -> Residuals:
    centred = residuals - residuals.mean()
    scaled = centred / (centred.std() or 1.0)
    largest = int(abs(scaled).argmax())
    bulk = np.quantile(abs(scaled - np.median(scaled)), 0.8) / 1.28
    autocorrelation = float(scaled[1:] @ scaled[:-1] / scaled.size)
    return Residuals(
        kurtosis=float(np.mean(scaled**4)),
        autocorrelation=autocorrelation,
        is_correlated=abs(autocorrelation) > max(0.2, 3 / math.sqrt(scaled.size)),
        largest=largest,
        largest_size=float(abs(scaled[largest]) / max(bulk, 1e-9)),
    )
