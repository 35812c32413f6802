"""A positive definite correlation matrix from histories of different lengths.

Each pair's correlation r is taken over the n steps that it shares, and is shrunk toward zero by
the share c / (n − 1), where c = Σ(1 − r²)² / Σr² over all pairs. For one common history of normal
returns, that estimates the share with the least expected squared error.
"""

from typing import NamedTuple

import numpy as np

from solver_core.calibration.series import FEWEST_OBSERVATIONS
from solver_core.compiled import Array
from solver_core.errors import InputError
from solver_core.model.correlation import nearest_correlations
from solver_core.tables.cells import quoted

_SAME_SERIES = 0.9995
_LEAST_EIGENVALUE = 1e-4


class Shrunk(NamedTuple):
    matrix: Array
    shrinkage: float
    """On average over the pairs."""
    largest_change: float


def shrunk_correlations(noises: Array, names: list[str]) -> Shrunk:
    """`noises` has a column a name, and NaN outside its history."""
    if len(names) == 1:
        return Shrunk(np.ones((1, 1)), 0.0, 0.0)
    sample, counts = _pairwise(noises)
    pairs = ~np.eye(len(names), dtype=bool)
    for is_wrong, cause in (
        (counts < FEWEST_OBSERVATIONS - 1, "share too few dates to be correlated"),
        (~(abs(sample) < _SAME_SERIES), "move as one, as if they were the same series"),
    ):
        for i, j in np.argwhere(is_wrong & pairs):
            raise InputError(
                f"{quoted(names[i])} and {quoted(names[j])} {cause}. Leave one out of columns.",
                "/columns",
            )
    squares = sample[pairs] ** 2
    shares = np.minimum(((1 - squares) ** 2).sum() / max(squares.sum(), 1e-300) / (counts - 1), 1)
    shrunk = np.where(pairs, (1 - shares) * sample, 1)
    # One common history would give no eigenvalue under its share, so neither may a repair.
    least = min(shares[pairs].min(), 0.99)
    matrix = shrunk
    if np.linalg.eigvalsh(shrunk)[0] < max(least - 1e-9, _LEAST_EIGENVALUE):
        repaired = nearest_correlations(np.where(pairs, shrunk / (1 - least), 1))
        matrix = np.where(pairs, (1 - least) * repaired, 1)
    matrix = np.round((matrix + matrix.T) / 2, 6) + 0.0
    return Shrunk(matrix, float(shares[pairs].mean()), float(abs(matrix - sample)[pairs].max()))


def _pairwise(noises: Array) -> tuple[Array, Array]:
    known = (~np.isnan(noises)).astype(float)
    values = np.nan_to_num(noises - np.nanmean(noises, axis=0))
    counts, sums = known.T @ known, values.T @ known
    with np.errstate(all="ignore"):
        spreads = (values**2).T @ known - sums**2 / counts
        return (values.T @ values - sums * sums.T / counts) / np.sqrt(spreads * spreads.T), counts
