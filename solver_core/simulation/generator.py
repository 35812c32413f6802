"""Random numbers that vectorise: word n of a path is SplitMix64 of (the path's key, n).

There is no state to carry, so a path's numbers do not depend on which thread draws them or on
which other numbers were drawn. Normals come from the Box-Muller transform, with polynomials in
place of the maths library, whose calls do not vectorise. They have single precision, which halves
their cost, and reach 7.5 standard deviations.
"""

import math
from typing import TypeVar

import numpy as np

from solver_core.compiled import inner_kernel
from solver_core.simulation.batch import BATCH_PATHS, NOISE, Row, Rows, Single, blank, path_kernel

_GOLDEN = np.uint64(0x9E3779B97F4A7C15)
_MIX_FIRST, _MIX_SECOND = np.uint64(0xBF58476D1CE4E5B9), np.uint64(0x94D049BB133111EB)
_UNIFORM_BITS, _RADIUS_BITS, _ANGLE_BITS = 52, 40, 22
_ROOT_HALF_BITS, _MANTISSA_BITS = 0x3F3504F3, 23

# Taylor coefficients, highest power first, to the precision of the type.
_ATANH = tuple(Single(2 / n) for n in range(9, 0, -2))
_SINE = tuple(Single((-1) ** n / math.factorial(2 * n + 1)) for n in range(4, -1, -1))
_COSINE = tuple(Single((-1) ** n / math.factorial(2 * n)) for n in range(4, -1, -1))

Real = TypeVar("Real", float, Single)


def seeded(seed: int, batch: int) -> tuple[Rows, np.random.Generator]:
    """A batch's `NOISE`, and the generator of its claims. They depend on these two alone."""
    rng, noise = (
        np.random.default_rng(np.random.SeedSequence(seed, spawn_key=(batch,))),
        blank(NOISE),
    )
    noise["key"] = rng.bit_generator.random_raw(BATCH_PATHS).view(np.int64)
    return noise, rng


@inner_kernel
def polynomial(coefficients: tuple[Real, ...], x: Real) -> Real:
    total = coefficients[0]
    for i in range(1, len(coefficients)):
        total = total * x + coefficients[i]
    return total


@path_kernel
def word(key: int, n: int) -> int:
    """64 random bits, as a signed integer."""
    z = np.uint64(key) + np.uint64(n + 1) * _GOLDEN
    z = (z ^ (z >> np.uint64(30))) * _MIX_FIRST
    z = (z ^ (z >> np.uint64(27))) * _MIX_SECOND
    return int(np.int64(z ^ (z >> np.uint64(31))))


@path_kernel
def uniform(bits: int) -> float:
    """A number strictly between 0 and 1."""
    return ((bits & ((1 << _UNIFORM_BITS) - 1)) + 0.5) * 0.5**_UNIFORM_BITS


@inner_kernel
def _log(x: Single) -> Single:
    bits = Single(x).view(np.int32)
    exponent = np.int32(bits - _ROOT_HALF_BITS) >> _MANTISSA_BITS
    near_one = np.int32(bits - (exponent << _MANTISSA_BITS)).view(Single)
    s = (near_one - Single(1)) / (near_one + Single(1))
    return Single(exponent) * Single(math.log(2)) + s * polynomial(_ATANH, s * s)


@inner_kernel
def _split(bits: int) -> tuple[Single, np.int32]:
    """A uniform for the radius, and the bits that are left for the angle and two signs."""
    high = (bits >> (64 - _RADIUS_BITS)) & ((1 << _RADIUS_BITS) - 1)
    return (Single(high) + Single(0.5)) * Single(0.5**_RADIUS_BITS), np.int32(bits)


@inner_kernel
def _box_muller(radial: Single, angular: np.int32) -> tuple[Single, Single]:
    radius = np.sqrt(-_log(radial))
    turn = Single(np.int32((angular >> 2) & ((1 << _ANGLE_BITS) - 1))) + Single(0.5)
    angle = (turn * Single(0.5**_ANGLE_BITS) - Single(0.5)) * Single(math.pi / 2)
    sine, cosine = angle * polynomial(_SINE, angle * angle), polynomial(_COSINE, angle * angle)
    # These are √2 times the cosine and sine of angle + π/4, and the radius lacks that √2.
    first, second = radius * (cosine - sine), radius * (cosine + sine)
    return -first if angular & 1 else first, -second if angular & 2 else second


@path_kernel
def normal(bits: int) -> Single:
    return _box_muller(*_split(bits))[0]


@inner_kernel
def _draw_uniforms(noise: Row, n: int) -> None:
    """A loop of its own, so that the next one has only 32-bit values and twice the width."""
    for p in range(BATCH_PATHS):
        noise.radial[p], noise.angular[p] = _split(word(noise.key[p], n))


@path_kernel
def draw_normals(noise: Row, step: int, normals: Rows) -> None:
    """Fill [even or odd step, row, path]. Normals come in pairs, so an even step fills both."""
    count = normals.shape[1]
    for row in range(0 if step % 2 else count):
        _draw_uniforms(noise, step // 2 * count + row)
        first, second = normals[0, row], normals[1, row]
        for p in range(BATCH_PATHS):
            first[p], second[p] = _box_muller(noise.radial[p], noise.angular[p])


@inner_kernel
def bridge_key(noise: Row, path: int, step: int) -> int:
    """The key of the numbers that fill in a path between two grid times."""
    return word(noise.key[path], -2 - step)
