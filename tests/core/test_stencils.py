import numpy as np
import pytest
from scipy import sparse

from solver_core.methods.stencils import apply_stencil, root_stencils, solve_pentadiagonal


@pytest.mark.parametrize("size", [4, 5, 6, 7, 50, 101])
def test_the_banded_solve_matches_a_dense_one(size):
    rng = np.random.default_rng(size)
    bands, rhs = rng.uniform(-1, 1, (5, size)), rng.normal(size=size)
    bands[2] += 5
    bands[0, :2] = bands[1, :1] = bands[3, -1:] = bands[4, -2:] = 0
    matrix = sparse.dia_array((bands, range(2, -3, -1)), shape=(size, size)).toarray().T
    expected, found = np.linalg.solve(matrix, rhs), np.empty(size)
    solve_pentadiagonal(bands, rhs, found)
    assert found == pytest.approx(expected, rel=1e-12)


def test_the_stencils_differentiate_the_three_halves_power_exactly():
    y = np.arange(13.0) ** 2
    up, down, centred, bend = (apply_stencil(s, y[None] ** 1.5)[0] for s in root_stencils(12))
    for slope in (up, down, centred):
        assert slope[:-2] == pytest.approx(1.5 * np.sqrt(y[:-2]), abs=1e-10)
    assert bend[:-1] == pytest.approx(0.75 * np.sqrt(y[:-1]), abs=1e-10)
