"""The vector instructions that read a table, against SciPy."""

import numba
import numpy as np
import pytest
from scipy.ndimage import map_coordinates

from solver_core.simulation.batch import BATCH_PATHS
from solver_core.simulation.lookup import blank_table, read_cells

read = numba.njit(lambda table, cells, axes, out: read_cells(table, cells, axes, out))


@pytest.mark.parametrize("count", [1, 3, 4, 5, 30])
def test_each_path_gets_its_own_values_and_no_other_row_is_written(count):
    rng, table = np.random.default_rng(count), blank_table(2, 7, 9, count)
    table[:] = rng.normal(size=table.shape)
    level, column = rng.integers([[6], [8]], size=(2, BATCH_PATHS))
    (up, across), width = rng.random((2, BATCH_PATHS)), table.shape[-1]
    cells = ((level * 9 + column) * width).astype(np.uint32)
    out = np.full((count + 4, BATCH_PATHS), np.inf)

    read(table, cells, (), out[:count])
    assert np.array_equal(out[:count], table[0, level, column, :count].T)

    read(table, cells, ((table[0].size, 0.3), (9 * width, up), (width, across)), out[:count])
    places = np.full(BATCH_PATHS, 0.3), level + up, column + across
    expected = [map_coordinates(table[..., i], places, order=1) for i in range(count)]
    assert out[:count] == pytest.approx(np.array(expected), abs=1e-13)
    assert np.isinf(out[count:]).all()
