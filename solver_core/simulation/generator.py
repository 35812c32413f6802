"""Random numbers that vectorise: word n of a lane is SplitMix64 of (the lane's key, n).

There is no state to carry, so a path's numbers do not depend on which thread draws them or on
which other numbers were drawn. Normals come from the Box-Muller transform, with polynomials in
place of the maths library, whose calls do not vectorise. They reach 7.5 standard deviations.
"""

import math

import numpy as np

from solver_core.simulation.lanes import LANES, Row, lane_kernel

_GOLDEN = np.uint64(0x9E3779B97F4A7C15)
_MIX_FIRST, _MIX_SECOND = np.uint64(0xBF58476D1CE4E5B9), np.uint64(0x94D049BB133111EB)
_ROOT_HALF_BITS = 0x3FE6A09E667F3BCD
_RADIUS_BITS, _ANGLE_BITS = 40, 22

# Taylor coefficients, highest power first. Each series is good to 1e-11 where it is used.
_ATANH = tuple(1 / n for n in range(13, 0, -2))
_SINE = tuple((-1) ** n / math.factorial(2 * n + 1) for n in range(5, -1, -1))
_COSINE = tuple((-1) ** n / math.factorial(2 * n) for n in range(6, -1, -1))


@lane_kernel
def polynomial(coefficients: tuple[float, ...], x: float) -> float:
    total = coefficients[0]
    for i in range(1, len(coefficients)):
        total = total * x + coefficients[i]
    return total


@lane_kernel
def word(key: int, n: int) -> int:
    """64 random bits, as a signed integer."""
    z = np.uint64(key) + np.uint64(n + 1) * _GOLDEN
    z = (z ^ (z >> np.uint64(30))) * _MIX_FIRST
    z = (z ^ (z >> np.uint64(27))) * _MIX_SECOND
    return int(np.int64(z ^ (z >> np.uint64(31))))


@lane_kernel
def uniform(bits: int, width: int) -> float:
    """The lowest `width` bits as a number strictly between 0 and 1."""
    return ((bits & ((1 << width) - 1)) + 0.5) * (1 / (1 << width))


@lane_kernel
def _log(x: float) -> float:
    bits = np.float64(x).view(np.int64)
    exponent = (bits - _ROOT_HALF_BITS) >> 52
    near_one = np.int64(bits - (exponent << 52)).view(np.float64)
    s = float((near_one - 1) / (near_one + 1))
    return float(exponent) * math.log(2) + 2 * s * polynomial(_ATANH, s * s)


@lane_kernel
def normal_pair(bits: int) -> tuple[float, float]:
    """Two independent standard normals: bits for the radius, an angle, and two signs."""
    radius = math.sqrt(-_log(uniform(bits >> (64 - _RADIUS_BITS), _RADIUS_BITS)))
    angle = (uniform(bits >> 2, _ANGLE_BITS) - 0.5) * (math.pi / 2)
    sine, cosine = angle * polynomial(_SINE, angle**2), polynomial(_COSINE, angle**2)
    # These are √2 times the cosine and sine of angle + π/4, and the radius lacks that √2.
    first, second = radius * (cosine - sine), radius * (cosine + sine)
    return -first if bits & 1 else first, -second if bits & 2 else second


@lane_kernel
def draw_normals(noise: Row, step: int) -> None:
    """Each step owns three words of a lane: two for these normals, and one for `bridge_key`."""
    for i in range(LANES):
        noise.rate[i], noise.stock[i] = normal_pair(word(noise.key[i], 3 * step))
    if step % 2 == 0:
        for i in range(LANES):
            noise.liability[i], noise.spare[i] = normal_pair(word(noise.key[i], 3 * step + 1))
    else:
        for i in range(LANES):
            noise.liability[i] = noise.spare[i]


@lane_kernel
def bridge_key(noise: Row, lane: int, step: int) -> int:
    """The key of the numbers that fill in a lane's path between two grid times."""
    return word(noise.key[lane], 3 * step + 2)
