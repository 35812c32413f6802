"""A matrix of correlations between named sources of noise."""

import json
from collections.abc import Sequence
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from solver_core.compiled import Array
from solver_core.model.names import Name
from solver_core.schema import Parameters, not_percent, number, refuse

MAX_NAMES = 61
# Nearer to singular than this, the holdings are mostly rounding error.
_LEAST_EIGENVALUE = 1e-9
_ROUNDING = 1e-9

Entry = Annotated[float, *number(ge=-1 - _ROUNDING, le=1 + _ROUNDING), not_percent(5, 100)]


def nearest_correlations(matrix: Array) -> Array:
    """The nearest matrix that is still positive definite when rounded to four decimals.

    This is Higham's method of alternating projections (2002).
    """
    floor = 1e-4 * len(matrix)
    current, correction = (matrix + matrix.T) / 2, np.zeros(matrix.shape)
    for _ in range(200):
        values, vectors = np.linalg.eigh(current - correction)
        definite = (vectors * np.maximum(values, floor)) @ vectors.T
        correction += definite - current
        current = definite.copy()
        np.fill_diagonal(current, 1.0)
    scale = np.sqrt(np.diag(definite))
    return np.asarray(np.round((definite + definite.T) / (2 * np.outer(scale, scale)), 4) + 0.0)


class CorrelationMatrix(Parameters):
    """Correlations of the assets' own noises, the lines' noises and `"rate"`."""

    names: list[Name] = Field(
        max_length=MAX_NAMES,
        description="Of the rows and columns. A name left out is uncorrelated.",
        examples=[["rate", "equity"]],
    )
    matrix: list[Annotated[list[Entry], Field(max_length=MAX_NAMES)]] = Field(
        max_length=MAX_NAMES,
        description="Symmetric and positive definite, with ones on the diagonal.",
        examples=[[[1, 0.1], [0.1, 1]]],
    )

    @model_validator(mode="after")
    def _check_matrix(self) -> Self:
        names, size = self.names, len(self.names)
        if len(self.matrix) != size or any(len(row) != size for row in self.matrix):
            refuse(("matrix",), f"There are {size} names, so give {size} rows of {size} numbers.")
        matrix = np.array(self.matrix).reshape(size, size)
        for i in np.flatnonzero(abs(np.diag(matrix) - 1) > _ROUNDING).tolist():
            refuse(
                ("matrix", i, i),
                f'The correlation of "{names[i]}" with itself is {matrix[i, i]:g}. Set it to 1; '
                "the matrix holds correlations, not covariances.",
            )
        for i, j in np.argwhere(abs(matrix - matrix.T) > _ROUNDING).tolist():
            refuse(
                ("matrix", i, j),
                f'The matrix is not symmetric: the row of "{names[i]}" has {matrix[i, j]:g} for '
                f'"{names[j]}", and the row of "{names[j]}" has {matrix[j, i]:g} for "{names[i]}". '
                f"Make them equal. {self._offer(matrix)}",
            )
        if size and np.linalg.eigvalsh(matrix)[0] < _LEAST_EIGENVALUE:
            refuse(
                ("matrix",),
                "The matrix is not positive definite: no risks that differ have all of these "
                f"correlations at once. {self._offer(matrix)}",
            )
        return self

    def _offer(self, matrix: Array) -> str:
        valid = nearest_correlations(matrix)
        i, j = np.unravel_index(np.argmax(abs(valid - matrix)), matrix.shape)
        return (
            f'The nearest valid matrix moves "{self.names[i]}" with "{self.names[j]}" most, from '
            f"{matrix[i, j]:g} to {valid[i, j]:g}. To use it, set matrix to "
            f"{json.dumps(valid.tolist())}."
        )

    def among(self, names: Sequence[str]) -> Array:
        """The matrix in the order of `names`, which holds every name of its own."""
        full, given = np.eye(len(names)), np.array(self.matrix).reshape(-1, len(self.names) or 1)
        places = np.array([names.index(name) for name in self.names], dtype=int)
        full[places[:, None], places] = (given + given.T) / 2
        return full
