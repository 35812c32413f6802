import numpy as np
import pytest
from scipy import stats

from solver_core.simulation import batch
from solver_core.simulation.generator import draw_normals, normal, uniform, word


@pytest.fixture(scope="module")
def normals():
    """[step, stream, path], from keys as alike as keys can be."""
    noise, pairs = batch.blank(batch.NOISE), batch.rows(2, 3, kind=batch.Single)
    noise["key"] = np.arange(batch.BATCH_PATHS)
    drawn = []
    for step in range(1000):
        draw_normals(noise[0], step, pairs)
        drawn.append(pairs[step % 2].astype(float))
    return np.array(drawn)


def test_words_are_the_published_splitmix64_sequence():
    expected = [6457827717110365317, 3203168211198807973, 9817491932198370423]
    assert [word(1234567, n) % 2**64 for n in range(3)] == expected


def test_a_uniform_is_never_zero_or_one():
    assert 0 < uniform(0) < 1e-15
    assert 1 - 1e-15 < uniform(-1) < 1


def test_the_polynomials_give_the_box_muller_transform():
    words = [*np.random.default_rng(0).integers(-(2**63), 2**63 - 2**56, 2000).tolist(), 0, 2**23]
    for bits in words:
        radial, turn = ((bits % 2**64 >> 24) + 0.5) / 2**40, ((bits >> 2) % 2**22 + 0.5) / 2**22
        expected = np.sqrt(-2 * np.log(radial)) * np.cos(turn * np.pi / 2) * (-1) ** (bits % 2)
        assert normal(bits) == pytest.approx(expected, abs=5e-6)
    assert normal(0) > 7.5
    assert normal(-1) == 0


@pytest.mark.parametrize("stream", range(3))
def test_each_stream_is_standard_normal(normals, stream):
    values = normals[:, stream].ravel()
    assert stats.kstest(values, "norm").pvalue > 1e-3
    assert abs(values.var() - 1) < 4 * np.sqrt(2 / values.size)
    beyond = int(np.sum(np.abs(values) > 3.5))
    assert stats.binomtest(beyond, values.size, 2 * stats.norm.sf(3.5)).pvalue > 1e-3


@pytest.mark.parametrize("power", [1, 2])
def test_streams_steps_and_paths_are_independent(normals, power):
    values = normals**power
    neighbours = values[:-2, :, :-1], values[1:-1, :, :-1], values[2:, :, :-1], values[:-2, :, 1:]
    series = np.concatenate([part.swapaxes(0, 1).reshape(3, -1) for part in neighbours])
    assert np.abs(np.corrcoef(series) - np.eye(12)).max() < 4.5 / np.sqrt(series.shape[1])
