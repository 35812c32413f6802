"""The exact law of a CIR process's step from y to y' over a time Δ.

With c = 2κ / (σ²(1 − exp(−κΔ))), u = c y exp(−κΔ), v = c y' and q = 2κθ/σ² − 1, 2v is
non-central χ² with 2q + 2 degrees of freedom and non-centrality 2u, so y' has the density

    c exp(−u − v) (v/u)^(q/2) I_q(2√(uv))
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import special

from solver_core.compiled import Array

_EXPANSION_FROM = 100.0
_BLOCK = 16_384
_NEARLY_NORMAL_FROM = 200.0


class Cir(NamedTuple):
    kappa: float
    theta: float
    sigma: float


def log_scaled_bessel(order: float, z: Array) -> Array:
    """log(I(z) exp(−z)), where the function itself would overflow or underflow.

    Debye's expansion (DLMF 10.41.3) in powers of 1/√(order² + z²), to four terms. Below 100 that
    is not accurate to 1e-10, and SciPy's slower function serves.
    """
    root = np.sqrt(order * order + z * z)
    p2, w = (order / root) ** 2, 1 / root
    terms = (4465125 + p2 * (-94121676 + p2 * (349922430 + p2 * (-446185740 + p2 * 185910725)))) * (
        w / 39813120
    )
    terms = (terms + (30375 + p2 * (-369603 + p2 * (765765 - p2 * 425425))) / 414720) * w
    terms = (terms + (81 + p2 * (-462 + p2 * 385)) / 1152) * w
    terms = (terms + (3 - 5 * p2) / 24) * w
    result = order * order / (root + z) - order * np.arcsinh(order / z)
    result += np.log((1 + terms) * np.sqrt(w / (2 * math.pi)))
    near = root < _EXPANSION_FROM
    if near.any():
        small = z[near]
        scaled = special.ive(order, small)
        series = order * np.log(small / 2) - special.gammaln(order + 1) - small
        series += np.log1p(small * small / (4 * (order + 1)))
        result[near] = np.where(scaled > 1e-290, np.log(scaled), series)
    return np.asarray(result)


class Transitions:
    """The steps of an observed path, which must be positive."""

    def __init__(self, path: Array, steps: Array) -> None:
        self.before, self.after, self.steps = path[:-1], path[1:], steps
        self._root_before, self._root_after = np.sqrt(self.before), np.sqrt(self.after)
        self._log_growth = math.log(path[-1] / path[0])
        self._years = float(steps.sum())

    def log_likelihood(self, cir: Cir) -> float:
        kappa, theta, sigma = cir
        order = 2 * kappa * theta / sigma**2 - 1
        # The factors (v/u)^(q/2) telescope over the path.
        total = order / 2 * (self._log_growth + kappa * self._years)
        for start in range(0, self.steps.size, _BLOCK):
            block = slice(start, start + _BLOCK)
            decay = np.minimum(kappa * self.steps[block], 600)
            total -= order / 2 * float((kappa * self.steps[block] - decay).sum())
            c = 2 * kappa / (sigma**2 * -np.expm1(-decay))
            root_u, root_v = self._root_before[block] * np.exp(-decay / 2), self._root_after[block]
            with np.errstate(all="ignore"):
                bessel = log_scaled_bessel(order, 2 * c * root_u * root_v)
            total += float((np.log(c) - c * (root_u - root_v) ** 2 + bessel).sum())
        return total

    def residuals(self, cir: Cir) -> Array:
        """Each step less its conditional mean, over its conditional standard deviation."""
        kappa, theta, sigma = cir
        pull = -np.expm1(-kappa * self.steps)
        mean = self.before + (theta - self.before) * pull
        variance = sigma**2 * pull / kappa * (self.before * (1 - pull) + theta * pull / 2)
        return np.asarray((self.after - mean) / np.sqrt(variance))

    def quantiles(self, cir: Cir) -> Array:
        """Where each step falls in its own law: uniform if the process is right."""
        kappa, theta, sigma = cir
        c = 2 * kappa / (sigma**2 * -np.expm1(-kappa * self.steps))
        freedom = 4 * kappa * theta / sigma**2
        centrality, value = 2 * c * self.before * np.exp(-kappa * self.steps), 2 * c * self.after
        # Sankaran's approximation, where the exact series grows slow.
        mean, half_variance = freedom + centrality, freedom + 2 * centrality
        h = 1 - 2 / 3 * mean * (freedom + 3 * centrality) / half_variance**2
        p, m = half_variance / mean**2, (h - 1) * (1 - 3 * h)
        centre = 1 + h * p * (h - 1 - (2 - h) * m * p / 2)
        result = special.ndtr(
            ((value / mean) ** h - centre) / (h * np.sqrt(2 * p) * (1 + m * p / 2))
        )
        skewed = mean < _NEARLY_NORMAL_FROM
        result[skewed] = special.chndtr(value[skewed], freedom, centrality[skewed])
        return np.asarray(result)

    def rough_fit(self) -> Cir:
        """Weighted least squares on Euler's scheme, kept to a process that reverts."""
        weight = np.sqrt(self.steps / self.before)
        changes = (self.after - self.before) / np.sqrt(self.before * self.steps)
        design = np.column_stack([weight, -self.before * weight])
        (pull, kappa), *_ = np.linalg.lstsq(design, changes)
        if pull <= 0 or kappa <= 0:
            kappa = 1 / self._years
            pull = kappa * self.before.mean()
        sigma = math.sqrt(np.mean((changes - design @ (pull, kappa)) ** 2))
        return Cir(float(kappa), float(pull / kappa), max(sigma, 1e-8))
