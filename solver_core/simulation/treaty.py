"""The terms of reinsurance along a path. An optimal treaty follows A(t, y)."""

from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array
from solver_core.methods.surface import ROW_A
from solver_core.model.claim_moments import tilted_mean
from solver_core.model.problem import MAX_LOG_GROWTH, Problem
from solver_core.model.rates import discount_exponents
from solver_core.simulation.sources import Sources
from solver_core.simulation.strategies import sample, table_levels

_PREMIUM_NODES = 257


class TreatyTerms(NamedTuple):
    """The insurer keeps share · min(Y, cap) of a claim Y, and pays a premium for the rest."""

    opening: Array
    """Share, cap and premium at time 0."""
    table: Array
    """[time, share or cap or premium, level]; empty when the terms never change."""
    usual_charge: float
    """Expected claims and premium a year, on the opening terms."""


def _risk_aversions(problem: Problem, sources: Sources, times: Array, y_max: float) -> Array:
    """A as [time, level], by the request's method. For `exact` it needs no solve."""
    if sources.request.treaty_is_solved():
        solution = sources.solutions[sources.request.method]
        return np.asarray(sample(solution, times, np.zeros(1))[ROW_A, ..., 0])
    growth, b = discount_exponents(problem.rates, times, problem.market.horizon)
    exponent = growth[:, None] + np.outer(b, table_levels(y_max))
    return np.asarray(problem.market.gamma * np.exp(np.minimum(exponent, MAX_LOG_GROWTH)))


def _varying_terms(problem: Problem, A: Array) -> Array:
    claims = problem.claims.lines["liabilities"]
    share, cap = claims.terms(A)
    # The premium is a smooth function of whichever term moves, so a few nodes give it.
    moving = cap if np.ptp(share) == 0 else share
    nodes = np.geomspace(moving.min(), moving.max(), _PREMIUM_NODES)
    shares, caps = (nodes if term is moving else term.flat[0] + 0 * nodes for term in (share, cap))
    premium = np.interp(moving, nodes, claims.ceded_premium(shares, caps))
    return np.stack([share, np.minimum(cap, np.finfo(float).max), premium], axis=1)


def treaty_terms(problem: Problem, sources: Sources, times: Array, y_max: float) -> TreatyTerms:
    claims, table = problem.claims.lines["liabilities"], np.empty((0, 0, 0))
    if claims.intensity == 0:
        return TreatyTerms(np.zeros(3), table, 0.0)
    opening_A = problem.market.gamma
    if problem.model.optimises_reinsurance:
        A = _risk_aversions(problem, sources, times, y_max)
        opening_A = float(np.interp(problem.rates.y0, table_levels(y_max), A[0]))
        if any(term.min() < term.max() for term in claims.terms(A)):
            table = _varying_terms(problem, A)
    share, cap = claims.terms(np.array([opening_A]))
    premium = claims.ceded_premium(share, cap)
    kept = claims.intensity * share * tilted_mean(claims.law, np.zeros(1), cap)
    return TreatyTerms(np.concatenate([share, cap, premium]), table, float((kept + premium)[0]))
