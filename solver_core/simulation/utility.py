"""Expected utility, certainty equivalents and gains, each with an error only where it is honest.

A strategy's best series of disutilities is the conditional one if it is affine, and else the plain
exp(−γ X_T). That series is regressed on the strategy's control variates, whose true means are 1,
and the luck that their sample means show is taken out.

To first order each estimate is then a weighted sum of the series' log means, and its error follows
from their covariance.
"""

import math
from typing import NamedTuple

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
from solver_core.simulation.tally import (
    BEST,
    FIRST_CONTROL,
    INFINITE,
    OVERFLOWED,
    PLAIN,
    SERIES,
    Tally,
)

_FEWEST_EFFECTIVE_PATHS = 10
# In effective paths. With fewer, the slopes would be fitted to the few paths that weigh most.
_FEWEST_TO_REGRESS, _FEWEST_FOR_ALL_CONTROLS = 50, 1000
# What the controls leave lies in the heaviest paths, which a sample understates. This brings the
# error up to the scatter over seeds, as measured on long-only insurers.
_UNSEEN_PATHS = 500
# With fewer effective paths than those, and than this share of all, the tail is so heavy that even
# the widened error misses the truth in one run of five.
_LEAST_EFFECTIVE_SHARE = 0.05
# A control variate whose log mean is further from 0 shows that the paths have missed the tail.
_MOST_LUCK = 0.4
# Past this share of an error, what the controls leave is the kernels' rounding and tables.
_LEAST_ERROR_LEFT = 2e-3
_COLLINEAR = 1e-9
_LARGEST_EXPONENT = 700.0
_NO_ESTIMATE = Estimate(value=None, standard_error=None)


def _scaled(value: float, error: float | None, unit: float) -> Estimate:
    if not math.isfinite(value * unit):
        return _NO_ESTIMATE
    return Estimate(value=value * unit + 0.0, standard_error=error and error * unit)


class _LogMean(NamedTuple):
    """An estimate of log E[exp(−γ X_T)]."""

    series: int
    value: float
    weights: Array
    """Its derivatives in the series' log means."""
    widening: float = 1.0
    """Of its standard error."""


class Utilities:
    """The estimates for each strategy, by its position in the plan."""

    def __init__(self, plan: Plan, tally: Tally) -> None:
        self._gamma, self._is_affine = plan.problem.market.gamma, plan.policies.each["is_affine"]
        paths = self._paths = float(tally.paths)
        self._log_means = tally.log_means
        self._covariance = tally.products / (paths * (paths - 1))
        self._effective = paths / (1 + np.diag(tally.products) / paths)
        self._fewest = max(math.sqrt(paths), _FEWEST_EFFECTIVE_PATHS)
        self._infinite_paths, self._outlooks = tally.counts[INFINITE], plan.outlooks()

        firsts = range(0, tally.log_means.size, SERIES)
        self._plain = [self._uncontrolled(first + PLAIN) for first in firsts]
        self._best = [self._controlled(first) for first in firsts]

    def _uncontrolled(self, series: int) -> _LogMean:
        weights = (np.arange(self._log_means.size) == series).astype(float)
        return _LogMean(series, float(self._log_means[series]), weights)

    def _controlled(self, first: int) -> _LogMean:
        found, covariance = self._uncontrolled(first + BEST), self._covariance
        controls = np.arange(first + FIRST_CONTROL, first + SERIES)
        fewest = max(self._fewest, _FEWEST_TO_REGRESS)
        usable = (self._effective[controls] >= fewest) & (np.abs(self._log_means[controls]) < 1)
        controls = controls[usable & (covariance[controls, controls] > 0)]
        if self._effective[found.series] < _FEWEST_FOR_ALL_CONTROLS:
            controls = controls[:1]
        if not controls.size or self._effective[found.series] < fewest:
            return found
        sizes = np.sqrt(covariance[controls, controls])
        correlation = covariance[np.ix_(controls, controls)] / np.outer(sizes, sizes)
        with_series = covariance[controls, found.series] / sizes
        slopes = np.linalg.lstsq(correlation, with_series, rcond=_COLLINEAR)[0] / sizes
        correction = math.fsum(slopes * np.expm1(-self._log_means[controls]))
        if not abs(correction) < 2 * _MOST_LUCK:
            return found
        found.weights[controls] = -slopes
        value, weights = found.value + math.log1p(correction), found.weights / (1 + correction)
        widening = math.sqrt(1 + _UNSEEN_PATHS / self._effective[found.series])
        return _LogMean(found.series, value, weights, widening)

    def _is_infinite(self, k: int) -> bool:
        return bool(self._infinite_paths[k]) or self._outlooks[k].infinite_chance > RARE

    def _has_infinite_variance(self, k: int) -> bool:
        return self._is_infinite(k) or self._outlooks[k].infinite_variance

    def _has_error(self, k: int, found: _LogMean) -> bool:
        """False where the mean rests on a few paths, or on paths too rare to have been drawn."""
        sees_claims = found is self._plain[k] or not self._is_affine[k]
        if self._is_infinite(k) or (sees_claims and self._has_infinite_variance(k)):
            return False
        fewest = min(_LEAST_EFFECTIVE_SHARE * self._paths, _UNSEEN_PATHS) * (found.widening > 1)
        return bool(
            found.value < OVERFLOWED
            and self._effective[found.series] >= max(self._fewest, fewest)
            and abs(self._log_means[k * SERIES + FIRST_CONTROL]) < _MOST_LUCK
            and not self._outlooks[k].ruled_by_rare_paths
        )

    def _variance(self, weights: Array) -> float:
        used = np.flatnonzero(weights)
        return math.fsum((np.outer(weights, weights) * self._covariance)[np.ix_(used, used)].flat)

    def _error(self, weights: Array) -> float:
        without_controls = weights * (np.arange(weights.size) % SERIES < FIRST_CONTROL)
        least = _LEAST_ERROR_LEFT**2 * self._variance(without_controls)
        return math.sqrt(max(self._variance(weights), least, 0))

    def _estimates(self, k: int, found: _LogMean) -> tuple[Estimate, Estimate]:
        if found.value >= OVERFLOWED:
            return _NO_ESTIMATE, _NO_ESTIMATE
        error = found.widening * self._error(found.weights) if self._has_error(k, found) else None
        equivalent = _scaled(-found.value, error, 1 / self._gamma)
        if abs(found.value) > _LARGEST_EXPONENT:
            return _NO_ESTIMATE, equivalent
        return _scaled(-1.0, error, math.exp(found.value)), equivalent

    def _has_value(self, k: int) -> bool:
        return self._best[k].value < OVERFLOWED and not self._is_infinite(k)

    def best(self, k: int) -> tuple[Estimate, Estimate]:
        """Expected utility and the certainty equivalent."""
        return self._estimates(k, self._best[k]) if self._has_value(k) else (_NO_ESTIMATE,) * 2

    def sample_mean(self, k: int) -> SampleMean:
        utility, equivalent = self._estimates(k, self._plain[k])
        return SampleMean(
            expected_utility=utility,
            certainty_equivalent=equivalent,
            infinite_variance=self._has_infinite_variance(k),
        )

    def diagnosis(self, k: int) -> UtilityDiagnosis:
        found = self._best[k]
        status: UtilityStatus = "finite" if self._has_error(k, found) else "unreliable"
        return UtilityDiagnosis(
            status="minus_infinity" if self._is_infinite(k) else status,
            estimator="conditional" if self._is_affine[k] else "control_variate",
            infinite_path_share=self._infinite_paths[k] / self._paths,
            infinite_path_probability=self._outlooks[k].infinite_chance,
            effective_paths=self._effective[found.series] if self._has_value(k) else None,
        )

    def gain(self, k: int, benchmark: int) -> Gain:
        if not (self._has_value(k) and self._has_value(benchmark)):
            return Gain(
                certainty_equivalent=_NO_ESTIMATE,
                relative_utility=_NO_ESTIMATE,
                unbounded=self._is_infinite(benchmark) and not self._is_infinite(k),
            )
        own, other = self._best[k], self._best[benchmark]
        has_error = self._has_error(k, own) and self._has_error(benchmark, other)
        log_ratio = own.value - other.value
        widening = max(own.widening, other.widening)
        error = widening * self._error(own.weights - other.weights) if has_error else None
        relative = _NO_ESTIMATE
        if log_ratio < _LARGEST_EXPONENT:
            relative = _scaled(-math.expm1(log_ratio), error and error * math.exp(log_ratio), 1.0)
        return Gain(
            certainty_equivalent=_scaled(-log_ratio, error, 1 / self._gamma),
            relative_utility=relative,
            unbounded=False,
        )
