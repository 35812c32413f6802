"""Expected utility, certainty equivalents and gains, each with an error only where it is honest.

A tally has the mean of several series of disutilities. With n strategies, series k is strategy k's
conditional estimator and series n + k its plain exp(−γ X_T).

A strategy that is not affine has no conditional estimator of its own. A calm twin, which meets
the same market with the usual charges, has one once the true charges are added on at the horizon.
The twin's conditional mean (series k) and plain mean (the last series) estimate the same number,
so their ratio measures the luck of the claims drawn, and corrects the strategy's plain mean.

Each estimate is thus a signed sum of log means, and its error follows from their covariance.
"""

import math

import numpy as np

from solver_core.compiled import Array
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
    """The estimates for each strategy, by its position in the plan."""

    def __init__(self, plan: Plan, tally: Tally) -> None:
        self._gamma, self._nonlinear = plan.problem.market.gamma, plan.nonlinear
        self._paths = paths = float(tally.paths)
        self._log_means = tally.log_means
        self._covariance = tally.products / (paths * (paths - 1))
        self._effective = paths / (1 + np.diag(tally.products) / paths)
        self._infinite_paths = tally.counts[INFINITE]
        self._outlooks = plan.outlooks()

        count = len(plan.names)
        self._best, self._plain, control = np.split(
            np.eye(tally.log_means.size), [count, 2 * count]
        )
        self._best[plan.nonlinear] += self._plain[plan.nonlinear] - control

    def _is_infinite(self, k: int) -> bool:
        return bool(self._infinite_paths[k]) or self._outlooks[k].infinite_chance > RARE

    def _has_infinite_variance(self, k: int) -> bool:
        return self._is_infinite(k) or self._outlooks[k].infinite_variance

    def _has_value(self, signs: Array) -> bool:
        return bool(self._log_means[signs != 0].max() < OVERFLOWED)

    def _effective_paths(self, signs: Array) -> float:
        return float(self._effective[signs != 0].min())

    def _has_error(self, k: int, signs: Array) -> bool:
        """False where the mean rests on a few paths, or on paths too rare to have been drawn."""
        uses_plain_mean = (signs * self._plain[k]).any()
        if self._is_infinite(k) or (uses_plain_mean and self._has_infinite_variance(k)):
            return False
        fewest = max(math.sqrt(self._paths), _FEWEST_EFFECTIVE_PATHS)
        return (
            self._has_value(signs)
            and self._effective_paths(signs) >= fewest
            and not self._outlooks[k].ruled_by_rare_paths
        )

    def _signed_sum(self, signs: Array, has_error: bool) -> tuple[float, float | None]:
        used = np.flatnonzero(signs)
        variance = math.fsum((np.outer(signs, signs) * self._covariance)[np.ix_(used, used)].flat)
        error = math.sqrt(max(variance, 0)) if has_error else None
        return math.fsum(signs[used] * self._log_means[used]), error

    def _estimates(self, k: int, signs: Array) -> tuple[Estimate, Estimate]:
        if not self._has_value(signs):
            return _NO_ESTIMATE, _NO_ESTIMATE
        log_mean, error = self._signed_sum(signs, self._has_error(k, signs))
        equivalent = _scaled(-log_mean, error, 1 / self._gamma)
        if abs(log_mean) > _LARGEST_EXPONENT:
            return _NO_ESTIMATE, equivalent
        return _scaled(-1.0, error, math.exp(log_mean)), equivalent

    def best(self, k: int) -> tuple[Estimate, Estimate]:
        """Expected utility and the certainty equivalent."""
        if self._is_infinite(k):
            return _NO_ESTIMATE, _NO_ESTIMATE
        return self._estimates(k, self._best[k])

    def sample_mean(self, k: int) -> SampleMean:
        utility, equivalent = self._estimates(k, self._plain[k])
        return SampleMean(
            expected_utility=utility,
            certainty_equivalent=equivalent,
            infinite_variance=self._has_infinite_variance(k),
        )

    def diagnosis(self, k: int) -> UtilityDiagnosis:
        infinite, signs = self._is_infinite(k), self._best[k]
        status: UtilityStatus = "finite" if self._has_error(k, signs) else "unreliable"
        has_value = self._has_value(signs) and not infinite
        return UtilityDiagnosis(
            status="minus_infinity" if infinite else status,
            estimator="control_variate" if k in self._nonlinear else "conditional",
            infinite_path_share=self._infinite_paths[k] / self._paths,
            infinite_path_probability=self._outlooks[k].infinite_chance,
            effective_paths=self._effective_paths(signs) if has_value else None,
        )

    def gain(self, k: int, benchmark: int) -> Gain:
        both = k, benchmark
        if any(self._is_infinite(n) or not self._has_value(self._best[n]) for n in both):
            return Gain(
                certainty_equivalent=_NO_ESTIMATE,
                relative_utility=_NO_ESTIMATE,
                unbounded=self._is_infinite(benchmark) and not self._is_infinite(k),
            )
        has_error = all(self._has_error(n, self._best[n]) for n in both)
        log_ratio, error = self._signed_sum(self._best[k] - self._best[benchmark], has_error)
        relative = _NO_ESTIMATE
        if log_ratio < _LARGEST_EXPONENT:
            relative = _scaled(-math.expm1(log_ratio), error and error * math.exp(log_ratio), 1.0)
        return Gain(
            certainty_equivalent=_scaled(-log_ratio, error, 1 / self._gamma),
            relative_utility=relative,
            unbounded=False,
        )
