"""The claims integral λ E[exp(W(x) − W(x − Y)) − 1], where Y is the part of a claim that is kept.

With p = W_x and R(Y) = W(x) − W(x − Y) − pY, it equals

    J(p) + λ E[exp(pY) (exp(R(Y)) − 1)]

summed over the lines. J is known for every law, so only the small second term needs quadrature.
R grows as Y² from zero, so Gauss's rule for the weight Y² exp(aY) over all lines' claims suits it,
whether they are far smaller than a step of the grid or far larger.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy import linalg

from solver_core.compiled import Array, kernel, kernel_with
from solver_core.model.claim_sizes import EmpiricalClaims
from solver_core.model.claims import Claims, CostCurve, KeptClaims, fill_claim_costs

_BINS = 600
_SLOPE_STEP = 1e-4


class Jumps(NamedTuple):
    """J, and a rule with Σ intensity · f(size) ≈ λ E[f(Y)] for any f that grows as Y² from zero."""

    cost: CostCurve
    sizes: Array
    intensities: Array


def _atoms(claims: KeptClaims, tilt: float) -> tuple[Array, Array]:
    """The kept claim as many sizes, with the logarithm of each one's intensity."""
    law = claims.law
    share, cap = (float(term[0]) for term in claims.terms(np.ones(1)))
    if claims.intensity == 0 or share == 0 or cap == 0:
        return np.empty(0), np.empty(0)
    if isinstance(law, EmpiricalClaims):
        sizes = share * np.minimum(law.amounts, cap)
        return sizes, np.full(sizes.size, math.log(claims.intensity / sizes.size))
    form = law.gamma_form()
    if form and share * tilt < form.rate:
        far_tail = (form.shape + 10 * math.sqrt(form.shape) + 40) / (form.rate - share * tilt)
        cap = min(cap, form.location + far_tail)
    quantiles = law.size_exceeded_with(np.linspace(1, 0, _BINS, endpoint=False))
    edges = [quantiles, np.geomspace(1e-9 * cap, cap, _BINS), np.linspace(0, cap, _BINS)]
    edge = np.unique(np.minimum(np.concatenate(edges), cap))
    survival = np.append(law.log_survival(edge), -np.inf)
    with np.errstate(divide="ignore", invalid="ignore"):
        log_chances = survival[:-1] + np.log(-np.expm1(np.diff(survival)))
    sizes = share * np.append((edge[1:] + edge[:-1]) / 2, cap)
    possible = np.isfinite(log_chances)
    return sizes[possible], log_chances[possible] + math.log(claims.intensity)


def _gauss_rule(points: Array, shares: Array, count: int) -> tuple[Array, Array]:
    """Gauss's nodes and weights for a discrete law, by Lanczos's recurrence.

    A law with fewer than `count` points gets as many nodes as it has points.
    """
    centres, links = [], []
    vector, previous, link = np.sqrt(shares), np.zeros(points.size), 0.0
    for _ in range(count):
        centres.append(float(np.sum(points * vector**2)))
        following = (points - centres[-1]) * vector - link * previous
        link = math.sqrt(np.sum(following**2))
        if len(centres) == count or link < 1e-7 * centres[0]:
            break
        links.append(link)
        vector, previous = following / link, vector
    nodes, vectors = linalg.eigh_tridiagonal(np.array(centres), np.array(links))
    return nodes, vectors[0] ** 2


def claim_rule(claims: Claims, tilt: float, count: int) -> tuple[Array, Array]:
    """The sizes and intensities of `Jumps`, at their best where W's slope is `tilt`."""
    atoms = (_atoms(kept, tilt) for kept in claims.lines.values())
    sizes, log_intensities = np.hstack([np.empty((2, 0)), *atoms])
    if sizes.size == 0:
        return sizes, log_intensities
    log_weights = log_intensities + tilt * sizes + 2 * np.log(sizes)
    weights = np.exp(log_weights - log_weights.max())
    nodes, shares = _gauss_rule(tilt * sizes, weights / weights.sum(), count)
    with np.errstate(over="ignore"):
        mass = weights.sum() * np.exp(log_weights.max() - nodes)
    return nodes / tilt, shares * mass * (tilt / nodes) ** 2


@kernel_with(inline="always")
def _landing(xi: Array, to: float) -> tuple[int, float, float, float]:
    """(m, a, b, c) such that W(to) = W[m] + a (W[m+1] − W[m]) + b W_ξ[m] + c W_ξ[m+1].

    This is Hermite's cubic on the grid and the tangent below it.
    """
    if to <= xi[0]:
        return 0, 0.0, to - xi[0], 0.0
    m = min(int(np.searchsorted(xi, to)) - 1, xi.size - 2)
    width = xi[m + 1] - xi[m]
    s = (to - xi[m]) / width
    return m, s * s * (3 - 2 * s), width * s * (1 - s) ** 2, width * s * s * (s - 1)


@kernel
def claim_terms(
    jumps: Jumps, xi: Array, growth: float, ceiling: float, W: Array, W_xi: Array
) -> tuple[Array, Array, Array]:
    """The integral at each node, and the outflow J' and variance J'' that it acts like.

    All three are in money of the day. The integral sees no slope of W above `ceiling`.
    """
    rows, count = W.shape
    integral, outflow, variance = np.empty(W.shape), np.zeros(W.shape), np.zeros(W.shape)
    p, nearby, below = np.empty(count), np.empty(count), np.empty(count)
    for i in range(rows):
        for j in range(count):
            p[j] = min(W_xi[i, j] / growth, ceiling)
            nearby[j] = p[j] * (1 - _SLOPE_STEP)
        fill_claim_costs(jumps.cost, p, integral[i])
        fill_claim_costs(jumps.cost, nearby, below)
        for j in range(count):
            if p[j] < ceiling:
                outflow[i, j] = (integral[i, j] - below[j]) / (p[j] * _SLOPE_STEP)
        for k in range(jumps.sizes.size):
            size = jumps.sizes[k]
            m, a, b, c = _landing(xi, xi[i] - size / growth)
            for j in range(count):
                fall = (W[i, j] - W[m, j]) - a * (W[m + 1, j] - W[m, j])
                fall -= b * W_xi[m, j] + c * W_xi[m + 1, j]
                R = min(fall, ceiling * size) - p[j] * size
                tilted = jumps.intensities[k] * math.exp(p[j] * size)
                small = abs(R) < 1e-2
                integral[i, j] += tilted * (
                    R * (1 + R * (0.5 + R * (1 / 6 + R * (1 / 24)))) if small else math.expm1(R)
                )
                variance[i, j] += tilted * size * size
    return integral, outflow, variance
