"""A small dense quadratic programme, solved many times over with slowly changing data.

    maximise g·u − ½ uᵀΣu    subject to    lower ≤ C u ≤ upper

The first rows of C bound the variables one by one. This is Goldfarb and Idnani's dual active-set
method (1983), started from the last solve's active set. While Σ and that set stay the same, so do
the factors of the optimality conditions, and a solve costs one substitution.

Those conditions are factorised with pivoting, and Σ is never inverted alone: it is nearly singular
at low rates, where the hedging bond is hardly different from cash.
"""

import math
from typing import Any

import numpy as np

from solver_core.compiled import Array, inner_kernel, kernel_with
from solver_core.model.balance_sheet import MAX_ASSETS
from solver_core.model.mandate import MAX_GROUPS

# What a solvency floor adds.
FLOOR_VARIABLES, MAX_CUTS = 3, 40
_ASSETS = MAX_ASSETS + FLOOR_VARIABLES
_RULES = _ASSETS + 1 + MAX_GROUPS + 2 + MAX_CUTS
_DEPENDENT, _ROUNDING = 1e-9, 1e-12

Programme = Any
"""One element of a structured array of `PROGRAMME`. Kernels read its fields as attributes."""
PROGRAMME = np.dtype(
    [
        # The problem.
        ("variables", np.int64),
        ("rules", np.int64),
        ("covariance", np.float64, (_ASSETS, _ASSETS)),
        ("gain", np.float64, _ASSETS),
        ("members", np.float64, (_RULES, _ASSETS)),
        ("lower", np.float64, _RULES),
        ("upper", np.float64, _RULES),
        ("slack", np.float64),  # a bound may be passed by this much
        ("factored", np.int64),  # to be cleared when the covariance changes
        # The answer.
        ("value", np.float64, _RULES),  # C u, which starts with u
        ("price", np.float64, _RULES),  # multipliers, with the sign of `side`
        ("side", np.int64, _RULES),  # −1 on the lower bound, 1 on the upper, else 0
        ("residual", np.float64, _ASSETS),  # g − Σu
        # The free variables, then the active rules that are no simple bounds, and their factors.
        ("free", np.int64),
        ("order", np.int64),
        ("index", np.int64, 2 * _ASSETS),
        ("pivot", np.int64, 2 * _ASSETS),
        ("factors", np.float64, (2 * _ASSETS, 2 * _ASSETS)),
        ("unknowns", np.float64, 2 * _ASSETS),
        # How the answer moves as one more rule is pushed toward its bound.
        ("value_step", np.float64, _RULES),
        ("price_step", np.float64, _RULES),
        ("residual_step", np.float64, _ASSETS),
    ]
)


@inner_kernel
def set_rules(p: Programme, members: Array) -> None:
    """Give a zeroed programme its rules."""
    p.rules, p.variables = len(members), members.shape[1]
    for rule in range(p.rules):
        for i in range(p.variables):
            p.members[rule, i] = members[rule, i]


@kernel_with(fastmath={"contract", "reassoc"}, _nrt=False, no_cpython_wrapper=True)
def _dot(first: Array, second: Array, count: int) -> float:
    total = 0.0
    for i in range(count):
        total += first[i] * second[i]
    return total


@inner_kernel
def _factorise(p: Programme) -> None:
    """LU factors of [[Σ, Cᵀ], [C, 0]] over the free variables and the active rules."""
    order, index, lu = 0, p.index, p.factors
    for rule in range(p.rules):
        if (p.side[rule] == 0) == (rule < p.variables):
            index[order] = rule
            order += 1
        if rule == p.variables - 1:
            p.free = order
    p.order, p.factored, free = order, 1, p.free
    for a in range(free):
        for b in range(free):
            lu[a, b] = p.covariance[index[a], index[b]]
    for a in range(free, order):
        for b in range(free):
            lu[a, b] = lu[b, a] = p.members[index[a], index[b]]
        for b in range(free, order):
            lu[a, b] = 0.0
    for column in range(order):
        best = column
        for a in range(column + 1, order):
            if abs(lu[a, column]) > abs(lu[best, column]):
                best = a
        p.pivot[column] = best
        if best != column:
            for b in range(order):
                lu[column, b], lu[best, b] = lu[best, b], lu[column, b]
        inverse = lu[column, column] = 1 / lu[column, column]
        for a in range(column + 1, order):
            ratio = lu[a, column] = lu[a, column] * inverse
            if ratio:
                # An unsigned index spares the test for a negative one.
                for b in range(np.uint64(column + 1), np.uint64(order)):
                    lu[a, b] -= ratio * lu[column, b]


@inner_kernel
def _solve_active(p: Programme, on_bounds: bool, residual: Array, u: Array, price: Array) -> None:
    """Solve with the active rules on their bounds, or else at zero. `residual` enters as g."""
    if not p.factored:
        _factorise(p)
    size, free, order, index, lu, x = p.variables, p.free, p.order, p.index, p.factors, p.unknowns
    for i in range(size):
        u[i] = 0.0
        if on_bounds and p.side[i]:
            held = u[i] = p.upper[i] if p.side[i] > 0 else p.lower[i]
            if held:
                for j in range(size):
                    residual[j] -= held * p.covariance[i, j]
    for a in range(free):
        x[a] = residual[index[a]]
    for a in range(free, order):
        rule, rest = index[a], 0.0
        if on_bounds:
            rest = p.upper[rule] if p.side[rule] > 0 else p.lower[rule]
            rest -= _dot(p.members[rule], u, size)
        x[a] = rest

    for a in range(order):
        total, x[p.pivot[a]] = x[p.pivot[a]], x[a]
        x[a] = total - _dot(lu[a], x, a)
    for a in range(order - 1, -1, -1):
        solved = x[a] = x[a] * lu[a, a]
        for b in range(a):
            x[b] -= lu[b, a] * solved

    for a in range(free):
        i, held = index[a], x[a]
        u[i] = held
        for j in range(size):
            residual[j] -= held * p.covariance[i, j]
    for i in range(size):
        price[i] = residual[i]
    for a in range(free, order):
        rule = index[a]
        price[rule] = x[a]
        for i in range(size):
            price[i] -= x[a] * p.members[rule, i]
    for rule in range(size, p.rules):
        u[rule] = _dot(p.members[rule], u, size)


@inner_kernel
def _solve_here(p: Programme) -> None:
    for i in range(p.variables):
        p.residual[i] = p.gain[i]
    _solve_active(p, True, p.residual, p.value, p.price)


@inner_kernel
def _enforce(p: Programme, rule: int, side: int) -> None:
    """Push a broken rule to its bound, and release each rule whose multiplier reaches zero."""
    size_of_risk = 0.0
    for i in range(p.variables):
        size_of_risk += p.covariance[i, i]
    while True:
        for i in range(p.variables):
            p.residual_step[i] = -side * p.members[rule, i]
        _solve_active(p, False, p.residual_step, p.value_step, p.price_step)
        excess = p.value[rule] - (p.upper[rule] if side > 0 else p.lower[rule])
        has_room = p.order < 2 * p.free
        independent = has_room and -side * p.value_step[rule] * size_of_risk > _DEPENDENT
        force, released = -excess / p.value_step[rule] if independent else math.inf, -1
        for other in range(p.rules):
            falls = p.side[other] * p.price_step[other] < -_DEPENDENT
            if falls and -p.price[other] / p.price_step[other] < force:
                force, released = -p.price[other] / p.price_step[other], other
        if released < 0 and not independent:
            # The limits are known to be feasible, so only rounding has broken this one.
            p.lower[rule] = min(p.lower[rule], p.value[rule])
            p.upper[rule] = max(p.upper[rule], p.value[rule])
            return
        p.side[rule if released < 0 else released] = side if released < 0 else 0
        p.factored = 0
        _solve_here(p)
        if released < 0:
            return


@inner_kernel
def maximise(p: Programme) -> None:
    """Fill the answer. It is NaN in the unlikely case that rounding makes the method cycle."""
    released = True
    while released:
        _solve_here(p)
        released = False
        for rule in range(p.rules):
            if p.side[rule] * p.price[rule] < 0 and p.side[rule]:
                p.side[rule], p.factored, released = 0, 0, True
    slack = p.slack
    for added in range(4 * p.rules + 30):
        # So many steps mean a cycle among rules that only rounding breaks.
        slack *= 1.5 if added > 4 * p.rules else 1.0
        worst, broken = slack, -1
        for rule in range(p.rules):
            value = p.value[rule]
            excess = max(p.lower[rule] - value, value - p.upper[rule]) - _ROUNDING * abs(value)
            if excess > worst and not p.side[rule]:
                worst, broken = excess, rule
        if broken < 0:
            return
        _enforce(p, broken, 1 if p.value[broken] > p.upper[broken] else -1)
    for rule in range(p.rules):
        p.value[rule] = math.nan
