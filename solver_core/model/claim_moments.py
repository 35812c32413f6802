"""Exponential moments of a capped claim Z = min(Y, cap), for any law of Y.

With S the survival function of Y, E[exp(aZ) − 1] / a is the integral of exp(ay) S(y) from 0 to
cap. That form is the mean at a = 0 and loses no digits for small a.
"""

import math

import numpy as np
from scipy import special

from solver_core.compiled import Array
from solver_core.model.claim_sizes import ClaimSize, ContinuousClaims, EmpiricalClaims

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(10)
_CHANCES = np.concatenate([1 - 4.0 ** -np.arange(1, 16), [1.0, 0.5], 4.0 ** -np.arange(1, 24)])
_BLOCK_VALUES = 1_000_000


def tilted_mean(law: ClaimSize, tilt: Array, cap: Array | float) -> Array:
    """E[exp(aZ) − 1] / a for each a in `tilt`; infinite where the moment is.

    An infinite cap needs a bounded or gamma-type law, unless every tilt is zero.
    """
    caps = np.minimum(np.broadcast_to(cap, tilt.shape), law.largest())
    with np.errstate(over="ignore", divide="ignore", invalid="ignore"):
        if isinstance(law, EmpiricalClaims):
            return _empirical(np.asarray(law.amounts), tilt, caps)
        if np.isinf(caps).any():
            return _uncapped(law, tilt)
        return _by_quadrature(law, tilt, caps)


def tilted_size(law: ClaimSize, tilt: float, cap: float) -> float:
    """E[Z exp(aZ)]: the slope in a of the exponential moment."""
    cap = min(cap, law.largest())
    form = law.gamma_form()
    with np.errstate(over="ignore"):
        if isinstance(law, EmpiricalClaims):
            sizes = np.minimum(law.amounts, cap)
            return float(np.mean(sizes * np.exp(tilt * sizes)))
        if math.isinf(cap) and form:
            if tilt >= form.rate:
                return math.inf
            moment = np.exp(tilt * form.location - form.shape * math.log1p(-tilt / form.rate))
            return float(moment * (form.location + form.shape / (form.rate - tilt)))
        edges = _panel_edges(law, cap)
        sizes, weights = _gauss(edges[:-1], edges[1:])
        density = np.exp(tilt * sizes + law.log_survival(sizes))
        return float(np.sum(weights * (1 + tilt * sizes) * density))


def _uncapped(law: ContinuousClaims, tilt: Array) -> Array:
    form = law.gamma_form()
    growth = np.full(tilt.shape, np.inf)
    if form:
        log_moment = tilt * form.location - form.shape * np.log1p(-tilt / form.rate)
        growth = np.where(tilt < form.rate, np.expm1(log_moment) / tilt, np.inf)
    return np.where(tilt == 0, law.mean(), growth)


def _empirical(amounts: Array, tilt: Array, caps: Array) -> Array:
    amounts = np.sort(amounts)
    uncapped = np.searchsorted(amounts, caps)
    capped = amounts.size - uncapped
    total = np.where(capped > 0, capped * caps * special.exprel(tilt * caps), 0.0)
    total += np.where(tilt == 0, np.append(0.0, np.cumsum(amounts))[uncapped], 0.0)
    for i in np.flatnonzero(tilt):
        total[i] += np.expm1(tilt[i] * amounts[: uncapped[i]]).sum() / tilt[i]
    return np.asarray(total / amounts.size)


def _panel_edges(law: ContinuousClaims, cap: float) -> Array:
    """Quantiles resolve the law, a geometric ladder its tail, and even steps the exponential."""
    quantiles = law.size_exceeded_with(_CHANCES)
    start = min(max(float(law.size_exceeded_with(np.array(0.99))), 1e-12 * cap), cap)
    ladder = np.geomspace(start, cap, 2 + int(4 * math.log(cap / start)))
    edges = np.concatenate([quantiles, ladder, np.linspace(0, cap, 49)])
    return np.unique(np.minimum(edges, cap))


def _gauss(lower: Array, upper: Array) -> tuple[Array, Array]:
    half = (upper - lower)[:, None] / 2
    return lower[:, None] + half * (1 + _NODES), half * _WEIGHTS


def _by_quadrature(law: ContinuousClaims, tilt: Array, caps: Array) -> Array:
    if caps.max() == 0:
        return np.zeros(tilt.size)
    edges = _panel_edges(law, float(caps.max()))
    sizes, weights = _gauss(edges[:-1], edges[1:])
    log_weights = np.log(weights) + law.log_survival(sizes)

    whole_panels = np.searchsorted(edges, caps, side="right") - 1
    rest, rest_weights = _gauss(edges[whole_panels], caps)
    result = np.exp(np.log(rest_weights) + tilt[:, None] * rest + law.log_survival(rest)).sum(1)

    rows = max(1, _BLOCK_VALUES // sizes.size)
    for start in range(0, tilt.size, rows):
        block = slice(start, start + rows)
        panels = np.exp(tilt[block, None, None] * sizes + log_weights).sum(2)
        inside = np.arange(len(sizes)) < whole_panels[block, None]
        result[block] += np.where(inside, panels, 0).sum(1)
    return np.asarray(result)
