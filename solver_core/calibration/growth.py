"""A geometric Brownian motion from log returns.

Over log returns x and steps Δ that add up to T, with m = Σx / T:

    σ² = Σ(x − mΔ)² / (T − ΣΔ²/T)        μ = m + σ²/2

This σ² is unbiased for any spacing. Maximum likelihood in calendar time would divide each x² by
its own Δ, and so overstate the variance of daily data, whose weekends are quiet.
"""

import math

import numpy as np

from solver_core.calibration.likelihood import describe_residuals
from solver_core.compiled import Array

WIDEST_ERROR = 0.1
"""Two such errors either way span every return that an asset plausibly has: it is no estimate."""

_SUSPECT_JUMP, _FAR_OUT = 0.3, 8.0


class Growth:
    def __init__(self, logs: Array, steps: Array) -> None:
        self.years = years = float(steps.sum())
        growth = float(logs.sum()) / years
        surprises = logs - growth * steps
        self.variance = float(surprises @ surprises) / (years - float(steps @ steps) / years)
        self.drift = growth + self.variance / 2
        self.shocks = surprises / np.sqrt(steps)
        self.residuals = found = describe_residuals(self.shocks)
        # Fat tails make the variance less certain than normal returns would.
        self.variance_error = self.variance * math.sqrt(max(found.kurtosis - 1, 2) / steps.size)
        self.has_jump = abs(logs[found.largest]) > _SUSPECT_JUMP and found.largest_size > _FAR_OUT

    def drift_error(self, variance: float) -> float:
        """`variance` is that of the noise around the drift."""
        return math.sqrt(variance / self.years + self.variance_error**2 / 4)


def is_uncertain(drift: float, error: float) -> bool:
    return error > max(abs(drift) / 2, 0.02)


def takes_back_moves(logs: Array) -> bool:
    """As returns or volumes do when they are read as prices."""
    level, move = (describe_residuals(series).autocorrelation for series in (logs.cumsum(), logs))
    return logs.size >= 20 and level <= 0.4 and move <= -0.2
