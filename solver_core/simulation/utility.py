"""Expected utility, certainty equivalents and gains, each with an error only where it is honest."""

import math

import numpy as np

from solver_core.simulation.conditional import RARE
from solver_core.simulation.plan import Plan
from solver_core.simulation.results import (
    Estimate,
    Gain,
    SampleMean,
    UtilityDiagnosis,
    UtilityStatus,
)
from solver_core.simulation.tally import INFINITE, OVERFLOWED, Tally

_FEWEST_EFFECTIVE_PATHS = 10
_LARGEST_EXPONENT = 700.0
_NO_ESTIMATE = Estimate(value=None, standard_error=None)


def _scaled(value: float, error: float | None, unit: float) -> Estimate:
    if not math.isfinite(value * unit):
        return _NO_ESTIMATE
    return Estimate(value=value * unit + 0.0, standard_error=error and error * unit)


class Utilities:
    """Series k is strategy k's best estimator, and series k + (the number of them) its plain mean.

    The log of a mean disutility has the mean's relative error, which gives every error here.
    """

    def __init__(self, plan: Plan, tally: Tally) -> None:
        self._plan, self._gamma = plan, plan.problem.market.gamma
        self._paths = paths = float(tally.paths)
        self._log_means = tally.log_means
        self._covariance = tally.products / (paths * (paths - 1))
        self._effective = paths / (1 + np.diag(tally.products) / paths)
        self._infinite_paths = tally.counts[INFINITE]
        self._outlooks = plan.outlooks()

    def _is_infinite(self, k: int) -> bool:
        return bool(self._infinite_paths[k]) or self._outlooks[k].infinite_chance > RARE

    def _has_infinite_variance(self, k: int) -> bool:
        return self._is_infinite(k) or self._outlooks[k].infinite_variance

    def _has_value(self, series: int) -> bool:
        return bool(self._log_means[series] < OVERFLOWED)

    def _has_error(self, series: int) -> bool:
        """False where the mean rests on a few paths, or on paths too rare to have been drawn."""
        k = series % len(self._outlooks)
        is_plain = series != k or not self._plan.is_affine(k)
        if self._is_infinite(k) or (is_plain and self._has_infinite_variance(k)):
            return False
        fewest = max(math.sqrt(self._paths), _FEWEST_EFFECTIVE_PATHS)
        return (
            self._has_value(series)
            and self._effective[series] >= fewest
            and not self._outlooks[k].ruled_by_rare_paths
        )

    def _estimates(self, series: int) -> tuple[Estimate, Estimate]:
        if not self._has_value(series):
            return _NO_ESTIMATE, _NO_ESTIMATE
        log_mean = float(self._log_means[series])
        error = math.sqrt(self._covariance[series, series]) if self._has_error(series) else None
        equivalent = _scaled(-log_mean, error, 1 / self._gamma)
        if abs(log_mean) > _LARGEST_EXPONENT:
            return _NO_ESTIMATE, equivalent
        return _scaled(-1.0, error, math.exp(log_mean)), equivalent

    def best(self, k: int) -> tuple[Estimate, Estimate]:
        """Expected utility and the certainty equivalent."""
        return (_NO_ESTIMATE, _NO_ESTIMATE) if self._is_infinite(k) else self._estimates(k)

    def sample_mean(self, k: int) -> SampleMean:
        utility, equivalent = self._estimates(k + len(self._outlooks))
        return SampleMean(
            expected_utility=utility,
            certainty_equivalent=equivalent,
            infinite_variance=self._has_infinite_variance(k),
        )

    def diagnosis(self, k: int) -> UtilityDiagnosis:
        infinite = self._is_infinite(k)
        status: UtilityStatus = "finite" if self._has_error(k) else "unreliable"
        return UtilityDiagnosis(
            status="minus_infinity" if infinite else status,
            estimator="conditional" if self._plan.is_affine(k) else "sample_mean",
            infinite_path_share=self._infinite_paths[k] / self._paths,
            infinite_path_probability=self._outlooks[k].infinite_chance,
            effective_paths=self._effective[k] if self._has_value(k) and not infinite else None,
        )

    def gain(self, k: int, benchmark: int) -> Gain:
        if any(self._is_infinite(n) or not self._has_value(n) for n in (k, benchmark)):
            unbounded = self._is_infinite(benchmark) and not self._is_infinite(k)
            return Gain(
                certainty_equivalent=_NO_ESTIMATE,
                relative_utility=_NO_ESTIMATE,
                unbounded=unbounded,
            )
        log_ratio, error = float(self._log_means[k] - self._log_means[benchmark]), None
        if self._has_error(k) and self._has_error(benchmark):
            own, shared = self._covariance[k, [k, benchmark]]
            error = math.sqrt(max(own - 2 * shared + self._covariance[benchmark, benchmark], 0))
        relative = _NO_ESTIMATE
        if log_ratio < _LARGEST_EXPONENT:
            ratio_error = error and error * math.exp(log_ratio)
            relative = _scaled(-math.expm1(log_ratio), ratio_error, 1.0)
        return Gain(
            certainty_equivalent=_scaled(-log_ratio, error, 1 / self._gamma),
            relative_utility=relative,
            unbounded=False,
        )
