"""The allowed portfolio that is nearest, in money, to one that may not be.

Where none keeps a floor under the solvency ratio, it is the nearest that needs least capital.
"""

import numpy as np

from solver_core.capital.charges import market_budget, outer_terms, unit_charges
from solver_core.capital.formula import Formula
from solver_core.compiled import Array, kernel
from solver_core.methods.constrained.floor import CUTS, enter_state, maximise_within
from solver_core.methods.constrained.portfolio import Limits
from solver_core.methods.constrained.programme import PROGRAMME, maximise, set_rules
from solver_core.model.polytope import Polytope, fill_bounds
from solver_core.model.problem import Problem
from solver_core.simulation.batch import Row

# Both are relative to the balance sheet. From further away the floor would not be worth keeping.
_PRECISION, _FURTHEST = 1e-8, 20.0
_NO_CHARGES = np.empty((0, 0))


@kernel
def _cut_back(
    polytope: Polytope,
    formula: Formula | None,
    charges: Array,
    outer: tuple[float, float, float, float],
    totals: Array,
    holdings: Array,
    p: Row,
    cuts: Row,
) -> None:
    (cross, rest, reserves, least_size), count = outer, holdings.shape[1]
    set_rules(p, polytope.members)
    for i in range(count):
        p.covariance[i, i] = 1.0
    if formula is not None:
        enter_state(charges, len(polytope.members), cuts, p)
    for n in range(totals.size):
        fill_bounds(polytope, totals[n], p.lower, p.upper)
        p.slack = 1e-11 * abs(totals[n])
        for i in range(count):
            p.gain[i] = holdings[n, i]
        if formula is None:
            maximise(p)
        else:
            size = abs(totals[n] - reserves) + reserves + least_size
            for i in range(count):
                p.gain[i] = min(max(p.gain[i], -_FURTHEST * size), _FURTHEST * size)
            budget = market_budget(formula, totals[n] - reserves, cross, rest)
            maximise_within(formula, charges, budget, size, _PRECISION, cuts, p)
        for i in range(count):
            holdings[n, i] = min(max(p.value[i], p.lower[i]), p.upper[i])


def cut_back(
    problem: Problem, limits: Limits, t: float, levels: Array, totals: Array, holdings: Array
) -> None:
    """In place, for `holdings` as [level, total assets, asset]."""
    polytope, formula, least_size = limits.polytope, limits.formula, 1 / problem.market.gamma
    charges, outer, programme, cuts = (
        _NO_CHARGES,
        (0.0,) * 4,
        np.zeros(1, PROGRAMME),
        np.zeros(1, CUTS),
    )
    if formula is None:
        states, totals = holdings.reshape(-1, holdings.shape[2]), np.tile(totals, levels.size)
        _cut_back(polytope, None, charges, outer, totals, states, programme[0], cuts[0])
        return
    for y, states in zip(levels, holdings, strict=True):
        charges, by_line = unit_charges(formula, problem.market, problem.rates, t, y)
        outer = (*outer_terms(formula, by_line[2])[:2], float(by_line[2].sum()), least_size)
        programme, cuts = np.zeros(1, PROGRAMME), np.zeros(1, CUTS)
        _cut_back(polytope, formula, charges, outer, totals, states, programme[0], cuts[0])
